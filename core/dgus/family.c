#include "core/dgus/family.h"

#include <stdlib.h>

#include "core/dgus/banks.h"
#include "core/dgus/dgus.h"
#include "core/dgus/touch/locate.h"
#include "core/oscore/oscore.h"

void dgus_destroy(Panel *panel)
{
    Dgus *dgus = dgus_of(panel);
    if (dgus->os_core)
        oscore_destroy(dgus->os_core);
    dgus_free(dgus);
    free(dgus);
}

int dgus_page(const Panel *panel)
{
    return dgus_of(panel)->page;
}

void dgus_show_page(Panel *panel, int page)
{
    dgus_of(panel)->requested_page = page;
    dgus_wake(dgus_of(panel));
}

void dgus_present(Panel *panel)
{
    compositor_present(dgus_of(panel));
}

void dgus_present_texts(Panel *panel)
{
    compositor_present_texts(dgus_of(panel));
}

void dgus_preview(Panel *panel, int page, Canvas *canvas)
{
    compositor_preview(dgus_of(panel), page, canvas);
}

Time dgus_settled_at(const Panel *panel)
{
    const Dgus *dgus = dgus_of(panel);
    return dgus->unsettled && timer_is_running(&dgus->cycle) ? dgus->cycle.due : panel_now(panel);
}

void dgus_touch(Panel *panel, bool down, Point at)
{
    touch_report(dgus_of(panel), down, at);
}

bool dgus_locate(Panel *panel, DwinemuTarget target, DwinemuSpot *spot, Error *error)
{
    return touch_locate(dgus_of(panel), target, spot, error);
}

static bool require_range(const Panel *panel, uint32_t vp, size_t size, Error *error)
{
    uint32_t words = dgus_of(panel)->ram_words;
    return (vp < words && (size + 1) / 2 <= words - vp) ||
           FAIL(error, "the variables of this panel end at 0x%04X", (unsigned)words - 1);
}

bool dgus_read(Panel *panel, uint32_t vp, uint8_t *bytes, size_t size, Error *error)
{
    if (!require_range(panel, vp, size, error))
        return false;
    banks_read(dgus_of(panel), vp, bytes, size);
    return true;
}

bool dgus_write(Panel *panel, uint32_t vp, const uint8_t *bytes, size_t size, Error *error)
{
    Dgus *dgus = dgus_of(panel);
    if (!require_range(panel, vp, size, error))
        return false;
    banks_store(dgus, vp, bytes, size, WRITTEN_BY_USER);
    dgus_react(dgus);
    return true;
}

int dgus_encoding_at(Panel *panel, uint32_t vp)
{
    Dgus *dgus = dgus_of(panel);
    int encoding = ENCODING_GBK; // the design tool's default
    bool found = false;
    for (size_t i = 0; i < dgus->displays.count; i++) {
        const DisplayControl *control = &dgus->displays.controls[i];
        DisplayFacts facts = display_facts(dgus, control);
        bool shows_it = facts.is_text && vp >= facts.vp && vp < facts.vp + facts.words;
        if (shows_it && (!found || control->page == dgus->page))
            encoding = (int)facts.encoding;
        found = found || shows_it;
    }
    return encoding;
}

void dgus_inherit(Panel *panel, Panel *old_panel)
{
    Dgus *dgus = dgus_of(panel);
    const Dgus *old = dgus_of(old_panel);
    // Words that the host left alone take their new initial values, edited descriptors among them.
    for (uint32_t vp = dgus->first_user_vp; vp < VRAM_BANK_WORDS; vp++)
        if (vram_word(&old->ram, vp) != vram_initial_word(&old->ram, vp))
            vram_set_word(&dgus->ram, vp, vram_word(&old->ram, vp));
    if (gallery_has_picture(panel, old->page))
        dgus_show_page(panel, old->page);
    dgus_wake(dgus);
}

void dgus_check(Panel *panel)
{
    lint_project(dgus_of(panel));
}

void dgus_setting_changed(Panel *panel, Setting setting)
{
    Link *link = &dgus_of(panel)->link;
    if (setting == SETTING_CRC)
        link->crc = panel->settings.values[setting];
    if (setting == SETTING_ACK)
        link->acknowledges = panel->settings.values[setting] && panel_is(panel, MODELS_DGUS2);
}

void dgus_list_controls(CoverageVisitor *visit, void *context)
{
    display_kinds_list(visit, context);
    touch_kinds_list(visit, context);
}
