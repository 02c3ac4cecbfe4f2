// A running panel, its clock, and the parts that are plugged into it: ports, scripts, the trace, the window.
//
// One loop serves them all. It lets each part work, then waits for a descriptor to be ready or for the next thing that
// is due. Under the real clock it sleeps until then; under the virtual clock it jumps there, but only while some part
// is waiting for time to pass. The loop holds the session's lock except while it waits, so another thread may take the
// lock and use the session.
#pragma once

#include <pthread.h>

#include "assets/base/buffer.h"
#include "core/dwinemu.h"
#include "emulator/options.h"

enum { SESSION_MAX_WATCHES = 256 };

typedef struct Session Session;
typedef struct Part Part;

typedef enum InputKind {
    INPUT_HOST_BYTES,   // from a port
    INPUT_SCRIPT_BYTES, // from `send`
    INPUT_PRESS,        // or move
    INPUT_RELEASE,
    INPUT_COMMAND, // a script command that changed the panel in any other way
    INPUT_JUMP,    // the panel has loaded a state, or has been replaced
} InputKind;

typedef struct Input {
    InputKind kind;
    int uart; // its own number
    const uint8_t *bytes;
    size_t size;
    int x, y;
    const char *command;
} Input;

// Any function may be NULL. They are called with the lock held.
typedef struct PartKind {
    // Does what it can now. Returns the panel time by which it needs to be called again, or DWINEMU_NEVER; it is also
    // called after every descriptor and panel event.
    DwinemuTime (*work)(Part *part);
    void (*on_input)(Part *part, const Input *input);
    void (*on_output)(Part *part, int uart, const uint8_t *bytes, size_t size);
    void (*on_event)(Part *part, const DwinemuEvent *event); // must not call the panel
    void (*destroy)(Part *part);
} PartKind;

// A part's own structure starts with this.
struct Part {
    const PartKind *kind;
    Session *session;
    Part *next;
};

// A descriptor to wait on. Its owner may change `events` at any time; with none, or with no descriptor, it is skipped.
typedef struct Watch {
    int descriptor;
    short events;
    void (*ready)(void *context, short events);
    void *context;
} Watch;

struct Session {
    const Options *options;
    Dwinemu *panel;
    Part *parts;
    const char *name; // of the run, for messages and the names of artifacts
    bool is_virtual, is_paused;
    bool has_port;
    bool host_is_alone; // nothing but the host command and the script can reach the panel
    int64_t epoch;      // the wall clock's time at which the panel's was 0
    DwinemuTime alarm;  // by the wall clock
    DwinemuTime jumps;  // the sum, which wraps round, of all that the panel's time has jumped by
    uint64_t inputs;    // so far
    bool finger_may_be_down;
    bool has_ended;
    int status;     // for the program's exit
    Buffer failure; // the report that explains it

    Watch *watches[SESSION_MAX_WATCHES];
    size_t watch_count;
    Watch wake;
    int wake_writer;
    pthread_mutex_t lock;
    pthread_mutex_t turnstile; // held while waiting for the lock, so that a busy loop cannot starve another thread
};

// Nanoseconds of real time, from an arbitrary start.
DwinemuTime wall_clock(void);

// Parts may be added before the panel is made, to hear what it says as it boots.
void session_init(Session *session, const Options *options, bool is_virtual);

// `defaults` are settings, as for project_open.
bool session_boot(Session *session, const char *const *defaults, Error *error);

// Destroys the parts, newest first, and then the panel.
void session_destroy(Session *session);

// The session takes the part over.
void session_add(Session *session, Part *part, const PartKind *kind);

// The first part of a kind, or NULL.
Part *session_find(const Session *session, const PartKind *kind);

// False if there are too many. A watch must be removed before it is freed.
bool session_watch(Session *session, Watch *watch);
void session_unwatch(Session *session, Watch *watch);

// Runs until session_end or a signal that asks the program to stop.
void session_run(Session *session);

// For a part's `work`: it needs to be called again by this time of the wall clock.
void session_wake_by(Session *session, DwinemuTime time);

// For a part's `work`: deals with all that the descriptors hold now.
void session_drain(Session *session);

// The worst status given stands.
void session_end(Session *session, int status);

// Everything that goes into the panel passes through these, so that every part can see it.
void session_input(Session *session, const Input *input);
void session_feed(Session *session, InputKind kind, int uart, const uint8_t *bytes, size_t size);
bool session_press(Session *session, int x, int y);
void session_release(Session *session);

// Hands what the panel has sent to the parts.
void session_flush(Session *session);

// For another thread. Entering brings the panel up to the present; leaving makes the loop look at it again.
void session_enter(Session *session);
void session_leave(Session *session, bool changed);

// While paused, the panel's time moves only by session_step.
void session_pause(Session *session, bool paused);
void session_step(Session *session, DwinemuTime duration);

// Makes the real clock go on from the panel's present time.
void session_realign_clock(Session *session);

// Call after loading a state, with the panel's time before it.
void session_note_jump(Session *session, DwinemuTime before);

// Destroys the panel, and goes on with this one, whose listener must lead to session_listener.
void session_replace_panel(Session *session, Dwinemu *panel);

// The listener that a panel needs to belong to a session, which is its `user`.
void session_listener(void *user, const DwinemuEvent *event);

// Between session.c and the loop.
bool session_open_loop(Session *session, Error *error);
void session_close_loop(Session *session);
