#include "syntax/lexer.h"

#include "syntax/greek.h"

#include <stdarg.h>
#include <stdio.h>

enum { DIGITS_IN_A_WORD = 18, BYTE_ORDER_MARK = 0xfeff, SUPERSCRIPT_MINUS = 0x207b };

static bool is_continuation(char byte) {
    return ((unsigned char)byte & 0xc0) == 0x80;
}

void lexer_fail(const Lexer *lexer, const char *place, const char *format, ...) {
    char cause[200];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    if (!place)
        ctx_fail(lexer->cx, FAULT_ARGUMENT, "%s", cause);
    const Origin *origin = lexer->origin;
    if (origin && origin->places)
        place = origin->places[place - lexer->text];
    size_t column = 1;
    for (const char *at = origin ? origin->text : lexer->text; at < place; at++)
        column += !is_continuation(*at);
    if (origin && origin->label) {
        lexer->cx->fault.column = 0;
        ctx_fail(lexer->cx, FAULT_SYNTAX, "in %s: column %zu: %s", origin->label, column, cause);
    }
    lexer->cx->fault.column = column;
    ctx_fail(lexer->cx, FAULT_SYNTAX, "column %zu: %s", column, cause);
}

/* The byte that is `ahead` places on, or NUL past the end. Look no further than one past a byte that is not NUL. */
static inline char peek(const Lexer *lexer, size_t ahead) {
    return (char)(lexer->end && (size_t)(lexer->end - lexer->next) <= ahead ? '\0' : lexer->next[ahead]);
}

static bool take(Lexer *lexer, char c) {
    const bool found = peek(lexer, 0) == c;
    lexer->next += found;
    return found;
}

static size_t skip_digits(Lexer *lexer) {
    const char *start = lexer->next;
    while (is_digit(peek(lexer, 0)))
        lexer->next++;
    return (size_t)(lexer->next - start);
}

static Rat value_of_digits(Ctx *cx, const char *digits, size_t count) {
    if (count <= DIGITS_IN_A_WORD) {
        int64_t value = 0;
        for (size_t i = 0; i < count; i++)
            value = 10 * value + (digits[i] - '0');
        return rat_int(value);
    }
    if (count / 4 > cx->limits.number_bits / 13) /* four digits are over 13 bits */
        ctx_fail(cx, FAULT_LIMIT, "the number size limit of %zu bits was reached", cx->limits.number_bits);
    char *copy = memcpy(NEW(cx, char, count + 1), digits, count);
    copy[count] = '\0';
    mpz_set_str(mpq_numref(ctx_register(cx)), copy, 10);
    return rat_from_mpz(cx, mpq_numref(ctx_register(cx)));
}

static Rat read_digits(Lexer *lexer) {
    const char *start = lexer->next;
    return value_of_digits(lexer->cx, start, skip_digits(lexer));
}

static Rat shifted(Ctx *cx, Rat value, int64_t places) {
    return rat_mul(cx, value, rat_pow(cx, rat_int(10), places));
}

/* The e-3 of 1.5e-3, or Mathematica's *^-3. */
static Rat apply_exponent(Lexer *lexer, Rat value) {
    const bool mathematica = lexer->dialect == DIALECT_MATHEMATICA;
    if (mathematica ? peek(lexer, 0) != '*' || peek(lexer, 1) != '^' : lower_case(peek(lexer, 0)) != 'e')
        return value;
    const size_t marker = mathematica ? 2 : 1;
    const char sign = peek(lexer, marker);
    const size_t first_digit = marker + (sign == '-' || sign == '+');
    if (!is_digit(peek(lexer, first_digit)))
        return value;
    lexer->next += first_digit;
    const Rat exponent = read_digits(lexer);
    const int64_t places = rat_is_small(exponent) ? exponent.num : INT64_MAX;
    return shifted(lexer->cx, value, sign == '-' ? -places : places);
}

static TokenKind named(Lexer *lexer, const char *name) {
    lexer->token.name = (Name){name, strlen(name)};
    return TOKEN_NAME;
}

