#include "support/support.h"

#include "analysis/derivative.h"
#include "numeric/estimate.h"
#include "numeric/evaluator.h"
#include "numeric/probe.h"
#include "numeric/sample.h"

/* From mpmath. Where a function has a branch cut, the argument is on it. */
static const struct {
    const char *text;
    double real, imaginary;
} references[] = {
    {"log(-7/3)", 0.8472978603872, 3.14159265359},
    {"sin(3/2 - 2*I/3)", 1.227492971731, -0.05072978268424},
    {"cos(3/2 - 2*I/3)", 0.0870474729729, 0.7153619694592},
    {"tan(3/2 - 2*I/3)", 0.135869988995, -1.699371625046},
    {"cot(3/2 - 2*I/3)", 0.04674976436362, 0.5847150178252},
    {"sec(3/2 - 2*I/3)", 0.1676181762951, -1.377497411659},
    {"csc(3/2 - 2*I/3)", 0.8132795338571, 0.03361118553366},
    {"sinh(3/2 - 2*I/3)", 1.673373598393, -1.454659070517},
    {"cosh(3/2 - 2*I/3)", 1.848728748749, -1.316682117327},
    {"tanh(3/2 - 2*I/3)", 0.9723354925708, -0.09433634627286},
    {"coth(3/2 - 2*I/3)", 1.018861116747, 0.09885027940227},
    {"sech(3/2 - 2*I/3)", 0.3588754284856, 0.2555944777485},
    {"csch(3/2 - 2*I/3)", 0.3403786343006, 0.2958902114096},
    {"asin(7/3)", 1.570796326795, -1.490996308995},
    {"asin(-7/3)", -1.570796326795, 1.490996308995},
    {"acos(-7/3)", 3.14159265359, -1.490996308995},
    {"atan(7*I/3)", 1.570796326795, 0.4581453659371},
    {"atan(-7*I/3)", -1.570796326795, -0.4581453659371},
    {"acot(2*I/5)", -1.570796326795, -0.4236489301936},
    {"asec(-2/5)", 3.14159265359, -1.566799236972},
    {"acsc(-2/5)", -1.570796326795, 1.566799236972},
    {"asinh(7*I/3)", 1.490996308995, 1.570796326795},
    {"asinh(-7*I/3)", -1.490996308995, -1.570796326795},
    {"acosh(-7/3)", 1.490996308995, 3.14159265359},
    {"atanh(7/3)", 0.4581453659371, -1.570796326795},
    {"atanh(-7/3)", -0.4581453659371, 1.570796326795},
    {"acoth(-2/5)", -0.4236489301936, 1.570796326795},
    {"asech(-2/5)", 1.566799236972, 3.14159265359},
    {"acsch(2*I/5)", -1.566799236972, -1.570796326795},
    {"abs(3/2 - 2*I/3)", 1.641476300299, 0},
    {"sign(3/2 - 2*I/3)", 0.9138115486203, -0.4061384660534},
    {"floor(3/2 - 2*I/3)", 1.0, -1.0},
    {"erf(3/2 - 2*I/3)", 1.034795754105, -0.0365425627003},
    {"erfc(3/2 - 2*I/3)", -0.03479575410488, 0.0365425627003},
    {"erfi(3/2 - 2*I/3)", 0.3885773318113, -3.172635277031},
    {"Ei(-7/3)", -0.03108339065063, 0},
    {"li(-7/3)", 0.01095092643518, 3.835193921827},
    {"Si(3/2 - 2*I/3)", 1.414604423895, -0.4501527076088},
    {"Ci(-7/3)", 0.3374121317318, 3.14159265359},
    {"Shi(3/2 - 2*I/3)", 1.565603311149, -0.9176164598753},
    {"Chi(-7/3)", 3.134613096124, 3.14159265359},
    {"fresnel_s(3/2 - 2*I/3)", 2.903071445906, -0.003223592460071},
    {"fresnel_c(3/2 - 2*I/3)", 0.5086623824578, 2.397570508691},
    {"gamma(3/2 - 2*I/3)", 0.7261331746217, -0.04499157892421},
    {"lambert_w(-7/3)", 0.2840540293601, 1.733238555194},
    {"log_gamma(-7/3)", 0.2667826309766, -9.424777960769},
    {"zeta(3/2 - 2*I/3)", 1.334711868431, 0.9147783462008},
    {"elliptic_k(7/3)", 1.17698299003, -1.25683008037},
    {"elliptic_e(7/3)", 0.5474921090374, 0.7499613697638},
    {"expint(2, -7/3)", -4.38846385877, -7.330382858376},
    {"expint(1/3, -7/3)", -5.296131452441, -0.6666060739349},
    {"gamma(0, -7/3)", -6.300309582898, -3.14159265359},
    {"gamma(-2/3, -7/3)", -1.457527671, 4.435574499093},
    {"polylog(2, 7/3)", 2.444734947801, -2.661864733595},
    {"polylog(3, 7/3)", 3.141245597659, -1.127696146708},
    {"polylog(1/2, 7/3)", -1.644697757834, -1.925559227652},
    {"polygamma(1, 3/2 - 2*I/3)", 0.6936613304469, 0.4187834313645},
    {"zeta(3, 3/2 - 2*I/3)", 0.158343349128, 0.2769928346258},
    {"(-7/3)^(1/3)", 0.6631762013161, 1.14865487505},
    {"(-7/3)^(-5/2)", 0.0, -0.1202425109464},
    {"(-7/3)^(-7/3)", 0.06924007112411, -0.1199273211066},
    {"elliptic_f(7/3, 1/3)", 2.631483504807, 0},
    {"elliptic_f(7/3, 3)", 1.001077380456, -1.825213762612},
    {"elliptic_f(asin(7/3), 1/8)", 1.623666692621, -1.781465245893},
    {"elliptic_f(asin(7/3), -2)", 1.171420084147, -0.6926194727776},
    {"elliptic_e(asin(2/5), 3)", 0.374823362301, 0},
    {"elliptic_e(2*atan(7/3), 1/2)", 1.932068921026, 0},
    {"elliptic_f(acos(-2*I/5), 3/4)", 2.1565156475, 0.859967004552},
    {"elliptic_e(atan(7/3), -3)", 1.628682635926, 0},
    {"elliptic_e(3*7/3, 7/3)", 2.737460545187, 3.00001954741},
    {"elliptic_pi(1/3, 7/3, 1/2)", 3.705482052348, 0},
    {"elliptic_pi(2, asin(2/5), 1/2)", 0.4751381312858, 0},
    {"elliptic_pi(-2, asin(7/3), -1)", 0.7931046186222, -0.2091786933664},
    {"elliptic_pi(7/3, 1, 1/2)", 0.4678233473528, -1.534681238826},
    {"hyp2f1(1/3, 1/2, 4/3, 7/3)", 1.057171610307, -0.4723453583985},
    {"hyp2f1(1, 1/3, 4/3, 7/3)", 0.7213735005493, -0.7895319140814},
    {"hyp2f1(1/3, 4/3, 7/3, 7/3)", 0.9689480760345, -0.7759451100663},
    {"hyp2f1(-2, 1/3, 1/5, 7/3)", 3.304526748971, 0},
    {"hyper([1, 1, 1], [2, 2, 2], 7/3)", 1.438957453575, 0},
    {"hyper([1, 5/4, 5/4], [7/4, 9/4], 7/3)", 0.362022850091, -1.537197682768},
    {"hyper([1/3, 1/5, 1/7], [7/4, 9/4], 7/3)", 1.007900607563, -0.001649876254718},
    {"appell_f1(1/2, 1/3, -1/4, 3/2, 7/3, -3)", 1.258873496647, -0.5555538240095},
    {"appell_f1(3/2, 1, 1/2, 5/2, 7/3, 3*7/3)", -0.7633352646795, -0.03262877744612},
    {"appell_f1(-1/3, 1, 1/2, 2/3, 1/5, 7/3)", 0.468719298776, 0.7854774861291},
    {"appell_f1(-2, 1, 1/2, 2/3, 1/5, 7/3)", 1.067, 0},
    {"appell_f1(5/3, 1, 1/2, 2/3, 1/5, 7/3)", -3.053255169781e-22, -0.06765823467066},
    {"appell_f1(1, 1/2, 1/3, 7/2, 7/3, 5)", 0.7932705502334, -1.196219647466},
    {"rootsum(r, r^5 + r + 3, r^4)", -4, 0},
    {"sqrt(-((-1)^(1/3) + (-1)^(-1/3))^2)", 0, 1},
};

