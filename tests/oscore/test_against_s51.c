// Seeded random programs, run here and by s51, the simulator that comes with sdcc. After each instruction a program
// logs A, B, PSW, SP and DPTR to XRAM, so a difference cannot be hidden by what follows.
#define _POSIX_C_SOURCE 200809L

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/oscore/8051/chip.h"
#include "tests/oscore/programs.h"

enum { SEEDS = 8, ROUNDS = 5, UNDEFINED = 0xA5, LOG_ENTRY_SIZE = 6, LOG_AT = 0x8000, SCRATCH_PAGE = 0xF0 };

// The operands of each opcode, 16 to a row: - none, d a direct address, i a byte, b a bit, r a distance, 2 two direct
// addresses; D, I and B those with a distance, M a direct address and a byte, W a word; x whatever needs preparing.
static const char shapes[] = "-xx--d----------"
                             "Bxx--d----------"
                             "Bxx-id----------"
                             "Bxx-id----------"
                             "rxdMid----------"
                             "rxdMid----------"
                             "rxdMid----------"
                             "rxbxiMiiiiiiiiii"
                             "rxb--2dddddddddd"
                             "Wxbxid----------"
                             "bxb---dddddddddd"
                             "bxb-IDIIIIIIIIII"
                             "dxb--d----------"
                             "dxb--D--rrrrrrrr"
                             "xxxx-d----------"
                             "xxxx-d----------";

typedef struct Writer {
    Buffer image;
    uint32_t seed;
    unsigned logged;
} Writer;

static unsigned random_below(Writer *w, unsigned limit)
{
    return (next_random(&w->seed) >> 8) % limit;
}

static void emit(Writer *w, uint64_t bytes, size_t size)
{
    buffer_append_be(&w->image, bytes, size);
}

// Flags change at the edges of nibbles and of signs.
static unsigned random_byte(Writer *w)
{
    static const uint8_t edges[] = {0x00, 0x01, 0x09, 0x0F, 0x10, 0x7F, 0x80, 0x99, 0x9A, 0xFF};
    return random_below(w, 3) ? random_below(w, 256) : edges[random_below(w, COUNT_OF(edges))];
}

// Only the registers that both chips have.
static unsigned random_direct(Writer *w)
{
    static const uint8_t common[] = {SFR_ACC, SFR_B, SFR_PSW, SFR_DPL, SFR_DPH};
    return random_below(w, 4) ? random_below(w, 0x80) : common[random_below(w, COUNT_OF(common))];
}

static unsigned random_bit(Writer *w)
{
    static const uint8_t common[] = {SFR_ACC, SFR_B, SFR_PSW};
    return random_below(w, 2) ? random_below(w, 0x80) : common[random_below(w, 3)] + random_below(w, 8);
}

static void set_direct(Writer *w, unsigned address, unsigned value)
{
    emit(w, 0x750000 | address << 8 | value, 3);
}

// What a taken branch skips.
static void emit_marker(Writer *w)
{
    emit(w, 0x05F0, 2); // INC B
}

static void emit_operands(Writer *w, char shape)
{
    if (strchr("dD2M", shape))
        emit(w, random_direct(w), 1);
    if (strchr("bB", shape))
        emit(w, random_bit(w), 1);
    if (strchr("iIMW", shape))
        emit(w, random_byte(w), 1);
    if (strchr("2W", shape))
        emit(w, shape == '2' ? random_direct(w) : random_byte(w), 1);
    if (strchr("rDIB", shape)) {
        emit(w, 2, 1);
        emit_marker(w);
    }
}

static void emit_prepared(Writer *w, unsigned op)
{
    size_t here = w->image.size;
    if (op == 0x02 || op == 0x12) {
        emit(w, op << 16 | (here + 5), 3);
    } else if (op == 0x22 || op == 0x32) {
        emit(w, 0x900000 | (here + 10), 3);
        emit(w, 0xC082C08300 | op, 5);
    } else if (op == 0x73) {
        unsigned offset = random_byte(w);
        emit(w, 0x7400900000 | (uint64_t)offset << 24 | (here + 8 - offset), 5);
        emit(w, op, 1);
    } else if (op == 0x93) {
        emit(w, 0x900000 | (0x100 + random_below(w, 0x100)), 3);
        emit(w, op, 1);
    } else {
        set_direct(w, op & 2 ? SFR_P2 : SFR_DPH, SCRATCH_PAGE + random_below(w, 2));
        emit(w, op, 1);
    }
    emit_marker(w);
}

// It uses A, DPTR and the stack, and then gives all of them new values.
static void emit_log(Writer *w)
{
    // In s51 a write to PSW can set the parity, until A is next written. The chip always works it out.
    emit(w, 0x4400, 2);         // ORL A,#0
    emit(w, 0xC0D0C082C083, 6); // PUSH PSW, DPL and DPH
    emit(w, 0x900000 | (LOG_AT + LOG_ENTRY_SIZE * w->logged++), 3);
    emit(w, 0xF0A3E5F0F0A3, 6); // A, B
    emit(w, 0xE581F0, 3);       // SP
    for (int i = 0; i < 3; i++)
        emit(w, 0xA3D0E0F0, 4); // what was pushed
    set_direct(w, SFR_SP, 0x20 + random_below(w, 0xD0));
    set_direct(w, SFR_DPL, random_byte(w));
    set_direct(w, SFR_PSW, random_below(w, 256));
    set_direct(w, SFR_B, random_byte(w));
    emit(w, 0x7400 | random_byte(w), 2);
}

