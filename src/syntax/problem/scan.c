#include "syntax/problem/scan.h"

#include "syntax/greek.h"

enum { MATH_LETTERS = 0x1d400, MATH_ALPHABETS = 13, MATH_ITALIC_ALPHA = 0x1d6fc, GREEK_LETTERS = 25 };

bool scan_take(Scanner *s, const char *text) {
    const size_t length = strlen(text);
    const bool found = (size_t)(s->end - s->next) >= length && memcmp(s->next, text, length) == 0;
    s->next += found ? length : 0;
    return found;
}

static uint32_t take_character(Scanner *s) {
    if (!(*s->next & 0x80))
        return (uint32_t)*s->next++;
    Lexer lexer = {.next = s->next, .end = s->end};
    const uint32_t c = lexer_decode(&lexer);
    s->next = lexer.next;
    return c;
}

/* (* These nest. *) One that is not closed is left to the parser. */
static bool skip_comment(Scanner *s) {
    Scanner ahead = *s;
    size_t open = 0;
    do {
        if (scan_take(&ahead, "(*"))
            open++;
        else if (open > 0 && scan_take(&ahead, "*)"))
            open--;
        else if (open > 0 && ahead.next < ahead.end)
            ahead.next++;
        else
            break;
    } while (open > 0);
    ctx_spend(s->r->cx, (size_t)(ahead.next - s->next) / 16);
    const bool is_skipped = open == 0 && ahead.next > s->next;
    s->next = is_skipped ? ahead.next : s->next;
    return is_skipped;
}

bool scan_spaces(Scanner *s) {
    const char *start = s->next;
    while (s->next < s->end) {
        Scanner ahead = *s;
        const uint32_t c = take_character(&ahead);
        if (c == ' ' || (c >= '\t' && c <= '\r') || (c > 0x7f && is_wide_space(c)))
            s->next = ahead.next;
        else if (c != '(' || !skip_comment(s))
            break;
    }
    return s->next > start;
}

void scan_descend(Scanner *s) {
    Ctx *cx = s->r->cx;
    if (++s->depth / 4 > cx->limits.depth)
        ctx_fail(cx, FAULT_LIMIT, "the depth limit of %zu levels was reached", cx->limits.depth);
    ctx_check_stack(cx);
}

static void add(Scanner *s, Phrase *phrase, LexemeKind kind, const char *start) {
    PUSH(s->r->cx, *phrase, lexeme_at(start, kind, copy_of_text(s->r->cx, start, (size_t)(s->next - start))));
}

static void skip_digits(Scanner *s) {
    while (is_digit(scan_peek(s, 0)))
        s->next++;
}

static void scan_number(Scanner *s, Phrase *phrase) {
    const char *start = s->next;
    skip_digits(s);
    if (scan_peek(s, 0) == '.' && scan_peek(s, 1) != '.') {
        s->next++;
        skip_digits(s);
    }
    const size_t first_digit = scan_peek(s, 1) == '-' || scan_peek(s, 1) == '+' ? 2 : 1;
    if (!s->r->is_latex && lower_case(scan_peek(s, 0)) == 'e' && is_digit(scan_peek(s, first_digit))) {
        s->next += first_digit;
        skip_digits(s);
    }
    add(s, phrase, LEXEME_NUMBER, start);
}

static const uint_least16_t raised[] = u"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᐟᵃᵇᶜᵈᵉⁱᵏᵐⁿᵖʳˢᵗᵘˣʸᶻ", lowered[] = u"₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₐₑₖₘₙₚₛₜₓ";
static const char raised_as[] = "0123456789+-()/abcdeikmnprstuxyz", lowered_as[] = "0123456789+-()aekmnpstx";

/* The character in its usual position, or NUL. */
static char level_of(uint32_t c, bool is_raised) {
    for (size_t i = 0; (is_raised ? raised : lowered)[i]; i++)
        if ((is_raised ? raised : lowered)[i] == c)
            return (is_raised ? raised_as : lowered_as)[i];
    return '\0';
}

static void move_to_place(Phrase phrase, const char *place) {
    for (size_t i = 0; i < phrase.count; i++) {
        Lexeme *lexeme = &phrase.at[i];
        lexeme->place = place;
        lexeme->closed_at = lexeme->closed_at ? place : NULL;
        lexeme->role = lexeme->kind == LEXEME_NAME ? ROLE_LETTERS : lexeme->role;
        move_to_place(lexeme->inside, place);
    }
}

static Lexeme group_of_text(Scanner *s, const char *text, size_t length, const char *place) {
    const Phrase inside = scan_text(s->r, text, text + length);
    move_to_place(inside, place);
    Lexeme group = group_at(place, inside);
    group.after_space = false;
    return group;
}

static void scan_script(Scanner *s, Phrase *phrase, bool is_raised) {
    const char *start = s->next;
    struct {
        char *at;
        size_t count, capacity;
    } text = {0};
    for (Scanner ahead = *s; s->next < s->end; s->next = ahead.next) {
        const char c = level_of(take_character(&ahead), is_raised);
        if (!c)
            break;
        PUSH(s->r->cx, text, c);
    }
    append_sign(s->r, phrase, is_raised ? "^" : "_", start);
    const Lexeme script = group_of_text(s, text.at, text.count, start);
    PUSH(s->r->cx, *phrase, script);
}

