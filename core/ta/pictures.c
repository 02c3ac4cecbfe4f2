// Pictures, their parts, icons, and the frame buffer as a whole.
#include "assets/base/crc.h"
#include "assets/pictures/rgb565.h"
#include "core/ta/machine.h"
#include "render/angle.h"

// A T5L's icons are JPEGs, whose background is never quite even.
enum { JPEG_KEY_TOLERANCE = 8 };

enum { ICON_RECORD_SIZE = 10, ICON_RECORDS = 13107 };

// Real panels have from 96 MB to 1 GB for pictures. This bounds the memory that a host can fill.
enum { MOST_PICTURE_BYTES = 512 << 20 };

static void paste(Ta *ta, Point at, const Surface *source, Rect part, Blend blend)
{
    copy_cutout(&ta->drawn.canvas, (Cutout){source, part, blend, at});
    ta_spend_on(ta, rect_at(at, rect_width(part), rect_height(part)));
}

static Blend without(const Ta *ta, Colour key)
{
    return (Blend){.keyed = true, .key = key, .tolerance = ta_is_t5l(ta) ? JPEG_KEY_TOLERANCE : 0};
}

void ta_show_picture(Ta *ta, int id)
{
    const Image *picture = drawn_picture(&ta->drawn, id);
    if (!picture)
        return;
    paste(ta, (Point){0, 0}, &picture->surface, surface_bounds(&picture->surface), BLEND_COPY);
    drawn_set_page(&ta->drawn, id);
    ta_display_refresh(ta);
}

void ta_copy_picture(Ta *ta, int id, Rect part, Point at)
{
    const Image *picture = drawn_picture(&ta->drawn, id);
    if (picture)
        paste(ta, at, &picture->surface, part, BLEND_COPY);
}

void ta_restore(Ta *ta, Rect area)
{
    const Image *picture = gallery_picture(ta->drawn.panel, ta->drawn.picture);
    if (picture)
        paste(ta, rect_corner(area), &picture->surface, area, BLEND_COPY);
    else
        ta_fill(ta, area, COLOUR_BLACK);
}

bool ta_save_picture(Ta *ta, int id, const Surface *picture)
{
    Panel *panel = ta->drawn.panel;
    if (panel->storage.regions[REGION_PICTURES].sector_count > MOST_PICTURE_BYTES / FLASH_SECTOR_SIZE) {
        drawn_complain(&ta->drawn, DIAGNOSTIC_FLASH_NOT_SAVED, "the picture flash is full, so the picture is lost");
        return false;
    }
    drawn_spend(&ta->drawn, 2 * FLASH_WRITE_TIME * pixels_in(surface_bounds(picture)));
    return picture->pixels && gallery_save_picture(panel, id, picture);
}

static void show_picture(Drawn *drawn, Operands *in)
{
    ta_show_picture(ta_of(drawn), take_number(in));
}

static void show_and_check(Drawn *drawn, Operands *in)
{
    show_picture(drawn, in);
    Surface scanned = ta_display_scan(&ta_of(drawn)->display);
    Buffer pixels = {0};
    rgb565_append(&pixels, &scanned);
    uint8_t crc[2];
    put_le16(crc, crc16(pixels.data, pixels.size));
    drawn_spend(drawn, FLASH_READ_TIME * pixels.size);
    drawn_reply(drawn, 0x7B, crc, sizeof crc, "the picture's CRC is 0x%04X", le16(crc));
    buffer_free(&pixels);
    surface_destroy(&scanned);
}

static void wipe_to_picture(Drawn *drawn, Operands *in)
{
    int mode = take_number(in);
    int id = take_number(in);
    if (!drawn_in_range(drawn, "mode", mode, 0, TRANSITION_MODES - 1) || id == drawn->picture ||
        !drawn_picture(drawn, id))
        return;
    ta_overlays_begin_transition(ta_of(drawn), mode);
    ta_show_picture(ta_of(drawn), id);
}

static void copy_part(Drawn *drawn, Operands *in)
{
    int id = take_number(in);
    Rect part = take_rect(in);
    ta_copy_picture(ta_of(drawn), id, part, take_point(in));
}

// The colour left out is that of the part's first pixel.
static void overlay_part(Ta *ta, Operands *in, bool restores)
{
    int id = take_number(in);
    Rect part = take_rect(in);
    Point at = take_point(in);
    if (!drawn_picture(&ta->drawn, id))
        return;
    if (restores)
        ta_restore(ta, rect_at(at, rect_width(part), rect_height(part)));
    const Image *picture = drawn_picture(&ta->drawn, id);
    if (picture)
        paste(ta, at, &picture->surface, part, without(ta, surface_pixel(&picture->surface, rect_corner(part))));
}

static void replace_with_part(Drawn *drawn, Operands *in)
{
    overlay_part(ta_of(drawn), in, true);
}

static void add_part(Drawn *drawn, Operands *in)
{
    overlay_part(ta_of(drawn), in, false);
}

static void copy_rotated(Drawn *drawn, Operands *in)
{
    bool is_opaque = take_number(in);
    const Image *picture = drawn_picture(drawn, take_number(in));
    Rect part = take_rect(in);
    Point pivot = take_point(in);
    int angle = take_number(in);
    Point at = take_point(in);
    drawn_in_range(drawn, "angle", angle, 0, HALF_DEGREES_PER_TURN);
    if (!picture)
        return;
    Blend blend = is_opaque ? BLEND_COPY : without(ta_of(drawn), surface_pixel(&picture->surface, rect_corner(part)));
    copy_cutout(&drawn->canvas, (Cutout){&picture->surface, part, blend, at, .is_turned = true, pivot, angle});
    ta_spend_on(ta_of(drawn), drawn->canvas.touched);
}

