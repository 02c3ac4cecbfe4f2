// Mistakes in what a host sends.
#include "tests/support/bench.h"

// A word at 0x1000, a long at 0x1010, two words at 0x1020; texts of 12 bytes at 0x2000 and 0x2006, then a word; and a
// roll text at 0x3000.
static void boot_project(void)
{
    static const unsigned numbers[][2] = {{0x1000, 0}, {0x1010, 1}, {0x1020, 0}, {0x1021, 0}, {0x200C, 0}};
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        add_display(&bench.controls, 0, "5A10 FFFF 000D %04X 0010 0020 FFFF 0008 0003 00%02X", numbers[i][0],
                    numbers[i][1]);
    for (unsigned vp = 0x2000; vp <= 0x2006; vp += 6)
        add_display(&bench.controls, 0, "5A11 FFFF 000D %04X 0010 0040 FFFF 0010 0040 0100 0060 000C 0017 1010 02", vp);
    add_display(&bench.controls, 0, "5A14 FFFF 000B 3000 0001 0000 FFFF 0010 0080 0100 00A0 0017 1010 02");
    add_touch(&bench.controls, "0000 0000 0000 0020 0020 FF00 FF00 FE05 FE 1000 00 0007");
    boot_t5l();
}

TEST(text_leftover)
{
    boot_project();
    host_sends_frame("82 2000 48656C6C6F20576F726C6421");
    host_sends_frame("82 2000 48656C6C6F");
    expect_text("Hello World!");
    expect_diagnostic("text-leftover", "the text at 16,64 on page 0");
}

TEST(roll_text_offset)
{
    boot_project();
    host_sends_frame("82 3000 48656C6C6F20576F FFFF");
    expect_diagnostic("roll-text-offset", "write to 0x3003");
}

TEST(attribute_to_vp)
{
    boot_project();
    host_sends_frame("82 2003 F800");
    expect_diagnostic("attribute-to-vp", "SP+3");
}

TEST(write_overrun)
{
    boot_project();
    host_sends_frame("82 2006 48656C6C6F20576F726C6421 FFFF");
    expect_diagnostic("write-overrun", "into 0x200C, which changes the number");
}

TEST(an_end_mark_or_padding_overruns_too)
{
    static const char *const writes[] = {"48656C6C6F20576F726C64 FFFF", "4869 FFFF FFFF FFFF FFFF FFFF FFFF"};
    for (size_t i = 0; i < COUNT_OF(writes); i++) {
        boot_project();
        host_sends_frame("82 2006 %s", writes[i]);
        expect_diagnostic("write-overrun", "into 0x200C");
    }
}

TEST(type_mismatch)
{
    boot_project();
    host_sends_frame("82 1000 07");
    host_sends_frame("82 1010 0007");
    host_sends_frame("82 1000 0000 0007");
    expect_diagnostic("type-mismatch", "1 byte goes to 0x1000");
    expect_diagnostic("type-mismatch", "2 bytes goes to 0x1010, but the number at 16,32 on page 0 reads 4");
    expect_diagnostic("type-mismatch", "4 bytes goes to 0x1000");
}

TEST(what_working_hosts_do_is_not_reported)
{
    static const char *const writes[] = {
        "1020 0001 0002", // a run of numbers
        "1010 0000",      // a long, word by word
        "1011 0007",
        "7000 01",                                                // nothing shows it
        "0082 0A",                                                // part of a system variable
        "2000 48656C6C6F20576F726C6421 48656C6C6F20576F726C6421", // two whole fields
        "2006 4869 FFFF FFFF FFFF FFFF FFFF 0000",                // a text and the number after it
        "2006 FFFF FFFF FFFF FFFF FFFF FFFF FFFF",                // both are cleared
        "2000 4869 FFFF",
        "2000 486579 FFFF",
        "2006 486579202020202020202020",
        "2006 4869 21", // only spaces follow
        "2003 4142",
        "2003 D6D0",
        "3000 0000 0000 0000 4869 FFFF",
        "3003 48656C6C6F20576F726C6421 FFFF",
        "0004 55AA 5AA5", // the header inside a frame
    };
    boot_project();
    for (size_t i = 0; i < COUNT_OF(writes); i++)
        host_sends_frame("82 %s", writes[i]);
    host_sends("00 00");
    wait_ms(1000);
    expect_no_warnings();
}

TEST(a_length_byte_that_is_too_large_is_told_from_one_too_small)
{
    boot_project();
    host_sends("5A A5 09 82 7000 0001 5A A5 05 82 7001 0002");
    wait_ms(1000);
    expect_diagnostic("frame-length", "too large");
    host_sends("5A A5 04 82 7000 0001");
    wait_ms(1000);
    expect_diagnostic("frame-length", "too small");
}

