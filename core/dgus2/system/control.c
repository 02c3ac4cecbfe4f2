// System variables that reset or stop the panel, and those of hardware that is not emulated.
#include <string.h>

#include "core/dgus2/system/variables.h"
#include "core/oscore/oscore.h"

enum { KEY = 0x55AA, RESET_PANEL = 0x5AA5, RESET_PANEL_AND_PIN = 0x5A5A };
enum { STOP_REFRESH = 0x5AA5, STOP_REFRESH_AND_PROGRAM = 0x5AAA, STOP_TOUCH = 0x5A5A };
enum { NETWORK_ON = 0x5AA5 };

// Projects keep variables of their own at these addresses, so the second word counts only after the key.
static unsigned keyed_word(const Dgus *dgus, uint32_t vp)
{
    return vram_word(&dgus->ram, vp) == KEY ? vram_word(&dgus->ram, vp + 1) : 0;
}

bool is_reset_requested(const Dgus *dgus)
{
    unsigned request = keyed_word(dgus, VP_RESET);
    return request == RESET_PANEL || (request == RESET_PANEL_AND_PIN && panel_is(dgus->panel, MODEL_T5));
}

void run_reset(Dgus2 *machine, const Command *command)
{
    (void)command;
    machine->dgus.reset_requested = is_reset_requested(&machine->dgus);
}

void apply_stops(Dgus2 *machine)
{
    Dgus *dgus = &machine->dgus;
    unsigned request = is_t5l(machine) ? keyed_word(dgus, VP_STOP) : 0;
    dgus->touch.stopped = request == STOP_TOUCH;
    oscore_set_stopped(dgus->os_core, request == STOP_REFRESH_AND_PROGRAM);
    dgus_stop_refresh(dgus, request == STOP_REFRESH || request == STOP_REFRESH_AND_PROGRAM ||
                                timer_is_running(&machine->download.pause));
    download_await_end(machine);
}

void run_stop(Dgus2 *machine, const Command *command)
{
    (void)command;
    apply_stops(machine);
}

void run_fast_download(Dgus2 *machine, const Command *command)
{
    diagnose(panel_of(machine), DIAGNOSTIC_NOT_EMULATED,
             "0x%04X starts the fast download on UART1, whose protocol is not published; download through 0x00AA",
             command->variable->vp);
}

void run_absent_hardware(Dgus2 *machine, const Command *command)
{
    const SystemVariable *variable = command->variable;
    diagnose(panel_of(machine), DIAGNOSTIC_NOT_EMULATED,
             "0x%04X to 0x%04X belong to the %.*s, which is not emulated; they are plain RAM", variable->vp,
             variable->vp + variable->words - 1U, (int)strcspn(variable->name, ","), variable->name);
}

void report_network_in_use(Dgus2 *machine)
{
    if (vram_word(&machine->dgus.ram, VP_NETWORK) == NETWORK_ON)
        diagnose(panel_of(machine), DIAGNOSTIC_NOT_EMULATED,
                 "the initial variables switch on the Wi-Fi module, which is not emulated; its words from 0x%04X are "
                 "plain RAM",
                 VP_NETWORK);
}
