// The tables of commands, by topic, each ended by a row with no name; and the argument readers that they share.
#pragma once

#include "emulator/script/runner.h"

extern const CommandKind serial_commands[], variable_commands[], touch_commands[], screen_commands[],
    picture_commands[], board_commands[], machine_commands[];

bool parse_one_duration(Words *words, Command *command);
bool parse_one_path(Words *words, Command *command);
bool parse_one_string(Words *words, Command *command);

// Appends a number to the command's.
bool parse_number(Words *words, Command *command, const char *what, int64_t low, int64_t high);

// X and Y, as the first two numbers.
bool parse_point(Words *words, Command *command);

// For a command whose data and mask are bytes that may be "??". It compares as much as there is of both.
bool pattern_matches(const Command *command, const uint8_t *bytes, size_t size);
void append_pattern(Buffer *text, const Command *command);

// Appends lines that list the strings on the screen, for the report of a failure.
void append_screen_texts(Buffer *report, Dwinemu *panel);
