// The instructions that reach variable RAM, the flash and the screen.
#include "core/oscore/os/machine.h"

enum { MOST_WORDS = UINT8_MAX, PAGE_SWITCH_VP = 0x0084 };

static Dgus *dgus_of_os(const OsMachine *os)
{
    return os->cpu.core->dgus;
}

static uint32_t vp_in(OsMachine *os, size_t pair)
{
    return (uint32_t)os_value(os, pair, 2);
}

static void store(OsMachine *os, uint32_t vp, const uint8_t *bytes, size_t words)
{
    if (words == 0 || !board_store_matters(os->cpu.core, vp, bytes, 2 * words))
        return;
    cpu_act(&os->cpu);
    if (vp < dgus_of_os(os)->first_user_vp)
        cpu_defer(&os->cpu, board_run_commands);
    dgus_store(dgus_of_os(os), vp, bytes, 2 * words, WRITTEN_BY_PROGRAM);
}

void os_move_variables(OsMachine *os, OsOperands o)
{
    uint8_t bytes[2 * MOST_WORDS];
    size_t words = o.c ? o.c : *os_register(os, LENGTH);
    if (o.b == 0) {
        os_load(os, o.a, bytes, 2 * words);
        store(os, vp_in(os, SOURCE_VP), bytes, words);
    } else {
        vram_read(&dgus_of_os(os)->ram, vp_in(os, SOURCE_VP), bytes, 2 * words);
        os_store(os, o.a, bytes, 2 * words);
    }
}

// Moving much takes the time of an instruction for each so many words, or a loop of such moves would stall the host.
static size_t steps_to_move(size_t words)
{
    enum { WORDS_IN_A_STEP = 256 };
    return words / WORDS_IN_A_STEP;
}

void os_copy_variables(OsMachine *os, OsOperands o)
{
    size_t words = os_word(o.a, o.b);
    words = words ? words : *os_register(os, LENGTH);
    os->extra_steps = steps_to_move(words);
    buffer_truncate(&os->scratch, 0);
    if (words == 0 || !buffer_extend(&os->scratch, 2 * words))
        return;
    vram_read(&dgus_of_os(os)->ram, vp_in(os, SOURCE_VP), os->scratch.data, 2 * words);
    store(os, vp_in(os, TARGET_VP), os->scratch.data, words);
}

// Only the DGUS I form is known.
void os_move_flash(OsMachine *os, OsOperands o)
{
    enum { WRITES = 1, IS_DATABASE = 2, LAST_MODE = 3 };
    if (!os->dgus1 || o.a > LAST_MODE) {
        os_halt_on_unknown(os);
        return;
    }
    size_t words = os_word(o.b, o.c);
    FlashMove move = {.region = o.a & IS_DATABASE ? REGION_DATABASE : REGION_LIBRARIES,
                      .place = (uint32_t)os_value(os, FLASH_POINTER, 4),
                      .vp = vp_in(os, SOURCE_VP),
                      .words = words ? words : (size_t)os_value(os, LENGTH, 2),
                      .writes = o.a & WRITES};
    os->extra_steps = steps_to_move(move.words) + (move.writes ? (size_t)(PROGRAM_COMMAND_TIME / os->step) : 0);
    cpu_act(&os->cpu);
    if (!os->dgus1->move_flash(dgus_of_os(os), move))
        cpu_blame(&os->cpu, DIAGNOSTIC_PROGRAM_ADDRESS,
                  "names a place in the %s that this panel does not have, so nothing is moved; check R4 to R7",
                  region_name(move.region));
}

void os_spread_bits(OsMachine *os, OsOperands o)
{
    uint8_t words[16] = {0};
    for (size_t i = 0; i < 8; i++)
        words[2 * i + 1] = *os_register(os, o.a) >> (7 - i) & 1;
    store(os, os_word(o.b, o.c), words, 8);
}

void os_gather_bits(OsMachine *os, OsOperands o)
{
    unsigned bits = 0;
    for (size_t i = 0; i < 8; i++)
        bits = bits << 1 | (vram_word(&dgus_of_os(os)->ram, vp_plus(os_word(o.b, o.c), i)) != 0);
    *os_register(os, o.a) = (uint8_t)bits;
}

void os_leave_page(OsMachine *os, OsOperands o)
{
    uint8_t command[4] = {0x5A, 0x01};
    if (*os_register(os, o.a) != 1)
        return;
    os_load(os, o.b, command + 2, 2);
    cpu_act(&os->cpu);
    if (os->cpu.is_scheduled)
        store(os, PAGE_SWITCH_VP, command, 2);
    else
        dgus_switch_page(dgus_of_os(os), be16(command + 2), "the DWIN OS program");
}

void os_append_curve(OsMachine *os, OsOperands o)
{
    uint64_t offset = os_value(os, o.b + 1U, 2);
    cpu_act(&os->cpu);
    for (size_t i = 0; i < *os_register(os, o.b); i++)
        curve_append(dgus_of_os(os), o.c % CURVE_CHANNELS, (uint16_t)(os_value(os, o.a + 2 * i, 2) + offset));
    dgus_wake(dgus_of_os(os));
}
