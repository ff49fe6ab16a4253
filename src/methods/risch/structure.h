/* From an expression to a tower, by the structure theorems of Risch: a new logarithm or exponential is transcendental
 * unless its derivative, or that of its exponent, is a rational combination of the earlier ones.
 *
 * Nothing is assumed about branches. Where logarithms are dependent, their difference becomes a constant of the tower,
 * which stands for something like log(x^2) - 2 log(x). */
#ifndef METHODS_RISCH_STRUCTURE_H
#define METHODS_RISCH_STRUCTURE_H

#include "methods/risch/tower.h"

/* A tower in whose `elements` f stands. Declines when a function in f is no monomial, as lambert_w is not. */
Tower *build_extension(Expr f, Expr x);

#endif
