#include "core/screen/decimal.h"

#include <float.h>
#include <math.h>
#include <stdio.h>

#include "render/geometry.h"

static DecimalFormat bounded(DecimalFormat format)
{
    format.integer_digits = clamp_int(format.integer_digits, 0, DECIMAL_MAX_DIGITS);
    format.decimals = clamp_int(format.decimals, 0, DECIMAL_MAX_DIGITS);
    return format;
}

// `digits` is the scaled value, most significant first.
static size_t lay_out(char *text, const char *digits, int count, bool negative, DecimalFormat format)
{
    size_t length = 0;
    if (negative && format.integer_digits + format.decimals > 0)
        text[length++] = '-';
    bool started = format.leading_zeros;
    for (int place = format.integer_digits + format.decimals - 1; place >= 0; place--) {
        char digit = (char)(place < count ? digits[count - 1 - place] : '0');
        if (place == format.decimals - 1)
            text[length++] = '.';
        started = started || digit != '0' || place <= format.decimals;
        if (started)
            text[length++] = digit;
    }
    text[length] = '\0';
    return length;
}

size_t decimal_format_parts(char text[DECIMAL_TEXT_SIZE], uint64_t magnitude, bool negative, DecimalFormat format)
{
    char digits[20];
    int first = sizeof digits;
    for (; magnitude > 0; magnitude /= 10)
        digits[--first] = (char)('0' + magnitude % 10);
    return lay_out(text, digits + first, (int)sizeof digits - first, negative, bounded(format));
}

size_t decimal_format(char text[DECIMAL_TEXT_SIZE], int64_t value, DecimalFormat format)
{
    return decimal_format_parts(text, value < 0 ? 0 - (uint64_t)value : (uint64_t)value, value < 0, format);
}

size_t decimal_format_real(char text[DECIMAL_TEXT_SIZE], double value, DecimalFormat format)
{
    text[0] = '\0';
    if (!isfinite(value))
        return 0;
    format = bounded(format);
    char printed[DBL_MAX_10_EXP + DECIMAL_MAX_DIGITS + 16];
    snprintf(printed, sizeof printed, "%.*f", format.decimals, value);
    // Keeping only the digits also makes the locale's decimal point harmless.
    int count = 0;
    bool any = false;
    for (const char *c = printed; *c; c++) {
        if (*c >= '0' && *c <= '9')
            printed[count++] = *c;
        any = any || (*c >= '1' && *c <= '9');
    }
    return lay_out(text, printed, count, value < 0 && any, format);
}
