#include "syntax/problem/prose.h"

#include "syntax/names.h"
#include "syntax/problem/differential.h"

/* A variable, its limits, or both. */
typedef struct {
    const char *place;
    const char *variable; /* or NULL */
    Phrase from, to;
} Clause;

typedef struct {
    Clause *at;
    size_t count, capacity;
} Clauses;

static const char starting_words[] = "from between over on for with wrt w as where assuming when given if";

/* A word of a sentence has no operator beside it, so `from*x` holds a symbol. */
static bool is_prose(Phrase phrase, size_t i, const char *words) {
    const Lexeme *before = nth(phrase, i - 1), *after = nth(phrase, i + 1);
    return is_word(nth(phrase, i), words) && (before->kind != LEXEME_SIGN || is_listed(before->text, ", | ! '")) &&
           after->kind != LEXEME_NONE &&
           (after->kind != LEXEME_SIGN || (is_plus_or_minus(after) && after->after_space) ||
            is_listed(after->text, "| √ ."));
}

static size_t find_word(Phrase phrase, size_t i, const char *words) {
    while (i < phrase.count && !is_prose(phrase, i, words))
        i++;
    return i;
}

/* How many lexemes say "with respect to", or 0. */
static size_t respect_at(Phrase phrase, size_t i) {
    if (is_word(nth(phrase, i), "with") && is_word(nth(phrase, i + 1), "respect") && is_word(nth(phrase, i + 2), "to"))
        return 3;
    if (is_word(nth(phrase, i), "w") && is_sign(nth(phrase, i + 1), ".") && is_word(nth(phrase, i + 4), "t"))
        return 5 + is_sign(nth(phrase, i + 5), ".");
    return is_word(nth(phrase, i), "wrt") && nth(phrase, i + 1)->kind == LEXEME_NAME;
}

static bool is_interval(const Lexeme *lexeme) {
    const size_t comma = find_sign(lexeme->inside, 0, ",");
    return lexeme->kind == LEXEME_GROUP && comma < lexeme->inside.count &&
           find_sign(lexeme->inside, comma + 1, ",") == lexeme->inside.count;
}

static bool has_relation(Phrase phrase, size_t i) {
    for (; i < phrase.count; i++)
        if ((phrase.at[i].kind == LEXEME_SIGN && is_listed(phrase.at[i].text, "< > <= >= != ∈")) ||
            is_word(&phrase.at[i], "real integer positive negative nonzero nonnegative"))
            return true;
    return false;
}

static bool starts_clause(Phrase phrase, size_t i) {
    if (is_sign(nth(phrase, i), ",") || respect_at(phrase, i))
        return true;
    if (!is_prose(phrase, i, starting_words) || is_word(&phrase.at[i], "w"))
        return false;
    if (is_word(&phrase.at[i], "from between"))
        return find_word(phrase, i + 2, is_word(&phrase.at[i], "from") ? "to" : "and") < phrase.count;
    if (is_word(&phrase.at[i], "over on"))
        return is_interval(nth(phrase, i + 1)) || is_word(nth(phrase, i + 1), "the");
    return i > 0 && find_word(phrase, i, "then") == phrase.count &&
           (has_relation(phrase, i) || is_sign(nth(phrase, i + 2), "=") || is_word(nth(phrase, i + 2), "from in goes"));
}

static size_t next_clause(Reading *r, Phrase phrase, size_t i) {
    for (; i < phrase.count && !starts_clause(phrase, i); i++)
        ctx_spend(r->cx, is_word(&phrase.at[i], starting_words) ? phrase.count : 0);
    return i;
}

/* Without the "x =" of "from x = 0". */
static Phrase limit_of(Phrase phrase, Clause *clause) {
    if (nth(phrase, 0)->kind == LEXEME_NAME && is_sign(nth(phrase, 1), "=")) {
        clause->variable = phrase.at->text;
        return part_of(phrase, 2, phrase.count);
    }
    if (!is_word(nth(phrase, 0), "minus negative") || phrase.count < 2)
        return phrase;
    phrase.at[0] = lexeme_at(phrase.at->place, LEXEME_SIGN, "-");
    return phrase;
}

/* Reads "a to b", "a and b" or "a..b" from `i` on, and returns where it ends. */
static size_t read_limits(Reading *r, Phrase phrase, size_t i, const char *middle_word, Clause *clause) {
    size_t middle = find_word(phrase, i + 1, middle_word);
    middle = middle < find_sign(phrase, i, "..") ? middle : find_sign(phrase, i, "..");
    if (middle >= phrase.count)
        reading_fail(r, clause->place, "a range needs two limits, as in: from 0 to 1");
    size_t end = next_clause(r, phrase, middle + 2);
    const size_t word = find_word(phrase, middle + 2, "and of");
    end = word < end ? word : end;
    const Lexeme *last = nth(phrase, end - 1);
    const bool has_differential = end > middle + 2 && last->kind == LEXEME_NAME && last->after_space &&
                                  last->text[0] == 'd' && strlen(last->text) == 2 && is_operand(nth(phrase, end - 2));
    if (has_differential)
        clause->variable = last->text + 1; /* from 0 to 1 dx */
    clause->from = limit_of(part_of(phrase, i, middle), clause);
    clause->to = limit_of(part_of(phrase, middle + 1, end - has_differential), clause);
    return end;
}

