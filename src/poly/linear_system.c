#include "poly/linear_system.h"

static Frac *zeros(Field *field, size_t count) {
    Frac *row = NEW(field->cx, Frac, count);
    for (size_t i = 0; i < count; i++)
        row[i] = field->zero;
    ctx_spend(field->cx, count / 16);
    return row;
}

Frac *linear_system_add_row(LinearSystem *system) {
    Frac *row = zeros(system->field, system->unknowns + 1);
    PUSH(system->field->cx, *system, row);
    return row;
}

/* Moves to `top` the row, from there on, with the simplest entry in this column. False when all are zero. */
static bool choose_pivot(LinearSystem *system, size_t top, size_t column) {
    Frac **best = NULL;
    for (Frac **row = system->at + top; row < system->at + system->count; row++)
        if (!frac_is_zero((*row)[column]) && (!best || (*row)[column]->count < (*best)[column]->count))
            best = row;
    if (best) {
        Frac *pivot = *best;
        *best = system->at[top];
        system->at[top] = pivot;
    }
    return best != NULL;
}

static void clear_column(LinearSystem *system, size_t top, size_t column) {
    Field *field = system->field;
    const Frac *pivot = system->at[top];
    for (size_t i = top + 1; i < system->count; i++) {
        Frac *row = system->at[i];
        if (frac_is_zero(row[column]))
            continue;
        const Frac multiple = frac_div(field, row[column], pivot[column]);
        ctx_spend(field->cx, system->unknowns / 16 + 1);
        for (size_t j = column; j <= system->unknowns; j++)
            if (!frac_is_zero(pivot[j]))
                row[j] = j == column ? field->zero : frac_sub(field, row[j], frac_mul(field, multiple, pivot[j]));
    }
}

Frac *linear_system_solve(LinearSystem *system) {
    Field *field = system->field;
    const size_t unknowns = system->unknowns;
    size_t *columns = NEW(field->cx, size_t, unknowns + 1), rank = 0;
    for (size_t column = 0; column < unknowns; column++)
        if (choose_pivot(system, rank, column)) {
            clear_column(system, rank, column);
            columns[rank++] = column;
        }
    if (choose_pivot(system, rank, unknowns))
        return NULL;
    Frac *solution = zeros(field, unknowns);
    while (rank-- > 0) {
        const Frac *row = system->at[rank];
        Frac rest = row[unknowns];
        for (size_t j = columns[rank] + 1; j < unknowns; j++)
            if (!frac_is_zero(row[j]) && !frac_is_zero(solution[j]))
                rest = frac_sub(field, rest, frac_mul(field, row[j], solution[j]));
        solution[columns[rank]] = frac_div(field, rest, row[columns[rank]]);
    }
    return solution;
}
