#include "options.h"

#include <stdlib.h>
#include <string.h>

enum {
    SOLVING = COMMAND_INTEGRATE | COMMAND_BATCH,
    COMPUTING = SOLVING | COMMAND_CHECK,
    ALL = COMPUTING | COMMAND_RULES
};

typedef struct Option {
    const char *name;
    const char *value; /* what the help calls its value; NULL for a switch */
    unsigned commands;
    /* Stores the value, or returns what the value should have been. */
    const char *(*store)(Options *options, const struct Option *option, const char *value);
    size_t place; /* of the field in Options */
    const char *help;
} Option;

static void set_field(Options *options, const Option *option, const void *value, size_t size) {
    memcpy((char *)options + option->place, value, size);
}

static const char *store_switch(Options *options, const Option *option, const char *value) {
    set_field(options, option, &(bool){true}, sizeof(bool));
    return value ? "no value" : NULL;
}

static const char *store_syntax(Options *options, const Option *option, const char *value) {
    static const struct {
        const char *name;
        rubi_syntax syntax;
        Document document;
    } syntaxes[] = {
        {"plain", RUBI_PLAIN, DOCUMENT_TEXT},   {"mathematica", RUBI_MATHEMATICA, DOCUMENT_TEXT},
        {"latex", RUBI_LATEX, DOCUMENT_TEXT},   {"sympy", RUBI_SYMPY, DOCUMENT_TEXT},
        {"maxima", RUBI_MAXIMA, DOCUMENT_TEXT}, {"c", RUBI_PLAIN, DOCUMENT_C},
        {"html", RUBI_MATHML, DOCUMENT_HTML},
    };
    const bool reading = option->place == offsetof(Options, input);
    for (size_t i = 0; i < (reading ? 3 : sizeof syntaxes / sizeof syntaxes[0]); i++)
        if (strcmp(value, syntaxes[i].name) == 0) {
            set_field(options, option, &syntaxes[i].syntax, sizeof(rubi_syntax));
            options->document = reading ? options->document : syntaxes[i].document;
            return NULL;
        }
    return reading ? "plain, mathematica or latex" : "plain, mathematica, sympy, maxima, latex, c or html";
}

static const char *store_jobs(Options *options, const Option *option, const char *value) {
    char *end = NULL;
    const size_t jobs = strtoul(value, &end, 10);
    set_field(options, option, &jobs, sizeof jobs);
    return *end == '\0' && jobs >= 1 && jobs <= MOST_JOBS ? NULL : "a whole number from 1 to 256";
}

static const char *store_digits(Options *options, const Option *option, const char *value) {
    char *end = NULL;
    const size_t digits = strtoul(value, &end, 10);
    set_field(options, option, &digits, sizeof digits);
    return *end == '\0' && digits >= 1 && digits <= MOST_DIGITS ? NULL : "a whole number from 1 to 10000";
}

static const char *store_text(Options *options, const Option *option, const char *value) {
    set_field(options, option, &value, sizeof value);
    return NULL;
}

static const char *store_assumption(Options *options, const Option *option, const char *value) {
    (void)option;
    if (options->assumption_count == MOST_ASSUMPTIONS)
        return "a list with commas when there are so many";
    options->assumptions[options->assumption_count++] = value;
    return NULL;
}

static const char *store_limit(Options *options, const Option *option, const char *value) {
    static const char units[] = "KMG";
    const bool is_time = option->place == offsetof(Options, limits[RUBI_LIMIT_SECONDS]);
    char *end = NULL;
    double limit = strtod(value, &end);
    const char *unit = *end && !is_time ? strchr(units, *end) : NULL;
    if (unit)
        limit *= (double)(1L << (10 * (unit - units + 1)));
    set_field(options, option, &limit, sizeof limit);
    if (limit > 0 && end[unit != NULL] == '\0')
        return NULL;
    return is_time ? "a positive number of seconds, such as 0.5" : "a positive number, such as 4096 or 64M";
}

#define FIELD(name) offsetof(Options, name)

