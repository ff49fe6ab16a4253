#include "definite.h"

#include <stdlib.h>
#include <string.h>

enum { USUAL_DIGITS = 15 };

typedef struct {
    mpfr_t real, imaginary, error;
} Decimal;

/* Every digit is shown, so that 0.5000 is not taken for an exact number. The point is one in every locale. */
static void put_part(FILE *out, mpfr_srcptr part, int digits, rubi_syntax syntax) {
    char text[MOST_DIGITS + 32];
    mpfr_snprintf(text, sizeof text, "%#.*Rg", digits, part);
    const char *whole = text + (text[0] == '-'), *point = whole + strspn(whole, "0123456789");
    const char *fraction = point + strcspn(point, "0123456789e"), *power = fraction + strspn(fraction, "0123456789");
    fprintf(out, "%.*s.%.*s", (int)(point - whole), whole, (int)(power - fraction), fraction);
    if (*power && syntax == RUBI_LATEX)
        fprintf(out, " \\cdot 10^{%ld}", strtol(power + 1, NULL, 10));
    else if (*power)
        fprintf(out, "%s%s", syntax == RUBI_MATHEMATICA ? "*^" : "e", power + 1);
}

static void write_decimal(Answer *answer, const Decimal *value, int digits, rubi_syntax syntax) {
    FILE *out = fmemopen(answer->decimal, sizeof answer->decimal, "w");
    if (!out)
        return;
    const bool has_real = !mpfr_zero_p(value->real) || mpfr_zero_p(value->imaginary);
    if (has_real) {
        fputs(mpfr_sgn(value->real) < 0 ? "-" : "", out);
        put_part(out, value->real, digits, syntax);
    }
    if (!mpfr_zero_p(value->imaginary)) {
        fputs(mpfr_sgn(value->imaginary) < 0 ? "-" : has_real ? "+" : "", out);
        put_part(out, value->imaginary, digits, syntax);
        fputs(syntax == RUBI_MAXIMA ? "*%i" : syntax == RUBI_LATEX ? " \\, \\mathrm{i}" : "*I", out);
    }
    fclose(out);
}

/* The bound covers the rounding to decimals too: half a unit in the last digit of each part. */
static void write_error(Answer *answer, Decimal *value, int digits) {
    mpfr_hypot(value->real, value->real, value->imaginary, MPFR_RNDU);
    mpfr_set_si(value->imaginary, -digits, MPFR_RNDN);
    mpfr_exp10(value->imaginary, value->imaginary, MPFR_RNDU);
    mpfr_mul_ui(value->imaginary, value->imaginary, 5, MPFR_RNDU);
    mpfr_fma(value->error, value->real, value->imaginary, value->error, MPFR_RNDU);
    mpfr_snprintf(answer->error, sizeof answer->error, "%.1RUe", value->error);
}

static rubi_status find_decimal(Answer *answer, rubi_ctx *ctx, rubi_status status, const Options *options) {
    const int digits = options->digits ? (int)options->digits : USUAL_DIGITS;
    Decimal value;
    mpfr_inits2(10 * (mpfr_prec_t)digits / 3 + 16, value.real, value.imaginary, value.error, (mpfr_ptr)NULL);
    if (status == RUBI_UNSOLVED)
        answer->accuracy = rubi_int_numeric(answer->integrand, answer->variable, answer->from, answer->to, value.real,
                                            value.imaginary, value.error);
    if (answer->accuracy != RUBI_NO_VALUE ||
        (status == RUBI_OK && rubi_eval_mpfr(answer->result, value.real, value.imaginary)))
        write_decimal(answer, &value, digits, options->output);
    if (answer->accuracy != RUBI_NO_VALUE)
        write_error(answer, &value, digits);
    mpfr_clears(value.real, value.imaginary, value.error, (mpfr_ptr)NULL);
    return rubi_last_status(ctx);
}

static bool has_parameters(const Answer *answer) {
    const rubi_expr *const *symbols = rubi_symbols(answer->result);
    return !symbols || (symbols[0] && (symbols[0] != answer->variable || symbols[1]));
}

rubi_status solve_definite(Answer *answer, rubi_ctx *ctx, const Options *options) {
    const bool with_steps = options->steps || options->document == DOCUMENT_HTML;
    answer->result =
        rubi_int_definite_steps(answer->integrand, answer->variable, answer->from, answer->to, &answer->positive,
                                &answer->conditions, with_steps ? &answer->steps : NULL);
    return add_decimal(answer, ctx, rubi_last_status(ctx), options);
}

rubi_status add_decimal(Answer *answer, rubi_ctx *ctx, rubi_status status, const Options *options) {
    const bool wants_decimal = status == RUBI_OK ? options->digits || options->numeric
                                                 : status == RUBI_UNSOLVED && options->numeric && answer->from;
    if (wants_decimal && !has_parameters(answer))
        status = find_decimal(answer, ctx, status, options);
    if (status > RUBI_UNSOLVED)
        answer->result = NULL;
    return status;
}

void describe_divergence(Answer *answer, rubi_ctx *ctx, rubi_syntax syntax) {
    const rubi_expr *place = NULL;
    answer->divergence_sign = rubi_last_divergence(ctx, &place);
    answer->divergence_place = place ? rubi_str_as(place, syntax) : NULL;
}
