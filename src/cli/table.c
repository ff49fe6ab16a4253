#include "table.h"

#include "complain.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_CELLS = 64, LONGEST_HEADING = 24, LONG_WORD = 4, MOST_LINES_IN_A_ROW = 32 };

typedef struct {
    const char *text;
    size_t length;
    bool is_quoted; /* and then "" stands for " */
} Cell;

typedef struct {
    Cell at[MOST_CELLS];
    size_t count; /* without the empty ones at the end */
    bool is_open; /* a quote is not closed */
} Cells;

static bool starts_with(const char *at, const char *end, const char *prefix) {
    return (size_t)(end - at) >= strlen(prefix) && memcmp(at, prefix, strlen(prefix)) == 0;
}

static bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static bool is_one_of(char c, const char *characters) {
    return c && strchr(characters, c);
}

/* Whether the line holds only blanks and comments: # ..., // ..., % ... or (* ... *). */
static bool is_blank(const Line *line) {
    const char *at = line->text, *end = at + line->length;
    size_t comments = 0;
    while (at < end) {
        const bool opens = starts_with(at, end, "(*"), closes = comments > 0 && starts_with(at, end, "*)");
        comments = comments + opens - closes;
        if (opens || closes || starts_with(at, end, "\xc2\xa0"))
            at += 2;
        else if (comments > 0 || is_one_of(*at, " \t\f\x1a,;"))
            at++;
        else
            return *at == '#' || starts_with(at, end, "//") || starts_with(at, end, "% ") ||
                   starts_with(at, end, "%%") || starts_with(at, end, "```");
    }
    return comments == 0;
}

static Cell trimmed(const char *start, const char *end) {
    for (size_t blank = 1; start < end && blank; start += blank)
        blank = starts_with(start, end, "\xc2\xa0") ? 2 : is_one_of(*start, " \t\x1a");
    for (size_t blank = 1; start < end && blank; end -= blank)
        blank = end - start > 1 && starts_with(end - 2, end, "\xc2\xa0") ? 2 : is_one_of(end[-1], " \t\x1a");
    return (Cell){start, (size_t)(end - start), false};
}

/* A separator counts outside quotes and brackets, and not as part of LaTeX's \, or \;. */
static const char *end_of_cell(const char *at, const char *end, char separator, bool *is_open) {
    const char *first = trimmed(at, end).text;
    const bool is_quoted = first < end && *first == '"' && !memchr(at, separator, (size_t)(first - at));
    long depth = 0;
    for (*is_open = false; at < end; at++) {
        if (*at == separator && !*is_open && (depth == 0 || separator == '\t'))
            break;
        if (is_quoted)
            *is_open = *is_open != (*at == '"');
        else if (*at == '\\' && at + 1 < end && at[1] != '\t')
            at++;
        else
            depth += is_one_of(*at, "([{") - (depth > 0 && is_one_of(*at, ")]}"));
    }
    return at;
}

static void split(const Line *line, char separator, Cells *cells) {
    const char *at = line->text, *end = at + line->length;
    cells->count = 0;
    cells->is_open = false;
    for (size_t i = 0; i < MOST_CELLS && at <= end; i++) {
        const char *next = end_of_cell(at, end, separator, &cells->is_open);
        Cell cell = trimmed(at, next);
        if (cell.length >= 2 && cell.text[0] == '"' && cell.text[cell.length - 1] == '"') {
            cell = trimmed(cell.text + 1, cell.text + cell.length - 1);
            cell.is_quoted = true;
        }
        cells->at[i] = cell;
        cells->count = cell.length > 0 ? i + 1 : cells->count;
        if (next == end)
            break;
        at = next + 1;
    }
}

static bool has_word(const char *list, const char *word) {
    const size_t length = strlen(word);
    for (const char *at = list; length > 0 && (at = strstr(at, word)); at++)
        if ((at == list || at[-1] == ' ') && (at[length] == ' ' || !at[length]))
            return true;
    return false;
}