static const Option table[] = {
    {"input", "SYNTAX", SOLVING, store_syntax, FIELD(input), "plain, mathematica or latex; generous when absent"},
    {"output", "SYNTAX", SOLVING, store_syntax, FIELD(output), "plain, mathematica, sympy, maxima, latex, c or html"},
    {"steps", NULL, SOLVING, store_switch, FIELD(steps), "show the derivation"},
    {"verify", NULL, SOLVING, store_switch, FIELD(verify), "check the answer by differentiating it"},
    {"conditions", NULL, SOLVING, store_switch, FIELD(conditions), "show what the answer takes to be nonzero"},
    {"from", "A", SOLVING, store_text, FIELD(from), "the lower limit of a definite integral, such as 0 or -inf"},
    {"to", "B", SOLVING, store_text, FIELD(to), "its upper limit"},
    {"digits", "N", SOLVING, store_digits, FIELD(digits), "round coefficients, or show a value, to N digits"},
    {"numeric", NULL, SOLVING, store_switch, FIELD(numeric), "without a closed form, give digits and an error bound"},
    {"principal-value", NULL, SOLVING, store_switch, FIELD(principal_value), "take Cauchy's principal value"},
    {"all-cases", NULL, SOLVING, store_switch, FIELD(all_cases), "add the cases in which the usual answer fails"},
    {"assume", "FACTS", SOLVING, store_assumption, FIELD(assumptions), "such as '0<k<1, a>b, c!=0, t real, n integer'"},
    {"real", NULL, SOLVING, store_switch, FIELD(real), "give an answer that is real and continuous for real x"},
    {"textbook", NULL, SOLVING, store_switch, FIELD(textbook), "answer by the methods and forms of a first course"},
    {"json", NULL, ALL, store_switch, FIELD(json), "write one JSON object for each result"},
    {"jobs", "N", COMMAND_BATCH | COMMAND_CHECK, store_jobs, FIELD(jobs),
     "batch, check: use N threads, and keep the order"},
    {"show-failures", NULL, COMMAND_CHECK, store_switch, FIELD(show_failures),
     "check: list the problems that fall short"},
    {"timeout", "SECONDS", COMPUTING, store_limit, FIELD(limits[RUBI_LIMIT_SECONDS]),
     "limit the time for an integral (5)"},
    {"max-memory", "BYTES", COMPUTING, store_limit, FIELD(limits[RUBI_LIMIT_MEMORY]),
     "limit the memory of each job (512M)"},
    {"max-work", "UNITS", COMPUTING, store_limit, FIELD(limits[RUBI_LIMIT_WORK]),
     "limit the work, alike on every machine (2e9)"},
    {"max-input", "BYTES", COMPUTING, store_limit, FIELD(limits[RUBI_LIMIT_INPUT]),
     "limit the length of a problem (16M)"},
    {"max-depth", "LEVELS", COMPUTING, store_limit, FIELD(limits[RUBI_LIMIT_DEPTH]),
     "limit the nesting of expressions (256)"},
    {"max-bits", "BITS", COMPUTING, store_limit, FIELD(limits[RUBI_LIMIT_BITS]), "limit the size of numbers (1M)"},
    {"help", NULL, ALL, store_switch, FIELD(help), "show this help"},
    {"version", NULL, ALL, store_switch, FIELD(version), "show the version"},
};

enum { OPTION_COUNT = sizeof table / sizeof table[0] };

void options_print_help(FILE *out) {
    fputs("Usage: intrules [OPTION]... EXPR [VAR]    integrate EXPR with respect to VAR\n"
          "       intrules [OPTION]...               ask for integrands at a prompt\n"
          "       intrules batch [OPTION]... [FILE]  integrate one problem a line\n"
          "       intrules check [OPTION]... FILE... run files of Rubi's test suite\n"
          "       intrules rules [PATTERN]           list the rules\n\n"
          "Without VAR, the variable is x or else the only symbol.\n\nOptions:\n",
          out);
    for (const Option *option = table; option < table + OPTION_COUNT; option++)
        fprintf(out, "  --%s %-*s %s\n", option->name, 18 - (int)strlen(option->name),
                option->value ? option->value : "", option->help);
    fputs("\nExamples:\n"
          "  intrules 'x^2/(a + b*x^3)'\n"
          "  intrules --steps '-t^3 sqrt(1 + t^2)'\n"
          "  intrules --conditions --output latex '(a + b y)^m' y\n"
          "  intrules --verify --output mathematica 'Integrate[1/Sqrt[1 - x^4], x]'\n"
          "  intrules --from 0 --to inf --assume 'a>0' 'x^2 exp(-a x)'\n"
          "  intrules --textbook --steps 'x e^x dx from 0 to 1'\n"
          "  intrules batch --jobs 4 --json problems.txt\n\n"
          "Exit codes: 0 solved, 1 not solved, 2 bad input, 3 a limit was reached,\n"
          "4 reading or writing failed, 5 an answer was refuted.\n",
          out);
}

