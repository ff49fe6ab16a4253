#include "syntax/problem/notation.h"

#include "syntax/names.h"
#include "syntax/problem/latex.h"
#include "syntax/text.h"

/* A name with scripts and arguments in parentheses. */
typedef struct {
    const Lexeme *head, *list;
    Phrase lower, upper;
    size_t primes, end;
    bool has_bar;
} Shape;

static bool shape_at(Phrase phrase, size_t first, Shape *shape) {
    *shape = (Shape){.head = nth(phrase, first)};
    size_t i = first + 1;
    for (; is_sign(nth(phrase, i), "'"); i++)
        shape->primes++;
    for (; i < first + shape->primes + 5 && (is_sign(nth(phrase, i), "_") || is_sign(nth(phrase, i), "^")); i += 2)
        *(is_sign(nth(phrase, i), "_") ? &shape->lower : &shape->upper) = nth(phrase, i + 1)->inside;
    shape->list = nth(phrase, i);
    shape->end = i + 1;
    const size_t bar = find_sign(shape->list->inside, 0, "|");
    shape->has_bar =
        bar < shape->list->inside.count && find_sign(shape->list->inside, bar + 1, "|") == shape->list->inside.count;
    return shape->head->kind == LEXEME_NAME && is_bracketed(shape->list);
}

/* Binds each #n of the form to the part in its place. False when their counts differ. */
static bool bind(Reading *r, Phrase form, Phrase given, const char *separators, Phrase *arguments) {
    if (form.count == 0 || given.count == 0)
        return form.count == given.count;
    if (form.count == 1 && is_bracketed(form.at))
        return given.count == 1 && is_bracketed(given.at) && bind(r, form.at->inside, given.at->inside, ",", arguments);
    if (given.count == 1 && find_sign(given.at->inside, 0, ",") < given.at->inside.count && is_bracketed(given.at))
        return false;
    const Phrases slots = split_at(r, form, separators), parts = split_at(r, given, separators);
    for (size_t i = 0; i < slots.count && slots.count == parts.count; i++) {
        const char *slot = nth(slots.at[i], 0)->text;
        if (slot[0] == '#')
            arguments[slot[1] - '1'] = parts.at[i];
        else if (parts.at[i].count != 1 || strcmp(slot, parts.at[i].at->text) != 0)
            return false;
    }
    return slots.count == parts.count;
}

static bool is_same_head(const Lexeme *written, const Lexeme *given) {
    return is_name(given, written->text) && (written->role == ROLE_BOLD) == (given->role == ROLE_BOLD) &&
           (written->role != ROLE_FUNCTION || written->text[1] || given->role != ROLE_LETTERS);
}

enum { MOST_ARGUMENTS = 9 };

/* Whether the record writes a call so. A raised part that its form lacks is left in `given`, as an exponent. */
static bool fits(Reading *r, const Function *f, Shape *given, Phrase *arguments) {
    const char *text = f->forms.latex ? f->forms.latex : f->latex;
    if (!text || f->arity == ANY_ARITY || f->function_class > CLASS_APPELL || !strstr(text, given->head->text))
        return false;
    const Phrase form = scan_latex(r, text, text + strlen(text));
    const char *separators = given->has_bar ? ",;|" : ",;";
    Shape wanted;
    if (!f->forms.latex) {
        const Phrases parts = split_at(r, given->list->inside, separators);
        for (size_t i = 0; i < parts.count && i < MOST_ARGUMENTS; i++)
            arguments[i] = parts.at[i];
        return form.count == 1 && is_same_head(form.at, given->head) && parts.count == (size_t)f->arity &&
               !given->lower.count && !given->primes && !given->has_bar;
    }
    if (!shape_at(form, 0, &wanted) || !is_same_head(wanted.head, given->head) || wanted.primes != given->primes ||
        wanted.has_bar != given->has_bar || !bind(r, wanted.lower, given->lower, ",", arguments) ||
        !bind(r, wanted.list->inside, given->list->inside, separators, arguments) ||
        (wanted.upper.count && !bind(r, wanted.upper, given->upper, ",", arguments)))
        return false;
    given->upper = wanted.upper.count ? (Phrase){0} : given->upper;
    return true;
}

/* C(1 + x) is a product, and C\left(x\right) is Fresnel's integral: who sizes the brackets of a product leaves a space.
 */
