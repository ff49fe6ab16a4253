/* intrules._core: the functions that the package is built on. intrules/_core.pyi gives their signatures. */
#include "programs.h"
#include "terms.h"

enum { MOST_DIGITS = 10000 };

/* Lets other threads run during the statement. */
#define WITHOUT_GIL(statement)                                                                                         \
    do {                                                                                                               \
        PyThreadState *state = PyEval_SaveThread();                                                                    \
        statement;                                                                                                     \
        PyEval_RestoreThread(state);                                                                                   \
    } while (0)

static PyObject *string_or_failure(const char *text) {
    return text && !PyErr_Occurred() ? PyUnicode_FromString(text) : NULL;
}

static PyObject *write_body(rubi_ctx *ctx, PyObject *args) {
    PyObject *term = NULL, *options = NULL;
    int form = 0;
    if (!PyArg_ParseTuple(args, "Oi|O!", &term, &form, &PyTuple_Type, &options) ||
        (options && !apply_options(ctx, options)))
        return NULL;
    return write_term(read_term(ctx, term), form);
}

static PyObject *rounded_body(rubi_ctx *ctx, PyObject *args) {
    PyObject *term = NULL;
    int syntax = 0;
    Py_ssize_t digits = 0;
    const rubi_expr *e = PyArg_ParseTuple(args, "Oin", &term, &syntax, &digits) ? read_term(ctx, term) : NULL;
    const char *text = NULL;
    WITHOUT_GIL(text = rubi_str_rounded(e, (rubi_syntax)syntax, (size_t)digits));
    return string_or_failure(text);
}

static PyObject *size_body(rubi_ctx *ctx, PyObject *term) {
    const rubi_expr *e = read_term(ctx, term);
    return e ? PyLong_FromSize_t(rubi_size(e)) : NULL;
}

static PyObject *symbols_body(rubi_ctx *ctx, PyObject *term) {
    const rubi_expr *const *symbols = rubi_symbols(read_term(ctx, term));
    return symbols ? write_terms(symbols, RUBI_PLAIN) : NULL;
}

static PyObject *expand_body(rubi_ctx *ctx, PyObject *term) {
    const rubi_expr *e = read_term(ctx, term);
    WITHOUT_GIL(e = rubi_expand(e));
    return write_term(e, RUBI_PLAIN);
}

/* Reads a tuple of exactly `count` terms. */
static bool read_operands(rubi_ctx *ctx, PyObject *args, const rubi_expr **operands, Py_ssize_t count) {
    if (PyTuple_GET_SIZE(args) != count) {
        PyErr_Format(PyExc_TypeError, "%zd terms are needed", count);
        return false;
    }
    for (Py_ssize_t i = 0; i < count; i++)
        if (!(operands[i] = read_term(ctx, PyTuple_GET_ITEM(args, i))))
            return false;
    return true;
}

static PyObject *diff_body(rubi_ctx *ctx, PyObject *args) {
    const rubi_expr *operands[2], *e = NULL;
    if (read_operands(ctx, args, operands, 2))
        WITHOUT_GIL(e = rubi_diff(operands[0], operands[1]));
    return write_term(e, RUBI_PLAIN);
}

static PyObject *subst_body(rubi_ctx *ctx, PyObject *args) {
    const rubi_expr *operands[3], *e = NULL;
    if (read_operands(ctx, args, operands, 3))
        WITHOUT_GIL(e = rubi_subst(operands[0], operands[1], operands[2]));
    return write_term(e, RUBI_PLAIN);
}

static PyObject *conditions_body(rubi_ctx *ctx, PyObject *args) {
    const rubi_expr *operands[2], *const *conditions = NULL;
    if (read_operands(ctx, args, operands, 2))
        WITHOUT_GIL(conditions = rubi_conditions(operands[0], operands[1]));
    return conditions ? write_terms(conditions, RUBI_PLAIN) : NULL;
}