static const Option *find_option(const char *name) {
    const size_t length = strcspn(name, "=");
    for (const Option *option = table; option < table + OPTION_COUNT; option++)
        if (strncmp(option->name, name, length) == 0 && option->name[length] == '\0')
            return option;
    complain("unknown option '--%.*s'; see intrules --help", (int)length, name);
    return NULL;
}

/* Reads the option at arguments[*at], and moves to its value when that is the next argument. */
static const Option *read_option(Options *options, char **arguments, size_t count, size_t *at) {
    const char *word = strcmp(arguments[*at], "-h") == 0 ? "help" : arguments[*at] + 2;
    const Option *option = find_option(word);
    if (!option)
        return NULL;
    const char *equals = strchr(word, '=');
    const char *value = equals ? equals + 1 : option->value && *at + 1 < count ? arguments[++*at] : NULL;
    if (option->value && !value) {
        complain("--%s needs a value: --%s %s", option->name, option->name, option->value);
        return NULL;
    }
    const char *wanted = option->store(options, option, value);
    if (wanted)
        complain("--%s takes %s, not '%s'", option->name, wanted, value);
    return wanted ? NULL : option;
}

static const char *take_command(Options *options) {
    static const struct {
        const char *name;
        Command command;
    } commands[] = {{"batch", COMMAND_BATCH}, {"check", COMMAND_CHECK}, {"rules", COMMAND_RULES}};
    for (size_t i = 0; options->operand_count > 0 && i < sizeof commands / sizeof commands[0]; i++)
        if (strcmp(options->operands[0], commands[i].name) == 0) {
            options->command = commands[i].command;
            options->operands++;
            options->operand_count--;
            return commands[i].name;
        }
    return "a single integral";
}

/* An expression may start with a minus sign, so only -h and --word are options. */
static bool is_option(const char *argument) {
    return strcmp(argument, "-h") == 0 || (strncmp(argument, "--", 2) == 0 && argument[2] >= 'a' && argument[2] <= 'z');
}

bool options_read(Options *options, char **arguments, size_t count) {
    *options = (Options){.command = COMMAND_INTEGRATE, .operands = arguments, .output = RUBI_PLAIN, .jobs = 1};
    bool given[OPTION_COUNT] = {false}, only_operands = false;
    for (size_t i = 0; i < count; i++) {
        if (!only_operands && strcmp(arguments[i], "--") == 0) {
            only_operands = true;
        } else if (only_operands || !is_option(arguments[i])) {
            arguments[options->operand_count++] = arguments[i];
        } else {
            const Option *option = read_option(options, arguments, count, &i);
            if (!option)
                return false;
            given[option - table] = true;
        }
    }
    const char *command = take_command(options);
    for (size_t i = 0; i < OPTION_COUNT; i++)
        if (given[i] && !(table[i].commands & options->command)) {
            complain("--%s does not apply to %s", table[i].name, command);
            return false;
        }
    if (!options->from != !options->to)
        complain("--from and --to go together");
    return !options->from == !options->to;
}

static bool assume_text(rubi_ctx *ctx, const char *text) {
    if (rubi_assume_that(rubi_parse_facts(ctx, text)))
        return true;
    complain("--assume '%.200s': %s", text, rubi_error_message(ctx));
    return false;
}

void options_apply(const Options *options, rubi_ctx *ctx) {
    rubi_set_real(ctx, options->real);
    rubi_set_textbook(ctx, options->textbook);
}

rubi_ctx *options_new_context(const Options *options) {
    rubi_ctx *ctx = rubi_ctx_new();
    bool ready = ctx != NULL;
    for (rubi_limit limit = 0; ready && (int)limit < LIMIT_COUNT; limit++)
        ready = options->limits[limit] == 0 || rubi_set_limit(ctx, limit, options->limits[limit]);
    if (!ready)
        complain("%s", rubi_error_message(ctx));
    for (size_t i = 0; ready && i < options->assumption_count; i++)
        ready = assume_text(ctx, options->assumptions[i]);
    options_apply(options, ctx);
    rubi_set_principal_value(ctx, options->principal_value);
    rubi_set_all_cases(ctx, options->all_cases);
    if (ready)
        return ctx;
    rubi_ctx_free(ctx);
    return NULL;
}
