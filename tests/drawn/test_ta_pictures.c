// Pictures on a TA panel, its two frame buffers, and its rotation. Tests named "example" send the frames that DWIN's
// manuals print.
#include "tests/drawn/host.h"

static Colour shown_page(int page)
{
    return colour_quantised(page_colour(page));
}

// A picture of 800x480 with one rectangle on it.
static void add_wide_picture(const char *name, Colour colour, Rect mark, Colour mark_colour)
{
    Surface picture = flat_image(800, 480, colour);
    paint(picture, mark, mark_colour);
    add_bmp(name, picture);
}

// As the glass shows it now, without waiting for a refresh.
static Colour first_pixel_now(void)
{
    return dwinemu_screen(bench.panel)->pixels[0];
}

TEST(examples_of_showing_a_picture)
{
    add_bmp("258.bmp", flat_image(320, 240, RED));
    boot_ta();
    command("70 01 02");
    assert_int_equal(first_pixel_now(), RED);
    assert_int_equal(dwinemu_page(bench.panel), 258);
    command("70 09");
    expect_diagnostic("page-missing", "no picture 9");
    assert_int_equal(dwinemu_page(bench.panel), 258);
    command("70 00");
    expect_pixel(0, 0, COLOUR_BLACK);
}

// The CRC is worked out bit by bit in Python.
TEST(a_picture_is_checked)
{
    add_bmp("7.bmp", flat_image(320, 240, RED));
    boot_ta();
    command("7B 07");
    expect_frame("7B EB12");
    expect_pixel(0, 0, RED);
}

TEST(example_of_a_copy)
{
    add_wide_picture("8.bmp", GREEN, (Rect){400, 0, 401, 1}, RED);
    boot("ta");
    command("71 08 0190 0000 031F 0190 00C8 0014");
    expect_bounds(GREEN, 200, 20, 599, 420);
    expect_bounds(RED, 200, 20, 200, 20);
    command("71 0008 0190 0000 0190 0000 0000 0000");
    expect_pixel(0, 0, RED);
}

TEST(examples_of_transparent_copies)
{
    Surface buttons = flat_image(800, 480, GREEN);
    paint(buttons, rect_inclusive(218, 218, 300, 300), RED);
    paint(buttons, rect_inclusive(256, 413, 258, 415), YELLOW);
    add_bmp("0.bmp", flat_image(800, 480, BLUE));
    add_bmp("1.bmp", buttons);
    boot("ta");
    command("9C 01 00D0 00D0 020A 013E 00BA 00AE");
    expect_bounds(RED, 196, 184, 278, 266);
    command("9D 01 00FF 019C 0134 01BA 00BA 00AE");
    expect_bounds(YELLOW, 187, 175, 189, 177);
    expect_pixel(196, 184, RED);
    command("9C 01 00FF 019C 0134 01BA 00BA 00AE");
    expect_pixel(196, 184, BLUE);
    assert_int_equal(count_of(GREEN), 0);
}

TEST(a_copy_turns_clockwise_about_its_pivot)
{
    add_wide_picture("1.bmp", GREEN, rect_inclusive(10, 1, 10, 20), RED);
    boot("ta");
    command("9E 00 0001 0008 0000 000C 0014 000A 0014 00B4 0064 0064");
    expect_bounds(RED, 100, 100, 119, 100);
    assert_int_equal(count_of(GREEN), 0);
    command("9E 01 0001 0008 0000 000C 0014 000A 0014 0168 00C8 0064");
    expect_bounds(GREEN, 198, 100, 202, 120);
}

TEST(icons_stand_apart_by_the_character_gap)
{
    Surface ring = flat_image(6, 4, GREEN);
    paint(ring, (Rect){1, 1, 5, 3}, RED);
    add_images("038icons.ICO", &(NumberedImage){0x102, ring}, 1);
    boot_ta();
    command("41 03 00");
    command("97 0010 0010 26 00 0102 0102");
    expect_bounds(RED, 17, 17, 16 + 6 + 3 + 4, 18);
    assert_int_equal(count_of(GREEN), 0);
    command("97 0010 0020 26 01 0102 0001");
    expect_bounds(GREEN, 16, 32, 21, 35);
    expect_diagnostic("icon-missing", "no icon 1");
}