static PyObject *complex_value_body(rubi_ctx *ctx, PyObject *term) {
    const rubi_expr *e = read_term(ctx, term);
    double parts[2];
    bool has_value = false;
    WITHOUT_GIL(has_value = rubi_eval_complex(e, parts));
    return has_value ? PyComplex_FromDoubles(parts[0], parts[1]) : NULL;
}

/* 0.DIGITSeN, which float, Decimal and sympy.Float all read. */
static PyObject *decimal_text(mpfr_srcptr value, size_t digits) {
    mpfr_exp_t point = 0;
    char *text = mpfr_get_str(NULL, &point, 10, digits, value, MPFR_RNDN);
    const bool is_negative = text[0] == '-';
    PyObject *result = PyUnicode_FromFormat("%s0.%se%ld", is_negative ? "-" : "", text + is_negative, (long)point);
    mpfr_free_str(text);
    return result;
}

static PyObject *decimal_value_body(rubi_ctx *ctx, PyObject *args) {
    PyObject *term = NULL;
    int digits = 0;
    const rubi_expr *e = PyArg_ParseTuple(args, "Oi", &term, &digits) ? read_term(ctx, term) : NULL;
    if (!e || digits < 1 || digits > MOST_DIGITS)
        return e ? PyErr_Format(PyExc_ValueError, "the count of digits must be from 1 to %d", MOST_DIGITS) : NULL;
    mpfr_t real, imaginary;
    mpfr_inits2(10 * (mpfr_prec_t)digits / 3 + 32, real, imaginary, (mpfr_ptr)NULL);
    bool has_value = false;
    WITHOUT_GIL(has_value = rubi_eval_mpfr(e, real, imaginary));
    PyObject *parts =
        has_value ? Py_BuildValue("NN", decimal_text(real, (size_t)digits), decimal_text(imaginary, (size_t)digits))
                  : NULL;
    mpfr_clears(real, imaginary, (mpfr_ptr)NULL);
    return parts;
}

/* Reads (terms, options). */
static bool read_with_options(rubi_ctx *ctx, PyObject *args, const rubi_expr **operands, Py_ssize_t count) {
    PyObject *terms = NULL, *options = NULL;
    return PyArg_ParseTuple(args, "O!O!", &PyTuple_Type, &terms, &PyTuple_Type, &options) &&
           apply_options(ctx, options) && read_operands(ctx, terms, operands, count);
}

static PyObject *verify_body(rubi_ctx *ctx, PyObject *args) {
    const rubi_expr *operands[3], *const *point = NULL;
    rubi_verdict verdict = RUBI_NO_VERDICT;
    if (read_with_options(ctx, args, operands, 3))
        WITHOUT_GIL(verdict = rubi_verify(operands[0], operands[1], operands[2], &point));
    return verdict == RUBI_NO_VERDICT ? NULL : Py_BuildValue("iN", (int)verdict, write_terms(point, RUBI_PLAIN));
}

static PyObject *elementary_body(rubi_ctx *ctx, PyObject *args) {
    const rubi_expr *operands[2];
    rubi_verdict verdict = RUBI_NO_VERDICT;
    if (read_with_options(ctx, args, operands, 2))
        WITHOUT_GIL(verdict = rubi_elementary(operands[0], operands[1]));
    return verdict == RUBI_NO_VERDICT ? NULL : PyLong_FromLong(verdict);
}

static PyObject *c_source_body(rubi_ctx *ctx, PyObject *args) {
    PyObject *term = NULL, *integrand = NULL, *variable = NULL;
    const char *name = NULL, *source = NULL;
    if (!PyArg_ParseTuple(args, "OOOs", &term, &integrand, &variable, &name))
        return NULL;
    const rubi_expr *e = read_term(ctx, term), *x = read_term(ctx, variable);
    const rubi_expr *f = integrand == Py_None ? e : read_term(ctx, integrand);
    WITHOUT_GIL(source = integrand == Py_None ? rubi_c_function(e, x, name) : rubi_c_antiderivative(e, f, x, name));
    return string_or_failure(source);
}

