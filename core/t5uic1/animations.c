// The sixteen channels that cycle through icons by themselves.
#include "core/t5uic1/machine.h"

#define DELAY_UNIT MILLISECONDS(10)

enum { MODE_RUNS = 0x80, MODE_RESTARTS = 0x40, MODE_CHANNEL = 0x0F };

// Frames are opaque, and the last one shown stays when the channel stops.
static void show_frame(T5uic1 *machine, Animation *animation)
{
    Drawn *drawn = &machine->drawn;
    if (animation->next < animation->first || animation->next > animation->last)
        animation->next = animation->first;
    const Image *icon = drawn_icon(drawn, animation->library % PICTURE_SLOTS, animation->next++);
    if (icon)
        blit(&drawn->canvas, animation->at, &icon->surface, surface_bounds(&icon->surface), BLEND_COPY);
    animation->due = panel_now(drawn->panel) + (Time)max_int(animation->delay, 1) * DELAY_UNIT;
}

static void animate(void *context)
{
    T5uic1 *machine = context;
    Time next = NEVER;
    for (int channel = 0; channel < ANIMATION_CHANNELS; channel++) {
        Animation *animation = &machine->animations[channel];
        if (animation->due <= panel_now(machine->drawn.panel))
            show_frame(machine, animation);
        next = animation->due < next ? animation->due : next;
    }
    timer_start(&machine->animation_timer, next);
    machine->drawn.dialect->did_run(&machine->drawn);
}

static void define(Drawn *drawn, Operands *in)
{
    Point at = take_point(in);
    int mode = take_number(in);
    int library = take_number(in);
    if (!drawn_in_range(drawn, "library", library, 0, PICTURE_SLOTS - 1))
        return;
    Animation *animation = &t5uic1_of(drawn)->animations[mode & MODE_CHANNEL];
    animation->at = at;
    animation->library = (uint8_t)library;
    animation->first = (uint8_t)take_number(in);
    animation->last = (uint8_t)take_number(in);
    animation->delay = (uint8_t)take_number(in);
    animation->is_defined = true;
    animation->due = mode & MODE_RUNS ? panel_now(drawn->panel) : NEVER;
    if (mode & MODE_RESTARTS)
        animation->next = animation->first;
    animate(drawn);
}

static void switch_channels(Drawn *drawn, Operands *in)
{
    int running = take_number(in);
    for (int channel = 0; channel < ANIMATION_CHANNELS; channel++) {
        Animation *animation = &t5uic1_of(drawn)->animations[channel];
        if (!(running >> channel & 1) || !animation->is_defined)
            animation->due = NEVER;
        else if (animation->due == NEVER)
            animation->due = panel_now(drawn->panel);
    }
    animate(drawn);
}

const Opcode t5uic1_animation_opcodes[] = {
    {0x28, "define animation", "at %p (mode %x): library %b, icons %b to %b, %b x 10 ms each", MODEL_T5UIC1, define},
    {0x29, "run animations", "%a", MODEL_T5UIC1, switch_channels},
    {0},
};

void t5uic1_animations_init(T5uic1 *machine)
{
    scheduler_add(&machine->drawn.panel->scheduler, &machine->animation_timer, "animations", animate, machine);
}

void t5uic1_animations_reset(T5uic1 *machine)
{
    for (int channel = 0; channel < ANIMATION_CHANNELS; channel++)
        machine->animations[channel] = (Animation){.due = NEVER};
}

void t5uic1_animations_sync(T5uic1 *machine, Archive *archive)
{
    for (size_t channel = 0; channel < ANIMATION_CHANNELS; channel++) {
        Animation *animation = &machine->animations[channel];
        archive_enter_item(archive, "animation", channel);
        archive_point(archive, "at", &animation->at);
        archive_u8(archive, "library", &animation->library);
        archive_u8(archive, "first", &animation->first);
        archive_u8(archive, "last", &animation->last);
        archive_u8(archive, "delay", &animation->delay);
        archive_u8(archive, "next", &animation->next);
        archive_bool(archive, "defined", &animation->is_defined);
        archive_u64(archive, "due", &animation->due);
        archive_leave(archive);
    }
}
