#include "syntax/problem/differential.h"

#include "syntax/greek.h"
#include "syntax/names.h"

size_t count_of_kind(Phrase phrase, LexemeKind kind) {
    size_t count = 0;
    for (size_t i = 0; i < phrase.count; i++)
        count += phrase.at[i].kind == kind;
    return count;
}

/* A letter, Latin or Greek, with or without a subscript. */
static bool is_variable_name(const char *name) {
    size_t stem = 0;
    while (is_letter(name[stem]))
        stem++;
    return (stem == 1 && !(is_listed(name, "e i") && is_upper(*name))) ||
           (greek_code_point(name, stem) && strcmp(name, "pi") != 0);
}

static Lexeme differential_at(const char *place, const char *variable, bool is_sure) {
    return (Lexeme){LEXEME_DIFFERENTIAL, is_sure ? ROLE_UPRIGHT : ROLE_OPEN, true, variable, place, NULL, {0}};
}

/* Adds the name, with the differentials at its end apart: xydxdy. */
static void add_name(Reading *r, Phrase *result, Lexeme name) {
    const size_t length = strlen(name.text);
    size_t stem = length;
    if (name.text[0] == 'd' && is_variable_name(name.text + 1) && !greek_code_point(name.text, length)) {
        PUSH(r->cx, *result, differential_at(name.place, name.text + 1, name.role == ROLE_UPRIGHT));
        return;
    }
    while (stem >= 2 && name.text[stem - 2] == 'd' && is_letter(name.text[stem - 1]) && name.role != ROLE_SETTLED &&
           !greek_code_point(name.text, length) && !strchr("aeiod", name.text[stem - 1]))
        stem -= 2;
    const char *whole = name.text;
    name.text = copy_of_text(r->cx, whole, stem);
    if (stem > 0)
        PUSH(r->cx, *result, name);
    for (; stem < length; stem += 2)
        PUSH(r->cx, *result, differential_at(name.place, copy_of_text(r->cx, whole + stem + 1, 1), false));
}

/* Marks all that could be a differential. */
static Phrase with_candidates(Reading *r, Phrase phrase, bool has_sign) {
    Phrase result = {0};
    for (size_t i = 0; i < phrase.count; i++) {
        const Lexeme *lexeme = &phrase.at[i], *next = nth(phrase, i + 1);
        const size_t length = strlen(lexeme->text);
        const bool is_upright = lexeme->role == ROLE_UPRIGHT;
        if (lexeme->kind != LEXEME_NAME || lexeme->role == ROLE_FUNCTION || is_sign(next, "^") ||
            is_sign(nth(phrase, i - 1), "_")) {
            PUSH(r->cx, result, *lexeme);
        } else if (lexeme->text[length - 1] == 'd' && next->kind == LEXEME_NAME && is_variable_name(next->text) &&
                   (length == 1 || lexeme->role != ROLE_SETTLED) && !is_sign(nth(phrase, i + 2), "^") &&
                   (!next->after_space || (length == 1 && (has_sign || is_upright)))) {
            Lexeme stem = *lexeme;
            stem.text = copy_of_text(r->cx, lexeme->text, length - 1);
            if (length > 1)
                add_name(r, &result, stem);
            PUSH(r->cx, result, differential_at(lexeme->place, next->text, is_upright));
            i++;
        } else {
            add_name(r, &result, *lexeme);
        }
    }
    return result;
}

static bool ends_term(const Lexeme *lexeme) {
    return lexeme->kind == LEXEME_NONE ||
           (lexeme->kind == LEXEME_SIGN && is_listed(lexeme->text, "+ - , = ; < > <= >= == !="));
}

/* The end of the term in which the lexeme at `i` stands. A minus sign after an operator ends none. */
static size_t end_of_term(Phrase phrase, size_t i) {
    for (i++; i < phrase.count; i++)
        if (ends_term(&phrase.at[i]) &&
            !(phrase.at[i - 1].kind == LEXEME_SIGN && is_listed(phrase.at[i - 1].text, "^ * / _")))
            break;
    return i;
}

