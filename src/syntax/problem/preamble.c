#include "syntax/problem/preamble.h"

#include "syntax/names.h"
#include "syntax/problem/scan.h"

/* In a pattern, 9 stands for digits, @ for a small letter, and a space for any spaces or none. */
static bool take_pattern(Scanner *s, const char *pattern) {
    Scanner ahead = *s;
    for (; *pattern; pattern++) {
        const char c = scan_peek(&ahead, 0);
        if (*pattern == ' ')
            scan_spaces(&ahead);
        else if (*pattern == '9' ? is_digit(c) : *pattern == '@' ? c >= 'a' && c <= 'z' : c == *pattern)
            ahead.next++;
        else
            return false;
        while (*pattern == '9' && is_digit(scan_peek(&ahead, 0)))
            ahead.next++;
    }
    *s = ahead;
    return true;
}

static bool take_prompt(Scanner *s) {
    static const char *const prompts[] = {">>>",      ">>",      ">",      "sage:",     "julia>",    "(%i9)",
                                          "In[9] :=", "In [9]:", "(9) ->", "octave:9>", "intrules>", "•"};
    for (size_t i = 0; i < COUNT_OF(prompts); i++)
        if (take_pattern(s, prompts[i]))
            return true;
    return false;
}

/* A space follows the number, and then no operator that needs a left side: 2. * x is a product. */
static bool take_number(Scanner *s, bool *may_be_factor) {
    static const char *const numbers[] = {
        "9.",         "(9)",        "(@)",         "9)",          "@)",         "9:",        "@.",  "9@)",
        "9@.",        "9.9.",       "9.9)",        "[9]",         "#9.",        "Q9.",       "Q9:", "Q9)",
        "Problem 9.", "Problem 9:", "Exercise 9.", "Exercise 9:", "Example 9.", "Example 9:"};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        Scanner ahead = *s;
        if (!take_pattern(&ahead, numbers[i]) || !scan_spaces(&ahead) || ahead.next == ahead.end)
            continue;
        const char c = scan_peek(&ahead, 0);
        if (strchr("*/^+.=", c) || (c == '-' && scan_peek(&ahead, 1) == ' '))
            continue;
        *s = ahead;
        *may_be_factor = i < 3;
        return true;
    }
    return false;
}

const char *skip_preamble(Reading *r) {
    Scanner s = {r, r->origin.text, r->end, 0};
    scan_spaces(&s);
    if (take_prompt(&s))
        scan_spaces(&s);
    const char *start = s.next;
    bool may_be_factor = false;
    if (take_number(&s, &may_be_factor) && may_be_factor)
        reading_note(r, "'%.*s' is read as the number of the problem, not as a factor",
                     (int)strcspn(copy_of_text(r->cx, start, (size_t)(s.next - start)), ".)") + 1, start);
    return s.next;
}

Name without_mathematica_frame(Reading *r, const char *start) {
    Scanner s = {r, start, r->end, 0};
    while (is_name_character(scan_peek(&s, 0)))
        s.next++;
    const bool assigns =
        s.next > start && (take_pattern(&s, " = ") || take_pattern(&s, " := ")) && scan_peek(&s, 0) != '=';
    start = assigns ? s.next : start;
    const char *end = r->end, *word = end;
    while (word > start && is_letter(word[-1]))
        word--;
    const char *mark = word - (word > start && word[-1] == ' ');
    if (mark - start > 2 && mark[-1] == '/' && mark[-2] == '/' &&
        is_idle_in_mathematica((Name){word, (size_t)(end - word)}))
        end = mark - 2;
    return (Name){start, (size_t)(end - start)};
}
