// What real hosts sent to real cards.
#include <stdio.h>
#include <stdlib.h>

#include "assets/pictures/png.h"
#include "tests/drawn/host.h"

// Two steps of five-bit colour, for the rounding of JPEG decoders.
enum { CLOSE = 17 };

static const char *recording_path(const char *name, const char *extension)
{
    char relative[128];
    snprintf(relative, sizeof relative, "traffic/t5uic1/%s.%s", name, extension);
    return sample_path(relative);
}

static bool is_close(Colour a, Colour b)
{
    for (int shift = 0; shift < 24; shift += 8)
        if (abs((int)(a >> shift & 0xFF) - (int)(b >> shift & 0xFF)) > CLOSE)
            return false;
    return true;
}

static void play(const char *project, const char *name)
{
    boot_sample(project);
    Buffer bytes = load_file(recording_path(name, "bin"));
    dwinemu_feed(bench.panel, DWINEMU_MAIN_UART, bytes.data, bytes.size);
    buffer_free(&bytes);
    expect_no_warnings();
}

static void expect_like_png(const char *name)
{
    Buffer file = load_file(recording_path(name, "png"));
    Surface expected;
    assert_true(png_decode(file.data, file.size, &expected, NULL));
    Surface screen = screen_surface();
    assert_int_equal(screen.width, expected.width);
    assert_int_equal(screen.height, expected.height);
    int count = screen.width * screen.height;
    int close = 0;
    for (int i = 0; i < count; i++)
        close += is_close(screen.pixels[i], expected.pixels[i]);
    surface_destroy(&expected);
    buffer_free(&file);
    print_message("%s: %.3f%% of pixels are close\n", name, 100.0 * close / count);
    assert_true(1000 * close >= 995 * count);
}

TEST(printer_firmware_ends_on_the_right_screen)
{
    static const struct {
        const char *project, *name, *text;
    } recordings[] = {
        {"t5uic1-stock", "proui22_boot", "Professional Firmware"},
        {"t5uic1-stock", "proui22_main", "Print"},
        {"t5uic1-stock", "proui22_control", "Back"},
        {"t5uic1-stock", "proui22_printing", "test.gcode"},
        {"t5uic1-stock", "proui22_mesh", "Mesh Viewer"},
        {"t5uic1-marlin", "proui24_thumbnail", "Estimated"},
        {"t5uic1-stock", "jyers_main", "Main Menu"},
        {"t5uic1-stock", "jyers_mesh", "Mesh Viewer"},
        {"t5uic1-marlin", "creality_main", "100"},
        {"t5uic1-marlin", "creality_prepare_scrolled", "100"},
        {"t5uic1-marlin", "marlinui_landscape_boot", "bugfix-2.1.x"},
        {"t5uic1-marlin", "marlinui_landscape_status", "Ender-3 V2 Ready."},
        {"t5uic1-stock", "klipper_prepare", "100"},
    };
    for (size_t i = 0; i < COUNT_OF(recordings); i++) {
        play(recordings[i].project, recordings[i].name);
        expect_like_png(recordings[i].name);
        expect_text(recordings[i].text);
    }
}

TEST(a_card_with_no_font_gets_the_stand_in)
{
    play("t5uic1-jyers", "jyers_main");
    expect_text("Main Menu");
}

TEST(a_tour_of_screens_raises_no_warning)
{
    play("t5uic1-stock", "klipper_tour");
}

TEST(the_printers_cards_have_no_errors)
{
    static const char *const projects[] = {"t5uic1-stock", "t5uic1-jyers", "t5uic1-marlin"};
    for (size_t i = 0; i < COUNT_OF(projects); i++) {
        boot_sample(projects[i]);
        dwinemu_check(bench.panel);
        if (i < 2)
            expect_no_warnings();
    }
    expect_diagnostic("slot-overlap", "3.ICO and 3_bg.jpg");
    assert_int_equal(diagnostic_count("picture-unfit") + diagnostic_count("file-damaged"), 0);
}

static void play_ta(const char *project, const char *recording)
{
    bench.options = (DwinemuOptions){.width = 480, .height = 272};
    if (project)
        boot_sample(project);
    else
        boot("ta");
    play_recording(recording);
    dwinemu_check(bench.panel);
    expect_no_warnings();
}

TEST(the_kitchen_clock_shows_its_screens)
{
    play_ta("ta-kitchen-clock", "ta/kitchen-clock-boot-main.dwin");
    expect_text("Feels like       t*C +21.0");
    expect_no_text("WAIT");
    play_ta("ta-kitchen-clock", "ta/kitchen-clock-set-time.dwin");
    expect_text("sec 46");
    expect_no_text("sec 40");
    play_ta("ta-kitchen-clock", "ta/kitchen-clock-timer.dwin");
    expect_texts("96 66 00|192 66 10|288 66 00|200 10 18:03:26");
}

TEST(the_kitchen_clock_has_its_buttons)
{
    boot_sample("ta-kitchen-clock");
    tap(100, 100);
    expect_frame("78 8F00");
}

TEST(a_library_for_a_compatible_panel_draws_and_moves)
{
    play_ta(NULL, "ta/stixxxwt-text.dwin");
    expect_text("0123456789ABCDEFGHIJKLMNO");
    play_ta(NULL, "ta/stixxxwt-shapes.dwin");
    expect_pixel(250, 150, YELLOW);
    expect_pixel(350, 220, GREEN);
    play_ta(NULL, "ta/stixxxwt-moves.dwin");
    expect_pixel(189, 70, RED);
    expect_pixel(190, 70, GREEN);
    expect_pixel(370, 70, RED);
    expect_pixel(189, 120, YELLOW);
    expect_pixel(189, 220, colour_from_565(0x4208));
}
