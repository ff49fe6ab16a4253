#include "syntax/text.h"

enum { FIRST_CAPACITY = 512, DIGITS_OF_INT64 = 20 };

void text_grow(Text *text, size_t more) {
    const size_t capacity = 2 * text->count + more + FIRST_CAPACITY;
    char *larger = NEW(text->cx, char, capacity);
    if (text->count > 0)
        memcpy(larger, text->at, text->count);
    text->at = larger;
    text->capacity = capacity;
}

static void put_big_integer(Text *text, mpz_srcptr value) {
    const size_t room = mpz_sizeinbase(value, 10) + 2;
    ctx_spend(text->cx, room);
    if (text->capacity - text->count <= room)
        text_grow(text, room);
    text->count += strlen(mpz_get_str(text->at + text->count, 10, value));
}

void text_put_integer(Text *text, Rat integer) {
    if (!rat_is_small(integer)) {
        put_big_integer(text, mpq_numref(integer.big));
        return;
    }
    if (integer.num >= 0 && integer.num < 10) {
        text_put_char(text, (char)('0' + integer.num));
        return;
    }
    if (integer.num < 0)
        text_put_char(text, '-');
    char digits[DIGITS_OF_INT64];
    size_t first = sizeof digits;
    int64_t rest = integer.num < 0 ? -integer.num : integer.num;
    do {
        digits[--first] = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest > 0);
    for (; first < sizeof digits; first++)
        text_put_char(text, digits[first]);
}

const char *text_string(Text *text) {
    text_put_char(text, '\0');
    text->count--;
    return text->at;
}
