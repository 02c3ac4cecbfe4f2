// Frames, their mistakes, their trace, and the time that they take.
#include "tests/drawn/host.h"

#define HANDSHAKE_REPLY "00 4F4B"

static void send_filler(size_t count)
{
    while (count-- > 0)
        host_sends("20");
}

TEST(a_part_of_the_trailer_is_data)
{
    boot("t5uic1");
    command("31 5A 0000 AA CC 33 C3 CC 33 CC");
    command("32 5A 0000 07");
    expect_frame("32 5A 0000 07 AA CC 33 C3 CC 33 CC");
    expect_no_warnings();
}

TEST(the_whole_trailer_ends_a_frame_even_in_data)
{
    boot("t5uic1");
    command("31 5A 0000 01" END "02 03");
    command("32 5A 0000 02");
    expect_frame("32 5A 0000 02 01 00");
    expect_diagnostic("frame-length", "starts 02 03");
}

TEST(a_frame_without_its_header_is_ignored)
{
    boot("t5uic1");
    host_sends("00" END);
    expect_reply("");
    expect_diagnostic("tolerated", "first handshake");
    expect_no_warnings();
    command("00");
    expect_frame(HANDSHAKE_REPLY);
    host_sends("01 F800" END);
    expect_pixel(0, 0, COLOUR_BLACK);
    expect_diagnostic("frame-length", "lacks its AA");
}

TEST(a_frame_waits_for_its_end_for_ever)
{
    boot("t5uic1");
    host_sends("AA 00 CC 33");
    wait_ms(60000);
    expect_diagnostic("frame-length", "has not ended");
    save_and_reload();
    host_sends("C3 3C");
    expect_frame(HANDSHAKE_REPLY);
    wait_ms(1000);
    assert_true(dwinemu_next_event(bench.panel) == DWINEMU_NEVER);
}

TEST(short_unknown_and_unkeyed_frames_do_nothing)
{
    boot_ta();
    uint64_t before = screen_digest();
    host_sends("AA" END);
    expect_diagnostic("frame-length", "no opcode");
    command("69");
    expect_diagnostic("frame-length", "0x69 (erase outlines): it has 0 bytes of data and needs 8");
    command("6D 0000 0000 0010 0010");
    expect_diagnostic("unknown-command", "no command 0x6D");
    command("C1 09 0000");
    expect_diagnostic("unknown-command", "no command 0xC109");
    command("05 01 FFFF 0000 0000 0010 0010");
    expect_diagnostic("unknown-command", "--panel t5uic1");
    command("96 0000 0000 01 41");
    expect_diagnostic("unknown-command", "a ta panel does not have it");
    command("E4 55 AA 5A 00");
    expect_diagnostic("bad-operand", "55AA5AA5");
    assert_true(screen_digest() == before);
    expect_reply("");
}

TEST(whole_records_run_and_the_rest_is_dropped)
{
    boot_ta();
    command("51 0001 0002 0003");
    expect_bounds(COLOUR_WHITE, 1, 2, 1, 2);
    expect_diagnostic("frame-length", "last record has 2 bytes of 4");
}

TEST(surplus_operands_are_only_noted)
{
    boot_ta();
    command("79 05 0001");
    assert_true(bench.sounds[0].duration == DWINEMU_MS(50));
    expect_diagnostic("tolerated", "2 bytes too many");
    expect_no_warnings();
}

TEST(ta_takes_249_bytes_and_drops_more_at_the_trailer)
{
    boot_ta();
    host_sends("AA 53 0000 0000 41");
    send_filler(249 - 5);
    host_sends(END);
    expect_text("A");
    expect_no_warnings();
    host_sends("AA 53 0000 0080 42");
    send_filler(250 - 5);
    host_sends(END "AA 53 0000 0080 43");
    send_filler(300);
    command("00");
    expect_no_text("B");
    expect_reply("");
    assert_int_equal(diagnostic_count("frame-length"), 2);
}

TEST(a_t5uic1_hunts_again_after_254_bytes)
{
    boot("t5uic1");
    host_sends("AA 11");
    send_filler(254);
    command("00");
    expect_frame(HANDSHAKE_REPLY);
    expect_diagnostic("frame-length", "more than 248 bytes");
}

TEST(dgus_frames_are_named)
{
    boot_ta();
    host_sends("5A A5 07 82 0084 5A01 0001");
    wait_ms(1000);
    expect_diagnostic("wrong-dialect", "DGUS");
    assert_int_equal(dwinemu_page(bench.panel), 0);
}

TEST(one_pixel_past_the_edge_is_routine)
{
    boot("t5uic1");
    command("05 01 F800 0000 0000 01E0 0110");
    command("05 01 07E0 0060 0000 005F 0010");
    command("11 00 FFFF 0000 FF88 0010");
    command("3D");
    command("70 0000 0000 0000");
    assert_int_equal(count_of(RED), 480 * 272);
    assert_null(dwinemu_diagnostic(bench.panel, 0));
    command("05 01 001F 01D0 0000 0300 0000");
    expect_bounds(BLUE, 464, 0, 479, 0);
    expect_diagnostic("clipped", "(768,0)");
    expect_no_warnings();
    command("11 00 FFFF 0000 0200 0010 41");
    expect_diagnostic("off-screen", "0x11 (text): (512,16) is outside the screen, which is 480x272");
    expect_texts("");
}

