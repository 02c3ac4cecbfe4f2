#include "emulator/window/typist.h"

#include <string.h>

#include "assets/base/text.h"

enum { MOST_TAPS_FOR_A_KEY = 100 };

void typist_add(Typist *typist, const char *text)
{
    while (*text && typist->count < TYPIST_CAPACITY)
        text += utf8_decode((const uint8_t *)text, strlen(text), &typist->characters[typist->count++]);
}

static void drop_first(Typist *typist)
{
    memmove(typist->characters, typist->characters + 1, --typist->count * sizeof *typist->characters);
    typist->taps = 0;
}

static void press(Typist *typist, Session *session)
{
    DwinemuSpot spot;
    DwinemuTarget key = {DWINEMU_AT_KEY, (int32_t)typist->characters[0], 0};
    bool found = dwinemu_locate(session->panel, key, &spot);
    if (found) {
        session_release(session);
        session_press(session, spot.x, spot.y);
    }
    typist->missed |= !found && key.first != '\x1B';
    typist->step = found ? TYPIST_PRESSING : TYPIST_IDLE;
    typist->until = dwinemu_now(session->panel) + (found ? spot.hold : 0);
    if (!found || !spot.again || ++typist->taps == MOST_TAPS_FOR_A_KEY)
        drop_first(typist);
}

DwinemuTime typist_work(Typist *typist, Session *session)
{
    while (typist->step == TYPIST_IDLE ? typist->count > 0 : dwinemu_now(session->panel) >= typist->until) {
        if (typist->step == TYPIST_IDLE) {
            // The tap before may have yet to open the keyboard, or to change it.
            typist->step = TYPIST_SETTLING;
            typist->until = dwinemu_settled_at(session->panel);
        } else if (typist->step == TYPIST_SETTLING) {
            press(typist, session);
        } else {
            session_release(session);
            typist->step = TYPIST_IDLE;
        }
    }
    return typist->step == TYPIST_IDLE ? DWINEMU_NEVER : typist->until;
}