static bool may_be_call(const Shape *shape) {
    const Phrase inside = shape->list->inside;
    if (shape->head->role == ROLE_FUNCTION || shape->has_bar || find_sign(inside, 0, ",") < inside.count)
        return true;
    const bool is_marked = shape->list->role == ROLE_LETTERS || shape->lower.count || shape->head->text[1];
    return is_marked && !shape->list->after_space;
}

static const char *function_of(Reading *r, Shape *shape, Phrase *arguments, size_t *count) {
    const bool is_step = is_name(shape->head, "theta") && shape->list->role == ROLE_LETTERS;
    if ((is_step || is_name(shape->head, "delta")) && !shape->lower.count && !shape->upper.count) {
        arguments[0] = shape->list->inside;
        *count = 1;
        return is_step ? "heaviside" : "dirac_delta";
    }
    const char *found = NULL;
    for (int takes_exponent = 0; takes_exponent < 2 && !found; takes_exponent++)
        for (FunctionId fn = 0; fn < FN_COUNT && !found; fn++) {
            Shape tried = *shape;
            if (!fits(r, record_of(fn), &tried, arguments) || (tried.upper.count && !takes_exponent))
                continue;
            *shape = tried;
            *count = (size_t)record_of(fn)->arity;
            found = record_of(fn)->plain;
        }
    return found;
}

static void add_call(Reading *r, Phrase *result, Lexeme call, Phrase exponent) {
    PUSH(r->cx, *result, call);
    if (exponent.count > 0) {
        append_sign(r, result, "^", call.place);
        PUSH(r->cx, *result, group_at(call.place, exponent));
    }
}

/* {}_pF_q(a, ...; b, ...; z). The count of its lexemes, or 0. */
static size_t read_hypergeometric(Reading *r, Phrase phrase, size_t i, Phrase *result) {
    Shape shape;
    if (!is_group(nth(phrase, i), '(') || phrase.at[i].inside.count || !is_sign(nth(phrase, i + 1), "_") ||
        !shape_at(phrase, i + 3, &shape) || !is_name(shape.head, "F"))
        return 0;
    const Phrases parts = split_at(r, shape.list->inside, shape.has_bar ? ";|" : ";");
    if (parts.count != 3)
        reading_fail(r, shape.head->place, "pFq takes two lists and an argument, with semicolons between them");
    for (size_t j = 0; j < 2; j++)
        parts.at[j] = phrase_of(
            r, (Lexeme){LEXEME_GROUP, ROLE_SETTLED, false, "[", shape.list->place, shape.list->place, parts.at[j]});
    add_call(r, result, call_at(r, shape.head->place, "hyper", parts.at, 3), shape.upper);
    return shape.end - i;
}

/* The letters and digits of a subscript, or NULL when it is a formula. */
static const char *joined_name(Reading *r, const char *stem, Phrase subscript) {
    Text name = {.cx = r->cx};
    text_put(&name, stem);
    if (subscript.count != 1 || subscript.at->kind != LEXEME_NUMBER)
        text_put_char(&name, '_');
    for (size_t i = 0; i < subscript.count; i++) {
        if (subscript.at[i].kind != LEXEME_NAME && subscript.at[i].kind != LEXEME_NUMBER)
            return NULL;
        text_put(&name, subscript.at[i].text);
    }
    return subscript.count > 0 && !strchr(text_string(&name), '.') ? name.at : NULL;
}

/* f^{(n)}(x) is Derivative[n][f][x]. */
static Lexeme derivative_at(Reading *r, const char *place, const char *name, const Shape *shape) {
    const Phrase parts[] = {shape->upper.at->inside,
                            phrase_of(r, (Lexeme){LEXEME_NAME, ROLE_SETTLED, .text = name, .place = place}),
                            shape->list->inside};
    Phrase call = phrase_of(r, (Lexeme){LEXEME_NAME, ROLE_SETTLED, .text = "Derivative", .place = place});
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        PUSH(r->cx, call, (Lexeme){LEXEME_GROUP, ROLE_SETTLED, false, "[", place, place, parts[i]});
    return group_at(place, call);
}