START_TEST(values_are_on_principal_branches) {
    double parts[2] = {0};
    ck_assert_msg(rubi_eval_complex(rubi_parse(cx, references[_i].text), parts), "%s", rubi_error_message(cx));
    const double error = hypot(parts[0] - references[_i].real, parts[1] - references[_i].imaginary);
    ck_assert_msg(error < 1e-11 * hypot(parts[0], parts[1]), "%s is %g%+gI", references[_i].text, parts[0], parts[1]);
    ck_assert_int_eq(parts[1] == 0, references[_i].imaginary == 0);
}
END_TEST

static void assert_slope_matches(Expr e, Expr x, double real, double imaginary) {
    enum { BITS = 160, STEP = -50 };
    Evaluator ev;
    evaluator_begin(&ev, cx, (Precision){BITS, true});
    const acb_ptr slope = evaluator_balls(&ev, 2), quotient = slope + 1;
    acb_set_d_d(evaluator_bind(&ev, x), real, imaginary);
    acb_set(slope, evaluator_value(&ev, derivative(e, x)));
    acb_neg(quotient, evaluator_value(&ev, e));
    acb_set_d_d(evaluator_bind(&ev, x), real + ldexp(1, STEP), imaginary);
    acb_add(quotient, quotient, evaluator_value(&ev, e), BITS);
    acb_mul_2exp_si(quotient, quotient, -STEP);
    acb_sub(quotient, quotient, slope, BITS);
    ck_assert_msg(ball_is_below(quotient, -30), "%s at %g%+gI", plain(e), real, imaginary);
    evaluator_end(&ev);
}