static void read_interval(Reading *r, const Lexeme *interval, Clause *clause) {
    const Phrases ends = split_at(r, interval->inside, ",");
    clause->from = ends.at[0];
    clause->to = ends.at[1];
}

/* The clause from `i` on. Returns where it ends, or 0 when there is none. */
static size_t read_clause(Reading *r, Phrase phrase, size_t i, Clause *clause) {
    *clause = (Clause){.place = phrase.at[i].place};
    const size_t respect = respect_at(phrase, i);
    i += respect;
    if (nth(phrase, i)->kind == LEXEME_NAME && !is_word(nth(phrase, i), "from between over on")) {
        clause->variable = phrase.at[i++].text;
        if (!respect && clause->variable[0] == 'd' && strlen(clause->variable) == 2)
            clause->variable++;
    }
    i += is_word(nth(phrase, i), "goes going");
    if (is_sign(nth(phrase, i), "=") || is_word(nth(phrase, i), "from between"))
        return read_limits(r, phrase, i + 1, is_word(nth(phrase, i), "between") ? "and" : "to", clause);
    if (is_word(nth(phrase, i), "over on in") || is_sign(nth(phrase, i), "∈")) {
        for (i++; is_word(nth(phrase, i), "the interval"); i++)
            ;
        if (!is_interval(nth(phrase, i)))
            return 0;
        read_interval(r, &phrase.at[i], clause);
        return i + 1;
    }
    const bool is_whole = i == phrase.count || starts_clause(phrase, i);
    return clause->variable && is_whole ? i : 0;
}

/* The items after the commas are a variable and two limits, as in a call, or a range in brackets. */
static bool read_items(Reading *r, Phrase rest, Clauses *clauses) {
    Phrases items = split_at(r, rest, ",");
    if (items.count == 1 && items.at[0].count == 1 && rest.at->kind == LEXEME_GROUP)
        items = split_at(r, rest.at->inside, ",");
    if (items.count != 3 || items.at[0].count != 1 || items.at[0].at->kind != LEXEME_NAME || has_relation(rest, 0) ||
        find_word(rest, 0, "to") < rest.count)
        return false;
    PUSH(r->cx, *clauses, (Clause){rest.at->place, items.at[0].at->text, items.at[1], items.at[2]});
    return true;
}

/* "with respect to x from 0 to 1" is one clause. */
static void add_clause(Reading *r, Clauses *clauses, Clause clause) {
    const Clause last = clauses->count ? clauses->at[clauses->count - 1] : (Clause){0};
    const bool agrees =
        last.place && (!last.variable || !clause.variable || strcmp(last.variable, clause.variable) == 0);
    if (!agrees || (last.from.count && clause.from.count)) {
        PUSH(r->cx, *clauses, clause);
        return;
    }
    Clause *joined = &clauses->at[clauses->count - 1];
    *joined = clause.from.count ? clause : last;
    joined->variable = clause.variable ? clause.variable : last.variable;
}

/* False, with nothing changed, when the rest is not made of clauses. */
static bool read_clauses(Reading *r, Phrase phrase, size_t i, Clauses *clauses) {
    if (is_sign(nth(phrase, i), ",") && read_items(r, part_of(phrase, i + 1, phrase.count), clauses))
        return true;
    while (i < phrase.count) {
        while (is_sign(nth(phrase, i), ",") ||
               (!respect_at(phrase, i) && is_word(nth(phrase, i), "and for with as where assuming when given if that")))
            i++;
        Clause clause;
        const size_t end = i < phrase.count ? read_clause(r, phrase, i, &clause) : 0;
        if (end == 0 && i < phrase.count && has_relation(phrase, i)) {
            if (r->facts.count > 0)
                append_sign(r, &r->facts, ", ", phrase.at[i].place);
            append(r, &r->facts, part_of(phrase, i, phrase.count));
            return true;
        }
        if (end == 0)
            return false;
        add_clause(r, clauses, clause);
        i = end;
    }
    return true;
}

