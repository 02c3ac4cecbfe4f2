#include "tools/demo/thermostat.h"

enum { HOME, SETTINGS, SCHEDULE, KEYPAD, MODE_MENU };
enum { STATUS_VP = 0x5010, STATUS_BYTES = 32, SCHEDULE_VP = 0x5030 };
enum { KEY_CANCEL = 0xF0, KEY_CONFIRM = 0xF1, KEY_BACKSPACE = 0xF2, MENU_CANCEL = 0xFF };
enum { DIAL_SIDE = 288, DIAL_STEPS = 30, DIAL_START = -135, DIAL_SWEEP = 270, DIAL_THICKNESS = 12 };

static const Variable room = {0x5000, 215, 50, 350, .integer_digits = 3, .decimals = 1};
static const Variable target = {0x5001, 220, 50, 350, 5, .integer_digits = 2, .decimals = 1};
static const Variable mode = {0x5002, 1, 0, 2};
static const Variable heating = {0x5003, 1, 0, 1};
static const Variable humidity = {0x5004, 45, .integer_digits = 3, .unit = "%"};
static const Variable window_detection = {0x5020, 1, 0, 1, 1, .wraps = true};
static const Variable early_start = {0x5021, 0, 0, 1, 1, .wraps = true};
static const Variable hysteresis = {0x5022, 3, 1, 20, 1, .integer_digits = 1, .decimals = 1, .unit = "\xB0"};
static const Variable backlight = {0x0082, 100, 10, 100, .integer_digits = 3, .unit = "%", .is_high_byte = true};

typedef struct Choice {
    const char *name;
    Symbol *symbol;
    Colour colour;
    const char *remark;
} Choice;

static const Choice modes[] = {
    {"Off", paint_power, FAINT, "Frost protection only"},
    {"Heat", paint_flame, WARM, "Keep to the target"},
    {"Eco", paint_leaf, GREEN, "Two degrees lower"},
};

// The keypad and the menu take the place of the home page's right-hand column.
static const Rect pop_up = {400, 76, 776, 456};

static void header(Sheet *sheet)
{
    static const struct {
        int page;
        const char *name;
    } tabs[] = {{HOME, "Home"}, {SCHEDULE, "Schedule"}, {SETTINGS, "Settings"}};
    label(sheet, (Spot){28, 40}, ALIGN_LEFT, TITLE, INK, "Living room");
    paint_box(sheet->picture, (Rect){400, 18, 776, 62}, 22, CARD);
    for (int i = 0; i < (int)COUNT_OF(tabs); i++) {
        Rect tab = rect_at((Point){405 + 122 * i, 22}, 122, 36);
        bool is_current = tabs[i].page == sheet->page;
        if (is_current || sheet->pressed)
            paint_box(sheet->picture, tab, 18, key_colour(sheet));
        label(sheet, middle_of(tab), ALIGN_CENTRE, BODY, is_current || sheet->pressed ? INK : FAINT, tabs[i].name);
        if (!is_current)
            touch_area(sheet, (Rect){tab.left, 8, tab.right, 70}, tabs[i].page, "0000");
    }
}

static void paint_choice(Sheet *sheet, const Choice *choice, Spot at, Colour behind)
{
    choice->symbol(sheet->picture, at, choice->colour, behind);
    label(sheet, spot_by(at, 24, 0), ALIGN_LEFT, BODY, INK, choice->name);
}

// --- Home

// The dial is filled up to `step`, from cool to warm. A step of -1 leaves it empty.
static void paint_dial_at(Sheet *sheet, Spot centre, int step)
{
    const double radius = DIAL_SIDE / 2.0 - DIAL_THICKNESS;
    paint_arc(sheet->picture, centre, radius, DIAL_START, DIAL_START + DIAL_SWEEP, DIAL_THICKNESS, RAISED);
    int filled = step * DIAL_SWEEP / DIAL_STEPS;
    for (int angle = 0; angle <= filled; angle++) {
        Spot at = spot_on_circle(centre, radius, DIAL_START + angle);
        paint_line(sheet->picture, spot_on_circle(centre, radius, DIAL_START + angle - 1), at, DIAL_THICKNESS,
                   colour_mix(WARM, COOL, (unsigned)min_int(256, 256 * angle / (DIAL_SWEEP / 2))));
        if (angle == filled)
            paint_disc(sheet->picture, at, DIAL_THICKNESS - 2, INK);
    }
    label(sheet, spot_by(centre, 0, -62), ALIGN_CENTRE, BODY, FAINT, "Room");
    label(sheet, spot_by(centre, 0, 62), ALIGN_CENTRE, BODY, FAINT, "°C");
}

static void paint_dial(Sheet *icon, int step)
{
    paint_dial_at(icon, (Spot){DIAL_SIDE / 2.0, DIAL_SIDE / 2.0}, step);
}

