// Programs for the second CPU, on the test bench.
#pragma once

#include "tests/support/bench.h"

// An 8051 image with its signature, that jumps to 0x0100, where it ends.
Buffer start_8051_image(void);

// These put a program on the card and boot a T5L. The hex starts at 0x0100 for the 8051, and at 0x1000 for DWIN OS.
void boot_8051(const char *hex);
void boot_dwin_os(const char *hex);
void add_dwin_os(const char *name, const char *hex);

// A program of firmware/. Without sdcc, the test is skipped.
Buffer load_firmware(const char *name);
void boot_firmware(const char *name);

void wait_us(unsigned microseconds);
void feed(int uart, const char *hex);

// From the status: a number of "cpu" or one of its registers; and all of "cpu", for the caller to free.
int64_t cpu_number(const char *name);
char *cpu_status(void);

#define expect_cpu_state(state) expect_contains(dwinemu_describe(bench.panel, "status"), "\"" state "\"")
#define expect_asleep() assert_true(dwinemu_next_event(bench.panel) == DWINEMU_NEVER)

// Boots, plays `stimulus` and lets time pass, again and again, in each of these ways: at one go, in small steps with
// no sleep, and with the state saved and loaded on the way. The CPU, the RAM and the UARTs must end up the same.
void expect_same_however_run(void (*stimulus)(int round), int rounds, DwinemuTime round_time);
