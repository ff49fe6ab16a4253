/* A worker takes a parcel of problems, and leaves its output in a ring. Whoever fills the oldest place writes out what
 * is ready. Parcels grow while problems are quick, so that the locks cost little, and shrink when one is slow. */
#include "pipeline.h"

#include "answer.h"
#include "progress.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

enum { RING_SIZE = 1024, LARGEST_PARCEL = 64, PARCEL_BYTES = 1 << 16 };

static const double quick_parcel_seconds = 2e-3;

typedef struct {
    char *text; /* NULL until it is done */
    size_t length, last_line;
    double fraction; /* of the input */
} Output;

typedef struct {
    Task *task;
    atomic_bool stopped;

    pthread_mutex_t reading;
    size_t parcels_read;

    pthread_mutex_t writing; /* guards the rest */
    pthread_cond_t room;
    size_t parcels_written;
    Output ring[RING_SIZE];
    Progress progress;
    Tally tally;
} Pipeline;

typedef struct {
    size_t number, count;
    Line problems[LARGEST_PARCEL];
    Bytes texts;
    Output output;
} Parcel;

typedef struct {
    Pipeline *pipeline;
    rubi_ctx *ctx;
    pthread_t thread;
} Worker;

static void stop(Pipeline *pipeline, Tally *tally, ExitCode code) {
    tally->exit_code = worse(tally->exit_code, code);
    atomic_store(&pipeline->stopped, true);
}

/* Waits for the first problem alone. False when out of memory. */
static bool fill_parcel(Pipeline *pipeline, Parcel *parcel, size_t wanted) {
    Task *task = pipeline->task;
    bool stored = true;
    parcel->count = parcel->texts.count = 0;
    pthread_mutex_lock(&pipeline->reading);
    while (stored && parcel->count < wanted && parcel->texts.count < PARCEL_BYTES &&
           (parcel->count == 0 || lines_ready(&task->input)) && task->read(task, &parcel->problems[parcel->count])) {
        const Line *problem = &parcel->problems[parcel->count++];
        stored = bytes_append(&parcel->texts, problem->text, problem->length);
    }
    parcel->number = parcel->count > 0 ? pipeline->parcels_read++ : 0;
    const double fraction = task->input.size ? (double)task->input.offset / (double)task->input.size : 0;
    parcel->output = (Output){.last_line = task->input.number, .fraction = fraction};
    pthread_mutex_unlock(&pipeline->reading);
    return stored;
}

/* False when out of memory. */
static bool solve_parcel(const Worker *worker, Parcel *parcel, Tally *tally) {
    const Task *task = worker->pipeline->task;
    FILE *out = open_memstream(&parcel->output.text, &parcel->output.length);
    if (!out)
        return false;
    const char *text = parcel->texts.at;
    for (Line *problem = parcel->problems; problem < parcel->problems + parcel->count; problem++) {
        problem->text = text;
        text += problem->length;
        task->solve(task, worker->ctx, problem, out, tally);
    }
    const bool complete = !ferror(out);
    if (fclose(out) == 0 && complete && parcel->output.text)
        return true;
    free(parcel->output.text);
    return false;
}

static void write_output(Pipeline *pipeline, const Output *output) {
    if (output->length > 0 && pipeline->progress.shares_terminal)
        progress_erase(&pipeline->progress);
    if (fwrite(output->text, 1, output->length, stdout) != output->length || fflush(stdout) != 0) {
        complain_of_output();
        stop(pipeline, &pipeline->tally, EXIT_IO);
    }
    progress_update(&pipeline->progress, output->last_line, output->fraction);
}

