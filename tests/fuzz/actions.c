// The input as a list of actions, each a byte and its operands. Framing is done here, so that the fuzzer's effort goes
// into what frames hold.
#include <string.h>

#include "tests/fuzz/fuzz.h"
#include "tests/support/bench.h"

typedef enum Action { SEND_FRAME, SEND_RAW, WAIT, PRESS, RELEASE, LOOK, AIM, CHANGE, CHECK_STATE, ACTIONS } Action;

// So that no input can be slow merely by being long.
enum { MOST_ACTIONS = 200, MOST_MILLISECONDS = 3000, MOST_STATE_CHECKS = 1 };

typedef struct Play {
    Dwinemu *panel;
    bool is_dgus;
    Feed feed;
    unsigned milliseconds, state_checks;
} Play;

static bool is_dgus(const char *model)
{
    return !strstr(model, "ta") && strcmp(model, "t5uic1") != 0;
}

static void send_frame(Play *play)
{
    Feed body = feed_part(&play->feed, feed_byte(&play->feed));
    const uint8_t header[] = {0x5A, 0xA5, (uint8_t)body.left};
    dwinemu_feed(play->panel, DWINEMU_MAIN_UART, play->is_dgus ? header : (const uint8_t *)"\xAA",
                 play->is_dgus ? sizeof header : 1);
    dwinemu_feed(play->panel, DWINEMU_MAIN_UART, body.at, body.left);
    dwinemu_feed(play->panel, DWINEMU_MAIN_UART, "\xCC\x33\xC3\x3C", play->is_dgus ? 0 : 4);
}

static void send_raw(Play *play)
{
    int uart = feed_byte(&play->feed) % 8;
    Feed bytes = feed_part(&play->feed, feed_byte(&play->feed));
    dwinemu_feed(play->panel, uart, bytes.at, bytes.left);
}

static void wait(Play *play)
{
    unsigned milliseconds = 4U * feed_byte(&play->feed);
    if ((play->milliseconds += milliseconds) <= MOST_MILLISECONDS)
        dwinemu_advance(play->panel, DWINEMU_MS(milliseconds));
}

static void put_finger_down(Play *play)
{
    int x = feed_byte(&play->feed) % FUZZ_WIDTH;
    dwinemu_press(play->panel, x, feed_byte(&play->feed) % FUZZ_HEIGHT);
}

static void lift_finger(Play *play)
{
    dwinemu_release(play->panel);
}

static void look(Play *play)
{
    dwinemu_screen(play->panel);
    dwinemu_shows_text(play->panel, "1");
    if (!dwinemu_describe(play->panel, "status") || !dwinemu_describe(play->panel, "controls"))
        fail_at(HERE, "the panel cannot describe itself");
}

static void aim(Play *play)
{
    DwinemuTarget target = {(DwinemuTargetKind)(feed_byte(&play->feed) % (DWINEMU_AT_KEY + 1)), 0, 0};
    target.first =
        feed_byte(&play->feed) + (target.kind == DWINEMU_AT_VP || target.kind == DWINEMU_AT_VP_VALUE ? 0x0500 : 0);
    target.second = feed_byte(&play->feed);
    DwinemuSpot spot;
    if (!dwinemu_locate(play->panel, target, &spot) || !dwinemu_press(play->panel, spot.x, spot.y))
        return;
    dwinemu_release(play->panel);
}

static void change(Play *play)
{
    static const char *const settings[][2] = {{"timing", "real"}, {"timing", "ideal"}, {"trace", "on"},
                                              {"audio", "on"},    {"crc", "on"},       {"crc", "off"}};
    size_t choice = feed_byte(&play->feed) % (COUNT_OF(settings) + 3);
    if (choice < COUNT_OF(settings))
        dwinemu_set(play->panel, settings[choice][0], settings[choice][1]);
    else if (choice == COUNT_OF(settings))
        dwinemu_power_cycle(play->panel);
    else if (choice == COUNT_OF(settings) + 1)
        dwinemu_key(play->panel, feed_byte(&play->feed));
    else
        dwinemu_show_page(play->panel, feed_byte(&play->feed));
}

