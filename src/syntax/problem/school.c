#include "syntax/problem/school.h"

#include "syntax/greek.h"
#include "syntax/names.h"
#include "syntax/primes.h"
#include "syntax/problem/letters.h"

static bool has_relation(Phrase phrase) {
    for (size_t i = 0; i < phrase.count; i++)
        if ((phrase.at[i].kind == LEXEME_SIGN && is_listed(phrase.at[i].text, "< > <= >= == != &")) ||
            is_word(&phrase.at[i], "Eq Ne Lt Le Gt Ge And Or Not"))
            return true;
    return false;
}

/* A bar closes an open one after an operand, and opens one anywhere else, unless it joins two conditions. */
static Phrase read_bars(Reading *r, Phrase phrase) {
    if (find_sign(phrase, 0, "|") == phrase.count)
        return phrase;
    const bool has_conditions = has_relation(phrase);
    Phrase result = {0};
    struct {
        size_t *at;
        size_t count, capacity;
    } open = {0};
    for (size_t i = 0; i < phrase.count; i++) {
        const Lexeme *before = nth(result, result.count - 1);
        const bool follows_operand =
            (is_operand(before) && !(before->kind == LEXEME_NAME && before->role == ROLE_FUNCTION)) ||
            is_sign(before, "!");
        const bool is_bar = is_sign(&phrase.at[i], "|");
        if (is_bar && follows_operand && open.count > 0) {
            const size_t first = open.at[--open.count];
            Phrase inside = {0};
            append(r, &inside, part_of(result, first + 1, result.count));
            result.at[first] = call_at(r, result.at[first].place, "abs", &inside, 1);
            result.count = first + 1;
            continue;
        }
        const bool is_or =
            follows_operand && (has_conditions || (is_bracketed(before) && has_relation(before->inside)));
        if (is_bar && !is_or && !(has_conditions && is_sign(nth(phrase, i - 1), "|") && open.count == 0))
            PUSH(r->cx, open, result.count);
        PUSH(r->cx, result, phrase.at[i]);
    }
    return open.count == 0 ? result : phrase;
}

/* The end of the operand at `i`, with its exponent and factorial. */
static size_t end_of_power(Phrase phrase, size_t i) {
    for (i += 1 + is_sign(nth(phrase, i), "√"); is_sign(nth(phrase, i), "^") || is_sign(nth(phrase, i), "!");)
        i += is_sign(&phrase.at[i], "!") ? 1 : 2 + is_plus_or_minus(nth(phrase, i + 1));
    return i < phrase.count ? i : phrase.count;
}

static bool holds_variable(const Reading *r, Phrase phrase) {
    for (size_t i = 0; i < r->variables.count; i++)
        if (mentions(r, phrase, r->variables.at[i]))
            return true;
    return false;
}

/* The argument of "sin 2 pi x" runs over numbers and letters, as far as the variable and the letters that touch it. */
static size_t end_of_argument(Reading *r, Phrase phrase, size_t first) {
    size_t end = end_of_power(phrase, first + is_sign(nth(phrase, first), "-"));
    bool is_complete = holds_variable(r, part_of(phrase, first, end)) || phrase.at[first].role == ROLE_FUNCTION;
    for (const Lexeme *next = nth(phrase, end); is_operand(next) || is_sign(next, "√"); next = nth(phrase, end)) {
        const bool is_letter_next =
            next->kind == LEXEME_NAME && !is_name(next, "%e") && !is_bracketed(nth(phrase, end + 1));
        const bool is_factor = is_letter_next || (next->kind == LEXEME_NAME && !is_complete && !is_name(next, "%e")) ||
                               (!is_complete && next->kind != LEXEME_NAME && next->role != ROLE_FUNCTION);
        const bool is_numeric = phrase.at[end - 1].kind == LEXEME_NUMBER && is_name(&phrase.at[first - 1], "ln");
        r->shows_reading = r->shows_reading || (next->role != ROLE_FUNCTION && (is_complete || !is_letter_next));
        if (!is_factor || (is_complete && next->after_space) || (is_numeric && next->after_space))
            break;
        const size_t start = end;
        end = end_of_power(phrase, end);
        is_complete = is_complete || holds_variable(r, part_of(phrase, start, end));
    }
    if (is_sign(nth(phrase, end), "/") && nth(phrase, end + 1)->kind == LEXEME_NUMBER && !phrase.at[end].after_space)
        reading_fail(r, phrase.at[end].place, "it is not clear where the argument ends: write f(x/2) or f(x)/2");
    if (is_sign(nth(phrase, end), "*") && !is_complete && !phrase.at[end].after_space && !r->is_latex)
        reading_fail(r, phrase.at[end].place, "it is not clear where the argument ends: write f(2*x) or f(2)*x");
    r->shows_reading = r->shows_reading || is_sign(nth(phrase, end), "/") || is_sign(nth(phrase, end), "*") ||
                       is_sign(nth(phrase, end - 2), "^");
    return end;
}

