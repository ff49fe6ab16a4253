#include "syntax/problem/code.h"

#include "syntax/problem/scan.h"

static const char modules[] = "sp sym sy sm smp sympy np numpy math cmath mp mpmath scipy special spi sc si integrate "
                              "S Base Symbolics SpecialFunctions QuadGK symengine se jnp torch intrules";
static const char idle_calls[] = "print pprint println display disp show pretty latex simplify nsimplify trigsimp "
                                 "ratsimp radcan fullratsimp full_simplify simplify_full factor together cancel "
                                 "sympify parse_expr evalf float double vpa value doit";
static const char integral_calls[] =
    "integrate integral int defint nintegrate quad quadgk quad_qags numerical_integral "
    "risch_integrate manualintegrate antiderivative";
static const char idle_keywords[] = "manual meijerg risch heurisch conds algorithm hold epsabs epsrel rtol atol limit "
                                    "evaluate method IgnoreAnalyticConstraints IgnoreSpecialCases AbsTol RelTol";

static Lexeme settled_name(const char *place, const char *name) {
    return (Lexeme){LEXEME_NAME, ROLE_SETTLED, .text = name, .place = place};
}

static Phrase inside_of_string(Reading *r, const Lexeme *string) {
    return scan_text(r, string->place + 1, string->place + strlen(string->text) - 1);
}

/* The constants that have other names in a module. */
static Lexeme member_of(Reading *r, const Lexeme *module, Lexeme member) {
    static const char *const members[][2] = {{"e", "%e"},
                                             {"Exp1", "%e"},
                                             {"ImaginaryUnit", "%i"},
                                             {"j", "%i"},
                                             {"NegativeInfinity", "minf"},
                                             {"fabs", "abs"},
                                             {"absolute", "abs"},
                                             {"jv", "bessel_j"},
                                             {"yv", "bessel_y"},
                                             {"iv", "bessel_i"},
                                             {"kv", "bessel_k"},
                                             {"gammaln", "log_gamma"},
                                             {"lgamma", "log_gamma"},
                                             {"arctan2", "atan2"},
                                             {"expi", "Ei"}};
    static const char *const numbers[][2] = {{"Zero", "0"}, {"One", "1"}, {"Half", "1/2"}, {"NegativeOne", "-1"}};
    for (size_t i = 0; i < COUNT_OF(members); i++)
        if (is_name(&member, members[i][0]))
            return settled_name(member.place, members[i][1]);
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        if (is_name(&member, numbers[i][0]))
            return group_at(member.place, phrase_of(r, lexeme_at(member.place, LEXEME_NUMBER, numbers[i][1])));
    if (is_name(&member, "sinc") && is_word(module, "np numpy special jnp torch"))
        reading_fail(r, member.place, "this sinc(x) is sin(pi*x)/(pi*x), and others are not: write it out");
    return member;
}

/* The body of lambda x: f, @(x) f or x -> f, whose variable goes to *variable. */
static Phrase body_of(Phrase function, Phrase *variable) {
    if (is_name(nth(function, 0), "lambda") && is_sign(nth(function, 2), ":")) {
        *variable = part_of(function, 1, 2);
        return part_of(function, 3, function.count);
    }
    const bool is_handle = is_sign(nth(function, 0), "@") && is_group(nth(function, 1), '(');
    if (!is_handle && !(nth(function, 0)->kind == LEXEME_NAME && is_sign(nth(function, 1), "->")))
        return function;
    *variable = is_handle ? function.at[1].inside : part_of(function, 0, 1);
    return part_of(function, 2, function.count);
}

static Phrases without_keywords(Reading *r, Phrases given) {
    Phrases kept = {0};
    PUSH(r->cx, kept, given.at[0]);
    for (size_t i = 1; i < given.count; i++) {
        const Lexeme *first = nth(given.at[i], 0);
        if (first->kind == LEXEME_STRING && is_word(nth(inside_of_string(r, first), 0), idle_keywords))
            i++;
        else if (i > 1 && first->kind == LEXEME_STRING)
            reading_fail(r, first->place, "the option %.40s is not read", first->text);
        else if (!is_word(first, idle_keywords) || !is_sign(nth(given.at[i], 1), "="))
            PUSH(r->cx, kept, given.at[i]);
    }
    return kept;
}

