#include "core/memo.h"

#include <string.h>

struct Memo {
    ExprMap tables[MEMO_KINDS];
    Expr variables[MEMO_KINDS];
};

enum { FIRST_ENTRIES = 16 };

static MapEntry *entry_for(const ExprMap *map, Expr key) {
    size_t i = key->hash & map->mask;
    while (map->entries[i].key && map->entries[i].key != key)
        i = (i + 1) & map->mask;
    return &map->entries[i];
}

MapValue map_find(const ExprMap *map, Expr key) {
    return map->entries ? entry_for(map, key)->value : (MapValue){.bits = 0};
}

static void grow(Ctx *cx, ExprMap *map) {
    const size_t size = map->entries ? 4 * (map->mask + 1) : FIRST_ENTRIES;
    const ExprMap larger = {NEW(cx, MapEntry, size), size - 1, map->count};
    memset(larger.entries, 0, size * sizeof(MapEntry));
    for (size_t i = 0; map->entries && i <= map->mask; i++)
        if (map->entries[i].key)
            *entry_for(&larger, map->entries[i].key) = map->entries[i];
    *map = larger;
}

void map_store(ExprMap *map, Expr key, MapValue value) {
    if (!map->entries || 3 * map->count >= 2 * map->mask)
        grow(key->cx, map);
    MapEntry *entry = entry_for(map, key);
    map->count += !entry->key;
    *entry = (MapEntry){key, value};
}

ExprMap *memo_table(Ctx *cx, MemoKind kind, Expr variable) {
    if (!cx->memo) {
        cx->memo = NEW(cx, Memo, 1);
        *cx->memo = (Memo){0};
    }
    if (cx->memo->variables[kind] != variable) {
        cx->memo->variables[kind] = variable;
        cx->memo->tables[kind] = (ExprMap){0};
    }
    return &cx->memo->tables[kind];
}
