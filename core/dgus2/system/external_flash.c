// System variable 0x00AA, through which a host reads, writes and copies the flash that holds the libraries.
//
// The optional NAND chip holds the libraries from 0xC0 on, 8 MB each. It lies after the NOR flash in REGION_LIBRARIES.
#include <string.h>
#include <zlib.h>

#include "core/dgus2/system/variables.h"

enum { NOR_SLOTS = 256, NOR_SIZE = NOR_SLOTS * SLOT_SIZE, BLOCK_SIZE = 0x8000, MOST_SLOTS_COPIED = 16 };
enum { FIRST_NAND_SLOT = 0xC0, NAND_SLOT_SIZE = 8 << 20, NAND_ERASE_SIZE = 0x40000, NAND_PAGE_SIZE = 0x1000 };
enum { MOST_PAGES_WRITTEN = 16, MOST_PAGES_CHECKED = 0x8000 };
enum { T5L_FIRST_READABLE_SLOT = 0x10, T5_FIRST_READABLE_SLOT = 0x40 };

uint64_t library_address_with_nand(int library)
{
    if (library < FIRST_NAND_SLOT)
        return slot_address(library);
    return NOR_SIZE + (uint64_t)(library - FIRST_NAND_SLOT) * NAND_SLOT_SIZE;
}

// Each function below is given the whole command, whose arguments start at byte 2.

// slot, word offset (3), VP (2), words (2)
static uint64_t slot_and_offset(const uint8_t *bytes)
{
    return slot_address(bytes[2]) + 2 * (uint64_t)be24(bytes + 3);
}

static uint64_t words_size(const uint8_t *bytes)
{
    return 2 * (uint64_t)be16(bytes + 8);
}

static void read_words(Dgus2 *machine, const Command *command)
{
    const uint8_t *bytes = command->bytes;
    int first_readable = is_t5l(machine) ? T5L_FIRST_READABLE_SLOT : T5_FIRST_READABLE_SLOT;
    if (bytes[2] < first_readable) {
        refuse(machine, command, "slot %d cannot be read; keep such data in slot %d or above", bytes[2],
               first_readable);
        return;
    }
    uint32_t vp = even_argument(machine, command, "VP", be16(bytes + 6));
    uint32_t words = even_argument(machine, command, "length", be16(bytes + 8));
    load_from_flash(machine, REGION_LIBRARIES, slot_and_offset(bytes), vp, words);
}

static void write_from_ram(Dgus2 *machine, const Command *command, uint64_t address, uint32_t vp, size_t size,
                           Time pause)
{
    if (address + size > NOR_SIZE) {
        refuse(machine, command, "slot %u is past the end of the largest flash", (unsigned)(address / SLOT_SIZE));
        return;
    }
    Buffer content = fetch_words(machine, even_argument(machine, command, "VP", vp), size / 2);
    download_block(machine, address, vp, &content, pause);
    write_to_flash(machine, command, REGION_LIBRARIES, address, &content);
}

// block (2), VP (2), milliseconds for which the refresh then waits (2). On T5UID2, the arguments of a read.
static void write_block(Dgus2 *machine, const Command *command)
{
    const uint8_t *bytes = command->bytes;
    if (machine->cfg.is_uid2)
        write_from_ram(machine, command, slot_and_offset(bytes), be16(bytes + 6), (size_t)words_size(bytes), 0);
    else
        write_from_ram(machine, command, (uint64_t)be16(bytes + 2) * BLOCK_SIZE, be16(bytes + 4), BLOCK_SIZE,
                       MILLISECONDS(be16(bytes + 6)));
}

static uint64_t block_size(const uint8_t *bytes)
{
    (void)bytes;
    return BLOCK_SIZE;
}

static Buffer read_flash(Dgus2 *machine, uint64_t address, size_t size)
{
    Buffer content = {0};
    if (size > 0 && buffer_extend(&content, size))
        storage_read(panel_of(machine), REGION_LIBRARIES, address, content.data, size);
    return content;
}

// A copy that changes nothing is not written, so that copying blank flash takes no memory.
static void copy(Dgus2 *machine, const Command *command, uint64_t from, uint64_t to, size_t size)
{
    Buffer content = read_flash(machine, from, size);
    Buffer old = read_flash(machine, to, size);
    if (size > 0 && old.size == size && content.size == size && memcmp(old.data, content.data, size) == 0)
        buffer_truncate(&content, 0);
    buffer_free(&old);
    write_to_flash(machine, command, REGION_LIBRARIES, to, &content);
}

// source slot (2), target slot (2), slots (2)
static uint64_t slots_size(const uint8_t *bytes)
{
    return min_size(be16(bytes + 6), MOST_SLOTS_COPIED) * SLOT_SIZE;
}

static void copy_slots(Dgus2 *machine, const Command *command)
{
    int source = be16(command->bytes + 2);
    int target = be16(command->bytes + 4);
    int count = be16(command->bytes + 6);
    if (count > MOST_SLOTS_COPIED || max_int(source, target) + count > NOR_SLOTS)
        refuse(machine, command, "it cannot copy %d slots from %d to %d; copy up to %d, within the flash", count,
               source, target, MOST_SLOTS_COPIED);
    else
        copy(machine, command, slot_address(source), slot_address(target), (size_t)count * SLOT_SIZE);
}

