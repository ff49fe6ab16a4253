/* One call of the library from Python. It borrows a fresh context, so no Python object ever points into one. */
#ifndef PYTHON_CALL_H
#define PYTHON_CALL_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include <intrules.h>

/* Holds the GIL, and may release it while the library works. Returns NULL after a failure of either side. */
typedef PyObject *CallBody(rubi_ctx *ctx, PyObject *args);

/* False, with an exception, if the module cannot work. */
bool calls_start(void);

/* Runs the body, and turns a failure of the library into an exception. Ctrl-C cancels it. */
PyObject *call(CallBody *body, PyObject *args);

/* Applies (limits, assumptions, switches), as options.py makes them. False after a failure of either side. */
bool apply_options(rubi_ctx *ctx, PyObject *options);

/* Has the caches of FLINT freed when this thread ends. */
void note_thread(void);

#endif
