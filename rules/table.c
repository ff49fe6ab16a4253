/* The families, joined into one table. */
#include "match/rule.h"

#include <stdint.h>
#include <string.h>

#define FAMILY(name) extern const RuleFamily family_##name;
#include "order.def"
#undef FAMILY

static const RuleFamily *const families[] = {
#define FAMILY(name) &family_##name,
#include "order.def"
#undef FAMILY
};

size_t rule_count(void) {
    size_t count = 0;
    for (size_t i = 0; i < sizeof families / sizeof families[0]; i++)
        count += families[i]->count;
    return count;
}

const Rule *rule_at(size_t index) {
    for (size_t i = 0; i < sizeof families / sizeof families[0]; index -= families[i++]->count)
        if (index < families[i]->count)
            return &families[i]->rules[index];
    return NULL;
}

size_t rule_named(const char *id) {
    size_t index = rule_count();
    for (size_t i = sizeof families / sizeof families[0]; i-- > 0;)
        for (size_t j = families[i]->count; j-- > 0;) {
            index--;
            if (families[i]->rules[j].id[0] == id[0] && strcmp(families[i]->rules[j].id, id) == 0)
                return index;
        }
    return SIZE_MAX;
}

const char *rule_file(const Rule *rule) {
    for (size_t i = 0; i < sizeof families / sizeof families[0]; i++)
        if ((uintptr_t)rule - (uintptr_t)families[i]->rules < families[i]->count * sizeof(Rule))
            return families[i]->file;
    return NULL;
}
