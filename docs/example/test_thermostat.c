// The firmware and the panel in one process, under virtual time. The argument is the project.
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include <cmocka.h>
#include <dwinemu.h>

#include "thermostat.h"

enum { TICK_MS = 10, MINUTE_MS = 60000, FRAMES_KEPT = 3 };

static const char *project;
static Dwinemu *panel;
static Thermostat thermostat;
static int16_t room;
static char last_frames[FRAMES_KEPT][200];
static size_t frame_count;

void board_send(const uint8_t *bytes, size_t size)
{
    dwinemu_feed(panel, DWINEMU_MAIN_UART, bytes, size);
}

static void run_for(uint32_t milliseconds)
{
    for (uint32_t passed = 0; passed < milliseconds; passed += TICK_MS) {
        for (uint8_t byte; dwinemu_take(panel, DWINEMU_MAIN_UART, &byte, 1) == 1;)
            thermostat_receive(&thermostat, byte);
        thermostat_tick(&thermostat, (uint32_t)(dwinemu_now(panel) / DWINEMU_MS(1)), room);
        dwinemu_advance(panel, DWINEMU_MS(TICK_MS));
    }
}

static void keep_frame(void *user, const DwinemuEvent *event)
{
    (void)user;
    if (event->kind == DWINEMU_EVENT_RECEIVED)
        snprintf(last_frames[frame_count++ % FRAMES_KEPT], sizeof last_frames[0], "%s", event->text);
}

static bool shows_exactly(const char *text)
{
    size_t count;
    const DwinemuText *texts = dwinemu_texts(panel, &count);
    for (size_t i = 0; i < count; i++)
        if (strcmp(texts[i].text, text) == 0)
            return true;
    for (size_t i = 0; i < count; i++)
        print_error("the screen shows \"%s\"\n", texts[i].text);
    for (size_t i = 0; i < FRAMES_KEPT; i++)
        print_error("the firmware sent %s\n", last_frames[(frame_count + i) % FRAMES_KEPT]);
    return false;
}

static int power_on(void **state)
{
    (void)state;
    char why[256];
    const char *const settings[] = {"timing=real", "trace=on", NULL};
    DwinemuOptions options = {.project = project, .settings = settings, .listener = keep_frame};
    panel = dwinemu_create(&options, why, sizeof why);
    if (!panel)
        fail_msg("%s", why);
    thermostat = (Thermostat){0};
    room = 195;
    run_for(1000);
    return 0;
}

// Any warning fails the test, as under --strict.
static int power_off(void **state)
{
    (void)state;
    int warnings = 0;
    const DwinemuDiagnostic *each;
    for (size_t i = 0; (each = dwinemu_diagnostic(panel, i)); i++)
        if (each->severity >= DWINEMU_WARNING && ++warnings)
            print_error("[%s] %s\n", each->name, each->message);
    dwinemu_destroy(panel);
    return -warnings;
}

static void heats_until_the_room_is_warm(void **state)
{
    (void)state;
    assert_true(shows_exactly("19.5"));
    assert_true(shows_exactly("Heating to 22.0"));
    room = 220;
    run_for(100);
    assert_true(shows_exactly("Idle"));
}

static void follows_the_plus_button(void **state)
{
    (void)state;
    assert_true(dwinemu_tap(panel, (DwinemuTarget){DWINEMU_AT_VP_VALUE, 0x5001, 225}));
    run_for(100);
    assert_true(shows_exactly("Heating to 22.5"));
}

static void gives_up_on_a_cold_boiler_after_ten_minutes(void **state)
{
    (void)state;
    run_for(10 * MINUTE_MS - 1000);
    assert_true(shows_exactly("Heating to 22.0"));
    run_for(1000);
    assert_true(shows_exactly("Check the boiler"));
}

int main(int argc, char **argv)
{
    project = argc > 1 ? argv[1] : "DWIN_SET";
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(heats_until_the_room_is_warm, power_on, power_off),
        cmocka_unit_test_setup_teardown(follows_the_plus_button, power_on, power_off),
        cmocka_unit_test_setup_teardown(gives_up_on_a_cold_boiler_after_ten_minutes, power_on, power_off),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
