// dwinemu: a DWIN serial panel in software.
//
// Bytes, touches and time go in; bytes, pixels and events come out. The library never reads a clock, sleeps or prints.
// Time moves only when you advance it, so the same calls give the same results on every run, and an idle hour costs
// nothing.
//
//     char why[256];
//     Dwinemu *panel = dwinemu_create(&(DwinemuOptions){.project = "DWIN_SET"}, why, sizeof why);
//     dwinemu_feed(panel, DWINEMU_MAIN_UART, "\x5A\xA5\x05\x82\x10\x00\x00\xD7", 8);
//     dwinemu_settle(panel);
//     assert(dwinemu_shows_text(panel, "21.5"));
//     dwinemu_destroy(panel);
//
// Panels share nothing: use as many as you like, each from one thread at a time. A pointer that a function returns
// belongs to the panel, and is valid until your next call on that panel. Events, diagnostics, sounds and screens may
// gain fields at their end, and enumerations may gain values. Coordinates are upright, as the device's user sees them.
#ifndef DWINEMU_H
#define DWINEMU_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct Dwinemu Dwinemu;

// Nanoseconds: a duration, or an instant counted from the panel's creation.
typedef uint64_t DwinemuTime;
#define DWINEMU_US(n) ((DwinemuTime)(n)*1000U)
#define DWINEMU_MS(n) (DWINEMU_US(n) * 1000U)
#define DWINEMU_SECONDS(n) (DWINEMU_MS(n) * 1000U)
#define DWINEMU_NEVER UINT64_MAX

// The library's version, such as "0.1.0".
const char *dwinemu_version(void);

// --- Events and diagnostics ------------------------------------------------------------------------------------------

typedef enum DwinemuSeverity {
    DWINEMU_NOTE,        // worth knowing; nothing is wrong
    DWINEMU_UNSUPPORTED, // a real panel does this, and the emulator does not
    DWINEMU_WARNING,     // probably a mistake in the host or the project
    DWINEMU_ERROR,       // this will not work on a real panel
} DwinemuSeverity;

typedef struct DwinemuDiagnostic {
    const char *name; // stable, such as "slot-overlap"
    DwinemuSeverity severity;
    const char *message; // one line of UTF-8, safe to print
    uint64_t count;      // how often it has been raised
} DwinemuDiagnostic;

typedef enum DwinemuSoundAction {
    DWINEMU_SOUND_BEEP,  // the buzzer, for `duration`
    DWINEMU_SOUND_PLAY,  // a clip, in place of whatever is playing
    DWINEMU_SOUND_QUEUE, // samples to follow those that are playing
    DWINEMU_SOUND_PAUSE,
    DWINEMU_SOUND_RESUME,
    DWINEMU_SOUND_STOP,
} DwinemuSoundAction;

enum { DWINEMU_SAMPLE_RATE = 32000 };

typedef struct DwinemuSound {
    DwinemuSoundAction action;
    int id; // of a clip; otherwise -1
    DwinemuTime duration;
    int pitch;              // of a beep, in hertz
    int volume;             // percent
    const int16_t *samples; // mono; given only under the setting audio=on
    size_t sample_count;
} DwinemuSound;

typedef enum DwinemuEventKind {
    DWINEMU_EVENT_DIAGNOSTIC, // `diagnostic` was raised; its count tells a repeat
    DWINEMU_EVENT_RECEIVED,   // under trace=on: `bytes` came in on `uart`, and `text` says what they meant
    DWINEMU_EVENT_SENT,       // the same for bytes going out
    DWINEMU_EVENT_PAGE,       // page `number` is now current
    DWINEMU_EVENT_SOUND,      // see `sound`
    DWINEMU_EVENT_RESET,      // the panel started again
    DWINEMU_EVENT_FLASH,      // `size` bytes were written to the part of flash that `text` names
} DwinemuEventKind;

typedef struct DwinemuEvent {
    DwinemuEventKind kind;
    DwinemuTime time;
    const char *text;
    int number;
    int uart;
    const uint8_t *bytes;
    size_t size;
    const DwinemuDiagnostic *diagnostic;
    const DwinemuSound *sound;
} DwinemuEvent;

// Called from inside the function that causes the event, dwinemu_create included. It must not call the library.
typedef void DwinemuListener(void *user, const DwinemuEvent *event);

