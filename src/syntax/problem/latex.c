#include "syntax/problem/latex.h"

#include "syntax/greek.h"
#include "syntax/names.h"
#include "syntax/problem/scan.h"

/* What ends a phrase. */
typedef enum {
    END_TEXT,
    END_BRACE,
    END_ROUND,
    END_SQUARE,
    END_RIGHT,
    END_SET,
    END_BAR,
    END_FLOOR,
    END_ENVIRONMENT
} Ending;

static Phrase scan_until(Scanner *s, Ending ending, const char *opened_at);
static void scan_item(Scanner *s, Phrase *phrase);

bool looks_like_latex(const char *text, size_t length) {
    for (size_t i = 0; i + 1 < length; i++) {
        const bool is_named_character =
            text[i + 1] == '[' && i + 3 < length && is_upper(text[i + 2]) && is_letter(text[i + 3]);
        if ((text[i] == '\\' && !is_named_character) || ((text[i] == '^' || text[i] == '_') && text[i + 1] == '{'))
            return true;
    }
    return length > 2 && text[0] == '$' && memchr(text + 1, '$', length - 1);
}

/* The letters after a backslash, or its one other character; NULL when no backslash is next. */
static const char *take_command(Scanner *s) {
    if (!scan_take(s, "\\") || s->next == s->end)
        return NULL;
    const char *start = s->next++;
    while (is_letter(*start) && is_letter(scan_peek(s, 0)))
        s->next++;
    return copy_of_text(s->r->cx, start, (size_t)(s->next - start));
}

static bool take_one_of(Scanner *s, const char *commands) {
    Scanner ahead = *s;
    const char *command = take_command(&ahead);
    const bool found = command && (*command == ' ' ? *commands == ',' : is_listed(command, commands));
    s->next = found ? ahead.next : s->next;
    return found;
}

/* Spaces, and all that only decides how a formula looks. */
static bool skip_layout(Scanner *s) {
    bool has_space = false;
    for (;;) {
        if (scan_spaces(s) || scan_take(s, "~") ||
            take_one_of(s, ", ; : > quad qquad thinspace enspace space displaystyle textstyle scriptstyle"))
            has_space = true;
        else if (!scan_take(s, "$") &&
                 !take_one_of(s, "! ( ) [ ] limits nolimits big bigg bigl bigr biggl biggr mathop nonumber"))
            return has_space;
    }
}

static Lexeme tight_group(const char *place, Phrase inside) {
    Lexeme group = group_at(place, inside);
    group.after_space = false;
    return group;
}

/* What is in braces, or one character or command. */
static Lexeme scan_argument(Scanner *s) {
    skip_layout(s);
    const char *start = s->next, c = scan_peek(s, 0);
    Phrase inside = {0};
    if (scan_take(s, "{"))
        return tight_group(start, scan_until(s, END_BRACE, start));
    if (!is_letter(c) && !is_digit(c) && c != '\\' && c != '(' && !(c & 0x80))
        reading_fail(s->r, start, "expected an argument in braces");
    if (is_letter(c) || is_digit(c)) {
        Lexeme one = lexeme_at(start, is_digit(c) ? LEXEME_NUMBER : LEXEME_NAME, copy_of_text(s->r->cx, s->next++, 1));
        one.role = ROLE_LETTERS;
        return tight_group(start, phrase_of(s->r, one));
    }
    scan_descend(s);
    scan_item(s, &inside);
    s->depth--;
    return tight_group(start, inside);
}

static bool is_all_primes(Phrase phrase) {
    size_t count = 0;
    while (is_sign(nth(phrase, count), "'"))
        count++;
    return count > 0 && count == phrase.count;
}

