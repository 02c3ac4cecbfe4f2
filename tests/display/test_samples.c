// Real projects, filled in by what their real hosts sent.
#include "tests/display/fixture.h"

TEST(the_cr6_home_page_has_the_fixed_pitch_of_its_photograph)
{
    boot_sample("t5l-cr6");
    play_recording("dgus2/marlin-cr6.dwin");
    show_page(28);
    expect_texts("50 450 100%|174 450 0.20mm|53 400 55/|183 400 36/|10 361 Hello from Marlin       |85 400 200C|"
                 "215 400 60C");
}

TEST(klippers_times_fit_their_boxes)
{
    boot_sample("t5l-klipper");
    play_recording("dgus2/klipper-dgus.dwin");
    show_page(0);
    expect_text("1:00:42");
    expect_text("204.6");
}

TEST(the_amplifier_shows_its_floats_and_its_banner)
{
    boot_sample("t5l-amplifier");
    play_recording("dgus2/ldmos-amplifier.dwin");
    expect_text("46.83");
    show_page(0);
    expect_text("-- LDMOS Amp v1.42 --");
}
