// The window onto variable RAM, which the program sees as cells of four bytes.
//
// While the program has its claim, the GUI core is shut out. So writes are held here until the claim is released:
// otherwise a cycle could find a command's trigger without its arguments.
#include <string.h>

#include "core/oscore/8051/chip.h"

enum { APP_REQ = 0x80, APP_EN = 0x40, APP_READS = 0x20, APP_ACK = 0x10, WRITE_ENABLES = 0x0F };
enum { FIRST_CAN_CELL = 0xFF0060, LONGEST_CLAIM = CLOCK_HZ, LONGEST_RUN = 256 };

// Bytes only, since saved states hold these as they are.
typedef struct CellWrite {
    uint8_t cell[2];
    uint8_t enables;
    uint8_t bytes[CELL_SIZE];
} CellWrite;

// Bytes that are next to each other, gathered for one store.
typedef struct StoreRun {
    size_t start, size;
    uint8_t bytes[LONGEST_RUN];
} StoreRun;

static bool is_enabled(uint8_t enables, size_t byte)
{
    return enables >> (CELL_SIZE - 1 - byte) & 1;
}

static void merge(uint8_t *cell, const uint8_t *bytes, uint8_t enables)
{
    for (size_t i = 0; i < CELL_SIZE; i++)
        if (is_enabled(enables, i))
            cell[i] = bytes[i];
}

static CellWrite *write_at(const RamClaim *claim, size_t index)
{
    return (CellWrite *)claim->writes.data + index;
}

static size_t write_count(const RamClaim *claim)
{
    return claim->writes.size / sizeof(CellWrite);
}

static CellWrite *held_write(const RamClaim *claim, uint32_t cell)
{
    return write_count(claim) > 0 && claim->position[cell] ? write_at(claim, claim->position[cell] - 1) : NULL;
}

static void read_cell(const Chip *chip, uint32_t cell, uint8_t *bytes)
{
    const CellWrite *held = held_write(&chip->claim, cell);
    memcpy(bytes, chip->cpu.core->dgus->ram.live + (size_t)cell * CELL_SIZE, CELL_SIZE);
    if (held)
        merge(bytes, held->bytes, held->enables);
}

static CellWrite *hold_write(Chip *chip, uint32_t cell)
{
    RamClaim *claim = &chip->claim;
    CellWrite write = {0};
    size_t count = write_count(claim);
    put_be16(write.cell, cell);
    buffer_append(&claim->writes, &write, sizeof write);
    claim->position[cell] = write_count(claim) > count ? (uint32_t)count + 1 : 0;
    if (count == 0) {
        claim->overdue_at = chip->cpu.clock + LONGEST_CLAIM;
        cpu_yield(&chip->cpu);
    }
    return held_write(claim, cell);
}

static void write_cell(Chip *chip, uint32_t cell, const uint8_t *bytes, uint8_t enables)
{
    uint8_t result[CELL_SIZE];
    read_cell(chip, cell, result);
    merge(result, bytes, enables);
    CellWrite *held = held_write(&chip->claim, cell);
    if (!held && board_store_matters(chip->cpu.core, 2 * cell, result, CELL_SIZE))
        held = hold_write(chip, cell);
    if (!held)
        return;
    merge(held->bytes, bytes, enables);
    held->enables |= enables;
    cpu_disturb(&chip->cpu);
}

