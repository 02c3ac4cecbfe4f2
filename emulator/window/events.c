// The mouse, the keyboard, and files that are dropped.
#include "emulator/window/workbench.h"

static void move_finger(Window *window, bool is_down)
{
    Point at = frame_to_panel(&window->frame, window->pointer);
    Session *session = window_enter(window);
    bool has_touch = session_press(session, at.x, at.y);
    if (!has_touch)
        window_say(window, "This panel has no touch screen");
    else if (!is_down)
        session_release(session);
    window_leave(window);
    window->finger_is_down = is_down && has_touch;
}

static bool is_over_notice(const Window *window)
{
    return rect_contains(ui_pixels(&window->ui, window->notice.area), window->pointer);
}

static void press_button(Window *window)
{
    Ui *ui = &window->ui;
    const Frame *frame = &window->frame;
    if (!window->shows_help && !is_over_notice(window) && rect_contains(frame->layout.view, window->pointer)) {
        window->is_stale |= ui->focus != NULL;
        ui->focus = NULL;
        move_finger(window, true);
        return;
    }
    ui->is_held = true;
    ui->held_at = (Point){window->pointer.x / frame->scale, window->pointer.y / frame->scale};
    window_deliver(window, (UiInput){.clicked = true});
}

static void on_button(Window *window, const SDL_MouseButtonEvent *event)
{
    if (event->button != SDL_BUTTON_LEFT)
        return;
    window->pointer = frame_pixel_at(&window->frame, event->x, event->y);
    if (event->state == SDL_PRESSED) {
        press_button(window);
    } else if (window->finger_is_down) {
        move_finger(window, false);
    } else {
        window->ui.is_held = false;
        window->is_stale = true;
    }
}

static void on_motion(Window *window, Point pixel)
{
    // Nothing on the bare screen lights up under the pointer.
    Rect view = window->frame.layout.view;
    window->is_stale |= window->shows_outlines || window->shows_help || !rect_contains(view, pixel) ||
                        !rect_contains(view, window->pointer);
    window->pointer = pixel;
    if (window->finger_is_down)
        move_finger(window, true);
    else if (window->ui.is_held)
        window_deliver(window, (UiInput){0});
}

static void type_on_panel(Window *window, const char *text)
{
    window_enter(window);
    typist_add(&window->typist, text);
    window_leave(window);
}

static void on_text(Window *window, const char *text)
{
    if (window->shows_help)
        return;
    if (window->ui.focus)
        window_deliver(window, (UiInput){.text = text});
    else
        type_on_panel(window, text);
}

static void paste(Window *window)
{
    char *text = sdl.GetClipboardText();
    if (text)
        on_text(window, text);
    sdl.free(text);
}

static void on_control_key(Window *window, SDL_Keycode key, bool is_shifted)
{
    if (key >= SDLK_1 && key <= SDLK_4)
        frame_set_zoom(&window->frame, (key - SDLK_0) * window->frame.scale);
    else if (key == SDLK_PLUS || key == SDLK_EQUALS || key == SDLK_KP_PLUS)
        frame_step_zoom(&window->frame, 1);
    else if (key == SDLK_MINUS || key == SDLK_KP_MINUS)
        frame_step_zoom(&window->frame, -1);
    else if (key == SDLK_TAB)
        inspector_next_tab(window, is_shifted ? -1 : 1);
    else if (key == SDLK_v)
        paste(window);
    else if (key == SDLK_a)
        window_deliver(window, (UiInput){.key = UI_SELECT_ALL});
    else if (key == SDLK_q)
        window->is_closing = true;
}

static UiKey ui_key_of(SDL_Keycode key)
{
    static const struct {
        SDL_Keycode code;
        UiKey key;
    } keys[] = {
        {SDLK_RETURN, UI_ENTER},   {SDLK_KP_ENTER, UI_ENTER},
        {SDLK_ESCAPE, UI_ESCAPE},  {SDLK_BACKSPACE, UI_BACKSPACE},
        {SDLK_DELETE, UI_DELETE},  {SDLK_LEFT, UI_LEFT},
        {SDLK_RIGHT, UI_RIGHT},    {SDLK_UP, UI_UP},
        {SDLK_DOWN, UI_DOWN},      {SDLK_HOME, UI_HOME},
        {SDLK_END, UI_END},        {SDLK_TAB, UI_TAB},
        {SDLK_PAGEUP, UI_PAGE_UP}, {SDLK_PAGEDOWN, UI_PAGE_DOWN},
    };
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (keys[i].code == key)
            return keys[i].key;
    return UI_NO_KEY;
}

// Escape closes whatever is uppermost.
static void on_escape(Window *window)
{
    if (window->shows_help) {
        window->shows_help = false;
    } else if (window->notice.is_failure) {
        window_dismiss_notice(window);
    } else if (window->ui.focus) {
        window_deliver(window, (UiInput){.key = UI_ESCAPE});
        if (window->ui.input.key == UI_ESCAPE)
            window->ui.focus = NULL;
    } else {
        type_on_panel(window, "\x1B");
    }
}

static void on_plain_key(Window *window, UiKey key)
{
    if (key == UI_ESCAPE)
        on_escape(window);
    else if (!window->ui.focus && (key == UI_ENTER || key == UI_BACKSPACE))
        on_text(window, key == UI_ENTER ? "\n" : "\b");
    else if (key != UI_NO_KEY)
        window_deliver(window, (UiInput){.key = key});
}

static void on_key(Window *window, const SDL_KeyboardEvent *event)
{
    SDL_Keycode key = event->keysym.sym;
    window->is_stale = true;
    for (size_t i = 0; i < ACTION_COUNT; i++)
        if (key == actions[i].key && (!event->repeat || i == ACTION_STEP))
            actions[i].run(window);
    if (event->keysym.mod & KMOD_CTRL)
        on_control_key(window, key, event->keysym.mod & KMOD_SHIFT);
    else if (event->keysym.mod & KMOD_LALT && key >= SDLK_1 && key < SDLK_1 + TAB_COUNT)
        inspector_open(window, (TabId)(key - SDLK_1));
    else
        on_plain_key(window, ui_key_of(key));
    window->is_shortcut = event->keysym.mod & (KMOD_CTRL | KMOD_LALT);
}

static void on_window_event(Window *window, const SDL_WindowEvent *event)
{
    if (event->event == SDL_WINDOWEVENT_LEAVE && !window->finger_is_down)
        window->pointer = NOWHERE;
    if (event->event == SDL_WINDOWEVENT_SIZE_CHANGED)
        frame_measure(&window->frame);
    window->is_stale = true;
}

void window_handle(Window *window, const SDL_Event *event)
{
    switch (event->type) {
    case SDL_QUIT:
        window->is_closing = true;
        break;
    case SDL_WINDOWEVENT:
        on_window_event(window, &event->window);
        break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        on_button(window, &event->button);
        break;
    case SDL_MOUSEMOTION:
        on_motion(window, frame_pixel_at(&window->frame, event->motion.x, event->motion.y));
        break;
    case SDL_MOUSEWHEEL:
        window_deliver(window, (UiInput){.wheel = -event->wheel.y});
        break;
    case SDL_KEYDOWN:
        on_key(window, &event->key);
        break;
    case SDL_TEXTINPUT:
        if (!window->is_shortcut)
            on_text(window, event->text.text);
        break;
    case SDL_DROPFILE:
        reload_dropped(window, event->drop.file);
        sdl.free(event->drop.file);
        break;
    default:
        break;
    }
}
