// The pages as thumbnails. Only those in view are made, one a frame, since each holds the session's lock for as long as
// its picture takes to decode.
#include <stdio.h>

#include "emulator/project.h"
#include "emulator/window/ui/scaling.h"
#include "emulator/window/workbench.h"
#include "render/blit.h"

enum { WIDE_COLUMNS = 3, TALL_COLUMNS = 4, CAPTION_HEIGHT = 20, TALLEST = 200 };

typedef struct Grid {
    int columns;
    Size cell, picture; // in points
} Grid;

void pages_tab_forget(PagesTab *tab)
{
    json_decref(tab->numbers);
    tab->numbers = NULL;
    for (size_t i = 0; i < THUMBNAIL_SLOTS; i++)
        tab->thumbnails[i].is_fresh = false;
}

static void open_tab(Window *window)
{
    pages_tab_forget(&window->inspector.pages);
    window->inspector.pages.wants_current_in_view = true;
}

static int page_at(const PagesTab *tab, size_t index)
{
    return (int)json_integer_value(json_array_get(tab->numbers, index));
}

static bool look(Window *window, Dwinemu *panel)
{
    PagesTab *tab = &window->inspector.pages;
    bool is_news = !tab->numbers || tab->revision != window->glance.revision;
    if (!tab->numbers)
        tab->numbers = project_describe(panel, "pages");
    for (size_t i = 0; is_news && i < THUMBNAIL_SLOTS; i++)
        if (tab->thumbnails[i].page == window->glance.page)
            tab->thumbnails[i].is_fresh = false;
    tab->revision = window->glance.revision;
    return is_news;
}

// A copy, so that the lock is given back before the scaling.
static Surface preview_of(Session *session, int page)
{
    Surface copy = {0};
    session_enter(session);
    const DwinemuScreen *preview = dwinemu_preview(session->panel, page);
    if (preview) {
        Size size = {preview->width, preview->height};
        scale_picture(&copy, size, preview->pixels, size);
    }
    session_leave(session, false);
    return copy;
}

static void make_thumbnail(Window *window, Thumbnail *thumbnail, int page, Size size)
{
    bool is_current = page == window->glance.page;
    Surface preview = is_current ? (Surface){0} : preview_of(window->part.session, page);
    const Surface *source = is_current ? &window->glance.screen : &preview;
    surface_destroy(&thumbnail->picture);
    scale_picture(&thumbnail->picture, size, source->pixels, surface_size(source));
    surface_destroy(&preview);
    thumbnail->page = page;
    thumbnail->is_fresh = true;
}

static void draw_thumbnail(Window *window, Rect area, size_t index, bool *may_make)
{
    Ui *ui = &window->ui;
    PagesTab *tab = &window->inspector.pages;
    Thumbnail *thumbnail = &tab->thumbnails[index % THUMBNAIL_SLOTS];
    int page = page_at(tab, index);
    Rect pixels = ui_pixels(ui, area);
    if (!thumbnail->is_fresh || thumbnail->page != page) {
        if (*may_make)
            make_thumbnail(window, thumbnail, page, (Size){rect_width(pixels), rect_height(pixels)});
        else
            window->is_stale = true;
        // The current page takes no lock, and if it is animated it would leave no turn for the others.
        *may_make &= page == window->glance.page;
    }
    ui_fill(ui, area, INK_WELL);
    if (thumbnail->page == page && thumbnail->picture.width == rect_width(pixels) &&
        thumbnail->picture.height == rect_height(pixels))
        blit(&ui->canvas, rect_corner(pixels), &thumbnail->picture, surface_bounds(&thumbnail->picture), BLEND_COPY);
}

static void show_cell(Window *window, Rect cell, Size picture, size_t index, bool *may_make)
{
    Ui *ui = &window->ui;
    int page = page_at(&window->inspector.pages, index);
    bool is_current = page == window->glance.page;
    if (ui_clicked(ui, cell))
        window_go_to_page(window, page);
    char caption[16];
    snprintf(caption, sizeof caption, "%d", page);
    Colour edge = is_current ? INK_BLUE : ui_hovers(ui, cell) ? INK_DIM : INK_RULE;
    ui_text_centred(ui, rect_shifted(cut_bottom(&cell, CAPTION_HEIGHT), 0, -2),
                    is_current ? STRONG(INK_BLUE) : PLAIN(INK_DIM), caption);
    Rect area = centred(cell, picture.width, picture.height);
    ui_round(ui, rect_inset(area, is_current ? -2 : -1), 2, edge);
    draw_thumbnail(window, area, index, may_make);
}

static Grid grid_for(Size screen, int width)
{
    Grid grid = {.columns = screen.width >= screen.height ? WIDE_COLUMNS : TALL_COLUMNS};
    grid.picture = size_fitted(screen, (Size){width / grid.columns - UI_MARGIN, TALLEST});
    grid.cell = (Size){width / grid.columns, grid.picture.height + UI_MARGIN + CAPTION_HEIGHT};
    return grid;
}

static void bring_current_into_view(Window *window, Grid grid, int height)
{
    PagesTab *tab = &window->inspector.pages;
    for (size_t i = 0; i < json_array_size(tab->numbers); i++)
        if (page_at(tab, i) == window->glance.page)
            tab->offset = (int)i / grid.columns * grid.cell.height - (height - grid.cell.height) / 2;
    tab->wants_current_in_view = false;
}

static void show(Window *window, Rect area)
{
    Ui *ui = &window->ui;
    PagesTab *tab = &window->inspector.pages;
    int count = (int)json_array_size(tab->numbers);
    if (count == 0)
        ui_placeholder(ui, area, "The flash holds no pictures.");
    Grid grid = grid_for(window->frame.screen, rect_width(area) - 2 * UI_MARGIN);
    if (tab->wants_current_in_view)
        bring_current_into_view(window, grid, rect_height(area));
    int rows = (count + grid.columns - 1) / grid.columns;
    Rect list = ui_scroll(ui, area, rows * grid.cell.height + 2 * UI_GAP, &tab->offset);
    bool may_make = !rect_is_empty(ui->canvas.window);
    for (int i = 0; i < count; i++) {
        Point corner = {list.left + i % grid.columns * grid.cell.width,
                        list.top + UI_GAP + i / grid.columns * grid.cell.height};
        Rect cell = rect_at(corner, grid.cell.width, grid.cell.height);
        if (rect_overlaps(cell, area))
            show_cell(window, cell, grid.picture, (size_t)i, &may_make);
    }
}

const TabKind pages_tab = {"Pages", open_tab, look, show};
