#include "analysis/facts.h"

#include "core/memo.h"
#include "syntax/parse.h"
#include "syntax/print.h"

#include <string.h>

static void insert(Ctx *cx, Arena *arena, Assumptions entry) {
    Assumptions **place = &cx->assumptions;
    while (*place && (*place)->lifetime < entry.lifetime)
        place = &(*place)->next;
    entry.next = *place;
    Assumptions *stored = ctx_alloc_in(cx, arena, sizeof entry);
    *stored = entry;
    *place = stored;
}

void facts_add(Fact fact, Lifetime lifetime) {
    Ctx *cx = fact.e->cx;
    Assumptions entry = {.range = fact.range, .is_symbol = fact.e->kind == EX_SYMBOL, .lifetime = lifetime};
    if (lifetime == LASTS_FOR_SUPPOSITION) {
        entry.text = entry.is_symbol ? fact.e->name : NULL;
        entry.relation = entry.is_symbol ? NULL : fact.e;
        insert(cx, &cx->scratch, entry);
        return;
    }
    Arena *arena = lifetime == LASTS_FOR_GOOD ? &cx->assumed : &cx->kept;
    const char *text = entry.is_symbol ? fact.e->name : print(fact.e, SYNTAX_PLAIN);
    entry.text = memcpy(ctx_alloc_in(cx, arena, strlen(text) + 1), text, strlen(text) + 1);
    insert(cx, arena, entry);
}

void facts_replace(Expr symbol, Range range) {
    insert(symbol->cx, &symbol->cx->scratch,
           (Assumptions){.text = symbol->name, .range = range, .is_symbol = true, .replaces = true});
}

void facts_forget(Ctx *cx, Lifetime lifetime) {
    while (cx->assumptions && cx->assumptions->lifetime <= lifetime)
        cx->assumptions = cx->assumptions->next;
    if (lifetime == LASTS_FOR_GOOD)
        arena_clear(&cx->assumed);
}

static bool is_about(const Assumptions *entry, Expr symbol) {
    return entry->is_symbol && entry->text[0] == symbol->name[0] && strcmp(entry->text, symbol->name) == 0;
}

Range range_of_symbol(Expr symbol) {
    Range range = RANGE_ANY;
    for (const Assumptions *entry = symbol->cx->assumptions; entry; entry = entry->next) {
        ctx_spend(symbol->cx, 1);
        if (!is_about(entry, symbol))
            continue;
        range &= entry->range;
        if (entry->replaces)
            break;
    }
    return range;
}

/* A text is parsed once in a call. Its address serves only to find it again. */
static Expr relation_of(Ctx *cx, const Assumptions *entry) {
    if (entry->relation)
        return entry->relation;
    const Expr key = ex_int(cx, (int64_t)(intptr_t)entry), known = map_get(memo_table(cx, MEMO_FACTS, NULL), key);
    if (known)
        return known;
    const Expr parsed = parse_n(cx, entry->text, strlen(entry->text), SYNTAX_PLAIN);
    return map_put(memo_table(cx, MEMO_FACTS, NULL), key, parsed);
}

bool is_mentioned_in_facts(Expr symbol) {
    for (const Assumptions *entry = symbol->cx->assumptions; entry; entry = entry->next)
        if (entry->is_symbol ? is_about(entry, symbol) : ex_has(relation_of(symbol->cx, entry), symbol))
            return true;
    return false;
}

bool has_relations(const Ctx *cx) {
    const Assumptions *entry = cx->assumptions;
    while (entry && entry->is_symbol)
        entry = entry->next;
    return entry != NULL;
}

FactList relations_in_force(Ctx *cx) {
    FactList relations = {0};
    ExprList replaced = {0};
    for (const Assumptions *entry = has_relations(cx) ? cx->assumptions : NULL; entry; entry = entry->next) {
        ctx_spend(cx, 1 + replaced.count);
        if (entry->replaces)
            PUSH(cx, replaced, ex_symbol(cx, entry->text));
        if (entry->is_symbol)
            continue;
        const Expr e = relation_of(cx, entry);
        size_t i = 0;
        while (i < replaced.count && !ex_has(e, replaced.at[i]))
            i++;
        if (i == replaced.count)
            PUSH(cx, relations, (Fact){e, entry->range});
    }
    return relations;
}
