// The real-time clock: setting it, reading it in both calendars, and showing it.
#include "assets/lunar/lunar.h"
#include "core/ta/machine.h"

enum { OPCODE = 0x9B };

// The manuals show only that Thursday is 4.
enum { SUNDAY = 0 };

static void hide_clock(Drawn *drawn, Operands *in)
{
    (void)in;
    ta_of(drawn)->display.overlays.clock.is_on = false;
    ta_display_overlays_changed(ta_of(drawn));
}

static void show_clock(Drawn *drawn, Operands *in)
{
    ClockOverlay clock = {.is_on = true, .has_date = take_number(in)};
    clock.size = take_number(in);
    clock.colour = colour_to_565(take_colour(in));
    clock.at = take_point(in);
    if (!drawn_in_range(drawn, "font size", clock.size, 0, SMALL_CELLS - 1))
        return;
    ta_of(drawn)->display.overlays.clock = clock;
    ta_display_overlays_changed(ta_of(drawn));
}

static void read_clock(Drawn *drawn, Operands *in)
{
    (void)in;
    DateTime now = rtc_read(drawn->panel);
    const uint8_t reply[] = {0x5A,
                             to_bcd(now.year),
                             to_bcd(now.month),
                             to_bcd(now.day),
                             to_bcd(now.weekday ? now.weekday : SUNDAY),
                             to_bcd(now.hour),
                             to_bcd(now.minute),
                             to_bcd(now.second)};
    drawn_reply(drawn, OPCODE, reply, sizeof reply, "it is %04d-%02d-%02d %02d:%02d:%02d", now.year, now.month, now.day,
                now.hour, now.minute, now.second);
}

static void read_lunar_date(Drawn *drawn, Operands *in)
{
    (void)in;
    LunarDate date = lunar_date(rtc_read(drawn->panel));
    uint8_t reply[10] = {0x5B, to_bcd(date.year), to_bcd(date.month), to_bcd(date.day)};
    put_be16(reply + 4, date.zodiac);
    put_be16(reply + 6, date.stem);
    put_be16(reply + 8, date.branch);
    drawn_reply(drawn, OPCODE, reply, sizeof reply, "it is day %d of month %d of the lunar year %d", date.day,
                date.month, date.year);
}

static void set_clock(Drawn *drawn, Operands *in)
{
    uint8_t bcd[6];
    for (size_t i = 0; i < sizeof bcd; i++)
        bcd[i] = (uint8_t)take_number(in);
    if (!rtc_set(drawn->panel, date_from_bcd(bcd)))
        drawn_complain(
            drawn, DIAGNOSTIC_BAD_OPERAND,
            "20%02X-%02X-%02X %02X:%02X:%02X is no date, so it is ignored; each byte is BCD, and months count "
            "from 1",
            bcd[0], bcd[1], bcd[2], bcd[3], bcd[4], bcd[5]);
    ta_display_overlays_changed(ta_of(drawn));
}

const Opcode ta_clock_opcodes[] = {
    {0x9B00, "hide the clock", "", MODEL_TA, hide_clock},
    {0x9B5A, "read the clock", "", MODEL_TA, read_clock},
    {0x9B5B, "read the lunar date", "", MODEL_TA, read_lunar_date},
    {0x9BFF, "show the clock", "%b{without|with} the date, size %b, in %c at %p", MODEL_TA, show_clock},
    {0xE7, "set the clock", KEY "to year %x, month %x, day %x, %x:%x:%x", MODEL_TA, set_clock},
    {0},
};
