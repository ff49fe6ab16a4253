#include "programs.h"

#include "terms.h"

#include <stdint.h>
#include <time.h>

enum { FIRST_CHUNK = 256 };

/* How long a run goes on before it looks for Ctrl-C. */
static const double CHUNK_SECONDS = 0.02;

static const char capsule_name[] = "intrules.program";

typedef struct {
    rubi_program *program;
    Py_ssize_t inputs;
} Compiled;

static void free_compiled(Compiled *compiled) {
    rubi_program_free(compiled->program);
    PyMem_Free(compiled);
}

static void free_capsule(PyObject *capsule) {
    free_compiled(PyCapsule_GetPointer(capsule, capsule_name));
}

static PyObject *capsule_for(rubi_program *program, Py_ssize_t inputs) {
    Compiled *compiled = PyMem_Malloc(sizeof *compiled);
    if (!compiled) {
        rubi_program_free(program);
        return PyErr_NoMemory();
    }
    *compiled = (Compiled){program, inputs};
    PyObject *capsule = PyCapsule_New(compiled, capsule_name, free_capsule);
    if (!capsule)
        free_compiled(compiled);
    return capsule;
}

PyObject *compile_body(rubi_ctx *ctx, PyObject *args) {
    PyObject *term = NULL, *names = NULL, *range = NULL, *options = NULL;
    if (!PyArg_ParseTuple(args, "OO!O!O!", &term, &PyTuple_Type, &names, &PyTuple_Type, &range, &PyTuple_Type,
                          &options) ||
        !apply_options(ctx, options))
        return NULL;
    const size_t count = (size_t)PyTuple_GET_SIZE(names);
    const bool is_integral = PyTuple_GET_SIZE(range) == 3;
    const rubi_expr *e = read_term(ctx, term), **symbols = read_terms(ctx, names, 0),
                    **ends = read_terms(ctx, range, 0);
    rubi_program *program = NULL;
    if (e && symbols && ends) {
        PyThreadState *state = PyEval_SaveThread();
        program = is_integral ? rubi_compile_integral(e, ends[0], ends[1], ends[2], symbols, count)
                              : rubi_compile(e, symbols, count);
        PyEval_RestoreThread(state);
    }
    PyMem_Free(symbols);
    PyMem_Free(ends);
    return program ? capsule_for(program, (Py_ssize_t)count) : NULL;
}

static const Compiled *compiled_for(PyObject *capsule, PyObject *values) {
    const Compiled *compiled = PyCapsule_GetPointer(capsule, capsule_name);
    note_thread();
    if (!compiled || PyTuple_GET_SIZE(values) == compiled->inputs)
        return compiled;
    PyErr_Format(PyExc_TypeError, "the function takes %zd values, not %zd", compiled->inputs, PyTuple_GET_SIZE(values));
    return NULL;
}

PyObject *run_point(PyObject *module, PyObject *args) {
    PyObject *capsule = NULL, *values = NULL;
    unsigned options = 0;
    (void)module;
    const Compiled *compiled = PyArg_ParseTuple(args, "OO!I", &capsule, &PyTuple_Type, &values, &options)
                                   ? compiled_for(capsule, values)
                                   : NULL;
    if (!compiled)
        return NULL;
    double numbers[compiled->inputs + 1][2], result[2] = {0, 0};
    const double *columns[compiled->inputs + 1];
    for (Py_ssize_t i = 0; i < compiled->inputs; i++) {
        const Py_complex number = PyComplex_AsCComplex(PyTuple_GET_ITEM(values, i));
        if (PyErr_Occurred())
            return NULL;
        numbers[i][0] = number.real;
        numbers[i][1] = number.imag;
        columns[i] = numbers[i];
    }
    rubi_run_array(compiled->program, columns, NULL, 1, result, options);
    return options & RUBI_RUN_COMPLEX_RESULTS ? PyComplex_FromDoubles(result[0], result[1])
                                              : PyFloat_FromDouble(result[0]);
}

/* A column of this many real or complex doubles. */
static bool open_column(PyObject *array, Py_buffer *view, int flags, bool is_complex, Py_ssize_t count) {
    if (PyObject_GetBuffer(array, view, flags | PyBUF_FORMAT) < 0)
        return false;
    if (view->ndim == 1 && (count < 0 || view->shape[0] == count) &&
        strcmp(view->format, is_complex ? "Zd" : "d") == 0 &&
        (!view->strides || view->strides[0] % (Py_ssize_t)sizeof(double) == 0) &&
        (uintptr_t)view->buf % sizeof(double) == 0)
        return true;
    PyBuffer_Release(view);
    PyErr_SetString(PyExc_TypeError, "the arrays must be aligned rows of doubles, all of one length");
    return false;
}

static double seconds_now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static bool run_in_chunks(const Compiled *compiled, const Py_buffer *views, const Py_buffer *results,
                          unsigned options) {
    const double *columns[compiled->inputs + 1];
    ptrdiff_t strides[compiled->inputs + 1];
    for (Py_ssize_t i = 0; i < compiled->inputs; i++)
        strides[i] = (views[i].strides ? views[i].strides[0] : views[i].itemsize) / (Py_ssize_t)sizeof(double);
    const Py_ssize_t count = results->shape[0], width = results->itemsize / (Py_ssize_t)sizeof(double);
    for (Py_ssize_t done = 0, chunk = FIRST_CHUNK; done < count;) {
        PyThreadState *state = PyEval_SaveThread();
        for (const double start = seconds_now(); done < count && seconds_now() - start < CHUNK_SECONDS;) {
            const Py_ssize_t length = chunk < count - done ? chunk : count - done;
            for (Py_ssize_t i = 0; i < compiled->inputs; i++)
                columns[i] = (const double *)views[i].buf + done * strides[i];
            rubi_run_array(compiled->program, columns, strides, (size_t)length, (double *)results->buf + done * width,
                           options);
            done += length;
            chunk = seconds_now() - start < CHUNK_SECONDS / 8 && chunk < 1 << 16 ? 4 * chunk : chunk;
        }
        PyEval_RestoreThread(state);
        if (PyErr_CheckSignals() < 0)
            return false;
    }
    return true;
}

PyObject *run_arrays(PyObject *module, PyObject *args) {
    PyObject *capsule = NULL, *columns = NULL, *target = NULL;
    unsigned options = 0;
    (void)module;
    const Compiled *compiled = PyArg_ParseTuple(args, "OO!OI", &capsule, &PyTuple_Type, &columns, &target, &options)
                                   ? compiled_for(capsule, columns)
                                   : NULL;
    Py_buffer results;
    if (!compiled ||
        !open_column(target, &results, PyBUF_C_CONTIGUOUS | PyBUF_WRITABLE, options & RUBI_RUN_COMPLEX_RESULTS, -1))
        return NULL;
    Py_buffer views[compiled->inputs + 1];
    Py_ssize_t opened = 0;
    while (opened < compiled->inputs && open_column(PyTuple_GET_ITEM(columns, opened), &views[opened], PyBUF_STRIDES,
                                                    options & RUBI_RUN_COMPLEX_VALUES, results.shape[0]))
        opened++;
    const bool is_done = opened == compiled->inputs && run_in_chunks(compiled, views, &results, options);
    while (opened > 0)
        PyBuffer_Release(&views[--opened]);
    PyBuffer_Release(&results);
    return is_done ? Py_NewRef(Py_None) : NULL;
}
