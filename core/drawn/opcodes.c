#include "core/drawn/opcodes.h"

#include <string.h>

#include "core/drawn/drawn.h"

// From the least likely to be what the host meant, to the most. A frame whose length lies between two forms is the
// longer one cut short, unless that is a list.
typedef enum Verdict { UNKNOWN, ON_OTHER_MODELS, WRONG_KEY, NO_WHOLE_RECORD, TOO_LONG, TOO_SHORT, EXACT } Verdict;

typedef struct Match {
    Verdict verdict;
    const Opcode *opcode;
    Fit fit;
} Match;

static size_t code_size(const Opcode *opcode)
{
    return opcode->code > 0xFFFF ? 3 : opcode->code > 0xFF ? 2 : 1;
}

static uint8_t first_byte(const Opcode *opcode)
{
    return (uint8_t)(opcode->code >> 8 * (code_size(opcode) - 1));
}

void opcode_append_code(Buffer *text, const Opcode *opcode)
{
    buffer_printf(text, "0x%0*X", 2 * (int)code_size(opcode), (unsigned)opcode->code);
}

static Match judge(const Panel *panel, const Opcode *opcode, const uint8_t *command, size_t size)
{
    size_t head = code_size(opcode);
    size_t present = min_size(head, size);
    if (be_of_size(command, present) != opcode->code >> 8 * (head - present))
        return (Match){UNKNOWN};
    if (!panel_is(panel, opcode->models))
        return (Match){ON_OTHER_MODELS, opcode};
    Fit fit = layout_fit(opcode->layout, command + present, size - present);
    if (!fit.agrees)
        return (Match){WRONG_KEY, opcode, fit};
    if (size < head + fit.least)
        return (Match){fit.record > 0 ? NO_WHOLE_RECORD : TOO_SHORT, opcode, fit};
    return (Match){fit.unused > 0 ? TOO_LONG : EXACT, opcode, fit};
}

static Match find(const Drawn *drawn, const uint8_t *command, size_t size)
{
    Match best = {UNKNOWN};
    const Opcode *row = drawn->index.first_rows[command[0]];
    for (; row && row->name && first_byte(row) == command[0] && best.verdict != EXACT; row++) {
        Match match = judge(drawn->panel, row, command, size);
        if (match.verdict > best.verdict)
            best = match;
    }
    return best;
}

OpcodeIndex opcodes_index(OpcodeTables tables)
{
    OpcodeIndex index = {{0}};
    for (; *tables; tables++)
        for (const Opcode *row = *tables; row->name; row++)
            if (!index.first_rows[first_byte(row)])
                index.first_rows[first_byte(row)] = row;
    return index;
}

static void refuse_unknown(Drawn *drawn, const uint8_t *command, size_t size)
{
    bool is_sub_code = drawn->index.first_rows[command[0]] && size > 1;
    int digits = is_sub_code ? 4 : 2;
    unsigned code = is_sub_code ? be16(command) : command[0];
    trace_say(drawn->panel, "unknown command 0x%0*X; ignored", digits, code);
    diagnose(drawn->panel, DIAGNOSTIC_UNKNOWN_COMMAND, "a %s panel has no command 0x%0*X, so the frame is ignored%s",
             drawn->panel->model->name, digits, code, is_sub_code ? "" : drawn->dialect->hint_at(command[0]));
}

static void refuse(Drawn *drawn, const Match *match, size_t size)
{
    size_t head = code_size(match->opcode);
    if (match->verdict == ON_OTHER_MODELS) {
        trace_say(drawn->panel, "%s, which this panel lacks; ignored", match->opcode->name);
        drawn_complain(drawn, DIAGNOSTIC_UNKNOWN_COMMAND, "a %s panel does not have it, so the frame is ignored",
                       drawn->panel->model->name);
    } else if (match->verdict == WRONG_KEY) {
        trace_say(drawn->panel, "%s, with the wrong key; ignored", match->opcode->name);
        Field key = layout_field(strchr(match->opcode->layout, '<'));
        drawn_complain(drawn, DIAGNOSTIC_BAD_OPERAND, "it lacks the fixed bytes %.*s, so it is ignored",
                       2 * (int)key.size, key.start + 1);
    } else {
        trace_say(drawn->panel, "%s, too short; ignored", match->opcode->name);
        drawn_complain(
            drawn, DIAGNOSTIC_FRAME_LENGTH,
            "it has %zu bytes of data and needs %zu, so it is ignored; note that the bytes CC 33 C3 3C end a "
            "frame even in its data",
            size - 1, head - 1 + match->fit.least);
    }
}

