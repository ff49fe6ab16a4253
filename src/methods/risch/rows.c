#include "methods/risch/rows.h"

#include "methods/risch/element.h"
#include "methods/risch/relations.h"

Problem problem_new(Tower *tower, Level level, Frac f, const Frac *g, size_t count) {
    Field *field = tower->field;
    Problem problem = {.tower = tower, .level = level, .f = f};
    Frac *unit = NEW(field->cx, Frac, count); /* its tails are the unit vectors */
    for (size_t i = 0; i < count; i++)
        unit[i] = i + 1 == count ? field->one : field->zero;
    for (size_t i = 0; i < count; i++)
        PUSH(field->cx, problem.rows, (Row){field->zero, g[i], unit + (count - 1 - i), i + 1});
    return problem;
}

bool is_lost(const Problem *problem) {
    const Rows *rows = &problem->rows;
    return problem->wanted > 0 &&
           (rows->count == 0 ||
            frac_is_zero(row_coefficient(problem->tower, &rows->at[rows->count - 1], problem->wanted - 1)));
}

static Row add_multiple(Tower *tower, Row a, Frac weight, Row b) {
    const size_t count = a.count > b.count ? a.count : b.count;
    Frac *c = NEW(tower->field->cx, Frac, count);
    ctx_spend(tower->field->cx, count / 4);
    for (size_t i = 0; i < count; i++)
        c[i] = plus(tower, row_coefficient(tower, &a, i), times(tower, weight, row_coefficient(tower, &b, i)));
    return (Row){plus(tower, a.y, times(tower, weight, b.y)), plus(tower, a.rest, times(tower, weight, b.rest)), c,
                 count};
}

Row combine_rows(const Problem *problem, const Frac *weights, size_t count) {
    Field *field = problem->tower->field;
    Row sum = {field->zero, field->zero, NULL, 0};
    bool is_empty = true;
    for (size_t i = count; i-- > 0;) {
        if (frac_is_zero(weights[i]))
            continue;
        const Row row = problem->rows.at[i];
        sum = is_empty && weights[i] == field->one ? row : add_multiple(problem->tower, sum, weights[i], row);
        is_empty = false;
    }
    return sum;
}

void improve_row(const Problem *problem, Row *row, Frac term) {
    Tower *tower = problem->tower;
    Field *field = tower->field;
    if (frac_is_zero(term))
        return;
    const Frac opposite = frac_neg(field, term);
    const Frac terms[] = {row->rest, derive(tower, opposite), frac_mul(field, problem->f, opposite)};
    row->rest = lowest_terms(tower, frac_sum(field, terms, COUNT_OF(terms)));
    row->y = plus(tower, row->y, term);
}

void extend_row(Tower *tower, Row *row, size_t index, Frac coefficient, Frac g) {
    const size_t count = index < row->count ? row->count : index + 1;
    Frac *c = NEW(tower->field->cx, Frac, count);
    for (size_t i = 0; i < count; i++)
        c[i] = row_coefficient(tower, row, i);
    c[index] = plus(tower, c[index], coefficient);
    *row = (Row){row->y, plus(tower, row->rest, times(tower, coefficient, g)), c, count};
}

void linear_constraints(Problem *problem, const Frac *values) {
    const size_t count = problem->rows.count;
    size_t zeros = 0;
    while (zeros < count && frac_is_zero(values[zeros]))
        zeros++;
    if (zeros == count)
        return;
    const Relations relations = constant_system(problem->tower, values, count, OVER_CONSTANTS);
    Rows kept = {0};
    for (size_t i = 0; i < relations.count; i++)
        PUSH(problem->tower->field->cx, kept, combine_rows(problem, relations.at[i], count));
    problem->rows = kept;
}

void require_no_rest(Problem *problem) {
    Frac *rests = NEW(problem->tower->field->cx, Frac, problem->rows.count);
    for (size_t i = 0; i < problem->rows.count; i++)
        rests[i] = problem->rows.at[i].rest;
    linear_constraints(problem, rests);
}
