// The upload mailbox: 5A, VP (2), words. Touch controls fill it, and so may a host or a program. The second CPU sends
// those words to the host and clears the 5A.
#include "core/dgus2/system/variables.h"
#include "core/oscore/oscore.h"

// The guide has DWIN OS programs watch for the marker, and says only that it lasts too short a time for a host to see.
#define MARKER_TIME MILLISECONDS(1)

enum { UPLOAD_HEAD_SIZE = 3 };

// The T5 guide calls these words reserved, but DWIN OS programs have no other way to send a variable.
static bool has_mailbox(const Dgus *dgus)
{
    return panel_is(dgus->panel, MODEL_T5L) || oscore_has_program(dgus->os_core);
}

// The host is sent what the control produced, and not a later reading: its variable may be a read-only one.
void upload_through_mailbox(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t words)
{
    uint8_t mailbox[4] = {oscore_has_program(dgus->os_core) ? MARKER : 0, 0, 0, (uint8_t)words};
    put_be16(mailbox + 1, vp);
    // What a program has posted must not be overwritten.
    system_react(dgus);
    if (has_mailbox(dgus))
        vram_write(&dgus->ram, VP_MAILBOX, mailbox, sizeof mailbox);
    if (oscore_replaces_kernel(dgus->os_core))
        return;
    link_send_words(dgus, vp, bytes, words, true);
    if (mailbox[0] == MARKER)
        timer_start(&dgus2_of(dgus)->mailbox_marker, panel_now(dgus->panel) + MARKER_TIME);
}

static void clear_marker(void *context)
{
    Dgus2 *machine = context;
    system_react(&machine->dgus);
    vram_set_byte(&machine->dgus.ram, VP_MAILBOX, 0, 0);
}

void run_mailbox(Dgus2 *machine, const Command *command)
{
    uint32_t vp = be16(command->bytes + 1);
    size_t words = command->bytes[3];
    uint8_t bytes[2 * UINT8_MAX];
    if (words == 0) {
        refuse(machine, command, "it asks for no words; write 5A, the VP and the number of words");
        return;
    }
    size_t most_words = (link_max_data(&machine->dgus.link) - UPLOAD_HEAD_SIZE) / 2;
    if (words > most_words)
        diagnose(panel_of(machine), DIAGNOSTIC_BAD_OPERAND,
                 "0x0F00 (upload mailbox) asks for %zu words, and only the %zu that fit a frame are sent", words,
                 most_words);
    clock_catch_up(&machine->dgus);
    vram_read(&machine->dgus.ram, vp, bytes, 2 * words);
    link_send_words(&machine->dgus, vp, bytes, words, true);
}

void run_t5_mailbox(Dgus2 *machine, const Command *command)
{
    if (command->bytes[0] != MARKER || !has_mailbox(&machine->dgus))
        return;
    vram_set_byte(&machine->dgus.ram, VP_MAILBOX, 0, 0);
    run_mailbox(machine, command);
}

void mailbox_init(Dgus2 *machine)
{
    scheduler_add(&panel_of(machine)->scheduler, &machine->mailbox_marker, "mailbox marker", clear_marker, machine);
}
