/* What became of a run of problems. */
#ifndef CLI_TALLY_H
#define CLI_TALLY_H

#include "options.h"

typedef enum {
    OUTCOME_VERIFIED,
    OUTCOME_OPEN, /* not solved, and the suite has no closed form either */
    OUTCOME_UNDECIDED,
    OUTCOME_UNSOLVED,
    OUTCOME_LIMIT,
    OUTCOME_UNREADABLE,
    OUTCOME_REFUTED,
    OUTCOME_COUNT
} Outcome;

/* Starts as {0}. A batch uses only the exit code. */
typedef struct {
    ExitCode exit_code;
    size_t problems, outcomes[OUTCOME_COUNT];
    size_t compared, compact; /* verified answers with a reference, and those at most twice its size */
    double sum_of_size_ratios, sum_of_micros, most_micros;
} Tally;

void tally_merge(Tally *total, const Tally *part);

#endif