/* Along a branch cut too, the value and the table's derivative must take the same side. */
START_TEST(derivatives_match_difference_quotients) {
    static const char *const others[] = {
        "polylog(3, x)",
        "expint(1/3, x)",
        "gamma(1/3, x)",
        "elliptic_f(asin(x), 3)",
        "elliptic_e(asin(x), 3)",
        "elliptic_pi(2, asin(x), 1/2)",
        "elliptic_f(acos(I*x), 3/4)",
        "elliptic_e(atan(I*x), -3)",
        "elliptic_f(3*x, 2)",
        "hyp2f1(1/3, 1/2, 4/3, x)",
        "appell_f1(1/2, 1/3, 1, 3/2, x, -2*x)",
        "atan(I*x)",
        "asinh(I*x)",
    };
    static const double points[][2] = {{0.375, 0}, {-0.375, 0}, {2.25, 0}, {-2.25, 0}, {0.5, -1.25}};
    ENTER_CALL();
    const Expr x = expr("x");
    ExprList cases = {0};
    for (FunctionId fn = 0; fn < FN_COUNT; fn++)
        if (record_of(fn)->arity == 1 && record_of(fn)->derivatives && fn != FN_ABS && fn != FN_SIGN &&
            !(record_of(fn)->heads & (HEADS_PIECEWISE | HEAD_DIRAC)))
            PUSH(cx, cases, ex_call1(fn, x));
    for (size_t i = 0; i < COUNT_OF(others); i++)
        PUSH(cx, cases, expr(others[i]));
    for (size_t i = 0; i < cases.count; i++)
        for (size_t j = 0; j < COUNT_OF(points); j++)
            assert_slope_matches(cases.at[i], x, points[j][0], points[j][1]);
}
END_TEST

static Expr random_expression(Random *random, int depth) {
    static const char *const leaves[] = {"a", "b", "2", "-3", "7/5", "pi", "E", "I", "1000003"};
    static const char *const exponents[] = {"1/2", "-1/2", "3/2", "1/3", "-1", "5", "a"};
    if (depth == 0)
        return expr(RANDOM_CHOICE(random, leaves));
    const Expr u = random_expression(random, depth - 1);
    const int64_t choice = u == cx->zero ? 0 : random_between(random, 0, 6);
    if (choice < 4)
        return (choice < 2 ? ex_add : choice == 2 ? ex_sub : ex_mul)(u, random_expression(random, depth - 1));
    if (choice < 6)
        return ex_pow(u, expr(RANDOM_CHOICE(random, exponents)));
    return ex_call1(RANDOM_CHOICE(random, ((FunctionId[]){FN_LOG, FN_SIN, FN_COS})), u);
}

