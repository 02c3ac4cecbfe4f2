// A state folder under kill -9 and on a disk that is full.
#define _XOPEN_SOURCE 700

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "tests/storage/folder.h"

enum {
    ADDRESS = 1000, // not on a sector's edge
    LARGEST_WRITE = 1 << 20,
    ROUNDS_A_SIZE = 70,
};

static uint8_t block[LARGEST_WRITE];

static bool write_block(Dwinemu *panel, uint8_t value, size_t size)
{
    memset(block, value, size);
    return storage_write(panel, REGION_DATABASE, ADDRESS, block, size);
}

// Fails unless all of it is from one write.
static uint8_t read_block(size_t size)
{
    storage_read(bench.panel, REGION_DATABASE, ADDRESS, block, size);
    assert_memory_equal(block, block + 1, size - 1);
    return block[0];
}

// Writes one value after another for ever, and tells the pipe of each that has been reported as written.
static _Noreturn void keep_writing(uint8_t value, size_t size, int pipe_in)
{
    Dwinemu *panel = dwinemu_create(&(DwinemuOptions){.panel = "t5l", .state = bench.options.state}, NULL, 0);
    while (panel && write_block(panel, ++value, size) && write(pipe_in, &value, 1) == 1)
        continue;
    _exit(EXIT_FAILURE);
}

// Returns the last value that was reported.
static uint8_t kill_a_writer(uint8_t value, size_t size, uint32_t *seed)
{
    int ends[2], status;
    assert_int_equal(pipe(ends), 0);
    pid_t child = fork();
    assert_true(child >= 0);
    if (child == 0)
        keep_writing(value, size, ends[1]);
    close(ends[1]);
    for (uint32_t writes = next_random(seed) % 4; writes > 0; writes--)
        assert_int_equal(read(ends[0], &value, 1), 1);
    nanosleep(&(struct timespec){.tv_nsec = next_random(seed) % 4000000}, NULL);
    kill(child, SIGKILL);
    assert_true(waitpid(child, &status, 0) == child && WIFSIGNALED(status));
    while (read(ends[0], &value, 1) == 1)
        continue;
    close(ends[0]);
    return value;
}

TEST(a_killed_panel_leaves_the_old_content_or_the_new)
{
    static const size_t sizes[] = {2, 40000, LARGEST_WRITE};
    uint32_t seed = 1;
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        use_new_folder();
        uint8_t found = FLASH_BLANK;
        for (int round = 0; round < ROUNDS_A_SIZE; round++) {
            uint8_t reported = kill_a_writer(found, sizes[i], &seed);
            boot("t5l");
            found = read_block(sizes[i]);
            assert_in_range((uint8_t)(found - reported), 0, 1);
            shut_down();
        }
    }
}

// The limit is lifted again before anything is asserted, since it holds for the test's output too.
static bool write_under_limit(rlim_t limit, uint8_t value, size_t size)
{
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){limit, usual.rlim_max});
    bool written = write_block(bench.panel, value, size);
    setrlimit(RLIMIT_FSIZE, &usual);
    return written;
}

TEST(a_write_that_does_not_fit_is_reported_and_changes_nothing)
{
    use_new_folder();
    boot("t5l");
    assert_true(write_block(bench.panel, 1, 10000));
    assert_false(write_under_limit(15000, 2, 10000));
    expect_diagnostic("flash-not-saved", bench.options.state);
    assert_int_equal(read_block(10000), 1);
    boot("t5l");
    assert_int_equal(read_block(10000), 1);
    assert_false(write_under_limit(15000, 2, 10000));
    assert_true(write_block(bench.panel, 3, 10000));
    boot("t5l");
    assert_int_equal(read_block(10000), 3);
}

TEST(overtaken_writes_give_up_their_room)
{
    use_new_folder();
    boot("t5l");
    for (uint8_t value = 1; value <= 30; value++)
        assert_true(write_under_limit(8192, value, 1000));
    boot("t5l");
    assert_int_equal(read_block(1000), 30);
}
