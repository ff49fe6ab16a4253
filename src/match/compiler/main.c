/* rule_compiler OUTPUT VOCABULARY_HEADER... */
#include "match/compiler/compiler.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_CODE = 1 << 18, MAX_SETS = 1 << 12, MAX_LINE = 512 };

static Vocabulary vocabulary;
static Code code[MAX_CODE];
static size_t code_count = 1;
static FunctionSet sets[MAX_SETS];
static uint32_t set_count = 1;
static CompiledRule compiled[MAX_RULES];
static RuleFilter filters[MAX_RULES];
static struct {
    char text[MAX_LINE];
    Letters letters;
    Pattern pattern;
} patterns[MAX_RULES];
static size_t pattern_count;

static _Noreturn void fail(const char *what, const char *name) {
    (void)fprintf(stderr, "error: %s %s\n", what, name);
    exit(EXIT_FAILURE);
}

static void read_declarations(const char *path) {
    FILE *file = fopen(path, "r");
    if (!file)
        fail("cannot read", path);
    for (char line[MAX_LINE], kind[8], arity[16]; fgets(line, sizeof line, file);) {
        Declaration *word = &vocabulary.at[vocabulary.count];
        if (sscanf(line, "RULE_%7[A-Z](%39[a-z0-9_], %15[^)]", kind, word->name, arity) != 3)
            continue;
        word->is_test = strcmp(kind, "TEST") == 0;
        word->arity = isdigit((unsigned char)arity[0]) ? (int)strtol(arity, NULL, 10) : ANY_ARITY;
        if (++vocabulary.count == MAX_WORDS)
            fail("too many words in", path);
    }
    (void)fclose(file);
}

static uint32_t intern_set(const FunctionSet *set) {
    uint32_t i = 0;
    while (i < set_count && memcmp(&sets[i], set, sizeof *set) != 0)
        i++;
    if (i == MAX_SETS)
        fail("too many", "sets of functions");
    set_count += i == set_count;
    sets[i] = *set;
    return i;
}

/* Lays out trees side by side, and their operands after them. */
static CodeIndex lay_out(Tree *const *trees, size_t count) {
    const size_t first = code_count;
    code_count += count;
    if (code_count > MAX_CODE)
        fail("too much", "code");
    for (size_t i = 0; i < count; i++) {
        code[first + i] = trees[i]->code;
        code[first + i].set = intern_set(&trees[i]->set);
        code[first + i].first = lay_out(trees[i]->operands, trees[i]->code.count);
    }
    return count ? (CodeIndex)first : 0;
}

static Tree *read_whole(Compilation *c, const char *text) {
    c->next = text;
    Tree *tree = notation_read(c);
    if (*c->next)
        reject(c, "a semicolon stands outside `let`");
    return tree;
}

/* The limits of a definite rule are matched with its integrand. An infinite one stands as 0. */
static const char *pattern_text(const Rule *rule) {
    static char text[MAX_LINE];
    const char *comma = rule->over ? strchr(rule->over, ',') : NULL;
    if (!comma)
        return rule->match;
    const bool from_infinity = strncmp(rule->over, "-inf,", 5) == 0;
    (void)snprintf(text, sizeof text, "list(%.*s%s, %s)", from_infinity ? 1 : (int)(comma - rule->over),
                   from_infinity ? "0" : rule->over, strcmp(comma, ", inf") == 0 ? ", 0" : comma, rule->match);
    return text;
}

static uint16_t intern_pattern(const Compilation *c, Tree *tree) {
    size_t i = 0;
    while (i < pattern_count && strcmp(patterns[i].text, pattern_text(c->rule)) != 0)
        i++;
    if (i == pattern_count) {
        (void)snprintf(patterns[pattern_count++].text, MAX_LINE, "%s", pattern_text(c->rule));
        patterns[i].letters = c->letters;
        patterns[i].pattern.code = lay_out(&tree, 1);
    }
    return (uint16_t)i;
}

/* All the names are declared first, since they must take the slots that follow the pattern's. */
static void compile_lets(Compilation *c, CompiledRule *out) {
    Tree *values[MAX_LETTERS];
    out->let_count = 0;
    const size_t first_slot = c->letters.count;
    for (c->next = c->rule->let; c->next && *c->next; c->next += *c->next == ';') {
        char name[MAX_NAME];
        int length = 0;
        if (sscanf(c->next, " %39[A-Za-z0-9_] =%n", name, &length) != 1 || length == 0 || letter_slot(c, name) >= 0)
            reject(c, "expected a new name and = at \"%.30s\"", c->next);
        c->next += length;
        letter_declare(c, name);
        values[out->let_count++] = notation_read(c);
    }
    const Letters declared = c->letters;
    for (size_t i = 0; i < out->let_count; i++)
        c->letters.at[first_slot + i][0] = '\0';
    for (size_t i = 0; i < out->let_count; i++) {
        resolve_value(c, values[i]); /* it sees the lets before it */
        memcpy(c->letters.at[first_slot + i], declared.at[first_slot + i], MAX_NAME);
    }
    out->lets = lay_out(values, out->let_count);
}

