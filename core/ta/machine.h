// The state of a TA panel, and what its files share. A T5L in TA mode is the same machine with fewer commands.
#pragma once

#include "core/drawn/drawn.h"
#include "core/screen/lettering.h"
#include "core/ta/display.h"
#include "core/ta/entry.h"
#include "core/ta/settings.h"
#include "core/ta/touch.h"

enum { MODELS_TA = MODEL_TA | MODEL_T5L_TA };

// Guards the commands that change what lasts.
#define KEY "<55AA5AA5>"

enum {
    STRINGS_LIBRARY = 0x1A,
    KEYPAD_LIBRARY = 0x1B,
    LOOPS_LIBRARY = 0x1C,
    ICON_TABLE_LIBRARY = 0x1D,
    BUTTONS_LIBRARY = 0x1E,
    FIRST_LARGE_LIBRARY = 0x20,
    LIBRARIES = 0x3C,
    T5L_LIBRARIES = 0x40,
};

enum { BUFFER_WORDS = 0xA000, T5L_BUFFER_WORDS = 0x8000, NO_LOOP = 0xFF };

#define INVERTING ((Pen){.colour = COLOUR_WHITE, .exclusive_or = true})

typedef struct Palette {
    Colour foreground, background;
} Palette;

typedef struct TextSetup {
    Point gap; // between characters, and between lines
    bool has_box;
    Rect box;
} TextSetup;

typedef struct Loop {
    uint8_t group; // or NO_LOOP
    int next;      // the record to run
    Timer timer;
} Loop;

// The numbers of these are part of saved states.
typedef enum DownloadKind {
    DOWNLOAD_NONE,
    DOWNLOAD_LIBRARY,
    DOWNLOAD_PICTURES,
    LOADER_ERASING,
    LOADER_RECEIVING,
    LOADER_FINISHED,
} DownloadKind;

typedef struct Download {
    int kind; // a DownloadKind
    int library;
    uint32_t usual_baud; // to go back to after a fast download
    Buffer received;
    Timer timer;
} Download;

typedef struct Sound {
    uint8_t first, count, plays_left;
    int volume; // percent
    Timer timer;
} Sound;

typedef struct Ta {
    Drawn drawn;
    TaSettings card_settings, settings;
    Display display;
    Palette palette;
    TextSetup text;
    uint8_t buffer[2 * BUFFER_WORDS];
    bool buffer_is_spoiled;
    Screen clipboard;       // what 0xE9 saved
    bool in_batch, in_loop; // commands are being run from the buffer, or from a loop
    Loop loop;
    Touch touch;
    Entry entry;
    Download download;
    Sound sound;
} Ta;

static inline Ta *ta_of(Drawn *drawn)
{
    return (Ta *)drawn;
}

static inline bool ta_is_t5l(const Ta *ta)
{
    return panel_is(ta->drawn.panel, MODEL_T5L_TA);
}

// The manuals give no times. These are of the order that lets an 800x480 picture appear at once to the eye.
#define COMMAND_TIME MICROSECONDS(50)
enum { PIXEL_TIME = 50, FLASH_READ_TIME = 100, FLASH_WRITE_TIME = 500 }; // nanoseconds a pixel, and a byte

static inline void ta_spend_on(Ta *ta, Rect area)
{
    drawn_spend(&ta->drawn, PIXEL_TIME * pixels_in(rect_intersection(area, ta->drawn.canvas.clip)));
}

extern const Opcode ta_setting_opcodes[], ta_display_opcodes[], ta_text_opcodes[], ta_shape_opcodes[],
    ta_picture_opcodes[], ta_buffer_opcodes[], ta_loop_opcodes[], ta_touch_opcodes[], ta_entry_opcodes[],
    ta_clock_opcodes[], ta_calculation_opcodes[], ta_sound_opcodes[], ta_database_opcodes[], ta_download_opcodes[];

// card.c and check.c
bool ta_load_card(Ta *ta, Error *error);
size_t ta_library_size(const Ta *ta, int library);
void ta_read_library(Ta *ta, int library, size_t offset, uint8_t *bytes, size_t size);
void ta_check(Panel *panel);

// shapes.c
void ta_line(Ta *ta, Point from, Point to, Colour colour);
void ta_fill(Ta *ta, Rect area, Colour colour);

// fonts.c

// The character sizes of 0x98, of which the clock and text entry have the first eight. 0x0 past the last.
Size ta_cell(int size);
enum { SMALL_CELLS = 8 };
// The sizes of library 0 in the order that it holds them, as 0xC108 numbers them. 0x0 past the last.
Size ta_ascii_cell(int size);
Font ta_font(const Ta *ta, int library, Size cell);
// The style of 0x54: GBK of 16x16, and ASCII of 8x16.
TextStyle ta_usual_style(const Ta *ta, Colour colour);
TextStyle ta_mixed_style(const Ta *ta, Encoding encoding, int library, Size cell);

// pictures.c
void ta_show_picture(Ta *ta, int id);
void ta_copy_picture(Ta *ta, int id, Rect part, Point at);
// Puts back what the current picture has there: black, as at power-on, if the panel has none.
void ta_restore(Ta *ta, Rect area);
// The picture is as the glass is scanned.
bool ta_save_picture(Ta *ta, int id, const Surface *picture);

// buffer.c
void ta_spoil_buffer(Ta *ta);

// loops.c
void ta_loop_init(Ta *ta);
// Runs a command that the panel holds in its memory.
void ta_run_stored(Ta *ta, const uint8_t *command, size_t size);

// sound.c
void ta_sound_init(Ta *ta);
void ta_sound_sync(Sound *sound, Archive *archive);

// downloads.c
void ta_download_init(Ta *ta);
void ta_download_reset(Ta *ta);
void ta_download_sync(Ta *ta, Archive *archive);
#define LOADER_CALL "DWIN_M600_BOOT!"
void ta_loader_start(Drawn *drawn);

// controls.c
void ta_describe_controls(Panel *panel, int page, json_t *controls);
bool ta_locate(Panel *panel, DwinemuTarget target, DwinemuSpot *spot, Error *error);