/* The two limits in [a b], [a, b] or (a, b); none for anything else. */
static Phrases limits_in(Reading *r, Phrase argument) {
    if (argument.count != 1 || argument.at->kind != LEXEME_GROUP)
        return (Phrases){0};
    const Phrase inside = argument.at->inside;
    Phrases limits = split_at(r, inside, ",");
    for (size_t i = 1; limits.count == 1 && is_group(argument.at, '[') && i < inside.count; i++)
        if (inside.at[i].after_space && is_operand(&inside.at[i - 1]) && !nth(inside, i + 1)->after_space) {
            limits.at[0] = part_of(inside, 0, i);
            PUSH(r->cx, limits, part_of(inside, i, inside.count));
        }
    return limits.count == 2 ? limits : (Phrases){0};
}

static bool is_symbol(Phrase phrase) {
    return phrase.count == 1 && phrase.at->kind == LEXEME_NAME &&
           !is_word(phrase.at, "pi %pi inf oo minf Infinity %e") && !is_name(phrase.at, "E");
}

static bool is_range(Phrase phrase) {
    return find_sign(phrase, 0, "=") < phrase.count || is_symbol(phrase) ||
           (phrase.count == 1 && find_sign(phrase.at->inside, 0, ",") < phrase.at->inside.count);
}

static void note_variable(Reading *r, Phrase range) {
    const Lexeme *first = nth(range, 0)->kind == LEXEME_GROUP ? nth(range.at->inside, 0) : nth(range, 0);
    if (first->kind == LEXEME_NAME && strcmp(first->text, UNNAMED_VARIABLE) != 0)
        PUSH(r->cx, r->variables, first->text);
}

/* Supplies the variable where the call has none, or has it in a function. */
static Lexeme integral_call(Reading *r, const char *place, Phrase arguments) {
    const Phrases given = without_keywords(r, split_at(r, arguments, ","));
    Phrase variable = {0};
    Phrases parts = {0};
    r->is_call = true;
    PUSH(r->cx, parts, body_of(given.at[0], &variable));
    if (parts.at[0].count == 1 && parts.at[0].at->kind == LEXEME_STRING)
        parts.at[0] = inside_of_string(r, parts.at[0].at);
    const bool lists_ranges =
        given.count == 2 && is_group(nth(given.at[1], 0), '[') && is_sign(nth(given.at[1].at->inside, 1), "=");
    if (lists_ranges) /* Maple's */
        return integral_call(r, place,
                             spliced(r, arguments, given.at[0].count + 1, arguments.count, given.at[1].at->inside));
    const Phrases limits = given.count > 1 ? limits_in(r, given.at[given.count - 1]) : (Phrases){0};
    const bool has_bare_limits = given.count == 3 && !limits.count && !(is_range(given.at[1]) && is_range(given.at[2]));
    if (!variable.count &&
        (given.count == 1 || (given.count == 2 && limits.count) ||
         (has_bare_limits && !(is_symbol(given.at[1]) && mentions(r, given.at[0], given.at[1].at->text)))))
        variable = phrase_of(r, settled_name(place, UNNAMED_VARIABLE));
    if (variable.count)
        PUSH(r->cx, parts, variable);
    for (size_t i = 1; i < given.count - (limits.count > 0); i++)
        PUSH(r->cx, parts, given.at[i]);
    for (size_t i = 0; i < limits.count; i++)
        PUSH(r->cx, parts, limits.at[i]);
    for (size_t i = 1; i < parts.count && (i == 1 || !is_symbol(parts.at[1]) || parts.count != 4); i++)
        note_variable(r, parts.at[i]);
    Lexeme call = call_at(r, place, "integrate", parts.at, parts.count);
    call.role = ROLE_FUNCTION;
    return call;
}

