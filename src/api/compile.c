/* Compiled programs, and exported C. */
#include "api/boundary.h"
#include "definite/compiled.h"
#include "numeric/compiled/c_code.h"
#include "numeric/decimals.h"

#include <stdlib.h>

/* Either an expression or an integral. */
struct rubi_program {
    Program *expression;
    CompiledIntegral *integral;
    size_t inputs;
};

static void free_parts(const rubi_program *program) {
    free(program->expression);
    compiled_integral_free(program->integral);
}

static rubi_program *return_program(Ctx *cx, rubi_program parts) {
    rubi_program *program = malloc(sizeof *program);
    if (!program) {
        free_parts(&parts);
        ctx_fail(cx, FAULT_MEMORY, "out of memory");
    }
    *program = parts;
    api_leave(cx, NULL, 0);
    return program;
}

rubi_program *rubi_compile(const rubi_expr *e, const rubi_expr *const *symbols, size_t count) {
    Ctx *const cx = API_CONTEXT(e);
    if (!api_owns(cx, symbols, count))
        return NULL;
    API_ENTER(cx, NULL);
    Program *expression = program_new((ExprSpan){&e, 1}, (ExprSpan){symbols, count});
    return return_program(cx, (rubi_program){.expression = expression, .inputs = count});
}

rubi_program *rubi_compile_integral(const rubi_expr *f, const rubi_expr *x, const rubi_expr *from, const rubi_expr *to,
                                    const rubi_expr *const *symbols, size_t count) {
    Ctx *const cx = API_CONTEXT(f, x, from, to);
    if (!api_owns(cx, symbols, count))
        return NULL;
    API_ENTER(cx, NULL);
    api_require_variable(x);
    api_require_finite(f);
    DefiniteKind kind = DEFINITE_UNSOLVED;
    CompiledIntegral *integral =
        compile_integral((DefiniteProblem){.f = f, .x = x, .from = from, .to = to}, (ExprSpan){symbols, count}, &kind);
    rubi_program *program = return_program(cx, (rubi_program){.integral = integral, .inputs = count});
    if (kind == DEFINITE_DIVERGENT)
        api_report(cx, RUBI_DIVERGENT, "the integral diverges");
    else
        api_report(cx, kind == DEFINITE_SOLVED ? RUBI_OK : RUBI_UNSOLVED,
                   "there is no closed form, so the program integrates numerically");
    return program;
}

void rubi_program_free(rubi_program *program) {
    if (program)
        free_parts(program);
    free(program);
}

bool rubi_run_array(const rubi_program *program, const double *const *columns, const ptrdiff_t *strides, size_t count,
                    double *results, unsigned options) {
    const unsigned known = RUBI_RUN_CHECKED | RUBI_RUN_COMPLEX_VALUES | RUBI_RUN_COMPLEX_RESULTS;
    bool is_valid = program && (options & ~known) == 0 && (count == 0 || (results && (columns || !program->inputs)));
    for (size_t i = 0; is_valid && count > 0 && i < program->inputs; i++)
        is_valid = columns[i] != NULL;
    if (!is_valid || count == 0)
        return is_valid;
    Table table = {.columns = columns,
                   .strides = strides,
                   .count = count,
                   .has_complex_values = options & RUBI_RUN_COMPLEX_VALUES,
                   .has_complex_results = options & RUBI_RUN_COMPLEX_RESULTS,
                   .is_checked = options & RUBI_RUN_CHECKED};
    table.results = results;
    if (program->expression)
        program_run_table(program->expression, &table);
    else
        compiled_integral_run(program->integral, &table);
    return true;
}

static Cplx run_once(const rubi_program *program, const double *values, unsigned options) {
    double result[2] = {NAN, NAN};
    if (!program || (!values && program->inputs))
        return z_nan();
    const double *columns[program->inputs + 1];
    for (size_t i = 0; i < program->inputs; i++)
        columns[i] = values + (options & RUBI_RUN_COMPLEX_VALUES ? 2 * i : i);
    rubi_run_array(program, columns, NULL, 1, result, options);
    return z_make(result[0], result[1]);
}

double rubi_run(const rubi_program *program, const double *values) {
    return program && program->expression && values ? program_run(program->expression, values)
                                                    : run_once(program, values, 0).re;
}

double rubi_run_checked(const rubi_program *program, const double *values) {
    return run_once(program, values, RUBI_RUN_CHECKED).re;
}

void rubi_run_complex(const rubi_program *program, const double *values, double parts[2]) {
    const Cplx value = run_once(program, values, RUBI_RUN_COMPLEX_VALUES | RUBI_RUN_COMPLEX_RESULTS);
    if (parts) {
        parts[0] = value.re;
        parts[1] = value.im;
    }
}

static const char *export_function(Ctx *cx, const CFunction *function) {
    API_ENTER(cx, NULL);
    api_require_variable(function->x);
    api_require(cx, function->name, "the name");
    Text text = {.cx = cx};
    write_c_function(&text, function);
    return api_return_string(cx, text.at, text.count);
}

const char *rubi_c_function(const rubi_expr *e, const rubi_expr *x, const char *name) {
    return export_function(API_CONTEXT(e, x), &(CFunction){.value = e, .x = x, .name = name});
}

const char *rubi_c_antiderivative(const rubi_expr *F, const rubi_expr *f, const rubi_expr *x, const char *name) {
    return export_function(API_CONTEXT(F, f, x), &(CFunction){.value = F, .integrand = f, .x = x, .name = name});
}

const rubi_expr *rubi_from_double(rubi_ctx *ctx, double value) {
    API_ENTER(ctx, NULL);
    if (isnan(value))
        ctx_fail(ctx, FAULT_ARGUMENT, "NaN is not a number");
    if (isinf(value))
        return api_return(ex_scale(ex_constant(ctx, CONSTANT_INFINITY), rat_int(value > 0 ? 1 : -1)));
    return api_return(ex_number(ctx, shortest_decimal(ctx, value)));
}