static bool is_one_term(Phrase phrase) {
    return end_of_term(phrase, 0) >= phrase.count;
}

/* What is over the line, when the lexeme at `i` is a fraction or starts one. */
static Lexeme *numerator_at(Phrase phrase, size_t i) {
    Lexeme *group = &phrase.at[i];
    if (group->kind != LEXEME_GROUP || group->role == ROLE_FUNCTION || is_sign(nth(phrase, i - 1), "^"))
        return NULL;
    if (is_sign(nth(phrase, i + 1), "/"))
        return group;
    return group->inside.count == 3 && is_sign(&group->inside.at[1], "/") ? numerator_at(group->inside, 0) : NULL;
}

/* Takes the differentials out of a numerator that ends with them. */
static Phrase taken_from(Reading *r, Lexeme *numerator, bool has_sign) {
    const Phrase marked = with_candidates(r, numerator->inside, has_sign);
    size_t stem = marked.count;
    while (nth(marked, stem - 1)->kind == LEXEME_DIFFERENTIAL)
        stem--;
    const Phrase rest = part_of(marked, 0, stem - is_sign(nth(marked, stem - 1), "*"));
    if (stem == marked.count || count_of_kind(rest, LEXEME_DIFFERENTIAL) > 0 || !is_one_term(marked))
        return (Phrase){0};
    numerator->inside = rest;
    if (!is_operand(nth(rest, rest.count - 1)))
        PUSH(r->cx, numerator->inside, lexeme_at(numerator->place, LEXEME_NUMBER, "1"));
    return part_of(marked, stem, marked.count);
}

/* Without a sign, dx is a differential where its x is also there, or where it ends a text of school notation. */
static bool is_plausible(Reading *r, Phrase phrase, size_t i) {
    const Lexeme *lexeme = &phrase.at[i], *before = nth(phrase, i - 1), *after = nth(phrase, i + 1);
    if (lexeme->role == ROLE_UPRIGHT)
        return true;
    const bool is_last = after->kind == LEXEME_NONE || after->kind == LEXEME_DIFFERENTIAL;
    if (before->kind == LEXEME_SIGN && !is_listed(before->text, "* | ! '") && (i > 1 || is_last))
        return false;
    bool is_there = mentions(r, phrase, lexeme->text);
    for (size_t j = 0; j < phrase.count && !lexeme->text[1] && !is_sign(before, "*"); j++)
        is_there = is_there || (phrase.at[j].kind == LEXEME_NAME && strchr(phrase.at[j].text, lexeme->text[0]));
    if (!is_last)
        return is_there && is_one_term(phrase) && (is_sign(after, "/") || (i == 0 && !is_sign(after, "*")));
    const bool stands_apart = i == 0 || before->kind != LEXEME_NAME || before->place != lexeme->place;
    return is_there ||
           (stands_apart && !is_sign(before, "*") && (is_listed(lexeme->text, "x y z t u") || lexeme->text[1]));
}

/* Makes a name again of what is no differential. */
static void add_unmarked(Reading *r, Phrase *result, Lexeme candidate) {
    Lexeme *before = result->count ? &result->at[result->count - 1] : NULL;
    const bool joins = before && before->kind == LEXEME_NAME && before->place == candidate.place;
    const size_t stem = joins ? strlen(before->text) : 0, length = strlen(candidate.text);
    char *name = NEW(r->cx, char, stem + length + 2);
    memcpy(name, joins ? before->text : "", stem);
    name[stem] = 'd';
    memcpy(name + stem + 1, candidate.text, length + 1);
    if (joins) {
        before->text = name;
    } else if (r->is_latex || candidate.place[1] != candidate.text[0]) {
        PUSH(r->cx, *result, (Lexeme){LEXEME_NAME, ROLE_LETTERS, true, "d", candidate.place, NULL, {0}});
        PUSH(r->cx, *result, (Lexeme){LEXEME_NAME, ROLE_SETTLED, true, candidate.text, candidate.place, NULL, {0}});
    } else {
        PUSH(r->cx, *result, (Lexeme){LEXEME_NAME, ROLE_OPEN, true, name, candidate.place, NULL, {0}});
    }
}