// An AJMP or ACALL has its page in its opcode, so they get a block of 2 KB to themselves.
static void emit_near_jumps(Writer *w)
{
    size_t block = (w->image.size + 3 + 0x7FF) & ~(size_t)0x7FF;
    emit(w, 0x020000 | block, 3);
    for (unsigned page = 0; page < 8; page++) {
        buffer_pad(&w->image, block + 0x100 * page, 0);
        for (unsigned is_call = 0; is_call < 2; is_call++) {
            emit(w, (page << 5 | is_call << 4 | 1) << 8 | ((w->image.size + 4) & 0xFF), 2);
            emit_marker(w);
            emit_log(w);
        }
        emit(w, 0x020000 | (block + 0x100 * (page + 1)), 3);
    }
    buffer_pad(&w->image, block + 0x800, 0);
}

static void emit_every_opcode(Writer *w)
{
    unsigned offset = random_below(w, 256);
    unsigned stride = 2 * random_below(w, 128) + 1;
    for (unsigned i = 0; i < 256; i++) {
        unsigned op = (offset + i * stride) % 256;
        if (op == UNDEFINED || (op & 0x0F) == 1)
            continue;
        if (shapes[op] == 'x') {
            emit_prepared(w, op);
        } else {
            emit(w, op, 1);
            emit_operands(w, shapes[op]);
        }
        emit_log(w);
    }
}

// Returns the address of the loop that ends it.
static size_t write_program(Writer *w)
{
    for (unsigned address = 0xFF; address > 0; address--)
        emit(w, 0x78007600 | address << 16 | random_byte(w), 4); // MOV R0,#address; MOV @R0,#byte
    emit_near_jumps(w);
    for (int round = 0; round < ROUNDS; round++)
        emit_every_opcode(w);
    emit(w, 0x80FE, 2);
    size_t end = w->image.size - 2;
    buffer_pad(&w->image, w->image.size + 0x100, 0);
    return end;
}

static void save_intel_hex(const char *path, const Buffer *image)
{
    Buffer text = {0};
    for (size_t at = 0; at < image->size; at += 32) {
        size_t size = min_size(32, image->size - at);
        size_t sum = size + (at >> 8) + at;
        buffer_printf(&text, ":%02zX%04zX00", size, at);
        for (size_t i = 0; i < size; sum += image->data[at + i++])
            buffer_printf(&text, "%02X", image->data[at + i]);
        buffer_printf(&text, "%02zX\n", -sum & 0xFF);
    }
    buffer_append_text(&text, ":00000001FF\n");
    save_file(path, text.data, text.size);
    buffer_free(&text);
}

static void run_s51(const Buffer *image, size_t end)
{
    if (system("command -v s51 >/dev/null") != 0)
        skip();
    save_intel_hex(scratch_path("program.ihx"), image);
    Buffer command = {0};
    buffer_printf(&command,
                  "cd '%s' && printf '%%s\\n' 'fill xram 0x8000 0xffff 0' 'break 0x%zx' run "
                  "'dump /b iram 0 0xff >iram' 'dump /b xram 0x8000 0xffff >xram' quit | s51 -t 8052 program.ihx >log",
                  scratch_path("."), end);
    assert_int_equal(system(buffer_text(&command)), 0);
    buffer_free(&command);
}

static void expect_same_memory(const char *name, const uint8_t *ours, size_t first, size_t size)
{
    Buffer theirs = load_file(scratch_path(name));
    assert_true(theirs.size >= first + size);
    for (size_t i = 0; i < size; i++)
        if (ours[i] != theirs.data[first + i])
            fail_at(HERE, "%s differs at 0x%zX (log entry %zu, byte %zu): %02X here, %02X in s51", name, first + i,
                    i / LOG_ENTRY_SIZE, i % LOG_ENTRY_SIZE, ours[i], theirs.data[first + i]);
    buffer_free(&theirs);
}

TEST(random_programs_of_every_opcode_do_what_they_do_in_s51)
{
    for (uint32_t seed = 1; seed <= SEEDS; seed++) {
        Writer writer = {start_8051_image(), seed, 0};
        size_t end = write_program(&writer);
        run_s51(&writer.image, end);
        builder_add(&bench.card, "T5L51.bin", &writer.image);
        boot_t5l();
        wait_ms(2);
        const ChipState *ours = &dgus_of(bench.panel)->os_core->chip->state;
        assert_int_equal(cpu_number("pc"), end);
        expect_same_memory("xram", ours->xram, 0, XRAM_SIZE);
        expect_same_memory("iram", ours->ram, 0, 0x80);
        expect_same_memory("iram", ours->ram + indirect_index(0x80), 0x80, 0x80);
        expect_no_warnings();
    }
}