/* The count of the lexemes that it takes, or 0. */
static size_t read_notation(Reading *r, Phrase phrase, size_t i, Phrase *result) {
    const Lexeme *head = &phrase.at[i];
    Shape shape;
    Phrase arguments[MOST_ARGUMENTS] = {0};
    size_t count = 0;
    if (head->role == ROLE_BOLD && strcmp(head->text, "1") == 0 && is_sign(nth(phrase, i + 1), "_")) {
        PUSH(r->cx, *result, call_at(r, head->place, "boole", &nth(phrase, i + 2)->inside, 1));
        return 3;
    }
    if (is_name(head, "log") && is_name(nth(phrase, i + 1), "Gamma") && is_bracketed(nth(phrase, i + 2))) {
        PUSH(r->cx, *result, call_at(r, head->place, "log_gamma", &phrase.at[i + 2].inside, 1));
        return 3;
    }
    if (!shape_at(phrase, i, &shape) || !may_be_call(&shape) || is_reserved_function_name(name_of(head)))
        return read_hypergeometric(r, phrase, i, result);
    const bool is_marked = shape.list->text[1] == '{' && head->role != ROLE_FUNCTION;
    const char *function =
        is_marked && !is_function_name(name_of(head)) ? NULL : function_of(r, &shape, arguments, &count);
    if (!function && is_name(head, "Li"))
        reading_fail(r, head->place, "Li needs its order, as in Li_2(x); the logarithmic integral is li");
    const char *name = shape.lower.count ? joined_name(r, head->text, shape.lower) : head->text;
    if (!function && (!name || shape.primes || !(is_marked || is_customary_function_name((Name){name, strlen(name)}))))
        return 0;
    if (!function && shape.upper.count == 1 && is_bracketed(shape.upper.at)) {
        PUSH(r->cx, *result, derivative_at(r, head->place, name, &shape));
        return shape.end - i;
    }
    if (function && head->role != ROLE_FUNCTION && !is_function_name(name_of(head)))
        reading_note(r, "%.20s(...) is read as the function %s", head->text, function);
    Lexeme call = function ? call_at(r, head->place, function, arguments, count)
                           : call_at(r, head->place, name, &shape.list->inside, 1);
    if (!function)
        call.inside.at[1].text = "[";
    add_call(r, result, call, shape.upper);
    return shape.end - i;
}

Phrase read_notations(Reading *r, Phrase phrase) {
    Phrase result = {0};
    for (size_t i = 0; i < phrase.count;) {
        const size_t taken = read_notation(r, phrase, i, &result);
        if (taken == 0) {
            Lexeme lexeme = phrase.at[i];
            lexeme.text = is_group(&lexeme, '(') ? "(" : lexeme.text;
            PUSH(r->cx, result, lexeme);
        }
        i += taken ? taken : 1;
    }
    return result;
}

/* Of a run of letters, the last one has the subscript. */
Phrase join_subscripts(Reading *r, Phrase phrase) {
    if (find_sign(phrase, 0, "_") == phrase.count)
        return phrase;
    Phrase result = {0};
    for (size_t i = 0; i < phrase.count; i++) {
        Lexeme lexeme = phrase.at[i];
        const size_t mark = i + (is_sign(nth(phrase, i + 1), "^") && is_sign(nth(phrase, i + 3), "_") ? 3 : 1);
        if (lexeme.kind != LEXEME_NAME || is_word(&lexeme, "log int integral") || !is_sign(nth(phrase, mark), "_")) {
            PUSH(r->cx, result, lexeme);
            continue;
        }
        const size_t before = lexeme.role == ROLE_LETTERS ? strlen(lexeme.text) - 1 : 0;
        if (before > 0) {
            PUSH(r->cx, result, lexeme);
            result.at[result.count - 1].text = copy_of_text(r->cx, lexeme.text, before);
            lexeme.after_space = false;
        }
        lexeme.text = joined_name(r, lexeme.text + before, nth(phrase, mark + 1)->inside);
        if (!lexeme.text)
            reading_fail(r, phrase.at[mark].place, "a subscript may hold letters and digits alone");
        lexeme.text = strcmp(lexeme.text, "gamma_E") == 0 ? "euler_gamma" : lexeme.text;
        lexeme.role = ROLE_SETTLED;
        PUSH(r->cx, result, lexeme);
        append(r, &result, part_of(phrase, i + 1, mark));
        i = mark + 1;
    }
    return result;
}
