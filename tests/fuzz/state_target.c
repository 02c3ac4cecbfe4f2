// Saved states. One has a checksum and is compressed, so mutating the file would test only that. Instead, an input is a
// list of changes to the fields of a real state, which is then packed again.
#include <zlib.h>

#include "tests/fuzz/fuzz.h"
#include "tests/support/bench.h"

enum { STATE_CRC_AT = 16, STATE_MODEL_AT = 20, STATE_HEADER_SIZE = 48, MOST_FIELDS = 4096 };

typedef struct RealState {
    Buffer header, content;
    size_t starts[MOST_FIELDS], sizes[MOST_FIELDS], count;
} RealState;

// Notes the fields that hold no others. False, noting none, if these bytes are not a list of fields.
static bool find_fields(RealState *state, size_t at, size_t end)
{
    const uint8_t *bytes = state->content.data;
    size_t count_before = state->count;
    for (size_t start, size; at < end; at = start + size) {
        start = at + 5 + bytes[at];
        if (bytes[at] == 0 || start > end || (size = be32(bytes + start - 4)) > end - start) {
            state->count = count_before;
            return false;
        }
        if (size > 0 && (size == 8 || !find_fields(state, start, start + size)) && state->count < MOST_FIELDS) {
            state->starts[state->count] = start;
            state->sizes[state->count++] = size;
        }
    }
    return true;
}

static void capture_state(RealState *state, const char *model)
{
    Dwinemu *panel = fuzz_boot(model, NULL, 0, NULL);
    Buffer tour = {0};
    seed_tour(&tour, model);
    fuzz_play(panel, model, (Feed){tour.data, tour.size});
    dwinemu_press(panel, 4, 4);
    size_t size;
    const uint8_t *saved = dwinemu_save(panel, &size);
    uLongf content_size = be32(saved + STATE_HEADER_SIZE - 4);
    buffer_append(&state->header, saved, STATE_HEADER_SIZE);
    assert_int_equal(uncompress(buffer_extend(&state->content, content_size), &content_size, saved + STATE_HEADER_SIZE,
                                size - STATE_HEADER_SIZE),
                     Z_OK);
    assert_true(find_fields(state, 0, content_size));
    buffer_free(&tour);
    dwinemu_destroy(panel);
}

static Buffer changed_state(const RealState *real, Feed *feed)
{
    Buffer content = {0};
    buffer_append(&content, real->content.data, real->content.size);
    for (int changes = feed_byte(feed) % 8; changes >= 0; changes--) {
        size_t field = (size_t)feed_byte(feed) << 8;
        field = (field | feed_byte(feed)) % real->count;
        size_t offset = real->sizes[field] > 8 ? feed_byte(feed) % (real->sizes[field] - 7) : 0;
        for (size_t i = 0; i < min_size(real->sizes[field], 8); i++)
            content.data[real->starts[field] + offset + i] = feed_byte(feed);
    }
    Buffer state = {0};
    buffer_append(&state, real->header.data, STATE_HEADER_SIZE);
    uLongf size = compressBound(content.size);
    compress2(buffer_extend(&state, size), &size, content.data, content.size, Z_NO_COMPRESSION);
    buffer_truncate(&state, STATE_HEADER_SIZE + size);
    put_be32(state.data + STATE_CRC_AT, (uint32_t)crc32_z(0, state.data + STATE_MODEL_AT, state.size - STATE_MODEL_AT));
    buffer_free(&content);
    return state;
}

static const char *const state_models[] = {"t5l", "dgus1", "ta", "t5uic1"};

static void run_state(const FuzzTarget *target, const uint8_t *bytes, size_t size)
{
    static RealState reals[COUNT_OF(state_models)];
    (void)target;
    Feed feed = {bytes, size};
    size_t choice = feed_byte(&feed) % COUNT_OF(state_models);
    if (reals[choice].count == 0)
        capture_state(&reals[choice], state_models[choice]);
    Buffer state = changed_state(&reals[choice], &feed);
    Dwinemu *panel = fuzz_boot(state_models[choice], NULL, 0, NULL);
    dwinemu_load(panel, state.data, state.size);
    fuzz_play(panel, state_models[choice], feed);
    dwinemu_destroy(panel);
    buffer_free(&state);
}

static bool seed_state(const FuzzTarget *target, size_t index, Buffer *seed)
{
    static const char *const values[] = {"0000000000000001", "7FFFFFFFFFFFFFFF", "FFFFFFFFFFFFFFFF",
                                         "00000000000000FF"};
    (void)target;
    buffer_append(seed, (const uint8_t[]){(uint8_t)index, 0, 0, (uint8_t)(index * 5)}, 4);
    append_hex(seed, values[index / 4 % COUNT_OF(values)]);
    seed_tour(seed, state_models[index % COUNT_OF(state_models)]);
    return index < 16;
}

const FuzzTarget state_targets[] = {{"saved-states", run_state, seed_state}, {0}};