/* Of too many candidates, the upright ones count, or else the last. */
static Phrase with_differentials(Reading *r, Phrase phrase, size_t signs) {
    const Phrase marked = with_candidates(r, phrase, signs > 0);
    size_t left = count_of_kind(marked, LEXEME_DIFFERENTIAL);
    if (left == 0)
        return phrase;
    bool has_upright = false, has_any = false;
    for (size_t i = 0; i < marked.count; i++)
        has_upright = has_upright || (marked.at[i].kind == LEXEME_DIFFERENTIAL && marked.at[i].role == ROLE_UPRIGHT);
    Phrase result = {0};
    for (size_t i = 0; i < marked.count; i++) {
        const Lexeme *lexeme = &marked.at[i];
        const bool is_candidate = lexeme->kind == LEXEME_DIFFERENTIAL;
        const bool counts = is_candidate && (has_upright ? lexeme->role == ROLE_UPRIGHT
                                             : signs > 0 ? left <= signs && !is_sign(nth(marked, i - 1), "+")
                                                         : is_plausible(r, marked, i));
        left -= is_candidate;
        has_any = has_any || counts;
        if (is_candidate && !counts)
            add_unmarked(r, &result, *lexeme);
        else
            PUSH(r->cx, result, *lexeme);
    }
    return has_any ? result : phrase;
}

static Phrase with_numerators_opened(Reading *r, Phrase phrase, size_t signs) {
    for (size_t i = 0; i < phrase.count && count_of_kind(phrase, LEXEME_DIFFERENTIAL) < (signs ? signs : 1); i++) {
        ctx_spend(r->cx, phrase.count / 4);
        Lexeme *numerator = signs > 0 || is_one_term(phrase) ? numerator_at(phrase, i) : NULL;
        const Phrase before = numerator ? numerator->inside : (Phrase){0};
        const Phrase found = numerator ? taken_from(r, numerator, signs > 0) : (Phrase){0};
        const size_t end = end_of_term(phrase, i);
        if (found.count > 0 && signs == 0 && !mentions(r, phrase, found.at->text))
            numerator->inside = before;
        else if (found.count > 0)
            phrase = spliced(r, phrase, end, end, found);
    }
    return phrase;
}

/* Whether the differentials from `first` to `end` stand before their integrand, as in dx/(1 + x^2) and ∫dx f(x). */
static bool stands_before(Phrase phrase, size_t first, size_t end) {
    const Lexeme *before = nth(phrase, first - 1), *after = nth(phrase, end);
    if (is_sign(after, "/"))
        return true;
    const bool is_first = before->kind == LEXEME_NONE || before->kind == LEXEME_INTEGRAL;
    if (after->kind != LEXEME_INTEGRAL)
        return is_first ? !ends_term(after) : is_operand(after) && after->role != ROLE_FUNCTION;
    for (size_t i = end; i < end_of_term(phrase, end); i++)
        if (phrase.at[i].kind == LEXEME_DIFFERENTIAL && strcmp(phrase.at[i].text, phrase.at[first].text) == 0)
            return false;
    return is_first || after->inside.count > 0;
}

