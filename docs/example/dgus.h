// The host's side of the DGUS II protocol: as much as the thermostat needs.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Each board provides this.
void board_send(const uint8_t *bytes, size_t size);

void dgus_write_word(uint16_t vp, int16_t value);
void dgus_write_text(uint16_t vp, const char *text);

// The answer looks just like an upload.
void dgus_ask(uint16_t vp, uint8_t words);

typedef struct DgusReader {
    uint8_t frame[3 + UINT8_MAX];
    size_t size;
} DgusReader;

typedef void DgusHandler(void *context, uint16_t vp, int16_t value);

// Calls the handler for each variable that the panel reports.
void dgus_read_byte(DgusReader *reader, uint8_t byte, DgusHandler *handler, void *context);