TEST(example_of_defined_icons)
{
    add_file("29.bin", "000A 0000 0000 0064 0064  000B 0000 0000 0064 0064  000C 0000 0000 0064 0064");
    add_bmp("10.bmp", flat_image(320, 240, RED));
    add_bmp("11.bmp", flat_image(320, 240, GREEN));
    add_bmp("12.bmp", flat_image(320, 240, BLUE));
    boot_ta();
    command("99 0000 0000 0000 0064 0064 0001 0000 0064 0002");
    expect_bounds(RED, 0, 0, 100, 99);
    expect_bounds(GREEN, 101, 100, 200, 200);
    expect_bounds(BLUE, 0, 100, 100, 200);
    command("99 0000 0000 0003");
    expect_diagnostic("icon-missing", "icon 3");
}

TEST(pixels_are_downloaded_and_saved_as_a_picture)
{
    bench.options.state = scratch_path("ta-pictures");
    boot_ta();
    command("72 00013F F800 F800");
    command("72 012BFF 07E0 07E0");
    command("E2 0102");
    expect_frame("E2 4F4B");
    expect_no_warnings();
    boot_ta();
    command("70 0102");
    expect_pixel(319, 0, RED);
    expect_pixel(0, 1, RED);
    expect_bounds(GREEN, 319, 239, 319, 239);
}

TEST(an_area_is_saved_and_restored_with_its_strings)
{
    boot_ta();
    command_with_text("54 0010 0010", "under");
    uint64_t before = screen_digest();
    command("E9 0000 0000 0080 0040");
    command("5B 0000 0000 0080 0040");
    expect_texts("");
    save_and_reload();
    command("7F 0000 0000 0080 0040");
    assert_true(screen_digest() == before);
}

TEST(drawing_shows_at_the_next_refresh)
{
    boot_ta();
    command("52");
    wait_ms(190);
    assert_int_equal(first_pixel_now(), COLOUR_BLACK);
    command("51 0001 0001");
    wait_ms(29);
    assert_int_equal(first_pixel_now(), COLOUR_BLACK);
    wait_ms(1);
    assert_int_equal(first_pixel_now(), BLUE);
    command("E0 55AA5AA5 00 07 00 7F");
    command("51 0000 0000");
    wait_ms(30);
    assert_int_equal(first_pixel_now(), COLOUR_WHITE);
}

static void draw_without_pause(void)
{
    boot_ta();
    wait_ms(1000);
    for (int i = 0; i < 100; i++, wait_ms(20))
        command("51 0000 0000");
}

TEST(a_host_that_never_pauses_starves_a_real_refresh)
{
    draw_without_pause();
    assert_int_equal(first_pixel_now(), COLOUR_WHITE);
    add_setting("timing=real");
    draw_without_pause();
    assert_int_equal(first_pixel_now(), COLOUR_BLACK);
    expect_diagnostic("refresh-starved", "0xD0");
    expect_pixel(0, 0, COLOUR_WHITE);
}

TEST(without_auto_refresh_the_host_says_when)
{
    boot_ta();
    command("E0 55AA5AA5 00 07 00 FB");
    command_with_text("54 0000 0000", "later");
    wait_ms(5000);
    save_and_reload();
    expect_texts("");
    expect_pixel(0, 0, COLOUR_BLACK);
    command("D0");
    expect_texts("0 0 later");
    command("70 02");
    expect_pixel(0, 0, shown_page(2));
}

TEST(a_turned_panel_is_seen_upright)
{
    Surface picture = flat_image(320, 240, COLOUR_BLACK);
    paint(picture, (Rect){0, 0, 4, 2}, RED);
    add_bmp("0.bmp", picture);
    boot_ta();
    command("E0 55AA5AA5 00 07 44");
    command("70 00");
    assert_int_equal(screen_surface().width, 240);
    expect_bounds(RED, 238, 0, 239, 3);
    command("72 000141 07E0");
    expect_bounds(GREEN, 238, 1, 238, 1);
    command("E2 01");
    command("60 0000 0000 0010 0010 01");
    expect_diagnostic("unknown-command", "turned");
    command("E0 55AA5AA5 00 07 C4 BF");
    discard_replies();
    save_and_reload();
    tap(238, 5);
    expect_frame("73 0005 0001");
    dwinemu_power_cycle(bench.panel);
    command("70 01");
    expect_bounds(GREEN, 1, 1, 1, 1);
}

