// System variables that choose what the screen shows, or read it back.
#include "core/dgus2/system/variables.h"

enum { PAGE_SHOW = 0x01, PAGE_SAVE = 0x02, OVERLAY_TAKES_TOUCH = 0x01, EXPORT_ROW_BITS = 32 };

// 5A, mode, page (2)
void run_page_switch(Dgus2 *machine, const Command *command)
{
    const uint8_t *bytes = command->bytes;
    if (bytes[1] == PAGE_SHOW)
        dgus_switch_page(&machine->dgus, be16(bytes + 2), "a write to 0x0084");
    else if (bytes[1] == PAGE_SAVE && !is_t5l(machine))
        backdrop_save(machine, command, be16(bytes + 2));
    else
        refuse(machine, command, "there is no mode 0x%02X; a page switch starts 5A 01", bytes[1]);
}

// Hosts start by asking for page 0, and go on to another without waiting.
bool asks_for_present_page(const Dgus *dgus, const Command *command)
{
    return command->variable->run == run_page_switch && command->bytes[1] == PAGE_SHOW &&
           be16(command->bytes + 2) == dgus->page;
}

// 5A while shown, library, icon (2), x (2), y (2)
void run_pointer(Dgus2 *machine, const Command *command)
{
    const uint8_t *bytes = command->bytes;
    machine->dgus.pointer =
        (PointerIcon){bytes[0] == MARKER, bytes[1], be16(bytes + 2), {be16(bytes + 4), be16(bytes + 6)}};
}

// 5A while on, 00, library (2). Hosts switch it on first and name the library later, so 0 stands for the CFG's.
void run_picture_library(Dgus2 *machine, const Command *command)
{
    Panel *panel = panel_of(machine);
    int library = command->bytes[0] == MARKER ? be16(command->bytes + 2) : 0;
    if (library != 0 && gallery_next(panel, library, 0) < 0)
        refuse(machine, command, "no ICL has the number %d", library);
    else
        panel->gallery.picture_library = library != 0 ? library : machine->cfg.picture_library;
}

// 5A while shown, touch mode, page (2)
void run_overlay(Dgus2 *machine, const Command *command)
{
    machine->dgus.overlay_page = command->bytes[0] == MARKER ? be16(command->bytes + 2) : NO_PAGE;
    machine->dgus.overlay_takes_touch = command->bytes[1] == OVERLAY_TAKES_TOUCH;
    clock_page_changed(machine);
}

// The guide says neither how brightness is weighed nor which side of the threshold is a 1.
static bool is_exported_as_one(Colour colour, unsigned threshold)
{
    return colour_luma(colour) > threshold;
}

static void append_row(Buffer *bitmap, const Surface *screen, Rect area, int y, unsigned threshold)
{
    for (int left = area.left; left < area.right; left += EXPORT_ROW_BITS) {
        uint32_t bits = 0;
        for (int x = left; x < left + EXPORT_ROW_BITS; x++)
            bits = bits << 1 | (x < area.right && is_exported_as_one(surface_pixel(screen, (Point){x, y}), threshold));
        buffer_append_be(bitmap, bits, EXPORT_ROW_BITS / 8);
    }
}

// 5A, threshold, two corners (8), VP (2)
void run_bitmap_export(Dgus2 *machine, const Command *command)
{
    Dgus *dgus = &machine->dgus;
    Rect area = field_rect(command->bytes + 2);
    uint32_t vp = even_argument(machine, command, "VP", be16(command->bytes + 10));
    int64_t row_words = (rect_width(area) + EXPORT_ROW_BITS - 1) / EXPORT_ROW_BITS * (EXPORT_ROW_BITS / 16);
    if (rect_is_empty(area) || row_words * rect_height(area) > VRAM_BANK_WORDS - vp) {
        refuse(machine, command, "the area from %d,%d to %d,%d is empty, or too large for the RAM from 0x%04X on",
               area.left, area.top, area.right - 1, area.bottom - 1, (unsigned)vp);
        return;
    }
    // What the host wrote just before belongs in the picture.
    vram_latch(&dgus->ram);
    dgus->revision++;
    compositor_present(dgus);
    Buffer bitmap = {0};
    for (int y = area.top; y < area.bottom; y++)
        append_row(&bitmap, &dgus->panel->screen.surface, area, y, command->bytes[1]);
    deliver(machine, vp, &bitmap);
}