// All NAND commands start with a byte address (4).
static bool require_nand(Dgus2 *machine, const Command *command, uint64_t size, bool count_is_valid)
{
    uint32_t address = be32(command->bytes + 2);
    if (machine->cfg.nand_size == 0)
        refuse(machine, command, "mode %d needs NAND flash, and the CFG says that there is none (byte 0x06, bit 6)",
               command->bytes[1]);
    else if (address % NAND_PAGE_SIZE != 0)
        refuse(machine, command, "the NAND address 0x%08X is not a multiple of 4 KB", (unsigned)address);
    else if (!count_is_valid || address + size > machine->cfg.nand_size)
        refuse(machine, command, "mode %d cannot cover %llu KB from 0x%08X; check its count and its target",
               command->bytes[1], (unsigned long long)size >> 10, (unsigned)address);
    else
        return true;
    return false;
}

static uint64_t nand_address(const Command *command)
{
    return (uint64_t)NOR_SIZE + be32(command->bytes + 2);
}

// address (4), VP (2), pages
static uint64_t written_pages_size(const uint8_t *bytes)
{
    return (uint64_t)bytes[8] * NAND_PAGE_SIZE;
}

static void write_nand(Dgus2 *machine, const Command *command)
{
    const uint8_t *bytes = command->bytes;
    size_t size = (size_t)written_pages_size(bytes);
    if (!require_nand(machine, command, size, bytes[8] > 0 && bytes[8] <= MOST_PAGES_WRITTEN))
        return;
    Buffer content = fetch_words(machine, even_argument(machine, command, "VP", be16(bytes + 6)), size / 2);
    if (nand_address(command) % NAND_ERASE_SIZE == 0)
        buffer_pad(&content, NAND_ERASE_SIZE, FLASH_BLANK);
    write_to_flash(machine, command, REGION_LIBRARIES, nand_address(command), &content);
}

// The guide gives only the polynomial. The rest is taken to be as in zip files.
static uint32_t add_to_crc32(uint32_t sum, const uint8_t *bytes, size_t size)
{
    return (uint32_t)crc32_z(sum, bytes, size);
}

// address (4), pages (2), the result (4)
static uint64_t checked_pages_size(const uint8_t *bytes)
{
    return (uint64_t)be16(bytes + 6) * NAND_PAGE_SIZE;
}

static void check_nand(Dgus2 *machine, const Command *command)
{
    size_t size = (size_t)checked_pages_size(command->bytes);
    if (!require_nand(machine, command, size, be16(command->bytes + 6) <= MOST_PAGES_CHECKED))
        return;
    uint8_t result[4];
    put_be32(result, sum_flash(machine, REGION_LIBRARIES, nand_address(command), size, add_to_crc32, 0));
    vram_write(&machine->dgus.ram, command->variable->vp + 4U, result, sizeof result);
}

// address (4), target slot (2), slots (2)
static size_t target_slot_size(const uint8_t *bytes)
{
    return be16(bytes + 6) < FIRST_NAND_SLOT ? SLOT_SIZE : NAND_SLOT_SIZE;
}

static uint64_t target_slots_size(const uint8_t *bytes)
{
    return min_size(be16(bytes + 8), NOR_SLOTS) * target_slot_size(bytes);
}

static void copy_from_nand(Dgus2 *machine, const Command *command)
{
    int target = be16(command->bytes + 6);
    int count = be16(command->bytes + 8);
    int end = FIRST_NAND_SLOT + (target < FIRST_NAND_SLOT ? 0 : (int)(machine->cfg.nand_size / NAND_SLOT_SIZE));
    size_t size = (size_t)target_slots_size(command->bytes);
    if (!require_nand(machine, command, size, target + count <= end))
        return;
    for (size_t done = 0; done < size; done += NAND_SLOT_SIZE)
        copy(machine, command, nand_address(command) + done, library_address_with_nand(target) + done,
             min_size(size - done, NAND_SLOT_SIZE));
}

typedef struct FlashMode {
    Models models;
    Handler *run;
    uint64_t (*size)(const uint8_t *bytes);
    Time (*time)(uint64_t size);
} FlashMode;

static const FlashMode *mode_of(const Dgus2 *machine, const Command *command)
{
    static const FlashMode modes[] = {
        [1] = {MODELS_DGUS2, read_words, words_size, flash_read_time},
        [2] = {MODELS_DGUS2, write_block, block_size, flash_write_time},
        [3] = {MODEL_T5L, copy_slots, slots_size, flash_write_time},
        [4] = {MODEL_T5L, write_nand, written_pages_size, flash_write_time},
        [5] = {MODEL_T5L, check_nand, checked_pages_size, flash_read_time},
        [6] = {MODEL_T5L, copy_from_nand, target_slots_size, flash_write_time},
    };
    uint8_t mode = command->bytes[1];
    return mode < COUNT_OF(modes) && panel_is(panel_of(machine), modes[mode].models) ? &modes[mode] : NULL;
}

Time flash_time(const Dgus2 *machine, const Command *command)
{
    const FlashMode *mode = mode_of(machine, command);
    return mode ? mode->time(mode->size(command->bytes)) : 0;
}

void run_flash(Dgus2 *machine, const Command *command)
{
    const FlashMode *mode = mode_of(machine, command);
    if (mode)
        mode->run(machine, command);
    else
        refuse(machine, command, "there is no mode 0x%02X; 1 reads, and 2 writes", command->bytes[1]);
}