/* The slanted and bold letters of word processors as plain ones. */
static uint32_t plain_letter(uint32_t c) {
    if (c >= MATH_LETTERS && c < MATH_LETTERS + MATH_ALPHABETS * 52)
        return (c - MATH_LETTERS) % 52 + ((c - MATH_LETTERS) % 52 < 26 ? 'A' : 'a' - 26);
    if (c >= MATH_ITALIC_ALPHA && c < MATH_ITALIC_ALPHA + GREEK_LETTERS)
        return u'α' + (c - MATH_ITALIC_ALPHA);
    return c == u'ℎ' ? 'h' : c == u'ⅆ' ? 'd' : c;
}

static bool is_at_letter(const Scanner *s) {
    Scanner ahead = *s;
    const uint32_t c = s->next < s->end ? plain_letter(take_character(&ahead)) : 0;
    return c < 0x80 && is_name_character((char)c);
}

/* `stem` and the characters of a name that follow. */
static void scan_name(Scanner *s, Phrase *phrase, const char *stem, const char *start) {
    Scanner ahead = *s;
    size_t length = strlen(stem);
    for (; is_at_letter(&ahead); length++)
        take_character(&ahead);
    char *name = NEW(s->r->cx, char, length + 1);
    size_t count = strlen(stem);
    memcpy(name, stem, count + 1);
    while (count < length && !(scan_peek(s, 0) == '_' && count + 1 == length && strchr("({-", scan_peek(s, 1))))
        name[count++] = (char)plain_letter(take_character(s));
    name[count] = '\0';
    PUSH(s->r->cx, *phrase,
         (Lexeme){LEXEME_NAME, *stem && *stem != '%' ? ROLE_SETTLED : ROLE_OPEN, .text = name, .place = start});
}

static const struct {
    uint32_t code_point;
    LexemeKind kind;
    const char *text;
} characters[] = {
    {u'∞', LEXEME_NAME, "Infinity"}, {u'ℯ', LEXEME_NAME, "%e"},    {u'ⅇ', LEXEME_NAME, "%e"},
    {u'ⅈ', LEXEME_NAME, "%i"},       {u'∛', LEXEME_NAME, "cbrt"},  {u'∫', LEXEME_INTEGRAL, "1"},
    {u'∬', LEXEME_INTEGRAL, "2"},    {u'∭', LEXEME_INTEGRAL, "3"}, {u'½', LEXEME_GROUP, "1/2"},
    {u'⅓', LEXEME_GROUP, "1/3"},     {u'⅔', LEXEME_GROUP, "2/3"},  {u'¼', LEXEME_GROUP, "1/4"},
    {u'¾', LEXEME_GROUP, "3/4"},     {u'∣', LEXEME_SIGN, "|"},     {u'│', LEXEME_SIGN, "|"},
    {u'—', LEXEME_SIGN, "-"},        {u'′', LEXEME_SIGN, "'"},     {u'ˆ', LEXEME_SIGN, "^"},
};

/* False for a character that is not in the table, and for the fraction of a mixed number. */
static bool add_character(Scanner *s, Phrase *phrase, uint32_t c, const char *start) {
    size_t i = 0;
    while (i < COUNT_OF(characters) && characters[i].code_point != c)
        i++;
    if (i == COUNT_OF(characters))
        return false;
    const char *text = characters[i].text;
    Lexeme lexeme = lexeme_at(start, characters[i].kind, text);
    if (lexeme.kind == LEXEME_GROUP && nth(*phrase, phrase->count - 1)->kind == LEXEME_NUMBER)
        return false;
    if (lexeme.kind == LEXEME_GROUP)
        lexeme = group_of_text(s, text, strlen(text), start);
    if (lexeme.kind == LEXEME_NAME)
        lexeme.role = c == u'∛' ? ROLE_FUNCTION : ROLE_SETTLED;
    for (int copies = lexeme.kind == LEXEME_INTEGRAL ? text[0] - '0' : 1; copies > 0; copies--)
        PUSH(s->r->cx, *phrase, lexeme);
    return true;
}

static void scan_wide(Scanner *s, Phrase *phrase) {
    static const char *const operators[] = {
        [TOKEN_MINUS] = "-",       [TOKEN_TIMES] = "*",          [TOKEN_DIVIDE] = "/",
        [TOKEN_LESS_EQUAL] = "<=", [TOKEN_GREATER_EQUAL] = ">=", [TOKEN_UNEQUAL] = "!="};
    const char *start = s->next;
    const uint32_t c = plain_letter(take_character(s));
    if (c < 0x80 || level_of(c, true) || level_of(c, false)) {
        s->next = start;
        if (c < 0x80)
            scan_name(s, phrase, "", start);
        else
            scan_script(s, phrase, level_of(c, true));
    } else if (greek_name(c) && !s->r->is_latex && (is_digit(scan_peek(s, 0)) || scan_peek(s, 0) == '_')) {
        scan_name(s, phrase, greek_name(c), start);
    } else if (greek_name(c)) {
        PUSH(s->r->cx, *phrase, (Lexeme){LEXEME_NAME, ROLE_SETTLED, .text = greek_name(c), .place = start});
    } else if (operators[token_of_wide_sign(c)]) {
        append_sign(s->r, phrase, operators[token_of_wide_sign(c)], start);
    } else if (!add_character(s, phrase, c, start)) {
        add(s, phrase, LEXEME_SIGN, start);
    }
}