static Phrase with_differentials_last(Reading *r, Phrase phrase) {
    for (size_t end = phrase.count; end > 0; end--) {
        size_t first = end;
        while (nth(phrase, first - 1)->kind == LEXEME_DIFFERENTIAL)
            first--;
        if (first < end && stands_before(phrase, first, end)) {
            const size_t last = end_of_term(phrase, end - 1);
            const bool needs_one = !is_operand(nth(phrase, first - 1)) && !is_operand(nth(phrase, end));
            Phrase moved =
                needs_one ? phrase_of(r, lexeme_at(phrase.at[first].place, LEXEME_NUMBER, "1")) : (Phrase){0};
            append(r, &moved, part_of(phrase, end, last));
            append(r, &moved, part_of(phrase, first, end));
            phrase = spliced(r, phrase, first, last, moved);
            r->shows_reading = true;
        }
        end = first < end ? first + 1 : end;
    }
    return phrase;
}

Phrase mark_differentials(Reading *r, Phrase phrase, size_t signs) {
    return with_differentials_last(r, with_numerators_opened(r, with_differentials(r, phrase, signs), signs));
}

/* A limit that is no group reaches to the next space, or is one lexeme where no space follows. */
static size_t end_of_limit(Reading *r, Phrase phrase, size_t first) {
    const size_t least = first + 1 + is_plus_or_minus(nth(phrase, first));
    if (nth(phrase, first)->kind == LEXEME_GROUP)
        return least;
    size_t end = least;
    while (end < phrase.count && !phrase.at[end].after_space && !is_sign(&phrase.at[end], "^") &&
           !is_sign(&phrase.at[end], "_"))
        end++;
    const bool is_parted = end < phrase.count && (phrase.at[end].after_space || is_sign(nth(phrase, first - 1), "_"));
    if (is_parted && end > least && is_sign(nth(phrase, first - 1), "^"))
        r->shows_reading = true;
    return is_parted ? end : least;
}

/* What people type for want of scripts: ∫[0, 1], ∫(from 0 to 1) and ∫0^1. Returns where the integrand starts. */
static size_t take_level_limits(Reading *r, Phrase phrase, size_t i, Phrase limits[2]) {
    const Lexeme *first = nth(phrase, i), *upper = nth(phrase, i + 2);
    if (first->kind == LEXEME_NUMBER && !first->after_space && is_sign(nth(phrase, i + 1), "^") &&
        nth(phrase, i + 3)->after_space &&
        (upper->kind == LEXEME_NUMBER || is_word(upper, "pi Infinity inf oo") || strcmp(first->text, "0") == 0)) {
        limits[0] = part_of(phrase, i, i + 1);
        limits[1] = part_of(phrase, i + 2, i + 3);
        r->shows_reading = true;
        return i + 3;
    }
    const Phrase inside = first->inside;
    for (size_t middle = 1; first->role != ROLE_FUNCTION && middle + 1 < inside.count; middle++)
        if (is_word(&inside.at[middle], "to") ||
            (inside.at[middle].kind == LEXEME_SIGN && is_listed(inside.at[middle].text, ", .. -> →") &&
             (!is_group(first, '(') || inside.at[middle + 1].after_space || inside.at[middle].text[0] != ','))) {
            limits[0] = part_of(inside, is_word(inside.at, "from"), middle);
            limits[1] = part_of(inside, middle + 1, inside.count);
            return i + 1;
        }
    return i;
}

/* Moves the limits into the sign, as two groups. */
static size_t take_limits(Reading *r, Phrase phrase, size_t i, Lexeme *sign) {
    Phrase limits[2] = {0};
    for (i = take_level_limits(r, phrase, i + 1, limits);
         is_sign(nth(phrase, i), "_") || is_sign(nth(phrase, i), "^");) {
        Phrase *limit = &limits[is_sign(nth(phrase, i), "^")];
        const size_t end = end_of_limit(r, phrase, i + 1);
        if (limit->count > 0)
            break;
        *limit = part_of(phrase, i + 1, end);
        *limit = limit->count == 1 && limit->at->kind == LEXEME_GROUP ? limit->at->inside : *limit;
        *limit = is_sign(nth(*limit, 1), "=") ? part_of(*limit, 2, limit->count) : *limit;
        i = end;
    }
    if (!limits[1].count && limits[0].count == 1 && (is_name(limits[0].at, "Reals") || is_sign(limits[0].at, "ℝ")))
        for (size_t j = 0; j < 2; j++)
            limits[j] =
                phrase_of(r, (Lexeme){LEXEME_NAME, ROLE_SETTLED, .text = j ? "inf" : "minf", .place = sign->place});
    if (!limits[0].count != !limits[1].count)
        reading_fail(r, sign->place, "an integral sign needs both of its limits, or none");
    for (size_t j = 0; j < 2 && limits[j].count; j++)
        PUSH(r->cx, sign->inside, group_at(limits[j].at->place, limits[j]));
    return i;
}