static Buffer copy_of_screen(Dwinemu *panel)
{
    const DwinemuScreen *screen = dwinemu_screen(panel);
    Buffer pixels = {0};
    buffer_append(&pixels, screen->pixels, (size_t)screen->width * (size_t)screen->height * sizeof *screen->pixels);
    return pixels;
}

// Loading makes a DGUS panel draw everything afresh, so this also compares a partial redraw with a full one.
static void check_state(Play *play)
{
    if (play->state_checks++ >= MOST_STATE_CHECKS)
        return;
    Buffer before = copy_of_screen(play->panel);
    Buffer state = {0};
    size_t size;
    const void *saved = dwinemu_save(play->panel, &size);
    buffer_append(&state, saved, size);
    if (!dwinemu_load(play->panel, state.data, state.size))
        fail_at(HERE, "a state that was just saved does not load: %s", dwinemu_error(play->panel));
    Buffer after = copy_of_screen(play->panel);
    if (before.size != after.size || memcmp(before.data, after.data, before.size) != 0)
        fail_at(HERE, "saving and loading changed the screen");
    buffer_free(&state);
    buffer_free(&before);
    buffer_free(&after);
}

void fuzz_play(Dwinemu *panel, const char *model, Feed feed)
{
    static void (*const actions[ACTIONS])(Play *) = {send_frame, send_raw, wait,   put_finger_down, lift_finger,
                                                     look,       aim,      change, check_state};
    Play play = {.panel = panel, .is_dgus = is_dgus(model), .feed = feed};
    for (int count = 0; play.feed.left > 0 && count < MOST_ACTIONS; count++)
        actions[feed_byte(&play.feed) % ACTIONS](&play);
    dwinemu_advance(panel, DWINEMU_MS(200));
    dwinemu_screen(panel);
}

void seed_frame(Buffer *seed, const char *hex)
{
    buffer_append(seed, (const uint8_t[]){SEND_FRAME, 0}, 2);
    size_t start = seed->size;
    append_hex(seed, hex);
    seed->data[start - 1] = (uint8_t)(seed->size - start);
}

void seed_looking(Buffer *seed)
{
    static const uint8_t actions[] = {WAIT,  50, LOOK, PRESS, 4,       4,    WAIT, 50,
                                      PRESS, 6,  5,    LOOK,  RELEASE, WAIT, 50,   LOOK};
    buffer_append(seed, actions, sizeof actions);
}

void seed_tour(Buffer *seed, const char *model)
{
    static const char *const dgus2[] = {"82 0500 0001 0002 4142 B0A1 4344", "82 00A0 0001 4000",
                                        "82 0008 5A00 0000 0600 0002", "82 0084 5A01 0001", NULL};
    static const char *const dgus1[] = {"82 0500 0001 0002 4142 B0A1 4344", "80 50 5A 00 01", "84 01 0010 0020",
                                        "80 03 0001", NULL};
    static const char *const ta[] = {"70 01",
                                     "54 0000 0000 41 B0A1",
                                     "97 0000 0000 18 00 0000 0001",
                                     "99 0000 0000 0000",
                                     "9A 00",
                                     "30 00 01 01",
                                     "B0 01 41",
                                     NULL};
    static const char *const t5uic1[] = {"22 00 00",
                                         "25 01 00",
                                         "23 0000 0000 89 00 01",
                                         "11 41 FFFF 0000 0000 0000 41 B0A1",
                                         "27 00 0000 0000 0010 0010 0008 0008",
                                         NULL};
    const char *const *frames = is_dgus(model) ? model[0] == 't' ? dgus2 : dgus1 : strstr(model, "ta") ? ta : t5uic1;
    buffer_append(seed, (const uint8_t[]){CHANGE, 3}, 2);
    for (; *frames; frames++) {
        seed_frame(seed, *frames);
        buffer_append(seed, (const uint8_t[]){WAIT, 50, LOOK}, 3);
    }
    seed_looking(seed);
}
