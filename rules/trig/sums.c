/* Sums of circular or hyperbolic functions that are best integrated whole. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "trig/cancelling-terms",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && has(u, radical) && is_sum(u) && !one_angle(u)",
     .result = "by_joint_parts(u)",
     .how = "Integrate each term by parts; what has no closed form cancels",
     .example = "x*sqrt(sin(x)) + x/sin(x)^(3/2)"},
};

RULE_FAMILY(trig_sums);