/* The j of Python's 1j, the i of MATLAB's 1i, or the im of Julia's 1im. */
static bool take_imaginary_mark(Lexer *lexer) {
    const char c = peek(lexer, 0);
    const size_t length = c == 'i' && peek(lexer, 1) == 'm' ? 2 : 1;
    const bool found = (c == 'i' || c == 'j') && !is_name_character(peek(lexer, length));
    lexer->next += found ? length : 0;
    return found;
}

static TokenKind read_number(Lexer *lexer) {
    Ctx *cx = lexer->cx;
    Rat value = read_digits(lexer);
    if (peek(lexer, 0) == '.' && peek(lexer, 1) != '.') {
        const char *fraction = ++lexer->next;
        const Rat digits = read_digits(lexer);
        value = rat_add(cx, value, shifted(cx, digits, fraction - lexer->next));
        if (lexer->dialect == DIALECT_MATHEMATICA && peek(lexer, 0) == 'e' &&
            (is_digit(peek(lexer, 1)) || (peek(lexer, 1) == '-' && is_digit(peek(lexer, 2)))))
            lexer_fail(lexer, lexer->next, "in Mathematica's syntax a power of ten is written as in 1.5*^-3");
    }
    lexer->token.value = apply_exponent(lexer, value);
    const bool may_be_unit = lexer->dialect == DIALECT_PLAIN && rat_is(lexer->token.value, 1) &&
                             (lexer->token.start == lexer->text || lexer->token.start[-1] != '^');
    return may_be_unit && take_imaginary_mark(lexer) ? named(lexer, "I") : TOKEN_NUMBER;
}

/* Mathematica's names have $ where ours have _. */
static TokenKind read_name_with_dollars(Lexer *lexer) {
    while (is_name_character(peek(lexer, 0)) || peek(lexer, 0) == '$')
        lexer->next++;
    const size_t length = (size_t)(lexer->next - lexer->token.start);
    char *name = NEW(lexer->cx, char, length);
    for (size_t i = 0; i < length; i++)
        name[i] = (char)(lexer->token.start[i] == '$' ? '_' : lexer->token.start[i]);
    lexer->token.name = (Name){name, length};
    return TOKEN_NAME;
}

static bool take_text(Lexer *lexer, const char *text) {
    while (*text && take(lexer, *text))
        text++;
    return *text == '\0';
}

/* SymPy's S(2) is a number, and its Symbol('name') a name. Anything else that starts so is left as it is. */
static TokenKind unwrap_sympy_atom(Lexer *lexer) {
    const char *after_name = lexer->next;
    if (name_is(lexer->token.name, "S") && take(lexer, '(') && skip_digits(lexer) > 0 && take(lexer, ')')) {
        lexer->token.value = value_of_digits(lexer->cx, after_name + 1, (size_t)(lexer->next - after_name) - 2);
        return TOKEN_NUMBER;
    }
    if (name_is(lexer->token.name, "Symbol") && take_text(lexer, "('") && !is_digit(peek(lexer, 0))) {
        Name name = {lexer->next, 0};
        for (; is_name_character(peek(lexer, 0)); lexer->next++)
            name.length++;
        if (name.length > 0 && take_text(lexer, "')")) {
            lexer->token.name = name;
            return TOKEN_NAME;
        }
    }
    lexer->next = after_name;
    return TOKEN_NAME;
}

static inline TokenKind read_name(Lexer *lexer) {
    do
        lexer->next++;
    while (is_name_character(peek(lexer, 0)));
    if (peek(lexer, 0) == '$' && lexer->dialect == DIALECT_MATHEMATICA)
        return read_name_with_dollars(lexer);
    lexer->token.name = (Name){lexer->token.start, (size_t)(lexer->next - lexer->token.start)};
    return *lexer->token.start == 'S' && lexer->dialect == DIALECT_PLAIN ? unwrap_sympy_atom(lexer) : TOKEN_NAME;
}

static TokenKind token_of_wide_character(Lexer *lexer, uint32_t c);

