#include "terms.h"

/* A tree repeats what an expression shares. */
enum { LARGEST_TREE = 10000000 };

static const rubi_expr *read_integer(rubi_ctx *ctx, PyObject *integer) {
    int overflows = 0;
    const long value = PyLong_AsLongAndOverflow(integer, &overflows);
    if (!overflows && value != LONG_MIN)
        return rubi_integer(ctx, value);
    PyObject *text = PyNumber_ToBase(integer, 16);
    const char *digits = text ? PyUnicode_AsUTF8(text) : NULL;
    const rubi_expr *e = NULL;
    if (digits) {
        mpz_t big;
        mpz_init_set_str(big, digits, 0);
        e = rubi_from_mpz(ctx, big);
        mpz_clear(big);
    }
    Py_XDECREF(text);
    return e;
}

static const rubi_expr *read_text(rubi_ctx *ctx, PyObject *text, rubi_syntax syntax) {
    Py_ssize_t length = 0;
    const char *bytes = PyUnicode_AsUTF8AndSize(text, &length);
    return bytes ? rubi_parse_as(ctx, bytes, (size_t)length, syntax) : NULL;
}

const rubi_expr **read_terms(rubi_ctx *ctx, PyObject *tuple, Py_ssize_t first) {
    const rubi_expr **items = PyMem_Calloc((size_t)PyTuple_GET_SIZE(tuple) + 1, sizeof(const rubi_expr *));
    if (!items)
        PyErr_NoMemory();
    for (Py_ssize_t i = first; items && i < PyTuple_GET_SIZE(tuple); i++) {
        items[i - first] = read_term(ctx, PyTuple_GET_ITEM(tuple, i));
        if (!items[i - first]) {
            PyMem_Free(items);
            items = NULL;
        }
    }
    return items;
}

static const char *name_in(PyObject *tuple, Py_ssize_t place) {
    const char *name = NULL;
    return PyArg_Parse(PyTuple_GET_ITEM(tuple, place), "s", &name) ? name : NULL;
}

static const rubi_expr *malformed(void) {
    PyErr_SetString(PyExc_TypeError, "this is not a term of intrules");
    return NULL;
}

static const rubi_expr *read_operation(rubi_ctx *ctx, PyObject *tuple, const char *head) {
    const bool is_call = strcmp(head, "call") == 0;
    const char *name = is_call ? name_in(tuple, 1) : head;
    const size_t count = (size_t)PyTuple_GET_SIZE(tuple) - 1 - is_call;
    const rubi_expr **items = name ? read_terms(ctx, tuple, 1 + is_call) : NULL;
    if (!items)
        return NULL;
    const rubi_expr *e = is_call                                    ? rubi_function(ctx, name, items, count)
                         : strcmp(head, "+") == 0                   ? rubi_sum(ctx, items, count)
                         : strcmp(head, "*") == 0                   ? rubi_product(ctx, items, count)
                         : strcmp(head, "^") == 0 && count == 2     ? rubi_pow(items[0], items[1])
                         : strcmp(head, "ratio") == 0 && count == 2 ? rubi_div(items[0], items[1])
                                                                    : malformed();
    PyMem_Free(items);
    return e;
}

static const rubi_expr *read_tuple(rubi_ctx *ctx, PyObject *tuple) {
    static const struct {
        const char *head;
        const rubi_expr *(*read)(rubi_ctx *, const char *);
    } named[] = {{"symbol", rubi_symbol}, {"constant", rubi_constant}, {"facts", rubi_parse_facts}};
    const char *head = name_in(tuple, 0);
    if (!head)
        return NULL;
    for (size_t i = 0; i < sizeof named / sizeof named[0]; i++)
        if (strcmp(head, named[i].head) == 0) {
            const char *name = name_in(tuple, 1);
            return name ? named[i].read(ctx, name) : NULL;
        }
    if (strcmp(head, "real_roots") == 0)
        return rubi_real_roots(read_term(ctx, PyTuple_GET_ITEM(tuple, 1)));
    if (strcmp(head, "text") != 0)
        return read_operation(ctx, tuple, head);
    PyObject *text = NULL;
    int syntax = 0;
    return PyArg_ParseTuple(tuple, "sUi", &head, &text, &syntax) ? read_text(ctx, text, (rubi_syntax)syntax) : NULL;
}

