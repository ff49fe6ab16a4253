#include "numeric/compiled/c_helpers.h"

/* All the files of functions/doubles but the prototypes; the build makes it. */
extern const char doubles_text[];

typedef struct {
    const char *at;
    size_t length;
} Word;

typedef struct {
    const char *start, *code, *end; /* the comment, if any, and then the definition */
    Word name;
    bool is_written;
} Helper;

typedef struct {
    Helper *at;
    size_t count, capacity;
} Helpers;

static const char name_characters[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

/* A type's name ends its definition. Any other stands before the first bracket or equals sign. */
static Word defined_name(const char *code, const char *end) {
    const char *after = starts_with(code, "typedef") ? end - 1 : code + strcspn(code, "([=");
    after -= after[-1] == ' ';
    const char *name = after;
    while (strchr(name_characters, name[-1]))
        name--;
    return (Word){name, (size_t)(after - name)};
}

static Helpers all_helpers(Ctx *cx) {
    Helpers helpers = {0};
    for (const char *start = doubles_text, *end; (end = strstr(start, "\n\n")); start = end + 2) {
        const char *code = starts_with(start, "/*") ? strstr(start, "*/\n") + 3 : start;
        if (code < end && *code != '#')
            PUSH(cx, helpers, (Helper){start, code, end, defined_name(code, end), false});
    }
    return helpers;
}

static Helper *helper_named(const Helpers *helpers, Word name) {
    for (Helper *helper = helpers->at; helper < helpers->at + helpers->count; helper++)
        if (helper->name.length == name.length && memcmp(helper->name.at, name.at, name.length) == 0)
            return helper;
    return NULL;
}

static void put_helper(Text *out, const Helper *helper) {
    for (int line = 0; line < 2; line++) {
        text_put(out, line ? "#define INTRULES_" : "#ifndef INTRULES_");
        text_put_n(out, helper->name.at, helper->name.length);
        text_put_char(out, '\n');
    }
    text_put_n(out, helper->start, (size_t)(helper->code - helper->start));
    text_put(out, starts_with(helper->code, "static") || starts_with(helper->code, "typedef") ? "" : "static ");
    text_put_n(out, helper->code, (size_t)(helper->end - helper->code));
    text_put(out, "\n#endif\n\n");
}

static void put_used(Text *out, const Helpers *helpers, const char *code, const char *end) {
    while (code < end) {
        const Word word = {code, strspn(code, name_characters)};
        Helper *helper = word.length > 3 ? helper_named(helpers, word) : NULL;
        ctx_spend(out->cx, 1);
        if (helper && !helper->is_written) {
            helper->is_written = true;
            put_used(out, helpers, helper->code, helper->end);
            put_helper(out, helper);
        }
        code += word.length + 1;
    }
}

void put_c_helpers(Text *out, const char *code, const char *taken) {
    const Helpers helpers = all_helpers(out->cx);
    if (helper_named(&helpers, (Word){taken, strlen(taken)}))
        ctx_fail(out->cx, FAULT_ARGUMENT, "the name %.60s belongs to a helper of exported C", taken);
    put_used(out, &helpers, code, code + strlen(code));
}
