#include "syntax/primes.h"

/* The order of the mark at `c`, and in *length its bytes: an apostrophe, straight or curly, or one of ′ ″ ‴. */
static int prime_at(const char *c, const char *end, size_t *length) {
    *length = c < end && *c == '\'' ? 1 : 3;
    if (*length == 1)
        return 1;
    if (end - c < 3 || memcmp(c, "\xE2\x80", 2) != 0)
        return 0;
    const int last = (unsigned char)c[2];
    return last == 0x99 ? 1 : last >= 0xB2 && last <= 0xB4 ? last - 0xB1 : 0;
}

int64_t read_primes(Lexer *lexer) {
    int64_t count = 0;
    size_t length = 0;
    for (int order = 0; lexer->end && (order = prime_at(lexer->next, lexer->end, &length)) > 0; lexer->next += length)
        count += order;
    return count;
}

bool holds_a_prime(const char *text, size_t length) {
    if (!memchr(text, '\'', length) && !memchr(text, 0xE2, length))
        return false;
    size_t bytes = 0;
    for (size_t i = 1; i < length; i++)
        if (prime_at(text + i, text + length, &bytes) > 0 &&
            (is_name_character(text[i - 1]) || text[i - 1] == ']' || (text[i - 1] & 0x80)))
            return true;
    return false;
}

/* The 2 of 2y' is a factor, and that of a2y' part of a name. */
static bool starts_a_name(const char *text, const char *c) {
    while (c > text && is_digit(c[-1]))
        c--;
    return c == text || !is_name_character(c[-1]);
}

bool carries_a_prime(const Lexer *lexer, Name spelling) {
    size_t length = 0;
    ctx_spend(lexer->cx, (size_t)(lexer->end - lexer->text) / 16);
    for (const char *c = lexer->text + spelling.length; c < lexer->end; c++)
        if (prime_at(c, lexer->end, &length) > 0 && memcmp(c - spelling.length, spelling.at, spelling.length) == 0 &&
            (!is_letter(spelling.at[0]) || starts_a_name(lexer->text, c - spelling.length)))
            return true;
    return false;
}
