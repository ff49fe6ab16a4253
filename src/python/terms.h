/* Expressions as Python values, which are called terms. A term is an int, a float, a str in plain syntax, or a tuple:
 *
 *     ("ratio", p, q)      ("symbol", name)      ("constant", name)    ("text", text, syntax)    ("facts", text)
 *     ("+", terms...)      ("*", terms...)       ("^", base, power)    ("call", name, terms...)
 *     ("real_roots", term)
 *
 * A tree is a term of ints and tuples alone. */
#ifndef PYTHON_TERMS_H
#define PYTHON_TERMS_H

#include "call.h"

/* A form is a rubi_syntax, or this. */
enum { FORM_TREE = -1 };

/* NULL after a failure of either side, an earlier one included. */
const rubi_expr *read_term(rubi_ctx *ctx, PyObject *term);

/* The items of a tuple from `first` on, for PyMem_Free; NULL after a failure. */
const rubi_expr **read_terms(rubi_ctx *ctx, PyObject *tuple, Py_ssize_t first);

/* NULL for NULL. */
PyObject *write_term(const rubi_expr *e, int form);

/* A tuple of those before the first NULL; it is empty for NULL. */
PyObject *write_terms(const rubi_expr *const *list, int form);

#endif
