#include "numeric/decimals.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>

Rat shortest_decimal(Ctx *cx, double value) {
    char text[48];
    int places = 0;
    for (; places < DBL_DECIMAL_DIG; places++) {
        (void)snprintf(text, sizeof text, "%.*e", places, value);
        if (strtod(text, NULL) == value)
            break;
    }
    int64_t digits = 0;
    const char *at = text;
    for (; *at != 'e'; at++)
        digits = *at >= '0' && *at <= '9' ? 10 * digits + (*at - '0') : digits;
    return rat_mul(cx, rat_int(value < 0 ? -digits : digits),
                   rat_pow(cx, rat_int(10), strtol(at + 1, NULL, 10) - places));
}