static void paint_heating(Sheet *icon, int on)
{
    paint_choice(icon, on ? &(Choice){"Heating", paint_flame, WARM} : &(Choice){"Idle", paint_flame, PRESSED},
                 (Spot){16, 16}, CARD);
}

static void paint_mode(Sheet *icon, int index)
{
    paint_choice(icon, &modes[index], (Spot){16, 16}, CARD);
}

static void room_card(Sheet *sheet)
{
    const Point centre = {204, 244};
    paint_box(sheet->picture, (Rect){24, 76, 384, 456}, CARD_RADIUS, CARD);
    paint_dial_at(sheet, (Spot){centre.x, centre.y}, -1);
    show_icons(sheet, &room, rect_at((Point){centre.x - DIAL_SIDE / 2, centre.y - DIAL_SIDE / 2}, DIAL_SIDE, 256),
               DIAL_STEPS + 1, paint_dial);
    show_number(sheet, &room, centre, GIANT, INK);
    paint_line(sheet->picture, (Spot){48, 388.5}, (Spot){360, 388.5}, 1, RAISED);
    paint_water(sheet->picture, (Spot){88, 422}, COOL, CARD);
    show_number(sheet, &humidity, (Point){130, 422}, BODY, INK);
    show_icons(sheet, &heating, rect_at((Point){222, 406}, 128, 32), 2, paint_heating);
}

static void target_card(Sheet *sheet)
{
    const Rect number = {504, 152, 672, 224};
    paint_box(sheet->picture, (Rect){400, 76, 776, 312}, CARD_RADIUS, CARD);
    label(sheet, (Spot){588, 116}, ALIGN_CENTRE, BODY, FAINT, "Target °C");
    paint_box(sheet->picture, number, KEY_RADIUS, sheet->pressed ? PRESSED : BACKDROP);
    stepper(sheet, &target, (Rect){420, number.top, 756, number.bottom}, LARGE, WARM);
    touch_area(
        sheet, number, NO_PICTURE,
        "FE00 FE %04X 00 %02X%02X %04X %04X %04X 00%02X 01 01 FE 01 %04X %04X %04X %04X %04X %04X %04X FE FF %08X %08X",
        target.vp, target.integer_digits, target.decimals, 740, 90, colour_to_565(WARM), LARGE, KEYPAD, pop_up.left,
        pop_up.top, pop_up.right - 1, pop_up.bottom - 1, pop_up.left, pop_up.top, target.lowest, target.highest);
    slider(sheet, &target, 424, 752, 270);
}

static void mode_button(Sheet *sheet)
{
    const Rect button = {400, 328, 776, 384};
    paint_box(sheet->picture, button, CARD_RADIUS, sheet->pressed ? WARM : CARD);
    if (sheet->pressed)
        paint_box(sheet->picture, rect_inset(button, 2), CARD_RADIUS - 2, CARD);
    label(sheet, (Spot){424, 356}, ALIGN_LEFT, BODY, FAINT, "Mode");
    show_icons(sheet, &mode, rect_at((Point){640, 340}, 88, 32), COUNT_OF(modes), paint_mode);
    paint_chevron(sheet->picture, (Spot){748, 356}, FAINT, CARD);
    touch_area(sheet, button, NO_PICTURE, "FE01 FE %04X 00 %04X %04X %04X %04X %04X %04X FE %04X", mode.vp, MODE_MENU,
               pop_up.left, pop_up.top, pop_up.right - 1, pop_up.bottom - 1, pop_up.left, pop_up.top);
}

static void home(Sheet *sheet)
{
    header(sheet);
    room_card(sheet);
    target_card(sheet);
    mode_button(sheet);
    paint_box(sheet->picture, (Rect){400, 400, 776, 456}, CARD_RADIUS, CARD);
    show_text(sheet, STATUS_VP, STATUS_BYTES, (Rect){424, 404, 768, 452}, "Ready");
}

// --- The pop-ups

static Rect keypad_cell(int column, int row, int columns, int rows)
{
    return rect_at((Point){pop_up.left + 16 + 88 * column, pop_up.top + 92 + 70 * row}, 88 * columns - 8,
                   70 * rows - 8);
}

