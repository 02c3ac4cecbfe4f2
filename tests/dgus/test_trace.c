// The trace names what a frame touches.
#include "tests/support/bench.h"

static void boot_project(void)
{
    add_display(&bench.controls, 0, "5A10 FFFF 000D 1010 0005 0006 FFFF 0008 0003");
    add_display(&bench.controls, 1, "5A10 5000 000D 1010 0051 003D FFFF 0008 0003 01");
    add_display(&bench.controls, 1, "5A11 FFFF 000D 1011 0010 0040 FFFF 0010 0040 0100 0060 000C 0017 1010 02");
    add_touch(&bench.controls, "0001 0000 0000 0020 0020 FF00 FF00 FE05 FE 6000 00 0001");
    add_touch(&bench.controls, "0001 0040 0000 0060 0020 FF00 FF00 FE05 FE 6000 00 0002");
    add_setting("trace=on");
    add_setting("ack=off");
    boot_t5l();
    show_page(1);
}

static void expect_trace(const char *frame, const char *expected)
{
    buffer_truncate(&bench.trace, 0);
    host_sends_frame("%s", frame);
    assert_string_equal(buffer_text(&bench.trace), expected);
}

TEST(a_write_names_the_control_on_show_and_what_it_says)
{
    boot_project();
    expect_trace("82 1010 00D7", "> 0x1010 <- 215 (page 1, number at 81,61 now shows \"21.5\")\n");
    expect_trace("82 1011 41 D6D0 FFFF 00", "> 0x1011 <- \"A中\" (page 1, text at 16,64 now shows \"A中\")\n");
    expect_trace("82 1010 0001 4869 FFFF",
                 "> 0x1010 <- 0x0001 0x4869 0xFFFF (page 1, number at 81,61 now shows \"0.1\"; "
                 "page 1, text at 16,64 now shows \"Hi\")\n");
    expect_trace("82 7000 0001", "> 0x7000 <- 1\n");
}

TEST(a_write_to_an_sp_names_its_fields)
{
    boot_project();
    expect_trace("82 5003 F800", "> 0x5003 <- 0xF800 (page 1, number at 81,61: colour)\n");
    expect_trace("82 5001 0001 0002", "> 0x5001 <- 0x0001 0x0002 (page 1, number at 81,61: x, y)\n");
    expect_trace("82 5000 FF00", "> 0x5000 <- 0xFF00 (page 1, number at 81,61: VP; now hidden)\n");
}

TEST(reads_pages_and_curves)
{
    boot_project();
    expect_trace("83 1010 01",
                 "> read 1 word at 0x1010 (page 1, number at 81,61)\n< 0x1010 = 0 (page 1, number at 81,61)\n");
    expect_trace("82 0084 5A01 0002", "> 0x0084 <- 0x5A01 0x0002 (page switch, to page 2)\n");
    expect_trace("84 C0 0001 0002 0003", "> curve 6 <- 1 3; curve 7 <- 2\n");
}

TEST(an_upload_names_the_control_that_was_touched)
{
    boot_project();
    tap(70, 5);
    expect_contains(buffer_text(&bench.trace), "< upload 0x6000 = 2 (page 1, return key at 64,0)\n");
}

TEST(in_a_capture_the_frames_of_the_panel_are_described_and_not_run)
{
    add_setting("capture=on");
    boot_project();
    expect_trace("82 4F4B", "> panel: OK\n");
    expect_trace("83 6000 01 0002", "> panel: 0x6000 = 2 (page 1, return key at 64,0)\n");
    expect_trace("81 00 10 02 1234", "> panel: register 0x10 = 12 34\n");
    expect_trace("87 003800 01 0001 0002", "> panel: 0x7000 = 0x0001 0x0002\n");
    expect_reply("");
    expect_vp(0x6000, "0000");
    expect_no_warnings();
}
