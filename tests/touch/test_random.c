// Random records under a random finger neither crash nor hang, and a saved state goes on exactly as the run would have.
#include <string.h>
#include <zlib.h>

#include "tests/dgus1/panel.h"
#include "tests/touch/fingers.h"

enum { CARDS = 18, CONTROLS = 40, STEPS = 250 };

static unsigned below(uint32_t *seed, unsigned limit)
{
    return (next_random(seed) >> 8) % limit;
}

// Mostly small, so that pages exist and places are on the screen.
static uint8_t random_byte(uint32_t *seed)
{
    static const unsigned limits[] = {1, 1, 1, 3, BENCH_PAGES, 32, 256, 256};
    return (uint8_t)below(seed, limits[below(seed, COUNT_OF(limits))]);
}

static void add_random_control(uint32_t *seed)
{
    unsigned x = below(seed, BENCH_WIDTH), y = below(seed, KEYS_TOP), code = below(seed, 15);
    Buffer body = {0}, hex = {0};
    for (size_t at = 0x10; at < 0x40; at++)
        buffer_append_byte(&body, at % 16 == 0 ? 0xFE : random_byte(seed));
    // Half of the keyboards are the page's own, so that they are sure to have keys.
    if (below(seed, 2))
        body.data[0x0D] = body.data[0x11] = body.data[0x15] = body.data[0x1F] = 0;
    buffer_append_hex(&hex, body.data, body.size);
    add_touch(&bench.controls, "%04X %04X %04X %04X %04X %04X %04X FE%02X %s", below(seed, 2), x, y,
              x + below(seed, 150), y + below(seed, 100), below(seed, 4) ? 0xFF00 : below(seed, 2),
              below(seed, BENCH_PAGES + 1), code, buffer_text(&hex));
    buffer_free(&body);
    buffer_free(&hex);
}

static void take_random_step(uint32_t *seed)
{
    static const char characters[] = "ade1.-\b\r\n\x1B";
    int x = (int)below(seed, BENCH_WIDTH), y = (int)below(seed, BENCH_HEIGHT);
    unsigned choice = below(seed, 16);
    if (choice < 6)
        dwinemu_press(bench.panel, x, y);
    else if (choice < 11)
        dwinemu_release(bench.panel);
    else if (choice < 13)
        dwinemu_tap(bench.panel, (DwinemuTarget){DWINEMU_AT_KEY, .first = characters[(size_t)x % strlen(characters)]});
    else if (choice < 15)
        dwinemu_tap(bench.panel, (DwinemuTarget){(DwinemuTargetKind)below(seed, 4), x % 4, y % 4});
    else
        dwinemu_show_page(bench.panel, x % 2);
    wait_ms(below(seed, 4) * below(seed, 200));
}

// Returns a checksum of all that the panel sent and showed.
static uLong run_card(uint32_t card, bool reloads)
{
    uint32_t seed = card + 1;
    bench_clear(NULL);
    for (int page = 0; page < 2; page++)
        add_keyboard(page);
    for (int i = 0; i < CONTROLS; i++)
        add_random_control(&seed);
    if (card % 3 == 0)
        boot_dgus1("dgus1", "R2=0B\n");
    else
        boot_t5l();
    uLong sum = 0;
    uint8_t sent[4096];
    for (int step = 1; step <= STEPS; step++) {
        take_random_step(&seed);
        for (size_t size; (size = dwinemu_take(bench.panel, DWINEMU_MAIN_UART, sent, sizeof sent)) > 0;)
            sum = crc32_z(sum, sent, size);
        if (reloads && step % 50 == 0)
            save_and_reload();
        const DwinemuScreen *screen = step % 10 == 0 ? dwinemu_screen(bench.panel) : NULL;
        if (screen)
            sum = crc32_z(sum, (const uint8_t *)screen->pixels, 4 * (size_t)(screen->width * screen->height));
    }
    return sum;
}

TEST(a_run_is_the_same_with_and_without_reloading)
{
    for (uint32_t card = 0; card < CARDS; card++)
        if (run_card(card, false) != run_card(card, true))
            fail_at(HERE, "card %u runs differently after a reload", (unsigned)card);
}
