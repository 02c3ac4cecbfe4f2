// The program's commands. Each returns the exit status.
#pragma once

#include "emulator/options.h"

int command_run(const Options *options);
int command_check(const Options *options);
int command_info(const Options *options);
int command_pages(const Options *options);
int command_decode(const Options *options);
int command_ctl(char **arguments);
int command_attach(char **arguments);