/* TeX raises one character, and people often mean more. */
static void scan_script(Scanner *s, Phrase *phrase) {
    const char *start = s->next++;
    append_sign(s->r, phrase, *start == '^' ? "^" : "_", start);
    skip_layout(s);
    Phrase sign = {0};
    if (scan_peek(s, 0) == '-' || scan_peek(s, 0) == '+')
        scan_simple(s, &sign);
    const bool is_limit = nth(*phrase, phrase->count - 2)->kind == LEXEME_INTEGRAL ||
                          nth(*phrase, phrase->count - 4)->kind == LEXEME_INTEGRAL;
    size_t digits = 0;
    while (is_digit(scan_peek(s, digits)))
        digits++;
    const bool is_whole =
        digits > 1 && !(is_limit && (is_letter(scan_peek(s, digits)) || scan_peek(s, digits) == '\\'));
    if (is_whole && !is_sign(nth(*phrase, phrase->count - 1), "_") && !is_limit)
        reading_fail(s->r, s->next, "LaTeX raises one digit alone: write ^{%.*s}, or part the factors",
                     (int)(digits < 20 ? digits : 20), s->next);
    s->r->shows_reading = s->r->shows_reading || digits > 1;
    Lexeme argument = tight_group(start, sign);
    if (is_whole) {
        scan_simple(s, &argument.inside);
    } else {
        const Lexeme rest = scan_argument(s);
        append(s->r, &argument.inside, sign.count ? phrase_of(s->r, rest) : rest.inside);
    }
    if (*start == '^' && is_all_primes(argument.inside)) {
        phrase->count--;
        append(s->r, phrase, argument.inside);
        return;
    }
    PUSH(s->r->cx, *phrase, argument);
}

static Lexeme operation(Reading *r, Lexeme left, const char *sign, Lexeme right) {
    Phrase parts = phrase_of(r, left);
    append_sign(r, &parts, sign, right.place);
    PUSH(r->cx, parts, right);
    return group_at(left.place, parts);
}

static bool is_bare_d(Phrase phrase) {
    return is_name(nth(phrase, 0), "d") && (phrase.count == 1 || (phrase.count == 3 && is_sign(&phrase.at[1], "^")));
}

static Lexeme scan_fraction(Scanner *s) {
    const Lexeme over = scan_argument(s), under = scan_argument(s);
    const Lexeme *first = nth(under.inside, 0);
    if (is_bare_d(over.inside) && first->kind == LEXEME_NAME && first->text[0] == 'd' &&
        (first->text[1] || nth(under.inside, 1)->kind == LEXEME_NAME) && under.inside.count <= 4 &&
        find_sign(under.inside, 0, "+") == under.inside.count && find_sign(under.inside, 0, "-") == under.inside.count)
        reading_fail(s->r, over.place, "a derivative d/dx is not read");
    return operation(s->r, over, "/", under);
}

static Lexeme scan_root(Scanner *s, const char *place) {
    skip_layout(s);
    const char *bracket = s->next;
    const Lexeme degree = scan_take(s, "[") ? tight_group(bracket, scan_until(s, END_SQUARE, bracket))
                                            : lexeme_at(place, LEXEME_NUMBER, "2");
    const Lexeme radicand = scan_argument(s);
    return operation(s->r, radicand, "^", operation(s->r, lexeme_at(place, LEXEME_NUMBER, "1"), "/", degree));
}

/* What is in braces, or one letter, as it is written. */
static const char *scan_verbatim(Scanner *s) {
    scan_spaces(s);
    const char *start = s->next;
    if (!scan_take(s, "{")) {
        if (!is_letter(scan_peek(s, 0)) && !is_digit(scan_peek(s, 0)))
            reading_fail(s->r, start, "expected an argument in braces");
        return copy_of_text(s->r->cx, s->next++, 1);
    }
    const char *close = memchr(start, '}', (size_t)(s->end - start));
    if (!close)
        reading_fail(s->r, start, "this brace is not closed");
    char *text = NEW(s->r->cx, char, close - start), *to = text;
    for (; s->next < close; s->next++)
        if (*s->next != '\\' && *s->next != '{')
            *to++ = (char)(s->next[-1] == '\\' && !is_name_character(*s->next) ? ' ' : *s->next);
    *to = '\0';
    s->next++;
    return text;
}