/* The count of the words, such as "find the integral of", that ask for an integral. */
static size_t opening_words(Phrase phrase) {
    size_t i = 0;
    while (is_word(nth(phrase, i), "find compute evaluate calculate solve determine what is the a an please definite "
                                   "indefinite double triple") &&
           (nth(phrase, i + 1)->after_space || nth(phrase, i + 1)->kind == LEXEME_INTEGRAL))
        i++;
    const Lexeme *after = nth(phrase, i + 1);
    if (nth(phrase, i)->kind == LEXEME_INTEGRAL ||
        (nth(phrase, i)->role == ROLE_FUNCTION && is_group(nth(phrase, i), '(')))
        return i > 0 && phrase.at->text[1] ? i : 0;
    if (!is_word(nth(phrase, i), "integrate integral int antiderivative primitive") || after->kind == LEXEME_NONE ||
        (after->kind == LEXEME_SIGN && !is_listed(after->text, "- | √ : _")))
        return 0;
    return i + 1 + (is_word(after, "of") || is_sign(after, ":"));
}

/* int_0^1 has a sign and its lower limit in one name. */
static Phrase with_spelled_signs(Reading *r, Phrase phrase) {
    for (size_t i = 0; i < phrase.count; i++) {
        const Lexeme *word = &phrase.at[i];
        const char *mark = word->kind == LEXEME_NAME && word->text[0] == 'i' ? strchr(word->text, '_') : NULL;
        const bool is_joined =
            mark && is_listed(copy_of_text(r->cx, word->text, (size_t)(mark - word->text)), "int integral") &&
            is_sign(nth(phrase, i + 1), "^") && nth(phrase, i + 3)->after_space;
        if (!is_joined && !(is_word(word, "int integral") && is_sign(nth(phrase, i + 1), "_")))
            continue;
        Phrase sign = phrase_of(r, lexeme_at(word->place, LEXEME_INTEGRAL, "1"));
        if (is_joined) {
            append_sign(r, &sign, "_", word->place);
            PUSH(r->cx, sign, lexeme_at(word->place, is_digit(mark[1]) ? LEXEME_NUMBER : LEXEME_NAME, mark + 1));
        }
        phrase = spliced(r, phrase, i, i + 1, sign);
    }
    return phrase;
}

static Lexeme sign_of(Reading *r, const Clause *clause, const char *place) {
    Lexeme sign = lexeme_at(place, LEXEME_INTEGRAL, "1");
    if (clause && (clause->from.count || clause->to.count)) {
        PUSH(r->cx, sign.inside, group_at(clause->place, clause->from));
        PUSH(r->cx, sign.inside, group_at(clause->place, clause->to));
    }
    return sign;
}

/* A range whose limits hold the variable of another lies inside that one; otherwise the first is the innermost. */
static void order_inside_out(Reading *r, Clauses clauses) {
    for (size_t round = 0; round < clauses.count; round++)
        for (size_t i = 0; i < clauses.count; i++)
            for (size_t j = i + 1; j < clauses.count && clauses.at[i].variable; j++) {
                const Clause outer = clauses.at[i], inner = clauses.at[j];
                if (mentions(r, inner.from, outer.variable) || mentions(r, inner.to, outer.variable)) {
                    clauses.at[i] = inner;
                    clauses.at[j] = outer;
                }
            }
}

/* Takes the clause that is about the variable out of the list; NULL when there is none. */
static const Clause *take_clause(Reading *r, Clauses *clauses, const char *variable) {
    for (size_t i = 0; i < clauses->count; i++) {
        if (clauses->at[i].variable && strcmp(clauses->at[i].variable, variable) != 0)
            continue;
        Clause *taken = NEW(r->cx, Clause, 1);
        *taken = clauses->at[i];
        memmove(clauses->at + i, clauses->at + i + 1, (--clauses->count - i) * sizeof(Clause));
        return taken;
    }
    return NULL;
}

/* Gives each differential its sign, or each clause its sign and its differential. */
static Phrase as_integral(Reading *r, Phrase body, Clauses clauses, const char *place) {
    const bool has_differentials = count_of_kind(body, LEXEME_DIFFERENTIAL) > 0;
    Phrase result = body;
    for (size_t i = 0; i < body.count; i++)
        if (body.at[i].kind == LEXEME_DIFFERENTIAL)
            result =
                spliced(r, result, 0, 0, phrase_of(r, sign_of(r, take_clause(r, &clauses, body.at[i].text), place)));
    if (has_differentials && clauses.count > 0)
        reading_fail(r, clauses.at->place, "this range belongs to none of the differentials");
    order_inside_out(r, clauses);
    for (size_t i = 0; !has_differentials && (i == 0 || i < clauses.count); i++) {
        const Clause *clause = clauses.count ? &clauses.at[i] : NULL;
        result = spliced(r, result, 0, 0, phrase_of(r, sign_of(r, clause, place)));
        if (clauses.count > 1 && !clause->variable)
            reading_fail(r, clause->place, "each of several ranges needs its variable, as in: x from 0 to 1");
        PUSH(r->cx, result,
             lexeme_at(place, LEXEME_DIFFERENTIAL, clause && clause->variable ? clause->variable : UNNAMED_VARIABLE));
    }
    r->shows_reading = r->shows_reading || clauses.count > 1;
    return result;
}

