/* What a course teaches about sines and their kin. */
#ifndef TEXTBOOK_CIRCULAR_H
#define TEXTBOOK_CIRCULAR_H

#include "textbook/lesson.h"

TaughtMethod by_powers_of_sines, by_product_formulas, by_sine_or_cosine, by_half_angle_tangent,
    by_trigonometric_substitution;

#endif