const rubi_expr *read_term(rubi_ctx *ctx, PyObject *term) {
    if (PyErr_Occurred())
        return NULL;
    if (PyUnicode_Check(term))
        return read_text(ctx, term, RUBI_PLAIN);
    if (PyLong_CheckExact(term))
        return read_integer(ctx, term);
    if (PyFloat_Check(term))
        return rubi_from_double(ctx, PyFloat_AS_DOUBLE(term));
    if (!PyTuple_Check(term) || PyTuple_GET_SIZE(term) < 2)
        return malformed();
    if (Py_EnterRecursiveCall(" in an expression"))
        return NULL;
    const rubi_expr *e = read_tuple(ctx, term);
    Py_LeaveRecursiveCall();
    return e;
}

static PyObject *write_integer(mpz_srcptr value) {
    if (mpz_fits_slong_p(value))
        return PyLong_FromLong(mpz_get_si(value));
    char *digits = PyMem_Malloc(mpz_sizeinbase(value, 16) + 2);
    PyObject *integer = digits ? PyLong_FromString(mpz_get_str(digits, 16, value), NULL, 16) : PyErr_NoMemory();
    PyMem_Free(digits);
    return integer;
}

static PyObject *write_number(const rubi_expr *e) {
    mpq_t value;
    mpq_init(value);
    rubi_get_mpq(e, value);
    PyObject *number = write_integer(mpq_numref(value));
    if (number && mpz_cmp_ui(mpq_denref(value), 1) != 0)
        number = Py_BuildValue("sNN", "ratio", number, write_integer(mpq_denref(value)));
    mpq_clear(value);
    return number;
}

static PyObject *write_tree(const rubi_expr *e) {
    static const char *const heads[] = {
        [RUBI_CONSTANT] = "constant", [RUBI_SYMBOL] = "symbol", [RUBI_SUM] = "+",
        [RUBI_PRODUCT] = "*",         [RUBI_POWER] = "^",       [RUBI_FUNCTION] = "call"};
    if (rubi_kind_of(e) == RUBI_NUMBER)
        return write_number(e);
    const char *name = rubi_name(e);
    const size_t first = name ? 2 : 1, count = first + rubi_arg_count(e);
    PyObject *tuple = PyTuple_New((Py_ssize_t)count);
    for (size_t i = 0; tuple && i < count; i++) {
        PyObject *item = i >= first ? write_tree(rubi_arg(e, i - first))
                                    : PyUnicode_FromString(i == 0 ? heads[rubi_kind_of(e)] : name);
        if (item)
            PyTuple_SET_ITEM(tuple, (Py_ssize_t)i, item);
        else
            Py_CLEAR(tuple);
    }
    return tuple;
}

PyObject *write_term(const rubi_expr *e, int form) {
    if (!e || PyErr_Occurred())
        return NULL;
    if (form == FORM_TREE)
        return rubi_size(e) <= LARGEST_TREE ? write_tree(e) : PyErr_NoMemory();
    const char *text = rubi_str_as(e, (rubi_syntax)form);
    return text ? PyUnicode_FromString(text) : NULL;
}

PyObject *write_terms(const rubi_expr *const *list, int form) {
    Py_ssize_t count = 0;
    while (list && list[count])
        count++;
    PyObject *tuple = PyTuple_New(count);
    for (Py_ssize_t i = 0; tuple && i < count; i++) {
        PyObject *item = write_term(list[i], form);
        if (item)
            PyTuple_SET_ITEM(tuple, i, item);
        else
            Py_CLEAR(tuple);
    }
    return tuple;
}
