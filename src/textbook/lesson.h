/* Integration by the methods of a first course, for real x. */
#ifndef TEXTBOOK_LESSON_H
#define TEXTBOOK_LESSON_H

#include "driver/integrate.h"

typedef struct Lesson Lesson;

/* The integral of f in x. The answer is NULL when the method does not lead to one; its steps are then withdrawn. */
typedef Expr TaughtMethod(Lesson *lesson, Expr f, Expr x);

struct Lesson {
    TaughtMethod *const *methods; /* with NULL after the last */
    StepList steps;               /* the integrand of each is a list of the integrand and its variable */
    size_t depth;
    ExprList in_hand; /* the integrals that wait for this one */
    ExprList hopeless;
    Expr letters; /* holds those that are in use */
};

/* By the first method that has an answer; or NULL. */
Expr lesson_solve(Lesson *lesson, Expr f, Expr x);

/* Takes the step "the integral of f = result", and does the integrals and the substitutions in the result. */
Expr lesson_step(Lesson *lesson, const Rule *rule, Expr f, Expr x, Expr result);

static inline Expr integral_of(Expr f, Expr x) {
    return ex_call2(FN_INTEGRAL, f, x);
}

/* The integral of g in `letter`, at letter = value; a constant factor stands before it. */
Expr integral_at(Expr g, Expr letter, Expr value);

/* The step f = g, where that is another expression. */
Expr lesson_rewrite(Lesson *lesson, const Rule *rule, Expr f, Expr x, Expr g);

/* A sum of terms, with like ones joined: constant factors are multiplied in. */
Expr as_terms(Expr e, Expr x);

#endif
