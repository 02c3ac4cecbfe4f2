// DWIN OS programs in hex. Each group of eight digits is an instruction, and the first is at 0x1000, instruction 0x400.
#include <stdio.h>
#include <string.h>

#include "tests/oscore/programs.h"

// R255 is never 1.
#define SPIN " 23FF0181 "

// Runs instructions on the registers from R16 on, and checks what they then hold.
static void expect_result(const char *before, const char *instructions, const char *after)
{
    char hex[512];
    snprintf(hex, sizeof hex, "03001000 01100110 %s 03001000 01100010" SPIN, instructions);
    boot_dwin_os(hex);
    set_vp(0x1000, "%s", before);
    wait_ms(1);
    expect_vp(0x1000, after);
    expect_no_warnings();
}

TEST(moves)
{
    expect_result("0000", "02107F03 03131234", "7F7F 7F12 3400");
    expect_result("0102 0304", "05101403 05101102", "0101 0104 0102 0300");
    expect_result("0000", "13001000 04100400", "0300 1000");
    expect_result("0102", "03021012 02090201 0A000000", "0102 0102");
    expect_result("0102", "03000010 03020320 02090201 0A010000  03000320 03020013 0A010000", "0102 0001 0200");
    expect_result("0102", "06100001 0310AA00 06110001", "0102");
    expect_result("0102", "06106402 07641202", "0102 0102");
    expect_result("0102 0304", "03001000 03022000 09000200 03002000 02090201 01140100", "0102 0304 0102 0304");
    expect_result("A500", "1B102000 03002000 01120103 1C112001", "A54A 0001 0000 0001");
}

TEST(arithmetic)
{
    expect_result("7FFFFFFF 00000002", "0B101418", "7FFFFFFF 00000002 00000000 80000001");
    expect_result("00000001 00000003", "0C101418", "00000001 00000003 FFFFFFFF FFFFFFFE");
    expect_result("FFFFFFFE 00010000 00000000 00000005", "0D101418", "FFFFFFFE 00010000 FFFFFFFF FFFE0005");
    expect_result("FFFF 0002 00000003", "10101214", "FFFF 0002 00020001");
    expect_result("0000000000000011 0000000000000006", "0E101800", "0000000000000002 0000000000000005");
    expect_result("FFFFFFFFFFFFFFEF 0000000000000006", "0E101801", "FFFFFFFFFFFFFFFD");
    expect_result("0000000000000011", "0E101800", "0000000000000011 0000000000000000");
    expect_result("FF00 00FF 0100 0100", "11100002 11120102 12140002 12160102", "0100 0101 FF00 00FE");
    expect_result("0C0C 0C0C 0C0C 0A0A", "14101602 15121602 16141602", "0808 0E0E 0606");
    expect_result("0103 0000 0001 0000 0600", "18101618", "0103 0000 0001 840A");
    expect_result("0102 0102 0103", "1E101202 05001601 1E101402 05001701", "0102 0102 0103 0011");
}

TEST(text)
{
    expect_result("0000007B", "1D101430", "0000007B 2B313233");
    expect_result("FFFFFFFB", "1D101431", "FFFFFFFB 20202D30 2E35");
    expect_result("2D31 2E35", "36101404", "2D31 2E35 FFFFFFFF FFFFFFF1");
}

TEST(branches)
{
    // Each skips the setting of a byte if it is taken.
    expect_result("FFFF 0001", "22101201 02140101 44101201 02150101 21101101 02160101 23100001 02170101",
                  "FFFF 0001 0001 0100");
    expect_result("0005", "11120002 43100182", "0000 0A00");
    expect_result("0000", "27000405 11100001 25000000 26040300 26040300", "0200");
}

TEST(end_and_a_stray_return_start_again_with_the_registers_kept)
{
    boot_dwin_os("11000001 23000101 FFFFFFFF 23000201 25000000" SPIN);
    wait_ms(1);
    assert_int_equal(cpu_number("R0"), 3);
    expect_no_warnings();
}

