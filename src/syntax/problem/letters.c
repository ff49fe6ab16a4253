#include "syntax/problem/letters.h"

#include "syntax/greek.h"
#include "syntax/names.h"

enum { LONGEST_SPLIT = 40, LONGEST_PIECE = 9 };

typedef struct {
    Reading *r;
    bool has_stars;      /* the text is code, where names are long and products have their sign */
    bool lacks_variable; /* no variable stands alone in it */
} Splitting;

static bool is_school_function(Name name) {
    return name.length > 1 && (is_reserved_function_name(name) || spells(name, "erf") || spells(name, "erfc"));
}

bool is_symbol_lexeme(const Reading *r, const Lexeme *lexeme) {
    return lexeme->kind == LEXEME_NAME && lexeme->role != ROLE_FUNCTION && !constant_named(r->cx, name_of(lexeme)) &&
           !is_school_function(name_of(lexeme));
}

/* The longest function or Greek letter at the start; or else a number, or one letter. */
static Lexeme first_piece(Reading *r, const char *text, const char *place) {
    size_t letters = 0;
    while (letters < LONGEST_PIECE && is_letter(text[letters]))
        letters++;
    for (size_t length = letters; length > 1; length--) {
        const bool is_greek = greek_code_point(text, length) && (length > 3 || strncmp(text, "pi", 2) == 0);
        if (is_greek || is_school_function((Name){text, length}))
            return (Lexeme){LEXEME_NAME, is_greek ? ROLE_SETTLED : ROLE_FUNCTION,
                            .text = copy_of_text(r->cx, text, length), .place = place};
    }
    const size_t length = letters ? 1 : strspn(text, "0123456789");
    return (Lexeme){letters ? LEXEME_NAME : LEXEME_NUMBER, ROLE_LETTERS, .text = copy_of_text(r->cx, text, length),
                    .place = place};
}

/* None where a digit follows a letter, as in the name x2. */
static Phrase pieces_of(Reading *r, const Lexeme *name) {
    Phrase pieces = {0};
    for (const char *rest = name->text; *rest; rest += strlen(pieces.at[pieces.count - 1].text)) {
        ctx_spend(r->cx, 8);
        const Lexeme piece = first_piece(r, rest, name->place);
        if (!*piece.text || (piece.kind == LEXEME_NUMBER && nth(pieces, pieces.count - 1)->role != ROLE_FUNCTION))
            return (Phrase){0};
        PUSH(r->cx, pieces, piece);
    }
    if (pieces.count > 0)
        pieces.at->after_space = name->after_space;
    return pieces;
}

static bool is_variable(const Reading *r, const Lexeme *lexeme) {
    return lexeme->kind == LEXEME_NAME && is_among(lexeme->text, r->variables);
}

/* Whether pieces from `first` to `end` are a likely product: x, ax, 2pix, xyz. */
static bool is_monomial(const Reading *r, Phrase pieces, size_t first, size_t end) {
    size_t variables = 0, others = 0;
    for (size_t i = first; i < end; i++) {
        variables += is_variable(r, &pieces.at[i]);
        others += is_symbol_lexeme(r, &pieces.at[i]) && !is_variable(r, &pieces.at[i]);
    }
    return variables > 0 && (others <= 1 || (others == 2 && is_variable(r, &pieces.at[end - 1])));
}

