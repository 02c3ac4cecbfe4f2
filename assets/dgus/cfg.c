#include "assets/dgus/cfg.h"

#include <string.h>

enum { CFG_SIZE = 0x80, ENABLED = 0x5A, ENABLED_WORD = 0x5AA5, USUAL_BAUD = 115200 };
enum { T5L_PLL_CLOCK = 825753600, SMALL_NAND_SIZE = 128 << 20, LARGE_NAND_SIZE = 512 << 20 };

static void load(const Source *file, const uint8_t *usual, size_t usual_size, uint8_t bytes[CFG_SIZE])
{
    memset(bytes, 0, CFG_SIZE);
    if (file->size > 0)
        source_read(file, 0, bytes, min_size(file->size, CFG_SIZE));
    else
        memcpy(bytes, usual, usual_size);
}

// What both kinds lay out alike: the low bits of the mode byte, the divisor, the backlight and the LCD block.
static Cfg read_common(const uint8_t *bytes, uint8_t mode, uint32_t baud_clock, unsigned divisor)
{
    Cfg cfg = {
        .mode = mode,
        .loads_initial_ram = mode & 0x20,
        .touch_sound = mode & 0x08,
        .standby = mode & 0x04,
        .rotation = mode & 0x03,
        .baud = divisor ? baud_clock / divisor : USUAL_BAUD,
        .brightness = bytes[0x0C],
        .standby_brightness = bytes[0x0D],
        .idle_time = be16(bytes + 0x0E),
        .initial_ram_library = 22,
        .buzzer_pitch = 2500,
        .touch_beep_ms = 100,
        .touch_report_ms = 100,
        .touch_mode = 0x10,
        .touch_sensitivity = 0x14,
    };
    if (be16(bytes + 0x10) == ENABLED_WORD)
        cfg.glass = (Size){be16(bytes + 0x16), be16(bytes + 0x1B)};
    return cfg;
}

static void read_touch_block(Cfg *cfg, const uint8_t *block)
{
    cfg->sets_touch_hardware = block[0] == ENABLED;
    if (cfg->sets_touch_hardware) {
        cfg->touch_mode = block[1];
        cfg->touch_sensitivity = block[2];
    }
}

static void read_buzzer_block(Cfg *cfg, const uint8_t *block)
{
    if (block[0] != ENABLED)
        return;
    int divisor = block[1] * be16(block + 2);
    if (divisor > 0)
        cfg->buzzer_pitch = T5L_PLL_CLOCK / divisor;
    cfg->touch_beep_ms = 10 * block[6];
}

Cfg cfg_read_t5l(const Source *file)
{
    // With the larger NAND chip, so that a host that uses one is not refused for want of a CFG.
    static const uint8_t usual[] = {'T',  '5',  'L',  'C',  '1', 0x38, 0x50, 0x10,
                                    0x20, 0x28, 0x00, 0x1C, 100, 100,  0x03, 0xE8};
    uint8_t bytes[CFG_SIZE];
    load(file, usual, sizeof usual, bytes);
    Cfg cfg = read_common(bytes, bytes[0x05], T5L_BAUD_CLOCK, be16(bytes + 0x0A));
    cfg.crc = cfg.mode & 0x80;
    cfg.has_speaker = cfg.mode & 0x40;
    cfg.auto_upload = cfg.mode & 0x10;
    if (bytes[0x06] & 0x40)
        cfg.nand_size = bytes[0x06] & 0x10 ? LARGE_NAND_SIZE : SMALL_NAND_SIZE;
    cfg.sound_library = bytes[0x07];
    cfg.picture_library = bytes[0x08];
    if (bytes[0x09])
        cfg.touch_report_ms = bytes[0x09] * 1000 / 400;
    read_touch_block(&cfg, bytes + 0x20);
    read_buzzer_block(&cfg, bytes + 0x27);
    if (bytes[0x2E] == ENABLED)
        cfg.initial_ram_library = bytes[0x2F];
    if (bytes[0x32] == ENABLED)
        cfg.preferred_picture_library = bytes[0x33];
    return cfg;
}

Cfg cfg_read_t5(const Source *file)
{
    static const uint8_t usual[] = {'T', '5', 'D', '1', 0, 0, 0, 0, 0xB8, 0x00, 0x44};
    uint8_t bytes[CFG_SIZE];
    load(file, usual, sizeof usual, bytes);
    Cfg cfg = read_common(bytes, bytes[0x08], T5_BAUD_CLOCK, be16(bytes + 0x09));
    cfg.is_uid2 = bytes[0x03] == '2';
    cfg.boot_volume = UINT8_MAX;
    cfg.auto_upload = cfg.mode & 0x80; // the guide has this inverted; real projects decide
    cfg.has_128_controls = cfg.mode & 0x40;
    cfg.crc = bytes[0x2C] & 0x40;
    if (bytes[0x0B] != ENABLED) {
        cfg.brightness = cfg.standby_brightness = 100;
        cfg.idle_time = 2000;
    }
    if (bytes[0x20] == ENABLED)
        cfg.boot_page = be16(bytes + 0x21);
    if (bytes[0x23] == ENABLED) {
        cfg.boot_sound = bytes[0x24];
        cfg.boot_sound_blocks = bytes[0x25];
        if (cfg.boot_sound_blocks > 0)
            cfg.boot_volume = bytes[0x26];
    }
    read_touch_block(&cfg, bytes + 0x27);
    return cfg;
}