TEST(the_kernel_goes_on_serving_the_host)
{
    // Sends VP 0x1000 through the mailbox, once the host has set R16.
    boot_dwin_os("23100181 03000F00 03105A10 03120001 01100002" SPIN);
    host_sends("5A A5 05 82 1000 1234");
    wait_ms(100);
    discard_replies();
    host_sends("5A A5 04 80 00 10 01");
    discard_replies();
    wait_ms(50);
    expect_reply("5A A5 06 83 1000 01 1234");
}

TEST(an_unknown_opcode_stops_the_program_and_not_the_panel)
{
    boot_dwin_os("00000000 19010203");
    wait_ms(100);
    expect_diagnostic("program-opcode", "at PC 0x1004 the program meets 19 01 02 03");
    expect_cpu_state("halted");
    assert_int_equal(cpu_number("pc"), 0x1004);
    save_and_reload();
    host_sends("5A A5 04 83 1000 01");
    expect_reply("5A A5 06 83 1000 01 0000");
}

TEST(wild_jumps_and_endless_calls_are_reported)
{
    boot_dwin_os("2700FFFF");
    wait_ms(1);
    expect_diagnostic("program-address", "left its code");
    boot_dwin_os("26040000");
    wait_ms(1);
    expect_diagnostic("program-address", "127 calls deep");
    expect_cpu_state("running");
}

TEST(the_step_is_a_setting)
{
    boot_dwin_os("27000400");
    wait_ms(700);
    assert_true(dwinemu_next_event(bench.panel) >= DWINEMU_SECONDS(1)); // when the clock's variable changes
    assert_int_equal(cpu_number("instructions"), 700000);
    assert_true(dwinemu_set(bench.panel, "os-step", "125ns"));
    wait_ms(1000);
    assert_int_equal(cpu_number("instructions"), 8700000);
}

// Interrupt 0 comes every millisecond, and counts in R2:R3. The main loop masks it on every pass.
#define TICKING "27000404 27000402 11020101 47000000 0310C064 06102D02 06122D01 06102D01 27000406"

TEST(the_timer_interrupt_survives_being_masked)
{
    boot_dwin_os(TICKING);
    wait_us(200500);
    assert_int_equal(cpu_number("R3"), 200);
}

#define TIMING "3F010205 07250202 27000401"

TEST(a_counter_steps_at_its_time_base)
{
    boot_dwin_os(TIMING);
    wait_ms(1002);
    assert_int_equal(cpu_number("R3"), 200);
}

// UART4 at 9600 baud: once a frame has ended, it goes back with its CRC.
#define ECHO                                                                                                           \
    "1F400A80 2A040A00 230A0001 27000401 07110B01 230B0082 2A040A00 2B04200A 1820400A 2804200A 020A0201 2804400A "     \
    "27000401"

TEST(a_frame_is_found_by_the_silence_after_it)
{
    boot_dwin_os(ECHO);
    wait_ms(1);
    assert_int_equal(dwinemu_baud(bench.panel, 4), 9600);
    feed(4, "01 03 00 00 00 01");
    wait_ms(12); // six bytes, 5 ms of silence, and less than a byte
    expect_uart_reply(4, "");
    wait_ms(8);
    expect_uart_reply(4, "01 03 00 00 00 01 84 0A");
    expect_no_warnings();
}

TEST(a_uart_is_set_from_registers_on_a_t5)
{
    add_dwin_os("DWINOS.bin", "02106001 03110088 1F100000" SPIN);
    boot_t5();
    wait_ms(1);
    assert_int_equal(dwinemu_baud(bench.panel, 6), 115200);
}

TEST(pins)
{
    boot_dwin_os("3F00010F 40010005 02028001 40011302 02030001 40010203 41010004 41017305 41012305" SPIN);
    assert_true(dwinemu_set_pin(bench.panel, 1, 7, 0));
    wait_ms(1);
    assert_int_equal(dwinemu_pin(bench.panel, 1, 0), 0);
    assert_int_equal(cpu_number("R2"), 0x01);
    assert_int_equal(cpu_number("R4"), 0x76);
    assert_int_equal(cpu_number("R5"), 0x01);
}

