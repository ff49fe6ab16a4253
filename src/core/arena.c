#include "core/arena.h"

#include <stdlib.h>

struct ArenaChunk {
    ArenaChunk *older;
    size_t size;
    char bytes[];
};

enum { SMALLEST_CHUNK = 1 << 15, LARGEST_CHUNK = 1 << 20 };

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
    ArenaChunk *chunk = malloc(sizeof *chunk + size);
    if (!chunk)
        return false;
    chunk->size = size;
    use_chunk(arena, chunk);
    return true;
}

void arena_clear(Arena *arena) {
    ArenaChunk *kept = arena->chunks && arena->chunks->size <= LARGEST_CHUNK ? arena->chunks : NULL;
    if (kept)
        arena->chunks = kept->older;
    arena_free(arena);
    if (kept)
        use_chunk(arena, kept);
}

void arena_free(Arena *arena) {
    while (arena->chunks) {
        ArenaChunk *older = arena->chunks->older;
        free(arena->chunks);
        arena->chunks = older;
    }
    *arena = (Arena){0};
}
