// The second CPU of a DGUS panel, which runs the user's own 8051 or DWIN OS program. It shares variable RAM with the
// rest of the panel.
#pragma once

#include "core/dgus/dgus.h"

// Pages 0 to 7 hold DWIN OS's registers, and page 8 its port registers.
enum { OS_REGISTER_PAGES = 9, OS_REGISTER_PAGE_SIZE = 256 };

typedef enum ProgramKind { PROGRAM_8051, PROGRAM_DWIN_OS } ProgramKind;

// Places the card's programs in flash. NULL if memory has run out.
OsCore *oscore_create(Dgus *dgus);
void oscore_destroy(OsCore *core);

// Starts the program in flash, if there is one. The rest of the panel has just booted.
void oscore_power_on(OsCore *core);

bool oscore_has_program(const OsCore *core);

// True while an 8051 program has replaced DWIN's kernel, and with it the serial protocol and the clock.
bool oscore_replaces_kernel(const OsCore *core);

void oscore_set_stopped(OsCore *core, bool stopped);

// Writes a new program to flash, as system variable 0x0006 does. A DWIN OS image is the part from address 0x1000 on.
// The second CPU then starts again. False if the flash could not be written.
bool oscore_install(OsCore *core, ProgramKind kind, const uint8_t *image, size_t size);

// `address` is 256 * page + register, and wraps after the last page.
void oscore_read_registers(OsCore *core, size_t address, uint8_t *bytes, size_t size);
void oscore_write_registers(OsCore *core, size_t address, const uint8_t *bytes, size_t size);

// Words between variable RAM and the flash of a DGUS I.
typedef struct FlashMove {
    Region region;
    uint32_t place; // a word of the database; or a library in the top byte, and a word of that
    uint32_t vp;
    size_t words;
    bool writes;
} FlashMove;

// What a DGUS I program reaches beside variable RAM. A move is refused if the flash has no such place.
typedef struct Dgus1Access {
    void (*read_registers)(Dgus *dgus, uint8_t first, uint8_t *bytes, size_t size);
    void (*store_registers)(Dgus *dgus, uint8_t first, const uint8_t *bytes, size_t size);
    bool (*move_flash)(Dgus *dgus, FlashMove move);
} Dgus1Access;

// For DGUS I, whose program runs once in each cycle.
void oscore_run_cycle(OsCore *core, const Dgus1Access *access);

void oscore_list_coverage(CoverageVisitor *visit, void *context);
void oscore_setting_changed(OsCore *core, Setting setting);
void oscore_describe_status(OsCore *core, json_t *status);
void oscore_sync(OsCore *core, Archive *archive);
