#include "assets/lunar/lunar.h"

#include "assets/lunar/lunar_years.h"

enum { SECONDS_PER_DAY = 86400, START_OF_A_CYCLE = 1984 };

// 鼠牛虎兔龙蛇马羊猴鸡狗猪
static const uint16_t zodiac[12] = {0xCAF3, 0xC5A3, 0xBBA2, 0xCDC3, 0xC1FA, 0xC9DF,
                                    0xC2ED, 0xD1F2, 0xBAEF, 0xBCA6, 0xB9B7, 0xD6ED};
// 甲乙丙丁戊己庚辛壬癸
static const uint16_t stems[10] = {0xBCD7, 0xD2D2, 0xB1FB, 0xB6A1, 0xCEEC, 0xBCBA, 0xB8FD, 0xD0C1, 0xC8C9, 0xB9EF};
// 子丑寅卯辰巳午未申酉戌亥
static const uint16_t branches[12] = {0xD7D3, 0xB3F3, 0xD2FA, 0xC3AE, 0xB3BD, 0xCBC8,
                                      0xCEE7, 0xCEB4, 0xC9EA, 0xD3CF, 0xD0E7, 0xBAA5};

static int month_length(const LunarYear *year, int index)
{
    return 29 + (year->long_months >> index & 1);
}

LunarDate lunar_date(DateTime date)
{
    int day = (int)(date_to_seconds(date) / SECONDS_PER_DAY);
    int number = date.year - (day < lunar_years[date.year - FIRST_LUNAR_YEAR].first_day);
    const LunarYear *year = &lunar_years[number - FIRST_LUNAR_YEAR];
    int index = 0;
    for (day -= year->first_day; day >= month_length(year, index); index++)
        day -= month_length(year, index);
    bool past_leap = year->leap_month && index >= year->leap_month;
    int in_cycle = number - START_OF_A_CYCLE;
    return (LunarDate){.year = number,
                       .month = index + 1 - past_leap,
                       .day = day + 1,
                       .leap_month = past_leap && index == year->leap_month,
                       .zodiac = zodiac[in_cycle % 12],
                       .stem = stems[in_cycle % 10],
                       .branch = branches[in_cycle % 12]};
}
