#include "tally.h"

void tally_merge(Tally *total, const Tally *part) {
    total->exit_code = worse(total->exit_code, part->exit_code);
    total->problems += part->problems;
    for (size_t i = 0; i < OUTCOME_COUNT; i++)
        total->outcomes[i] += part->outcomes[i];
    total->compared += part->compared;
    total->compact += part->compact;
    total->sum_of_size_ratios += part->sum_of_size_ratios;
    total->sum_of_micros += part->sum_of_micros;
    total->most_micros = part->most_micros > total->most_micros ? part->most_micros : total->most_micros;
}