START_TEST(estimates_enclose_the_value) {
    ENTER_CALL();
    Random random = {1};
    Evaluator ev;
    evaluator_begin(&ev, cx, (Precision){256, true});
    const acb_ptr gap = evaluator_balls(&ev, 1);
    int decisive = 0;
    for (int i = 0; i < 3000; i++) {
        const Expr e = random_expression(&random, 4);
        ev.point = (unsigned)random_between(&random, 0, SAMPLE_COMPLEX + 2);
        evaluator_restart(&ev, ev.precision);
        const Estimate estimate = estimate_at(e, ev.point);
        if (!estimate_is_nonzero(estimate))
            continue;
        decisive++;
        acb_set_d_d(gap, estimate.real, estimate.imaginary);
        acb_sub(gap, gap, evaluator_value(&ev, e), ev.precision.bits);
        ck_assert_msg(hypot(ball_real(gap), ball_imaginary(gap)) <= estimate.error, "%s", plain(e));
        ck_assert(!estimate.is_real || arb_contains_zero(acb_imagref(gap)));
    }
    evaluator_end(&ev);
    ck_assert_int_gt(decisive, 2500);
}
END_TEST

START_TEST(probes_tell_zeros) {
    static const struct {
        const char *text;
        ProbeVerdict verdict;
    } cases[] = {
        {"b - sqrt(b^2 - 4*a*c)", PROBE_NONZERO},
        {"sqrt(10^200 + 1) - 10^100", PROBE_NONZERO},
        {"(1 + exp(-1000))^2 - 1", PROBE_NONZERO},
        {"f(a) - f(b)", PROBE_NONZERO},
        {"sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2)", PROBE_SEEMS_ZERO},
        {"sin(a)^2 + cos(a)^2 - 1", PROBE_SEEMS_ZERO},
        {"erf(a) + erfc(a) - 1", PROBE_SEEMS_ZERO},
        {"sqrt(a^2) - a", PROBE_UNKNOWN},
        {"sqrt(a^2) + a", PROBE_UNKNOWN},
        {"sqrt(a*b) - sqrt(a)*sqrt(b)", PROBE_UNKNOWN},
        {"sqrt((a - 9)^2) + a - 9", PROBE_UNKNOWN},
        {"1/(sin(a)^2 + cos(a)^2 - 1)", PROBE_UNKNOWN},
    };
    ENTER_CALL();
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        ck_assert_msg(probe_zero(expr(cases[i].text)) == cases[i].verdict, "%s", cases[i].text);
}
END_TEST

START_TEST(probes_tell_signs) {
    ENTER_CALL();
    ck_assert_int_eq(probe_sign(expr("1 - sqrt(3)")), -1);
    ck_assert_int_eq(probe_sign(expr("sqrt(10^200 + 1) - 10^100")), 1);
    ck_assert_int_eq(probe_sign(expr("(-1)^(1/3) - (-1)^(2/3)")), 1);
    ck_assert_int_eq(probe_sign(expr("1 + I/10^40")), 0);
    ck_assert_int_eq(probe_sign(expr("log(6) - log(2) - log(3)")), 0);
}
END_TEST

START_TEST(digits_survive_cancellation) {
    double value = 0;
    ck_assert(rubi_eval_double(rubi_parse(cx, "10^100*(sqrt(10^200 + 1) - 10^100)"), &value));
    ck_assert_double_eq(value, 0.5);
    ck_assert(rubi_eval_double(rubi_parse(cx, "log(6) - log(2) - log(3)"), &value));
    ck_assert_double_eq(value, 0);
    ck_assert(!rubi_eval_double(rubi_parse(cx, "gamma(-2)"), &value));
    ck_assert_int_eq(rubi_last_status(cx), RUBI_MATH_ERROR);
    ck_assert(!rubi_eval_double(rubi_parse(cx, "hyp2f1(10^30, 1/3, 1/2, 1/2)"), &value));
    ck_assert_int_eq(rubi_last_status(cx), RUBI_MATH_ERROR);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, values_are_on_principal_branches, 0, COUNT_OF(references));
    tcase_add_test(tests, derivatives_match_difference_quotients);
    tcase_add_test(tests, estimates_enclose_the_value);
    tcase_add_test(tests, probes_tell_zeros);
    tcase_add_test(tests, probes_tell_signs);
    tcase_add_test(tests, digits_survive_cancellation);
}