static Lexeme integral_of(Reading *r, const Lexeme *sign, Phrase integrand, const Lexeme *differential) {
    const bool is_named = differential->kind == LEXEME_DIFFERENTIAL;
    const char *variable = is_named ? differential->text : UNNAMED_VARIABLE;
    if (is_named && strcmp(variable, UNNAMED_VARIABLE) != 0)
        PUSH(r->cx, r->variables, variable);
    r->shows_reading = r->shows_reading || !is_named;
    integrand = part_of(integrand, 0, integrand.count - is_sign(nth(integrand, integrand.count - 1), "*"));
    if (integrand.count == 0 && !is_named)
        reading_fail(r, sign->place, "the integrand is missing");
    if (integrand.count == 0 || is_plus_or_minus(&integrand.at[integrand.count - 1]))
        PUSH(r->cx, integrand, lexeme_at(sign->place, LEXEME_NUMBER, "1"));
    const Phrase parts[] = {phrase_of(r, group_at(sign->place, integrand)),
                            phrase_of(r, (Lexeme){LEXEME_NAME, ROLE_SETTLED, .text = variable, .place = sign->place}),
                            part_of(sign->inside, 0, 1), part_of(sign->inside, 1, 2)};
    Lexeme call = call_at(r, sign->place, "integrate", parts, 2 + sign->inside.count);
    call.role = ROLE_FUNCTION;
    return call;
}

Phrase read_integral_signs(Reading *r, Phrase phrase) {
    const size_t signs = count_of_kind(phrase, LEXEME_INTEGRAL);
    if (signs == 0)
        return phrase;
    Phrase bare = {0};
    for (size_t i = 0; i < phrase.count;) {
        Lexeme lexeme = phrase.at[i];
        i = lexeme.kind == LEXEME_INTEGRAL && !lexeme.inside.count ? take_limits(r, phrase, i, &lexeme) : i + 1;
        PUSH(r->cx, bare, lexeme);
    }
    phrase = count_of_kind(bare, LEXEME_DIFFERENTIAL) > 0 ? bare : mark_differentials(r, bare, signs);
    if (phrase.count == 2 && is_bracketed(&phrase.at[1])) /* ∫(x dx) */
        phrase = mark_differentials(r, spliced(r, phrase, 1, 2, phrase.at[1].inside), signs);
    for (size_t i = phrase.count; i-- > 0;) {
        if (phrase.at[i].kind != LEXEME_INTEGRAL)
            continue;
        size_t end = i + 1;
        while (end < phrase.count && phrase.at[end].kind != LEXEME_DIFFERENTIAL && !is_sign(&phrase.at[end], "="))
            end++;
        const Lexeme *differential = nth(phrase, end);
        if (signs > 1 && differential->kind != LEXEME_DIFFERENTIAL)
            reading_fail(r, phrase.at[i].place, "each of several integral signs needs its differential, such as dx");
        const Lexeme call = integral_of(r, &phrase.at[i], part_of(phrase, i + 1, end), differential);
        phrase = spliced(r, phrase, i, end + (differential->kind == LEXEME_DIFFERENTIAL), phrase_of(r, call));
    }
    return phrase;
}
