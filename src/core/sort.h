/* DEFINE_SORT(name, Type, compare) defines `static void name(Ctx *, Type *items, size_t count)`: a stable sort with
 * `int compare(const Type *, const Type *)` inlined. It is linear on sorted input, which is the usual case. */
#ifndef CORE_SORT_H
#define CORE_SORT_H

#include "core/context.h"

#include <string.h>

// NOLINTBEGIN(bugprone-macro-parentheses): Type names a type
#define DEFINE_SORT(name, Type, compare)                                                                               \
    static void name##_using(Ctx *cx, Type *items, size_t count, Type *spare) {                                        \
        if (count <= 12) {                                                                                             \
            for (size_t i = 1; i < count; i++) {                                                                       \
                Type item = items[i];                                                                                  \
                size_t j = i;                                                                                          \
                for (; j > 0 && compare(&items[j - 1], &item) > 0; j--)                                                \
                    items[j] = items[j - 1];                                                                           \
                items[j] = item;                                                                                       \
            }                                                                                                          \
            return;                                                                                                    \
        }                                                                                                              \
        const size_t half = count / 2;                                                                                 \
        name##_using(cx, items, half, spare);                                                                          \
        name##_using(cx, items + half, count - half, spare);                                                           \
        if (compare(&items[half - 1], &items[half]) <= 0)                                                              \
            return;                                                                                                    \
        ctx_spend(cx, count / 4);                                                                                      \
        memcpy(spare, items, half * sizeof(Type));                                                                     \
        for (size_t i = 0, j = half, k = 0; i < half; k++)                                                             \
            items[k] = j < count && compare(&items[j], &spare[i]) < 0 ? items[j++] : spare[i++];                       \
    }                                                                                                                  \
    static void name(Ctx *cx, Type *items, size_t count) {                                                             \
        name##_using(cx, items, count, count > 12 ? NEW(cx, Type, count / 2) : items);                                 \
    }
// NOLINTEND(bugprone-macro-parentheses)

#endif
