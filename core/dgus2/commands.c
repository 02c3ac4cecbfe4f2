// The serial commands of DGUS II.
#include "core/dgus/commands.h"

#include "core/dgus2/dgus2.h"

const DgusCommand dgus2_commands[] = {
    {COMMAND_WRITE, "write variables", MODELS_DGUS2, 2, command_write},
    {COMMAND_READ, "read variables", MODELS_DGUS2, 3, command_read},
    {COMMAND_APPEND_CURVES, "append to curves", MODEL_T5L, 1, command_append_curves},
    {0},
};
