// Works out the Chinese calendar from the motions of the sun and moon: lunar_years OUTPUT.c
//
// A month starts on the day of a new moon in Beijing. Month 11 holds the winter solstice. If 13 months lie between two
// solstices, the first in which the sun enters no new sign is a leap month. The series are those of Jean Meeus.
#include <math.h>

#include "assets/base/bytes.h"
#include "assets/lunar/lunar_years.h"
#include "tools/generate/c_source.h"

#define DEGREE (3.14159265358979323846 / 180)
#define SYNODIC_MONTH 29.530588861
#define FIRST_NEW_MOON 5.09766 // the mean one of 2000-01-06, in days from the epoch J2000
#define CENTURY 36525.0

// Multiples of the sun's anomaly, the moon's anomaly and the moon's argument of latitude.
static const struct {
    double days;
    int sun, moon, latitude;
} periodic_terms[] = {
    {-0.40720, 0, 1, 0}, {0.17241, 1, 0, 0},    {0.01608, 0, 2, 0},   {0.01039, 0, 0, 2},   {0.00739, -1, 1, 0},
    {-0.00514, 1, 1, 0}, {0.00208, 2, 0, 0},    {-0.00111, 0, 1, -2}, {-0.00057, 0, 1, 2},  {0.00056, 1, 2, 0},
    {-0.00042, 0, 3, 0}, {0.00042, 1, 0, 2},    {0.00038, 1, 0, -2},  {-0.00024, -1, 2, 0}, {-0.00007, 2, 1, 0},
    {0.00004, 0, 2, -2}, {0.00004, 3, 0, 0},    {0.00003, 1, 1, -2},  {0.00003, 0, 2, 2},   {-0.00003, 1, 1, 2},
    {0.00003, -1, 1, 2}, {-0.00002, -1, 1, -2}, {-0.00002, 1, 3, 0},  {0.00002, 0, 4, 0},
};

static const struct {
    double days, phase, per_lunation;
} planetary_terms[] = {
    {0.000325, 299.77, 0.107408},  {0.000165, 251.88, 0.016321}, {0.000164, 251.83, 26.651886},
    {0.000126, 349.42, 36.412478}, {0.000110, 84.66, 18.206239}, {0.000062, 141.74, 53.303771},
    {0.000060, 207.14, 2.453732},  {0.000056, 154.84, 7.306860}, {0.000047, 34.52, 27.261239},
    {0.000042, 207.19, 0.121824},  {0.000040, 291.34, 1.844379}, {0.000037, 161.72, 24.198154},
    {0.000035, 239.56, 25.513099}, {0.000023, 331.55, 3.592518},
};

static double sine(double degrees)
{
    return sin(degrees * DEGREE);
}

// In days of dynamical time from J2000.
static double new_moon(int lunation)
{
    double k = lunation;
    double t = k * SYNODIC_MONTH / CENTURY;
    double sun = 2.5534 + 29.10535670 * k;
    double moon = 201.5643 + 385.81693528 * k + 0.0107582 * t * t;
    double latitude = 160.7108 + 390.67050284 * k - 0.0016118 * t * t;
    double days = FIRST_NEW_MOON + SYNODIC_MONTH * k + 0.00015437 * t * t - 0.00017 * sine(124.7746 - 1.56375588 * k);
    for (size_t i = 0; i < COUNT_OF(periodic_terms); i++)
        days +=
            periodic_terms[i].days * pow(1 - 0.002516 * t, fabs((double)periodic_terms[i].sun)) *
            sine(periodic_terms[i].sun * sun + periodic_terms[i].moon * moon + periodic_terms[i].latitude * latitude);
    for (size_t i = 0; i < COUNT_OF(planetary_terms); i++)
        days += planetary_terms[i].days * sine(planetary_terms[i].phase + planetary_terms[i].per_lunation * k);
    return days;
}

// Degrees, which keep growing past 360.
static double sun_longitude(double days)
{
    double t = days / CENTURY;
    double anomaly = 357.52911 + 35999.05029 * t;
    double centre =
        (1.914602 - 0.004817 * t) * sine(anomaly) + 0.019993 * sine(2 * anomaly) + 0.000289 * sine(3 * anomaly);
    return 280.46646 + 36000.76983 * t + 0.0003032 * t * t + centre - 0.00569 - 0.00478 * sine(125.04 - 1934.136 * t);
}

// Seconds by which the earth's turning lags behind dynamical time, in the forecast of Espenak and Meeus. It decides
// the new moons that fall within a minute or two of midnight, as in 2057 and 2097.
static double earth_lag(double days)
{
    double t = days / CENTURY;
    if (t < 0.5)
        return 62.92 + 32.217 * t + 55.89 * t * t;
    return -20 + 32 * (t + 1.8) * (t + 1.8) - 56.28 * (1.5 - t);
}

// How far Beijing's count of days from 2000-01-01 is ahead of dynamical time.
static double beijing_offset(double days)
{
    return 0.5 + 8.0 / 24 - earth_lag(days) / 86400;
}

static int first_day(int lunation)
{
    double instant = new_moon(lunation);
    return (int)floor(instant + beijing_offset(instant));
}

// Which twelfth of its path the sun is in as the month starts. It enters 9, 21, 33 ... at the winter solstices.
static int sign_at_start(int lunation)
{
    double midnight = first_day(lunation);
    return (int)floor(sun_longitude(midnight - beijing_offset(midnight)) / 30);
}

// The month that holds the winter solstice of a Gregorian year.
static int solstice_month(int year)
{
    int lunation = (int)floor((year - 1999) * 365.2422 / SYNODIC_MONTH) - 3;
    while (sign_at_start(lunation + 1) < 9 + 12 * (year - 1999))
        lunation++;
    return lunation;
}

static void number_months(LunarYear years[], int solstice_year)
{
    int first = solstice_month(solstice_year);
    int end = solstice_month(solstice_year + 1);
    bool needs_leap = end - first == 13;
    int month = 10;
    LunarYear *year = &years[solstice_year - FIRST_LUNAR_YEAR + 1];
    for (int lunation = first; lunation < end; lunation++) {
        if (needs_leap && sign_at_start(lunation) == sign_at_start(lunation + 1)) {
            needs_leap = false;
            year->leap_month = (uint8_t)month;
        } else if (++month == 13) {
            month = 1;
            (++year)->first_day = first_day(lunation);
        }
        if (first_day(lunation + 1) - first_day(lunation) == 30)
            year->long_months |= (uint16_t)(1U << (month - 1 + (year->leap_month != 0)));
    }
}

int main(int count, char **arguments)
{
    if (count != 2)
        generator_fail("usage", "lunar_years OUTPUT.c");
    LunarYear years[LUNAR_YEAR_COUNT + 2] = {0}; // with a part of the year before and of the year after
    for (int year = FIRST_LUNAR_YEAR - 1; year < FIRST_LUNAR_YEAR + LUNAR_YEAR_COUNT; year++)
        number_months(years, year);
    FILE *file = generated_open(arguments[1]);
    fprintf(file, "#include \"assets/lunar/lunar_years.h\"\n\nconst LunarYear lunar_years[LUNAR_YEAR_COUNT] = {\n");
    for (int i = 1; i <= LUNAR_YEAR_COUNT; i++)
        fprintf(file, "    {%d, 0x%04X, %d},\n", (int)years[i].first_day, years[i].long_months, years[i].leap_month);
    fprintf(file, "};\n");
    generated_close(file, arguments[1]);
    return 0;
}