// The distinct diagnostics so far, oldest first; NULL past the last.
const DwinemuDiagnostic *dwinemu_diagnostic(Dwinemu *panel, size_t index);

// Examines the whole project, and raises a diagnostic for each mistake that can be seen without running it.
void dwinemu_check(Dwinemu *panel);

// --- Life ------------------------------------------------------------------------------------------------------------

typedef struct DwinemuFile {
    const char *name; // as on the card, such as "13TouchFile.bin"
    const void *data; // must outlive the panel
    size_t size;
} DwinemuFile;

// Zero means the default in every field. This structure will not change: new options arrive as settings.
typedef struct DwinemuOptions {
    const char *project;      // a DWIN_SET folder, a folder that holds one, or a zip of either
    const DwinemuFile *files; // or a card in memory; with neither, the panel is blank
    size_t file_count;
    const char *panel; // "t5l", "t5", "dgus1", "mini", "ta", "t5l-ta", "t5uic1" or a part number; else inferred
    int width, height; // else inferred
    const char *state; // a folder that keeps the flash between runs
    const char *const *settings; // "key=value" strings, ended by NULL
    DwinemuListener *listener;
    void *user;
} DwinemuOptions;

// Copies the card to the flash and powers the panel on. On failure it returns NULL and puts the cause in `why`.
Dwinemu *dwinemu_create(const DwinemuOptions *options, char *why, size_t why_size);
void dwinemu_destroy(Dwinemu *panel);

// Why the last function that returned failure did so.
const char *dwinemu_error(const Dwinemu *panel);

// Changes a setting, such as "crc" to "on".
bool dwinemu_set(Dwinemu *panel, const char *key, const char *value);

// RAM is lost; the flash stays.
void dwinemu_power_cycle(Dwinemu *panel);

// The whole machine as bytes, or NULL. Loading refuses a damaged state, or that of another project, and changes
// nothing.
const void *dwinemu_save(Dwinemu *panel, size_t *size);
bool dwinemu_load(Dwinemu *panel, const void *state, size_t size);

// For reloading a project that was edited: a new panel takes over the time, page and changed variables of an old one.
// It takes over the state folder too, so create it without one.
void dwinemu_inherit(Dwinemu *panel, Dwinemu *old);

// A JSON document, or NULL. The topics are "status", "project", "pages", "controls" (of this page) and "settings".
const char *dwinemu_describe(Dwinemu *panel, const char *topic);

// --- Time ------------------------------------------------------------------------------------------------------------

DwinemuTime dwinemu_now(const Dwinemu *panel);
void dwinemu_advance(Dwinemu *panel, DwinemuTime duration);

// When the panel will next do something by itself; DWINEMU_NEVER if it is idle.
DwinemuTime dwinemu_next_event(const Dwinemu *panel);

// When the screen will show what the panel has been given so far; the present time if it already does.
DwinemuTime dwinemu_settled_at(const Dwinemu *panel);

// Under timing=real, true while bytes are on the wire or commands are queued. That time then moves on as it is reached.
bool dwinemu_is_busy(const Dwinemu *panel);

// Advances until the screen shows it all.
void dwinemu_settle(Dwinemu *panel);

// --- Serial ports ----------------------------------------------------------------------------------------------------

// UARTs go by the numbers in the panel's manual. This stands for the one that the host uses.
enum { DWINEMU_MAIN_UART = 0 };

// The UART's own number, which is never DWINEMU_MAIN_UART; -1 if the panel has no such UART.
int dwinemu_uart(const Dwinemu *panel, int uart);

// Bytes arrive from the host, in pieces of any size.
void dwinemu_feed(Dwinemu *panel, int uart, const void *bytes, size_t size);

// Takes up to `capacity` of the bytes that the panel has sent, and returns their number.
size_t dwinemu_take(Dwinemu *panel, int uart, void *bytes, size_t capacity);

// The rate that the panel's UART runs at; 0 if it is switched off.
uint32_t dwinemu_baud(const Dwinemu *panel, int uart);

// Tells the panel the rate of the other end, so that it can notice a mismatch. 0, as at first, is unknown.
void dwinemu_set_host_baud(Dwinemu *panel, int uart, uint32_t baud);

// --- The screen ------------------------------------------------------------------------------------------------------