TEST(pages_and_curves)
{
    boot_dwin_os("02100101 03110002 24101100  03200005 03220006 02300201 03310100 2E203001" SPIN);
    wait_ms(50);
    assert_int_equal(dwinemu_page(bench.panel), 2);
    expect_vp(0x1800, "0105 0106");
}

TEST(a_host_installs_a_program)
{
    boot_t5l();
    set_vp(0x8000, "03001000 0310ABCD 01100001" SPIN);
    host_sends("5A A5 07 82 0006 5A10 8000");
    wait_ms(1);
    expect_vp(0x1000, "ABCD");
}

static void send_frame(int round)
{
    if (round % 3 == 0)
        feed(4, "01 02");
}

TEST(results_do_not_depend_on_sleep_steps_or_reloads)
{
    static const char *const programs[] = {TICKING, TIMING, ECHO};
    for (size_t i = 0; i < COUNT_OF(programs); i++) {
        boot_dwin_os(programs[i]);
        expect_same_however_run(send_frame, 8, DWINEMU_US(4300));
    }
}

static void boot_dgus1_program(const char *config, const char *hex)
{
    Buffer program = {0};
    Buffer file = {0};
    append_hex(&program, hex);
    append_hex(&file, "55 DD AA 99");
    buffer_pad(&file, 32, 0);
    for (size_t i = 0; i < program.size; i++)
        buffer_append_be(&file, (program.data[i] ^ (i + 16)) << 8, 2);
    buffer_free(&program);
    builder_add(&bench.card, "23_program.bin", &file);
    builder_add_bytes(&bench.card, "CONFIG.TXT", config, strlen(config));
    add_standard_bmp_pages();
    boot("dgus1");
}

TEST(dgus1_runs_its_program_once_a_cycle_if_told_to)
{
    static const char counting[] = "11100101 03000100 01100001 FFFFFFFF";
    boot_dgus1_program("R2=00\r\n", counting);
    wait_ms(1000);
    expect_vp(0x0100, "0000");
    expect_diagnostic("user-code-in-set", "RUN_DWIN_OS");
    boot_dgus1_program("R2=00\r\nRUN_DWIN_OS;\r\n", counting);
    wait_ms(1000);
    save_and_reload();
    wait_ms(1000);
    expect_vp(0x0100, "000A"); // cycles of 200 ms
    boot("mini");
    wait_ms(1000);
    expect_vp(0x0100, "0008"); // of 125 ms
}

TEST(dgus1_programs_reach_registers_and_flash)
{
    // Once: page 2, and a word through library 64 and through the database. Always: the page to VP 0x0103.
    boot_dgus1_program("RUN_DWIN_OS;\r\n", "23FF000E 02FF0101 03100002 06100302  03000100 03044000 08010001 03000101 "
                                           "08000001  03040000 08030001 03000102 08020001 00000000 00000000 "
                                           "07031002 03000103 01100001 FFFFFFFF");
    set_vp(0x0100, "BEEF");
    wait_ms(1000);
    expect_vp(0x0100, "BEEF BEEF BEEF 0002");
}

TEST(a_dgus1_program_cannot_write_flash_without_end)
{
    // Counts in VP 0x0100, and writes that to the database.
    boot_dgus1_program("RUN_DWIN_OS;\r\n", "03000100 11100101 01100001 08030001 27000001");
    wait_ms(1000);
    expect_vp(0x0100, "00C8"); // 40 in each cycle
    boot_dgus1_program("RUN_DWIN_OS;\r\n", "03041E00 08030001 03048000 08010001 FFFFFFFF");
    wait_ms(200);
    expect_diagnostic("program-address", "at PC 0x0004 the program names a place in the database");
    expect_diagnostic("program-address", "at PC 0x000C the program names a place in the libraries");
}

TEST(a_dgus1_program_with_nothing_to_do_sleeps)
{
    boot_dgus1_program("RUN_DWIN_OS;\r\n", "03000100 03020200 09000100 FFFFFFFF");
    wait_ms(1000);
    expect_asleep();
    set_vp(0x0100, "1234");
    wait_ms(300);
    expect_vp(0x0200, "1234");
}