/* (variable, from, to), where a limit may be a function of `outer`. */
static Phrase range_between(Reading *r, const Lexeme *variable, const Phrase limits[2], const Lexeme *outer) {
    Phrase range = phrase_of(r, *variable);
    note_variable(r, range);
    for (size_t i = 0; i < 2; i++) {
        Phrase own = {0};
        append_sign(r, &range, ", ", variable->place);
        append(r, &range, body_of(limits[i], &own));
        if (own.count > 0 && (own.count > 1 || !is_name(own.at, outer->text)))
            reading_fail(r, own.at->place, "a limit's variable must be called %.40s here", outer->text);
    }
    return phrase_of(r, group_at(variable->place, range));
}

/* MATLAB's integral2(@(x, y) f, ...) and SciPy's dblquad(lambda y, x: f, ...). The limits of x come first in both. */
static Lexeme double_integral_call(Reading *r, const char *place, Phrase arguments) {
    const Phrases given = without_keywords(r, split_at(r, arguments, ","));
    const bool is_lambda = given.count == 6 && given.at[0].count == 2 && is_name(given.at[0].at, "lambda") &&
                           is_sign(nth(given.at[1], 1), ":");
    Phrase pair = {0};
    const Phrase body = is_lambda ? part_of(given.at[1], 2, given.at[1].count) : body_of(given.at[0], &pair);
    const Lexeme *x = nth(is_lambda ? given.at[1] : pair, 0), *y = is_lambda ? nth(given.at[0], 1) : nth(pair, 2);
    if (x->kind != LEXEME_NAME || y->kind != LEXEME_NAME || (!is_lambda && (given.count != 5 || pair.count != 3)))
        reading_fail(r, place, "expected a function of two variables, written out, and four limits");
    r->is_call = true;
    const Phrase *limits = given.at + given.count - 4;
    const Phrase inner = range_between(r, y, limits + 2, x), outer = range_between(r, x, limits, x);
    Lexeme call = call_at(r, place, "integrate", (Phrase[]){body, inner, outer}, 3);
    call.role = ROLE_FUNCTION;
    return call;
}

static bool holds_integral(Phrase phrase) {
    for (size_t i = 0; i < phrase.count; i++)
        if (phrase.at[i].kind == LEXEME_GROUP && phrase.at[i].role == ROLE_FUNCTION)
            return true;
    return false;
}

/* Takes the operand that the result ends with, to which a method belongs. */
static Phrase take_receiver(Phrase *result) {
    size_t first = result->count - 1;
    if (first > 0 && is_bracketed(&result->at[first]) && !result->at[first].after_space &&
        result->at[first - 1].kind == LEXEME_NAME)
        first--;
    const Phrase receiver = part_of(*result, first, result->count);
    *result = part_of(*result, 0, first);
    return receiver;
}

/* These return the count of the lexemes that they take, or 0. */
static size_t read_method(Reading *r, Phrase phrase, size_t i, Phrase *result) {
    const Lexeme *name = nth(phrase, i + 1), *list = nth(phrase, i + 2);
    if (!is_sign(&phrase.at[i], ".") || !is_operand(nth(*result, result->count - 1)) || !is_bracketed(list) ||
        name->kind != LEXEME_NAME)
        return 0;
    if (is_word(name, integral_calls)) {
        Phrase arguments = take_receiver(result);
        if (list->inside.count > 0)
            append_sign(r, &arguments, ", ", list->place);
        append(r, &arguments, list->inside);
        const Lexeme call = integral_call(r, name->place, arguments);
        PUSH(r->cx, *result, call);
    } else if (!is_word(name, idle_calls) && !is_word(name, "n expand")) {
        reading_fail(r, name->place, "the method %.40s is not read", name->text);
    }
    return 3;
}