/* (text, LaTeX) */
static PyObject *write_side(const rubi_expr *e) {
    return Py_BuildValue("zz", rubi_str(e), rubi_str_as(e, RUBI_LATEX));
}

/* Takes over the item. The list is cleared on a failure. */
static void append(PyObject **list, PyObject *item) {
    if (!item || PyList_Append(*list, item) < 0)
        Py_CLEAR(*list);
    Py_XDECREF(item);
}

/* Each is (name, value, the variable of a differential or None). */
static PyObject *write_step_details(const rubi_step *step) {
    PyObject *list = PyList_New(0);
    const rubi_expr *value = NULL, *variable = NULL;
    const char *name = NULL;
    for (size_t i = 0; list && (name = rubi_step_detail(step, i, &value, &variable)); i++)
        append(&list, Py_BuildValue("sNz", name, write_side(value), rubi_name(variable)));
    return list;
}

/* Each is (depth, rule, method, before, after, details). */
static PyObject *write_steps(const rubi_step *step) {
    PyObject *list = PyList_New(0);
    for (; list && step; step = rubi_step_next(step))
        append(&list, Py_BuildValue("nzzNNN", (Py_ssize_t)rubi_step_depth(step),
                                    rubi_rule_text(rubi_step_rule(step), RUBI_RULE_ID), rubi_step_method(step),
                                    write_side(rubi_step_before(step)), write_side(rubi_step_after(step)),
                                    write_step_details(step)));
    return list;
}

typedef struct {
    const rubi_expr *value, *const *positive, *const *nonzero;
    const rubi_step *steps;
} Outcome;

/* The operands are a formula with integrals; or f and x; or f, x and two limits. */
static Outcome solve(const rubi_expr *const *operands, size_t count, bool with_steps) {
    Outcome outcome = {0};
    const rubi_step **steps = with_steps ? &outcome.steps : NULL;
    if (count == 1)
        outcome.value = rubi_int_all_steps(operands[0], &outcome.positive, &outcome.nonzero, steps);
    else if (count == 2)
        outcome.value = rubi_int_steps(operands[0], operands[1], steps);
    else
        outcome.value = rubi_int_definite_steps(operands[0], operands[1], operands[2], operands[3], &outcome.positive,
                                                &outcome.nonzero, steps);
    return outcome;
}

/* None where there is nothing to add to the value. */
static PyObject *write_details(rubi_ctx *ctx, const Outcome *outcome, bool is_definite, int form) {
    const rubi_status status = rubi_last_status(ctx);
    const char *note = is_definite ? NULL : rubi_last_note(ctx);
    if (status == RUBI_OK && !is_definite && !note && !outcome->steps)
        return Py_NewRef(Py_None);
    const rubi_expr *places[] = {NULL, NULL};
    const int sign = status == RUBI_DIVERGENT ? rubi_last_divergence(ctx, places) : 0;
    PyObject *message =
        PyUnicode_DecodeUTF8(rubi_error_message(ctx), (Py_ssize_t)strlen(rubi_error_message(ctx)), "replace");
    const bool is_nonelementary = !is_definite && rubi_proved_nonelementary(ctx);
    return Py_BuildValue("iNzNNNNiN", (int)status, message, note, PyBool_FromLong(is_nonelementary),
                         write_terms(outcome->positive, form), write_terms(outcome->nonzero, form),
                         write_terms(places, form), sign, write_steps(outcome->steps));
}

