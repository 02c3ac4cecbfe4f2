#include "core/dgus/dgus.h"

void dgus_wake_at(Dgus *dgus, Time time)
{
    Time now = panel_now(dgus->panel);
    Time since_boot = (time > now ? time - 1 : now) - dgus->booted_at;
    Time due = dgus->booted_at + (since_boot / dgus->cycle_time + 1) * dgus->cycle_time;
    if (due > now && due < dgus->cycle.due)
        timer_start(&dgus->cycle, due);
}

void dgus_wake(Dgus *dgus)
{
    if (!dgus->unsettled)
        dgus_wake_at(dgus, 0);
    dgus->unsettled = true;
}

static void honour_reset(Dgus *dgus)
{
    if (dgus->reset_requested)
        panel_reset(dgus->panel);
}

static void refresh(Dgus *dgus)
{
    if (dgus->refresh_stopped)
        return;
    displays_advance(dgus);
    vram_latch(&dgus->ram);
    dgus->revision++;
}

static void run_cycle(void *context)
{
    Dgus *dgus = context;
    // What the touches store is seen by the rest of this same cycle, so it must not ask for another.
    dgus->in_cycle = dgus->unsettled = true;
    if (dgus->kernel->catch_up)
        dgus->kernel->catch_up(dgus);
    touch_advance(dgus);
    if (dgus->requested_page != NO_PAGE)
        dgus_switch_page(dgus, dgus->requested_page, "the script");
    dgus->requested_page = NO_PAGE;
    dgus->unsettled = false;
    if (dgus->kernel->cycle)
        dgus->kernel->cycle(dgus);
    refresh(dgus);
    dgus->in_cycle = false;
    honour_reset(dgus);
}

void dgus_init(Dgus *dgus, Panel *panel, const DgusKernel *kernel)
{
    dgus->panel = panel;
    dgus->kernel = kernel;
    scheduler_add(&panel->scheduler, &dgus->cycle, "cycle", run_cycle, dgus);
    link_init(dgus);
}

void dgus_free(Dgus *dgus)
{
    displays_free(&dgus->displays);
    touch_free(&dgus->touch);
    compositor_free(&dgus->compositor);
    lint_free(&dgus->lint);
}

void dgus_begin_boot(Dgus *dgus, Time cycle_time)
{
    dgus->cycle_time = cycle_time;
    dgus->booted_at = panel_now(dgus->panel);
    dgus->requested_page = dgus->overlay_page = NO_PAGE;
    dgus->overlay_takes_touch = dgus->refresh_stopped = dgus->reset_requested = dgus->unsettled = false;
    dgus->pointer = (PointerIcon){0};
    vram_clear(&dgus->ram);
    link_reset(dgus);
    touch_reset(&dgus->touch);
    compositor_free(&dgus->compositor);
}

void dgus_load_initial_ram(Dgus *dgus, int library, uint32_t first_vp, uint32_t end_vp)
{
    Source file = storage_library(dgus->panel, library);
    uint8_t chunk[16384];
    size_t end = min_size(2 * (size_t)end_vp, file.size);
    for (size_t at = 2 * (size_t)first_vp, size; at < end; at += size) {
        size = min_size(sizeof chunk, end - at);
        source_read(&file, at, chunk, size);
        vram_write_nonzero(&dgus->ram, (uint32_t)(at / 2), chunk, size);
    }
}

static void enter_page(Dgus *dgus, int page)
{
    dgus->page = page;
    touch_page_changed(dgus);
    displays_page_changed(dgus);
    if (dgus->kernel->page_changed)
        dgus->kernel->page_changed(dgus);
    dgus->revision++;
}

void dgus_finish_boot(Dgus *dgus, int page, int slots)
{
    displays_load(dgus, slots);
    touch_load(dgus);
    enter_page(dgus, page);
    vram_note_initial(&dgus->ram);
    lint_boot(dgus);
    refresh(dgus);
}

void dgus_store(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t size, WriteOrigin origin)
{
    const DgusKernel *kernel = dgus->kernel;
    if (origin == WRITTEN_BY_HOST)
        lint_host_write(dgus, vp, bytes, size);
    if (kernel->will_store)
        kernel->will_store(dgus, vp, bytes, size, origin);
    vram_write(&dgus->ram, vp, bytes, size);
    if (kernel->did_store)
        kernel->did_store(dgus, vp, size, origin);
    dgus_wake(dgus);
}

void dgus_react(Dgus *dgus)
{
    if (dgus->kernel->react)
        dgus->kernel->react(dgus);
    if (!dgus->in_cycle)
        honour_reset(dgus);
}

bool dgus_switch_page(Dgus *dgus, int page, const char *cause)
{
    if (!gallery_has_picture(dgus->panel, page)) {
        diagnose(dgus->panel, DIAGNOSTIC_PAGE_MISSING,
                 "%s asks for page %d, which has no picture, so the panel stays where it is", cause, page);
        return false;
    }
    enter_page(dgus, page);
    panel_emit(dgus->panel, (DwinemuEvent){.kind = DWINEMU_EVENT_PAGE, .number = page});
    return true;
}

void dgus_stop_refresh(Dgus *dgus, bool stopped)
{
    if (stopped == dgus->refresh_stopped)
        return;
    if (stopped) {
        // The flash may now change under the screen, so this is the last chance to compose it.
        compositor_present(dgus);
        compositor_present_texts(dgus);
    } else {
        dgus_wake(dgus);
    }
    dgus->refresh_stopped = stopped;
}

static void sync_pointer(PointerIcon *pointer, Archive *archive)
{
    archive_enter(archive, "pointer");
    archive_bool(archive, "shown", &pointer->shown);
    archive_int(archive, "library", &pointer->library, 0, UINT8_MAX);
    archive_int(archive, "icon", &pointer->icon, 0, UINT16_MAX);
    archive_point(archive, "at", &pointer->at);
    archive_leave(archive);
}

void dgus_sync(Dgus *dgus, Archive *archive)
{
    archive_int(archive, "page", &dgus->page, 0, UINT16_MAX);
    archive_int(archive, "requested page", &dgus->requested_page, NO_PAGE, UINT16_MAX);
    archive_int(archive, "overlay page", &dgus->overlay_page, NO_PAGE, UINT16_MAX);
    archive_bool(archive, "overlay takes touch", &dgus->overlay_takes_touch);
    archive_int(archive, "picture library", &dgus->panel->gallery.picture_library, PICTURE_FILES, UINT16_MAX);
    archive_bool(archive, "refresh stopped", &dgus->refresh_stopped);
    archive_bool(archive, "unsettled", &dgus->unsettled);
    archive_u64(archive, "booted at", &dgus->booted_at);
    sync_pointer(&dgus->pointer, archive);
    vram_sync(&dgus->ram, archive);
    link_sync(&dgus->link, archive);
    displays_sync(dgus, archive);
    touch_sync(dgus, archive);
    if (dgus->refresh_stopped)
        screen_sync(&dgus->panel->screen, archive, "frozen screen");
    dgus->revision++;
}