/* The words of \text{...} and its like, which keep their letters together. */
static void scan_styled(Scanner *s, Phrase *phrase, const char *command, const char *place) {
    const char *text = scan_verbatim(s);
    const Phrase words = scan_text(s->r, text, text + strlen(text));
    for (size_t i = 0; i < words.count; i++) {
        Lexeme word = words.at[i];
        if (word.kind == LEXEME_GROUP)
            reading_fail(s->r, place, "\\%.20s takes words here, not a formula", command);
        word.place = place;
        word.role = is_listed(command, "mathbf boldsymbol")                                       ? ROLE_BOLD
                    : is_listed(command, "mathit")                                                ? ROLE_SETTLED
                    : is_listed(command, "operatorname") && (word.text[1] || word.text[0] != 'd') ? ROLE_FUNCTION
                                                                                                  : ROLE_UPRIGHT;
        if (is_listed(command, "mathbb"))
            word.text = is_name(&word, "R") ? "Reals" : is_name(&word, "Z") ? "Integers" : word.text;
        s->r->e_is_symbol = s->r->e_is_symbol || (word.role == ROLE_SETTLED && is_name(&word, "e"));
        PUSH(s->r->cx, *phrase, word);
    }
}

/* A row of cases: a value, &, perhaps "if", and a condition. */
static Phrase case_of(Reading *r, Phrase row) {
    const size_t middle = find_sign(row, 0, "&");
    if (middle == row.count)
        reading_fail(r, row.at[0].place, "a case needs a value, '&' and a condition");
    size_t first = middle + 1, last = row.count;
    while (is_word(nth(row, first), "if for when") || is_sign(nth(row, first), ","))
        first++;
    while (last > first && (is_sign(nth(row, last - 1), ",") || is_sign(nth(row, last - 1), ".")))
        last--;
    Phrase pair = part_of(row, 0, middle - is_sign(nth(row, middle - 1), ","));
    append_sign(r, &pair, ", ", row.at[middle].place);
    append(r, &pair, part_of(row, first, last));
    if (is_word(nth(row, first), "else elsewhere otherwise"))
        pair.at[pair.count - 1] = (Lexeme){LEXEME_NAME, ROLE_SETTLED, .text = "True", .place = row.at[first].place};
    return phrase_of(r, group_at(row.at[0].place, pair));
}

/* The rows of a matrix are parted by semicolons. */
static void scan_environment(Scanner *s, Phrase *phrase, const char *place) {
    const char *name = scan_verbatim(s);
    const Phrase inside = scan_until(s, END_ENVIRONMENT, place);
    scan_verbatim(s);
    if (!is_listed(name, "cases dcases")) {
        if (!is_listed(name, "matrix equation equation* displaymath align align* math"))
            reading_fail(s->r, place, "the environment %.30s is not read", name);
        append(s->r, phrase, inside);
        return;
    }
    const Phrases rows = split_at(s->r, inside, ";");
    Phrases cases = {0};
    for (size_t i = 0; i < rows.count; i++)
        if (rows.at[i].count > 0)
            PUSH(s->r->cx, cases, case_of(s->r, rows.at[i]));
    PUSH(s->r->cx, *phrase, call_at(s->r, place, "piecewise", cases.at, cases.count));
}

/* After \left or \right: the function that the bracket stands for, or "" for none. */
static const char *scan_delimiter(Scanner *s) {
    scan_spaces(s);
    if (scan_take(s, "|") || take_one_of(s, "vert lvert rvert"))
        return "abs";
    if (take_one_of(s, "lfloor rfloor"))
        return "floor";
    if (take_one_of(s, "lceil rceil"))
        return "ceiling";
    if (scan_peek(s, 0) && strchr("()[].", scan_peek(s, 0)))
        s->next++;
    else if (!take_one_of(s, "{ } lbrace rbrace lbrack rbrack"))
        reading_fail(s->r, s->next, "expected a bracket");
    return "";
}

static Lexeme scan_sized(Scanner *s, const char *place) {
    const char *function = scan_delimiter(s);
    const Phrase inside = scan_until(s, END_RIGHT, place);
    const char *closing = s->next;
    if (strcmp(scan_delimiter(s), function) != 0)
        reading_fail(s->r, closing, "this bracket does not match the one that opens");
    return *function ? call_at(s->r, place, function, &inside, 1)
                     : (Lexeme){LEXEME_GROUP, ROLE_LETTERS, false, "(", place, closing, inside};
}

