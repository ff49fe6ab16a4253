/* Any bytes as a file: the program's readers of lines, of tables and of the test suite's format stay within their
 * bounds. */
#include "cli/escape.h"
#include "cli/suite.h"
#include "cli/table.h"
#include "fuzz.h"

#include <string.h>
#include <unistd.h>

enum { LONGEST = 200, PIPE_HOLDS = 4096 };

static void check_entry(const Line *entry) {
    require(entry->length <= LONGEST + 1 && entry->number > 0, "an entry is bounded and has a line", NULL);
    Field fields[FIELD_COUNT];
    if (suite_split(entry, fields)) {
        for (size_t i = 0; i < FIELD_COUNT; i++)
            require(fields[i].text > entry->text && fields[i].text + fields[i].length < entry->text + entry->length,
                    "a field lies inside its entry", NULL);
        suite_is_open(fields[FIELD_REFERENCE]);
    }
    char text[LONGEST + 2] = {0}, json[6 * sizeof text + 3] = {0};
    FILE *out = fmemopen(json, sizeof json, "w");
    put_json_string(out, memcpy(text, entry->text, entry->length));
    fclose(out);
    for (size_t at = 0; json[at]; at += character_length(json + at, 4))
        require(character_length(json + at, 4) > 0 && (unsigned char)json[at] >= ' ', "JSON is clean UTF-8", json);
}

static void open_input(LineReader *input, const uint8_t *data, size_t size) {
    int ends[2];
    require(pipe(ends) == 0 && write(ends[1], data, size) == (ssize_t)size && close(ends[1]) == 0,
            "a pipe takes the input", NULL);
    *input = (LineReader){.descriptor = ends[0], .longest = LONGEST};
}

static void check_table(LineReader *input) {
    Table table = {.keeps_titles = true};
    for (Line line; table_next(&table, input, &line);) {
        size_t ends = 0;
        for (size_t i = 0; i < line.length; i++)
            ends += !line.text[i];
        require(line.kind != LINE_ROW || (ends == COLUMNS && !line.text[line.length - 1]), "a row has each column",
                NULL);
    }
    table_free(&table);
    input->error = 0;
    lines_close(input);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size > PIPE_HOLDS)
        return 0;
    LineReader input;
    open_input(&input, data, size);
    check_table(&input);
    open_input(&input, data, size);
    SuiteReader reader = {0};
    for (Line entry; suite_next(&reader, &input, &entry);)
        check_entry(&entry);
    free(reader.entry.at);
    input.error = 0;
    lines_close(&input);
    return 0;
}
