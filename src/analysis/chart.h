/* Charts: one of the six functions of an angle, taken as the variable t.
 *
 * Each chart has a companion v, whose square is a quadratic V(t): cos for sin, sec for tan, tan for sec, and so on.
 * Every function of the angle is t^i v^j. Where a result is a function of t, it is written with x for t. */
#ifndef ANALYSIS_CHART_H
#define ANALYSIS_CHART_H

#include "analysis/angle.h"

typedef struct {
    Angle angle;
    Member member;
    Expr x;
} Chart;

/* t^t v^v */
typedef struct {
    int64_t t, v;
} ChartPowers;

/* V = constant + leading t^2 */
typedef struct {
    int constant, leading;
} Circle;

static inline Chart chart_of(Expr t, Expr x) {
    return (Chart){angle_of(t), member_of(t), x};
}

static inline Expr chart_variable(Chart chart) {
    return angle_call(chart.angle, chart.member);
}

Expr chart_companion(Chart chart);
Circle chart_circle(Chart chart);
ChartPowers chart_powers(Chart chart, Member function);

/* dt/dx */
Expr chart_slope(Chart chart);

/* Any function of the angle, as a function of t; NULL unless v stands in even powers alone. */
Expr chart_express(Chart chart, Expr e);

/* `e` dx as a multiple of dt, for t the tangent of half the angle. */
Expr half_angle_image(Angle angle, Expr e, Expr x);

static inline int64_t floor_half(int64_t n) {
    return (n - (n & 1)) / 2;
}

#endif