static const struct {
    const char *commands;
    LexemeKind kind;
    const char *text;
} simple_commands[] = {
    {"cdot times ast", LEXEME_SIGN, "*"},
    {"div", LEXEME_SIGN, "/"},
    {"le leq leqslant", LEXEME_SIGN, "<="},
    {"ge geq geqslant", LEXEME_SIGN, ">="},
    {"ne neq", LEXEME_SIGN, "!="},
    {"lt", LEXEME_SIGN, "<"},
    {"gt", LEXEME_SIGN, ">"},
    {"land wedge", LEXEME_SIGN, "∧"},
    {"lor vee", LEXEME_SIGN, "∨"},
    {"neg lnot", LEXEME_SIGN, "¬"},
    {"in", LEXEME_SIGN, "∈"},
    {"vert mid", LEXEME_SIGN, "|"},
    {"\\", LEXEME_SIGN, ";"},
    {"prime", LEXEME_SIGN, "'"},
    {"over", LEXEME_SIGN, "over"},
    {"infty", LEXEME_NAME, "Infinity"},
    {"ell", LEXEME_NAME, "l"},
    {"hbar", LEXEME_NAME, "hbar"},
    {"imath", LEXEME_NAME, "%i"},
    {"int intop", LEXEME_INTEGRAL, "1"},
    {"iint", LEXEME_INTEGRAL, "2"},
    {"iiint", LEXEME_INTEGRAL, "3"},
};

static void add_named_command(Scanner *s, Phrase *phrase, const char *command, const char *place) {
    for (size_t i = 0; i < COUNT_OF(simple_commands); i++) {
        if (!is_listed(command, simple_commands[i].commands))
            continue;
        const Lexeme lexeme = {simple_commands[i].kind, ROLE_SETTLED, .text = simple_commands[i].text, .place = place};
        for (int copies = lexeme.kind == LEXEME_INTEGRAL ? lexeme.text[0] - '0' : 1; copies > 0; copies--)
            PUSH(s->r->cx, *phrase, lexeme);
        return;
    }
    const char *letter = strncmp(command, "var", 3) == 0 ? command + 3 : command;
    Lexeme name = {LEXEME_NAME, ROLE_SETTLED, .text = letter, .place = place};
    if (strcmp(command, "dd") == 0)
        name = (Lexeme){LEXEME_NAME, ROLE_UPRIGHT, .text = "d", .place = place};
    else if (!greek_code_point(letter, strlen(letter)) && strcmp(command, "Pi") != 0)
        name = (Lexeme){LEXEME_NAME, ROLE_FUNCTION, .text = command, .place = place};
    if (name.role == ROLE_FUNCTION && !is_function_name(name_of(&name)))
        reading_fail(s->r, place, "the LaTeX command \\%.30s is not read",
                     is_letter(*command) || *command > ' ' ? command : "");
    PUSH(s->r->cx, *phrase, name);
}

static void scan_command(Scanner *s, Phrase *phrase) {
    const char *place = s->next, *command = take_command(s);
    if (!command)
        reading_fail(s->r, place, "the text ends after a backslash");
    Lexeme lexeme = {0};
    if (is_listed(command, "frac dfrac tfrac cfrac")) {
        lexeme = scan_fraction(s);
    } else if (is_listed(command, "binom dbinom tbinom")) {
        const Phrase over = scan_argument(s).inside, under = scan_argument(s).inside;
        lexeme = call_at(s->r, place, "binomial", (Phrase[]){over, under}, 2);
    } else if (is_listed(command, "sqrt")) {
        lexeme = scan_root(s, place);
    } else if (is_listed(command, "left")) {
        lexeme = scan_sized(s, place);
    } else if (is_listed(command, "{")) {
        lexeme = (Lexeme){LEXEME_GROUP, ROLE_OPEN, true, "(", place, place, scan_until(s, END_SET, place)};
    } else if (is_listed(command, "lvert lfloor lceil")) {
        const Phrase inside = scan_until(s, command[1] == 'v' ? END_BAR : END_FLOOR, place);
        lexeme = call_at(s->r, place, command[1] == 'v' ? "abs" : command[1] == 'f' ? "floor" : "ceiling", &inside, 1);
    } else if (is_listed(command, "middle")) {
        lexeme = lexeme_at(place, LEXEME_SIGN, *scan_delimiter(s) == 'a' ? "|" : "?");
    } else if (is_listed(command, "begin")) {
        scan_environment(s, phrase, place);
    } else if (is_listed(command, "mathrm mathit mathbf mathbb text textrm mbox operatorname boldsymbol rm")) {
        scan_styled(s, phrase, command, place);
    } else if (is_listed(command, "right end rvert rfloor rceil }")) {
        reading_fail(s->r, place, "\\%s closes nothing here", command);
    } else {
        add_named_command(s, phrase, command, place);
    }
    if (lexeme.kind != LEXEME_NONE)
        PUSH(s->r->cx, *phrase, lexeme);
}