/* "integrate (x + 1) from 0 to 1" is a sentence, not a call. */
static bool is_sentence(Phrase phrase, size_t i) {
    const Phrase inside = phrase.at[i + 1].inside;
    const Lexeme *after = nth(phrase, i + 2);
    return find_sign(inside, 0, ",") == inside.count && after->kind != LEXEME_NONE && !is_sign(after, ".") &&
           (phrase.at[i + 1].after_space || after->kind == LEXEME_NAME || is_sign(after, ","));
}

static size_t read_call(Reading *r, Phrase phrase, size_t i, Phrase *result) {
    const Lexeme *name = &phrase.at[i], *list = nth(phrase, i + 1);
    if (name->kind != LEXEME_NAME || name->role != ROLE_OPEN || !is_bracketed(list) || !list->closed_at)
        return 0;
    const bool is_double = is_word(name, "integral2 quad2d dblquad");
    if ((is_double || is_word(name, integral_calls)) && !is_sentence(phrase, i) && list->inside.count > 0) {
        const Lexeme call = (is_double ? double_integral_call : integral_call)(r, name->place, list->inside);
        PUSH(r->cx, *result, call);
        const Lexeme *index = nth(phrase, i + 2);
        const bool has_error_too = lower_case(name->text[0]) == 'q' || is_word(name, "numerical_integral dblquad");
        return has_error_too && is_group(index, '[') && is_listed(nth(index->inside, 0)->text, "0 1") ? 3 : 2;
    }
    const bool is_quoted = nth(list->inside, 0)->kind == LEXEME_STRING;
    const bool is_idle = is_word(name, idle_calls) || (is_name(name, "S") && is_quoted) ||
                         (is_word(name, "N n") && holds_integral(list->inside));
    if (!is_idle || list->after_space)
        return 0;
    const Phrases arguments = split_at(r, list->inside, ",");
    Phrase first = arguments.at[0];
    for (size_t j = 1; j < arguments.count && !holds_integral(first); j++)
        first = holds_integral(arguments.at[j]) ? arguments.at[j] : first;
    Lexeme group = group_at(list->place, first);
    if (first.count == 1 && first.at->kind == LEXEME_STRING)
        group.inside = everywhere(r, inside_of_string(r, first.at), read_code);
    group.role = holds_integral(group.inside) ? ROLE_FUNCTION : ROLE_SETTLED;
    PUSH(r->cx, *result, group);
    return 2;
}

static Phrase without_modules(Reading *r, Phrase phrase) {
    Phrase result = {0};
    for (size_t i = 0; i < phrase.count; i++) {
        const Lexeme *first = &phrase.at[i], *module = NULL;
        for (; is_word(nth(phrase, i), modules) && is_sign(nth(phrase, i + 1), ".") &&
               nth(phrase, i + 2)->kind == LEXEME_NAME;
             i += 2)
            module = &phrase.at[i];
        Lexeme lexeme = module ? member_of(r, module, phrase.at[i]) : *first;
        lexeme.after_space = lexeme.after_space || first->after_space;
        PUSH(r->cx, result, lexeme);
    }
    return result;
}

static bool ends_item(const Lexeme *lexeme) {
    return lexeme->kind == LEXEME_NONE || is_sign(lexeme, ",") || is_sign(lexeme, ":");
}

/* Python's a if c else b, whose "if" is at `i`. */
static Phrase with_choice(Reading *r, Phrase phrase, size_t i) {
    size_t first = i, other = i, end = i;
    while (!ends_item(nth(phrase, first - 1)) && !is_name(&phrase.at[first - 1], "else"))
        first--;
    for (; !ends_item(nth(phrase, end)); end++)
        other = other == i && is_name(&phrase.at[end], "else") ? end : other;
    if (first == i || other == i || mentions(r, phrase, "then"))
        return phrase;
    const Phrase parts[] = {part_of(phrase, i + 1, other), part_of(phrase, first, i), part_of(phrase, other + 1, end)};
    return spliced(r, phrase, first, end, phrase_of(r, call_at(r, phrase.at[i].place, "ifelse", parts, 3)));
}

