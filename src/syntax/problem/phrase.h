/* A text as a tree of lexemes, with a branch for each pair of brackets. The passes in this folder rewrite what people
 * write until it is plain syntax, which the one parser then reads. Each lexeme keeps its place, for messages. */
#ifndef SYNTAX_PROBLEM_PHRASE_H
#define SYNTAX_PROBLEM_PHRASE_H

#include "syntax/parse.h"

typedef enum {
    LEXEME_NONE, /* beyond the ends of a phrase */
    LEXEME_NUMBER,
    LEXEME_NAME,
    LEXEME_GROUP,
    LEXEME_STRING,
    LEXEME_SIGN, /* an operator in its ASCII spelling, or anything that only the parser can judge */
    LEXEME_INTEGRAL,
    LEXEME_DIFFERENTIAL, /* its text is the variable */
} LexemeKind;

typedef enum {
    ROLE_OPEN,     /* a name whose meaning is yet to be settled; a group in brackets that were written */
    ROLE_SETTLED,  /* a name that is one symbol or constant; a group that only holds its parts together */
    ROLE_LETTERS,  /* of LaTeX: a name that is a product, unless it spells a function; a group in \left and \right */
    ROLE_FUNCTION, /* a name that needs an argument; a group that is an integral */
    ROLE_UPRIGHT,  /* a letter of LaTeX, as in \mathrm{d} */
    ROLE_BOLD,
} Role;

typedef struct Lexeme Lexeme;

typedef struct {
    Lexeme *at;
    size_t count, capacity;
} Phrase;

struct Lexeme {
    LexemeKind kind;
    Role role;
    bool after_space;
    const char *text; /* of a group, its opening bracket */
    const char *place;
    const char *closed_at; /* of a group; NULL when its closing bracket is missing */
    Phrase inside;
};

typedef struct {
    const char **at;
    size_t count, capacity;
} Strings;

/* What the passes share. */
typedef struct {
    Ctx *cx;
    Origin origin;
    const char *end; /* of the text */
    bool is_latex;
    bool is_assigned;            /* "name =" stood before it */
    bool is_formal;              /* the parser reads it as it stands */
    const char *stated_variable; /* the t of f(t) = ..., or NULL */
    bool is_call;                /* the text has a call such as integrate(f, x), and so is code */
    Strings variables;           /* of integration, as far as they are known */
    Strings notes;               /* the choices that were made */
    bool shows_reading;          /* a choice is best shown by the whole problem */
    Phrase facts;                /* what the text assumes */
    const char *e_base;          /* where an e was taken for Euler's number because of its exponent */
    bool e_is_symbol;            /* the text says so */
} Reading;

/* The variable of an integral that names none. It is chosen once the integrand is known. */
#define UNNAMED_VARIABLE "_variable"

_Noreturn void reading_fail(const Reading *r, const char *place, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Each note is kept once, and there are no more than a few. */
void reading_note(Reading *r, const char *format, ...) __attribute__((format(printf, 2, 3)));

const char *copy_of_text(Ctx *cx, const char *text, size_t length);

/* Whether a list of words with spaces between them has this one, in any case of letters. */
bool is_listed(const char *word, const char *list);
bool is_among(const char *word, Strings strings);

/* Of the kind LEXEME_NONE where there is none, as at (size_t)-1. */
const Lexeme *nth(Phrase phrase, size_t index);

static inline bool is_sign(const Lexeme *lexeme, const char *sign) {
    return lexeme->kind == LEXEME_SIGN && lexeme->text[0] == sign[0] && strcmp(lexeme->text, sign) == 0;
}

static inline bool is_name(const Lexeme *lexeme, const char *name) {
    return lexeme->kind == LEXEME_NAME && lexeme->text[0] == name[0] && strcmp(lexeme->text, name) == 0;
}

static inline bool is_word(const Lexeme *lexeme, const char *list) {
    return lexeme->kind == LEXEME_NAME && is_listed(lexeme->text, list);
}

static inline bool is_group(const Lexeme *lexeme, char bracket) {
    return lexeme->kind == LEXEME_GROUP && lexeme->text[0] == bracket;
}

/* Whether it is in parentheses that were written. */
static inline bool is_bracketed(const Lexeme *lexeme) {
    return is_group(lexeme, '(') && (lexeme->role == ROLE_OPEN || lexeme->role == ROLE_LETTERS);
}

static inline bool is_operand(const Lexeme *lexeme) {
    return lexeme->kind >= LEXEME_NUMBER && lexeme->kind <= LEXEME_GROUP;
}

static inline bool is_plus_or_minus(const Lexeme *lexeme) {
    return is_sign(lexeme, "+") || is_sign(lexeme, "-");
}

static inline Name name_of(const Lexeme *lexeme) {
    return (Name){lexeme->text, strlen(lexeme->text)};
}

static inline Lexeme lexeme_at(const char *place, LexemeKind kind, const char *text) {
    return (Lexeme){.kind = kind, .text = text, .place = place};
}

/* Parentheses that only hold the phrase together. */
Lexeme group_at(const char *place, Phrase inside);

/* name(arguments), as one operand. */
Lexeme call_at(Reading *r, const char *place, const char *name, const Phrase *arguments, size_t count);

/* A view of the lexemes from `first` up to `end`. Adding to it makes a copy. */
Phrase part_of(Phrase phrase, size_t first, size_t end);
Phrase phrase_of(Reading *r, Lexeme lexeme);
void append(Reading *r, Phrase *phrase, Phrase more);
void append_sign(Reading *r, Phrase *phrase, const char *sign, const char *place);

/* Puts `middle` in place of the lexemes from `first` up to `end`. */
Phrase spliced(Reading *r, Phrase phrase, size_t first, size_t end, Phrase middle);

/* The place of the first such sign from `first` on, or the length of the phrase. */
size_t find_sign(Phrase phrase, size_t first, const char *sign);

typedef struct {
    Phrase *at;
    size_t count, capacity;
} Phrases;

/* The parts between the signs that have one of these characters. */
Phrases split_at(Reading *r, Phrase phrase, const char *signs);

/* Whether the name stands anywhere in the phrase. */
bool mentions(const Reading *r, Phrase phrase, const char *name);

/* Applies the pass to what is inside each group, the innermost first, and then to the whole. */
typedef Phrase Pass(Reading *r, Phrase phrase);
Phrase everywhere(Reading *r, Phrase phrase, Pass *pass);

/* The phrase as a text for the parser. */
Source source_of(Reading *r, Phrase phrase);

#endif
