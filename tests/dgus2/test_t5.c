// What only T5 panels have: their CFG, sideways pictures, and some system variables.
#include "core/panel.h"
#include "tests/dgus2/host.h"

#define RED 0xFF0000
#define BLUE 0x0000FF

static void expect_size(int width, int height)
{
    assert_int_equal(dwinemu_screen(bench.panel)->width, width);
    assert_int_equal(dwinemu_screen(bench.panel)->height, height);
}

// Blue, with a red pixel at its top left.
static void add_marked_page(int width, int height)
{
    Surface page = flat_image(width, height, BLUE);
    page.pixels[0] = RED;
    add_bmp("0.bmp", page);
}

TEST(the_cfg_gives_the_port_the_backlight_and_the_boot_page)
{
    add_t5_cfg(0x08, "FC 0330 5A 50 0A 00C8  00000000 00000000 00000000 00000000  5A 0003");
    boot_t5();
    assert_int_equal(dwinemu_baud(bench.panel, DWINEMU_MAIN_UART), 9600);
    expect_vp(0x0014, "0003");
    expect_vp(0x0080, "0014 107C 500A 00C8");
    wait_ms(999);
    assert_int_equal(dwinemu_backlight(bench.panel), 80);
    wait_ms(1);
    assert_int_equal(dwinemu_backlight(bench.panel), 10);
}

TEST(bit_7_switches_uploads_and_bit_4_does_not)
{
    add_touch(&bench.controls, RETURN_KEY);
    add_t5_cfg(0x08, "A8");
    boot_t5();
    assert_int_equal(dwinemu_backlight(bench.panel), 100);
    host_writes(0x0081, "0020");
    tap(20, 20);
    expect_reply(RETURN_KEY_UPLOAD);
    assert_int_equal(bench.sound_count, 0);
    add_t5_cfg(0x08, "38");
    boot_t5();
    tap(20, 20);
    expect_reply("");
}

TEST(a_sideways_picture_is_turned_clockwise)
{
    add_t5_cfg(0x08, "B9");
    add_marked_page(480, 272);
    add_touch(&bench.controls, "0000 0000 0190 0050 01DF FF00 FF00 0000");
    boot_t5();
    expect_size(272, 480);
    expect_bounds(RED, 271, 0, 271, 0);
}

TEST(so_is_one_that_is_a_few_pixels_short)
{
    add_t5_cfg(0x08, "B9");
    add_marked_page(480, 270);
    add_touch(&bench.controls, "0000 0000 0190 0050 01DF FF00 FF00 0000");
    boot_t5();
    expect_size(272, 480);
    expect_bounds(RED, 269, 0, 269, 0);
}

TEST(a_picture_published_upright_is_left_alone)
{
    add_t5_cfg(0x08, "BB");
    add_marked_page(800, 480);
    add_touch(&bench.controls, "0000 02BC 0000 031F 0050 FF00 FF00 0000");
    boot_t5();
    expect_size(800, 480);
    expect_bounds(RED, 0, 0, 0, 0);
}

TEST(portrait_glass_may_be_used_on_its_side)
{
    add_t5_cfg(0x08, "B9");
    add_marked_page(480, 800);
    add_touch(&bench.controls, "0000 02BC 0000 031F 0050 FF00 FF00 0000");
    boot_t5();
    expect_size(800, 480);
}

TEST(with_no_touch_areas_the_rotation_decides_and_with_no_cfg_the_areas_do)
{
    add_marked_page(480, 272);
    boot_t5();
    expect_size(480, 272);
    add_t5_cfg(0x08, "B9");
    boot_t5();
    expect_size(272, 480);
    add_file("T5UID1.CFG", "00");
    add_touch(&bench.controls, "0000 0000 0190 0050 01DF FF00 FF00 0000");
    boot_t5();
    expect_size(272, 480);
}

TEST(icons_come_from_an_ico)
{
    add_images("23.ico", &(NumberedImage){4, flat_image(8, 6, RED)}, 1);
    add_display(&bench.controls, 0, "5A00 FFFF 000A 5000 0010 0020 0000 0000 0004 0004 1701");
    boot_t5();
    expect_bounds(RED, 16, 32, 23, 37);
}

TEST(its_own_status_words)
{
    boot_t5();
    host_writes(0x0000, "0000");
    host_writes(0x0030, "0000");
    host_writes(0x007C, "0000");
    expect_vp(0x0000, "4457 494E 454D 5531");
    expect_vp(0x000E, "0000 3432");
    expect_vp(0x0030, "AFFD 5A64");
    expect_vp(0x0036, "5A00 03C7");
    expect_vp(0x007A, "0000 0000 4457 494E 5F53 4554");
    set_vp(0x0035, "1234");
    set_vp(0x0037, "0400");
    host_resets();
    expect_vp(0x0035, "1234 5A00 0400");
    host_writes(0x0100, "5A00");
    expect_diagnostic("not-emulated", "DCS bus");
}

