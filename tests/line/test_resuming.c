// A saved state resumes exactly, and one that is damaged or foreign changes nothing.
#include <string.h>
#include <zlib.h>

#include "tests/support/bench.h"

// Places in the header, from docs/state.md.
enum { VERSION_AT = 14, CRC_AT = 16, CHECKED_FROM = 20, CONTENT_SIZE_AT = 44, HEADER_SIZE = 48 };

static Buffer saved(void)
{
    size_t size;
    const void *bytes = dwinemu_save(bench.panel, &size);
    assert_non_null(bytes);
    Buffer snapshot = {0};
    buffer_append(&snapshot, bytes, size);
    return snapshot;
}

static void expect_state(const Buffer *expected)
{
    Buffer snapshot = saved();
    assert_int_equal(snapshot.size, expected->size);
    assert_memory_equal(snapshot.data, expected->data, snapshot.size);
    buffer_free(&snapshot);
}

// Icons 2 to 9 run at 0,0, each for three cycles.
static void boot_animation(void)
{
    add_standard_icons("40.icl");
    add_display(&bench.controls, 0, "5A01 FFFF 000D 1000 0000 0000 0001 0000 0001 0000 0002 0009 2801 0000 0003");
    boot_t5l();
    set_vp(0x1000, "0001");
    wait_ms(537);
}

TEST(an_animation_goes_on_from_the_middle_of_a_frame)
{
    boot_animation();
    Buffer start = saved();
    Colour seen[100];
    for (size_t i = 0; i < COUNT_OF(seen); i++, wait_ms(7))
        seen[i] = pixel(1, 1);
    assert_int_not_equal(seen[0], seen[20]);
    Buffer end = saved();
    boot("t5l");
    assert_true(dwinemu_load(bench.panel, start.data, start.size));
    for (size_t i = 0; i < COUNT_OF(seen); i++, wait_ms(7))
        expect_pixel(1, 1, seen[i]);
    expect_state(&end);
    buffer_free(&start);
    buffer_free(&end);
}

TEST(a_half_received_frame_is_finished_on_every_family)
{
    static const struct {
        const char *panel, *first_half, *second_half, *reply;
    } cases[] = {
        {"t5l", "5A A5 04 83", "5000 01", "5A A5 06 83 5000 01 0000"},
        {"t5", "5A", "A5 04 83 5000 01", "5A A5 06 83 5000 01 0000"},
        {"dgus1", "5A A5 04 83 10", "00 01", "5A A5 06 83 1000 01 0000"},
        {"t5uic1", "AA 00 CC 33", "C3 3C", "AA 00 4F 4B CC 33 C3 3C"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        boot(cases[i].panel);
        host_sends("%s", cases[i].first_half);
        save_and_reload();
        host_sends("%s", cases[i].second_half);
        expect_reply(cases[i].reply);
    }
}

TEST(bytes_on_the_wire_arrive_when_they_would_have)
{
    add_setting("timing=real");
    add_setting("baud=10000");
    boot_t5l();
    wait_ms(1000);
    host_sends("5A A5 05 82 5000 1234  5A A5 04 83 5000 01");
    dwinemu_advance(bench.panel, DWINEMU_US(10500));
    save_and_reload();
    dwinemu_advance(bench.panel, DWINEMU_US(5500));
    expect_reply("5A A5 03 82 4F 4B  5A");
    wait_ms(8);
    expect_reply("A5 06 83 5000 01 1234");
}

static void expect_refusal(const Buffer *snapshot, size_t size, const char *cause)
{
    assert_false(dwinemu_load(bench.panel, snapshot->data, size));
    expect_contains(dwinemu_error(bench.panel), cause);
}

TEST(any_changed_byte_or_lost_end_is_refused_and_changes_nothing)
{
    boot_animation();
    Buffer snapshot = saved();
    wait_ms(100);
    Buffer before = saved();
    for (size_t at = 0; at < snapshot.size; at += at < HEADER_SIZE ? 1 : 37) {
        expect_refusal(&snapshot, at, at < CRC_AT ? "not a saved state" : "damaged");
        snapshot.data[at] ^= 0x10;
        expect_refusal(&snapshot, snapshot.size,
                       at < VERSION_AT ? "not a saved state"
                       : at < CRC_AT   ? "later"
                                       : "damaged");
        snapshot.data[at] ^= 0x10;
    }
    expect_state(&before);
    buffer_free(&snapshot);
    buffer_free(&before);
}

TEST(a_state_of_another_panel_or_card_is_refused)
{
    boot("t5l");
    Buffer snapshot = saved();
    boot("t5");
    expect_refusal(&snapshot, snapshot.size, "from a t5l panel");
    boot_t5l();
    expect_refusal(&snapshot, snapshot.size, "another project");
    buffer_free(&snapshot);
}

// Changes one byte of the content, at an offset from a field's name, and makes the checksum agree.
static Buffer forged(const Buffer *snapshot, const char *field, size_t offset, uint8_t value)
{
    Buffer content = {0};
    uLongf size = be32(snapshot->data + CONTENT_SIZE_AT);
    assert_int_equal(
        uncompress(buffer_extend(&content, size), &size, snapshot->data + HEADER_SIZE, snapshot->size - HEADER_SIZE),
        Z_OK);
    size_t at = 0;
    while (memcmp(content.data + at, field, strlen(field)) != 0)
        assert_true(++at + offset < size);
    content.data[at + offset] = value;
    Buffer result = {0};
    buffer_append(&result, snapshot->data, HEADER_SIZE);
    uLongf packed = compressBound(size);
    assert_int_equal(compress2(buffer_extend(&result, packed), &packed, content.data, size, Z_BEST_SPEED), Z_OK);
    buffer_truncate(&result, HEADER_SIZE + packed);
    put_be32(result.data + CRC_AT, (uint32_t)crc32_z(0, result.data + CHECKED_FROM, result.size - CHECKED_FROM));
    buffer_free(&content);
    return result;
}

TEST(a_wire_that_contradicts_itself_is_refused_despite_a_good_checksum)
{
    enum { LOW_BYTE_OF_COUNT = 6 + 4 + 15 }; // past the name, the field's length, and the rest of the burst
    add_setting("timing=real");
    boot_t5l();
    host_sends("01 02 03");
    Buffer before = saved();
    for (uint8_t count = 0; count < 6; count++) {
        Buffer forgery = forged(&before, "bursts", LOW_BYTE_OF_COUNT, count);
        assert_int_equal(dwinemu_load(bench.panel, forgery.data, forgery.size), count == 3);
        expect_state(&before);
        buffer_free(&forgery);
    }
    buffer_free(&before);
}
