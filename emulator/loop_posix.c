// The session's loop and its two clocks.
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "emulator/session.h"
#include "emulator/signals.h"

// A panel that computes more slowly than real time, as one with a busy second CPU can, is advanced in short steps for a
// short while, so that the ports and the window are still served. Past the longest lag, its clock is let slip.
#define CATCH_UP_STEP DWINEMU_MS(1)
#define CATCH_UP_BUDGET DWINEMU_MS(4)
#define LONGEST_LAG DWINEMU_MS(200)

// While virtual time races ahead, descriptors are looked at once in this many steps.
enum { STEPS_BETWEEN_POLLS = 64 };

// A source that never runs dry must not hold up draining for ever.
enum { MOST_DRAINING_ROUNDS = 1024 };

DwinemuTime wall_clock(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return DWINEMU_SECONDS(now.tv_sec) + (DwinemuTime)now.tv_nsec;
}

static void take_lock(Session *session)
{
    pthread_mutex_lock(&session->turnstile);
    pthread_mutex_lock(&session->lock);
    pthread_mutex_unlock(&session->turnstile);
}

static DwinemuTime earlier(DwinemuTime a, DwinemuTime b)
{
    return a < b ? a : b;
}

static bool follows_real_time(const Session *session)
{
    return !session->is_virtual && !session->is_paused;
}

static DwinemuTime real_time(const Session *session)
{
    return wall_clock() - (DwinemuTime)session->epoch;
}

void session_realign_clock(Session *session)
{
    session->epoch = (int64_t)(wall_clock() - dwinemu_now(session->panel));
}

static void advance_to(Session *session, DwinemuTime time)
{
    DwinemuTime now = dwinemu_now(session->panel);
    dwinemu_advance(session->panel, time > now ? time - now : 0);
}

static void catch_up(Session *session)
{
    if (!follows_real_time(session))
        return;
    DwinemuTime target = real_time(session);
    for (DwinemuTime next; (next = dwinemu_next_event(session->panel)) <= target;) {
        advance_to(session, earlier(next + CATCH_UP_STEP, target));
        session_flush(session);
        if (real_time(session) > target + CATCH_UP_BUDGET && dwinemu_now(session->panel) < target) {
            if (target - dwinemu_now(session->panel) > LONGEST_LAG)
                session_realign_clock(session);
            return;
        }
    }
    advance_to(session, target);
}

bool session_watch(Session *session, Watch *watch)
{
    if (session->watch_count == SESSION_MAX_WATCHES)
        return false;
    session->watches[session->watch_count++] = watch;
    return true;
}

// The place is only emptied, since the loop may be going through the list.
void session_unwatch(Session *session, Watch *watch)
{
    for (size_t i = 0; i < session->watch_count; i++)
        if (session->watches[i] == watch)
            session->watches[i] = NULL;
}

static size_t gather_watches(Session *session, struct pollfd *polled)
{
    size_t count = 0;
    for (size_t i = 0; i < session->watch_count; i++) {
        Watch *watch = session->watches[i];
        if (watch) {
            polled[count] = (struct pollfd){.fd = watch->events ? watch->descriptor : -1, .events = watch->events};
            session->watches[count++] = watch;
        }
    }
    return session->watch_count = count;
}

// Returns whether any was ready.
static bool wait_for_descriptors(Session *session, DwinemuTime longest)
{
    struct pollfd polled[SESSION_MAX_WATCHES];
    size_t count = gather_watches(session, polled);
    struct timespec timeout = {(time_t)(longest / DWINEMU_SECONDS(1)), (long)(longest % DWINEMU_SECONDS(1))};
    pthread_mutex_unlock(&session->lock);
    int ready = ppoll(polled, count, longest == DWINEMU_NEVER ? NULL : &timeout, NULL);
    take_lock(session);
    catch_up(session);
    for (size_t i = 0; ready > 0 && i < count; i++) {
        Watch *watch = session->watches[i];
        if (polled[i].revents && watch && watch->descriptor == polled[i].fd)
            watch->ready(watch->context, polled[i].revents);
    }
    return ready > 0;
}

void session_drain(Session *session)
{
    for (int round = 0; round < MOST_DRAINING_ROUNDS && wait_for_descriptors(session, 0); round++)
        continue;
}

void session_wake_by(Session *session, DwinemuTime time)
{
    session->alarm = earlier(session->alarm, time);
}

static DwinemuTime let_parts_work(Session *session)
{
    DwinemuTime due = DWINEMU_NEVER;
    session->alarm = DWINEMU_NEVER;
    session_flush(session);
    for (Part *part = session->parts; part; part = part->next)
        if (part->kind->work)
            due = earlier(due, part->kind->work(part));
    session_flush(session);
    return due;
}

static DwinemuTime time_between(DwinemuTime now, DwinemuTime due)
{
    return due == DWINEMU_NEVER ? due : due > now ? due - now : 0;
}

static DwinemuTime real_time_until(const Session *session, DwinemuTime due)
{
    return earlier(time_between(wall_clock(), session->alarm),
                   follows_real_time(session) ? time_between(real_time(session), due) : DWINEMU_NEVER);
}

void session_run(Session *session)
{
    take_lock(session);
    for (unsigned steps = 1; !signal_caught(); steps++) {
        uint64_t inputs = session->inputs;
        DwinemuTime wanted = let_parts_work(session);
        // What one part has just done may be what another waits for.
        if (session->inputs != inputs && !session->has_ended)
            wanted = let_parts_work(session);
        if (session->has_ended)
            break;
        DwinemuTime due = earlier(wanted, dwinemu_next_event(session->panel));
        bool jumps = session->is_virtual && !session->is_paused && wanted != DWINEMU_NEVER;
        if (jumps)
            advance_to(session, due);
        if (!jumps || steps % STEPS_BETWEEN_POLLS == 0)
            wait_for_descriptors(session, jumps ? 0 : real_time_until(session, due));
    }
    session->has_ended = true;
    pthread_mutex_unlock(&session->lock);
}

void session_enter(Session *session)
{
    take_lock(session);
    // Whatever is due is the loop's to run, and it is about to; this only moves the idle clock on.
    if (follows_real_time(session) && dwinemu_next_event(session->panel) > real_time(session))
        catch_up(session);
}

void session_leave(Session *session, bool changed)
{
    pthread_mutex_unlock(&session->lock);
    // If the pipe is full, the loop has been woken already.
    ssize_t written = changed ? write(session->wake_writer, "", 1) : 0;
    (void)written;
}

void session_pause(Session *session, bool paused)
{
    session->is_paused = paused;
    session_realign_clock(session);
}

void session_step(Session *session, DwinemuTime duration)
{
    dwinemu_advance(session->panel, duration);
    session_realign_clock(session);
}

static void drain_wake_pipe(void *context, short events)
{
    (void)events;
    char bytes[256];
    while (read(((Session *)context)->wake.descriptor, bytes, sizeof bytes) == sizeof bytes)
        continue;
}

bool session_open_loop(Session *session, Error *error)
{
    int ends[2];
    if (pipe2(ends, O_CLOEXEC | O_NONBLOCK) != 0)
        return FAIL(error, "cannot make a pipe: %s", strerror(errno));
    session->wake = (Watch){ends[0], POLLIN, drain_wake_pipe, session};
    session->wake_writer = ends[1];
    signals_catch(session->wake_writer);
    return session_watch(session, &session->wake);
}

void session_close_loop(Session *session)
{
    if (session->wake_writer < 0)
        return;
    signals_catch(-1);
    close(session->wake.descriptor);
    close(session->wake_writer);
}
