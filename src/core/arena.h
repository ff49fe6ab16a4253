/* Bump allocation: many small blocks, freed all at once. */
#ifndef CORE_ARENA_H
#define CORE_ARENA_H

#include <stdbool.h>
#include <stddef.h>

typedef struct ArenaChunk ArenaChunk;

typedef struct {
    ArenaChunk *chunks; /* newest first */
    ArenaChunk *spares; /* of the largest usual size, kept for the next use */
    char *next, *end;   /* the free part of the newest chunk */
    size_t bytes;       /* in `chunks` */
} Arena;

enum { ARENA_ALIGNMENT = 8 };

/* The size of the chunk that arena_grow would take to make room for `size` bytes. */
size_t arena_growth(const Arena *arena, size_t size);

/* Makes room for `size` more bytes; false when the system has none. */
bool arena_grow(Arena *arena, size_t size);

/* Drops every block, and keeps a few chunks for reuse, since fresh memory costs a page fault for every 4 KiB. */
void arena_clear(Arena *arena);

void arena_free(Arena *arena);

#endif
