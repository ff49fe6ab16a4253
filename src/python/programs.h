/* Compiled programs, which Python holds as capsules. */
#ifndef PYTHON_PROGRAMS_H
#define PYTHON_PROGRAMS_H

#include "call.h"

/* compile(term, symbols, range, options), where the range is () or (x, from, to) */
PyObject *compile_body(rubi_ctx *ctx, PyObject *args);

/* run_point(program, values, options), for a tuple of numbers */
PyObject *run_point(PyObject *module, PyObject *args);

/* run_arrays(program, columns, results, options). Each is a buffer of one dimension, which is not copied. */
PyObject *run_arrays(PyObject *module, PyObject *args);

#endif
