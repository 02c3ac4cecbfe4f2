// System variables of the flash inside the chip, which holds the user's programs and database, and the CRC check.
#include "assets/base/crc.h"
#include "core/dgus2/system/variables.h"
#include "core/oscore/oscore.h"

enum { CODE_DWIN_OS = 0x10, CODE_8051 = 0xA5, DWIN_OS_START = 0x1000, DWIN_OS_SIZE = 0x7000, CODE_8051_SIZE = 0x10000 };
enum { T5L_DATABASE_WORDS = 0x40000, T5_DATABASE_WORDS = 0x28000, BLOCK_SIZE = 0x1000 };
enum { CHECK_LIBRARIES = 0x00, CHECK_DWIN_OS = 0x02, CHECK_DATABASE = 0x03 };

// 5A, type, VP (2)
static size_t code_size(const Dgus2 *machine, const Command *command)
{
    uint8_t type = command->bytes[1];
    return type == CODE_DWIN_OS ? DWIN_OS_SIZE : type == CODE_8051 && is_t5l(machine) ? CODE_8051_SIZE : 0;
}

Time code_update_time(const Dgus2 *machine, const Command *command)
{
    return flash_write_time(code_size(machine, command));
}

void run_code_update(Dgus2 *machine, const Command *command)
{
    size_t size = code_size(machine, command);
    if (size == 0) {
        refuse(machine, command, "there is no type 0x%02X; 0x10 is a DWIN OS program%s", command->bytes[1],
               is_t5l(machine) ? ", and 0xA5 an 8051 one" : "");
        return;
    }
    Buffer image = fetch_words(machine, even_argument(machine, command, "VP", be16(command->bytes + 2)), size / 2);
    ProgramKind kind = size == DWIN_OS_SIZE ? PROGRAM_DWIN_OS : PROGRAM_8051;
    if (image.failed || !oscore_install(machine->dgus.os_core, kind, image.data, size))
        leave_unfinished(machine, command);
    buffer_free(&image);
    clock_restart(machine);
}

// 5A to read or A5 to write, word address (3), VP (2), words (2)
Time database_time(const Dgus2 *machine, const Command *command)
{
    (void)machine;
    size_t size = 2 * (size_t)be16(command->bytes + 6);
    return command->bytes[0] == MARKER ? flash_read_time(size) : flash_write_time(size);
}

void run_database(Dgus2 *machine, const Command *command)
{
    uint32_t address = even_argument(machine, command, "address", be24(command->bytes + 1));
    uint32_t vp = even_argument(machine, command, "VP", be16(command->bytes + 4));
    uint32_t words = even_argument(machine, command, "length", be16(command->bytes + 6));
    uint32_t limit = is_t5l(machine) ? T5L_DATABASE_WORDS : T5_DATABASE_WORDS;
    if (address + words > limit) {
        refuse(machine, command, "0x%X words from 0x%06X run past the database's last word, 0x%06X", (unsigned)words,
               (unsigned)address, (unsigned)limit - 1);
    } else if (command->bytes[0] == MARKER) {
        load_from_flash(machine, REGION_DATABASE, 2 * (uint64_t)address, vp, words);
    } else {
        Buffer content = fetch_words(machine, vp, words);
        write_to_flash(machine, command, REGION_DATABASE, 2 * (uint64_t)address, &content);
    }
}

typedef struct CheckedRange {
    Region region; // REGION_COUNT if the command names none
    uint64_t address;
    size_t size;
} CheckedRange;

// 5A, memory, what to check there (2)
static CheckedRange checked_range(const Dgus2 *machine, const Command *command)
{
    const uint8_t *bytes = command->bytes;
    size_t argument = be16(bytes + 2);
    if (bytes[1] == CHECK_LIBRARIES)
        return (CheckedRange){REGION_LIBRARIES, panel_of(machine)->storage.library_address(bytes[2]),
                              (size_t)bytes[3] * BLOCK_SIZE};
    if (bytes[1] == CHECK_DWIN_OS && argument <= DWIN_OS_SIZE)
        return (CheckedRange){REGION_OS_CODE, DWIN_OS_START, argument};
    if (bytes[1] == CHECK_DATABASE && argument < 2 * T5L_DATABASE_WORDS / BLOCK_SIZE)
        return (CheckedRange){REGION_DATABASE, argument * BLOCK_SIZE, BLOCK_SIZE};
    return (CheckedRange){.region = REGION_COUNT};
}

Time crc_check_time(const Dgus2 *machine, const Command *command)
{
    return flash_read_time(checked_range(machine, command).size);
}

// The guide does not say which CRC this is. It is taken to be the one of the frames and the files.
static uint32_t add_to_crc16(uint32_t sum, const uint8_t *bytes, size_t size)
{
    return crc16_update((uint16_t)sum, bytes, size);
}

void run_crc_check(Dgus2 *machine, const Command *command)
{
    CheckedRange range = checked_range(machine, command);
    if (range.region == REGION_COUNT) {
        refuse(machine, command,
               "memory 0x%02X has no part 0x%04X; check 0 (libraries), 2 (up to 0x7000 bytes of DWIN OS code) or 3 (a "
               "LIB file)",
               command->bytes[1], be16(command->bytes + 2));
        return;
    }
    vram_set_word(&machine->dgus.ram, command->variable->vp + 1U,
                  sum_flash(machine, range.region, range.address, range.size, add_to_crc16, CRC16_START));
}