static void transfer(Chip *chip, uint8_t mode)
{
    uint8_t *ram = chip->state.ram;
    uint8_t *data = &ram[SFR_DATA3];
    uint32_t cell = be24(&ram[SFR_ADR_H]);
    uint8_t *can_cell =
        cell - FIRST_CAN_CELL < CAN_CELLS ? chip->state.can + CELL_SIZE * (cell - FIRST_CAN_CELL) : NULL;
    if (cell < CELLS && mode & APP_READS) {
        read_cell(chip, cell, data);
    } else if (cell < CELLS) {
        write_cell(chip, cell, data, mode & WRITE_ENABLES);
    } else if (mode & APP_READS) {
        put_be32(data, can_cell ? be32(can_cell) : 0);
    } else if (can_cell) {
        merge(can_cell, data, mode & WRITE_ENABLES);
    }
    if (cell >= CELLS && !can_cell)
        cpu_blame(&chip->cpu, DIAGNOSTIC_PROGRAM_ADDRESS,
                  "uses cell 0x%06X of the variable memory, which has none there; ADR_H:M:L is half the VP",
                  (unsigned)cell);
    put_be(&ram[SFR_ADR_H], cell + ram[SFR_ADR_INC], 3);
}

static void flush_run(Dgus *dgus, StoreRun *run)
{
    if (run->size > 0)
        dgus_store(dgus, (uint32_t)(run->start / 2), run->bytes, run->size, WRITTEN_BY_PROGRAM);
    run->size = 0;
}

// A store starts at a word, so one that starts with a low byte takes the high byte along as it is.
static void add_to_run(Dgus *dgus, StoreRun *run, size_t offset, uint8_t byte)
{
    if (offset != run->start + run->size || offset % LONGEST_RUN == 0)
        flush_run(dgus, run);
    if (run->size == 0) {
        run->start = offset - offset % 2;
        run->size = offset % 2;
        run->bytes[0] = dgus->ram.live[run->start];
    }
    run->bytes[run->size++] = byte;
}

void variables_reset(Chip *chip)
{
    RamClaim *claim = &chip->claim;
    for (size_t i = 0; i < write_count(claim); i++)
        claim->position[be16(write_at(claim, i)->cell)] = 0;
    buffer_truncate(&claim->writes, 0);
    claim->overdue_at = NEVER;
}

static void release(Cpu *cpu)
{
    Chip *chip = chip_of(cpu);
    Dgus *dgus = cpu->core->dgus;
    StoreRun run = {0};
    bool may_be_command = false;
    for (size_t i = 0; i < write_count(&chip->claim); i++) {
        const CellWrite *write = write_at(&chip->claim, i);
        may_be_command |= 2U * be16(write->cell) < dgus->first_user_vp;
        for (size_t byte = 0; byte < CELL_SIZE; byte++)
            if (is_enabled(write->enables, byte))
                add_to_run(dgus, &run, (size_t)be16(write->cell) * CELL_SIZE + byte, write->bytes[byte]);
    }
    flush_run(dgus, &run);
    variables_reset(chip);
    if (may_be_command)
        board_run_commands(cpu);
}

void variables_write_mode(Chip *chip, uint8_t address, uint8_t value)
{
    chip->state.ram[address] = (uint8_t)((value & ~(APP_EN | APP_ACK)) | (value & APP_REQ ? APP_ACK : 0));
    if (value & APP_EN)
        transfer(chip, value);
    if (!(value & APP_REQ) && write_count(&chip->claim) > 0)
        cpu_defer(&chip->cpu, release);
}

uint64_t variables_attend(Chip *chip)
{
    if (chip->cpu.clock >= chip->claim.overdue_at) {
        chip->claim.overdue_at = NEVER;
        cpu_blame(&chip->cpu, DIAGNOSTIC_PROGRAM_HOLDS_RAM,
                  "has kept its claim on the variable memory for a second, so nothing that it wrote shows; end each "
                  "access with RAMMODE = 0");
    }
    return chip->claim.overdue_at;
}

void variables_sync(Chip *chip, Archive *archive)
{
    RamClaim *claim = &chip->claim;
    archive_buffer(archive, "held writes", &claim->writes, CELLS * sizeof(CellWrite));
    archive_u64(archive, "claim overdue at", &claim->overdue_at);
    buffer_truncate(&claim->writes, write_count(claim) * sizeof(CellWrite));
    for (size_t i = 0; i < write_count(claim); i++)
        claim->position[be16(write_at(claim, i)->cell)] = (uint32_t)i + 1;
}
