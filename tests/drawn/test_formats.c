// What earlier releases stored must go on loading. Each saved state here was made by the script of the same name.
#include "core/panel.h"
#include "tests/drawn/host.h"

static void load_sample_state(const char *panel, const char *path)
{
    bench.options = (DwinemuOptions){.width = 96, .height = 32};
    boot(panel);
    Buffer state = load_file(source_path(path));
    assert_true(dwinemu_load(bench.panel, state.data, state.size));
    buffer_free(&state);
}

TEST(a_saved_t5uic1_loads)
{
    load_sample_state("t5uic1", "tests/drawn/states/t5uic1.state");
    expect_texts("0 80 Hi");
    host_sends("02" END);
    expect_frame("32 5A 0010 02 1234");
}

TEST(a_saved_ta_panel_loads)
{
    load_sample_state("ta", "tests/drawn/states/ta.state");
    expect_texts("8 0 Hi|0 16 00:00:00");
    command("52");
    expect_pixel(95, 0, GREEN);
    command("91 01DE0000 0001");
    expect_frame("91 01DE0000 0001 42");
}

TEST(saved_ta_settings_load)
{
    boot("ta");
    assert_true(storage_write(bench.panel, REGION_SETTINGS, 0x00, (const uint8_t[]){1, 7, 0, 0xFF, 3, 0x10, 0xFF}, 7));
    assert_true(storage_write(bench.panel, REGION_SETTINGS, 0x10, (const uint8_t[]){1, 0x3F, 0, 20, 0x15, 0, 9}, 7));
    dwinemu_power_cycle(bench.panel);
    assert_int_equal(dwinemu_baud(bench.panel, DWINEMU_MAIN_UART), 9600);
    assert_int_equal(dwinemu_backlight(bench.panel), 33);
}
