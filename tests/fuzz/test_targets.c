// Runs each fuzz target on its seeds, on seeded mutations of them, and on the inputs that once showed a fault.
#include <dirent.h>

#include "tests/fuzz/fuzz.h"
#include "tests/support/bench.h"

enum { MUTATIONS_A_TARGET = 24 };

static void run_mutated(const FuzzTarget *target, Buffer *input, uint32_t *random)
{
    for (int changes = 0; changes < 4 && input->size > 1; changes++)
        input->data[1 + next_random(random) % (input->size - 1)] = (uint8_t)next_random(random);
    target->run(target, input->data, input->size);
}

static void run_kept_inputs(const FuzzTarget *target)
{
    Buffer path = {0};
    buffer_printf(&path, "%s/%s/", source_path("tests/fuzz/inputs"), target->name);
    size_t folder_length = path.size;
    DIR *folder = opendir(buffer_text(&path));
    for (const struct dirent *entry; folder && (entry = readdir(folder));) {
        if (entry->d_name[0] == '.')
            continue;
        buffer_truncate(&path, folder_length);
        buffer_append_text(&path, entry->d_name);
        print_message("%s/%s\n", target->name, entry->d_name);
        Buffer input = load_file(buffer_text(&path));
        target->run(target, input.data, input.size);
        buffer_free(&input);
    }
    if (folder)
        closedir(folder);
    buffer_free(&path);
}

TEST(every_target_survives_its_kept_inputs_its_seeds_and_mutations)
{
    const FuzzTarget *target;
    for (size_t i = 0; (target = fuzz_target_at(i)); i++) {
        run_kept_inputs(target);
        uint32_t random = 1;
        size_t count = 0;
        Buffer seed = {0};
        for (; target->seed(target, count, &seed); count++, buffer_free(&seed))
            target->run(target, seed.data, seed.size);
        buffer_free(&seed);
        assert_true(count > 0);
        for (int round = 0; count > 0 && round < MUTATIONS_A_TARGET; round++, buffer_free(&seed))
            if (target->seed(target, next_random(&random) % count, &seed))
                run_mutated(target, &seed, &random);
    }
}