/* In text a name is one symbol, unless there is a sign that it is not. */
static bool runs_together(const Splitting *s, Phrase pieces, const Lexeme *after, const Lexeme *operand) {
    const Reading *r = s->r;
    const Lexeme *last = &pieces.at[pieces.count - 1];
    const bool ends_in_call = last->role == ROLE_FUNCTION && (is_operand(after) || is_listed(after->text, "^ |"));
    const bool ends_in_power = is_name(last, "e") && is_sign(after, "^") && operand->kind != LEXEME_NUMBER;
    const size_t end = pieces.count - (ends_in_call || ends_in_power);
    bool has_function = false;
    for (size_t first = 0, i = 0; i <= end; i++) {
        if (i < end && pieces.at[i].role != ROLE_FUNCTION)
            continue;
        const bool is_coefficient = first == 0 && i <= 1 && i < pieces.count;
        const bool is_number = i == first + 1 && pieces.at[first].kind == LEXEME_NUMBER && !s->has_stars; /* ln2 */
        if (!is_monomial(r, pieces, first, i) && !is_coefficient && !is_number && !(first == i && i < pieces.count))
            return false;
        has_function = has_function || i < end;
        first = i + 1;
    }
    if (ends_in_call || (ends_in_power && (!s->has_stars || is_variable(r, pieces.at))))
        return true;
    return (!s->has_stars || s->lacks_variable) && (has_function || !r->is_call);
}

static bool is_whole_name(const Reading *r, const Lexeme *name) {
    const Name text = name_of(name);
    return text.length > LONGEST_SPLIT || is_variable(r, name) || constant_named(r->cx, text) ||
           (name->role == ROLE_OPEN && (greek_code_point(text.at, text.length) || is_function_name(text) ||
                                        is_word(name, "if then else elseif and or not true false Symbol")));
}

static void add_name(const Splitting *s, Phrase phrase, size_t i, Phrase *result) {
    Reading *r = s->r;
    Lexeme name = phrase.at[i];
    const bool may_split = name.text[1] && (name.role == ROLE_OPEN || name.role == ROLE_LETTERS);
    if (name.role != ROLE_SETTLED && name.text[1] && is_school_function(name_of(&name)))
        name.role = ROLE_FUNCTION;
    const bool is_latex_word = name.role == ROLE_LETTERS && may_split && name.text[2] &&
                               is_function_name(name_of(&name)) && is_bracketed(nth(phrase, i + 1));
    name.role = is_latex_word ? ROLE_FUNCTION : name.role;
    const Phrase pieces =
        may_split && name.role != ROLE_FUNCTION && !is_whole_name(r, &name) ? pieces_of(r, &name) : (Phrase){0};
    if (name.role == ROLE_LETTERS && strlen(name.text) > LONGEST_SPLIT)
        reading_fail(r, name.place, "these letters are too many to be a product");
    if (pieces.count < 2 ||
        (name.role == ROLE_OPEN && !runs_together(s, pieces, nth(phrase, i + 1), nth(phrase, i + 2)))) {
        name.role = pieces.count == 1 ? pieces.at->role : name.role;
        PUSH(r->cx, *result, name);
        return;
    }
    r->shows_reading = r->shows_reading || name.role == ROLE_OPEN;
    const size_t sign = result->count - 1 - is_sign(nth(*result, result->count - 1), "-");
    size_t raised = 0; /* e^ax is e^(ax), and e^xsinx is e^x sin x */
    while (is_sign(nth(*result, sign), "^") && is_symbol_lexeme(r, nth(pieces, raised)) &&
           !(raised > 0 && (is_variable(r, &pieces.at[raised - 1]) || is_name(&pieces.at[raised], "e"))))
        raised++;
    if (raised > 1)
        PUSH(r->cx, *result, group_at(name.place, part_of(pieces, 0, raised)));
    append(r, result, part_of(pieces, raised > 1 ? raised : 0, pieces.count));
}

static Phrase split_in(const Splitting *s, Phrase phrase) {
    Phrase result = {0};
    ctx_check_stack(s->r->cx);
    ctx_spend(s->r->cx, phrase.count);
    for (size_t i = 0; i < phrase.count; i++) {
        Lexeme lexeme = phrase.at[i];
        if (lexeme.kind == LEXEME_NAME) {
            add_name(s, phrase, i, &result);
            continue;
        }
        lexeme.inside = split_in(s, lexeme.inside);
        PUSH(s->r->cx, result, lexeme);
    }
    return result;
}

typedef struct {
    Strings letters; /* that stand alone */
    size_t variables;
    bool has_stars, has_x;
} Census;