TEST(a_crc_that_the_panel_does_not_expect)
{
    boot_project();
    for (int i = 0; i < 3; i++) {
        assert_int_equal(diagnostic_count("crc-mismatch"), 0);
        host_sends("5A A5 09 82 10 07 12 34 56 78 75 6C");
    }
    expect_diagnostic("crc-mismatch", "the panel's CRC is off");
}

TEST(frames_of_other_panels)
{
    boot_project();
    host_sends("5A A5 04 80 03 00 02");
    expect_diagnostic("wrong-dialect", "send 82 00 84 5A 01 00 02");
    host_sends("AA 70 02 CC 33 C3 3C");
    wait_ms(1000);
    expect_diagnostic("wrong-dialect", "TA or T5UIC1");
    host_sends("A5 5A 05 82 1000 0001");
    wait_ms(1000);
    expect_diagnostic("wrong-dialect", "starts A5 5A");
    host_sends("A9 CB F9 F6 FD FF FD 00");
    wait_ms(1000);
    expect_diagnostic("inverted-line", "RS232");
    bench_clear(NULL);
    boot("dgus1");
    host_sends_frame("82 0084 5A01 0002");
    expect_diagnostic("wrong-dialect", "send 80 03 00 02");
}

static void write_slowly(void)
{
    for (unsigned i = 0; i < 4; i++) {
        host_sends_frame("82 %04X 0001", 0x7000 + i);
        wait_ms(1000);
    }
}

TEST(ack_mismatch)
{
    boot_project();
    write_slowly();
    assert_int_equal(diagnostic_count("ack-mismatch"), 0);
    assert_true(dwinemu_set(bench.panel, "ack", "off"));
    write_slowly();
    expect_diagnostic("ack-mismatch", "falls silent");
    host_sends_frame("83 7000 01");
    for (int i = 0; i < 4; i++) {
        host_sends_frame("82 7000 0002");
        wait_ms(50);
    }
    expect_diagnostic("ack-mismatch", "repeats");
}

static void write_then_lift(void)
{
    press(5, 5);
    host_sends_frame("82 7000 0001");
    release();
}

TEST(upload_near_write_is_said_only_under_trace)
{
    boot_project();
    write_then_lift();
    assert_int_equal(diagnostic_count("upload-near-write"), 0);
    assert_true(dwinemu_set(bench.panel, "trace", "on"));
    write_then_lift();
    expect_diagnostic("upload-near-write", "0x1000");
}

TEST(a_diagnostic_can_be_switched_off)
{
    add_setting("ignore=type-mismatch,write-overrun");
    boot_project();
    host_sends_frame("82 1000 07");
    expect_no_warnings();
}

TEST(a_type_that_the_host_has_changed_through_the_sp_is_respected)
{
    add_display(&bench.controls, 0, "5A10 5000 000D 1000 0010 0020 FFFF 0008 0003");
    boot_t5l();
    host_sends_frame("82 5006 0001");
    host_sends_frame("82 1000 0000 0007");
    expect_text("7");
    expect_no_warnings();
}

TEST(random_controls_and_writes_are_survived)
{
    static const unsigned types[] = {0x00, 0x03, 0x06, 0x10, 0x11, 0x13, 0x14, 0x16, 0x20, 0x25};
    uint32_t seed = 7;
    for (int i = 0; i < 60; i++) {
        unsigned vp = (0xFE80 + next_random(&seed) % 0x200) % 0x10000;
        add_display(&bench.controls, 0, "5A%02X %04X 000D %04X 0010 0010 %08X %08X %04X %04X 1010 %04X",
                    types[next_random(&seed) % COUNT_OF(types)], i % 2 ? 0xFFFF : 0xFE80 + next_random(&seed) % 0x80,
                    vp, next_random(&seed) & 0x00FF00FF, next_random(&seed) & 0x00FF00FF, next_random(&seed) & 0xFFFF,
                    next_random(&seed) & 0xFFFF, next_random(&seed) & 0x07FF);
    }
    add_setting("trace=on");
    boot_t5l();
    dwinemu_check(bench.panel);
    for (int i = 0; i < 300; i++)
        host_sends_frame("82 %04X %.*s", 0xFE80 + next_random(&seed) % 0x180, 2 * (int)(next_random(&seed) % 9),
                         i % 2 ? "4142434445464748" : "F800D6D0FF00FFFF");
    expect_diagnostic("sp-overlap", "SP");
}
