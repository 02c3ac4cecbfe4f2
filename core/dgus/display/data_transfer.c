// Display control 0x30: entering its page stores preset words, and may tell the host. It draws nothing.
#include "core/dgus/dgus.h"
#include "core/dgus/display/kinds.h"

enum { PRESET_WORDS = 11, UPLOADS = 0xFF };

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    (void)record;
    facts->words = PRESET_WORDS;
}

// On the boot page it waits for the first cycle, with `ticks` set, since the words may be a command to the kernel.
static bool advance(Dgus *dgus, DisplayControl *control, const uint8_t *record)
{
    bool is_due = control->entered || control->ticks;
    control->ticks = is_due && !dgus->in_cycle;
    if (!is_due || !dgus->in_cycle)
        return is_due;
    uint16_t vp = be16(record + 0x06);
    dgus_store(dgus, vp, record + 0x0A, 2 * (size_t)PRESET_WORDS, WRITTEN_BY_CONTROL);
    if (record[0x08] == UPLOADS)
        link_send_words(dgus, vp, record + 0x0A, PRESET_WORDS, true);
    dgus_react(dgus);
    return false;
}

const DisplayKind data_transfer_display = {0x30, "data transfer", MODEL_T5L, describe, .advance = advance};
