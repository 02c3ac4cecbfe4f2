#include "assets/dgus/touch_file.h"

enum { CONTINUATION = 0xFE, END_MARK = 0xFFFF, MAX_FILE_SIZE = 0x40000 };

// No panel is this large, and keyed records, whose areas are not places, start at FFxx.
enum { LARGEST_COORDINATE = 0x1FFF, KEYED_MARK = 0xFF, MAX_IMPLAUSIBLE_RUN = 4 };

static size_t read_record(const Source *file, size_t at, uint8_t *record)
{
    size_t size = source_read(file, at, record, TOUCH_BLOCK_SIZE) ? TOUCH_BLOCK_SIZE : 0;
    for (uint8_t mark; size > 0 && size < TOUCH_RECORD_SIZE && touch_record_is_function(record);
         size += TOUCH_BLOCK_SIZE) {
        if (!source_read(file, at + size, &mark, 1) || mark != CONTINUATION)
            break;
        if (!source_read(file, at + size, record + size, TOUCH_BLOCK_SIZE))
            return 0;
    }
    return size;
}

static bool is_plausible(const uint8_t *record)
{
    return record[2] == KEYED_MARK || record[4] == KEYED_MARK ||
           (be16(record + 2) <= LARGEST_COORDINATE && be16(record + 4) <= LARGEST_COORDINATE);
}

bool touch_file_read(const Source *file, TouchVisitor *visit, void *context, Error *error)
{
    int implausible = 0;
    for (size_t at = 0, size; at < MAX_FILE_SIZE; at += size) {
        uint8_t record[TOUCH_RECORD_SIZE] = {0};
        if (source_read(file, at, record, 2) && be16(record) == END_MARK)
            return true;
        size = read_record(file, at, record);
        if (size == 0)
            return FAIL(error, "%s", file->size ? "it is cut short: it does not end with FF FF" : "the file is empty");
        implausible = is_plausible(record) ? 0 : implausible + 1;
        if (implausible == MAX_IMPLAUSIBLE_RUN)
            return FAIL(error, "it is scrambled or corrupt at byte %zu", at);
        if (implausible == 0)
            visit(context, record, size);
    }
    return true;
}

static void note_function(void *found, const uint8_t record[TOUCH_RECORD_SIZE], size_t size)
{
    (void)record;
    if (size > TOUCH_BLOCK_SIZE)
        *(bool *)found = true;
}

bool touch_file_has_functions(const Source *file)
{
    bool found = false;
    touch_file_read(file, note_function, &found, NULL);
    return found;
}