/* Who asks in words may say "x squared plus 1". Any other long word is shown, since it is read as a symbol. */
static Phrase with_spoken_operators(Reading *r, Phrase phrase) {
    static const char *const spoken[][3] = {{"squared", "^", "2"}, {"cubed", "^", "3"}, {"plus", "+"},
                                            {"minus", "-"},        {"times", "*"},      {"over", "/"}};
    Phrase result = {0};
    for (size_t i = 0; i < phrase.count; i++) {
        const Lexeme *word = &phrase.at[i];
        size_t k = 0;
        while (k < COUNT_OF(spoken) && !is_word(word, spoken[k][0]))
            k++;
        r->shows_reading = r->shows_reading || is_word(word, "of the to by") ||
                           (word->kind == LEXEME_NAME && strlen(word->text) > 3 && !is_function_name(name_of(word)) &&
                            word->role == ROLE_OPEN);
        PUSH(r->cx, result, k < COUNT_OF(spoken) ? lexeme_at(word->place, LEXEME_SIGN, spoken[k][1]) : *word);
        if (k < COUNT_OF(spoken) && spoken[k][2])
            PUSH(r->cx, result, lexeme_at(word->place, LEXEME_NUMBER, spoken[k][2]));
    }
    return result;
}

/* "x from 0" is no product. */
static void refuse_broken_range(const Reading *r, Phrase body) {
    for (size_t i = 0; i < body.count; i++)
        if (is_prose(body, i, "from between to") && nth(body, i + 1)->kind == LEXEME_NUMBER)
            reading_fail(r, body.at[i].place, "a range needs an integrand and two limits, as in: x^2 from 0 to 1");
}

/* After a call, a comma and a word are one of Maxima's switches, or else ask for a second integral. */
static void settle_clauses_after_call(Reading *r, Phrase body, Clauses *clauses) {
    static const char switches[] = "numer nouns float bfloat simp ratsimp radcan expand factor trigsimp logcontract";
    if (body.count != 1 || !is_group(body.at, '(') || body.at->role != ROLE_FUNCTION)
        return;
    while (clauses->count > 0) {
        const Clause *last = &clauses->at[clauses->count - 1];
        if (!last->variable || last->from.count || !is_listed(last->variable, switches))
            break;
        reading_note(r, "the switch %s is left aside", last->variable);
        clauses->count--;
    }
    r->shows_reading = r->shows_reading || clauses->count > 0;
}

Phrase read_sentence(Reading *r, Phrase phrase) {
    phrase = with_spelled_signs(r, phrase);
    size_t first = opening_words(phrase);
    bool is_asked =
        first > 0 && nth(phrase, first)->kind != LEXEME_INTEGRAL && nth(phrase, first)->role != ROLE_FUNCTION;
    is_asked = is_asked || (first > 0 && nth(phrase, first)->kind == LEXEME_NAME);
    Clauses clauses = {0};
    const size_t start = first + (nth(phrase, first)->kind == LEXEME_INTEGRAL);
    if (start > 0 && is_word(nth(phrase, start), "from") && find_word(phrase, start, "of") < phrase.count) {
        Clause clause;
        first = read_clause(r, phrase, start, &clause) + 1;
        PUSH(r->cx, clauses, clause);
    }
    size_t end = next_clause(r, phrase, first + 1);
    if (end >= phrase.count || !read_clauses(r, phrase, end, &clauses))
        end = phrase.count;
    Phrase body = is_asked ? with_spoken_operators(r, part_of(phrase, first, end)) : part_of(phrase, first, end);
    refuse_broken_range(r, body);
    settle_clauses_after_call(r, body, &clauses);
    size_t signs = count_of_kind(body, LEXEME_INTEGRAL), bare = 0;
    while (nth(body, bare)->kind == LEXEME_INTEGRAL && !is_listed(nth(body, bare + 1)->text, "_ ^"))
        bare++;
    if (body.count == 0 || (signs > 0 && clauses.count == 0))
        return body;
    if (signs > bare)
        reading_fail(r, clauses.at->place, "the integral already has limits");
    signs = signs ? signs : clauses.count > 1 ? clauses.count : is_asked || clauses.count;
    body = mark_differentials(r, part_of(body, bare, body.count), is_asked && signs == 1 && !clauses.count ? 3 : signs);
    const bool has_differentials = count_of_kind(body, LEXEME_DIFFERENTIAL) > 0;
    r->shows_reading = r->shows_reading || (has_differentials && signs == 0);
    return has_differentials || signs > 0 ? as_integral(r, body, clauses, phrase.at->place) : body;
}