static PyObject *integrate_body(rubi_ctx *ctx, PyObject *args) {
    PyObject *terms = NULL, *options = NULL;
    int form = 0, with_steps = 0;
    if (!PyArg_ParseTuple(args, "O!O!ip", &PyTuple_Type, &terms, &PyTuple_Type, &options, &form, &with_steps) ||
        !apply_options(ctx, options))
        return NULL;
    const size_t count = (size_t)PyTuple_GET_SIZE(terms);
    if (count != 1 && count != 2 && count != 4)
        return PyErr_Format(PyExc_TypeError, "a problem has one, two or four terms");
    const rubi_expr **operands = read_terms(ctx, terms, 0);
    Outcome outcome = {0};
    if (operands)
        WITHOUT_GIL(outcome = solve(operands, count, with_steps));
    PyMem_Free(operands);
    PyObject *details = outcome.value ? write_details(ctx, &outcome, count != 2, form) : NULL;
    PyObject *value = details ? write_term(outcome.value, form) : NULL;
    PyObject *result = value ? PyTuple_Pack(2, value, details) : NULL;
    Py_XDECREF(value);
    Py_XDECREF(details);
    return result;
}

/* (formula with integrals, assumed condition, notes, whether a principal value is asked for) */
static PyObject *read_problem_body(rubi_ctx *ctx, PyObject *args) {
    const char *text = NULL;
    Py_ssize_t length = 0;
    const rubi_problem *problem = NULL;
    if (PyArg_ParseTuple(args, "s#", &text, &length))
        WITHOUT_GIL(problem = rubi_read_problem(ctx, text, (size_t)length, RUBI_DETECT, NULL, NULL, NULL));
    PyObject *notes = problem ? PyList_New(0) : NULL;
    for (const char *const *note = notes ? rubi_problem_notes(problem) : NULL; notes && note && *note; note++)
        append(&notes, PyUnicode_DecodeUTF8(*note, (Py_ssize_t)strlen(*note), "replace"));
    return notes ? Py_BuildValue("NNNi", write_term(rubi_problem_expr(problem), FORM_TREE),
                                 write_term(rubi_problem_assumptions(problem), RUBI_PLAIN), notes,
                                 (int)rubi_problem_is_principal(problem))
                 : NULL;
}

#define EACH_CALL(X)                                                                                                   \
    X(write, METH_VARARGS)                                                                                             \
    X(rounded, METH_VARARGS)                                                                                           \
    X(size, METH_O)                                                                                                    \
    X(symbols, METH_O)                                                                                                 \
    X(expand, METH_O)                                                                                                  \
    X(diff, METH_VARARGS)                                                                                              \
    X(subst, METH_VARARGS)                                                                                             \
    X(conditions, METH_VARARGS)                                                                                        \
    X(complex_value, METH_O)                                                                                           \
    X(decimal_value, METH_VARARGS)                                                                                     \
    X(verify, METH_VARARGS)                                                                                            \
    X(elementary, METH_VARARGS)                                                                                        \
    X(c_source, METH_VARARGS)                                                                                          \
    X(read_problem, METH_VARARGS)                                                                                      \
    X(integrate, METH_VARARGS)                                                                                         \
    X(compile, METH_VARARGS)

#define DEFINE_CALL(name, flags)                                                                                       \
    static PyObject *name##_call(PyObject *module, PyObject *args) {                                                   \
        (void)module;                                                                                                  \
        return call(name##_body, args);                                                                                \
    }
EACH_CALL(DEFINE_CALL)

#define LIST_CALL(name, flags) {#name, name##_call, flags, NULL},
static PyMethodDef functions[] = {{"run_point", run_point, METH_VARARGS, NULL},
                                  {"run_arrays", run_arrays, METH_VARARGS, NULL},
                                  EACH_CALL(LIST_CALL){0}};

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "intrules._core", .m_size = -1,
                                 .m_methods = functions};

PyMODINIT_FUNC PyInit__core(void);

PyMODINIT_FUNC PyInit__core(void) {
    PyObject *module = calls_start() ? PyModule_Create(&definition) : NULL;
    if (module && PyModule_AddStringConstant(module, "version", rubi_version()) < 0)
        Py_CLEAR(module);
    return module;
}
