#include "page.h"

#include "escape.h"
#include "plot.h"

#include <string.h>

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
    "li code { color: var(--soft); font-size: 0.8rem; margin-left: 0.6em; }\n"
    ".where { display: flex; flex-wrap: wrap; align-items: baseline; column-gap: 2em; color: var(--soft); }\n"
    ".where .equation { font-size: 1rem; padding: 0.3em 0; } .tight { display: inline-flex; align-items: baseline; }\n"
    "figure { margin: 1.5rem 0; max-width: 45rem; } figcaption { font-size: 0.9rem; }\n"
    "svg text { font-size: 13px; fill: var(--soft); } svg path { fill: none; stroke-linejoin: round; }\n"
    ".grid { stroke: var(--faint); } .axis { stroke: var(--soft); } svg .area { fill: #2f7ed8; opacity: 0.25; }\n"
    ".integrand { stroke: #2f7ed8; color: #2f7ed8; stroke-width: 2.2; }\n"
    ".antiderivative { stroke: #d9661f; color: #d9661f; stroke-width: 2; stroke-dasharray: 7 4; }\n";

static void put_equation(FILE *out, const char *left, const char *relation, const char *right) {
    fprintf(out, "<div class=\"equation\" tabindex=\"0\">%s<span>%s</span>%s</div>\n", left ? left : "", relation,
            right);
}

/* A name such as du or dtheta is a d and a symbol. */
static void put_name(FILE *out, rubi_ctx *ctx, const char *name, bool is_differential) {
    const char *symbol = strchr(name, '(') ? NULL : rubi_str_as(rubi_symbol(ctx, name + is_differential), RUBI_MATHML);
    fputs(is_differential ? "<span class=\"tight\"><math><mi mathvariant=\"normal\">d</mi></math>"
                          : "<span class=\"tight\">",
          out);
    if (symbol)
        fputs(symbol, out);
    else
        put_html_text(out, name);
    fputs("</span>", out);
}

static void put_details(FILE *out, rubi_ctx *ctx, const rubi_step *step) {
    const rubi_expr *value = NULL, *variable = NULL;
    size_t i = 0;
    for (const char *name; (name = rubi_step_detail(step, i, &value, &variable)); i++) {
        const bool is_sum = variable && rubi_kind_of(value) == RUBI_SUM;
        fputs(i > 0 ? "<div class=\"equation\">" : "<div class=\"where\"><div class=\"equation\">", out);
        put_name(out, ctx, name, variable != NULL);
        fprintf(out, "<span>=</span>%s%s%s", is_sum ? "(" : "",
                variable && value == rubi_integer(ctx, 1) ? "" : rubi_str_as(value, RUBI_MATHML), is_sum ? ")" : "");
        if (variable)
            fprintf(out, "<span class=\"tight\"><math><mi mathvariant=\"normal\">d</mi></math>%s</span>",
                    rubi_str_as(variable, RUBI_MATHML));
        fputs("</div>", out);
    }
    fputs(i > 0 ? "</div>\n" : "", out);
}

static void put_steps(FILE *out, rubi_ctx *ctx, const rubi_step *first) {
    fputs("<h2>Steps</h2>\n<ol>\n", out);
    for (const rubi_step *step = first; step; step = rubi_step_next(step)) {
        const size_t depth = rubi_step_depth(step);
        fprintf(out, "<li style=\"--depth: %zu\">", depth < DEEPEST_INDENT ? depth : DEEPEST_INDENT);
        put_html_text(out, rubi_step_method(step));
        fputs(" <code>", out);
        put_html_text(out, rubi_rule_text(rubi_step_rule(step), RUBI_RULE_ID));
        fputs("</code>\n", out);
        put_details(out, ctx, step);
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

void put_page(FILE *out, rubi_ctx *ctx, const Options *options, const Answer *answer) {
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
    put_plot(out, ctx, options, answer);
    if (answer->steps)
        put_steps(out, ctx, answer->steps);
    fputs("</main>\n</body>\n</html>\n", out);
}
