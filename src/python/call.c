/* The GIL guards all the variables here. */
#include "call.h"

#include "terms.h"

#include <pthread.h>
#include <signal.h>

enum { MOST_SPARE_CONTEXTS = 8, LIMITS = RUBI_LIMIT_SECONDS + 1 };

static void (*const switches[])(rubi_ctx *, bool) = {rubi_set_real, rubi_set_principal_value, rubi_set_all_cases,
                                                     rubi_set_textbook};

enum { SWITCHES = sizeof switches / sizeof switches[0] };

static rubi_ctx *spare_contexts[MOST_SPARE_CONTEXTS];
static size_t spare_count;
static double default_limits[LIMITS];
static pthread_key_t thread_key;
static unsigned long main_thread;

static struct sigaction outer_action;
static rubi_ctx *volatile interruptible;
static volatile sig_atomic_t was_interrupted;

static void end_thread(void *unused) {
    (void)unused;
    rubi_free_thread_caches();
}

void note_thread(void) {
    pthread_setspecific(thread_key, &thread_key);
}

static void interrupt(int number, siginfo_t *info, void *place) {
    was_interrupted = 1;
    rubi_cancel(interruptible);
    if (outer_action.sa_flags & SA_SIGINFO)
        outer_action.sa_sigaction(number, info, place);
    else
        outer_action.sa_handler(number);
}

/* Python's handler only sets a flag, which nothing reads while the library works. So ours goes in front of it. */
static bool begin_listening(rubi_ctx *ctx) {
    if (interruptible || PyThread_get_thread_ident() != main_thread || sigaction(SIGINT, NULL, &outer_action) != 0 ||
        outer_action.sa_handler == SIG_DFL || outer_action.sa_handler == SIG_IGN)
        return false;
    struct sigaction action = outer_action;
    action.sa_flags |= SA_SIGINFO;
    action.sa_sigaction = interrupt;
    interruptible = ctx;
    was_interrupted = 0;
    sigaction(SIGINT, &action, NULL);
    return true;
}

/* Whether there was an interrupt. */
static bool end_listening(void) {
    sigaction(SIGINT, &outer_action, NULL);
    interruptible = NULL;
    return was_interrupted;
}

static void after_fork(void) {
    if (interruptible && PyThread_get_thread_ident() != main_thread)
        end_listening();
    main_thread = PyThread_get_thread_ident();
}

static bool find_main_thread(void) {
    PyObject *threading = PyImport_ImportModule("threading");
    PyObject *thread = threading ? PyObject_CallMethod(threading, "main_thread", NULL) : NULL;
    PyObject *identity = thread ? PyObject_GetAttrString(thread, "ident") : NULL;
    main_thread = identity ? PyLong_AsUnsignedLong(identity) : 0;
    Py_XDECREF(identity);
    Py_XDECREF(thread);
    Py_XDECREF(threading);
    return !PyErr_Occurred();
}

bool calls_start(void) {
    rubi_ctx *ctx = rubi_ctx_new();
    for (rubi_limit limit = 0; (int)limit < LIMITS; limit++)
        default_limits[limit] = rubi_get_limit(ctx, limit);
    rubi_ctx_free(ctx);
    if (ctx && pthread_key_create(&thread_key, end_thread) == 0 && pthread_atfork(NULL, NULL, after_fork) == 0)
        return find_main_thread();
    PyErr_NoMemory();
    return false;
}

static void give_back(rubi_ctx *ctx) {
    for (rubi_limit limit = 0; (int)limit < LIMITS; limit++)
        rubi_set_limit(ctx, limit, default_limits[limit]);
    for (size_t i = 0; i < SWITCHES; i++)
        switches[i](ctx, false);
    if (spare_count < MOST_SPARE_CONTEXTS && rubi_ctx_reset(ctx))
        spare_contexts[spare_count++] = ctx;
    else
        rubi_ctx_free(ctx);
}

static void raise_failure(rubi_ctx *ctx) {
    PyObject *errors = PyImport_ImportModule("intrules.errors");
    const char *message = rubi_error_message(ctx);
    PyObject *text = errors ? PyUnicode_DecodeUTF8(message, (Py_ssize_t)strlen(message), "replace") : NULL;
    PyObject *error = text ? PyObject_CallMethod(errors, "error_for", "iOn", (int)rubi_last_status(ctx), text,
                                                 (Py_ssize_t)rubi_error_column(ctx))
                           : NULL;
    if (error)
        PyErr_SetObject((PyObject *)Py_TYPE(error), error);
    Py_XDECREF(error);
    Py_XDECREF(text);
    Py_XDECREF(errors);
}

/* After a handler that raises nothing, the call starts again. */
PyObject *call(CallBody *body, PyObject *args) {
    note_thread();
    for (;;) {
        rubi_ctx *ctx = spare_count ? spare_contexts[--spare_count] : rubi_ctx_new();
        if (!ctx)
            return PyErr_NoMemory();
        const bool listens = begin_listening(ctx);
        PyObject *result = body(ctx, args);
        const bool is_interrupted = listens && end_listening() && !PyErr_Occurred();
        if (!result && !is_interrupted && !PyErr_Occurred())
            raise_failure(ctx);
        give_back(ctx);
        if (!is_interrupted)
            return result;
        Py_XDECREF(result);
        if (PyErr_CheckSignals() < 0)
            return NULL;
    }
}

bool apply_options(rubi_ctx *ctx, PyObject *options) {
    PyObject *limits = NULL, *assumptions = NULL;
    unsigned chosen = 0;
    if (!PyArg_ParseTuple(options, "O!O!I", &PyTuple_Type, &limits, &PyTuple_Type, &assumptions, &chosen))
        return false;
    for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(limits) && i < LIMITS; i++) {
        PyObject *limit = PyTuple_GET_ITEM(limits, i);
        const double value = limit == Py_None ? default_limits[i] : PyFloat_AsDouble(limit);
        if (PyErr_Occurred() || !rubi_set_limit(ctx, (rubi_limit)i, value))
            return false;
    }
    for (size_t i = 0; i < SWITCHES; i++)
        switches[i](ctx, chosen >> i & 1);
    for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(assumptions); i++)
        if (!rubi_suppose(read_term(ctx, PyTuple_GET_ITEM(assumptions, i))))
            return false;
    return true;
}
