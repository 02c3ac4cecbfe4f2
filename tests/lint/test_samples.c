// Projects that work on real panels have no errors, and their hosts make none of the mistakes that the lint looks for.
#include "tests/support/bench.h"

static void expect_no_errors(void)
{
    for (size_t i = 0; dwinemu_diagnostic(bench.panel, i); i++)
        if (dwinemu_diagnostic(bench.panel, i)->severity == DWINEMU_ERROR)
            fail_at(HERE, "%s", dwinemu_diagnostic(bench.panel, i)->message);
}

TEST(sound_projects_have_no_warnings)
{
    static const char *const projects[] = {"dgus1-cushion", "dgus1-i3plus", "t5l-knob", "t5l-relays"};
    for (size_t i = 0; i < COUNT_OF(projects); i++) {
        boot_sample(projects[i]);
        dwinemu_check(bench.panel);
        expect_no_warnings();
    }
}

TEST(real_mistakes_are_found)
{
    boot_sample("t5l-gestures");
    expect_diagnostic("slot-overlap", "0_DWIN_ASC.HZK needs slots 0-11");
    boot_sample("t5l-amplifier");
    expect_diagnostic("vp-overlap", "0x7000-0x7001");
    expect_no_errors();
}

TEST(real_hosts_raise_nothing)
{
    static const char *const runs[][2] = {{"t5l-cr6", "dgus2/marlin-cr6.dwin"},
                                          {"t5l-klipper", "dgus2/klipper-dgus.dwin"},
                                          {"t5l-amplifier", "dgus2/ldmos-amplifier.dwin"},
                                          {"t5-lk4pro", "dgus2/marlin-dgus-reloaded.dwin"}};
    static const char *const names[] = {"text-leftover", "roll-text-offset", "attribute-to-vp", "write-overrun",
                                        "type-mismatch", "frame-length",     "crc-mismatch",    "wrong-dialect"};
    for (size_t i = 0; i < COUNT_OF(runs); i++) {
        boot_sample(runs[i][0]);
        play_recording(runs[i][1]);
        for (size_t k = 0; k < COUNT_OF(names); k++)
            assert_int_equal(diagnostic_count(names[k]), 0);
        expect_no_errors();
    }
}