/* Its letters alone, as small ones; empty for what is long, or holds an operator. */
static void heading_of(Cell cell, char heading[LONGEST_HEADING + 1]) {
    size_t count = 0;
    for (size_t i = 0; i < cell.length && count <= LONGEST_HEADING; i++) {
        if (is_one_of(cell.text[i], "+*/^0123456789"))
            count = LONGEST_HEADING;
        if (is_letter(cell.text[i]) || count == LONGEST_HEADING)
            heading[count++] = (char)(cell.text[i] | 0x20);
    }
    heading[count > LONGEST_HEADING ? 0 : count] = '\0';
}

static Column column_named(const char *heading) {
    static const char *const names[COLUMNS] = {
        "integrand integrands integrandfx expression expr function functionfx formula problem integral input f fx",
        "variable var wrt withrespectto integrationvariable variableofintegration",
        "lower from lowerlimit lowerbound start lo low min xmin a",
        "upper to upperlimit upperbound end stop hi high max xmax b",
        "assume assumption assumptions assuming",
        "range ranges"};
    Column column = 0;
    while (column < COLUMNS && !has_word(names[column], heading))
        column++;
    return column;
}

/* A header names the integrand, and has a word that no problem would: f(x), a, b is a problem. */
static bool take_header(Table *table, const Cells *cells, char separator, const char **fault) {
    size_t places[COLUMNS + 1] = {0};
    size_t long_words = 0;
    bool has_twins = false;
    for (size_t i = 0; i < cells->count; i++) {
        char heading[LONGEST_HEADING + 1];
        heading_of(cells->at[i], heading);
        const Column column = column_named(heading);
        const bool is_long = strlen(heading) > 2, was_long = places[column] && cells->at[places[column] - 1].length > 4;
        has_twins = has_twins || (column > COLUMN_INTEGRAND && column < COLUMNS && is_long && was_long);
        if (!places[column] || strncmp(heading, "integrand", 9) == 0 ||
            (is_long && cells->at[places[column] - 1].length < 3))
            places[column] = i + 1;
        long_words += column < COLUMNS && is_long;
    }
    if (long_words < (places[COLUMN_INTEGRAND] ? 1 : 2))
        return false;
    memcpy(table->places, places, sizeof table->places);
    table->separator = separator;
    table->width = cells->count;
    if (has_twins)
        *fault = "the header names a column twice";
    else if (!places[COLUMN_INTEGRAND])
        *fault = "the header has no column 'integrand'";
    else if (!places[COLUMN_FROM] != !places[COLUMN_TO])
        *fault = "the header names one limit alone: call the columns 'lower' and 'upper'";
    return true;
}

static bool is_name(Cell cell) {
    for (size_t i = 0; i < cell.length; i++)
        if (!is_letter(cell.text[i]) && !(cell.text[i] & 0x80) &&
            !is_one_of(cell.text[i], i > 0 ? "0123456789_" : "\\"))
            return false;
    return cell.length > 0;
}

static bool is_whole_number(Cell cell) {
    size_t digits = 0;
    while (digits < cell.length && is_one_of(cell.text[digits], "0123456789"))
        digits++;
    return digits > 0 && (digits == cell.length || (digits + 1 == cell.length && is_one_of(cell.text[digits], ".)")));
}

static bool holds(Cell cell, const char *piece) {
    for (size_t i = 0; i < cell.length; i++)
        if (starts_with(cell.text + i, cell.text + cell.length, piece))
            return true;
    return false;
}

/* Whether it is a limit, rather than a piece of a sentence or of a program. */
static bool is_limit(Cell cell) {
    return cell.length > 0 && !holds(cell, " to ") && !holds(cell, "..") && !holds(cell, "=") && !holds(cell, "<") &&
           !holds(cell, ">") && !holds(cell, "int") && !is_one_of(cell.text[0], "*/^") && !holds(cell, "real");
}

