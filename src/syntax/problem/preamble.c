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
    if (r->end - s.next > 10 && memcmp(s.next, "Integrate[", 10) == 0)
        return s.next;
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

static bool is_plain_name(Name name, const char *rest, const char *end) {
    const char next = (char)(rest < end ? *rest : '\0');
    if (next == '(')
        return is_function_name(name) && !spells(name, "int") && !spells(name, "integrate") &&
               !spells(name, "integral") && !spells(name, "nintegrate");
    if (name.length > 1)
        return name_is(name, "pi");
    const char *after = rest + (next == ' ');
    const bool is_raised = after + 1 < end && (*after == '^' || *after == ' ' || (*after == '*' && after[1] == '*'));
    return name.at[0] != 'E' && name.at[0] != 'I' &&
           (name.at[0] != 'e' || !is_raised || (*rest == '^' && is_digit(rest[1])));
}

bool is_plain_formula(const char *text, size_t length) {
    const char *end = text + length;
    bool follows_operand = false;
    size_t depth = 0;
    for (const char *at = text; at < end;) {
        const char c = *at, *start = at++;
        if (c == ' ')
            continue;
        const bool starts_operand = is_letter(c) || is_digit(c) || c == '(';
        if (starts_operand ? follows_operand
                           : !(c && strchr(depth > 0 ? "+-*/^)," : "+-*/^", c)) || (c == '/' && at < end && *at == '/'))
            return false;
        while (at < end && (is_letter(c) ? is_name_character(*at) : is_digit(c) && (is_digit(*at) || *at == '.')))
            at++;
        if (is_letter(c) && !is_plain_name((Name){start, (size_t)(at - start)}, at, end))
            return false;
        if (at[-1] == '.' || (c == ')' && at - text <= 4)) /* perhaps the number of a problem */
            return false;
        depth = depth + (c == '(') - (c == ')');
        follows_operand = c == ')' || is_digit(c) || (is_letter(c) && !(at < end && *at == '('));
    }
    return follows_operand;
}
