// libFuzzer's entry points. FUZZ_TARGET names the target; with FUZZ_SEEDS, its seeds are first written to that folder.
// Without a target, this lists them.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/fuzz/fuzz.h"

int LLVMFuzzerInitialize(int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static const FuzzTarget *target;

static void write_seeds(const char *folder)
{
    Buffer seed = {0};
    for (size_t i = 0; target->seed(target, i, &seed); i++, buffer_free(&seed)) {
        char path[1024];
        snprintf(path, sizeof path, "%s/seed-%zu", folder, i);
        save_file(path, seed.data, seed.size);
    }
    buffer_free(&seed);
}

int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    (void)argc;
    (void)argv;
    const char *name = getenv("FUZZ_TARGET");
    for (size_t i = 0; (target = fuzz_target_at(i)) && !(name && strcmp(name, target->name) == 0); i++)
        if (!name)
            puts(target->name);
    if (!target)
        exit(name ? EXIT_FAILURE : EXIT_SUCCESS);
    if (getenv("FUZZ_SEEDS"))
        write_seeds(getenv("FUZZ_SEEDS"));
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    target->run(target, bytes, size);
    return 0;
}