TEST(the_frame_sum_is_as_in_the_manual)
{
    boot_ta();
    command("70 01 0071");
    expect_diagnostic("crc-mismatch", "expects none");
    command("E0 55AA5AA5 00 07 00 FD");
    expect_frame("E0 02 07 00 FD");
    command("70 01 0071");
    assert_int_equal(dwinemu_page(bench.panel), 1);
    command("70 02 0071");
    assert_int_equal(dwinemu_page(bench.panel), 1);
    expect_diagnostic("crc-mismatch", "16-bit sum");
    command("B0 03 0002 0001 00B6");
    expect_frame("B0 03 0001 0002 00B6");
}

// The CRCs are worked out bit by bit in Python.
TEST(a_t5uic1_answers_a_bad_crc)
{
    add_setting("crc=on");
    boot("t5uic1");
    command("00 BF40");
    expect_frame("00 4F4B 05C7");
    command("00 BF41");
    expect_frame("FF 01 8180");
}

TEST(the_trace_reads_as_prose)
{
    add_setting("trace=on");
    boot_ta();
    command("57 03 0010 0020 05 00 0030 0040 06");
    command("51 0000 0000 0001 0001 0002 0002 0003 0003 0004 0004 0005 0005");
    command("54 0008 0010 48 69 C4E3");
    command("C0 0000 0270 0200");
    command("C1 10 0000 01");
    command("B0 02 0002 0003 0004 0003");
    assert_string_equal(buffer_text(&bench.trace),
                        "> circles disc about (16,32) of radius 5, inverted ring about (48,64) of radius 6\n"
                        "> points (0,0), (1,1), (2,2), (3,3) and 2 more\n"
                        "> 16x16 text at (8,16): \"Hi你\"\n"
                        "> write the buffer at 0x0000: 0x0270, 0x0200\n"
                        "> buffered commands at 0x0000, 1 of them; show picture 2\n"
                        "> multiply, add and divide (2 x 3 + 4) / 3\n"
                        "< 3, remainder 1\n");
}

TEST(a_capture_may_hold_the_panels_frames_too)
{
    add_setting("trace=on");
    add_setting("capture=on");
    boot_ta();
    command("73 0010 0020");
    command("79 0031");
    command("79 05");
    command("E2 4F4B");
    assert_string_equal(buffer_text(&bench.trace), "> panel: pressed at (16,32)\n"
                                                   "> panel: button pressed with code 0x0031\n"
                                                   "> beep for 5 x 10 ms\n"
                                                   "> panel: screen saved\n");
    expect_no_warnings();
}

static void boot_with_real_timing(const char *panel)
{
    add_setting("timing=real");
    boot(panel);
    wait_ms(1000);
}

TEST(a_starting_panel_is_deaf)
{
    add_setting("timing=real");
    boot("t5uic1");
    command("00");
    wait_ms(750);
    expect_reply("");
    expect_diagnostic("sent-while-booting", "");
    command("00");
    wait_ms(10);
    expect_frame(HANDSHAKE_REPLY);
}

TEST(frames_wait_behind_a_slow_picture)
{
    add_jpeg("1.jpg", flat_image(480, 272, grey(128)));
    bench.options = (DwinemuOptions){.width = 480, .height = 272};
    boot_with_real_timing("t5uic1");
    command("22 00 01");
    command("00");
    command("01 F800");
    wait_ms(240);
    expect_reply("");
    save_and_reload();
    wait_ms(20);
    expect_frame(HANDSHAKE_REPLY);
    command("22 00 01");
    command("22 00 01");
    command("01 001F");
    expect_pixel(0, 0, BLUE);
    expect_no_warnings();
}

TEST(a_reply_comes_when_the_work_is_done)
{
    boot_with_real_timing("t5uic1");
    command("33 5AA5 04");
    wait_ms(1990);
    expect_reply("");
    wait_ms(20);
    expect_frame("33 4F4B");
}

TEST(the_fifo_of_a_ta_panel_holds_24_frames)
{
    boot_with_real_timing("ta");
    command("E2 01");
    for (int x = 0; x < 30; x++)
        command("51 %04X 0000", x);
    expect_bounds(COLOUR_WHITE, 0, 0, 23, 0);
    assert_int_equal(diagnostic_count("fifo-overflow"), 6);
}

TEST(a_frame_cut_short_is_not_taken_for_a_shorter_command)
{
    boot("ta");
    command("7C 01 0001 0002");
    command("5E 55AA5AA5 3F 00");
    command("45 0010 0010");
    command("57 04 0060 0060 0040 0000");
    expect_reply("");
    assert_int_equal(dwinemu_backlight(bench.panel), 100);
    assert_int_equal(diagnostic_count("frame-length"), 4);
    command("74 0005 0010 0020 07E0 0012");
    expect_bounds(GREEN, 5, 16, 5, 32);
}

TEST(a_place_that_would_suit_a_turned_screen_says_so)
{
    boot("t5uic1");
    command("05 01 FFFF 0000 0190 0010 01A0");
    expect_diagnostic("off-screen", "--size 272x480");
}
