// System variables that reset the panel and choose what it shows.
#include "core/dgus2/system/variables.h"

enum { RESET_KEY = 0x55AA, RESET_PANEL = 0x5AA5, RESET_PANEL_AND_PIN = 0x5A5A, PAGE_SHOW = 0x01 };

// Projects keep variables of their own at this address, so only the whole key counts.
bool is_reset_requested(const Dgus *dgus)
{
    uint16_t second = vram_word(&dgus->ram, VP_RESET + 1);
    return vram_word(&dgus->ram, VP_RESET) == RESET_KEY &&
           (second == RESET_PANEL || (second == RESET_PANEL_AND_PIN && panel_is(dgus->panel, MODEL_T5)));
}

void run_reset(Dgus2 *machine, const uint8_t *bytes)
{
    (void)bytes;
    machine->dgus.reset_requested = is_reset_requested(&machine->dgus);
}

void run_page_switch(Dgus2 *machine, const uint8_t *bytes)
{
    if (bytes[1] == PAGE_SHOW)
        dgus_switch_page(&machine->dgus, be16(bytes + 2), "a write to 0x0084");
    else
        diagnose(machine->dgus.panel, DIAGNOSTIC_BAD_OPERAND,
                 "0x0084 is given mode 0x%02X, which does nothing; a page switch starts 5A 01", bytes[1]);
}