static void take_census(Reading *r, Phrase phrase, Census *census) {
    ctx_check_stack(r->cx);
    for (size_t i = 0; i < phrase.count; i++) {
        const Lexeme *lexeme = &phrase.at[i];
        const bool is_in_range = lexeme->role == ROLE_SETTLED && is_sign(nth(phrase, i - 1), ",");
        census->has_stars = census->has_stars || (is_sign(lexeme, "*") && *lexeme->place == '*');
        if (lexeme->kind == LEXEME_NAME && !is_in_range) {
            const size_t length = strlen(lexeme->text);
            const bool is_letter_alone = length == 1 || greek_code_point(lexeme->text, length);
            census->variables += is_variable(r, lexeme);
            census->has_x = census->has_x || (strchr(lexeme->text, 'x') && !is_function_name(name_of(lexeme)) &&
                                              lexeme->role != ROLE_SETTLED);
            if (is_letter_alone && is_symbol_lexeme(r, lexeme) && !is_name(lexeme, "e") &&
                !is_among(lexeme->text, census->letters))
                PUSH(r->cx, census->letters, lexeme->text);
        }
        take_census(r, lexeme->inside, census);
    }
}

Phrase split_names(Reading *r, Phrase phrase) {
    Census census = {0};
    take_census(r, phrase, &census);
    Splitting splitting = {r, census.has_stars, census.variables == 0};
    if (r->variables.count == 0 || is_among(UNNAMED_VARIABLE, r->variables)) {
        splitting.lacks_variable = census.has_x && !is_among("x", census.letters);
        if (census.has_x)
            PUSH(r->cx, r->variables, "x");
        for (size_t i = 0; !census.has_x && i < census.letters.count; i++)
            if (census.letters.count == 1 || is_listed(census.letters.at[i], "t theta y z u"))
                PUSH(r->cx, r->variables, census.letters.at[i]);
    }
    return split_in(&splitting, phrase);
}

static bool holds_symbol(const Reading *r, Phrase phrase) {
    ctx_check_stack(r->cx);
    ctx_spend(r->cx, 1 + phrase.count / 4);
    for (size_t i = 0; i < phrase.count; i++) {
        const bool is_head = phrase.at[i].role == ROLE_SETTLED && is_bracketed(nth(phrase, i + 1)) && phrase.count == 2;
        if ((!is_head && is_symbol_lexeme(r, &phrase.at[i])) || holds_symbol(r, phrase.at[i].inside))
            return true;
    }
    return false;
}

/* Whether the e at `i` is raised to something with a symbol in it. */
static bool is_exponential(const Reading *r, Phrase phrase, size_t i) {
    const size_t first = i + 2 + is_plus_or_minus(nth(phrase, i + 2));
    const bool is_call = nth(phrase, first)->role == ROLE_FUNCTION && nth(phrase, first)->kind == LEXEME_NAME;
    return is_sign(nth(phrase, i + 1), "^") && holds_symbol(r, part_of(phrase, first, first + 1 + is_call));
}

typedef struct {
    Reading *r;
    Phrase whole;
    bool has_upright_e, i_is_symbol;
} Settling;

static size_t count_alone(const Reading *r, Phrase phrase, const char *name) {
    size_t count = 0;
    ctx_check_stack(r->cx);
    ctx_spend(r->cx, 1 + phrase.count / 4);
    for (size_t i = 0; i < phrase.count; i++)
        count +=
            (is_name(&phrase.at[i], name) && (phrase.at[i].after_space || nth(phrase, i - 1)->kind != LEXEME_NUMBER)) +
            count_alone(r, phrase.at[i].inside, name);
    return count;
}

