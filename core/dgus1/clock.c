// Registers that tell the time. Each is worked out when it is read, so none needs a timer.
#include <string.h>

#include "assets/lunar/lunar.h"
#include "core/dgus1/handlers.h"

#define COUNTDOWN_STEP MILLISECONDS(4)

enum { LONGEST_RUN_SECONDS = 10000 * 3600 - 1, DATE_SIZE = 7 };

void read_run_time(Dgus1 *machine, uint8_t address)
{
    Time elapsed = (panel_now(machine->dgus.panel) - machine->dgus.booted_at) / SECONDS(1);
    int seconds = elapsed < LONGEST_RUN_SECONDS ? (int)elapsed : LONGEST_RUN_SECONDS;
    uint8_t *bcd = machine->registers + address;
    bcd[0] = to_bcd(seconds / 3600 / 100);
    bcd[1] = to_bcd(seconds / 3600);
    bcd[2] = to_bcd(seconds / 60 % 60);
    bcd[3] = to_bcd(seconds % 60);
}

static void put_date(uint8_t bytes[DATE_SIZE], DateTime date)
{
    const int fields[DATE_SIZE] = {date.year % 100, date.month,  date.day,   date.weekday,
                                   date.hour,       date.minute, date.second};
    for (size_t i = 0; i < DATE_SIZE; i++)
        bytes[i] = (uint8_t)fields[i];
}

void read_clock(Dgus1 *machine, uint8_t address)
{
    DateTime date = rtc_read(machine->dgus.panel);
    uint8_t *bytes = machine->registers + address;
    put_date(bytes, date);
    for (size_t i = 0; i < DATE_SIZE; i++)
        bytes[i] = to_bcd(bytes[i]);
    LunarDate lunar = lunar_date(date);
    bytes += DATE_SIZE;
    bytes[0] = to_bcd(lunar.year);
    bytes[1] = to_bcd(lunar.month);
    bytes[2] = to_bcd(lunar.day);
    put_be16(bytes + 3, lunar.stem);
    put_be16(bytes + 5, lunar.branch);
    put_be16(bytes + 7, lunar.zodiac);
}

// The weekday is left out: hosts send anything there.
void write_set_clock(Dgus1 *machine, uint8_t address)
{
    if (take_trigger(machine, address) != TRIGGER)
        return;
    const uint8_t *bcd = machine->registers + REGISTER_CLOCK;
    DateTime date = date_from_bcd((const uint8_t[]){bcd[0], bcd[1], bcd[2], bcd[4], bcd[5], bcd[6]});
    if (!rtc_set(machine->dgus.panel, date))
        diagnose(machine->dgus.panel, DIAGNOSTIC_BAD_OPERAND,
                 "register 0x1F sets the clock to 20%02X-%02X-%02X %02X:%02X:%02X, which does not exist, so the clock "
                 "runs on; the seven bytes are BCD: year, month, day, weekday, hour, minute, second",
                 bcd[0], bcd[1], bcd[2], bcd[4], bcd[5], bcd[6]);
    dgus_wake(&machine->dgus);
}

void publish_clock_copy(Dgus *dgus)
{
    uint8_t bytes[DATE_SIZE];
    put_date(bytes, rtc_read(dgus->panel));
    // Any write to RAM wakes a DWIN OS program that is idle.
    if (memcmp(dgus->ram.live + 2 * (size_t)CLOCK_VP, bytes, sizeof bytes) != 0)
        vram_write(&dgus->ram, CLOCK_VP, bytes, sizeof bytes);
}

// Timer 0 has two bytes, and the others one.
static size_t countdown_size(uint8_t address)
{
    return address == REGISTER_COUNTDOWNS ? 2 : 1;
}

static Time *countdown_end(Dgus1 *machine, uint8_t address)
{
    return &machine->countdown_ends[max_int(address - REGISTER_COUNTDOWNS - 1, 0)];
}

void read_countdown(Dgus1 *machine, uint8_t address)
{
    Time now = panel_now(machine->dgus.panel);
    Time end = *countdown_end(machine, address);
    put_be(machine->registers + address, end > now ? (end - now - 1) / COUNTDOWN_STEP + 1 : 0, countdown_size(address));
}

void write_countdown(Dgus1 *machine, uint8_t address)
{
    const uint8_t *bytes = machine->registers + address;
    unsigned steps = countdown_size(address) == 2 ? be16(bytes) : bytes[0];
    *countdown_end(machine, address) = panel_now(machine->dgus.panel) + steps * COUNTDOWN_STEP;
}
