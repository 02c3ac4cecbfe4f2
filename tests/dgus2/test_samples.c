// Real projects, and what real hosts sent them.
#include <stdio.h>
#include <string.h>

#include "assets/base/crc.h"
#include "assets/base/parse.h"
#include "core/panel.h"
#include "tests/dgus2/host.h"

// The replies to the reads of the last recording, a line each, as "VP=WORDS".
static char reads[8192];

static void note_read(const uint8_t *reply)
{
    size_t at = strlen(reads);
    at += (size_t)snprintf(reads + at, sizeof reads - at, "%04X=", be16(reply + 4));
    for (size_t i = 0; i < reply[6] && at + 8 < sizeof reads; i++)
        at += (size_t)snprintf(reads + at, sizeof reads - at, "%04X", be16(reply + 7 + 2 * i));
    snprintf(reads + at, sizeof reads - at, "\n");
    assert_true(at + 8 < sizeof reads);
}

// Each frame gets exactly one, at once: the request with its data for a read, and for a write "OK" if the kernel acks.
static void check_reply(const uint8_t *frame, bool has_crc, bool acknowledges)
{
    uint8_t reply[512];
    size_t size = dwinemu_take(bench.panel, DWINEMU_MAIN_UART, reply, sizeof reply);
    size_t crc_size = has_crc ? 2 : 0;
    if (frame[0] != 0x5A || (frame[3] == 0x82 && !acknowledges)) {
        assert_int_equal(size, 0);
        return;
    }
    if (frame[3] == 0x82) {
        expect_hex(reply, size, has_crc ? "5A A5 05 82 4F 4B A5 EF" : ACK);
        return;
    }
    assert_int_equal(size, 7 + (frame[3] == 0x83 ? 2U : 1U) * frame[6] + crc_size);
    assert_int_equal(reply[2], size - 3);
    assert_memory_equal(reply + 3, frame + 3, 4);
    assert_true(!has_crc || le16(reply + size - 2) == crc16(reply + 3, size - 5));
    if (frame[3] == 0x83)
        note_read(reply);
}

static void send_line(const char *hex, bool acknowledges)
{
    Buffer frame = {0};
    append_hex(&frame, hex);
    bool has_crc = strcmp(status_field("crc"), "true") == 0;
    dwinemu_feed(bench.panel, DWINEMU_MAIN_UART, frame.data, frame.size);
    check_reply(frame.data, has_crc, acknowledges);
    buffer_free(&frame);
}

// The recordings leave out the host's polling and its short pauses; `pause_ms` after each frame stands for them.
static void replay(const char *name, bool acknowledges, unsigned pause_ms)
{
    char path[128];
    snprintf(path, sizeof path, "traffic/dgus2/%s.dwin", name);
    Buffer script = load_file(sample_path(path));
    reads[0] = '\0';
    for (char *line = strtok((char *)script.data, "\r\n"); line; line = strtok(NULL, "\r\n")) {
        uint64_t duration = 0;
        if (strncmp(line, "send ", 5) == 0) {
            send_line(line + 5, acknowledges);
            duration = DWINEMU_MS(pause_ms);
        } else if (strncmp(line, "wait ", 5) == 0) {
            assert_true(parse_duration(line + 5, &duration, NULL));
        }
        dwinemu_advance(bench.panel, duration);
        expect_reply("");
    }
    buffer_free(&script);
    dwinemu_settle(bench.panel);
}

TEST(dwins_arduino_library)
{
    boot_t5l();
    replay("arduino-dwinhmi-api", true, 0);
    assert_string_equal(reads, "000F=6522\n0014=0001\n0031=5A32\n");
    assert_int_equal(bench.sounds[0].duration, DWINEMU_SECONDS(1));
}

TEST(its_fork_with_a_crc)
{
    boot_t5l();
    replay("arduino-crc-api", true, 20);
    expect_contains(reads, "000F=6522\n0015=0000\n0015=0000\n0014=0001\n");
    expect_contains(reads, "0031=5A64\n0015=0000\n0015=0000\n5000=04D2\n");
    assert_string_equal(status_field("crc"), "false");
    assert_string_equal(status_field("baud"), "115200");
    expect_no_warnings();
}

TEST(the_satspares_library)
{
    boot_t5l();
    replay("arduino-satspares-api", true, 0);
    expect_contains(reads, "0014=0001\n0031=5A32\n");
    expect_contains(reads, "5102=6FFF\n5000=04D2\n5000=04D2\n0081=1038\n");
    expect_no_warnings();
}

TEST(dgusdude_finds_each_command_done_at_its_first_poll)
{
    boot_sample("t5l-relays");
    replay("dgusdude-system", true, 20);
    expect_contains(reads, "007A=032001E0\n0080=00141038\n0082=646403E8\n0084=0001\n0014=0007\n");
    expect_contains(reads, "00D4=0000\n00B0=0000\n0008=0000\n0008=0000\n8000=0102030405060708\n");
    expect_diagnostic("touch-control-missing", "page 1793");
}

