// The small parts that everything stands on.
#define _XOPEN_SOURCE 700

#include <string.h>
#include <time.h>

#include "assets/base/calendar.h"
#include "assets/base/crc.h"
#include "assets/base/parse.h"
#include "assets/base/text.h"
#include "tests/support/unit.h"

TEST(the_crc_has_the_catalogued_check_value)
{
    assert_int_equal(crc16((const uint8_t *)"123456789", 9), 0x4B37);
}

TEST(the_calendar_agrees_with_the_c_library_for_a_century)
{
    const time_t year_2000 = 946684800;
    for (int64_t seconds = 0; seconds < (int64_t)36525 * 86400; seconds += 86399) {
        struct tm expected;
        assert_non_null(gmtime_r(&(time_t){year_2000 + seconds}, &expected));
        DateTime date = date_from_seconds(seconds);
        DateTime wanted = {expected.tm_year + 1900, expected.tm_mon + 1, expected.tm_mday, expected.tm_hour,
                           expected.tm_min,         expected.tm_sec,     expected.tm_wday};
        assert_memory_equal(&date, &wanted, sizeof date);
        assert_int_equal(date_to_seconds(date), seconds);
    }
    assert_false(date_is_valid((DateTime){2025, 2, 29}));
}

TEST(numbers_are_decimal_unless_they_say_otherwise)
{
    int64_t value;
    Error error;
    assert_true(parse_integer("-0X1f", -100, 100, &value, NULL) && value == -31);
    assert_true(parse_integer("0", 0, 0, &value, NULL) && value == 0);
    assert_false(parse_integer("0064", 0, 100, &value, &error));
    expect_contains(error.message, "0x0064");
    assert_false(parse_integer("99999999999999999999999", 0, INT32_MAX, &value, &error));
    expect_contains(error.message, "out of range");
    assert_false(parse_integer("-", 0, 1, &value, NULL) || parse_integer("0x", 0, 1, &value, NULL) ||
                 parse_integer("1.0", 0, 1, &value, NULL));
}

TEST(durations_need_a_unit)
{
    uint64_t time;
    assert_true(parse_duration("1.5s", &time, NULL) && time == 1500000000);
    assert_true(parse_duration(".25MS", &time, NULL) && time == 250000);
    assert_true(parse_duration("2h", &time, NULL) && time == 7200000000000);
    assert_false(parse_duration("20", &time, NULL) || parse_duration("ms", &time, NULL) ||
                 parse_duration("-1s", &time, NULL) || parse_duration("99999999999h", &time, NULL));
}

TEST(every_character_survives_utf8)
{
    for (uint32_t character = 0; character <= 0x10FFFF; character += character == 0xD7FF ? 0x801 : 1) {
        Buffer text = {0};
        uint32_t decoded;
        utf8_append(&text, character);
        assert_int_equal(utf8_decode(text.data, text.size, &decoded), text.size);
        assert_int_equal(decoded, character);
        buffer_free(&text);
        character += character > 0x10000 ? 0xFF : 0;
    }
}

TEST(untrusted_text_is_escaped)
{
    static const char hostile[] = "\xC2\xB0\"\\\n\x1B\xC2\x9B\xC0\x80\xED\xA0\x80";
    Buffer text = {0};
    append_quoted(&text, hostile, strlen(hostile));
    assert_string_equal(buffer_text(&text), "\"\xC2\xB0\\\"\\\\\\n\\x1B\\u009B\\xC0\\x80\\xED\\xA0\\x80\"");
    buffer_free(&text);
}
