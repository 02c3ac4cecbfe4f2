#include "core/line/faults.h"

enum { DATA_BITS = 8, FRAME_BITS = 10 };

typedef enum Question { IS_LOST, IS_CORRUPTED, WHICH_BIT, IS_LATE, WHICH_NOISE } Question;

// SplitMix64's output function. Recordings and saved states depend on it, so it never changes.
static uint64_t mix(uint64_t x)
{
    x += 0x9E3779B97F4A7C15U;
    x = (x ^ x >> 30) * 0xBF58476D1CE4E5B9U;
    x = (x ^ x >> 27) * 0x94D049BB133111EBU;
    return x ^ x >> 31;
}

static uint64_t draw(const Faults *faults, const Settings *settings, Question question, uint64_t place)
{
    uint64_t seed = (uint64_t)setting_or(settings, SETTING_FAULT_SEED, 0);
    return mix(mix(seed << 8 | (unsigned)question << 4 | faults->direction) + place);
}

static bool befalls_byte(const Faults *faults, const Settings *settings, Question question, Setting chance)
{
    return draw(faults, settings, question, faults->bytes_seen) % CHANCE_CERTAIN <
           (uint64_t)setting_or(settings, chance, 0);
}

bool faults_touch_bytes(const Faults *faults, const Settings *settings)
{
    int64_t direction = setting_or(settings, SETTING_FAULT_DIRECTION, 0);
    return (direction == 0 || direction == faults->direction) &&
           (setting_or(settings, SETTING_LOSE_BYTES, 0) || setting_or(settings, SETTING_CORRUPT_BYTES, 0) ||
            setting_or(settings, SETTING_INVERTED_LINE, 0));
}

// A UART takes any falling edge for a start bit, and delivers the byte whatever its stop bit is.
static void sample(Faults *faults, bool level, Buffer *arrived)
{
    if (faults->bits_awaited == 0 && faults->level && !level) {
        faults->bits_awaited = DATA_BITS + 1;
    } else if (faults->bits_awaited > 1) {
        faults->shifted = (uint8_t)(faults->shifted >> 1 | level << (DATA_BITS - 1));
        faults->bits_awaited--;
    } else if (faults->bits_awaited == 1) {
        buffer_append_byte(arrived, faults->shifted);
        faults->bits_awaited = 0;
    }
    faults->level = level;
}

static void sample_inverted(Faults *faults, unsigned bits, Buffer *arrived)
{
    for (int bit = 0; bit < FRAME_BITS; bit++)
        sample(faults, !(bits >> bit & 1), arrived);
}

void faults_spoil(Faults *faults, const Settings *settings, const uint8_t *bytes, size_t size, bool then_idle,
                  Buffer *arrived)
{
    bool inverted = setting_or(settings, SETTING_INVERTED_LINE, 0);
    for (size_t i = 0; i < size; i++, faults->bytes_seen++) {
        unsigned byte = bytes[i];
        if (befalls_byte(faults, settings, IS_LOST, SETTING_LOSE_BYTES))
            continue;
        if (befalls_byte(faults, settings, IS_CORRUPTED, SETTING_CORRUPT_BYTES))
            byte ^= 1U << draw(faults, settings, WHICH_BIT, faults->bytes_seen) % DATA_BITS;
        if (inverted)
            sample_inverted(faults, 1U << (FRAME_BITS - 1) | byte << 1, arrived);
        else
            buffer_append_byte(arrived, (uint8_t)byte);
    }
    if (inverted && then_idle)
        sample_inverted(faults, ~0U, arrived);
}

void faults_garble(Faults *faults, const Settings *settings, size_t size, Buffer *arrived)
{
    for (size_t i = 0; i < size; i++)
        buffer_append_byte(arrived, (uint8_t)draw(faults, settings, WHICH_NOISE, faults->bytes_seen++));
}

Time faults_delay(Faults *faults, const Settings *settings)
{
    Time delay = (Time)setting_or(settings, SETTING_REPLY_DELAY, 0);
    uint64_t chance = (uint64_t)setting_or(settings, SETTING_LATE_REPLIES, CHANCE_CERTAIN);
    return delay > 0 && draw(faults, settings, IS_LATE, faults->frames_seen++) % CHANCE_CERTAIN < chance ? delay : 0;
}

void faults_sync(Faults *faults, Archive *archive)
{
    archive_u64(archive, "bytes seen", &faults->bytes_seen);
    archive_u64(archive, "frames seen", &faults->frames_seen);
    archive_bool(archive, "level", &faults->level);
    archive_int(archive, "bits awaited", &faults->bits_awaited, 0, DATA_BITS + 1);
    archive_u8(archive, "shifted", &faults->shifted);
}
