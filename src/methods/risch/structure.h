/* From an expression to a tower, by the structure theorems of Risch: a new logarithm or exponential is transcendental
 * unless its derivative, or that of its exponent, is a rational combination of the earlier ones.
 *
 * Nothing is assumed about branches. Where logarithms are dependent, their difference becomes a constant of the tower,
 * which stands for something like log(x^2) - 2 log(x). */
#ifndef METHODS_RISCH_STRUCTURE_H
#define METHODS_RISCH_STRUCTURE_H

#include "methods/risch/tower.h"

/* A tower that holds f, or each item if that is a list; or it declines. */
Tower *build_extension(Expr f, Expr x, Generators generators);

#endif