static const char *meaning_of(const Settling *s, Phrase phrase, size_t i) {
    Reading *r = s->r;
    const Lexeme *name = &phrase.at[i], *before = nth(phrase, i - 1);
    if (name->role == ROLE_UPRIGHT && is_listed(name->text, "e i j") && !is_upper(name->text[0]))
        return name->text[0] == 'e' ? "%e" : "%i";
    if (name->role == ROLE_SETTLED || is_variable(r, name))
        return name->text;
    if (is_name(name, "e") && !s->has_upright_e && is_exponential(r, phrase, i)) {
        r->e_base = name->place;
        return "%e";
    }
    if (is_name(name, "i") && name->role == ROLE_LETTERS && !s->i_is_symbol) {
        reading_note(r, "i is read as the imaginary unit");
        return "%i";
    }
    if (!r->is_latex && !is_upper(name->text[0]) && is_word(name, "i j im") && before->kind == LEXEME_NUMBER &&
        !name->after_space && !is_sign(nth(phrase, i - 2), "^") && strcmp(before->text, "1") != 0 &&
        count_alone(r, s->whole, name->text) == 0) {
        reading_note(r, "%.20s%s is read as %.20s*I", before->text, name->text, before->text);
        return "%i";
    }
    return name->text;
}

/* 2j and 1j are one operand: 1/2j is 1/(2j). */
static Phrase settle_in(const Settling *s, Phrase phrase) {
    Phrase result = {0};
    ctx_check_stack(s->r->cx);
    for (size_t i = 0; i < phrase.count; i++) {
        Lexeme lexeme = phrase.at[i];
        lexeme.inside = settle_in(s, lexeme.inside);
        lexeme.text = lexeme.kind == LEXEME_NAME ? meaning_of(s, phrase, i) : lexeme.text;
        if (lexeme.text != phrase.at[i].text)
            lexeme.role = ROLE_SETTLED;
        if (is_name(&lexeme, "%i") && phrase.at[i].role == ROLE_OPEN && lexeme.text != phrase.at[i].text) {
            Phrase product = part_of(phrase, i - 1, i);
            PUSH(s->r->cx, product, lexeme);
            lexeme = group_at(product.at->place, product);
            result.count--;
        }
        const bool is_bare_e = is_name(&lexeme, "e") && s->r->is_latex && is_sign(nth(phrase, i + 1), "^");
        PUSH(s->r->cx, result, is_bare_e ? group_at(lexeme.place, phrase_of(s->r, lexeme)) : lexeme);
    }
    return result;
}

static bool has_upright(const Reading *r, Phrase phrase, const char *name) {
    ctx_check_stack(r->cx);
    for (size_t i = 0; i < phrase.count; i++)
        if ((is_name(&phrase.at[i], name) && phrase.at[i].role == ROLE_UPRIGHT) ||
            has_upright(r, phrase.at[i].inside, name))
            return true;
    return false;
}

/* Whether an i is a coefficient like its neighbours in the alphabet, as in h + i x and c i + d i x. */
static bool has_coefficient_i(const Reading *r, Phrase phrase) {
    ctx_check_stack(r->cx);
    for (size_t i = 0; i < phrase.count; i++) {
        const Lexeme *before = nth(phrase, i - 1);
        const bool follows_letter =
            before->kind == LEXEME_NAME && !before->text[1] && before->text[0] < 'i' && phrase.at[i].after_space;
        if ((is_name(&phrase.at[i], "i") && (follows_letter || is_name(nth(phrase, i - 2), "h"))) ||
            has_coefficient_i(r, phrase.at[i].inside))
            return true;
    }
    return false;
}

Phrase settle_constants(Reading *r, Phrase phrase) {
    Settling settling = {r, phrase, r->is_latex && has_upright(r, phrase, "e"), false};
    settling.i_is_symbol =
        r->is_latex && (has_upright(r, phrase, "i") || has_coefficient_i(r, phrase) ||
                        (mentions(r, phrase, "h") && (mentions(r, phrase, "g") || mentions(r, phrase, "j"))));
    r->e_is_symbol = r->e_is_symbol || settling.has_upright_e;
    return settle_in(&settling, phrase);
}
