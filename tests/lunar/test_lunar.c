#include "assets/lunar/lunar.h"
#include "tests/support/unit.h"

enum { DAYS_PER_CENTURY = 36525 };

TEST(the_example_of_the_ta_manual)
{
    LunarDate date = lunar_date((DateTime){.year = 2009, .month = 2, .day = 27});
    assert_int_equal(date.year * 10000 + date.month * 100 + date.day, 20090203);
    assert_int_equal(date.zodiac, 0xC5A3); // 牛
    assert_int_equal(date.stem, 0xBCBA);   // 己
    assert_int_equal(date.branch, 0xB3F3); // 丑
}

TEST(the_names_change_with_the_lunar_year)
{
    assert_int_equal(lunar_date((DateTime){.year = 2026, .month = 2, .day = 16}).zodiac, 0xC9DF); // 蛇
    assert_int_equal(lunar_date((DateTime){.year = 2026, .month = 2, .day = 17}).zodiac, 0xC2ED); // 马
}

// The build asks the Python package lunardate for every month; see lunar_months.py.
TEST(every_day_of_the_century_agrees_with_an_independent_calendar)
{
    Buffer months = load_file(build_path("tests/lunar_months.bin"));
    if (months.size == 0)
        skip();
    int64_t day = 0;
    for (const uint8_t *month = months.data; month + 6 <= months.data + months.size; month += 6) {
        for (int in_month = month[4]; in_month <= month[5] && day < DAYS_PER_CENTURY; in_month++, day++) {
            DateTime solar = date_from_seconds(day * 86400);
            LunarDate ours = lunar_date(solar);
            if (ours.year != be16(month) || ours.month != month[2] || ours.leap_month != month[3] ||
                ours.day != in_month)
                fail_at(HERE, "%d-%d-%d is %d-%d-%d, not %d-%d-%d", solar.year, solar.month, solar.day, be16(month),
                        month[2], in_month, ours.year, ours.month, ours.day);
        }
    }
    assert_int_equal(day, DAYS_PER_CENTURY);
    buffer_free(&months);
}
