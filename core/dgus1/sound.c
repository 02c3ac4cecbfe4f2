// Registers for the buzzer and the loudspeaker.
#include "core/dgus1/handlers.h"

#define BUZZER_STEP MILLISECONDS(10)

void write_buzzer(Dgus1 *machine, uint8_t address)
{
    uint8_t steps = take_trigger(machine, address);
    if (steps > 0)
        speaker_beep(machine->dgus.panel, steps * BUZZER_STEP);
}

void write_volume(Dgus1 *machine, uint8_t address)
{
    take_trigger(machine, address);
}

void write_play(Dgus1 *machine, uint8_t address)
{
    if (take_trigger(machine, address) == TRIGGER)
        diagnose(machine->dgus.panel, DIAGNOSTIC_NOT_EMULATED, "register 0x50 plays a sound, which is not emulated");
}
