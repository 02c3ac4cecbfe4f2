// The state of a T5UIC1, and what its files share.
#pragma once

#include "core/drawn/drawn.h"

// Pictures and icon libraries share the slots. The font has a flash of its own, which is mapped after them.
enum { PICTURE_SLOTS = 16, PICTURE_SLOT_SIZE = 0x8000, FONT_LIBRARY = PICTURE_SLOTS, FONT_FLASH_SIZE = 0x60000 };

enum { SRAM_SIZE = 0x8000, VIRTUAL_AREAS = 2, ANIMATION_CHANNELS = 16, SECOND_UART = 2 };

typedef struct Configuration {
    bool is_fast; // 400 MHz, not 250
    bool starts_dark;
    bool crc;
    int direction;
    uint32_t baud;
    Size glass; // in direction 0
} Configuration;

typedef struct Animation {
    Point at;
    uint8_t library, first, last, delay;
    uint8_t next; // the icon to show when it is due
    bool is_defined;
    Time due; // NEVER while it is stopped
} Animation;

typedef struct T5uic1 {
    Drawn drawn;
    Configuration configuration;
    int direction;                // quarter turns
    Surface areas[VIRTUAL_AREAS]; // turned with the screen; empty until a picture is decoded into them
    uint8_t sram[SRAM_SIZE];
    Animation animations[ANIMATION_CHANNELS];
    Timer animation_timer;
    Buffer relayed; // from the second UART, on its way to the host
    Timer relay_timer;
} T5uic1;

static inline T5uic1 *t5uic1_of(Drawn *drawn)
{
    return (T5uic1 *)drawn;
}

// The guide's times are for 400 MHz.
static inline void t5uic1_spend(Drawn *drawn, Time duration)
{
    drawn_spend(drawn, t5uic1_of(drawn)->configuration.is_fast ? duration : duration * 400 / 250);
}

extern const Opcode t5uic1_shape_opcodes[], t5uic1_text_opcodes[], t5uic1_picture_opcodes[], t5uic1_animation_opcodes[],
    t5uic1_system_opcodes[], t5uic1_relay_opcodes[];

bool t5uic1_load_card(T5uic1 *machine, Error *error);
void t5uic1_check(Panel *panel);

// ASCII of one of the ten sizes.
Font t5uic1_font(int size);

// Decodes a picture to the screen and to virtual area 0.
void t5uic1_show_picture(T5uic1 *machine, int slot);

void t5uic1_set_direction(T5uic1 *machine, int direction);

void t5uic1_animations_init(T5uic1 *machine);
void t5uic1_animations_reset(T5uic1 *machine);
void t5uic1_animations_sync(T5uic1 *machine, Archive *archive);

void t5uic1_relay_init(T5uic1 *machine);
void t5uic1_relay_reset(T5uic1 *machine);
void t5uic1_relay_sync(T5uic1 *machine, Archive *archive);