/* Without a header: the integrand, then its variable or two limits or both; perhaps after a running number. */
static bool guess_columns(const Cells *cells, char separator, size_t places[COLUMNS]) {
    const Cell *at = cells->at;
    const bool is_decimal = separator == ',' && cells->count > 1 && at[1].length > 0 &&
                            is_one_of(at[1].text[0], "0123456789") && !at[1].is_quoted;
    const bool is_numbered = is_whole_number(at[0]) && !is_decimal &&
                             (cells->count == 5 || (cells->count == 3 && is_name(at[2]) && !is_whole_number(at[1])));
    const size_t first = is_numbered, count = cells->count - first;
    at += first;
    if (at[0].length == 0 || is_one_of(at[0].text[at[0].length - 1], "+-*/^=") || holds(at[0], "=") || count > 4)
        return false;
    const bool has_variable = count % 2 == 0, has_limits = count > 2;
    if ((count == 1 && !at[0].is_quoted) || (has_variable && !is_name(at[1]) && (at[1].length || count == 2)) ||
        (has_limits && !(is_limit(at[count - 2]) && is_limit(at[count - 1]))))
        return false;
    places[COLUMN_INTEGRAND] = first + 1;
    places[COLUMN_VARIABLE] = has_variable ? first + 2 : 0;
    places[COLUMN_FROM] = has_limits ? cells->count - 1 : 0;
    places[COLUMN_TO] = has_limits ? cells->count : 0;
    return true;
}

/* The words that a problem may have, or that have a function in them. */
static bool is_mathematical(const char *word) {
    static const char *const stems[] = {"sin", "cos", "tan", "cot", "sec", "csc", "log", "exp", "sqrt", "erf"};
    for (size_t i = 0; i < sizeof stems / sizeof stems[0]; i++)
        if (strstr(word, stems[i]) && strlen(word) <= strlen(stems[i]) + 5 && word[strlen(word) - 1] != 'e' &&
            strcmp(word, "export") != 0)
            return true;
    return has_word(
        "integrate integral antiderivative find compute evaluate calculate what definite indefinite from with "
        "respect between over infinity minus alpha beta gamma delta theta lambda omega sigma epsilon kappa "
        "zeta floor sign cbrt",
        word);
}

/* Words without operators; a lone name in small letters may still be a symbol. */
static bool is_title(const Line *line) {
    size_t words = 0, long_words = 0;
    bool has_capital = false, has_x = false;
    for (size_t i = 0, length = 0; i <= line->length; i++) {
        const char c = (char)(i < line->length ? line->text[i] : ' ');
        if (is_one_of(c, "^*[\\=+|") || (c == '(' && length > 0))
            return false;
        if (is_letter(c) || length == 0) {
            length += is_letter(c);
            continue;
        }
        char word[LONGEST_HEADING + 1];
        heading_of((Cell){line->text + i - length, length, false}, word);
        const bool is_long = length >= LONG_WORD && !is_mathematical(word);
        words++;
        long_words += is_long;
        has_capital = has_capital || (is_long && line->text[i - length] < 'a');
        has_x = has_x || strcmp(word, "x") == 0;
        length = 0;
    }
    return long_words > 1 || (long_words == 1 && !has_x && (has_capital || words > 1));
}

static bool append_cell(Bytes *row, Cell cell) {
    bool is_stored = true;
    for (size_t i = 0; i < cell.length && is_stored; i++) {
        i += cell.is_quoted && cell.text[i] == '"' && i + 1 < cell.length;
        is_stored = bytes_append(row, cell.text[i] ? cell.text + i : "\x7f", 1);
    }
    return is_stored && bytes_append(row, "", 1);
}

static void make_row(Table *table, LineReader *input, const Cells *cells, const size_t places[COLUMNS], Line *line) {
    table->row.count = 0;
    for (Column column = 0; column < COLUMNS; column++) {
        const bool is_there = places[column] > 0 && places[column] <= cells->count;
        if (!append_cell(&table->row, is_there ? cells->at[places[column] - 1] : (Cell){"", 0, false}))
            input->error = ENOMEM;
    }
    *line = (Line){table->row.at, table->row.count, line->number, LINE_ROW};
}

