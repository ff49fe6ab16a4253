#include "syntax/problem/phrase.h"

#include "syntax/text.h"

#include <stdarg.h>
#include <stdio.h>

enum { MOST_NOTES = 8, LONGEST_MESSAGE = 400 };

void reading_fail(const Reading *r, const char *place, const char *format, ...) {
    char cause[LONGEST_MESSAGE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    lexer_fail(&(Lexer){.cx = r->cx, .origin = &r->origin}, place, "%s", cause);
}

void reading_note(Reading *r, const char *format, ...) {
    char note[LONGEST_MESSAGE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(note, sizeof note, format, arguments);
    va_end(arguments);
    if (r->notes.count < MOST_NOTES && !is_among(note, r->notes))
        PUSH(r->cx, r->notes, copy_of_text(r->cx, note, strlen(note)));
}

const char *copy_of_text(Ctx *cx, const char *text, size_t length) {
    char *copy = memcpy(NEW(cx, char, length + 1), text, length);
    copy[length] = '\0';
    return copy;
}

bool is_listed(const char *word, const char *list) {
    while (*list) {
        size_t i = 0;
        while (word[i] && lower_case(word[i]) == lower_case(list[i]))
            i++;
        if (!word[i] && (list[i] == ' ' || !list[i]))
            return true;
        while (*list && *list++ != ' ')
            ;
    }
    return false;
}

bool is_among(const char *word, Strings strings) {
    for (size_t i = 0; i < strings.count; i++)
        if (strcmp(word, strings.at[i]) == 0)
            return true;
    return false;
}

const Lexeme *nth(Phrase phrase, size_t index) {
    static const Lexeme none = {.text = ""};
    return index < phrase.count ? &phrase.at[index] : &none;
}

Lexeme group_at(const char *place, Phrase inside) {
    return (Lexeme){LEXEME_GROUP, ROLE_SETTLED, true, "(", place, place, inside};
}

Lexeme call_at(Reading *r, const char *place, const char *name, const Phrase *arguments, size_t count) {
    Phrase list = {0}, call = phrase_of(r, (Lexeme){LEXEME_NAME, ROLE_SETTLED, .text = name, .place = place});
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            append_sign(r, &list, ", ", arguments[i].count ? arguments[i].at->place : place);
        append(r, &list, arguments[i]);
    }
    PUSH(r->cx, call, (Lexeme){LEXEME_GROUP, ROLE_OPEN, false, "(", place, place, list});
    return group_at(place, call);
}

Phrase part_of(Phrase phrase, size_t first, size_t end) {
    end = end < phrase.count ? end : phrase.count;
    return first < end ? (Phrase){phrase.at + first, end - first, end - first} : (Phrase){0};
}

Phrase phrase_of(Reading *r, Lexeme lexeme) {
    Lexeme *one = NEW(r->cx, Lexeme, 1);
    *one = lexeme;
    return (Phrase){one, 1, 1};
}

void append(Reading *r, Phrase *phrase, Phrase more) {
    ctx_spend(r->cx, 1 + more.count / 4);
    for (size_t i = 0; i < more.count; i++)
        PUSH(r->cx, *phrase, more.at[i]);
}

/* A space at the end of the sign stands before the next lexeme. */
void append_sign(Reading *r, Phrase *phrase, const char *sign, const char *place) {
    Lexeme lexeme = lexeme_at(place, LEXEME_SIGN, sign[0] == ',' ? "," : sign);
    lexeme.role = sign[0] == ',' && sign[1] == ' ' ? ROLE_SETTLED : ROLE_OPEN;
    PUSH(r->cx, *phrase, lexeme);
}

Phrase spliced(Reading *r, Phrase phrase, size_t first, size_t end, Phrase middle) {
    Phrase result = {0};
    append(r, &result, part_of(phrase, 0, first));
    append(r, &result, middle);
    append(r, &result, part_of(phrase, end, phrase.count));
    return result;
}

size_t find_sign(Phrase phrase, size_t first, const char *sign) {
    while (first < phrase.count && !is_sign(&phrase.at[first], sign))
        first++;
    return first < phrase.count ? first : phrase.count;
}

Phrases split_at(Reading *r, Phrase phrase, const char *signs) {
    Phrases parts = {0};
    size_t first = 0;
    ctx_spend(r->cx, phrase.count / 4);
    for (size_t i = 0; i <= phrase.count; i++) {
        const Lexeme *lexeme = nth(phrase, i);
        if (i < phrase.count && !(lexeme->kind == LEXEME_SIGN && !lexeme->text[1] && strchr(signs, lexeme->text[0])))
            continue;
        PUSH(r->cx, parts, part_of(phrase, first, i));
        first = i + 1;
    }
    return parts;
}

bool mentions(const Reading *r, Phrase phrase, const char *name) {
    ctx_check_stack(r->cx);
    ctx_spend(r->cx, 1 + phrase.count / 4);
    for (size_t i = 0; i < phrase.count; i++)
        if (is_name(&phrase.at[i], name) || (phrase.at[i].inside.count && mentions(r, phrase.at[i].inside, name)))
            return true;
    return false;
}

Phrase everywhere(Reading *r, Phrase phrase, Pass *pass) {
    ctx_check_stack(r->cx);
    ctx_spend(r->cx, 1 + phrase.count / 4);
    for (size_t i = 0; i < phrase.count; i++)
        if (phrase.at[i].inside.count > 0)
            phrase.at[i].inside = everywhere(r, phrase.at[i].inside, pass);
    return pass(r, phrase);
}

typedef struct {
    Reading *r;
    Text text;
    Strings places;
} Writer;

static void write_text(Writer *w, const char *text, const char *place) {
    for (; *text; text++) {
        text_put_char(&w->text, *text);
        PUSH(w->r->cx, w->places, place);
    }
}

static void write_phrase(Writer *w, Phrase phrase) {
    ctx_check_stack(w->r->cx);
    ctx_spend(w->r->cx, phrase.count);
    for (size_t i = 0; i < phrase.count; i++) {
        const Lexeme *lexeme = &phrase.at[i], *before = nth(phrase, i - 1);
        if (lexeme->kind == LEXEME_INTEGRAL || lexeme->kind == LEXEME_DIFFERENTIAL)
            reading_fail(w->r, lexeme->place, "this %s belongs to no integral",
                         lexeme->kind == LEXEME_INTEGRAL ? "sign" : "differential");
        const bool would_join = (before->kind == LEXEME_NAME && is_name_character(lexeme->text[0])) ||
                                (is_sign(before, ",") && before->role == ROLE_SETTLED);
        if (lexeme->after_space || would_join)
            write_text(w, " ", lexeme->place);
        write_text(w, lexeme->text, lexeme->place);
        if (lexeme->kind != LEXEME_GROUP)
            continue;
        write_phrase(w, lexeme->inside);
        if (lexeme->closed_at)
            write_text(w, lexeme->text[0] == '(' ? ")" : lexeme->text[0] == '[' ? "]" : "}", lexeme->closed_at);
    }
}

Source source_of(Reading *r, Phrase phrase) {
    Writer w = {.r = r, .text = {.cx = r->cx}};
    write_phrase(&w, phrase);
    PUSH(r->cx, w.places, r->end);
    Origin *origin = NEW(r->cx, Origin, 1);
    *origin = (Origin){r->origin.text, w.places.at, r->origin.label};
    return (Source){.text = text_string(&w.text), .length = w.text.count, .syntax = SYNTAX_PLAIN, .origin = origin};
}