static void compile_rule(size_t number) {
    Compilation c = {.rule = rule_at(number), .vocabulary = &vocabulary};
    const Rule *rule = c.rule;
    if (!rule->id || !rule->match || !rule->result || !rule->how || !rule->example)
        reject(&c, "id, match, result, how and example are all needed");
    for (size_t i = 0; i < number; i++)
        if (strcmp(rule_at(i)->id, rule->id) == 0)
            reject(&c, "the id is used twice");
    if (number > 0 && rule_at(number - 1)->over && !rule->over)
        reject(&c, "the definite rules must stand last");
    trees_forget();
    CompiledRule *out = &compiled[number];
    Tree *pattern = pattern_from(&c, read_whole(&c, pattern_text(rule)));
    const Compilation of_pattern = c;
    out->pattern = intern_pattern(&c, pattern);
    out->is_rival = rule->rival;
    if (rule->over)
        out->ranges = strcmp(rule->over, ANY_RANGE) == 0
                          ? EVERY_RANGE
                          : (uint8_t)kind_of_range(strstr(rule->over, "-inf,"), strstr(rule->over, ", inf"));
    out->is_search = rule->is_search;
    compile_lets(&c, out);
    Tree *when = rule->when ? read_whole(&c, rule->when) : tree_new(OP_NONE), *result = read_whole(&c, rule->result);
    if (rule->when)
        resolve_condition(&c, when);
    resolve_value(&c, result);
    filters[number] = (rule->over ? heads_of_rule : filter_of_rule)(&of_pattern, pattern, when);
    out->when = rule->when ? lay_out(&when, 1) : 0;
    out->result = lay_out(&result, 1);
}

static void write_words(void) {
    for (size_t i = 0; i < vocabulary.count; i++)
        printf("RULE_%s(%s, );\n", vocabulary.at[i].is_test ? "TEST" : "VALUE", vocabulary.at[i].name);
    puts("const Word rule_words[] = {");
    for (size_t i = 0; i < vocabulary.count; i++)
        printf("{.%s = word_%s},\n", vocabulary.at[i].is_test ? "test" : "value", vocabulary.at[i].name);
    puts("};");
}

static void write_patterns(void) {
    printf("const size_t rule_pattern_count = %zu;\nconst Pattern rule_patterns[] = {\n", pattern_count);
    for (size_t i = 0; i < pattern_count; i++) {
        const Pattern *pattern = &patterns[i].pattern;
        printf("{%" PRIu32 ", %zu, \"", pattern->code, patterns[i].letters.count);
        for (size_t j = 0; j < patterns[i].letters.count; j++)
            printf("%s%s", j ? " " : "", patterns[i].letters.at[j]);
        puts("\"},");
    }
    puts("};");
}

static bool takes_shape(const RuleFilter *filter, unsigned shape) {
    for (size_t i = 0; i < filter->factor_count; i++)
        if (filter_accepts(filter->factors[i], shape))
            return true;
    return false;
}

static void write_filters(void) {
    puts("const RuleFilter rule_filters[] = {");
    for (const RuleFilter *filter = filters; filter < filters + rule_count(); filter++) {
        printf("{{");
        for (size_t i = 0; i < MAX_NEEDS; i++)
            printf("0x%" PRIx64 ",", filter->needs[i]);
        printf("}, %d, {%s", filter->factor_count, filter->factor_count ? "" : "{0}");
        for (const FactorFilter *f = filter->factors; f < filter->factors + filter->factor_count; f++)
            printf("{%d, %d, %d, %d},", f->bases, f->powers, f->is_optional, f->takes_many);
        puts("}},");
    }
    puts("};\nconst RuleSet rules_by_shape[] = {");
    for (unsigned shape = 0; shape < FACTOR_SHAPES; shape++) {
        RuleSet set = {{0}};
        for (size_t i = 0; i < rule_count(); i++)
            set.words[i / 64] |= (uint64_t)takes_shape(&filters[i], shape) << i % 64;
        printf("{{");
        for (size_t i = 0; i < RULE_SET_WORDS; i++)
            printf("0x%" PRIx64 ",", set.words[i]);
        puts("}},");
    }
    puts("};");
}

static void write_rules(void) {
    puts("const FunctionSet rule_function_sets[] = {");
    for (const FunctionSet *set = sets; set < sets + set_count; set++) {
        printf("{0x%" PRIx64 ", {", set->heads);
        for (size_t i = 0; i < COUNT_OF(set->members); i++)
            printf("0x%" PRIx64 ",", set->members[i]);
        puts("}},");
    }
    puts("};\nconst Code rule_code[] = {");
    for (const Code *op = code; op < code + code_count; op++)
        printf("{%d, %d, %d, %" PRIu32 ", %" PRId32 ", %" PRId32 ", %" PRIu32 "},\n", op->op, op->count, op->may_vanish,
               op->first, op->value, op->den, op->set);
    puts("};\nconst CompiledRule compiled_rules[] = {");
    for (const CompiledRule *rule = compiled; rule < compiled + rule_count(); rule++)
        printf("{%d, %d, %d, %d, %d, %" PRIu32 ", %" PRIu32 ", %" PRIu32 "},\n", rule->pattern, rule->is_rival,
               rule->is_search, rule->let_count, rule->ranges, rule->lets, rule->when, rule->result);
    puts("};");
}

int main(int argc, char **argv) {
    if (argc < 2 || rule_count() > MAX_RULES)
        fail("usage:", "rule_compiler OUTPUT VOCABULARY_HEADER...");
    for (int i = 2; i < argc; i++)
        read_declarations(argv[i]);
    for (size_t i = 0; i < rule_count(); i++)
        compile_rule(i);
    if (!freopen(argv[1], "w", stdout))
        fail("cannot write", argv[1]);
    puts("/* Written by the rule compiler. */\n#include \"match/program.h\"\n#include \"match/word.h\"");
    write_words();
    write_patterns();
    write_rules();
    write_filters();
    if (fflush(stdout) != 0 || ferror(stdout))
        fail("cannot write", argv[1]);
    return EXIT_SUCCESS;
}