static void make_fault(Line *line, const char *fault) {
    *line = (Line){fault, strlen(fault) + 1, line->number, LINE_FAULT};
}

/* A quoted cell may run over several lines. */
static void complete_row(Table *table, LineReader *input, Line *line, Cells *cells) {
    split(line, table->separator, cells);
    table->joined.count = 0;
    for (size_t lines = 1; cells->is_open && lines < MOST_LINES_IN_A_ROW && line->length <= input->longest; lines++) {
        Line more;
        if ((lines == 1 && !bytes_append(&table->joined, line->text, line->length)) || !lines_next(input, &more) ||
            !bytes_append(&table->joined, " ", 1) || !bytes_append(&table->joined, more.text, more.length))
            break;
        *line = (Line){table->joined.at, table->joined.count, line->number, LINE_TEXT};
        split(line, table->separator, cells);
    }
}

/* False for a line that holds no problem. */
static bool read_under_header(Table *table, LineReader *input, Line *line) {
    Cells cells;
    const char *fault = NULL;
    complete_row(table, input, line, &cells);
    if (cells.count == 0 || (take_header(table, &cells, table->separator, &fault) && !fault))
        return false;
    if (cells.count > table->width && table->width == 1 && !cells.at[0].is_quoted)
        return true;
    if (cells.is_open)
        fault = "a quote is not closed";
    else if (cells.count > table->width)
        fault = "this row has more cells than the header: put quotes around a cell that holds the separator";
    if (fault)
        make_fault(line, fault);
    else
        make_row(table, input, &cells, table->places, line);
    return true;
}

static bool may_have_cells(const Line *line, char separator) {
    return memchr(line->text, separator, line->length) && line->text[line->length - 1] != ']';
}

static bool read_without_header(Table *table, LineReader *input, Line *line) {
    Cells cells;
    for (const char *separator = "\t;|,"; *separator; separator++) {
        const bool is_last = *separator == ',';
        if (!may_have_cells(line, *separator) && !(is_last && (table->problems == 0 || line->text[0] == '"')))
            continue;
        split(line, *separator, &cells);
        const char *fault = NULL;
        size_t places[COLUMNS] = {0};
        if (cells.count == 0 ||
            ((cells.count > 1 || is_last) && take_header(table, &cells, *separator, &fault) && !fault))
            return false;
        if (!fault && *separator == '\t' && cells.count == 2 && is_whole_number(cells.at[0]) && !is_name(cells.at[1]) &&
            is_one_of(cells.at[0].text[cells.at[0].length - 1], "0123456789"))
            fault =
                "the first cell may be a running number or a factor: give the file a header, as in 'n<tab>integrand'";
        if (fault) {
            make_fault(line, fault);
            return true;
        }
        if (*separator != '|' && guess_columns(&cells, *separator, places)) {
            make_row(table, input, &cells, places, line);
            return true;
        }
        if (cells.count == 1 && *separator != '|' && !is_last && cells.at[0].text == line->text)
            line->length = cells.at[0].length;
    }
    return true;
}

/* False for a line that holds no problem. */
static bool read_line(Table *table, LineReader *input, Line *line) {
    if (line->length > input->longest)
        return true;
    if (is_blank(line) || (line->length == 5 && starts_with(line->text, line->text + 5, "sep=")))
        return false;
    if (table->separator)
        return read_under_header(table, input, line);
    const Line whole = *line;
    if (!read_without_header(table, input, line))
        return false;
    if (table->problems > 0 || line->kind == LINE_FAULT || !is_title(&whole))
        return true;
    if (table->keeps_titles)
        make_fault(line, "this line seems to be a title, not a problem; a comment starts with #");
    else
        complain("note: line %zu is taken for a title", line->number);
    return table->keeps_titles;
}

bool table_next(Table *table, LineReader *input, Line *problem) {
    while (lines_next(input, problem))
        if (read_line(table, input, problem)) {
            table->problems += problem->kind != LINE_FAULT;
            return !input->error;
        }
    return false;
}

void table_free(Table *table) {
    free(table->joined.at);
    free(table->row.at);
}
