#include "core/arena.h"

#include <stdlib.h>

struct ArenaChunk {
    ArenaChunk *older;
    size_t size;
    char bytes[];
};

enum { SMALLEST_CHUNK = 1 << 15, LARGEST_CHUNK = 1 << 20, MOST_SPARES = 3 };

size_t arena_growth(const Arena *arena, size_t size) {
    size_t usual = arena->bytes < SMALLEST_CHUNK ? SMALLEST_CHUNK : 2 * arena->bytes;
    if (usual > LARGEST_CHUNK)
        usual = LARGEST_CHUNK;
    return size > usual ? size : usual;
}

static void use_chunk(Arena *arena, ArenaChunk *chunk) {
    chunk->older = arena->chunks;
    arena->chunks = chunk;
    arena->next = chunk->bytes;
    arena->end = chunk->bytes + chunk->size;
    arena->bytes += chunk->size;
}

bool arena_grow(Arena *arena, size_t size) {
    size = arena_growth(arena, size);
    ArenaChunk *chunk = size == LARGEST_CHUNK ? arena->spares : NULL;
    if (chunk)
        arena->spares = chunk->older;
    else
        chunk = malloc(sizeof *chunk + size);
    if (!chunk)
        return false;
    chunk->size = size;
    use_chunk(arena, chunk);
    return true;
}

/* Takes the chunks of the largest usual size, up to MOST_SPARES. */
static ArenaChunk *gather_spares(Arena *arena) {
    ArenaChunk *spares = arena->spares;
    size_t count = 0;
    for (const ArenaChunk *chunk = spares; chunk; chunk = chunk->older)
        count++;
    for (ArenaChunk **place = &arena->chunks; *place && count < MOST_SPARES;) {
        ArenaChunk *chunk = *place;
        if (chunk->size != LARGEST_CHUNK) {
            place = &chunk->older;
            continue;
        }
        *place = chunk->older;
        chunk->older = spares;
        spares = chunk;
        count++;
    }
    arena->spares = NULL;
    return spares;
}

void arena_clear(Arena *arena) {
    ArenaChunk *kept = arena->chunks && arena->chunks->size <= LARGEST_CHUNK ? arena->chunks : NULL;
    if (kept)
        arena->chunks = kept->older;
    ArenaChunk *spares = gather_spares(arena);
    arena_free(arena);
    arena->spares = spares;
    if (kept)
        use_chunk(arena, kept);
}

static void free_chunks(ArenaChunk *chunk) {
    while (chunk) {
        ArenaChunk *older = chunk->older;
        free(chunk);
        chunk = older;
    }
}

void arena_free(Arena *arena) {
    free_chunks(arena->chunks);
    free_chunks(arena->spares);
    *arena = (Arena){0};
}
