// dwinemu pages: every page as a picture, and a web page to browse them.
#include "emulator/commands/commands.h"
#include "emulator/files.h"
#include "emulator/markup.h"
#include "emulator/output.h"
#include "emulator/project.h"

static const char style[] =
    "body{margin:24px;background:#16181d;color:#d8dbe2;font:14px system-ui,sans-serif}"
    "h1{font-size:18px;font-weight:600}main{display:flex;flex-wrap:wrap;gap:24px;align-items:flex-start}"
    "figure{margin:0}figure:target img{outline:3px solid #5aa9ff}figcaption{margin-top:6px}img{display:block}"
    ".screen{position:relative;overflow:hidden}.screen a{position:absolute;box-sizing:border-box}"
    ".screen:hover a{border:1px solid #ffb454}.screen:hover a.display{border-color:#5aa9ff}"
    ".screen a:hover{background:#fff3}";

// An outline that names the control, and follows it if it leads to another page.
static void append_control(Buffer *html, const json_t *control)
{
    Buffer title = {0};
    append_control_line(&title, control);
    buffer_printf(html, "<a class=\"%s\" style=\"left:%dpx;top:%dpx;width:%dpx;height:%dpx\"",
                  json_text_at(control, "role"), json_int_at(control, "x"), json_int_at(control, "y"),
                  json_int_at(control, "width"), json_int_at(control, "height"));
    if (json_object_get(control, "goto"))
        buffer_printf(html, " href=\"#page%d\"", json_int_at(control, "goto"));
    buffer_append_text(html, " title=\"");
    append_markup_text(html, buffer_text(&title));
    buffer_append_text(html, "\"></a>\n");
    buffer_free(&title);
}

static void append_figure(Buffer *html, const json_t *page, const DwinemuScreen *screen)
{
    int number = json_int_at(page, "page");
    const json_t *controls = json_object_get(page, "controls");
    buffer_printf(html,
                  "<figure id=\"page%d\"><div class=\"screen\"><img src=\"%d.png\" width=\"%d\" height=\"%d\" "
                  "alt=\"Page %d\" loading=\"lazy\">\n",
                  number, number, screen->width, screen->height, number);
    for (size_t i = 0; i < json_array_size(controls); i++)
        append_control(html, json_array_get(controls, i));
    buffer_printf(html, "</div><figcaption>Page %d</figcaption></figure>\n", number);
}

static bool write_page(Dwinemu *panel, const json_t *page, const char *folder, Buffer *html, Error *error)
{
    const DwinemuScreen *screen = dwinemu_preview(panel, json_int_at(page, "page"));
    if (!screen)
        return FAIL(error, "%s", dwinemu_error(panel));
    append_figure(html, page, screen);
    Buffer path = {0};
    buffer_printf(&path, "%s/%d.png", folder, json_int_at(page, "page"));
    bool ok = write_png(buffer_text(&path), screen, error);
    buffer_free(&path);
    return ok;
}

static bool write_pages(Dwinemu *panel, const json_t *pages, const Options *options, Error *error)
{
    Buffer html = {0};
    buffer_printf(
        &html, "<!doctype html>\n<html lang=\"en\"><meta charset=\"utf-8\"><title>Pages</title><style>%s</style>\n<h1>",
        style);
    append_markup_text(&html, options->operand ? options->operand : "Demo");
    buffer_append_text(
        &html, "</h1><p>Point at a page to see its controls. A button that changes page is a link.</p><main>\n");
    bool ok = make_folder(options->output, error);
    for (size_t i = 0; ok && i < json_array_size(pages); i++)
        ok = write_page(panel, json_array_get(pages, i), options->output, &html, error);
    buffer_append_text(&html, "</main></html>\n");
    Buffer path = {0};
    buffer_printf(&path, "%s/index.html", options->output);
    ok = ok && write_file(buffer_text(&path), html.data, html.size, error);
    if (ok)
        print_answer("%zu pages: %s", json_array_size(pages), buffer_text(&path));
    buffer_free(&path);
    buffer_free(&html);
    return ok;
}

int command_pages(const Options *options)
{
    if (!options->output)
        return print_refusal("pages needs a folder to write to: dwinemu pages PROJECT -o DIR");
    Dwinemu *panel = project_open_aloud(options);
    if (!panel)
        return EXIT_UNUSABLE;
    json_t *project = project_describe(panel, "project");
    Error error;
    bool ok = write_pages(panel, json_object_get(project, "pages"), options, &error);
    json_decref(project);
    dwinemu_destroy(panel);
    return ok ? EXIT_OK : print_refusal("%s", error.message);
}
