// The main function of every test program.
#include <stdlib.h>

#include "tests/support/bench.h"

enum { SKIPPED = 77, MAX_TESTS = 256 };

static struct CMUnitTest tests[MAX_TESTS];
static size_t test_count;

void register_test(const char *name, CMUnitTestFunction function)
{
    if (test_count == MAX_TESTS)
        abort();
    tests[test_count++] = (struct CMUnitTest){.name = name, .test_func = function, .teardown_func = bench_clear};
}

int main(int argc, char **argv)
{
    if (argc > 1)
        cmocka_set_test_filter(argv[1]);
    if (test_count == 0 || _cmocka_run_group_tests(argv[0], tests, test_count, NULL, NULL) != 0)
        return EXIT_FAILURE;
    return any_sample_was_missing() ? SKIPPED : EXIT_SUCCESS;
}
