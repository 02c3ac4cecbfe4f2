// The machine that DGUS I and DGUS II share: variable RAM, pages of controls, and the cycle that runs them.
//
// Hosts read and write RAM at any time. Everything else that shows on the screen changes only in a cycle: it takes the
// touches that have come in, lets the kernel act on its commands, steps the animations and latches RAM. A cycle is run
// only when something has asked for one, on the grid where the hardware's would fall. It draws nothing: see
// compositor.h.
#pragma once

#include "core/dgus/compositor.h"
#include "core/dgus/curves.h"
#include "core/dgus/display/display.h"
#include "core/dgus/link.h"
#include "core/dgus/lint/lint.h"
#include "core/dgus/touch/touch.h"
#include "core/dgus/vram.h"
#include "core/panel.h"

typedef struct OsCore OsCore;

enum { NO_PAGE = -1 };

typedef enum WriteOrigin {
    WRITTEN_BY_HOST,    // in a frame
    WRITTEN_BY_USER,    // through dwinemu_write
    WRITTEN_BY_CONTROL, // a touch or display control
    WRITTEN_BY_PROGRAM, // the user's code on the second CPU
} WriteOrigin;

// What differs between the generations. Any function may be NULL.
typedef struct DgusKernel {
    const DgusCommand *commands; // ended by a row with no name
    CurveLayout curves;
    uint32_t clock_vp; // binary year, month, day, weekday, hour, minute and second, as the clock controls read them

    // Called just before and just after a store; it must not act on it yet.
    void (*will_store)(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t size, WriteOrigin origin);
    void (*did_store)(Dgus *dgus, uint32_t vp, size_t size, WriteOrigin origin);
    // The frame or the touch that stored something is over: do what cannot wait for the cycle.
    void (*react)(Dgus *dgus);
    // Runs in each cycle, after the touches and before the display controls.
    void (*cycle)(Dgus *dgus);
    // Brings up to date the words that are computed only when someone looks, such as the clock.
    void (*catch_up)(Dgus *dgus);
    // What the kernel itself draws: just over the page's picture, and over all controls.
    void (*add_lower_layers)(Scene *scene, Dgus *dgus);
    void (*add_upper_layers)(Scene *scene, Dgus *dgus);
    void (*page_changed)(Dgus *dgus);
    void (*touch_sampled)(Dgus *dgus, TouchPhase phase, Point at);
    // A control was pressed while touch sounds are on. Sound 0 is the plain click.
    void (*touch_sound)(Dgus *dgus, int sound);
    // A control has a result for the host. Without this, it is simply sent.
    void (*upload)(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t words);
    // What a system address is called, for the trace; NULL for an ordinary one.
    const char *(*name_of)(const Dgus *dgus, uint32_t vp);
} DgusKernel;

// The icon that follows no control, drawn over everything.
typedef struct PointerIcon {
    bool shown;
    int library, icon;
    Point at;
} PointerIcon;

// A generation's own machine starts with this.
struct Dgus {
    Panel *panel;
    const DgusKernel *kernel;
    OsCore *os_core;
    Link link;
    Displays displays;
    Touch touch;
    Compositor compositor;
    Lint lint;

    int page;
    int requested_page; // by the user of the emulator; shown at the next cycle
    int overlay_page;   // its controls show over those of the page
    bool overlay_takes_touch;
    PointerIcon pointer;
    bool refresh_stopped; // see dgus_stop_refresh
    bool reset_requested; // honoured once the frame or the cycle is over

    Time cycle_time, booted_at;
    Timer cycle;
    bool in_cycle;
    bool unsettled;    // there has been input since the last cycle
    uint64_t revision; // counts the moments at which the screen may have changed

    uint32_t first_user_vp, ram_words; // the model's share of the RAM below; set by the generation
    Vram ram;
};

static inline Dgus *dgus_of(const Panel *panel)
{
    return panel->machine;
}

void dgus_init(Dgus *dgus, Panel *panel, const DgusKernel *kernel);
void dgus_free(Dgus *dgus);

// Powering on is: `begin`, which clears everything; the kernel's settings and initial RAM; then `finish`, which reads
// the control files, copies descriptors to their SPs and shows the page. `slots` is for a fixed-slot file 14.
void dgus_begin_boot(Dgus *dgus, Time cycle_time);
void dgus_finish_boot(Dgus *dgus, int page, int slots);

// Copies the words from `first_vp` up to `end_vp` from the image in a library, as far as it has them.
void dgus_load_initial_ram(Dgus *dgus, int library, uint32_t first_vp, uint32_t end_vp);

// Something has come in that the next cycle must see.
void dgus_wake(Dgus *dgus);

// Asks for a cycle at or just after that time. The request lapses at any cycle, so a wait is renewed in each.
void dgus_wake_at(Dgus *dgus, Time time);

// Stores bytes with all their side effects. dgus_react must follow, once any acknowledgement has been sent.
void dgus_store(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t size, WriteOrigin origin);
void dgus_react(Dgus *dgus);

// Switches at once, so it belongs in a cycle. A page with no picture is refused with a diagnostic that names `cause`.
bool dgus_switch_page(Dgus *dgus, int page, const char *cause);

// While the refresh is stopped, the screen keeps the pixels that it has, and controls neither run nor answer touches.
void dgus_stop_refresh(Dgus *dgus, bool stopped);

void dgus_sync(Dgus *dgus, Archive *archive);
