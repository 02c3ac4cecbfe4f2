#include "assets/base/parse.h"

#include <inttypes.h>
#include <string.h>

#include "assets/base/text.h"

static const char decimal_digits[] = "0123456789";
static const char hex_digits[] = "0123456789abcdefABCDEF";

int hex_digit(char c)
{
    const char *at = c ? strchr(hex_digits, c) : NULL;
    if (!at)
        return -1;
    return at - hex_digits < 16 ? (int)(at - hex_digits) : (int)(at - hex_digits) - 6;
}

static bool consists_of(const char *text, const char *characters)
{
    return *text && strspn(text, characters) == strlen(text);
}

// Saturates, far above any range that is asked for.
static int64_t digits_value(const char *digits, size_t count, int base)
{
    int64_t value = 0;
    for (size_t i = 0; i < count; i++)
        value = value < INT64_MAX / 32 ? value * base + hex_digit(digits[i]) : INT64_MAX;
    return value;
}

bool parse_integer(const char *text, int64_t low, int64_t high, int64_t *value, Error *error)
{
    const char *digits = text + (*text == '-');
    bool hex = text_starts_nocase(digits, "0x");
    digits += hex ? 2 : 0;
    if (!consists_of(digits, hex_digits))
        return FAIL(error, "\"%s\" is not a number", text);
    if (!hex && (!consists_of(digits, decimal_digits) || (digits[0] == '0' && digits[1])))
        return FAIL(error, "\"%s\" looks like hex, but numbers here are decimal; for hex, write 0x%s", text, digits);
    int64_t number = digits_value(digits, strlen(digits), hex ? 16 : 10) * (*text == '-' ? -1 : 1);
    if (number < low || number > high)
        return FAIL(error, "%s is out of range: it must be from %" PRId64 " to %" PRId64, text, low, high);
    *value = number;
    return true;
}

static uint64_t unit_size(const char *name)
{
    static const struct {
        const char *name;
        uint64_t nanoseconds;
    } units[] = {{"ns", 1},          {"us", 1000},         {"ms", 1000000},      {"s", 1000000000},
                 {"m", 60000000000}, {"min", 60000000000}, {"h", 3600000000000}, {"d", 86400000000000}};
    for (size_t i = 0; i < COUNT_OF(units); i++)
        if (text_equal_nocase(name, units[i].name))
            return units[i].nanoseconds;
    return 0;
}

bool parse_duration(const char *text, uint64_t *nanoseconds, Error *error)
{
    size_t whole_digits = strspn(text, decimal_digits);
    const char *fraction = text + whole_digits + (text[whole_digits] == '.');
    size_t fraction_digits = strspn(fraction, decimal_digits);
    uint64_t unit = unit_size(fraction + fraction_digits);
    if (whole_digits + fraction_digits == 0 || unit == 0)
        return FAIL(error, "\"%s\" is not a duration: write a number and a unit, such as 20ms, 1.5s, 10min or 2h",
                    text);
    uint64_t whole = (uint64_t)digits_value(text, whole_digits, 10);
    if (whole >= (uint64_t)INT64_MAX / 2 / unit)
        return FAIL(error, "%s is too long", text);
    *nanoseconds = whole * unit;
    for (size_t i = 0; i < fraction_digits; i++)
        *nanoseconds += (uint64_t)hex_digit(fraction[i]) * (unit /= 10);
    return true;
}
