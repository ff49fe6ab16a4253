#include "methods/risch/write.h"

#include "methods/risch/element.h"
#include "methods/risch/waves.h"
#include "poly/expand.h"
#include "syntax/template.h"

enum { WORK_ON_FORMS = 60000, SHORT_ARGUMENT = 8 };

Writer *writer_new(Tower *tower) {
    Writer *writer = NEW(tower->field->cx, Writer, 1);
    *writer = (Writer){.tower = tower};
    return writer;
}

/* Afterwards the variable of each piecewise constant stands for its call. */
static Frac with_calls(Tower *tower, Frac a) {
    for (Level v = (Level)tower->variables.count; v-- > 0;) {
        const Variable step = *variable_at(tower, v);
        if (step.call && holds_variable(tower, a, v))
            a = with_value(tower, a, v, minus(tower, step.value, step.shift));
    }
    return a;
}

static Expr shorter_argument(Writer *writer, Expr argument, Frac value) {
    if (!value || argument->size <= SHORT_ARGUMENT)
        return argument;
    return ex_smaller(argument, short_form(writer, with_calls(writer->tower, value)));
}

/* The w of a generator that is written exp(w); or NULL. */
static Frac exponent_of(const Tower *tower, Level v) {
    for (size_t i = 0; ex_base(variable_at(tower, v)->expr) == tower->x->cx->e && i < tower->exponents.count; i++)
        if (tower->exponents.at[i].level == v)
            return tower->exponents.at[i].w;
    return NULL;
}

static Expr name_variable(Writer *writer, Level v) {
    Tower *tower = writer->tower;
    Ctx *cx = tower->field->cx;
    const Variable *variable = variable_at(tower, v);
    const Expr e = variable->call ? variable->call : variable->expr;
    if ((variable->kind == CONSTANT && !variable->call) || e->count == 0)
        return e;
    if (exponent_of(tower, v))
        return ex_exp(shorter_argument(writer, e->args[1], exponent_of(tower, v)));
    Expr *args = NEW(cx, Expr, e->count);
    for (size_t i = 0; i < e->count; i++)
        args[i] = shorter_argument(writer, e->args[i], tower_element(tower, e->args[i]));
    return ex_rebuild(e, args);
}

static void name_variables(Writer *writer) {
    Ctx *cx = writer->tower->field->cx;
    if (writer->names.count == 0)
        writer->deadline = ctx_work_done(cx) + WORK_ON_FORMS;
    while (writer->names.count < writer->tower->variables.count) {
        const Expr name = name_variable(writer, (Level)writer->names.count);
        const Frac exponent = exponent_of(writer->tower, (Level)writer->names.count);
        PUSH(cx, writer->exponents, exponent ? with_calls(writer->tower, exponent) : NULL);
        PUSH(cx, writer->names, name);
    }
}

static Expr write_with(Writer *writer, Frac a, Expr (*form)(Writer *, Frac)) {
    Tower *tower = writer->tower;
    name_variables(writer);
    a = with_calls(tower, a);
    Expr best = form(writer, a);
    for (Level t = tower_top(tower); t > CONSTANTS; t = level_below(tower, t)) {
        const Variable variable = *variable_at(tower, t);
        if (!holds_variable(tower, a, t))
            continue;
        if (variable.kind == HYPERTANGENT && ex_is_call(variable.expr, FN_TAN)) {
            a = in_sines_and_cosines(tower, a, t);
            best = ex_smaller(best, form(writer, a));
        } else if (variable.is_hyperbolic && ex_base(writer->names.at[t]) == tower->x->cx->e) {
            const Frac other = in_hyperbolic_functions(tower, a, t, ex_exponent(writer->names.at[t]));
            const Expr written = form(writer, other);
            a = written->size < best->size ? other : a;
            best = ex_smaller(best, written);
        }
    }
    return best;
}

Expr write_element(Writer *writer, Frac a) {
    return write_with(writer, a, short_form);
}

Expr write_polynomial(Writer *writer, const Frac *coefficients, int degree, Expr u) {
    Expr *terms = NEW(u->cx, Expr, degree + 1);
    for (int k = 0; k <= degree; k++)
        terms[k] = ex_mul(write_element(writer, coefficients[k]), ex_pow_int(u, k));
    return ex_sum(u->cx, terms, (size_t)degree + 1);
}

/* A logarithm may lose a constant factor of its argument. */
static Expr write_logarithm(Writer *writer, Frac coefficient, Frac argument) {
    Expr u = ex_split_product(write_element(writer, argument), writer->tower->x).dependent;
    const Expr n = ex_is_number(ex_exponent(u)) ? ex_exponent(u) : u->cx->one;
    u = n == u->cx->one ? u : ex_base(u);
    return EX_PRODUCT(u->cx, write_element(writer, coefficient), n, ex_call1(FN_LOG, u));
}

