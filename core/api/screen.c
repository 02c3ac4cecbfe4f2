// The public functions that look at the screen.
#include <stdlib.h>
#include <string.h>

#include "assets/base/text.h"
#include "core/panel.h"

static const DwinemuScreen *lend(Panel *panel, const Surface *surface, uint64_t revision)
{
    panel->loans.screen = (DwinemuScreen){surface->pixels, surface->width, surface->height, revision};
    return &panel->loans.screen;
}

const DwinemuScreen *dwinemu_screen(Dwinemu *panel)
{
    if (panel->model->family->present)
        panel->model->family->present(panel);
    return lend(panel, &panel->screen.surface, panel->screen.revision);
}

static bool require_picture(Panel *panel, int page)
{
    return gallery_has_picture(panel, page) || FAIL(&panel->error, "page %d has no picture", page);
}

const DwinemuScreen *dwinemu_preview(Dwinemu *panel, int page)
{
    Surface *surface = &panel->loans.preview;
    surface_destroy(surface);
    if (!require_picture(panel, page))
        return NULL;
    if (!surface_create(surface, surface_size(&panel->screen.surface))) {
        error_set(&panel->error, "out of memory");
        return NULL;
    }
    Canvas canvas = canvas_on(surface, NULL);
    const Image *picture = NULL;
    if (panel->model->family->preview)
        panel->model->family->preview(panel, page, &canvas);
    else if ((picture = gallery_picture(panel, page)))
        blit(&canvas, (Point){0, 0}, &picture->surface, surface_bounds(&picture->surface), BLEND_COPY);
    return lend(panel, surface, 0);
}

// The strings go end to end into the document, each with its zero byte; pointers to them are set once it stops moving.
static void collect_text(void *context, const TextCell *cells, size_t count)
{
    Loans *loans = context;
    DwinemuText *texts = array_grow(loans->texts, loans->text_count, sizeof *texts);
    if (!texts)
        return;
    Rect bounds = {0};
    for (size_t i = 0; i < count; i++) {
        utf8_append(&loans->document, cells[i].character);
        bounds = rect_union(bounds, cells[i].area);
    }
    buffer_append_byte(&loans->document, 0);
    loans->texts = texts;
    texts[loans->text_count++] = (DwinemuText){NULL, bounds.left, bounds.top, rect_width(bounds), rect_height(bounds)};
}

static void collect_texts(Panel *panel)
{
    Loans *loans = &panel->loans;
    if (panel->model->family->present_texts)
        panel->model->family->present_texts(panel);
    buffer_free(&loans->document);
    loans->text_count = 0;
    text_map_visit(&panel->screen.texts, collect_text, loans);
    if (loans->document.failed)
        loans->text_count = 0;
    const char *text = buffer_text(&loans->document);
    for (size_t i = 0; i < loans->text_count; i++, text += strlen(text) + 1)
        loans->texts[i].text = text;
}

const DwinemuText *dwinemu_texts(Dwinemu *panel, size_t *count)
{
    collect_texts(panel);
    *count = panel->loans.text_count;
    return panel->loans.texts;
}

bool dwinemu_shows_text(Dwinemu *panel, const char *text)
{
    collect_texts(panel);
    for (size_t i = 0; i < panel->loans.text_count; i++)
        if (strstr(panel->loans.texts[i].text, text))
            return true;
    return false;
}

int dwinemu_backlight(const Dwinemu *panel)
{
    return backlight_percent(&panel->backlight);
}

int dwinemu_page(const Dwinemu *panel)
{
    return panel->model->family->page(panel);
}

bool dwinemu_show_page(Dwinemu *panel, int page)
{
    if (!require_picture(panel, page))
        return false;
    panel->model->family->show_page(panel, page);
    return true;
}