typedef struct DwinemuScreen {
    const uint32_t *pixels; // 0xRRGGBB, row by row, not dimmed by the backlight
    int width, height;
    uint64_t revision; // differs whenever the pixels may
} DwinemuScreen;

typedef struct DwinemuText {
    const char *text; // UTF-8
    int x, y, width, height;
} DwinemuText;

// The screen as of the panel's last refresh. Pixels are composed here, and only those that changed.
const DwinemuScreen *dwinemu_screen(Dwinemu *panel);

// How a page would look now, without going there; NULL if it has no picture.
const DwinemuScreen *dwinemu_preview(Dwinemu *panel, int page);

// The strings on the screen, in the order that they were drawn.
const DwinemuText *dwinemu_texts(Dwinemu *panel, size_t *count);

// True if a string on the screen contains this UTF-8.
bool dwinemu_shows_text(Dwinemu *panel, const char *text);

// Percent of the panel's full level, rounded.
int dwinemu_backlight(const Dwinemu *panel);

// On a panel that the host draws on, the page is the picture shown last.
int dwinemu_page(const Dwinemu *panel);

// Goes to a page at the next refresh. Fails if it has no picture.
bool dwinemu_show_page(Dwinemu *panel, int page);

// --- Variables -------------------------------------------------------------------------------------------------------
// These act as the host's commands would, but with no reply. They fail on a panel that has no variable RAM.

bool dwinemu_read(Dwinemu *panel, uint32_t vp, uint16_t *words, size_t count);
bool dwinemu_write(Dwinemu *panel, uint32_t vp, const uint16_t *words, size_t count);

// Stores UTF-8 in the encoding of the control that shows it, and ends it with FF FF.
// The private characters from DWINEMU_RAW_BYTE on stand for the bytes 00 to FF themselves.
bool dwinemu_write_text(Dwinemu *panel, uint32_t vp, const char *text);
enum { DWINEMU_RAW_BYTE = 0xF700 };

// --- Touch and keys --------------------------------------------------------------------------------------------------

// Puts the finger down, or moves it if it is down. Fails off the screen, and on a panel without touch.
bool dwinemu_press(Dwinemu *panel, int x, int y);
void dwinemu_release(Dwinemu *panel);

// A key of the keypad, on panels that have one.
bool dwinemu_key(Dwinemu *panel, int code);

typedef enum DwinemuTargetKind {
    DWINEMU_AT_POINT,    // whatever is at x = `first`, y = `second`
    DWINEMU_AT_VP,       // the control that changes the variable `first`
    DWINEMU_AT_VP_VALUE, // the control, or the place on it, that sets the variable `first` to `second`
    DWINEMU_AT_GOTO,     // the control that leads to page `first`
    DWINEMU_AT_KEY,      // the key of the open keyboard that types the character `first`; '\n' confirms
} DwinemuTargetKind;

typedef struct DwinemuTarget {
    DwinemuTargetKind kind;
    int32_t first, second;
} DwinemuTarget;

typedef struct DwinemuSpot {
    int x, y;
    DwinemuTime hold; // how long a tap there should last
    bool again;       // this key only changes the keyboard: tap it, then locate the same target again
} DwinemuSpot;

// Finds where to touch the present screen.
bool dwinemu_locate(Dwinemu *panel, DwinemuTarget target, DwinemuSpot *spot);

// Locates, presses, holds, releases and settles.
bool dwinemu_tap(Dwinemu *panel, DwinemuTarget target);

// --- Pins and CAN ----------------------------------------------------------------------------------------------------
// These belong to the second CPU of T5L and T5 panels, and fail on others.

// Drives pin P`port`.`bit` from outside to 0 or 1; -1 lets it go.
bool dwinemu_set_pin(Dwinemu *panel, int port, int bit, int level);

// The level on the pin, or -1.
int dwinemu_pin(Dwinemu *panel, int port, int bit);

typedef struct DwinemuCanFrame {
    uint32_t id;
    bool extended, remote;
    uint8_t length;
    uint8_t data[8];
} DwinemuCanFrame;

// A frame arrives from the bus.
bool dwinemu_feed_can(Dwinemu *panel, const DwinemuCanFrame *frame);

// Takes the oldest frame that the panel has sent; false if there is none.
bool dwinemu_take_can(Dwinemu *panel, DwinemuCanFrame *frame);

#ifdef __cplusplus
}
#endif

#endif
