// Touch control 0x09: the finger's place along an arc gives the value.
#include "core/dgus/dgus.h"
#include "core/dgus/touch/kinds.h"
#include "core/dgus/touch/result.h"
#include "render/angle.h"

// Where the record's angles count from, in half degrees clockwise from twelve o'clock.
enum { ZERO_ANGLE = 0 };

typedef struct Dial {
    uint16_t vp;
    uint8_t mode;
    Point centre;
    int inner_radius, outer_radius;
    int start, sweep;
    int first_value, last_value;
} Dial;

static int turn_from(int start, int angle)
{
    return modulo(angle - start, HALF_DEGREES_PER_TURN);
}

static Dial decode(const uint8_t *record)
{
    int sweep = turn_from(be16(record + 0x1C), be16(record + 0x21));
    return (Dial){
        .vp = be16(record + 0x11),
        .mode = record[0x13],
        .centre = field_point(record + 0x14),
        .inner_radius = be16(record + 0x18),
        .outer_radius = be16(record + 0x1A),
        .start = be16(record + 0x1C) + ZERO_ANGLE,
        .sweep = sweep ? sweep : HALF_DEGREES_PER_TURN,
        .first_value = be16_signed(record + 0x1E),
        .last_value = be16_signed(record + 0x23),
    };
}

static Point from_centre(const Dial *dial, Point at)
{
    return (Point){at.x - dial->centre.x, at.y - dial->centre.y};
}

// False for a direction that is off the arc.
static bool value_at(const Dial *dial, Point at, int *value)
{
    int turn = turn_from(dial->start, angle_of(from_centre(dial, at)));
    *value = interpolate_clamped(turn, 0, dial->sweep, dial->first_value, dial->last_value);
    return turn <= dial->sweep;
}

static bool covers(const TouchControl *control, Point at)
{
    Dial dial = decode(control->record);
    Point offset = from_centre(&dial, at);
    int radius = (int)square_root((uint64_t)((int64_t)offset.x * offset.x + (int64_t)offset.y * offset.y));
    return is_between(radius, dial.inner_radius, dial.outer_radius);
}

// Off the arc the value stays, though the host may have yet to hear of it.
static void follow(Dgus *dgus, Gesture *gesture)
{
    Dial dial = decode(gesture->control->record);
    int value;
    if (value_at(&dial, gesture->at, &value))
        touch_track(dgus, gesture, dial.vp, dial.mode, value);
    else if (gesture->next_at != 0)
        touch_track(dgus, gesture, dial.vp, dial.mode, touch_read_part(dgus, dial.vp, dial.mode));
}

static bool aim(const Dgus *dgus, const TouchControl *control, int value, Point *at)
{
    Dial dial = decode(control->record);
    Rect area = rect_intersection(touch_area(control), surface_bounds(&dgus->panel->screen.surface));
    for (at->y = area.top; at->y < area.bottom; at->y++) {
        for (at->x = area.left; at->x < area.right; at->x++) {
            int there;
            if (covers(control, *at) && value_at(&dial, *at, &there) && (uint16_t)there == (uint16_t)value)
                return true;
        }
    }
    return false;
}

const TouchKind rotation_touch = {
    .code = 0x09,
    .name = "rotation",
    .models = MODEL_T5L,
    .describe = describe_one_word,
    .press = follow,
    .hold = follow,
    .release = follow,
    .follows_finger = true,
    .covers = covers,
    .aim = aim,
};