void scan_simple(Scanner *s, Phrase *phrase) {
    static const char *const pairs[][2] = {{"**", "^"},  {".^", "^"},  {".*", "*"},  {"./", "/"},  {"..", ".."},
                                           {"//", "//"}, {"<=", "<="}, {">=", ">="}, {"==", "=="}, {"!=", "!="},
                                           {"<>", "!="}, {"~=", "!="}, {"->", "->"}, {":=", ":="}, {"::", "∈"}};
    const char *start = s->next, c = *start;
    ctx_spend(s->r->cx, 1);
    if (is_digit(c) || (c == '.' && is_digit(scan_peek(s, 1)))) {
        scan_number(s, phrase);
        return;
    }
    if (c & 0x80) {
        scan_wide(s, phrase);
        return;
    }
    for (size_t i = 0; i < COUNT_OF(pairs); i++)
        if (c == pairs[i][0][0] && scan_take(s, pairs[i][0])) {
            append_sign(s->r, phrase, pairs[i][1], start);
            return;
        }
    s->next++;
    add(s, phrase, LEXEME_SIGN, start);
}

/* A quote after an operand is a prime, and one without a partner is Maxima's. */
static bool scan_string(Scanner *s, Phrase *phrase, bool after_space) {
    const char *start = s->next;
    const Lexeme *before = nth(*phrase, phrase->count - 1);
    if (*start == '\'' && !after_space && (is_operand(before) || is_sign(before, "'")))
        return false;
    const char *close = memchr(start + 1, *start, (size_t)(s->end - start) - 1);
    if (!close || (*start == '\'' && close + 1 < s->end && is_letter(close[1])))
        return false;
    s->next = close + 1;
    add(s, phrase, LEXEME_STRING, start);
    return true;
}

static Phrase scan_until(Scanner *s, const char *closing, const char **closed_at);

static bool scan_group(Scanner *s, Phrase *phrase) {
    static const struct {
        const char *open, *close, *function;
    } brackets[] = {{"(", ")", NULL}, {"[", "]", NULL}, {"{", "}", NULL}, {"⌊", "⌋", "floor"}, {"⌈", "⌉", "ceiling"}};
    const char *start = s->next;
    for (size_t i = 0; i < COUNT_OF(brackets); i++) {
        if (*start != brackets[i].open[0] || !scan_take(s, brackets[i].open))
            continue;
        Lexeme group = lexeme_at(start, LEXEME_GROUP, brackets[i].open);
        group.inside = scan_until(s, brackets[i].close, &group.closed_at);
        if (brackets[i].function && !group.closed_at)
            reading_fail(s->r, start, "this bracket is not closed");
        if (brackets[i].function)
            group = call_at(s->r, start, brackets[i].function, &group.inside, 1);
        PUSH(s->r->cx, *phrase, group);
        return true;
    }
    return false;
}

/* "# ..." and "% ..." run to the end of the line. */
static bool is_at_remark(const Scanner *s) {
    const char c = scan_peek(s, 0);
    return s->depth == 1 && scan_peek(s, 1) == ' ' && (c == '#' || (c == '%' && s->next[-2] == ';'));
}

static Phrase scan_until(Scanner *s, const char *closing, const char **closed_at) {
    Phrase phrase = {0};
    scan_descend(s);
    for (bool after_space = scan_spaces(s); s->next < s->end; after_space = scan_spaces(s)) {
        const char *start = s->next, c = *start;
        const size_t first = phrase.count;
        if ((closing && scan_take(s, closing)) || (after_space && first > 0 && is_at_remark(s))) {
            *closed_at = start;
            break;
        }
        if (is_letter(c) || (c == '_' && nth(phrase, first - 1)->kind != LEXEME_INTEGRAL &&
                             is_letter(scan_peek(s, 1)) && !is_group(nth(phrase, first - 1), '('))) {
            scan_name(s, &phrase, "", start);
        } else if (c == '%' && is_letter(scan_peek(s, 1))) {
            s->next++;
            scan_name(s, &phrase, "%", start);
        } else if (!((c == '\'' || c == '"') && scan_string(s, &phrase, after_space)) && !scan_group(s, &phrase)) {
            scan_simple(s, &phrase);
        }
        if (first < phrase.count)
            phrase.at[first].after_space = after_space || phrase.at[first].after_space;
    }
    s->depth--;
    return phrase;
}

Phrase scan_text(Reading *r, const char *text, const char *end) {
    Scanner scanner = {r, text, end, 0};
    const char *closed_at = NULL;
    return scan_until(&scanner, NULL, &closed_at);
}
