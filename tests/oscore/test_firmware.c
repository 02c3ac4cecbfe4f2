// The 8051's peripherals, as the programs of firmware/ use them.
#include "tests/oscore/programs.h"

TEST(a_program_switches_page_counts_and_sends)
{
    add_display(&bench.controls, 1, "5A10 FFFF 000D 1000 0010 0020 FFFF 0008 0005");
    boot_firmware("counter");
    wait_ms(99);
    assert_int_equal(dwinemu_page(bench.panel), 1);
    expect_reply("");
    wait_ms(202);
    expect_reply("01 02 03");
    expect_text("4611");
    expect_no_warnings();
}

TEST(the_built_in_protocol_is_off_unless_the_cpu_is)
{
    boot_firmware("counter");
    host_sends("5A A5 05 82 2000 0001");
    wait_ms(50);
    expect_reply("");
    expect_vp(0x2000, "0000");
    assert_true(dwinemu_set(bench.panel, "cpu", "off"));
    host_sends("5A A5 05 82 2000 0001");
    wait_ms(500);
    expect_reply("5A A5 03 82 4F 4B");
    expect_diagnostic("user-code-in-set", "8051");
    expect_asleep();
    assert_true(dwinemu_set(bench.panel, "cpu", "on"));
    wait_ms(101);
    expect_reply("01");
}

TEST(a_burst_is_one_line_of_the_trace)
{
    add_setting("trace=on");
    boot_firmware("uarts");
    feed(4, "01 02 03");
    wait_ms(20);
    assert_string_equal(buffer_text(&bench.trace), "> for the program\n< from the program\n");
}

TEST(switching_the_trace_off_writes_an_unfinished_burst)
{
    add_setting("trace=on");
    boot_8051("75D905 759680 759E41 80FE"); // a byte on UART4, which takes 0.5 ms
    wait_ms(1);
    expect_uart_reply(4, "41");
    assert_string_equal(buffer_text(&bench.trace), "");
    assert_true(dwinemu_set(bench.panel, "trace", "off"));
    assert_string_equal(buffer_text(&bench.trace), "< from the program\n");
}

TEST(timers_interrupt_at_their_rates)
{
    uint16_t counts[3];
    boot_firmware("timers");
    wait_us(50500);
    assert_true(dwinemu_read(bench.panel, 0x1000, counts, 3));
    assert_int_equal(counts[0], 50);
    assert_in_range(counts[1], 5047, 5050); // 50.5 ms of 17203200 / 172 Hz, less the start
    assert_int_equal(counts[2], 25);
}

TEST(each_uart_works_at_its_own_rate)
{
    static const unsigned bauds[] = {115200, 19200, 9600, 4800};
    boot_firmware("uarts");
    wait_ms(1);
    for (int uart = 2; uart <= 5; uart++) {
        unsigned frame_us = (uart == 5 ? 11U : 10U) * 1000000 / bauds[uart - 2];
        uint8_t bytes[4];
        assert_int_equal(dwinemu_baud(bench.panel, uart), bauds[uart - 2]);
        feed(uart, "10 20 30");
        wait_us(2 * frame_us - 5);
        assert_int_equal(dwinemu_take(bench.panel, uart, bytes, sizeof bytes), 0);
        wait_us(15);
        for (int i = 1; i <= 3; i++, wait_us(frame_us + 1)) {
            assert_int_equal(dwinemu_take(bench.panel, uart, bytes, sizeof bytes), 1);
            assert_int_equal(bytes[0], 0x10 * i + uart);
        }
    }
    expect_vp(0x1000, "000C");
    expect_no_warnings();
    assert_int_equal(diagnostic_count("program-overrun"), 0);
}

TEST(real_timing_does_not_pace_a_program_twice)
{
    add_setting("timing=real");
    boot_firmware("uarts");
    feed(2, "10");
    wait_us(200);
    expect_reply("12");
}

TEST(pins_are_read_driven_and_interrupt)
{
    boot_firmware("pins");
    assert_true(dwinemu_set_pin(bench.panel, 1, 7, 0));
    set_vp(0x1001, "0005");
    for (int edge = 0; edge < 6; edge++, wait_ms(1))
        assert_true(dwinemu_set_pin(bench.panel, 3, 0, edge % 2 ? 0 : -1));
    expect_vp(0x1000, "007F 0005 0003");
    for (int bit = 0; bit < 8; bit++)
        assert_int_equal(dwinemu_pin(bench.panel, 2, bit), 0xF5 >> bit & 1);
    assert_true(dwinemu_set(bench.panel, "undriven-pins", "low"));
    assert_true(dwinemu_set_pin(bench.panel, 1, 0, 1));
    dwinemu_power_cycle(bench.panel);
    wait_ms(1);
    expect_vp(0x1000, "0001");
}