/* \[Alpha] is alpha, and \[CapitalDelta] is Delta. */
static TokenKind read_named_character(Lexer *lexer) {
    static const struct {
        const char *name;
        uint32_t code_point;
    } signs[] = {{"[Infinity]", 0x221e},  {"[ExponentialE]", 0x2147}, {"[ImaginaryI]", 0x2148}, {"[Element]", 0x2208},
                 {"[LessEqual]", 0x2264}, {"[GreaterEqual]", 0x2265}, {"[NotEqual]", 0x2260},   {"[Rule]", 0x2192},
                 {"[Times]", 0xd7},       {"[InvisibleTimes]", 0xd7}, {"[And]", 0x2227},        {"[Or]", 0x2228}};
    const char *start = lexer->next;
    for (size_t i = 0; i < COUNT_OF(signs); i++, lexer->next = start)
        if (take_text(lexer, signs[i].name))
            return token_of_wide_character(lexer, signs[i].code_point);
    if (take(lexer, '[')) {
        while (is_letter(peek(lexer, 0)))
            lexer->next++;
        const size_t length = (size_t)(lexer->next - start) - 1;
        const size_t prefix = length > 7 && memcmp(start + 1, "Capital", 7) == 0 ? 7 : 0;
        char *name = memcpy(NEW(lexer->cx, char, length + 1), start + 1 + prefix, length - prefix);
        if (length > 0 && prefix == 0)
            name[0] = lower_case(name[0]);
        const uint32_t letter = greek_code_point(name, length - prefix);
        if (letter && take(lexer, ']'))
            return named(lexer, greek_name(letter));
    }
    lexer_fail(lexer, lexer->token.start, "unexpected '\\': this syntax has no LaTeX, and no such \\[Name]");
}

uint32_t lexer_decode(Lexer *lexer) {
    static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    const unsigned lead = (unsigned char)*lexer->next++;
    const unsigned more = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
    if (lead < 0xc2 || lead > 0xf4)
        return NOT_UTF8;
    uint32_t code_point = lead & (0x3fU >> more);
    for (unsigned i = 0; i < more; i++) {
        if (!is_continuation(peek(lexer, 0)))
            return NOT_UTF8;
        code_point = code_point << 6 | ((unsigned char)*lexer->next++ & 0x3f);
    }
    return code_point < smallest[more] || code_point > NOT_UTF8 ? NOT_UTF8 : code_point;
}

static int superscript_digit(uint32_t c) {
    if (c == 0xb2 || c == 0xb3)
        return (int)c - 0xb0;
    if (c == 0x2070 || (c >= 0x2074 && c <= 0x2079))
        return (int)c - 0x2070;
    return c == 0xb9 ? 1 : -1;
}

static TokenKind read_superscript(Lexer *lexer, bool negative) {
    Ctx *cx = lexer->cx;
    if (!negative)
        lexer->next = lexer->token.start;
    const char *first = lexer->next;
    Rat value = rat_int(0);
    while (peek(lexer, 0) != '\0') {
        const char *before = lexer->next;
        const int digit = superscript_digit(lexer_decode(lexer));
        if (digit < 0) {
            lexer->next = before;
            break;
        }
        value = rat_add(cx, shifted(cx, value, 1), rat_int(digit));
    }
    if (lexer->next == first)
        lexer_fail(lexer, first, "a raised minus sign needs raised digits after it");
    lexer->token.value = negative ? rat_neg(cx, value) : value;
    return TOKEN_SUPERSCRIPT;
}

bool is_wide_space(uint32_t c) {
    return c == 0xa0 || (c >= 0x2000 && c <= 0x200b) || c == 0x202f || c == 0x205f || c == 0x2060 || c == 0x2061 ||
           c == 0x3000 || c == BYTE_ORDER_MARK;
}

TokenKind token_of_wide_sign(uint32_t c) {
    static const struct {
        TokenKind kind;
        uint32_t code_points[7];
    } signs[] = {
        {TOKEN_MINUS, {u'−', u'‐', u'–'}},
        {TOKEN_TIMES, {u'×', u'·', u'⋅', u'∗', u'∙', 0x2062 /* the invisible times of MathML */}},
        {TOKEN_DIVIDE, {u'÷', u'⁄', u'∕'}},
        {TOKEN_RADICAL, {u'√'}},
        {TOKEN_LESS_EQUAL, {u'≤', u'⩽'}},
        {TOKEN_GREATER_EQUAL, {u'≥', u'⩾'}},
        {TOKEN_UNEQUAL, {u'≠'}},
        {TOKEN_AND, {u'∧'}},
        {TOKEN_OR, {u'∨'}},
        {TOKEN_NOT, {u'¬'}},
        {TOKEN_ELEMENT, {u'∈'}},
        {TOKEN_ARROW, {u'→'}},
    };
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        for (const uint32_t *sign = signs[i].code_points; *sign; sign++)
            if (*sign == c)
                return signs[i].kind;
    return TOKEN_END;
}

