// The firmware behind the demo's screen. It knows no hardware: a board gives it bytes, the time and the temperature.
// Temperatures are in tenths of a degree.
#pragma once

#include "dgus.h"

typedef enum Activity { STARTING, OFF, IDLE, HEATING, BOILER_FAULT } Activity;

// All zero is the state at power-on.
typedef struct Thermostat {
    DgusReader reader;
    int16_t target, mode, hysteresis; // as the panel last reported them
    bool has_asked, knows_settings, has_news;
    uint32_t asked_ms;
    Activity activity;
    int16_t room;
    uint32_t progress_ms; // when heating began, or last warmed the room
} Thermostat;

void thermostat_receive(Thermostat *thermostat, uint8_t byte);

// Call every few milliseconds. The time counts from power-on.
void thermostat_tick(Thermostat *thermostat, uint32_t now_ms, int16_t room);
