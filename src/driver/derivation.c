#include "driver/derivation.h"

#include <string.h>

typedef struct {
    StepNumber first_child, next_sibling;
} Links;

void derivation_list(Ctx *cx, const Derivation *derivation, StepList *steps) {
    Links *links = memset(NEW(cx, Links, derivation->count + 1), 0, (derivation->count + 1) * sizeof(Links));
    for (StepNumber n = derivation->count; n > 0; n--) {
        Links *parent = &links[derivation->at[n - 1].parent];
        links[n].next_sibling = parent->first_child;
        parent->first_child = n;
    }
    size_t depth = 0;
    for (StepNumber n = links[0].first_child; n != 0;) {
        Step step = derivation->at[n - 1].step;
        step.depth = depth;
        PUSH(cx, *steps, step);
        if (links[n].first_child) {
            n = links[n].first_child;
            depth++;
            continue;
        }
        for (; n != 0 && !links[n].next_sibling; depth -= depth > 0)
            n = derivation->at[n - 1].parent;
        n = links[n].next_sibling;
    }
}