static bool is_factor(const Lexeme *lexeme) {
    return is_operand(lexeme) && !is_word(lexeme, "if else");
}

/* Python's a % b, whose sign is at `i`. It binds as * does. */
static Phrase with_remainder(Reading *r, Phrase phrase, size_t i) {
    size_t first = i, end = i + 1;
    while (is_factor(nth(phrase, first - 1)) || is_listed(nth(phrase, first - 1)->text, "* / ^"))
        first--;
    while (is_factor(nth(phrase, end)) || is_sign(nth(phrase, end), "^"))
        end++;
    if (first == i || end != i + 2 + 2 * is_sign(nth(phrase, i + 2), "^") + is_bracketed(nth(phrase, i + 2)))
        return phrase;
    first -= is_sign(nth(phrase, first - 1), "-") && !is_factor(nth(phrase, first - 2));
    r->shows_reading = true;
    const Phrase parts[] = {part_of(phrase, first, i), part_of(phrase, i + 1, end)};
    return spliced(r, phrase, first, end, phrase_of(r, call_at(r, phrase.at[i].place, "mod", parts, 2)));
}

static Phrase with_python_operators(Reading *r, Phrase phrase) {
    for (size_t i = find_sign(phrase, 0, "%"); i < phrase.count;) {
        const Phrase shorter = with_remainder(r, phrase, i);
        i = shorter.count < phrase.count ? find_sign(shorter, 0, "%") : SIZE_MAX;
        phrase = shorter;
    }
    for (size_t i = phrase.count; i-- > 1;)
        if (is_name(nth(phrase, i), "if"))
            phrase = with_choice(r, phrase, i);
    return phrase;
}

Phrase read_code(Reading *r, Phrase phrase) {
    if (find_sign(phrase, 0, ".") < phrase.count)
        phrase = without_modules(r, phrase);
    phrase = with_python_operators(r, phrase);
    Phrase result = {0};
    for (size_t i = 0; i < phrase.count;) {
        size_t taken = read_method(r, phrase, i, &result);
        taken = taken ? taken : read_call(r, phrase, i, &result);
        if (!taken && is_sign(&phrase.at[i], "//")) {
            reading_note(r, "// is read as Julia's exact division");
            append_sign(r, &result, "/", phrase.at[i].place);
        } else if (!taken && !(is_sign(&phrase.at[i], "'") && is_word(nth(phrase, i + 1), "integrate"))) {
            PUSH(r->cx, result, phrase.at[i]);
        }
        i += taken ? taken : 1;
    }
    return result;
}

/* name = value, or name(parameter) = value. */
typedef struct {
    const char *name, *parameter;
    Phrase value;
} Definition;

/* A copy of the phrase, with the value in place of the name. */
static Phrase with_definition(Reading *r, Phrase phrase, Definition definition) {
    Phrase result = {0}, variable = {0};
    const Phrase body = body_of(definition.value, &variable);
    const char *parameter = variable.count == 1 ? variable.at->text : definition.parameter;
    ctx_check_stack(r->cx);
    ctx_spend(r->cx, phrase.count);
    for (size_t i = 0; i < phrase.count; i++) {
        Lexeme lexeme = phrase.at[i];
        if (!is_name(&lexeme, definition.name) || is_sign(nth(phrase, i - 1), ".") ||
            is_sign(nth(phrase, i + 1), "=")) {
            lexeme.inside = with_definition(r, lexeme.inside, definition);
            PUSH(r->cx, result, lexeme);
        } else if (parameter && is_bracketed(nth(phrase, i + 1))) {
            const Phrase argument = with_definition(r, phrase.at[++i].inside, definition);
            const Lexeme value =
                group_at(lexeme.place, with_definition(r, body, (Definition){parameter, NULL, argument}));
            PUSH(r->cx, result, value);
        } else {
            const Phrase copy = with_definition(r, definition.value, (Definition){.name = ""});
            append(r, &result, variable.count ? copy : phrase_of(r, group_at(lexeme.place, copy)));
        }
    }
    return result;
}

