// The 8051's timing, memories and faults, with programs in hex. Each starts at 0x0100, after a jump of 3 clocks.
#include <stdio.h>

#include "tests/oscore/programs.h"

enum { CLOCK_HZ = 206438400 };

#define SPIN " 80FE"
#define UART2_AT_115200 "75C960 75D880 75BA03 75AAE4 759850"

// Runs every instruction that starts before that clock.
static void run_to_clock(uint64_t clock)
{
    dwinemu_advance(bench.panel, clock * DWINEMU_SECONDS(1) / CLOCK_HZ - dwinemu_now(bench.panel));
}

TEST(instructions_take_the_clocks_of_the_manual)
{
    // For 1 to 5 clocks. Each branch goes to the next instruction.
    static const char *const instructions[] = {
        "00 04 14 E4 F4 03 13 23 33 C4 D4 28 38 98 48 58 68 E8 C8 F8 F6 08 18 A3 C3 D3",
        ("2400 2500 26 3400 9500 46 5400 6500 7400 E500 E6 C500 C6 D6 0500 06 1500 16 4200 5200 6200 7600 7800 8600 "
         "8800 "
         "A600 A800 F500 C000 D000 B3 C200 D200 B200 7200 8200 9200 A000 A200 B000 2100 3100 8000"),
        "850000 750000 430000 530000 630000 900000 83 93 E0 E2 F0 F2 120000 020000 73 4000 5000 6000 7000 D800",
        "A4 84 22 32 100000 200000 300000 B40000 B50000 B80000 D50000",
        "B60000",
    };
    boot_t5l();
    for (unsigned clocks = 1; clocks <= COUNT_OF(instructions); clocks++) {
        char hex[8];
        int used;
        for (const char *rest = instructions[clocks - 1]; sscanf(rest, "%7s%n", hex, &used) == 1; rest += used) {
            boot_8051(hex);
            run_to_clock(3 + clocks);
            assert_int_equal(cpu_number("instructions"), 2);
            run_to_clock(4 + clocks);
            assert_int_equal(cpu_number("instructions"), 3);
        }
    }
}

TEST(a_spinning_program_sleeps_and_its_instructions_are_still_counted)
{
    boot_8051(SPIN);
    dwinemu_advance(bench.panel, DWINEMU_SECONDS(3600));
    expect_asleep();
    assert_int_equal(cpu_number("instructions"), 3600ULL * CLOCK_HZ / 2);
    assert_int_equal(cpu_number("pc"), 0x0100);
}

TEST(a_program_that_counts_in_xram_is_not_taken_to_be_spinning)
{
    // INC a byte of XRAM, and with its carry the next; A is cleared before each lap.
    boot_8051("90F000 E0 04 F0 70F8  A3 E0 04 F0 70F2  7455" SPIN);
    wait_ms(3);
    assert_int_not_equal(cpu_number("pc"), 0x0110);
    wait_ms(2); // 65536 laps of 13 clocks take 4.1 ms
    assert_int_equal(cpu_number("pc"), 0x0110);
}

TEST(dpc_steps_dptr)
{
    boot_8051("908000 759301 7411 F0 04 F0 759303 E0 E0 F8 E0 759302 F0" SPIN);
    wait_us(1);
    assert_int_equal(cpu_number("R0"), 0x12);
    assert_int_equal(cpu_number("A"), 0x11);
    assert_int_equal(cpu_number("DPTR"), 0x7FFF);
}

TEST(modifying_a_port_uses_its_latch_and_reading_it_the_pins)
{
    boot_8051("C290 A890" SPIN);
    assert_true(dwinemu_set_pin(bench.panel, 1, 7, 0));
    wait_us(1);
    assert_int_equal(cpu_number("P1"), 0xFE);
    assert_int_equal(cpu_number("R0"), 0x7F);
}

// Starts timer 0 and waits for a flag in TCON. Returns how many ticks of 12 clocks that took.
static int64_t ticks_until(const char *setup, int flag)
{
    char hex[128];
    snprintf(hex, sizeof hex, "%s" SPIN, setup);
    boot_8051(hex);
    int64_t ticks = 1;
    for (run_to_clock(12); !(cpu_number("TCON") & flag) && ticks < 1000; ticks++)
        run_to_clock(12 * (uint64_t)(ticks + 1));
    return ticks;
}

TEST(timer_modes_overflow_when_they_should)
{
    // Each is running by clock 12, and its flag is seen in the tick that follows the overflow.
    assert_int_equal(ticks_until("758CFE 758AF0 D28C", 0x20), 32 + 16 + 1);
    assert_int_equal(ticks_until("758901 158C D28C", 0x20), 256 + 1);
    assert_int_equal(ticks_until("758902 758AF6 D28C", 0x20), 10 + 1);
    assert_int_equal(ticks_until("758903 758CEC D28E", 0x80), 20 + 1);
    assert_int_equal(ticks_until("758906 758AF6 D28C", 0x20), 1000);
}

TEST(a_gated_timer_measures_a_pulse)
{
    boot_8051("758909 D28C  E58A 80FC");
    assert_true(dwinemu_set_pin(bench.panel, 3, 0, 0));
    wait_ms(1);
    assert_true(dwinemu_set_pin(bench.panel, 3, 0, 1));
    wait_us(10);
    assert_true(dwinemu_set_pin(bench.panel, 3, 0, 0));
    wait_ms(1);
    assert_in_range(cpu_number("A"), 171, 173);
}

