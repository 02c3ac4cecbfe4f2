// A write to flash that the state folder cannot keep is never reported to the host as done.
#define _XOPEN_SOURCE 700

#include <signal.h>
#include <sys/resource.h>

#include "tests/dgus2/host.h"

// The limit is lifted again before anything is asserted, since it holds for the test's output too.
static void host_writes_with_disk_full(uint32_t vp, const char *hex)
{
    struct rlimit usual;
    signal(SIGXFSZ, SIG_IGN);
    getrlimit(RLIMIT_FSIZE, &usual);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){0, usual.rlim_max});
    host_writes(vp, "%s", hex);
    setrlimit(RLIMIT_FSIZE, &usual);
}

static void boot_with_state(const char *folder)
{
    bench.options.state = scratch_path(folder);
    boot_t5l();
    host_writes(0x8000, "1234 5678");
}

TEST(a_block_that_is_not_kept_stays_busy_until_it_is_asked_for_again)
{
    boot_with_state("block");
    host_writes_with_disk_full(0x00AA, "5A02 0180 8000 0000 0000 0000");
    wait_ms(1000);
    expect_vp(0x00AA, "5A02");
    expect_flash(0xC00000, "\xFF\xFF", 2);
    expect_diagnostic("flash-not-saved", "the old content stays");
    host_writes(0x00AA, "5A02");
    expect_vp(0x00AA, "0002");
    expect_flash(0xC00000, "\x12\x34", 2);
}

TEST(the_database_and_a_code_update_keep_their_markers)
{
    boot_with_state("internal");
    host_writes_with_disk_full(0x0008, "A500 0000 8000 0002");
    host_writes_with_disk_full(0x0006, "5A10 8000");
    wait_ms(1000);
    expect_vp(0x0006, "5A10 8000 A500");
    host_writes(0x0008, "5A00 0000 8000 0002");
    expect_vp(0x8000, "FFFF FFFF");
}
