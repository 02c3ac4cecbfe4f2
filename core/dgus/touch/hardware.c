// Touch control 0x07: one of the operations of a DGUS I panel on its registers, its screen and its ports.
#include "core/dgus/dgus.h"
#include "core/dgus/touch/kinds.h"
#include "core/dgus/touch/result.h"

typedef enum Operation {
    REGISTERS_TO_RAM,
    RAM_TO_REGISTERS,
    PRINT_IN_COLUMNS,
    SEND_RAM,
    SEND_RAM_ON_SECOND_PORT,
    PRINT_IN_ROWS,
} Operation;

enum { REGISTER_COPY_VP = 0x6F00, SECOND_PORT = 2, PRINT_DONE = 0x5555, PRINT_HEADER_WORDS = 3 };

// A printer inks what is darker than mid-grey.
static bool is_inked(const Surface *screen, Point at)
{
    if (!rect_contains(surface_bounds(screen), at))
        return false;
    Colour colour = surface_row(screen, at.y)[at.x];
    return colour_luma(colour) < 128;
}

// Each byte is a cell of 8 pixels, upright or lying, with the first in its top bit.
static void append_bitmap(Buffer *bitmap, const Surface *screen, Rect area, bool upright, size_t limit)
{
    for (int y = area.top; y < area.bottom && bitmap->size < limit && !bitmap->failed; y += upright ? 8 : 1) {
        for (int x = area.left; x < area.right && bitmap->size < limit; x += upright ? 1 : 8) {
            unsigned byte = 0;
            for (int bit = 0; bit < 8; bit++) {
                Point at = upright ? (Point){x, y + bit} : (Point){x + bit, y};
                byte = byte << 1 | (rect_contains(area, at) && is_inked(screen, at));
            }
            buffer_append_byte(bitmap, (uint8_t)byte);
        }
    }
}

static void print(Dgus *dgus, const TouchControl *control, bool upright)
{
    Rect area = field_rect(control->record + 0x12);
    uint32_t vp = be16(control->record + 0x1A);
    if (rect_is_empty(area) || vp + PRINT_HEADER_WORDS > dgus->ram_words)
        return;
    // Composed anew, so that the image does not depend on whether anyone looked while the button was down.
    dgus->revision++;
    compositor_present(dgus);
    int width = rect_width(area), height = rect_height(area);
    Buffer image = {0};
    buffer_append_be(&image, PRINT_DONE, 2);
    buffer_append_be(&image, (uint64_t)(upright ? width / 2 : (width + 15) / 16), 2);
    buffer_append_be(&image, (uint64_t)(upright ? (height + 7) / 8 : height), 2);
    append_bitmap(&image, &dgus->panel->screen.surface, area, upright, 2 * (size_t)(dgus->ram_words - vp));
    if (!image.failed) {
        dgus_store(dgus, vp, image.data, image.size, WRITTEN_BY_CONTROL);
        touch_deliver(dgus, control, vp, image.data, 1);
    }
    buffer_free(&image);
}

static void release(Dgus *dgus, Gesture *gesture)
{
    const TouchControl *control = gesture->control;
    const uint8_t *data = control->record + 0x12;
    uint8_t operation = control->record[0x11];
    if (operation <= RAM_TO_REGISTERS && dgus->touch.copy_registers)
        dgus->touch.copy_registers(dgus, REGISTER_COPY_VP, operation == REGISTERS_TO_RAM);
    else if (operation == PRINT_IN_COLUMNS || operation == PRINT_IN_ROWS)
        print(dgus, control, operation == PRINT_IN_COLUMNS);
    else if (operation == SEND_RAM)
        touch_send_ram(dgus, panel_main_uart(dgus->panel), be16(data), be16(data + 2));
    else if (operation == SEND_RAM_ON_SECOND_PORT)
        touch_send_ram(dgus, &dgus->panel->uarts[SECOND_PORT], be16(data), be16(data + 2));
    else
        diagnose(dgus->panel, DIAGNOSTIC_NOT_EMULATED,
                 "the hardware operation on page %d is of mode 0x%02X, whose effect is not known; it does nothing",
                 control->page, operation);
}

const TouchKind hardware_touch = {0x07, "hardware operation", MODEL_DGUS1, .release = release};
