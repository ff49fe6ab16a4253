/* The lines of a batch as a spreadsheet saves them: a title, a header, and cells between commas, semicolons or tabs. */
#ifndef CLI_TABLE_H
#define CLI_TABLE_H

#include "lines.h"

typedef enum { COLUMN_INTEGRAND, COLUMN_VARIABLE, COLUMN_FROM, COLUMN_TO, COLUMN_FACTS, COLUMN_RANGES, COLUMNS } Column;

/* Starts as {0}; table_free ends it. */
typedef struct {
    bool keeps_titles; /* whoever drives the program waits for a reply to each line */
    size_t problems;
    char separator;         /* of the header; 0 while there is none */
    size_t width;           /* its count of cells */
    size_t places[COLUMNS]; /* from 1; 0 for a column that it lacks */
    Bytes joined, row;
} Table;

/* The next problem, after any titles, headers, comments and empty rows. The text of a LINE_ROW has the cell of each
 * column in turn, with a NUL after each. */
bool table_next(Table *table, LineReader *input, Line *problem);

void table_free(Table *table);

#endif
