// System variables of the analogue inputs, which the emulator's user sets, and of the PWM outputs.
#include <string.h>

#include "core/dgus2/system/variables.h"

#define T5L_PWM_CLOCK 825753600.0
#define T5_PWM_CLOCK 501350400.0

// On T5, in the converter's units: 3.3 V, the flag that says the readings are fresh, and 25 degrees.
enum { USUAL_SUPPLY = 0xAFFD, READINGS_FRESH = 0x5A00, USUAL_TEMPERATURE = 250 * 929 / 240 };

static uint16_t *input_at(Dgus2 *machine, uint32_t vp)
{
    return &machine->inputs[vp - VP_SUPPLY];
}

static bool is_input(const Dgus2 *machine, const SystemVariable *variable)
{
    return variable->run == restore_input && panel_is(panel_of(machine), variable->models);
}

static void publish_input(Dgus2 *machine, const SystemVariable *variable)
{
    for (uint32_t vp = variable->vp; vp < variable->vp + variable->words; vp++)
        vram_set_word(&machine->dgus.ram, vp, *input_at(machine, vp));
}

void restore_input(Dgus2 *machine, const Command *command)
{
    publish_input(machine, command->variable);
}

void analogue_set_inputs(Dgus2 *machine, uint32_t vp, size_t size)
{
    for (uint32_t input = VP_SUPPLY; input < VP_SUPPLY + INPUT_WORDS; input++)
        if (store_reaches(vp, size, input, 1))
            *input_at(machine, input) = vram_word(&machine->dgus.ram, input);
}

void run_pwm_setup(Dgus2 *machine, const Command *command)
{
    const SystemVariable *variable = command->variable;
    machine->pwm[(variable->vp - VP_PWM_SETUP) / variable->words] = (Pwm){command->bytes[1], be16(command->bytes + 2)};
}

void analogue_describe(const Dgus2 *machine, json_t *status)
{
    json_t *outputs = json_array();
    for (int channel = 0; channel < PWM_CHANNELS; channel++) {
        Pwm pwm = machine->pwm[channel];
        if (pwm.divider == 0 || pwm.period == 0)
            continue;
        int high = min_int(vram_word(&machine->dgus.ram, VP_PWM_HIGH_TIME + (uint32_t)channel), pwm.period);
        double frequency = (is_t5l(machine) ? T5L_PWM_CLOCK : T5_PWM_CLOCK) / pwm.divider / pwm.period;
        json_array_append_new(outputs, json_pack("{si si si si si}", "channel", channel, "frequency_hz",
                                                 (int)(frequency + 0.5), "high", high, "period", pwm.period,
                                                 "duty_percent", (100 * high + pwm.period / 2) / pwm.period));
    }
    json_object_set_new(status, "pwm", outputs);
}

void analogue_init(Dgus2 *machine)
{
    if (is_t5l(machine))
        return;
    *input_at(machine, VP_SUPPLY) = USUAL_SUPPLY;
    *input_at(machine, VP_MEASURED) = READINGS_FRESH;
    *input_at(machine, VP_MEASURED + 1) = USUAL_TEMPERATURE;
}

void analogue_power_on(Dgus2 *machine)
{
    memset(machine->pwm, 0, sizeof machine->pwm);
    for (const SystemVariable *variable = system_variables; variable->name; variable++)
        if (is_input(machine, variable))
            publish_input(machine, variable);
}

void analogue_sync(Dgus2 *machine, Archive *archive)
{
    archive_words(archive, "inputs", machine->inputs, INPUT_WORDS);
    for (size_t channel = 0; channel < PWM_CHANNELS; channel++) {
        archive_enter_item(archive, "pwm", channel);
        archive_u8(archive, "divider", &machine->pwm[channel].divider);
        archive_u16(archive, "period", &machine->pwm[channel].period);
        archive_leave(archive);
    }
}