static void keypad(Sheet *sheet)
{
    paint_box(sheet->picture, pop_up, CARD_RADIUS, CARD);
    label(sheet, (Spot){424, 110}, ALIGN_LEFT, BODY, INK, "Target");
    label(sheet, (Spot){424, 134}, ALIGN_LEFT, SMALL, FAINT, "5 to 35 °C");
    for (int i = 0; i < 9; i++)
        key(sheet, keypad_cell(i % 3, i / 3, 1, 1), '1' + i, TITLE, (char[]){(char)('1' + i), '\0'});
    key(sheet, keypad_cell(0, 3, 2, 1), '0', TITLE, "0");
    key(sheet, keypad_cell(2, 3, 1, 1), '.', TITLE, ".");
    key(sheet, keypad_cell(3, 0, 1, 1), KEY_BACKSPACE, TITLE, "");
    paint_back_arrow(sheet->picture, middle_of(keypad_cell(3, 0, 1, 1)), INK, key_colour(sheet));
    key(sheet, keypad_cell(3, 1, 1, 1), KEY_CANCEL, BODY, "Cancel");
    Rect confirm = keypad_cell(3, 2, 1, 2);
    paint_box(sheet->picture, confirm, KEY_RADIUS, sheet->pressed ? WARM_PRESSED : WARM);
    label(sheet, middle_of(confirm), ALIGN_CENTRE, BODY, BACKDROP, "Set");
    touch_area(sheet, confirm, NO_PICTURE, "%04X", KEY_CONFIRM);
}

static void mode_menu(Sheet *sheet)
{
    paint_box(sheet->picture, pop_up, CARD_RADIUS, CARD);
    label(sheet, (Spot){424, 122}, ALIGN_LEFT, TITLE, INK, "Mode");
    for (int i = 0; i < (int)COUNT_OF(modes); i++) {
        Rect row = keypad_cell(0, i, 4, 1);
        key(sheet, row, i, BODY, "");
        paint_choice(sheet, &modes[i], (Spot){row.left + 32, middle_of(row).y}, key_colour(sheet));
        label(sheet, (Spot){row.right - 20, middle_of(row).y}, ALIGN_RIGHT, SMALL, FAINT, modes[i].remark);
    }
    key(sheet, keypad_cell(0, 3, 4, 1), MENU_CANCEL, BODY, "Cancel");
}

// --- Settings and schedule

// Returns the height of the row's middle.
static int settings_row(Sheet *sheet, int row, const char *name, const char *remark)
{
    int y = 118 + 99 * row;
    paint_box(sheet->picture, (Rect){24, y - 42, 776, y + 41}, CARD_RADIUS, CARD);
    label(sheet, (Spot){48, y - 12}, ALIGN_LEFT, BODY, INK, name);
    label(sheet, (Spot){48, y + 13}, ALIGN_LEFT, SMALL, FAINT, remark);
    return y;
}

static void settings(Sheet *sheet)
{
    header(sheet);
    int y = settings_row(sheet, 0, "Backlight", "How bright this screen is");
    paint_sun(sheet->picture, (Spot){364, y}, FAINT, CARD);
    slider(sheet, &backlight, 400, 680, y);
    show_number(sheet, &backlight, (Point){726, y}, BODY, INK);
    y = settings_row(sheet, 1, "Open window", "Pause when the temperature drops quickly");
    toggle(sheet, &window_detection, (Point){724, y});
    y = settings_row(sheet, 2, "Early start", "Be warm by the time on the schedule");
    toggle(sheet, &early_start, (Point){724, y});
    y = settings_row(sheet, 3, "Hysteresis", "How far the room may cool before heating starts");
    stepper(sheet, &hysteresis, (Rect){568, y - 24, 752, y + 24}, TITLE, INK);
}

static void schedule(Sheet *sheet)
{
    static const struct {
        Choice choice;
        int hour, tenths;
    } periods[] = {
        {{"Morning", paint_sunrise, WARM}, 6, 210},
        {{"Day", paint_sun, WARM}, 9, 180},
        {{"Evening", paint_house, GREEN}, 17, 220},
        {{"Night", paint_moon, COOL}, 23, 165},
    };
    header(sheet);
    for (int i = 0; i < (int)COUNT_OF(periods); i++) {
        int y = 118 + 99 * i;
        Variable hour = {SCHEDULE_VP + 2U * (unsigned)i, periods[i].hour, 0, 23, 1, 2, .unit = ":00"};
        Variable tenths = {hour.vp + 1, periods[i].tenths, target.lowest, target.highest, target.step, 2, 1, "\xB0"};
        paint_box(sheet->picture, (Rect){24, y - 42, 776, y + 41}, CARD_RADIUS, CARD);
        paint_choice(sheet, &periods[i].choice, (Spot){60, y}, CARD);
        label(sheet, (Spot){264, y}, ALIGN_RIGHT, SMALL, FAINT, "from");
        stepper(sheet, &hour, (Rect){280, y - 24, 480, y + 24}, TITLE, INK);
        label(sheet, (Spot){536, y}, ALIGN_RIGHT, SMALL, FAINT, "at");
        stepper(sheet, &tenths, (Rect){552, y - 24, 752, y + 24}, TITLE, WARM);
    }
}

void add_thermostat_pages(Project *project)
{
    add_page(project, HOME, home);
    add_page(project, SETTINGS, settings);
    add_page(project, SCHEDULE, schedule);
    add_page(project, KEYPAD, keypad);
    add_page(project, MODE_MENU, mode_menu);
}
