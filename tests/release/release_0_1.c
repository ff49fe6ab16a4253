/* A program written against release 0.1.0. It uses every function, type and value of that release's header, and must
 * compile and pass for good: add to the library, and never change this file to suit it. */
#include <intrules.h>

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define REQUIRE(claim) require((claim), #claim)

typedef const rubi_expr *Expr;

_Static_assert(RUBI_OK == 0 && RUBI_PARTIAL == 1 && RUBI_UNSOLVED == 2 && RUBI_DIVERGENT == 3 && RUBI_LIMIT == 4 &&
                   RUBI_OUT_OF_MEMORY == 5 && RUBI_SYNTAX_ERROR == 6 && RUBI_MATH_ERROR == 7 &&
                   RUBI_ARGUMENT_ERROR == 8,
               "rubi_status");
_Static_assert(RUBI_LIMIT_INPUT == 0 && RUBI_LIMIT_DEPTH == 1 && RUBI_LIMIT_BITS == 2 && RUBI_LIMIT_WORK == 3 &&
                   RUBI_LIMIT_MEMORY == 4 && RUBI_LIMIT_SECONDS == 5,
               "rubi_limit");
_Static_assert(RUBI_DETECT == 0 && RUBI_PLAIN == 1 && RUBI_MATHEMATICA == 2 && RUBI_SYMPY == 3 && RUBI_MAXIMA == 4 &&
                   RUBI_LATEX == 5 && RUBI_MATHML == 6,
               "rubi_syntax");
_Static_assert(RUBI_NOTHING == 0 && RUBI_NUMBER == 1 && RUBI_CONSTANT == 2 && RUBI_SYMBOL == 3 && RUBI_SUM == 4 &&
                   RUBI_PRODUCT == 5 && RUBI_POWER == 6 && RUBI_FUNCTION == 7,
               "rubi_kind");
_Static_assert(RUBI_NO_VALUE == 0 && RUBI_ERROR_PROVED == 1 && RUBI_ERROR_ESTIMATED == 2, "rubi_accuracy");
_Static_assert(RUBI_REAL == 0 && RUBI_INTEGER == 1 && RUBI_NONZERO == 2 && RUBI_POSITIVE == 3 && RUBI_NEGATIVE == 4 &&
                   RUBI_NONNEGATIVE == 5 && RUBI_NONPOSITIVE == 6,
               "rubi_property");
_Static_assert(RUBI_RULE_ID == 0 && RUBI_RULE_METHOD == 1 && RUBI_RULE_FORM == 2 && RUBI_RULE_CONDITION == 3 &&
                   RUBI_RULE_DEFINITIONS == 4 && RUBI_RULE_RESULT == 5 && RUBI_RULE_EXAMPLE == 6 &&
                   RUBI_RULE_SOURCE == 7,
               "rubi_rule_field");
_Static_assert(RUBI_NO_VERDICT == 0 && RUBI_CONFIRMED == 1 && RUBI_REFUTED == 2 && RUBI_UNDECIDED == 3, "rubi_verdict");
_Static_assert(RUBI_VERSION_MAJOR * 10000 + RUBI_VERSION_MINOR * 100 + RUBI_VERSION_PATCH >= 100, "the version");

static void require(bool holds, const char *claim) {
    if (holds)
        return;
    (void)fprintf(stderr, "no longer true: %s\n", claim);
    exit(EXIT_FAILURE);
}

static bool same(const char *a, const char *b) {
    return a && strcmp(a, b) == 0;
}

static void contexts(rubi_ctx *ctx) {
    REQUIRE(same(rubi_version(), RUBI_VERSION_STRING));
    REQUIRE(!rubi_parse(ctx, "x + )") && rubi_error_column(ctx) == 5);
    const rubi_status status = rubi_last_status(ctx);
    REQUIRE(status == RUBI_SYNTAX_ERROR && strlen(rubi_error_message(ctx)) > 0);
    const rubi_limit limit = RUBI_LIMIT_SECONDS;
    REQUIRE(rubi_set_limit(ctx, limit, 600) && rubi_get_limit(ctx, limit) == 600);
    rubi_cancel(ctx);
    REQUIRE(!rubi_int(rubi_parse(ctx, "x*sin(x)"), rubi_symbol(ctx, "x")) && rubi_last_status(ctx) == RUBI_LIMIT);
    REQUIRE(rubi_ctx_reset(ctx) && rubi_last_status(ctx) == RUBI_OK);
}

static void texts(rubi_ctx *ctx) {
    const Expr x = rubi_symbol(ctx, "x"), e = rubi_parse(ctx, "x^2*sin(x)");
    const rubi_syntax syntax = RUBI_MATHEMATICA;
    REQUIRE(e && rubi_parse_as(ctx, "x^2 Sin[x])", 10, syntax) == e);
    REQUIRE(same(rubi_str(e), "x^2*sin(x)") && same(rubi_str_as(e, syntax), "x^2*Sin[x]"));
    REQUIRE(same(rubi_str_as(e, RUBI_SYMPY), "x**2*sin(x)") && same(rubi_str_as(e, RUBI_MAXIMA), "x^2*sin(x)"));
    REQUIRE(strstr(rubi_str_as(e, RUBI_LATEX), "\\sin") && strstr(rubi_str_as(e, RUBI_MATHML), "<math"));
    REQUIRE(strstr(rubi_c_function(e, x, "f"), "double f(double x)") != NULL);
    static const char *const symbols[] = {"beta",  "max",       "min",   "mod",       "sinc", "ceiling",
                                          "gamma", "zeta",      "dx",    "e",         "i",    "j",
                                          "airy",  "heaviside", "delta", "piecewise", "boole"};
    for (size_t i = 0; i < sizeof symbols / sizeof symbols[0]; i++)
        require(same(rubi_name(rubi_parse(ctx, symbols[i])), symbols[i]) &&
                    rubi_parse(ctx, symbols[i]) == rubi_symbol(ctx, symbols[i]),
                symbols[i]);
    REQUIRE(rubi_parse(ctx, "y(x)") == rubi_parse(ctx, "x*y"));
    REQUIRE(rubi_parse(ctx, "Zeta[s, a]") == rubi_parse(ctx, "zeta(s, a)"));
}

static void trees(rubi_ctx *ctx) {
    const Expr x = rubi_symbol(ctx, "x"), two = rubi_integer(ctx, 2), half = rubi_rational(ctx, 1, 2);
    mpq_t q;
    mpq_init(q);
    REQUIRE(rubi_get_mpq(half, q) && rubi_from_mpq(ctx, q) == half && rubi_from_mpz(ctx, mpq_denref(q)) == two);
    mpq_clear(q);
    const Expr both[] = {two, x}, sum = rubi_sum(ctx, both, 2), product = rubi_product(ctx, both, 2);
    REQUIRE(sum && sum == rubi_add(x, two) && sum == rubi_sub(x, rubi_neg(two)));
    REQUIRE(product && product == rubi_mul(x, two) && product == rubi_div(x, half));
    const Expr sine = rubi_function(ctx, "sin", &x, 1), power = rubi_pow(sum, two);
    const Expr each[] = {NULL, two, rubi_constant(ctx, "pi"), x, sum, product, power, sine};
    for (rubi_kind kind = RUBI_NOTHING; kind <= RUBI_FUNCTION; kind++)
        REQUIRE(rubi_kind_of(each[kind]) == kind);
    REQUIRE(same(rubi_name(sine), "sin") && rubi_arg_count(power) == 2 && rubi_arg(power, 0) == sum);
    REQUIRE(rubi_size(power) == 5 && rubi_symbols(power)[0] == x && !rubi_symbols(power)[1]);
    REQUIRE(rubi_expand(power) == rubi_parse(ctx, "x^2 + 4*x + 4") && rubi_diff(product, x) == two);
    REQUIRE(rubi_subst(power, x, two) == rubi_integer(ctx, 16));
}

static void antiderivatives(rubi_ctx *ctx) {
    const Expr x = rubi_symbol(ctx, "x"), f = rubi_parse(ctx, "x^2/(a + b*x^3)"), F = rubi_int(f, x);
    REQUIRE(same(rubi_str(F), "log(a + b*x^3)/(3*b)"));
    REQUIRE(rubi_conditions(F, x)[0] == rubi_symbol(ctx, "b") && !rubi_conditions(F, x)[1]);
    const rubi_step *step = NULL;
    REQUIRE(rubi_int_steps(f, x, &step) == F && step && rubi_step_depth(step) == 0);
    for (; step; step = rubi_step_next(step))
        REQUIRE(rubi_step_before(step) && rubi_step_after(step) && rubi_rule_text(rubi_step_rule(step), RUBI_RULE_ID));
    const rubi_rule *rule = rubi_rule_at(0);
    const rubi_rule_field field = RUBI_RULE_EXAMPLE;
    REQUIRE(rubi_parse(ctx, rubi_rule_text(rule, field)) && !rubi_rule_at(1000000));
    const Expr *point = NULL;
    const rubi_verdict verdict = rubi_verify(F, f, x, NULL);
    REQUIRE(verdict == RUBI_CONFIRMED && rubi_verify(f, f, x, &point) == RUBI_REFUTED && point[1]);
    REQUIRE(rubi_int(rubi_parse(ctx, "x^x"), x) && rubi_last_status(ctx) == RUBI_UNSOLVED);
    REQUIRE(rubi_int(rubi_parse(ctx, "x + x^x"), x) && rubi_last_status(ctx) == RUBI_PARTIAL);
    rubi_set_real(ctx, true);
    REQUIRE(same(rubi_str(rubi_int(rubi_parse(ctx, "1/x"), x)), "log(abs(x))"));
    rubi_set_real(ctx, false);
}

static void values(rubi_ctx *ctx) {
    const Expr x = rubi_symbol(ctx, "x"), a = rubi_symbol(ctx, "a"), decay = rubi_parse(ctx, "exp(-a*x)");
    const Expr zero = rubi_integer(ctx, 0), one = rubi_integer(ctx, 1), infinity = rubi_constant(ctx, "inf");
    const Expr *positive = NULL;
    REQUIRE(same(rubi_str(rubi_int_definite(decay, x, zero, infinity, &positive)), "1/a") && positive[0] == a);
    const rubi_property property = RUBI_POSITIVE;
    REQUIRE(rubi_assume(a, property) && same(rubi_str(rubi_int_definite(decay, x, zero, infinity, NULL)), "1/a"));
    rubi_forget_assumptions(ctx);
    REQUIRE(rubi_int_definite(rubi_div(one, x), x, zero, one, NULL) && rubi_last_status(ctx) == RUBI_DIVERGENT);
    double value = 0, parts[2] = {0};
    REQUIRE(rubi_eval_double(rubi_parse(ctx, "sqrt(2)"), &value) && value == sqrt(2));
    REQUIRE(rubi_eval_double(rubi_parse(ctx, "sin(1)^2 + cos(1)^2 - 1"), &value) && value == 0);
    REQUIRE(rubi_eval_complex(rubi_parse(ctx, "1 + 2*I"), parts) && parts[0] == 1 && parts[1] == 2);
    mpfr_t real, imaginary, error;
    mpfr_inits2(64, real, imaginary, error, (mpfr_ptr)NULL);
    REQUIRE(rubi_eval_mpfr(rubi_parse(ctx, "1/4"), real, imaginary) && mpfr_cmp_d(real, 0.25) == 0);
    const rubi_accuracy accuracy = rubi_int_numeric(x, x, zero, one, real, imaginary, error);
    REQUIRE(accuracy == RUBI_ERROR_PROVED && fabs(mpfr_get_d(real, MPFR_RNDN) - 0.5) < 1e-15);
    mpfr_clears(real, imaginary, error, (mpfr_ptr)NULL);
}

int main(void) {
    rubi_ctx *ctx = rubi_ctx_new();
    contexts(ctx);
    texts(ctx);
    trees(ctx);
    antiderivatives(ctx);
    values(ctx);
    rubi_ctx_free(ctx);
    return EXIT_SUCCESS;
}