/* Whether the phrase ends with an integral sign and its limits. */
static bool ends_with_sign(Phrase phrase) {
    size_t last = phrase.count - 1;
    for (int scripts = 0; scripts < 2 && (is_sign(nth(phrase, last - 1), "^") || is_sign(nth(phrase, last - 1), "_"));
         scripts++)
        last -= 2;
    return nth(phrase, last)->kind == LEXEME_INTEGRAL;
}

/* Braces are not seen: \int{x dx} is \int x dx. Those of SymPy's f{\left(x \right)} mark a call. */
static void scan_braces(Scanner *s, Phrase *phrase) {
    const char *start = s->next++;
    Lexeme group = tight_group(start, scan_until(s, END_BRACE, start));
    const Lexeme *only = nth(group.inside, group.inside.count == 1 ? 0 : SIZE_MAX);
    if (ends_with_sign(*phrase) && group.inside.count > 0 && scan_peek(s, 0) != '^') {
        append(s->r, phrase, group.inside);
        return;
    }
    if (is_bracketed(only) || (only->kind == LEXEME_NAME && !only->text[1]))
        group = *only;
    group.text = is_bracketed(only) ? "({" : group.text;
    PUSH(s->r->cx, *phrase, group);
}

static void scan_item(Scanner *s, Phrase *phrase) {
    const char *start = s->next, c = *start;
    ctx_spend(s->r->cx, 1);
    if (c == '\\') {
        scan_command(s, phrase);
    } else if (c == '^' || c == '_') {
        scan_script(s, phrase);
    } else if (c == '{') {
        scan_braces(s, phrase);
    } else if (c == '(' || c == '[') {
        s->next++;
        Lexeme group = tight_group(start, scan_until(s, c == '(' ? END_ROUND : END_SQUARE, start));
        group.role = ROLE_OPEN;
        PUSH(s->r->cx, *phrase, group);
    } else if (is_letter(c) || (c == '#' && is_digit(scan_peek(s, 1)))) {
        s->next += c == '#' ? 2 : 1;
        while (c != '#' && is_letter(scan_peek(s, 0)))
            s->next++;
        const char *text = copy_of_text(s->r->cx, start, (size_t)(s->next - start));
        PUSH(s->r->cx, *phrase,
             (Lexeme){c == '#' ? LEXEME_SIGN : LEXEME_NAME, ROLE_LETTERS, .text = text, .place = start});
    } else if (c == '}' || c == ')' || c == ']') {
        reading_fail(s->r, start, "'%c' closes nothing here", c);
    } else {
        scan_simple(s, phrase);
    }
}

static bool take_ending(Scanner *s, Ending ending) {
    static const char *const endings[] = {"", "}", ")", "]", "right", "}", "rvert", "rfloor rceil", "end"};
    return ending != END_TEXT && (ending < END_RIGHT ? scan_take : take_one_of)(s, endings[ending]);
}

static Phrase scan_until(Scanner *s, Ending ending, const char *opened_at) {
    Phrase phrase = {0};
    scan_descend(s);
    for (;;) {
        const bool after_space = skip_layout(s);
        const size_t first = phrase.count;
        if (take_ending(s, ending) || (ending == END_TEXT && s->next == s->end))
            break;
        if (s->next == s->end)
            reading_fail(s->r, opened_at, "this bracket is not closed");
        scan_item(s, &phrase);
        if (first < phrase.count)
            phrase.at[first].after_space = after_space || phrase.at[first].after_space;
    }
    s->depth--;
    const size_t line = find_sign(phrase, 0, "over");
    if (line == phrase.count)
        return phrase;
    const char *place = nth(phrase, line)->place;
    return phrase_of(s->r, operation(s->r, group_at(place, part_of(phrase, 0, line)), "/",
                                     group_at(place, part_of(phrase, line + 1, phrase.count))));
}

Phrase scan_latex(Reading *r, const char *text, const char *end) {
    Scanner scanner = {r, text, end, 0};
    return scan_until(&scanner, END_TEXT, text);
}