static void report_unused(Drawn *drawn, const Fit *fit, const uint8_t *command, size_t size)
{
    if (framer_ends_with_unwanted_check(drawn, command, size))
        drawn_complain(drawn, DIAGNOSTIC_CRC_MISMATCH,
                       "it ends with a correct checksum, but the panel expects none and takes that for data; switch it "
                       "on in the panel or off in the host");
    else if (fit->record > 0)
        drawn_complain(drawn, DIAGNOSTIC_FRAME_LENGTH, "its last record has %zu bytes of %zu, and is dropped",
                       fit->unused, fit->record);
    else
        drawn_complain(drawn, DIAGNOSTIC_TOLERATED, "it has %zu bytes too many, which are ignored", fit->unused);
}

static void narrate(Drawn *drawn, const Opcode *opcode, const uint8_t *data, size_t size)
{
    Buffer *text = trace_text(drawn->panel);
    if (!text)
        return;
    buffer_printf(text, "%s ", opcode->name);
    layout_narrate(text, opcode->layout, data, size);
    if (text->size > 0 && text->data[text->size - 1] == ' ')
        buffer_truncate(text, text->size - 1);
}

static void perform(Drawn *drawn, const Match *match, const uint8_t *command, size_t size)
{
    const Opcode *opcode = match->opcode;
    size_t head = code_size(opcode);
    Operands in = {drawn, opcode->layout, NULL, command + head, size - head - match->fit.unused, match->fit.is_empty};
    drawn->has_noted_clipping = false;
    narrate(drawn, opcode, in.data, in.size);
    if (match->fit.unused > 0)
        report_unused(drawn, &match->fit, command, size);
    if (opcode->run)
        opcode->run(drawn, &in);
    drawn->dialect->did_run(drawn);
}

// Some replies have the form of a command. Those are told by fixed bytes, or else are taken for the command.
static bool narrate_reply(Drawn *drawn, const Match *as_command, const uint8_t *frame, size_t size)
{
    for (const Opcode *reply = drawn->dialect->replies; reply->name; reply++) {
        if (judge(drawn->panel, reply, frame, size).verdict != EXACT ||
            (as_command->verdict == EXACT && reply->layout[0] != '<'))
            continue;
        trace_say(drawn->panel, "panel: ");
        narrate(drawn, reply, frame + code_size(reply), size - code_size(reply));
        return true;
    }
    return false;
}

void opcodes_run(Drawn *drawn, const uint8_t *command, size_t size)
{
    Match match = find(drawn, command, size);
    if (setting_or(&drawn->panel->settings, SETTING_CAPTURE, false) && narrate_reply(drawn, &match, command, size))
        return;
    const Opcode *caller = drawn->running;
    drawn->running = match.opcode;
    if (match.verdict == EXACT || match.verdict == TOO_LONG)
        perform(drawn, &match, command, size);
    else if (match.opcode)
        refuse(drawn, &match, size);
    else
        refuse_unknown(drawn, command, size);
    drawn->running = caller;
}

static bool is_another_form(const Opcode *row, const Opcode *first)
{
    return row->name && row->code == first->code && strcmp(row->name, first->name) == 0;
}

void opcodes_list(OpcodeTables tables, const char *title, CoverageVisitor *visit, void *context)
{
    OpcodeIndex index = opcodes_index(tables);
    for (size_t byte = 0; byte < COUNT_OF(index.first_rows); byte++) {
        for (const Opcode *row = index.first_rows[byte]; row && row->name && first_byte(row) == byte;) {
            const Opcode *first = row;
            Models models = 0;
            for (; is_another_form(row, first); row++)
                models |= row->models;
            Buffer code = {0};
            opcode_append_code(&code, first);
            visit(context, title, buffer_text(&code), first->name, models);
            buffer_free(&code);
        }
    }
}
