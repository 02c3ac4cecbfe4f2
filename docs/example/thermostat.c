#include "thermostat.h"

enum { VP_ROOM = 0x5000, VP_TARGET, VP_MODE, VP_HEATING, VP_STATUS = 0x5010, VP_HYSTERESIS = 0x5022 };
enum { MODE_OFF, MODE_HEAT, MODE_ECO };
enum { ECO_SETBACK = 30 };

// A panel is deaf while it starts.
#define PANEL_BOOT_MS 500U
#define ASK_INTERVAL_MS 500U
#define BOILER_PATIENCE_MS (10UL * 60 * 1000)

static void take_variable(void *context, uint16_t vp, int16_t value)
{
    Thermostat *thermostat = context;
    if (vp == VP_TARGET)
        thermostat->target = value;
    else if (vp == VP_MODE)
        thermostat->mode = value;
    else if (vp == VP_HYSTERESIS)
        thermostat->hysteresis = value;
    else
        return;
    // It is the last of the settings to be read.
    thermostat->knows_settings |= vp == VP_HYSTERESIS;
    thermostat->has_news = true;
}

void thermostat_receive(Thermostat *thermostat, uint8_t byte)
{
    dgus_read_byte(&thermostat->reader, byte, take_variable, thermostat);
}

static void ask_for_settings(Thermostat *thermostat, uint32_t now_ms)
{
    if (now_ms < PANEL_BOOT_MS || (thermostat->has_asked && now_ms - thermostat->asked_ms < ASK_INTERVAL_MS))
        return;
    thermostat->has_asked = true;
    thermostat->asked_ms = now_ms;
    dgus_ask(VP_TARGET, VP_HYSTERESIS - VP_TARGET + 1);
}

static int goal(const Thermostat *thermostat)
{
    return thermostat->target - (thermostat->mode == MODE_ECO ? ECO_SETBACK : 0);
}

static Activity decide(const Thermostat *thermostat, uint32_t now_ms, int16_t room)
{
    if (thermostat->mode == MODE_OFF)
        return OFF;
    if (thermostat->activity == BOILER_FAULT)
        return BOILER_FAULT;
    if (thermostat->activity != HEATING)
        return room <= goal(thermostat) - thermostat->hysteresis ? HEATING : IDLE;
    if (room >= goal(thermostat))
        return IDLE;
    return now_ms - thermostat->progress_ms >= BOILER_PATIENCE_MS ? BOILER_FAULT : HEATING;
}

static void show(const Thermostat *thermostat)
{
    static const char *const texts[] = {[OFF] = "Off", [IDLE] = "Idle", [BOILER_FAULT] = "Check the boiler"};
    char heating[] = "Heating to 00.0";
    heating[11] = (char)('0' + goal(thermostat) / 100 % 10);
    heating[12] = (char)('0' + goal(thermostat) / 10 % 10);
    heating[14] = (char)('0' + goal(thermostat) % 10);
    dgus_write_word(VP_ROOM, thermostat->room);
    dgus_write_word(VP_HEATING, thermostat->activity == HEATING);
    dgus_write_text(VP_STATUS, thermostat->activity == HEATING ? heating : texts[thermostat->activity]);
}

void thermostat_tick(Thermostat *thermostat, uint32_t now_ms, int16_t room)
{
    if (!thermostat->knows_settings) {
        ask_for_settings(thermostat, now_ms);
        return;
    }
    if (thermostat->activity != HEATING || room > thermostat->room)
        thermostat->progress_ms = now_ms;
    Activity activity = decide(thermostat, now_ms, room);
    if (!thermostat->has_news && activity == thermostat->activity && room == thermostat->room)
        return;
    thermostat->has_news = false;
    thermostat->activity = activity;
    thermostat->room = room;
    show(thermostat);
}
