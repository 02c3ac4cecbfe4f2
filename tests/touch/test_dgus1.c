// The touch controls that only DGUS I has, and its timing. With these settings a cycle is 200 ms, and uploads are on.
#include "tests/dgus1/panel.h"
#include "tests/touch/fingers.h"

#define UPLOADS "R2=08\n"

TEST(a_return_key_acts_on_release)
{
    add_touch(&bench.controls, "0000" AREA "0001 FF00 FE05 FE 0100 00 0007 32");
    boot_dgus1("dgus1", UPLOADS);
    drag(INSIDE, 100, 100);
    release();
    press(INSIDE);
    wait_ms(1000);
    expect_reply("");
    release();
    expect_reply("5A A5 06 83 0100 01 0007");
    expect_page(1);
}

TEST(an_increment_repeats_in_every_cycle_after_half_a_second)
{
    add_touch(&bench.controls, "0000" AREA "FF00 FF00 FD02 FE 0100 00 01 00 0001 0000 0064 00 09");
    boot_dgus1("dgus1", UPLOADS);
    tap(INSIDE);
    expect_vp(0x0100, "0001");
    press(INSIDE);
    wait_ms(1000);
    expect_vp(0x0100, "0005");
}

TEST(a_drag_starts_after_half_a_second)
{
    add_touch(&bench.controls, "0000 0064 000A 00C8 0031 0001 FF00 FE03 FE 0100 00 0064 000A 00C8 0031 0000 0032");
    boot_dgus1("dgus1", UPLOADS);
    press(150, 20);
    wait_ms(200);
    release();
    expect_reply("");
    tap(150, 20);
    expect_reply("5A A5 06 83 0100 01 0019");
    expect_page(0);
}

static void open_clock_entry(void)
{
    add_touch(&bench.controls,
              "0000" AREA "FF00 FF00 FE04 FE 000000 00C8 003C FFFF 00 08 01 01 0003 FE" KEYS_AREA KEYS_AT);
    add_keys(3, KEYPAD);
    boot_dgus1("mini", UPLOADS);
    tap(INSIDE);
}

// 29 February 2028 is a Tuesday.
TEST(twelve_digits_set_the_clock)
{
    open_clock_entry();
    type("28022913459\b0012");
    expect_texts("104 60 280229134500");
    type("\n");
    expect_reply("");
    expect_registers(0x20, "28 02 29 02 13 45 00");
}

TEST(a_time_that_does_not_exist_changes_nothing)
{
    open_clock_entry();
    type("270229134500\n");
    tap(INSIDE);
    type("2802\n");
    expect_registers(0x20, "26 01 01");
    expect_diagnostic("entry-refused", "270229134500");
    expect_diagnostic("entry-refused", "2802 was");
}

TEST(keyed_records_can_be_the_keys_of_a_keypad)
{
    add_touch(&bench.controls, "0000 FFFF 0100 0020 0020 FF00 FF00 FE00 FE 0100 00 03 00 00C8 003C FFFF 00 08 01 01 "
                               "FE 01 0003" KEYS_AREA KEYS_AT);
    add_touch(&bench.controls, "0003 FFFF 0200 0000 0000 FF00 FF00 0037");
    add_touch(&bench.controls, "0003 FFFF 0100 0000 0000 FF00 FF00 00F1");
    boot_dgus1("dgus1", UPLOADS);
    static const unsigned keys[] = {2, 1, 2, 2, 1};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        host_sends_frame("80 4F %02X", keys[i]);
        wait_ms(200);
    }
    expect_reply("5A A5 06 83 0100 01 004D");
}

TEST(byte_1f_marks_a_pinyin_entry)
{
    add_touch(&bench.controls, "0000" AREA "FF00 FF00 FE06 FE 0100 04 00 00 00 10 10 01 F800 07E0 00 FF "
                               "FE 0064 0014 013F 0033 000A 003C 04 00 01 FE 0002" KEYS_AREA KEYS_AT);
    add_keyboard(2);
    boot_dgus1("dgus1", UPLOADS);
    tap(INSIDE);
    type("中\n");
    expect_vp(0x00FF, "0000 D6D0 FFFF");
}

TEST(the_registers_are_copied_to_ram_and_back)
{
    add_touch(&bench.controls, "0000" AREA "0001 FF00 FD07 FE 00");
    add_touch(&bench.controls, "0001" AREA "FF00 FF00 FD07 FE 01");
    boot_dgus1("dgus1", UPLOADS);
    tap(INSIDE);
    expect_vp(0x6F11, "0007 0008 005A");
    set_vp(0x6F11, "0003");
    tap(INSIDE);
    dwinemu_power_cycle(bench.panel);
    assert_int_equal(dwinemu_baud(bench.panel, DWINEMU_MAIN_UART), 9600);
}

// White, but for the pixels 101,50 and 102,65.
static void boot_with_printer(const char *mode_and_data)
{
    Surface picture = flat_image(BENCH_WIDTH, BENCH_HEIGHT, COLOUR_WHITE);
    surface_row(&picture, 50)[101] = surface_row(&picture, 65)[102] = COLOUR_BLACK;
    add_bmp("0.bmp", picture);
    add_touch(&bench.controls, "0000" AREA "FF00 FF00 FE07 FE %s", mode_and_data);
    boot_dgus1("dgus1", UPLOADS);
}

TEST(an_area_becomes_a_printers_columns)
{
    boot_with_printer("02 0064 0032 0067 0041 1000");
    tap(INSIDE);
    expect_reply("5A A5 06 83 1000 01 5555");
    expect_vp(0x1000, "5555 0002 0002 0080 0000 0000 0100");
}

TEST(an_area_becomes_a_printers_rows)
{
    boot_with_printer("05 0064 0032 0073 0033 1000");
    tap(INSIDE);
    expect_vp(0x1000, "5555 0001 0002 4000 0000");
}

TEST(ram_is_sent_raw_on_either_port)
{
    add_touch(&bench.controls, "0000" AREA "0001 FF00 FD07 FE 03 1000 0003");
    add_touch(&bench.controls, "0001" AREA "0002 FF00 FD07 FE 04 1001 0002");
    add_touch(&bench.controls, "0002" AREA "FF00 FF00 FD07 FE 06");
    boot_dgus1("dgus1", UPLOADS);
    set_vp(0x1000, "1122 3344");
    for (int i = 0; i < 3; i++)
        tap(INSIDE);
    expect_reply("11 22 33");
    expect_uart_reply(2, "33 44");
    expect_diagnostic("not-emulated", "0x06");
}
