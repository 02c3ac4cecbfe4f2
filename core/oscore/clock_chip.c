#include "core/oscore/clock_chip.h"

#include "core/panel.h"

enum { DEVICE_ADDRESS = 0x32 };
enum { SECOND = 0x10, MINUTE, HOUR, WEEKDAY, DAY, MONTH, YEAR, CONTROL = 0x1E };
enum { CONTROL_STOP = 0x40, CONTROL_INTERRUPTS = 0x38 };

static bool is_stopped(const ClockChip *chip)
{
    return chip->registers[CONTROL] & CONTROL_STOP;
}

// The chip holds its time still for the length of a transfer.
static void latch_time(ClockChip *chip, const Panel *panel)
{
    if (chip->time_written || is_stopped(chip))
        return;
    DateTime now = rtc_read(panel);
    chip->registers[SECOND] = to_bcd(now.second);
    chip->registers[MINUTE] = to_bcd(now.minute);
    chip->registers[HOUR] = to_bcd(now.hour);
    chip->registers[WEEKDAY] = (uint8_t)(1 << now.weekday);
    chip->registers[DAY] = to_bcd(now.day);
    chip->registers[MONTH] = to_bcd(now.month);
    chip->registers[YEAR] = to_bcd(now.year % 100);
}

// A date that is set a register at a time may pass through one that does not exist. It waits there for the rest.
static void take_written_time(ClockChip *chip, Panel *panel)
{
    const uint8_t *registers = chip->registers;
    DateTime date = {.year = 2000 + from_bcd(registers[YEAR]),
                     .month = from_bcd(registers[MONTH] & 0x1F),
                     .day = from_bcd(registers[DAY] & 0x3F),
                     .hour = from_bcd(registers[HOUR] & 0x3F),
                     .minute = from_bcd(registers[MINUTE] & 0x7F),
                     .second = from_bcd(registers[SECOND] & 0x7F)};
    if (chip->time_written && !is_stopped(chip))
        chip->time_written = !rtc_set(panel, date);
}

// The pointer goes round within its sixteen registers.
static uint8_t *next_register(ClockChip *chip)
{
    uint8_t *current = &chip->registers[chip->pointer % CLOCK_CHIP_REGISTERS];
    chip->pointer = (uint8_t)((chip->pointer & 0xF0) | ((chip->pointer + 1) & 0x0F));
    return current;
}

static void write_register(ClockChip *chip, Panel *panel)
{
    if (chip->pointer == CONTROL && chip->byte & CONTROL_INTERRUPTS)
        diagnose(panel, DIAGNOSTIC_NOT_EMULATED, "the clock chip's alarm, timer and update interrupts never happen");
    chip->time_written |= (chip->pointer >= SECOND && chip->pointer <= YEAR) || is_stopped(chip);
    *next_register(chip) = chip->byte;
}

static void select_register(ClockChip *chip, Panel *panel)
{
    if (chip->byte < SECOND)
        diagnose(panel, DIAGNOSTIC_NOT_EMULATED,
                 "the program uses register 0x%02X of the clock chip, as if it were an SD2058; the emulated chip is an "
                 "RX8130, which has the time at 0x10",
                 chip->byte);
    chip->pointer = chip->byte;
    chip->phase = I2C_WRITING;
}

static void take_byte(ClockChip *chip, Panel *panel)
{
    if (chip->phase == I2C_WRITING)
        write_register(chip, panel);
    else if (chip->phase == I2C_REGISTER)
        select_register(chip, panel);
    else if (chip->byte >> 1 != DEVICE_ADDRESS)
        chip->phase = I2C_IDLE;
    else
        chip->phase = chip->byte & 1 ? I2C_READING : I2C_REGISTER;
    chip->pulls_sda = chip->phase != I2C_IDLE;
}

static void scl_rose(ClockChip *chip)
{
    if (chip->pulses < 8)
        chip->byte = (uint8_t)(chip->byte << 1 | chip->sda);
    else if (chip->phase == I2C_READING && chip->sda && !chip->pulls_sda)
        chip->phase = I2C_IDLE; // the master wants no more
    chip->pulses++;
}

static void scl_fell(ClockChip *chip, Panel *panel)
{
    bool reading = chip->phase == I2C_READING;
    if (chip->pulses > 8) {
        chip->pulses = 0;
        chip->byte = reading ? *next_register(chip) : 0;
    }
    chip->pulls_sda = reading && chip->pulses < 8 && !(chip->byte & 0x80);
    if (chip->pulses == 8 && !reading)
        take_byte(chip, panel);
}

static void start_or_stop(ClockChip *chip, Panel *panel)
{
    take_written_time(chip, panel);
    chip->phase = chip->sda ? I2C_IDLE : I2C_DEVICE;
    chip->pulses = 0;
    chip->pulls_sda = false;
    if (!chip->sda)
        latch_time(chip, panel);
}

void clock_chip_watch(ClockChip *chip, Panel *panel, bool scl, bool sda)
{
    bool scl_changed = scl != chip->scl;
    bool sda_changed = sda != chip->sda;
    chip->scl = scl;
    chip->sda = sda;
    if (!scl_changed && scl && sda_changed && !chip->pulls_sda)
        start_or_stop(chip, panel);
    if (!scl_changed || chip->phase == I2C_IDLE)
        return;
    if (scl)
        scl_rose(chip);
    else
        scl_fell(chip, panel);
}

void clock_chip_release_bus(ClockChip *chip)
{
    chip->scl = chip->sda = true;
    chip->pulls_sda = false;
    chip->phase = I2C_IDLE;
}

void clock_chip_sync(ClockChip *chip, Archive *archive)
{
    archive_enter(archive, "clock chip");
    archive_bool(archive, "scl", &chip->scl);
    archive_bool(archive, "sda", &chip->sda);
    archive_bool(archive, "pulls sda", &chip->pulls_sda);
    archive_int(archive, "phase", &chip->phase, I2C_IDLE, I2C_READING);
    archive_int(archive, "pulses", &chip->pulses, 0, 9);
    archive_u8(archive, "byte", &chip->byte);
    archive_u8(archive, "pointer", &chip->pointer);
    archive_bytes(archive, "registers", chip->registers, sizeof chip->registers);
    archive_bool(archive, "time written", &chip->time_written);
    archive_leave(archive);
}