/* The length of "name =", "name :=", "name:" or "name(x) =" at the start, or 0. */
static size_t assignment_in(Phrase statement) {
    size_t sign = 1 + is_bracketed(nth(statement, 1));
    if (is_sign(nth(statement, 1), ",") && nth(statement, 2)->kind == LEXEME_NAME && is_sign(nth(statement, 3), "="))
        sign = 3; /* value, error = quad(...) */
    const Lexeme *mark = nth(statement, sign);
    const bool assigns = is_sign(mark, "=") || is_sign(mark, ":=") || is_sign(mark, ":");
    return assigns && nth(statement, 0)->kind == LEXEME_NAME && !is_word(statement.at, integral_calls) &&
                   sign + 1 < statement.count && !is_sign(nth(statement, sign + 1), "?")
               ? sign + 1
               : 0;
}

/* x = symbols('x', positive=True) says a property of each name on its left. */
static void take_properties(Reading *r, Phrase statement) {
    const size_t equals = find_sign(statement, 0, "=");
    const Phrases arguments = split_at(r, nth(statement, statement.count - 1)->inside, ",");
    for (size_t i = 1; i < arguments.count && equals < statement.count; i++)
        for (size_t j = 0; j < equals && is_name(nth(arguments.at[i], 2), "True"); j += 2) {
            if (r->facts.count > 0)
                append_sign(r, &r->facts, ", ", statement.at[j].place);
            PUSH(r->cx, r->facts, statement.at[j]);
            PUSH(r->cx, r->facts, arguments.at[i].at[0]);
        }
}

static bool is_declaration(Reading *r, Phrase statement) {
    const Lexeme *first = nth(statement, is_sign(nth(statement, 0), "@"));
    if (is_word(first, "assume") && is_bracketed(nth(statement, 1)) && statement.count == 2) {
        if (r->facts.count > 0)
            append_sign(r, &r->facts, ", ", first->place);
        append(r, &r->facts, statement.at[1].inside);
        return true;
    }
    const bool makes_symbols = is_word(nth(statement, statement.count - 2), "symbols Symbol var sym");
    if (makes_symbols)
        take_properties(r, statement);
    return statement.count == 0 || makes_symbols ||
           is_word(first, "syms import from using variables restart clear clc");
}

Phrase read_statements(Reading *r, Phrase phrase) {
    Phrases statements = split_at(r, phrase, r->is_latex ? ";" : ";$");
    while (statements.count > 1 && statements.at[statements.count - 1].count == 0)
        statements.count--;
    for (size_t i = 0; i + 1 < statements.count; i++) {
        const Phrase statement = statements.at[i];
        if (is_declaration(r, statement))
            continue;
        const size_t start = assignment_in(statement);
        const Phrase parameters = nth(statement, 1)->inside;
        if (start != 2 && (start != 3 || parameters.count != 1))
            return phrase;
        const Definition definition = {statement.at->text, start == 3 ? parameters.at->text : NULL,
                                       part_of(statement, start, statement.count)};
        for (size_t j = i + 1; j < statements.count; j++)
            statements.at[j] = with_definition(r, statements.at[j], definition);
    }
    const Phrase last = statements.at[statements.count - 1];
    const size_t start = assignment_in(last);
    if (start == 3 && last.at[1].inside.count == 1 && last.at[1].inside.at->kind == LEXEME_NAME &&
        !is_upper(last.at->text[0]))
        PUSH(r->cx, r->variables, r->stated_variable = last.at[1].inside.at->text);
    r->is_assigned = start > 0;
    size_t end = last.count;
    while (end > start + 1 && last.at[end - 1].kind == LEXEME_SIGN && is_listed(last.at[end - 1].text, "= ? . : ,"))
        end--;
    const Phrase bare = part_of(last, start, end);
    return bare.count == 1 && bare.at->kind == LEXEME_STRING ? inside_of_string(r, bare.at) : bare;
}
