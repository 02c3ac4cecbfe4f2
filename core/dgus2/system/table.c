// Every system variable of T5L and T5 panels. Addresses that are not here are plain RAM.
#include <assert.h>

#include "core/dgus2/system/variables.h"

#define BOTH MODELS_DGUS2
#define T5L MODEL_T5L
#define T5 MODEL_T5

// clang-format off
const SystemVariable system_variables[] = {
    // address          words name                                  panels marker         moment     handler, duration
    {VP_CHIP_ID,        4,   "chip ID",                              T5,   MARKER_NONE,   AT_ONCE,   restore_status, NULL},
    {VP_RESET,          2,   "reset",                                BOTH, MARKER_NONE,   AT_ONCE,   run_reset, NULL},
    {0x0006,            2,   "code update",                          BOTH, MARKER_BYTE,   AT_ONCE,   run_code_update, code_update_time},
    {0x0008,            4,   "NOR database",                         BOTH, MARKER_EITHER, AT_ONCE,   run_database, database_time},
    {VP_UART,           2,   "UART2 setup",                          T5L,  MARKER_BYTE,   BY_KERNEL, run_uart_setup, NULL},
    {VP_VERSION - 1,    1,   "touch driver version",                 T5L,  MARKER_NONE,   AT_ONCE,   restore_status, NULL},
    {VP_VERSION,        1,   "version",                              BOTH, MARKER_NONE,   AT_ONCE,   restore_status, NULL},
    {VP_CLOCK,          4,   "clock",                                BOTH, MARKER_NONE,   BY_KERNEL, run_clock_write, NULL},
    {VP_PAGE,           1,   "current page",                         BOTH, MARKER_NONE,   AT_ONCE,   restore_status, NULL},
    {VP_GUI_STATUS,     1,   "GUI status",                           BOTH, MARKER_NONE,   AT_ONCE,   restore_status, NULL},
    {VP_TOUCH,          4,   "touch state",                          BOTH, MARKER_NONE,   AT_ONCE,   NULL, NULL},
    {VP_SUPPLY,         1,   "supply voltage",                       T5,   MARKER_NONE,   AT_ONCE,   restore_input, NULL},
    {VP_BACKLIGHT_NOW,  1,   "backlight now",                        BOTH, MARKER_NONE,   AT_ONCE,   restore_status, NULL},
    {VP_ADC,            8,   "ADC inputs",                           T5L,  MARKER_NONE,   AT_ONCE,   restore_input, NULL},
    {VP_ADC,            4,   "ADC inputs",                           T5,   MARKER_NONE,   AT_ONCE,   restore_input, NULL},
    {VP_MEASURED,       22,  "temperature, AD averages, infrared",   T5,   MARKER_NONE,   AT_ONCE,   restore_input, NULL},
    {VP_RESOLUTION,     2,   "resolution",                           T5L,  MARKER_NONE,   AT_ONCE,   restore_status, NULL},
    {VP_FOLDER_NAME,    4,   "SD folder name",                       T5,   MARKER_NONE,   AT_ONCE,   restore_status, NULL},
    {VP_CONFIGURATION,  2,   "configuration",                        T5L,  MARKER_BYTE,   AT_ONCE,   run_configuration, NULL},
    {VP_CONFIGURATION,  2,   "configuration",                        T5,   MARKER_NONE,   AT_ONCE,   run_configuration, NULL},
    {VP_BACKLIGHT,      1,   "brightness",                           BOTH, MARKER_NONE,   AT_ONCE,   run_brightness, NULL},
    {VP_BACKLIGHT + 1,  1,   "time before standby",                  BOTH, MARKER_NONE,   AT_ONCE,   run_idle_time, NULL},
    {0x0084,            2,   "page switch",                          BOTH, MARKER_BYTE,   IN_CYCLE,  run_page_switch, NULL},
    {VP_PWM_SETUP,      2,   "PWM0 setup",                           T5L,  MARKER_BYTE,   AT_ONCE,   run_pwm_setup, NULL},
    {VP_PWM_SETUP,      4,   "PWM0 setup",                           T5,   MARKER_BYTE,   AT_ONCE,   run_pwm_setup, NULL},
    {0x0088,            2,   "PWM1 setup",                           T5L,  MARKER_BYTE,   AT_ONCE,   run_pwm_setup, NULL},
    {0x008A,            4,   "PWM1 setup",                           T5,   MARKER_BYTE,   AT_ONCE,   run_pwm_setup, NULL},
    {0x008E,            4,   "PWM2 setup",                           T5,   MARKER_BYTE,   AT_ONCE,   run_pwm_setup, NULL},
    {VP_PWM_HIGH_TIME,  2,   "PWM high times",                       T5L,  MARKER_NONE,   AT_ONCE,   NULL, NULL},
    {VP_PWM_HIGH_TIME,  3,   "PWM high times",                       T5,   MARKER_NONE,   AT_ONCE,   NULL, NULL},
    {0x009C,            4,   "set clock",                            BOTH, MARKER_WORD,   BY_KERNEL, run_clock_set, NULL},
    {VP_SOUND,          4,   "sound",                                T5L,  MARKER_NONE,   AT_ONCE,   run_t5l_sound, NULL},
    {VP_SOUND,          1,   "sound",                                T5,   MARKER_NONE,   AT_ONCE,   run_t5_sound, NULL},
    {VP_SOUND + 1,      1,   "volume",                               T5,   MARKER_NONE,   AT_ONCE,   restore_sound_state, NULL},
    {0x00A2,            4,   "pixels to the background",             T5,   MARKER_BYTE,   IN_CYCLE,  run_pixels, NULL},
    {0x00A6,            4,   "JPEG from RAM",                        T5,   MARKER_BYTE,   IN_CYCLE,  run_jpeg, NULL},
    {0x00AA,            6,   "external flash",                       BOTH, MARKER_BYTE,   AT_ONCE,   run_flash, flash_time},
    {VP_TOUCH_ACCESS,   36,  "touch control access",                 BOTH, MARKER_WORD,   IN_CYCLE,  run_touch_access, NULL},
    {0x00D4,            4,   "simulated touch",                      BOTH, MARKER_WORD,   IN_CYCLE,  run_simulated_touch, NULL},
    {0x00D8,            4,   "pointer icon",                         T5L,  MARKER_NONE,   IN_CYCLE,  run_pointer, NULL},
    {VP_SOUND_LIBRARY,  2,   "sound library",                        T5L,  MARKER_NONE,   AT_ONCE,   NULL, NULL},
    {0x00DE,            2,   "picture library",                      T5L,  MARKER_NONE,   IN_CYCLE,  run_picture_library, NULL},
    {0x00E0,            2,   "CRC check",                            T5L,  MARKER_BYTE,   AT_ONCE,   run_crc_check, crc_check_time},
    {0x00E2,            6,   "bitmap export",                        T5L,  MARKER_BYTE,   IN_CYCLE,  run_bitmap_export, NULL},
    {0x00E8,            2,   "overlay page",                         T5L,  MARKER_NONE,   IN_CYCLE,  run_overlay, NULL},
    {0x00F0,            4,   "streamed audio",                       T5L,  MARKER_BYTE,   AT_ONCE,   run_stream, stream_time},
    {VP_PAINTING,       8,   "finger painting",                      T5L,  MARKER_NONE,   IN_CYCLE,  run_painting, NULL},
    {VP_STOP,           2,   "refresh stop",                         T5L,  MARKER_NONE,   AT_ONCE,   run_stop, NULL},
    {0x00FE,            2,   "fast download, not emulated",          T5L,  MARKER_WORD,   AT_ONCE,   run_fast_download, NULL},
    {0x0100,            512, "FSK bus, not emulated",                T5L,  MARKER_NONE,   AT_ONCE,   run_absent_hardware, NULL},
    {0x0100,            256, "DCS bus, not emulated",                T5,   MARKER_NONE,   AT_ONCE,   run_absent_hardware, NULL},
    {VP_CURVE_STATUS,   16,  "curve positions and lengths",          BOTH, MARKER_NONE,   AT_ONCE,   NULL, NULL},
    {0x0310,            112, "curve append",                         BOTH, MARKER_WORD,   AT_ONCE,   run_curve_append, curve_append_time},
    {VP_CURVE_SAMPLING, 16,  "curve sampling",                       T5L,  MARKER_NONE,   BY_KERNEL, run_curve_sampling, NULL},
    {VP_NETWORK,        256, "Wi-Fi module, not emulated",           BOTH, MARKER_NONE,   AT_ONCE,   run_absent_hardware, NULL},
    {0x0500,            192, "video input, not emulated",            T5L,  MARKER_NONE,   AT_ONCE,   run_absent_hardware, NULL},
    {0x05C0,            64,  "external storage, not emulated",       T5L,  MARKER_NONE,   AT_ONCE,   run_absent_hardware, NULL},
    {VP_MAILBOX,        2,   "upload mailbox",                       T5L,  MARKER_BYTE,   BY_KERNEL, run_mailbox, NULL},
    {VP_MAILBOX,        2,   "upload mailbox",                       T5,   MARKER_NONE,   BY_KERNEL, run_t5_mailbox, NULL},
    {0},
};
// clang-format on

static_assert(COUNT_OF(system_variables) <= MOST_SYSTEM_VARIABLES, "the queue has a place for each variable");
