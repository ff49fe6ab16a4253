/* intrules rules: the rule table. */
#include "commands.h"
#include "escape.h"

#include <fnmatch.h>
#include <string.h>
#include <strings.h>

static const struct {
    rubi_rule_field field;
    const char *name;
} fields[] = {
    {RUBI_RULE_METHOD, "method"},       {RUBI_RULE_FORM, "form"},       {RUBI_RULE_RANGE, "over"},
    {RUBI_RULE_CONDITION, "condition"}, {RUBI_RULE_RESULT, "result"},   {RUBI_RULE_DEFINITIONS, "where"},
    {RUBI_RULE_EXAMPLE, "example"},     {RUBI_RULE_SOURCE, "rulebook"}, {RUBI_RULE_FILE, "file"},
};

enum { FIELD_COUNT = sizeof fields / sizeof fields[0] };

static bool contains(const char *text, const char *part) {
    for (; text && *text; text++)
        if (strncasecmp(text, part, strlen(part)) == 0)
            return true;
    return false;
}

/* A shell pattern for the id, or a piece of any field. */
static bool matches(const rubi_rule *rule, const char *pattern) {
    const char *id = rubi_rule_text(rule, RUBI_RULE_ID);
    bool found = fnmatch(pattern, id, 0) == 0 || contains(id, pattern);
    for (size_t i = 0; i < FIELD_COUNT; i++)
        found = found || contains(rubi_rule_text(rule, fields[i].field), pattern);
    return found;
}

static void put_rule(const rubi_rule *rule, bool json) {
    if (json) {
        fputs("{\"id\": ", stdout);
        put_json_string(stdout, rubi_rule_text(rule, RUBI_RULE_ID));
    } else {
        puts(rubi_rule_text(rule, RUBI_RULE_ID));
    }
    for (size_t i = 0; i < FIELD_COUNT; i++) {
        const char *text = rubi_rule_text(rule, fields[i].field);
        if (json)
            put_json_member(stdout, fields[i].name, text);
        else if (text)
            printf("  %-10s %s\n", fields[i].name, text);
    }
    puts(json ? "}" : "");
}

ExitCode run_rules(const Options *options) {
    if (options->operand_count > 1) {
        complain("rules takes one pattern; put it in quotes");
        return EXIT_BAD_INPUT;
    }
    const char *pattern = options->operand_count ? options->operands[0] : "*";
    size_t listed = 0;
    for (size_t i = 0; rubi_rule_at(i); i++)
        if (matches(rubi_rule_at(i), pattern)) {
            put_rule(rubi_rule_at(i), options->json);
            listed++;
        }
    if (listed == 0)
        complain("no rule matches '%s'", pattern);
    return listed ? EXIT_SOLVED : EXIT_UNSOLVED;
}
