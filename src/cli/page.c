#include "page.h"

#include "escape.h"

enum { DEEPEST_INDENT = 8 };

static const char style[] =
    ":root { color-scheme: light dark; --faint: #8884; --soft: color-mix(in srgb, CanvasText 68%, Canvas); }\n"
    "body { font: 1rem/1.5 system-ui, sans-serif; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }\n"
    "h1 { font-size: 1.4rem; } h2 { font-size: 1.1rem; margin-top: 2rem; }\n"
    "math { font-family: 'Latin Modern Math', 'STIX Two Math', 'Cambria Math', 'DejaVu Math TeX Gyre', math; }\n"
    ".equation, .equation math { display: flex; flex-wrap: wrap; align-items: baseline; row-gap: 0.6em; }\n"
    ".equation { font-size: 1.15rem; column-gap: 0.4em; padding: 0.6em 0; overflow: auto hidden; }\n"
    "pre { white-space: pre-wrap; overflow-wrap: anywhere; background: #8881; padding: 0.6em; user-select: all; }\n"
    "ol { list-style-position: inside; padding: 0; }\n"
    "li { margin: 0.6rem 0 0 calc(var(--depth) * min(1.2rem, 1.5vw)); padding-left: 0.8rem;"
    " border-left: 3px solid var(--faint); }\n"
    "li code { color: var(--soft); font-size: 0.8rem; margin-left: 0.6em; }\n";

static void put_equation(FILE *out, const char *left, const char *relation, const char *right) {
    fprintf(out, "<div class=\"equation\" tabindex=\"0\">%s<span>%s</span>%s</div>\n", left ? left : "", relation,
            right);
}

static void put_steps(FILE *out, const rubi_step *first) {
    fputs("<h2>Steps</h2>\n<ol>\n", out);
    for (const rubi_step *step = first; step; step = rubi_step_next(step)) {
        const size_t depth = rubi_step_depth(step);
        fprintf(out, "<li style=\"--depth: %zu\">", depth < DEEPEST_INDENT ? depth : DEEPEST_INDENT);
        put_html_text(out, rubi_rule_text(rubi_step_rule(step), RUBI_RULE_METHOD));
        fputs(" <code>", out);
        put_html_text(out, rubi_rule_text(rubi_step_rule(step), RUBI_RULE_ID));
        fputs("</code>\n", out);
        put_equation(out, rubi_str_as(rubi_step_before(step), RUBI_MATHML), "=",
                     rubi_str_as(rubi_step_after(step), RUBI_MATHML));
        fputs("</li>\n", out);
    }
    fputs("</ol>\n", out);
}

static void put_element(FILE *out, const char *open, const char *text, const char *close) {
    if (!text)
        return;
    fputs(open, out);
    put_html_text(out, text);
    fputs(close, out);
}

void put_page(FILE *out, rubi_ctx *ctx, const Answer *answer) {
    const rubi_expr *integral = answer->problem;
    fputs("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n",
          out);
    put_element(out, "<title>", rubi_str(integral), "</title>\n");
    fprintf(out, "<style>\n%s</style>\n</head>\n<body>\n<main>\n<h1>Integral</h1>\n", style);
    put_equation(out, rubi_str_as(integral, RUBI_MATHML), "=", answer->text);
    put_element(out, "<p>", answer->status == RUBI_OK ? NULL : answer->message, "</p>\n");
    for (size_t i = 0; answer->notes && answer->notes[i]; i++)
        put_element(out, "<p>Note: ", answer->notes[i], ".</p>\n");
    put_element(out, "<p>Note: ", answer->note, ".</p>\n");
    put_element(out, "<pre>", rubi_str(answer->result), "</pre>\n");
    put_element(out, "<p>Verification: ", verdict_name(answer->verdict), ".</p>\n");
    put_element(out, "<p>Decimal value: ", answer->decimal[0] ? answer->decimal : NULL, "</p>\n");
    put_element(out, "<p>Error: ", answer->error[0] ? answer->error : NULL, "</p>\n");
    if ((answer->positive && answer->positive[0]) || (answer->conditions && answer->conditions[0]))
        fputs("<h2>Conditions</h2>\n", out);
    for (size_t i = 0; answer->positive && answer->positive[i]; i++) {
        const Inequality inequality = inequality_of(ctx, answer->positive[i], RUBI_MATHML);
        put_equation(out, inequality.left, inequality.is_reversed ? "&lt;" : "&gt;", inequality.right);
    }
    for (size_t i = 0; answer->conditions && answer->conditions[i]; i++) {
        const Inequality inequality = inequality_of(ctx, answer->conditions[i], RUBI_MATHML);
        put_equation(out, inequality.left, "≠", inequality.right);
    }
    if (answer->steps)
        put_steps(out, answer->steps);
    fputs("</main>\n</body>\n</html>\n", out);
}