static void deliver(Pipeline *pipeline, const Parcel *parcel) {
    pthread_mutex_lock(&pipeline->writing);
    while (parcel->number - pipeline->parcels_written >= RING_SIZE && !atomic_load(&pipeline->stopped))
        pthread_cond_wait(&pipeline->room, &pipeline->writing);
    if (atomic_load(&pipeline->stopped))
        free(parcel->output.text);
    else
        pipeline->ring[parcel->number % RING_SIZE] = parcel->output;
    Output *oldest = &pipeline->ring[pipeline->parcels_written % RING_SIZE];
    while (oldest->text && !atomic_load(&pipeline->stopped)) {
        write_output(pipeline, oldest);
        free(oldest->text);
        oldest->text = NULL;
        oldest = &pipeline->ring[++pipeline->parcels_written % RING_SIZE];
    }
    pthread_cond_broadcast(&pipeline->room);
    pthread_mutex_unlock(&pipeline->writing);
}

static void work(const Worker *worker, Tally *tally) {
    Pipeline *pipeline = worker->pipeline;
    const size_t largest = pipeline->task->options->jobs > 1 ? LARGEST_PARCEL : 1;
    Parcel parcel = {0};
    for (size_t wanted = 1; !atomic_load(&pipeline->stopped);) {
        const bool filled = fill_parcel(pipeline, &parcel, wanted);
        if (parcel.count == 0)
            break;
        const double start = seconds_now();
        if (!filled || !solve_parcel(worker, &parcel, tally)) {
            complain("out of memory");
            stop(pipeline, tally, EXIT_LIMIT);
            break;
        }
        if (seconds_now() - start > quick_parcel_seconds)
            wanted = (wanted + 3) / 4;
        else if (wanted < largest)
            wanted = 2 * wanted < largest ? 2 * wanted : largest;
        deliver(pipeline, &parcel);
    }
    free(parcel.texts.at);
}

static void *run_worker(void *argument) {
    const Worker *worker = argument;
    Pipeline *pipeline = worker->pipeline;
    Tally tally = {0};
    work(worker, &tally);
    rubi_ctx_free(worker->ctx);
    rubi_free_thread_caches();
    pthread_mutex_lock(&pipeline->writing);
    tally_merge(&pipeline->tally, &tally);
    pthread_cond_broadcast(&pipeline->room);
    pthread_mutex_unlock(&pipeline->writing);
    return NULL;
}

/* The calling thread is the first worker. Where the system has no more threads to give, fewer do the work. */
static void run_workers(Pipeline *pipeline, rubi_ctx *first_context) {
    const Options *options = pipeline->task->options;
    Worker workers[MOST_JOBS] = {{.pipeline = pipeline, .ctx = first_context}};
    size_t count = 1;
    for (; count < options->jobs; count++) {
        Worker *worker = &workers[count];
        *worker = (Worker){.pipeline = pipeline, .ctx = options_new_context(options)};
        if (!worker->ctx || pthread_create(&worker->thread, NULL, run_worker, worker) != 0) {
            rubi_ctx_free(worker->ctx);
            break;
        }
    }
    run_worker(&workers[0]);
    for (size_t i = 1; i < count; i++)
        pthread_join(workers[i].thread, NULL);
}

Tally pipeline_run(Task *task, const char *path) {
    rubi_ctx *ctx = options_new_context(task->options);
    if (!ctx)
        return (Tally){.exit_code = EXIT_BAD_INPUT};
    if (!lines_open(&task->input, path, (size_t)rubi_get_limit(ctx, RUBI_LIMIT_INPUT) + strlen("\xef\xbb\xbf"))) {
        rubi_ctx_free(ctx);
        return (Tally){.exit_code = EXIT_IO};
    }
    Pipeline pipeline = {.task = task,
                         .reading = PTHREAD_MUTEX_INITIALIZER,
                         .writing = PTHREAD_MUTEX_INITIALIZER,
                         .room = PTHREAD_COND_INITIALIZER,
                         .progress = progress_start(&task->input)};
    run_workers(&pipeline, ctx);
    for (size_t i = 0; i < RING_SIZE; i++)
        free(pipeline.ring[i].text);
    progress_erase(&pipeline.progress);
    if (!lines_close(&task->input))
        stop(&pipeline, &pipeline.tally, EXIT_IO);
    return pipeline.tally;
}
