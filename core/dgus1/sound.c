// Registers for the buzzer and the loudspeaker.
#include "core/dgus1/handlers.h"

#define BUZZER_STEP MILLISECONDS(10)

// 1.024 s of 16-bit samples at 32 kHz.
enum { SEGMENT_SIZE = 0x10000 };

void write_buzzer(Dgus1 *machine, uint8_t address)
{
    uint8_t steps = take_trigger(machine, address);
    if (steps > 0)
        speaker_beep(machine->dgus.panel, steps * BUZZER_STEP);
}

void write_volume(Dgus1 *machine, uint8_t address)
{
    if (take_trigger(machine, address) == TRIGGER)
        machine->volume = machine->registers[address + 1];
}

// The trigger is followed by the first segment and their number.
void write_play(Dgus1 *machine, uint8_t address)
{
    const uint8_t *order = machine->registers + address;
    int volume = 100 * machine->volume / FULL_VOLUME;
    if (take_trigger(machine, address) != TRIGGER)
        return;
    if (order[2] == 0)
        speaker_control(machine->dgus.panel, DWINEMU_SOUND_STOP);
    else
        speaker_play_blocks(
            machine->dgus.panel,
            (SoundBlocks){.first = order[1], .count = order[2], .block_size = SEGMENT_SIZE, .volume = volume});
}