static void library_icons(Drawn *drawn, Operands *in)
{
    Ta *ta = ta_of(drawn);
    Point at = take_point(in);
    int library = take_number(in);
    bool is_opaque = take_number(in);
    while (has_more(in)) {
        const Image *icon = drawn_icon(drawn, library, take_number(in));
        if (!icon)
            continue;
        paste(ta, at, &icon->surface, surface_bounds(&icon->surface), is_opaque ? BLEND_COPY : without(ta, icon->key));
        at.x += icon->surface.width + ta->text.gap.x;
    }
}

static void table_icons(Drawn *drawn, Operands *in)
{
    while (has_more(in)) {
        Point at = take_point(in);
        int icon = take_number(in);
        uint8_t record[ICON_RECORD_SIZE];
        ta_read_library(ta_of(drawn), ICON_TABLE_LIBRARY, (size_t)icon * sizeof record, record, sizeof record);
        if (icon < ICON_RECORDS && record[0] != FLASH_BLANK)
            ta_copy_picture(ta_of(drawn), be16(record), corners_at(record + 2), at);
        else
            drawn_complain(
                drawn, DIAGNOSTIC_ICON_MISSING,
                "library 0x1D does not define icon %d, so nothing is drawn; its file is number 29 on the card", icon);
    }
}

// The vendor's tool fills its last frame past the end of the screen, so that is no mistake.
static void write_pixels(Drawn *drawn, Operands *in)
{
    Ta *ta = ta_of(drawn);
    Size scanned = ta_display_scanned_size(&ta->display);
    int index = take_number(in);
    if (!drawn_in_range(drawn, "address", index, 0, scanned.width * scanned.height - 1))
        return;
    for (; has_more(in); index++) {
        Point at = ta_display_from_scanned(&ta->display, (Point){index % scanned.width, index / scanned.width});
        ta_fill(ta, rect_at(at, 1, 1), take_colour(in));
    }
}

static void save_screen(Drawn *drawn, Operands *in)
{
    Surface scanned = ta_display_scan(&ta_of(drawn)->display);
    if (ta_save_picture(ta_of(drawn), take_number(in), &scanned))
        drawn_reply_ok(drawn, 0xE2);
    surface_destroy(&scanned);
}

static void save_area(Drawn *drawn, Operands *in)
{
    Ta *ta = ta_of(drawn);
    Rect area = rect_intersection(take_rect(in), drawn->canvas.clip);
    if (!screen_resize(&ta->clipboard, (Size){rect_width(area), rect_height(area)}))
        return;
    Canvas canvas = screen_canvas(&ta->clipboard);
    copy_screen(&canvas, (Point){0, 0}, &ta->display.back, area);
    ta_spend_on(ta, area);
}

static void restore_area(Drawn *drawn, Operands *in)
{
    Ta *ta = ta_of(drawn);
    Rect area = take_rect(in);
    if (!ta->clipboard.surface.pixels)
        drawn_complain(drawn, DIAGNOSTIC_BAD_OPERAND, "no area has been saved with 0xE9, so nothing is drawn");
    copy_screen(&drawn->canvas, rect_corner(area), &ta->clipboard,
                rect_at((Point){0, 0}, rect_width(area), rect_height(area)));
    ta_spend_on(ta, area);
}

// A picture's number takes one byte or two, as the length of the frame shows.
const Opcode ta_picture_opcodes[] = {
    {0x70, "show picture", "%w", MODELS_TA, show_picture},
    {0x70, "show picture", "%b", MODELS_TA, show_picture},
    {0x71, "copy", "from picture %w, %R to %p", MODELS_TA, copy_part},
    {0x71, "copy", "from picture %b, %R to %p", MODELS_TA, copy_part},
    {0x72, "write pixels", "from number %W: [%c]", MODEL_TA, write_pixels},
    {0x7B, "show and check picture", "%w", MODEL_TA, show_and_check},
    {0x7B, "show and check picture", "%b", MODEL_TA, show_and_check},
    {0x7D, "wipe", "of mode %b to picture %w", MODEL_T5L_TA, wipe_to_picture},
    {0x7F, "restore area", "%r", MODEL_TA, restore_area},
    {0x97, "icons", "at %p from library %x, %b{transparent|opaque}: [%w]", MODELS_TA, library_icons},
    {0x99, "defined icons", "[at %p number %w]", MODEL_TA, table_icons},
    {0x9C, "restore and copy transparently", "from picture %w, %R to %p", MODEL_TA, replace_with_part},
    {0x9C, "restore and copy transparently", "from picture %b, %R to %p", MODEL_TA, replace_with_part},
    {0x9D, "copy transparently", "from picture %w, %R to %p", MODEL_TA, add_part},
    {0x9D, "copy transparently", "from picture %b, %R to %p", MODEL_TA, add_part},
    {0x9E, "copy rotated", "and %b{transparent|opaque} from picture %w, %R about %P by %w half degrees to %v", MODEL_TA,
     copy_rotated},
    {0xE2, "save the screen", "as picture %w", MODEL_TA, save_screen},
    {0xE2, "save the screen", "as picture %b", MODEL_TA, save_screen},
    {0xE9, "save area", "%r", MODEL_TA, save_area},
    {0},
};
