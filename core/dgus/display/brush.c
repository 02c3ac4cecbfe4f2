#include "core/dgus/display/brush.h"

#include "core/panel.h"

const Image *brush_image(Brush *brush, int library, int id)
{
    const Image *image = gallery_image(brush->panel, library, id);
    if (image && (library != brush->last_library || id != brush->last_image))
        canvas_spend(&brush->canvas, (int64_t)image->surface.width * image->surface.height / 2);
    brush->last_library = library;
    brush->last_image = id;
    return image;
}

bool brush_is_spent(Brush *brush)
{
    bool spent = canvas_is_spent(&brush->canvas);
    if (spent)
        diagnose(brush->panel, DIAGNOSTIC_NOT_EMULATED,
                 "a control on page %d asks for more than %d million pixels to be drawn, which would stall a real "
                 "panel; the rest is left out. Check the count in its list, and end the list with FF 00",
                 brush->page, CANVAS_EFFORT_LIMIT / 1000000);
    return spent;
}