TEST(video_hides_the_screen)
{
    boot_ta();
    command_with_text("54 0000 0000", "menu");
    command("7A 01 00 00");
    expect_text("No signal");
    expect_no_text("menu");
    expect_diagnostic("not-emulated", "video");
    command("7A 00 00");
    expect_texts("0 0 menu");
}

static void put_record(Buffer *file, size_t at, const char *hex)
{
    buffer_pad(file, at, 0);
    append_hex(file, hex);
}

TEST(example_of_loops)
{
    Buffer file = {0};
    put_record(&file, 0x0000, "7D 02 70 00");
    put_record(&file, 0x0080, "7D 02 70 01");
    put_record(&file, 0x0100, "7D 02 70 02");
    put_record(&file, 0x2000, "7D 02 70 03");
    put_record(&file, 0x2080, "7D 02 70 04");
    builder_add(&bench.card, "28.bin", &file);
    boot_ta();
    command("9A 00");
    for (int second = 0; second < 5; second++, wait_ms(1000))
        assert_int_equal(dwinemu_page(bench.panel), second % 3);
    command("9A 01");
    save_and_reload();
    for (int second = 0; second < 3; second++, wait_ms(1000))
        assert_int_equal(dwinemu_page(bench.panel), 3 + second % 2);
    command("9A FF");
    assert_true(dwinemu_next_event(bench.panel) == DWINEMU_NEVER);
    command("9A 02");
    expect_diagnostic("bad-operand", "group 2");
}

TEST(a_loop_that_starts_itself_lets_time_pass)
{
    Buffer file = {0};
    put_record(&file, 0x0000, "00 02 79 01");
    put_record(&file, 0x0080, "00 02 9A 00");
    builder_add(&bench.card, "28.bin", &file);
    boot_ta();
    command("9A 00");
    wait_ms(80);
    assert_int_equal(bench.sound_count, 11);
}

TEST(a_transparent_or_turned_copy_hides_only_the_characters_that_it_covers)
{
    Surface picture = flat_image(320, 240, GREEN);
    paint(picture, rect_inclusive(1, 0, 16, 15), RED);
    paint(picture, rect_inclusive(100, 1, 101, 60), RED);
    add_bmp("9.bmp", picture);
    boot_ta();
    command_with_text("54 0010 0010", "abcdefgh");
    command("9D 09 0000 0000 0050 000F 000F 0010");
    expect_texts("32 16 cdefgh");
    command("9E 00 0009 0060 0000 0068 003C 0064 003C 00B4 0018 0017");
    expect_pixel(35, 23, RED);
    expect_texts("32 16 cdefgh");
    command("9E 01 0009 0001 0000 0010 000F 0001 0000 0168 004F 001F");
    expect_texts("32 16 cdef");
}

TEST(a_turned_square_panel_shows_a_picture_as_it_was_saved)
{
    bench.options = (DwinemuOptions){.width = 64, .height = 64};
    boot("ta");
    command("E0 55AA5AA5 00 07 04");
    command("5B 0000 0000 0003 0001");
    command("E2 01");
    command("52");
    command("70 01");
    expect_bounds(COLOUR_WHITE, 0, 0, 3, 1);
}

// The English manual's frame lacks one 00, which shifts its operands and leaves its last record short.
TEST(example_of_defined_icons_as_misprinted)
{
    add_file("29.bin", "000A 0000 0000 0064 0064");
    add_bmp("10.bmp", flat_image(320, 240, RED));
    boot_ta();
    command("99 00 00 00 00 00 00 64 00 64 00 01 00 00 00 64 00 02");
    expect_bounds(RED, 0, 0, 100, 100);
    expect_diagnostic("frame-length", "5 bytes of 6");
}

TEST(examples_of_file_names)
{
    add_bmp("00开机界面.BMP", flat_image(320, 240, RED));
    add_file("32_GBK12汉字库.DZK", "80 00 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000");
    add_file("30触控文件.BIN", "0000 0000 0000 0010 0010 FF00 FF00 0031 FFFF");
    add_images("038图标库.ICO", &(NumberedImage){0, flat_image(2, 2, GREEN)}, 1);
    boot(NULL);
    command("6E 0010 0000 8140");
    command("97 0020 0000 26 01 0000");
    expect_pixel(0, 0, RED);
    expect_bounds(COLOUR_WHITE, 16, 0, 16, 0);
    expect_bounds(GREEN, 32, 0, 33, 1);
    expect_contains(dwinemu_describe(bench.panel, "controls"), "\"key\": 49");
}