TEST(one_instruction_runs_between_interrupts)
{
    Buffer image = start_8051_image();
    image.data[0x03] = 0x09; // EX0: INC R1; RETI
    image.data[0x04] = 0x32;
    append_hex(&image, "75A881 08 08 08 08 08" SPIN);
    builder_add(&bench.card, "T5L51.bin", &image);
    boot_t5l();
    assert_true(dwinemu_set_pin(bench.panel, 3, 0, 0));
    run_to_clock(6 + 3 * (1 + 3 + 1 + 4));
    assert_int_equal(cpu_number("R0"), 3);
    assert_int_equal(cpu_number("R1"), 3);
}

TEST(uart_rates_follow_every_way_of_setting_them)
{
    boot_8051("75C960 759850 758920 758DC8 D28E 758780  75D905 75E740" SPIN);
    wait_us(1);
    assert_int_equal(dwinemu_baud(bench.panel, 2), 19200);
    assert_int_equal(dwinemu_baud(bench.panel, 4), 19200);
    assert_int_equal(dwinemu_baud(bench.panel, 5), 0);
}

TEST(a_byte_waits_until_ri_is_cleared)
{
    // Waits for P1.0 to fall, then echoes.
    boot_8051(UART2_AT_115200 "2090FD  3098FD C298 859999 80F6");
    feed(2, "01 02 03");
    wait_ms(100);
    expect_asleep();
    expect_diagnostic("program-overrun", "UART2");
    assert_true(dwinemu_set_pin(bench.panel, 1, 0, 0));
    wait_ms(1);
    expect_reply("01 02 03");
}

TEST(a_uart_without_its_pins_says_so)
{
    boot_8051("75D880 759850 759941 759E42" SPIN);
    wait_ms(10);
    expect_reply("");
    expect_diagnostic("program-port-off", "at PC 0x0106 the program sends on UART2");
    expect_diagnostic("program-port-off", "SCON2T");
}

TEST(write_enables_choose_the_bytes_of_a_cell)
{
    boot_8051("75F208 75F402 75FA11 75FB22 75FC33 75FD44 75F8C5 75F8CA 75F800" SPIN);
    set_vp(0x1000, "AAAA AAAA AAAA AAAA AAAA AAAA");
    wait_us(1);
    expect_vp(0x1000, "AA22 AA44 AAAA AAAA 11AA 33AA");
}

TEST(a_claim_that_is_never_released_is_reported)
{
    boot_8051("75F208 75FA11 75F8CF 75FA00 75F8EF E5FA" SPIN);
    wait_ms(1100);
    assert_int_equal(cpu_number("A"), 0x11);
    expect_vp(0x1000, "0000");
    expect_diagnostic("program-holds-ram", "RAMMODE = 0");
}

TEST(faults_are_reported_once_with_the_program_counter)
{
    boot_8051("A5 901234 F0 E0 75F102 75F8EF 80F2");
    wait_ms(10);
    expect_diagnostic("program-opcode", "at PC 0x0100");
    expect_diagnostic("program-address", "at PC 0x0104 the program writes XRAM at 0x1234");
    expect_diagnostic("program-address", "at PC 0x0105 the program reads");
    expect_diagnostic("program-address", "cell 0x020000");
    assert_int_equal(diagnostic_count("program-address"), 3);
}

TEST(an_image_without_the_signature_does_not_run)
{
    add_file("t5l51_app.BIN", "02 0100");
    boot_t5l();
    expect_diagnostic("program-signature", "t5l51_app.BIN does not start (PC 0x0000)");
    host_sends("5A A5 04 83 1000 01");
    expect_reply("5A A5 06 83 1000 01 0000");
}

TEST(cards_with_too_many_or_unfit_programs_are_reported)
{
    add_dwin_os("DWINOS_a.bin", "27000400");
    add_dwin_os("DWINOS_b.bin", "27000400");
    boot_8051(SPIN);
    expect_diagnostic("program-conflict", "DWINOS_a.bin and DWINOS_b.bin");
    expect_diagnostic("program-conflict", "T5L51.bin replaces the kernel");
    expect_cpu_state("8051");
    boot("t5");
    expect_diagnostic("user-code-in-set", "T5L51.bin");
    expect_cpu_state("dwin-os");
    add_file("DWINOS_a.bin", "00");
    boot("t5");
    expect_diagnostic("file-damaged", "DWINOS_a.bin");
}

TEST(a_program_that_keeps_resetting_the_panel_does_so_at_a_bearable_rate)
{
    boot_8051("75F302 75FA55 75FBAA 75FC5A 75FDA5 75F8CF 75F800" SPIN);
    set_vp(0x1000, "1234");
    wait_ms(10);
    expect_vp(0x1000, "0000");
    set_vp(0x1000, "1234");
    save_and_reload();
    wait_ms(9);
    expect_vp(0x1000, "1234");
    wait_ms(2);
    expect_vp(0x1000, "0000");
}

TEST(commands_in_a_tight_loop_come_to_wait_for_the_cycle)
{
    // Writes two words to the database, waits until the panel has done it, and counts that in DPTR.
    boot_8051("75F401  75F304 75FAA5 75FB00 75FC00 75FD00 75F8CF 75FA10 75FD02 75F8CF 75F800 "
              "75F304 75F8EF 75F800 E5FA 70F3  A3 020103");
    wait_ms(1);
    assert_int_equal(cpu_number("DPTR"), 201);
    save_and_reload();
    wait_ms(1000);
    assert_int_equal(cpu_number("DPTR"), 201 + 200 + 50); // and one in each cycle
    expect_no_warnings();
}
