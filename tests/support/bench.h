// A panel on the test bench. A test builds a card, boots it, plays the host and the finger, and says what it expects.
//
//     TEST(shows_a_number)
//     {
//         add_display(&bench.controls, 0, "5A10 FFFF 000D 1000 0010 0020 FFFF 0008 0003");
//         boot_t5l();
//         host_sends("5A A5 05 82 1000 007B");
//         expect_reply("5A A5 03 82 4F 4B");
//         expect_texts("16 32 123");
//     }
#pragma once

#include "core/dwinemu.h"
#include "tests/support/unit.h"
#include "tools/cards/card_builder.h"
#include "tools/cards/image_writers.h"

enum { BENCH_WIDTH = 320, BENCH_HEIGHT = 240, BENCH_PAGES = 6, BENCH_MAX_SOUNDS = 64, BENCH_MAX_SETTINGS = 8 };

typedef struct Bench {
    CardBuilder card;
    ControlFiles controls;
    DwinemuOptions options; // the bench fills in the files, the settings and the listener
    const char *settings[BENCH_MAX_SETTINGS + 1];
    Dwinemu *panel;
    Buffer trace;                          // under trace=on: "> meaning" and "< meaning", a line each
    DwinemuSound sounds[BENCH_MAX_SOUNDS]; // without their samples
    size_t sound_count;
    Buffer samples; // of all sounds, end to end, under audio=on
} Bench;

extern Bench bench;

// Runs after each test.
int bench_clear(void **state);

// --- Building the card. Greys pass through JPEG unchanged, so the standard pictures are grey.

static inline Colour grey(unsigned level)
{
    return colour_rgb(level, level, level);
}

// The colour of a standard page. RGB565 holds it only roughly.
static inline Colour page_colour(int page)
{
    return grey(16 * (unsigned)page);
}

// Surfaces that the bench frees.
Surface flat_image(int width, int height, Colour colour);

// An ICL or an ICO, by the name's extension.
void add_images(const char *name, const NumberedImage *images, size_t count);

// Icons 0 to 15 of 8x8, each flat in its icon_colour.
void add_standard_icons(const char *name);
static inline Colour icon_colour(int icon)
{
    return grey(128 + 8 * (unsigned)icon);
}

void add_bmp(const char *name, Surface picture);
void add_standard_bmp_pages(void); // unless the card has a picture 0
void add_file(const char *name, const char *hex);
void add_setting(const char *assignment);

// --- Booting. Booting again replaces the panel, as a new run would.

// With the card as it stands; NULL infers the panel.
void boot(const char *panel);

// These first add the control files, and standard pages unless the card has its own.
void boot_t5l(void);
void boot_t5(void);

// A project of the samples, such as "t5l-cr6". Skips the test without it.
void boot_sample(const char *project);

// --- Acting. The hex is a printf format.

void host_sends(const char *hex, ...) PRINTF_LIKE(1, 2);

// A DGUS frame with this command and data: the header and the length are added, and no CRC.
void host_sends_frame(const char *hex, ...) PRINTF_LIKE(1, 2);

// Bytes straight into variable RAM; their number must be even.
void set_vp(uint32_t vp, const char *hex, ...) PRINTF_LIKE(2, 3);

// Plays the `send` and `wait` lines of a recording of the samples, such as "dgus2/marlin-cr6.dwin".
void play_recording(const char *recording);

void wait_ms(unsigned milliseconds);
void discard_replies(void);

// These let the panel react.
void show_page(int page);
void press(int x, int y);
void release(void);
void tap(int x, int y);

// Saves the state, boots a new panel and loads the state into it.
void save_and_reload(void);

// --- Looking. Whatever looks at the screen first lets the panel settle.

Colour pixel(int x, int y);
Surface screen_surface(void);

// The bounds of the pixels of one colour, and their number.
Rect bounds_of(Colour colour);
int count_of(Colour colour);

// How often a diagnostic has been raised.
uint64_t diagnostic_count(const char *name);

void save_screenshot(const char *path);

// All that the panel has sent since the last look; "" for nothing.
#define expect_reply(hex) expect_reply_at(HERE, DWINEMU_MAIN_UART, hex)
#define expect_uart_reply(uart, hex) expect_reply_at(HERE, uart, hex)
#define expect_vp(vp, hex) expect_vp_at(HERE, vp, hex)
#define expect_pixel(x, y, colour) expect_pixel_at(HERE, x, y, colour, 0)
#define expect_pixel_near(x, y, colour, tolerance) expect_pixel_at(HERE, x, y, colour, tolerance)

// The pixels of that colour reach exactly from x0,y0 to x1,y1.
#define expect_bounds(colour, x0, y0, x1, y1) expect_bounds_at(HERE, colour, rect_inclusive(x0, y0, x1, y1))

// Every string on the screen, as "X Y text" with "|" between them.
#define expect_texts(expected) expect_texts_at(HERE, expected)
#define expect_text(part) expect_text_at(HERE, part, true)
#define expect_no_text(part) expect_text_at(HERE, part, false)

// It has been raised with a message that contains `part`.
#define expect_diagnostic(name, part) expect_diagnostic_at(HERE, name, part)
#define expect_no_warnings() expect_no_warnings_at(HERE)

void expect_reply_at(Where where, int uart, const char *hex);
void expect_vp_at(Where where, uint32_t vp, const char *hex);
void expect_pixel_at(Where where, int x, int y, Colour colour, int tolerance);
void expect_bounds_at(Where where, Colour colour, Rect expected);
void expect_texts_at(Where where, const char *expected);
void expect_text_at(Where where, const char *part, bool shown);
void expect_diagnostic_at(Where where, const char *name, const char *part);
void expect_no_warnings_at(Where where);