TEST(pins_and_frames_that_cannot_be_are_refused)
{
    boot_t5l();
    assert_false(dwinemu_set_pin(bench.panel, 3, 4, 1));
    expect_contains(dwinemu_error(bench.panel), "P3.4");
    assert_false(dwinemu_set_pin(bench.panel, 0, 0, 2));
    assert_int_equal(dwinemu_pin(bench.panel, -1, 0), -1);
    assert_false(dwinemu_feed_can(bench.panel, &(DwinemuCanFrame){.id = 0x800}));
    assert_false(dwinemu_feed_can(bench.panel, &(DwinemuCanFrame){.length = 9}));
    boot("t5");
    assert_false(dwinemu_feed_can(bench.panel, &(DwinemuCanFrame){0}));
    expect_contains(dwinemu_error(bench.panel), "no CAN");
}

TEST(a_program_that_polls_and_feeds_the_watchdog_sleeps_for_a_day)
{
    boot_firmware("pins");
    wait_ms(200);
    expect_asleep();
    dwinemu_advance(bench.panel, DWINEMU_SECONDS(86400));
    assert_true(cpu_number("instructions") > 86400LL * 50000000);
    assert_true(dwinemu_set_pin(bench.panel, 1, 0, 0));
    assert_true(dwinemu_next_event(bench.panel) <= dwinemu_now(bench.panel) + DWINEMU_MS(1));
    wait_ms(1);
    expect_vp(0x1000, "00FE");
    expect_no_warnings();
}

static void expect_order(const char *levels, const char *order)
{
    boot_firmware("priorities");
    set_vp(0x2000, "%s", levels);
    wait_ms(1);
    expect_vp(0x1000, order);
}

TEST(only_a_higher_level_pre_empts)
{
    expect_order("0000", "00 80 01 81 02 82 03 83");
    expect_order("0C0A", "00 01 02 03 83 82 81 80");
    expect_order("0C02", "00 01 02 82 03 83 81 80");
    expect_order("0305", "00 80 01 81 02 82 03 83");
}

static void expect_mdu(const char *controls, const char *operands, const char *results)
{
    set_vp(0x1000, "%s", operands);
    set_vp(0x2000, "%s", controls);
    wait_ms(1);
    expect_vp(0x1000, results);
}

TEST(the_mdu_multiplies_and_divides)
{
    boot_firmware("mdu");
    expect_mdu("C800", "0000000000001234 0000000000005678 FFFFFFFFFFFFE000",
               "0000000000001234 0000000000005678 000000000625E060");
    expect_mdu("8800", "11111111FFFFFFFE 0000000000000003 1111111111111111",
               "11111111FFFFFFFE 0000000000000003 FFFFFFFFFFFFFFFA");
    expect_mdu("8000", "00000000FFFFFFFE 0000000000000003 1111111111111111",
               "00000000FFFFFFFE 0000000000000003 00000002FFFFFFFA");
    expect_mdu("9000", "0000000100000001 0000000000000003 1111111111111111",
               "0000000100000001 0000000000000003 0000000300000003");
    expect_mdu("0088", "0000000000000002 0000000000000000 FFFFFFFFFFFFFFF9",
               "FFFFFFFFFFFFFFFD FFFFFFFFFFFFFFFF FFFFFFFFFFFFFFF9");
    expect_mdu("00C0", "0000000000000002 0000000000000000 0000000000000007", "0000000000000004");
    expect_mdu("0088", "FFFFFFFFFFFFFFFF 0000000000000000 8000000000000000", "8000000000000000 0000000000000000");
    expect_mdu("0080", "0000000000000000 0000000000000000 0000000000000007", "FFFFFFFFFFFFFFFF 0000000000000007");
}

