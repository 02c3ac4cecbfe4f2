// The promises of the public header.
#include <pthread.h>

#include "tests/support/bench.h"

#define NUMBER "5A10 FFFF 000D 1000 0010 0020 FFFF 0008 0005"
#define TEXT_IN(encoding) "5A11 FFFF 000D 2000 0000 0000 FFFF 0000 0000 013F 0020 0010 0017 1010 " encoding

static DwinemuScreen screen(void)
{
    return *dwinemu_screen(bench.panel);
}

TEST(a_write_shows_at_the_next_cycle_and_no_sooner)
{
    add_display(&bench.controls, 0, NUMBER);
    boot_t5l();
    wait_ms(25);
    host_sends_frame("82 1000 0007");
    assert_int_equal(dwinemu_next_event(bench.panel), DWINEMU_MS(40));
    assert_int_equal(dwinemu_settled_at(bench.panel), DWINEMU_MS(40));
    wait_ms(14);
    assert_false(dwinemu_shows_text(bench.panel, "7"));
    wait_ms(1);
    host_sends_frame("82 1000 0008");
    assert_true(dwinemu_shows_text(bench.panel, "7"));
}

TEST(an_idle_panel_has_nothing_to_do)
{
    add_display(&bench.controls, 0, NUMBER);
    boot_t5l();
    host_sends_frame("82 1000 0007");
    wait_ms(100);
    assert_int_equal(dwinemu_next_event(bench.panel), DWINEMU_NEVER);
    dwinemu_advance(bench.panel, DWINEMU_NEVER);
    expect_texts("16 32 7");
}

TEST(nothing_is_drawn_when_nothing_has_changed)
{
    add_display(&bench.controls, 0, NUMBER);
    boot_t5l();
    uint64_t revision = screen().revision;
    set_vp(0x1000, "0000 1234");
    dwinemu_settle(bench.panel);
    assert_int_equal(screen().revision, revision);
    set_vp(0x1000, "0001");
    dwinemu_settle(bench.panel);
    assert_int_not_equal(screen().revision, revision);
}

TEST(a_preview_leaves_the_panel_where_it_is)
{
    add_display(&bench.controls, 2, "5A23 FFFF 000D 1000 0010 0010 0020 0020 F800");
    boot_t5l();
    const DwinemuScreen *preview = dwinemu_preview(bench.panel, 2);
    assert_int_equal(preview->pixels[0], page_colour(2));
    assert_int_equal(preview->pixels[0x10 * BENCH_WIDTH + 0x10], 0xFF0000);
    assert_int_equal(dwinemu_page(bench.panel), 0);
    assert_int_equal(count_of(page_colour(0)), BENCH_WIDTH * BENCH_HEIGHT);
    assert_null(dwinemu_preview(bench.panel, BENCH_PAGES));
    expect_contains(dwinemu_error(bench.panel), "page 6 has no picture");
}

TEST(text_is_stored_in_the_encoding_of_its_control)
{
    add_display(&bench.controls, 0, TEXT_IN("02"));
    add_display(&bench.controls, 1, TEXT_IN("05"));
    boot_t5l();
    assert_true(dwinemu_write_text(bench.panel, 0x2000, "A\xE4\xB8\xAD\xEF\x9C\x8A"));
    expect_vp(0x2000, "41D6 D00A FFFF");
    show_page(1);
    assert_true(dwinemu_write_text(bench.panel, 0x2000, "A\xE4\xB8\xAD"));
    expect_vp(0x2000, "0041 4E2D FFFF");
    expect_texts("0 0 A\xE4\xB8\xAD");
    assert_false(dwinemu_write_text(bench.panel, 0x2000, "\xF0\x9F\x98\x80"));
    expect_contains(dwinemu_error(bench.panel), "Unicode text, which has no");
}

TEST(variables_outside_the_ram_are_refused)
{
    boot_t5l();
    uint16_t words[2] = {1, 2};
    assert_true(dwinemu_write(bench.panel, 0xFFFF, words, 2));
    expect_vp(0x10000, "0002");
    assert_false(dwinemu_read(bench.panel, 0x1FFFF, words, 2));
    assert_false(dwinemu_write(bench.panel, UINT32_MAX, words, 1));
    expect_contains(dwinemu_error(bench.panel), "end at 0x1FFFF");
}

TEST(a_repeated_diagnostic_is_counted_and_may_be_ignored)
{
    boot_t5l();
    for (int i = 0; i < 3; i++)
        host_sends_frame("EB");
    assert_int_equal(diagnostic_count("unknown-command"), 3);
    assert_true(dwinemu_set(bench.panel, "ignore", "page-missing,unknown-command"));
    host_sends_frame("EB");
    assert_int_equal(diagnostic_count("unknown-command"), 3);
    assert_false(dwinemu_set(bench.panel, "ignore", "unknown"));
}

TEST(endless_different_mistakes_take_bounded_memory)
{
    boot_t5l();
    for (unsigned vp = 0; vp < 5000; vp++)
        host_sends_frame("83 %04X 00", vp);
    assert_int_equal(diagnostic_count("bad-operand"), 5000);
    assert_null(dwinemu_diagnostic(bench.panel, 100));
}

TEST(an_edited_project_takes_over_what_the_host_had_set)
{
    add_display(&bench.controls, 1, "5A10 6000 000D 1000 0010 0020 FFFF 0008 0005");
    boot_t5l();
    set_vp(0x1000, "002A");
    show_page(1);
    Dwinemu *old = bench.panel;
    CardBuilder old_card = bench.card;
    bench.panel = NULL;
    bench.card.count = 0;
    control_files_free(&bench.controls);
    add_display(&bench.controls, 1, "5A10 6000 000D 1000 0050 0060 FFFF 0008 0005");
    boot_t5l();
    dwinemu_inherit(bench.panel, old);
    assert_int_equal(dwinemu_now(bench.panel), dwinemu_now(old));
    dwinemu_destroy(old);
    builder_free(&old_card);
    expect_texts("80 96 42");
}

static void *count_on_own_panel(void *result)
{
    Dwinemu *panel = dwinemu_create(&bench.options, NULL, 0);
    for (uint16_t value = 0; value <= *(uint16_t *)result; value++) {
        dwinemu_write(panel, 0x1000, &value, 1);
        dwinemu_settle(panel);
        dwinemu_screen(panel);
    }
    *(uint16_t *)result = dwinemu_shows_text(panel, "300");
    dwinemu_destroy(panel);
    return NULL;
}

TEST(panels_on_different_threads_share_nothing)
{
    add_display(&bench.controls, 0, NUMBER);
    boot_t5l();
    uint16_t results[] = {300, 299, 300, 301};
    pthread_t threads[COUNT_OF(results)];
    for (size_t i = 0; i < COUNT_OF(results); i++)
        assert_int_equal(pthread_create(&threads[i], NULL, count_on_own_panel, &results[i]), 0);
    for (size_t i = 0; i < COUNT_OF(results); i++)
        pthread_join(threads[i], NULL);
    assert_memory_equal(results, ((uint16_t[]){1, 0, 1, 0}), sizeof results);
}
