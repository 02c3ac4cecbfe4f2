// System variables that feed the curves: blocks of samples from the host, and variables sampled at an interval.
#include "core/dgus2/system/variables.h"

#define SAMPLING_UNIT MILLISECONDS(10)

// The guide allows a block of 0x6E samples, which ends one word past the room that it gives them.
enum { BLOCKS_WORD = 2, BLOCKS_SIZE = 2 * (1 + 0x6E), BLOCK_HEAD_SIZE = 2 };

// It is done within the cycle that takes it.
Time curve_append_time(const Dgus2 *machine, const Command *command)
{
    (void)machine;
    (void)command;
    return 0;
}

// 5A A5, number of blocks, 00; then for each: channel, number of samples, the samples
void run_curve_append(Dgus2 *machine, const Command *command)
{
    uint8_t blocks[BLOCKS_SIZE];
    vram_read(&machine->dgus.ram, command->variable->vp + (uint32_t)BLOCKS_WORD, blocks, sizeof blocks);
    const uint8_t *block = blocks;
    const uint8_t *end = blocks + sizeof blocks;
    for (int number = 0; number < command->bytes[2]; number++) {
        if (block == end || block[0] >= CURVE_CHANNELS || BLOCK_HEAD_SIZE + 2 * block[1] > end - block) {
            diagnose(panel_of(machine), DIAGNOSTIC_BAD_OPERAND,
                     "0x0310 (curve append) drops block %d of %d and those after it; a block is a channel from 0 to 7, "
                     "a count and that many words, and all must end by 0x0380",
                     number + 1, command->bytes[2]);
            return;
        }
        for (size_t i = 0; i < block[1]; i++)
            curve_append(&machine->dgus, block[0], be16(block + BLOCK_HEAD_SIZE + 2 * i));
        block += BLOCK_HEAD_SIZE + 2 * (size_t)block[1];
    }
}

// For each channel: 5A while on, interval, VP (2)
static uint32_t sampling_vp(int channel)
{
    return VP_CURVE_SAMPLING + 2 * (uint32_t)channel;
}

// Starts the interval of each channel that is on and not counting yet, and waits for the first to end.
static void schedule(Dgus2 *machine)
{
    Sampler *sampler = &machine->sampler;
    timer_stop(&sampler->timer);
    for (int channel = 0; channel < CURVE_CHANNELS; channel++) {
        uint16_t setup = vram_word(&machine->dgus.ram, sampling_vp(channel));
        if (setup >> 8 != MARKER)
            sampler->due[channel] = NEVER;
        else if (sampler->due[channel] == NEVER)
            sampler->due[channel] = panel_now(panel_of(machine)) + max_size(setup & 0xFF, 1) * SAMPLING_UNIT;
        if (sampler->due[channel] < sampler->timer.due)
            timer_start(&sampler->timer, sampler->due[channel]);
    }
}

static void take_samples(void *context)
{
    Dgus2 *machine = context;
    Dgus *dgus = &machine->dgus;
    clock_catch_up(dgus);
    for (int channel = 0; channel < CURVE_CHANNELS; channel++) {
        if (machine->sampler.due[channel] > panel_now(dgus->panel))
            continue;
        machine->sampler.due[channel] = NEVER;
        curve_append(dgus, channel, vram_word(&dgus->ram, vram_word(&dgus->ram, sampling_vp(channel) + 1)));
    }
    schedule(machine);
}

void run_curve_sampling(Dgus2 *machine, const Command *command)
{
    (void)command;
    schedule(machine);
}

void sampler_init(Dgus2 *machine)
{
    scheduler_add(&panel_of(machine)->scheduler, &machine->sampler.timer, "curve sampling", take_samples, machine);
}

void sampler_power_on(Dgus2 *machine)
{
    schedule(machine);
}

void sampler_sync(Dgus2 *machine, Archive *archive)
{
    for (size_t channel = 0; channel < CURVE_CHANNELS; channel++) {
        archive_enter_item(archive, "sampled curve", channel);
        archive_u64(archive, "due", &machine->sampler.due[channel]);
        archive_leave(archive);
    }
}
