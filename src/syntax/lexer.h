/* Text to tokens. Typographic characters become the tokens of their ASCII spellings. */
#ifndef SYNTAX_LEXER_H
#define SYNTAX_LEXER_H

#include "core/rational.h"

#include <string.h>

typedef enum {
    DIALECT_PLAIN,
    DIALECT_MATHEMATICA,
    DIALECT_TEMPLATE, /* plain, as the library writes it: nothing is guessed at or found ambiguous */
} Dialect;

typedef enum {
    TOKEN_END,
    /* These start an operand. */
    TOKEN_NUMBER,
    TOKEN_NAME,
    TOKEN_SLOT,
    TOKEN_RADICAL,
    TOKEN_OPEN,
    /* These do not. */
    TOKEN_CLOSE,
    TOKEN_OPEN_SQUARE,
    TOKEN_CLOSE_SQUARE,
    TOKEN_OPEN_CURLY,
    TOKEN_CLOSE_CURLY,
    TOKEN_PLUS,
    TOKEN_MINUS,
    TOKEN_TIMES,
    TOKEN_DIVIDE,
    TOKEN_POWER,
    TOKEN_SUPERSCRIPT,
    TOKEN_FACTORIAL,
    TOKEN_BAR,
    TOKEN_COMMA,
    TOKEN_AMPERSAND,
    TOKEN_EQUALS,
    TOKEN_RANGE,
    TOKEN_ARROW,
    TOKEN_NOT,
    TOKEN_AND,
    TOKEN_OR,
    TOKEN_ELEMENT,
    /* The relations. */
    TOKEN_LESS,
    TOKEN_LESS_EQUAL,
    TOKEN_GREATER,
    TOKEN_GREATER_EQUAL,
    TOKEN_EQUAL,
    TOKEN_UNEQUAL,
} TokenKind;

typedef struct {
    const char *at;
    size_t length;
} Name;

typedef struct {
    TokenKind kind;
    bool after_space;
    const char *start;
    union {
        Rat value; /* of a number, a superscript or a slot */
        Name name;
    };
} Token;

/* Where a text that was translated for the parser came from. */
typedef struct {
    const char *text;
    const char **places; /* in `text`, for each byte of the translation and for its end; NULL when they are the same */
    const char *label;   /* what the text is, unless it is the problem itself */
} Origin;

typedef struct {
    Ctx *cx;
    const Origin *origin; /* or NULL */
    Dialect dialect;
    const char *text, *next, *end; /* `end` is NULL for a template, which ends at a NUL or a semicolon */
    Token token;
    bool parts_by_semicolon; /* as by a comma */
} Lexer;

/* Reads the next token into lexer->token. */
void lexer_advance(Lexer *lexer);

/* Fails with FAULT_SYNTAX at the column of `place`, or with FAULT_ARGUMENT when that is NULL. */
_Noreturn void lexer_fail(const Lexer *lexer, const char *place, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

enum { NOT_UTF8 = 0x110000 };

/* Moves past a character that is not ASCII, and returns it or NOT_UTF8. */
uint32_t lexer_decode(Lexer *lexer);

bool is_wide_space(uint32_t c);

/* The operator that a typographic sign stands for, or TOKEN_END. */
TokenKind token_of_wide_sign(uint32_t c);

/* How much of a name a message shows, for "%.*s". */
static inline int shown_length(Name name) {
    return name.length < 40 ? (int)name.length : 40;
}

static inline bool name_is(Name name, const char *word) {
    return name.at[0] == word[0] && strncmp(name.at, word, name.length) == 0 && word[name.length] == '\0';
}

/* The classes of <ctype.h> change with the locale; these do not. */
static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool is_upper(char c) {
    return c >= 'A' && c <= 'Z';
}

static inline bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || is_upper(c);
}

static inline bool is_name_character(char c) {
    return is_letter(c) || is_digit(c) || c == '_';
}

static inline char lower_case(char c) {
    return (char)(is_upper(c) ? c - 'A' + 'a' : c);
}

/* In any case of letters. False for NULL. */
static inline bool spells(Name name, const char *word) {
    if (!word)
        return false;
    for (size_t i = 0; i < name.length; i++)
        if (lower_case(name.at[i]) != lower_case(word[i]))
            return false;
    return word[name.length] == '\0';
}

#endif