static TokenKind token_of_wide_character(Lexer *lexer, uint32_t c) {
    if (token_of_wide_sign(c) != TOKEN_END)
        return token_of_wide_sign(c);
    switch (c) {
    case 0x211d: /* ℝ */
        return named(lexer, "Reals");
    case 0x2124: /* ℤ */
        return named(lexer, "Integers");
    case 0x221e:
        return named(lexer, "Infinity");
    case 0x212f: /* ℯ */
    case 0x2147: /* ⅇ */
        return named(lexer, "E");
    case 0x2148: /* ⅈ */
        return named(lexer, "I");
    case NOT_UTF8:
        lexer_fail(lexer, lexer->token.start, "the byte 0x%02X is not valid UTF-8", (unsigned char)*lexer->token.start);
    default:
        break;
    }
    if (c == SUPERSCRIPT_MINUS || superscript_digit(c) >= 0)
        return read_superscript(lexer, c == SUPERSCRIPT_MINUS);
    if (!greek_name(c))
        lexer_fail(lexer, lexer->token.start, "unexpected character U+%04X", (unsigned)c);
    named(lexer, greek_name(c));
    const char *suffix = lexer->next;
    if (is_digit(peek(lexer, 0)) || peek(lexer, 0) == '_') { /* ω0 and ω_n are one name, but ωt is a product */
        while (is_name_character(peek(lexer, 0)))
            lexer->next++;
        const size_t stem = lexer->token.name.length, rest = (size_t)(lexer->next - suffix);
        char *name = memcpy(NEW(lexer->cx, char, stem + rest), lexer->token.name.at, stem);
        memcpy(name + stem, suffix, rest);
        lexer->token.name = (Name){name, stem + rest};
    }
    return TOKEN_NAME;
}

