#include "assets/base/calendar.h"

#include "assets/base/bytes.h"

// From 2000 to 2099 every fourth year is a leap year.
enum {
    FIRST_YEAR = 2000,
    SECONDS_PER_DAY = 86400,
    DAYS_PER_FOUR_YEARS = 1461,
    DAYS_PER_CENTURY = 36525,
    FIRST_WEEKDAY = 6
};

static int days_in_month(int year, int month)
{
    static const int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return days[month - 1] + (month == 2 && year % 4 == 0);
}

static bool within(int value, int low, int high)
{
    return value >= low && value <= high;
}

bool date_is_valid(DateTime date)
{
    return within(date.year, FIRST_YEAR, FIRST_YEAR + 99) && within(date.month, 1, 12) &&
           within(date.day, 1, days_in_month(date.year, date.month)) && within(date.hour, 0, 23) &&
           within(date.minute, 0, 59) && within(date.second, 0, 59);
}

static int days_before_year(int year)
{
    return ((year - FIRST_YEAR) * DAYS_PER_FOUR_YEARS + 3) / 4;
}

int64_t date_to_seconds(DateTime date)
{
    int64_t days = days_before_year(date.year) + date.day - 1;
    for (int month = 1; month < date.month; month++)
        days += days_in_month(date.year, month);
    return ((days * 24 + date.hour) * 60 + date.minute) * 60 + date.second;
}

DateTime date_from_seconds(int64_t seconds)
{
    const int64_t century = (int64_t)DAYS_PER_CENTURY * SECONDS_PER_DAY;
    seconds = (seconds % century + century) % century;
    int days = (int)(seconds / SECONDS_PER_DAY);
    int time = (int)(seconds % SECONDS_PER_DAY);
    DateTime date = {.year = FIRST_YEAR + days * 4 / DAYS_PER_FOUR_YEARS,
                     .month = 1,
                     .hour = time / 3600,
                     .minute = time / 60 % 60,
                     .second = time % 60,
                     .weekday = (days + FIRST_WEEKDAY) % 7};
    days -= days_before_year(date.year);
    for (; date.month < 12 && days >= days_in_month(date.year, date.month); date.month++)
        days -= days_in_month(date.year, date.month);
    date.day = days + 1;
    return date;
}

DateTime date_from_bcd(const uint8_t bcd[6])
{
    for (int i = 0; i < 6; i++)
        if (to_bcd(from_bcd(bcd[i])) != bcd[i])
            return (DateTime){0};
    return (DateTime){FIRST_YEAR + from_bcd(bcd[0]),
                      from_bcd(bcd[1]),
                      from_bcd(bcd[2]),
                      from_bcd(bcd[3]),
                      from_bcd(bcd[4]),
                      from_bcd(bcd[5]),
                      0};
}
