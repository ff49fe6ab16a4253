/* Words for the general methods on rational and algebraic integrands. Those
 * that take an integrand return its integral, with what remains to be done inside. */
#ifndef METHODS_ALGEBRAIC_WORDS_H
#define METHODS_ALGEBRAIC_WORDS_H

#include "match/word.h"

RULE_VALUE(reduce, 1);       /* by Hermite's method; see reduction.h */
RULE_VALUE(reduce_fully, 1); /* the same, where the coefficients make it at most elliptic though the exponents do not */
RULE_VALUE(exact, 1);        /* where one such step is all that it takes */
RULE_VALUE(by_classes, 1);   /* P(x) F(x^n), with P split by the remainders of its exponents modulo n */
RULE_VALUE(root_degree, 1);  /* the degree of the product of its radicands, which are polynomials */
RULE_TEST(at_most_elliptic, 1); /* a product of powers of polynomials whose integral is at worst elliptic */
RULE_TEST(linear_poles, 1);     /* each polynomial in its denominator is linear, or stands to the first power */
RULE_VALUE(by_residues, 2);     /* by_residues(P, Q): of P/Q; see logarithmic_part.h */
RULE_VALUE(by_abel, 2);         /* by_abel(P, Q): of P/sqrt(Q); see abel.h */
RULE_VALUE(by_root_sum, 2);     /* by_root_sum(P, Q): of P/Q */
RULE_VALUE(square_free, 1);     /* the polynomial as powers of square-free ones */
RULE_VALUE(split_quartic, 1);   /* the polynomial as two quadratics */
RULE_VALUE(cubic_root, 1);      /* a root of the cubic; a real one if the coefficients are real numbers */
RULE_VALUE(pull_back, 2);       /* pull_back(u, t): the g with g(t) t' = u. This and the next are in change.h. */
RULE_VALUE(inner_power, 1);     /* the k of a substitution x^k */
RULE_VALUE(inner_linear, 1);    /* these three are substitutions */
RULE_VALUE(centre, 1);
RULE_VALUE(inner_root, 1);
RULE_TEST(has_inner_linear, 1);
RULE_TEST(only_reciprocals, 1);      /* x stands inside its roots and functions only in negative powers */
RULE_VALUE(rationalising_change, 1); /* these two give the list of g, t and k, for u = k g(t) t' */
RULE_VALUE(laurent_change, 1);
RULE_VALUE(by_nested_quartic, 1); /* see nested.h */
RULE_VALUE(by_ratio, 3);          /* by_ratio(u, top, bottom) */
RULE_VALUE(by_euler, 1);
RULE_VALUE(by_symmetry, 1);
RULE_VALUE(split_roots, 1);      /* with roots of products as products of roots, up to a locally constant factor */
RULE_VALUE(factor_roots, 1);     /* the same, with each radicand factored first */
RULE_VALUE(expand_radicands, 1); /* these two return the integrand, rewritten */
RULE_VALUE(rationalise, 1);
RULE_VALUE(by_radicals, 1); /* multiplied out, as a sum of rational functions times distinct roots */
RULE_TEST(nested, 1);       /* a root of x stands inside a sum or a function */
RULE_TEST(best_order, 3);   /* this order of three linear functions gives the most nearly real elliptic integral */

#endif