static bool is_minus_one(Phrase phrase) {
    if (phrase.count == 1 && phrase.at->kind == LEXEME_GROUP)
        return is_minus_one(phrase.at->inside);
    return phrase.count == 2 && is_sign(phrase.at, "-") && strcmp(phrase.at[1].text, "1") == 0;
}

/* The name of the inverse of a circular or hyperbolic function. */
static const char *inverse_of(Reading *r, const Lexeme *name) {
    for (FunctionId fn = 0; fn < FN_COUNT; fn++) {
        const Function *f = record_of(fn);
        if ((f->heads & (HEADS_TRIG | HEADS_HYPERBOLIC)) &&
            (spells(name_of(name), f->plain) || spells(name_of(name), f->also))) {
            reading_note(r, "%s^-1 is read as the inverse function %s", f->plain, record_of(f->inverse)->plain);
            return record_of(f->inverse)->plain;
        }
    }
    reading_fail(r, name->place, "%.20s^-1 may be a reciprocal or an inverse: write the one that is meant", name->text);
}

/* Puts the call in place of the function at `i`, its scripts and its argument. The functions after it are done. */
static Phrase with_call(Reading *r, Phrase phrase, size_t i) {
    const Lexeme name = phrase.at[i];
    Phrase scripts[2] = {0}, arguments[2];
    size_t first = i + 1;
    while ((is_sign(nth(phrase, first), "_") && !scripts[0].count) ||
           (is_sign(nth(phrase, first), "^") && !scripts[1].count)) {
        const size_t end = first + 2 + is_sign(nth(phrase, first + 1), "-");
        scripts[is_sign(&phrase.at[first], "^")] = part_of(phrase, first + 1, end);
        first = end;
    }
    const Lexeme *start = nth(phrase, first + is_sign(nth(phrase, first), "-"));
    if (!is_operand(start) && !is_sign(start, "√"))
        return phrase;
    const bool has_list = is_bracketed(&phrase.at[first]);
    if (has_list && !phrase.at[first].closed_at)
        return phrase;
    if (scripts[0].count && !is_word(&name, "log"))
        reading_fail(r, name.place, "%.20s takes no subscript", name.text);
    const size_t end = has_list ? first + 1 : end_of_argument(r, phrase, first);
    arguments[0] = has_list ? phrase.at[first].inside : part_of(phrase, first, end);
    arguments[1] = scripts[0];
    const bool inverts = is_minus_one(scripts[1]);
    Lexeme call =
        call_at(r, name.place, inverts ? inverse_of(r, &name) : name.text, arguments, 1 + (scripts[0].count > 0));
    if (scripts[1].count && !inverts) {
        append_sign(r, &call.inside, "^", name.place);
        PUSH(r->cx, call.inside, group_at(name.place, scripts[1]));
    }
    call.role = ROLE_FUNCTION;
    call.after_space = name.after_space || is_operand(nth(phrase, i - 1));
    return spliced(r, phrase, i, end, phrase_of(r, call));
}

/* log_2 is one name in text. */
static Phrase with_base_apart(Reading *r, Phrase phrase, size_t i) {
    const Lexeme name = phrase.at[i];
    Phrase parts = phrase_of(r, (Lexeme){LEXEME_NAME, ROLE_FUNCTION, name.after_space, "log", name.place, NULL, {0}});
    append_sign(r, &parts, "_", name.place);
    PUSH(r->cx, parts,
         lexeme_at(name.place, is_digit(name.text[4]) ? LEXEME_NUMBER : LEXEME_NAME,
                   strcmp(name.text + 4, "e") == 0 ? "%e" : name.text + 4));
    return spliced(r, phrase, i, i + 1, parts);
}