static bool is_space(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

/* (* These nest. *) */
static void skip_comment(Lexer *lexer) {
    const char *start = lexer->next;
    size_t open = 0;
    do {
        if (peek(lexer, 0) == '\0')
            lexer_fail(lexer, start, "this comment is not closed");
        const bool opens = peek(lexer, 0) == '(' && peek(lexer, 1) == '*';
        const bool closes = peek(lexer, 0) == '*' && peek(lexer, 1) == ')';
        open = open + opens - closes;
        lexer->next += opens || closes ? 2 : 1;
    } while (open > 0);
}

/* Moves past a comment or a wide space, if one is next. */
static bool skip_unusual_space(Lexer *lexer) {
    const char *start = lexer->next;
    if (*start == '(')
        skip_comment(lexer);
    else if (!is_wide_space(lexer_decode(lexer)))
        lexer->next = start;
    return lexer->next != start;
}

static inline void skip_space(Lexer *lexer) {
    for (;;) {
        const char c = peek(lexer, 0);
        if (is_space(c))
            lexer->next++;
        else if (!((c & 0x80) || (c == '(' && peek(lexer, 1) == '*')) || !skip_unusual_space(lexer))
            return;
    }
}

/* A semicolon, or Maxima's dollar sign, may end the text. */
static TokenKind read_terminator(Lexer *lexer) {
    if (!lexer->end) {
        lexer->next = lexer->token.start;
        return TOKEN_END;
    }
    skip_space(lexer);
    if (lexer->next != lexer->end)
        lexer_fail(lexer, lexer->next, "only one expression is read, but more follows the '%c'", *lexer->token.start);
    return TOKEN_END;
}

/* Maple's range, or one of MATLAB's elementwise operators. */
static TokenKind read_dot(Lexer *lexer) {
    if (take(lexer, '.'))
        return TOKEN_RANGE;
    if (take(lexer, '^'))
        return TOKEN_POWER;
    if (take(lexer, '*'))
        return TOKEN_TIMES;
    if (take(lexer, '/'))
        return TOKEN_DIVIDE;
    lexer_fail(lexer, lexer->token.start, "unexpected '.'");
}

static TokenKind read_unusual(Lexer *lexer, char c) {
    const char *start = lexer->token.start;
    if (c & 0x80) {
        lexer->next = start;
        return token_of_wide_character(lexer, lexer_decode(lexer));
    }
    if (c == '$' && lexer->dialect == DIALECT_MATHEMATICA)
        return read_name_with_dollars(lexer);
    if (c == ';' && lexer->parts_by_semicolon)
        return TOKEN_COMMA;
    if (c == ';' || c == '$' || (c == '\0' && !lexer->end))
        return read_terminator(lexer);
    if (c == '\\')
        return read_named_character(lexer);
    if (c == '.')
        return read_dot(lexer);
    if (c == '<')
        return take(lexer, '=') ? TOKEN_LESS_EQUAL : take(lexer, '>') ? TOKEN_UNEQUAL : TOKEN_LESS;
    if (c == '>')
        return take(lexer, '=') ? TOKEN_GREATER_EQUAL : TOKEN_GREATER;
    if (c == '~')
        return take(lexer, '=') ? TOKEN_UNEQUAL : TOKEN_NOT;
    if ((c == '%' || c == '\'') && is_letter(peek(lexer, 0))) { /* %pi, 'integrate */
        lexer->token.start += c == '\'';
        return read_name(lexer);
    }
    if (c == '\0')
        lexer_fail(lexer, start, "unexpected NUL byte: the text must be UTF-8");
    if (c < ' ' || c == 0x7f)
        lexer_fail(lexer, start, "unexpected control character 0x%02X", (unsigned)c);
    lexer_fail(lexer, start, "unexpected '%c'", c);
}

static inline TokenKind read_token(Lexer *lexer) {
    static const uint8_t punctuation[128] = {
        ['('] = TOKEN_OPEN,       [')'] = TOKEN_CLOSE,       ['['] = TOKEN_OPEN_SQUARE, [']'] = TOKEN_CLOSE_SQUARE,
        ['{'] = TOKEN_OPEN_CURLY, ['}'] = TOKEN_CLOSE_CURLY, ['+'] = TOKEN_PLUS,        ['-'] = TOKEN_MINUS,
        ['*'] = TOKEN_TIMES,      ['/'] = TOKEN_DIVIDE,      ['^'] = TOKEN_POWER,       ['!'] = TOKEN_FACTORIAL,
        ['|'] = TOKEN_BAR,        [','] = TOKEN_COMMA,       ['&'] = TOKEN_AMPERSAND,   ['='] = TOKEN_EQUALS,
        ['#'] = TOKEN_SLOT,
    };
    if (lexer->next == lexer->end)
        return TOKEN_END;
    const char c = *lexer->next;
    if (is_letter(c) || c == '_')
        return read_name(lexer);
    if (is_digit(c) || (c == '.' && is_digit(peek(lexer, 1))))
        return read_number(lexer);
    lexer->next++;
    const TokenKind kind = c & 0x80 ? TOKEN_END : punctuation[c & 0x7f];
    if (kind == TOKEN_SLOT)
        lexer->token.value = is_digit(peek(lexer, 0)) ? read_digits(lexer) : rat_int(1);
    if (kind == TOKEN_TIMES && take(lexer, '*'))
        return TOKEN_POWER;
    if (kind == TOKEN_MINUS && take(lexer, '>'))
        return TOKEN_ARROW;
    if ((kind == TOKEN_EQUALS || kind == TOKEN_FACTORIAL) && take(lexer, '='))
        return kind == TOKEN_EQUALS ? TOKEN_EQUAL : TOKEN_UNEQUAL;
    return kind == TOKEN_END ? read_unusual(lexer, c) : kind;
}

void lexer_advance(Lexer *lexer) {
    const char *before = lexer->next;
    skip_space(lexer);
    lexer->token.after_space = lexer->next != before;
    lexer->token.start = lexer->next;
    lexer->token.kind = read_token(lexer);
}