/* The logarithms whose coefficients are small rational multiples of the first one's: apart, or as one where that is
 * shorter by more than a leaf or two. Clears their coefficients. */
static Expr write_logarithms(Writer *writer, const Term *terms, Frac *c, size_t count) {
    enum { LARGEST_POWER = 12, WORTH_JOINING = 3 };
    Tower *tower = writer->tower;
    Field *field = tower->field;
    Frac *ratios = NEW(field->cx, Frac, count);
    const Frac first = c[0];
    Rat unit = rat_int(0);
    Expr apart = field->cx->zero;
    size_t members = 0;
    for (size_t i = 0; i < count; i++) {
        ratios[i] = terms[i].argument && !frac_is_zero(c[i]) ? over(tower, c[i], first) : field->zero;
        if (!frac_is_number(ratios[i]) || frac_is_zero(ratios[i]) || rat_bits(ratios[i]->scale) > 4) {
            ratios[i] = field->zero;
            continue;
        }
        unit = rat_gcd(field->cx, unit, ratios[i]->scale);
        apart = ex_add(apart, write_logarithm(writer, c[i], terms[i].argument));
        c[i] = field->zero;
        members++;
    }
    Frac product = field->one;
    for (size_t i = 0; i < count && members > 1; i++) {
        const int64_t n = rat_div(field->cx, ratios[i]->scale, unit).num;
        if (n > LARGEST_POWER || n < -LARGEST_POWER)
            return apart;
        product = n == 0 ? product : times(tower, product, to_power(tower, terms[i].argument, n));
    }
    const Expr joined = members > 1 ? write_logarithm(writer, frac_scale(field, first, unit), product) : apart;
    return joined->size + WORTH_JOINING < apart->size ? joined : apart;
}

static Expr write_term(Writer *writer, const Term *term) {
    Expr args[TERM_ARGUMENTS] = {0};
    for (size_t i = 0; i < TERM_ARGUMENTS && term->args[i]; i++)
        args[i] = write_element(writer, term->args[i]);
    return term->expr ? term->expr : template_fill(writer->tower->field->cx, term->formula, args);
}

/* Where the logarithms of the factors of a generator's argument add up to a multiple of it, moves that into y. */
static Frac with_generator(const Integration *integration, Frac y, Frac *c, size_t count, const Logarithm *log) {
    Tower *tower = integration->problem.tower;
    const Frac u = frac_factor(tower->field, log->re);
    size_t *places = NEW(tower->field->cx, size_t, u->count), found = 0;
    Frac multiple = NULL;
    for (size_t i = 0; i < u->count; i++) {
        const FactorPower power = u->powers[i];
        size_t j = 0;
        for (const Term *term = integration->terms.at; j < count; j++, term++)
            if (term->argument && term->argument->count == 1 && multiplicity(term->argument, power.factor) == 1)
                break;
        if (factor_level(tower, power.factor) == CONSTANTS)
            continue;
        const Frac ratio =
            j < count ? frac_scale(tower->field, c[j], rat_ratio(tower->field->cx, 1, power.exponent)) : NULL;
        if (!ratio || (multiple && !frac_is_zero(minus(tower, ratio, multiple))))
            return y;
        multiple = ratio;
        places[found++] = j;
    }
    while (found > 0)
        c[places[--found]] = tower->field->zero;
    return multiple ? plus(tower, y, times(tower, multiple, log->w)) : y;
}

Expr write_antiderivative(const Integration *integration, const Row *row) {
    Writer *writer = integration->writer;
    Field *field = writer->tower->field;
    const Term *terms = integration->terms.at;
    Frac *c = NEW(field->cx, Frac, row->count);
    for (size_t i = 0; i < row->count; i++)
        c[i] = frac_neg(field, row->c[i]);
    Frac y = row->y;
    for (size_t i = writer->tower->exponents.count; i-- > 0 && row->count > 1;) {
        const Logarithm *log = &writer->tower->exponents.at[i];
        if (variable_at(writer->tower, log->level)->kind == PRIMITIVE && holds_variable(writer->tower, y, log->level))
            y = with_generator(integration, y, c, row->count, log);
    }
    Expr sum = write_with(writer, y, short_antiderivative);
    for (size_t i = 0; i < row->count; i++) {
        if (frac_is_zero(c[i]))
            continue;
        if (terms[i].argument)
            sum = ex_add(sum, write_logarithms(writer, terms + i, c + i, row->count - i));
        else if (terms[i].expr || terms[i].formula)
            sum = ex_add(sum, distribute(write_element(writer, c[i]), write_term(writer, &terms[i])));
    }
    return sum;
}
