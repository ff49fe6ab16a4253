/* Stands in for libFuzzer: runs the target on each line of a file. */
#include "fuzz.h"

#include <string.h>

int main(int argc, char **argv) {
    FILE *file = argc == 2 ? fopen(argv[1], "r") : NULL;
    require(file != NULL, "the file of inputs can be read", NULL);
    char *line = NULL;
    size_t capacity = 0, count = 0;
    for (ssize_t length = 0; (length = getline(&line, &capacity, file)) > 1; count++) {
        /* A block of the exact size lets AddressSanitizer see a read past the end. */
        uint8_t *input = malloc((size_t)length - 1);
        require(input != NULL, "there is memory", NULL);
        LLVMFuzzerTestOneInput(memcpy(input, line, (size_t)length - 1), (size_t)length - 1);
        free(input);
    }
    require(feof(file) && count > 0, "the inputs run to the end of the file", argv[1]);
    free(line);
    fclose(file);
    rubi_ctx_free(rubi_ctx_new()); /* frees the caches of FLINT */
    return EXIT_SUCCESS;
}