TEST(libdgus_feeds_two_curves)
{
    boot_t5l();
    replay("libdgus-demo-curves", true, 0);
    uint16_t status[4];
    assert_true(dwinemu_read(bench.panel, 0x0300, status, 4));
    assert_true(status[1] > 1 && status[1] == status[3]);
}

TEST(the_relay_board_reaches_its_page)
{
    boot_sample("t5l-relays");
    replay("arduino-relays", true, 0);
    assert_int_equal(dwinemu_page(bench.panel), 7);
    expect_vp(0x1000, "00FA");
    expect_no_warnings();
}

TEST(klipper)
{
    boot_sample("t5l-klipper");
    replay("klipper-dgus", true, 0);
    assert_int_equal(dwinemu_page(bench.panel), 5);
    assert_int_equal(diagnostic_count("command-busy") + diagnostic_count("bad-operand"), 0);
}

TEST(the_amplifier_gets_no_acknowledgements)
{
    boot_sample("t5l-amplifier");
    replay("ldmos-amplifier", false, 0);
    expect_contains(reads, "0081=1038\n");
    assert_int_equal(dwinemu_page(bench.panel), 10);
    assert_int_equal(diagnostic_count("command-busy") + diagnostic_count("bad-operand"), 0);
}

TEST(marlin_on_the_cr6_reads_the_projects_version)
{
    boot_sample("t5l-cr6");
    replay("marlin-cr6", true, 0);
    expect_contains(reads, "FFFA=003D\n");
    assert_int_equal(diagnostic_count("config-clobbered") + diagnostic_count("command-busy"), 0);
}

TEST(marlin_on_a_t5_finds_a_recent_kernel)
{
    boot_sample("t5-lk4pro");
    replay("marlin-dgus-reloaded", true, 0);
    expect_contains(reads, "000F=3432\n");
    assert_int_equal(dwinemu_screen(bench.panel)->width, 272);
    assert_int_equal(dwinemu_page(bench.panel), 1);
}

static Buffer relays_file(const char *name)
{
    char path[128];
    snprintf(path, sizeof path, "projects/t5l-relays/DWIN_SET/%s", name);
    return load_file(sample_path(path));
}

static void boot_relays_without(const char *first, const char *second)
{
    static const char *const names[] = {"13TouchFile.bin", "14ShowFile.bin", "22_Config.bin", "32.icl", "48.icl"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (strcmp(names[i], first) != 0 && strcmp(names[i], second) != 0) {
            Buffer file = relays_file(names[i]);
            builder_add(&bench.card, names[i], &file);
        }
    }
    boot("t5l");
}

static void expect_installed(const char *name)
{
    Buffer file = relays_file(name);
    expect_flash(slot_address(card_file_id(name)), file.data, file.size);
    buffer_free(&file);
}

// The screen after a switch is touched. It needs all of files 13, 14 and 48.
static uint16_t work_the_relays(void)
{
    show_page(7);
    set_vp(0x1000, "00FF");
    assert_true(dwinemu_tap(bench.panel, (DwinemuTarget){DWINEMU_AT_VP, 0x1000, 0}));
    expect_reply("5A A5 06 83 1000 01 00FE");
    Surface screen = screen_surface();
    return crc16((const uint8_t *)screen.pixels, surface_bytes(&screen));
}

static void check_download(const char *recording, const char *control_file)
{
    boot_relays_without(control_file, "48.icl");
    replay(recording, true, 0);
    assert_string_equal(reads, "00AA=0002\n00AA=0002\n00AA=0002\n");
    expect_installed(control_file);
    expect_installed("48.icl");
    dwinemu_power_cycle(bench.panel);
    uint16_t downloaded = work_the_relays();
    wait_ms(10000);
    assert_int_equal(diagnostic_count("flash-write-while-running") + diagnostic_count("staging-clobbers-vp"), 0);
    boot_relays_without("", "");
    assert_int_equal(work_the_relays(), downloaded);
}

TEST(dgusdudes_upload_is_installed_and_used)
{
    check_download("dgusdude-upload", "14ShowFile.bin");
}

TEST(the_vendors_download_is_installed_and_used)
{
    check_download("vendor-download-reconstructed", "13TouchFile.bin");
}

TEST(a_real_wae_plays)
{
    Buffer file = relays_file("40.wae");
    builder_add(&bench.card, "40.wae", &file);
    add_t5l_cfg(0x05, "78 00 28");
    add_setting("audio=on");
    boot_t5l();
    host_writes(0x00A0, "0101");
    assert_int_equal(bench.sound_count, 1);
    assert_true(bench.sounds[0].sample_count > 1000);
}