TEST(it_has_three_pwm_outputs)
{
    boot_t5();
    host_writes(0x008E, "5A64 03E8 0000 0000");
    host_writes(0x0094, "00FA");
    assert_string_equal(status_field("pwm"),
                        "[{\"channel\":2,\"frequency_hz\":5014,\"high\":250,\"period\":1000,\"duty_percent\":25}]");
}

TEST(the_variables_of_t5l_alone_are_ram)
{
    boot_t5();
    host_writes(0x00FC, "55AA 5AA5");
    host_writes(0x00E0, "5A03 0000");
    expect_vp(0x00E0, "5A03 0000");
    assert_string_equal(status_field("refresh_stopped"), "false");
}

TEST(a_simulated_touch_has_the_coordinates_of_the_glass)
{
    add_t5_cfg(0x08, "B9");
    add_marked_page(480, 272);
    boot_t5();
    host_writes(0x00D4, "5AA5 0004 0190 000A");
    expect_vp(0x0017, "0105 0190");
}

TEST(pixels_are_drawn_on_the_background_and_saved_as_a_picture)
{
    boot_t5();
    set_vp(0x8000, "F800 F800 001F");
    host_writes(0x00A2, "5A 8000 0003 %06X", 2 * BENCH_WIDTH - 2);
    save_and_reload();
    expect_bounds(RED, 318, 1, 319, 1);
    expect_bounds(BLUE, 0, 2, 0, 2);
    host_writes(0x0084, "5A02 0064");
    show_page(0);
    assert_int_equal(count_of(RED), 0);
    host_resets();
    show_page(100);
    expect_bounds(RED, 318, 1, 319, 1);
    expect_no_warnings();
    host_writes(0x00A2, "5A 8000 0003 %06X", BENCH_WIDTH * BENCH_HEIGHT - 1);
    expect_diagnostic("bad-operand", "past the end of the screen");
}

static void stage_jpeg(int width, int height)
{
    Buffer file = {0};
    Surface picture = flat_image(width, height, COLOUR_WHITE);
    write_jpeg(&file, &picture, 100);
    host_stages(0x8000, file.data, file.size);
    buffer_free(&file);
}

TEST(a_jpeg_shows_until_the_page_changes)
{
    boot_t5();
    stage_jpeg(16, 8);
    host_writes(0x00A6, "5A01 8000 0064 0032");
    expect_bounds(COLOUR_WHITE, 100, 50, 115, 57);
    show_page(1);
    assert_int_equal(count_of(COLOUR_WHITE), 0);
    host_writes(0x00A6, "5A01 5000 0064 0032");
    expect_diagnostic("bad-operand", "JPEG at 0x5000");
}

TEST(a_jpeg_is_saved_as_a_picture)
{
    boot_t5();
    stage_jpeg(BENCH_WIDTH, BENCH_HEIGHT);
    host_writes(0x00A6, "5A02 8000 0002 0000");
    expect_pixel(0, 0, COLOUR_BLACK);
    show_page(2);
    expect_pixel(319, 239, COLOUR_WHITE);
    host_writes(0x00A6, "5A02 8000 FFFF 0000");
    expect_diagnostic("bad-operand", "no room for picture 65535");
}

TEST(flash_is_written_in_blocks_and_read_from_slot_64_on)
{
    boot_t5();
    set_vp(0x8000, "1234 5678");
    host_writes(0x00AA, "5A02 0200 8000 0000 0000 0000");
    host_writes(0x00AA, "5A01 40 000000 5000 0002 0000");
    expect_vp(0x5000, "1234 5678");
    host_writes(0x00AA, "5A01 3F 000000 5000 0002 0000");
    expect_diagnostic("bad-operand", "slot 63 cannot be read");
}

TEST(t5uid2_writes_flash_by_the_word)
{
    add_t5_cfg(0x03, "32");
    boot_t5();
    set_vp(0x8000, "1234 5678");
    host_writes(0x00AA, "5A02 41 000002 8000 0002 0000");
    expect_flash(0x41 * (uint64_t)SLOT_SIZE + 2, "\xFF\xFF\x12\x34\x56\x78\xFF", 7);
}

TEST(the_sd_slot_bit_keeps_what_is_written)
{
    boot_t5();
    expect_vp(0x0081, "1038");
    host_writes(0x0081, "0028");
    expect_vp(0x0081, "1028");
    host_writes(0x0081, "0078");
    expect_vp(0x0081, "1038");
}

TEST(with_no_program_the_mailbox_is_ram)
{
    add_touch(&bench.controls, RETURN_KEY);
    boot_t5();
    host_sends_frame("82 0F00 5A10 0203");
    tap(20, 20);
    expect_reply(ACK RETURN_KEY_UPLOAD);
    expect_vp(0x0F00, "5A10 0203");
}