TEST(can_frames_are_filtered_and_answered)
{
    DwinemuCanFrame frame;
    boot_firmware("can");
    assert_true(dwinemu_feed_can(bench.panel, &(DwinemuCanFrame){0x123, false, false, 2, {0x10, 0x20}}));
    assert_true(dwinemu_feed_can(bench.panel, &(DwinemuCanFrame){0x223, false, false, 1, {0x30}}));
    assert_true(dwinemu_feed_can(bench.panel, &(DwinemuCanFrame){0x4ABCDEF, true, false, 8, {1, 2, 3, 4, 5, 6, 7, 8}}));
    assert_true(dwinemu_feed_can(bench.panel, &(DwinemuCanFrame){0x100, false, true, 0, {0}}));
    wait_us(480); // two frames of 63 bits at 252 kbit/s take 500
    assert_false(dwinemu_take_can(bench.panel, &frame));
    save_and_reload();
    wait_ms(5);
    assert_true(dwinemu_take_can(bench.panel, &frame) && frame.id == 0x123 && !frame.extended);
    expect_hex(frame.data, frame.length, "11 20");
    assert_true(dwinemu_take_can(bench.panel, &frame) && frame.id == 0x4ABCDEF && frame.extended);
    expect_hex(frame.data, frame.length, "02 02 03 04 05 06 07 08");
    assert_true(dwinemu_take_can(bench.panel, &frame) && frame.id == 0x100 && frame.remote);
    assert_false(dwinemu_take_can(bench.panel, &frame));
    expect_no_warnings();
}

TEST(the_clock_chip_tells_and_takes_the_time)
{
    add_setting("rtc=2026-03-14T15:09:26");
    boot_firmware("clock");
    set_vp(0x2000, "0001");
    wait_ms(5);
    expect_vp(0x1000, "26 09 15 40 14 03 26 09"); // a Saturday
    set_vp(0x1000, "59 59 23 00 28 02 28 00");
    set_vp(0x2000, "0002");
    wait_ms(2500);
    set_vp(0x2000, "0001");
    wait_ms(5);
    expect_vp(0x1000, "01 00 00 04 29 02 28 09"); // a Tuesday
    expect_vp(0x0010, "0000 0000");
    expect_no_warnings();
}

TEST(a_command_is_not_taken_until_the_claim_is_released)
{
    boot_firmware("database");
    wait_ms(200);
    expect_vp(0x1000, "0001");
    dwinemu_power_cycle(bench.panel);
    wait_ms(5);
    save_and_reload();
    wait_ms(200);
    expect_vp(0x1000, "0002");
    expect_no_warnings();
}

TEST(the_watchdog_resets_the_panel_but_keeps_xram_and_the_second_bank)
{
    boot_firmware("watchdog");
    set_vp(0x2000, "1234");
    wait_ms(999);
    expect_no_warnings();
    wait_ms(2);
    expect_diagnostic("watchdog-reset", "at PC 0x0");
    expect_vp(0x2000, "0000");
    wait_ms(1000);
    expect_vp(0x1000, "0003 0000 0000 0003");
}

TEST(a_host_installs_a_program_through_the_system_variable)
{
    Buffer image = load_firmware("counter");
    boot_t5l();
    buffer_pad(&image, image.size + image.size % 2, 0);
    for (size_t at = 0; at < image.size; at += 2)
        set_vp((uint32_t)(0x8000 + at / 2), "%04X", be16(image.data + at));
    buffer_free(&image);
    host_sends("5A A5 07 82 0006 5AA5 8000");
    expect_reply("5A A5 03 82 4F 4B");
    wait_ms(150);
    expect_reply("01");
    save_and_reload();
    wait_ms(100);
    expect_reply("02");
    dwinemu_power_cycle(bench.panel);
    wait_ms(150);
    expect_reply("01");
}

TEST(the_stop_variable_holds_the_program_where_it_is)
{
    boot_firmware("counter");
    wait_ms(50);
    set_vp(0x00FC, "55AA 5AAA");
    wait_ms(1000);
    expect_cpu_state("stopped");
    set_vp(0x00FC, "0000 0000");
    wait_ms(49);
    expect_reply("");
    wait_ms(2);
    expect_reply("01");
}

static void stir(int round)
{
    static const char *const answers[] = {"01 03 02 00 D7 F8 1A", "55"};
    feed(2 + round % 4, answers[round % 3 / 2]);
    assert_true(dwinemu_set_pin(bench.panel, round % 2 ? 3 : 1, 0, round / 2 % 2));
    set_vp(0x2000, "0001");
}

TEST(results_do_not_depend_on_sleep_steps_or_reloads)
{
    static const char *const names[] = {"timers", "uarts", "pins", "clock", "modbus_master"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        boot_firmware(names[i]);
        expect_same_however_run(stir, 8, DWINEMU_US(3100));
    }
}
