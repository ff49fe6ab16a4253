/* The prompt. With libedit it has line editing, and a history that lasts in ~/.intrules_history. */
#include "commands.h"
#include "report.h"

#include <langinfo.h>
#include <locale.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

static char *read_unedited(const char *prompt) {
    char *line = NULL;
    size_t capacity = 0;
    fputs(prompt, stdout);
    fflush(stdout);
    if (getline(&line, &capacity, stdin) < 0) {
        clearerr(stdin);
        free(line);
        return NULL;
    }
    line[strcspn(line, "\n")] = '\0';
    return line;
}

#ifdef HAVE_LIBEDIT
#include <editline/readline.h>

enum { REMEMBERED_LINES = 1000 };

static void use_history_file(int (*use)(const char *path)) {
    char path[4096];
    const char *home = getenv("HOME");
    if (home && (size_t)snprintf(path, sizeof path, "%s/.intrules_history", home) < sizeof path)
        use(path);
}

/* In any other locale, libedit drops the characters that it does not know, such as the ² of x². */
static bool is_in_utf8(void) {
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}

static void start_editing(void) {
    static const char *const locales[] = {"", "C.UTF-8", "en_US.UTF-8"};
    for (size_t i = 0; i < sizeof locales / sizeof locales[0] && !is_in_utf8(); i++)
        setlocale(LC_CTYPE, locales[i]);
    using_history();
    stifle_history(REMEMBERED_LINES);
    use_history_file(read_history);
}

static char *read_line(const char *prompt) {
    char *line = (is_in_utf8() ? readline : read_unedited)(prompt);
    if (line && *line) {
        add_history(line);
        use_history_file(write_history);
    }
    return line;
}
#else
static void start_editing(void) {}

static char *read_line(const char *prompt) {
    return read_unedited(prompt);
}
#endif

/* A signal handler has no other way to reach the program. */
static _Atomic(rubi_ctx *) interruptible;
static volatile sig_atomic_t interrupted;

static void interrupt(int signal_number) {
    (void)signal_number;
    interrupted = true;
    rubi_cancel(atomic_load(&interruptible));
}

/* Ctrl-C breaks off the typing of a line, but not the writing of an answer. */
static void catch_interrupts(bool while_reading) {
    interrupted = false;
    sigaction(SIGINT, &(struct sigaction){.sa_handler = interrupt, .sa_flags = while_reading ? 0 : SA_RESTART}, NULL);
}

/* False when it is time to go. */
static bool obey(rubi_ctx *ctx, Options *options, const char *line) {
    const struct {
        const char *word;
        bool *setting;
    } switches[] = {{"steps", &options->steps},
                    {"verify", &options->verify},
                    {"conditions", &options->conditions},
                    {"real", &options->real},
                    {"textbook", &options->textbook}};
    const char *word = line + strspn(line, " \t");
    if (strcmp(word, "quit") == 0 || strcmp(word, "exit") == 0)
        return false;
    for (size_t i = 0; i < sizeof switches / sizeof switches[0]; i++)
        if (strcmp(word, switches[i].word) == 0) {
            *switches[i].setting = !*switches[i].setting;
            options_apply(options, ctx);
            printf("%s %s\n", word, *switches[i].setting ? "on" : "off");
            return true;
        }
    if (strcmp(word, "help") == 0 || strcmp(word, "?") == 0)
        puts("Type an integrand such as x^2/(1 + x^3), or an integral such as sin^2 t dt from 0 to pi.\n"
             "steps, verify, conditions, real and textbook switch those on and off.\n"
             "Ctrl-C stops an integral; quit or Ctrl-D leaves.");
    else if (*word)
        ask(stdout, ctx, options, &(Question){.text = line, .length = strlen(line)});
    return true;
}

ExitCode run_prompt(const Options *options) {
    Options settings = *options;
    rubi_ctx *ctx = options_new_context(options);
    if (!ctx)
        return EXIT_BAD_INPUT;
    atomic_store(&interruptible, ctx);
    start_editing();
    printf("intrules %s. Type an integrand, help or quit.\n", rubi_version());
    for (bool staying = true; staying;) {
        catch_interrupts(true);
        char *line = read_line("intrules> ");
        staying = interrupted;
        catch_interrupts(false);
        if (line)
            staying = obey(ctx, &settings, line);
        else
            putchar('\n');
        free(line);
    }
    atomic_store(&interruptible, NULL);
    rubi_ctx_free(ctx);
    return EXIT_SOLVED;
}
