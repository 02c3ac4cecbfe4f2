#include <string.h>

#include "assets/base/text_file.h"
#include "assets/config/config_txt.h"
#include "tests/support/unit.h"

#define expect_decoded(bytes, text) expect_decoded_at(HERE, bytes, sizeof(bytes) - 1, text)
static void expect_decoded_at(Where where, const char *bytes, size_t size, const char *expected)
{
    Buffer text = {0};
    if (!text_file_decode((const uint8_t *)bytes, size, &text, NULL) || strcmp(buffer_text(&text), expected) != 0)
        fail_at(where, "decoded as \"%s\"", buffer_text(&text));
    buffer_free(&text);
}

TEST(every_line_end_becomes_lf)
{
    expect_decoded("a\r\nb\rc\n\r\nd\r", "a\nb\nc\n\nd\n");
    expect_decoded("", "");
}

TEST(marks_are_dropped_and_legacy_bytes_are_kept)
{
    expect_decoded("\xEF\xBB\xBFx\n\xEF\xBB\xBFy\x1A", "x\ny");
    expect_decoded("x \xB2\xA8", "x \xB2\xA8");
}

TEST(utf16_is_recognised_in_either_order_with_or_without_a_mark)
{
    expect_decoded("\xFF\xFEx\0\x2D\x4E\r\0\n\0", "x中\n");
    expect_decoded("\xFE\xFF\0x\xD8\x3D\xDE\x00", "x\xF0\x9F\x98\x80");
    expect_decoded("x\0\x2D\x4E\n\0", "x中\n");
    expect_decoded("\0x\x4E\x2D\0\n", "x中\n");
}

static void note(void *context, const char *message)
{
    buffer_printf(context, "%s\n", message);
}

static ConfigTxt read_config(const char *text, Buffer *complaints)
{
    Source file = source_from_memory(text, strlen(text));
    return config_txt_read(&file, note, complaints);
}

TEST(config_txt_is_read_as_people_write_it)
{
    Buffer complaints = {0};
    ConfigTxt config = read_config("\xEF\xBB\xBFr1=07 ;\xB2\xA8\xCC\xD8\r\n\r\n  R2 =\t0c\r\nrun_dwin_os;\r"
                                   "Ra=5a\xA3\xBB\xD6\xA1\n;R3=00\nR10=FF；帧\nSD_LOCK_6000_12345678",
                                   &complaints);
    assert_string_equal(buffer_text(&complaints), "");
    assert_int_equal(config.named, 1 << 1 | 1 << 2 | 1 << 0xA | 1 << 0x10);
    assert_int_equal(config_register(&config, 2, 0), 0x0C);
    assert_int_equal(config_register(&config, 0xA, 0), 0x5A);
    assert_int_equal(config_register(&config, 3, 0x5A), 0x5A);
    assert_int_equal(config.keywords, CONFIG_RUN_DWIN_OS | CONFIG_SD_LOCK);
}

TEST(a_line_that_cannot_be_read_is_named_and_skipped)
{
    Buffer complaints = {0};
    ConfigTxt config = read_config("R1=7\nR2=08\nbaud \x1B\nRZ=00\nR3=5A5", &complaints);
    assert_int_equal(config.named, 1 << 2);
    expect_contains(buffer_text(&complaints), "line 1, \"R1=7\": the value must be exactly two hex digits");
    expect_contains(buffer_text(&complaints), "line 3, \"baud \\x1B\"");
    expect_contains(buffer_text(&complaints), "line 4, \"RZ=00\": there is no such register");
    expect_contains(buffer_text(&complaints), "line 5");
    buffer_free(&complaints);
}

TEST(r1_selects_the_baud_rate)
{
    assert_int_equal(config_baud(0x07, 0x12, 0x34), 115200);
    assert_int_equal(config_baud(0x10, 0, 0), 921600);
    assert_int_equal(config_baud(0x11, 0x02, 0x71), 10000);
    assert_int_equal(config_baud(0x11, 0, 0), 0);
    assert_int_equal(config_baud(0x12, 0, 0), 0);
}