static bool is_base_of_log(const Lexeme *name) {
    return name->kind == LEXEME_NAME && strncmp(name->text, "log_", 4) == 0 && name->text[4] &&
           (!name->text[5] || !name->text[4 + strspn(name->text + 4, "0123456789")]);
}

static bool is_primed(Reading *r, const Lexeme *letter) {
    for (const char *c = r->origin.text; r->is_latex && c + 8 < r->end; c++)
        if (c[0] == letter->text[0] && c[1] == '^' && memcmp(c + 2 + (c[2] == '{'), "\\prime", 6) == 0)
            return true;
    return carries_a_prime(&(Lexer){.cx = r->cx, .text = r->origin.text, .end = r->end}, name_of(letter));
}

/* y(x) is a product, as x(1 + x) is; but with one term in the brackets, a function may have been meant. */
static void note_product(Reading *r, const Lexeme *name, const Lexeme *group) {
    const Phrase inside = group->inside;
    if (is_symbol_lexeme(r, name) && !name->text[1] && is_bracketed(group) && !group->after_space &&
        !is_customary_function_name(name_of(name)) && inside.count == 1 && inside.at->kind == LEXEME_NAME &&
        !is_primed(r, name))
        reading_note(r, "%s(%.20s) is read as the product %s*%.20s; an undefined function is written %s[%.20s]",
                     name->text, inside.at->text, name->text, inside.at->text, name->text, inside.at->text);
}

/* In "tg x" and "area under x^2", words were hardly meant as factors. */
static void note_word(Reading *r, const Lexeme *before, const Lexeme *name, const Lexeme *after) {
    const bool leads = is_operand(after) && after->after_space;
    const bool trails = after->kind == LEXEME_NONE && before->kind == LEXEME_GROUP && name->after_space;
    if (!is_symbol_lexeme(r, name) || name->role != ROLE_OPEN || !(leads || trails))
        return;
    static const char keywords[] = "if then else elseif and or not true false hbar";
    const Name word = name_of(name);
    if (word.length > 1 && strspn(word.at + 1, "abcdefghijklmnopqrstuvwxyz") == word.length - 1 &&
        !greek_code_point(word.at, word.length) && !is_function_name(word) && !is_word(name, keywords) &&
        !is_word(after, keywords))
        reading_note(r, "'%.40s' is read as a symbol, and as a factor of what %s", word.at,
                     leads ? "follows" : "precedes");
}

static Phrase read_functions(Reading *r, Phrase phrase) {
    for (size_t i = phrase.count; i-- > 0;) {
        Lexeme *lexeme = &phrase.at[i];
        const Lexeme *before = nth(phrase, i - 1), *after = nth(phrase, i + 1);
        const bool is_item = (i == 0 || is_sign(before, ",")) && (i + 1 == phrase.count || is_sign(after, ","));
        if (is_group(lexeme, '[') && lexeme->role == ROLE_OPEN && !is_item &&
            (before->kind != LEXEME_NAME || lexeme->after_space) && !is_group(before, '[') &&
            find_sign(lexeme->inside, 0, ",") == lexeme->inside.count)
            lexeme->text = "(";
        note_product(r, lexeme, after);
        note_word(r, before, lexeme, after);
        if (is_base_of_log(lexeme) && is_operand(after))
            phrase = with_base_apart(r, phrase, i);
        else if (lexeme->kind == LEXEME_NAME && lexeme->role != ROLE_FUNCTION && is_group(after, '(') &&
                 (lexeme->role == ROLE_LETTERS ||
                  (r->is_latex &&
                   !(i == 0 && phrase.count == 2 && lexeme->role == ROLE_SETTLED && lexeme->place == after->place))))
            phrase.at[i + 1].after_space = true;
        if (phrase.at[i].kind == LEXEME_NAME && phrase.at[i].role == ROLE_FUNCTION &&
            !is_group(nth(phrase, i + 1), '['))
            phrase = with_call(r, phrase, i);
    }
    return phrase;
}

Phrase read_school_notation(Reading *r, Phrase phrase) {
    return everywhere(r, settle_constants(r, everywhere(r, split_names(r, phrase), read_bars)), read_functions);
}
