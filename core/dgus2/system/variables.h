// The handlers of the system variables, by the file that has them.
#pragma once

#include "core/dgus2/dgus2.h"

enum {
    VP_CHIP_ID = 0x0000,
    VP_RESET = 0x0004,
    VP_UART = 0x000C,
    VP_VERSION = 0x000F,
    VP_CLOCK = 0x0010,
    VP_PAGE = 0x0014,
    VP_GUI_STATUS = 0x0015,
    VP_TOUCH = 0x0016,
    VP_SUPPLY = 0x0030,
    VP_BACKLIGHT_NOW = 0x0031,
    VP_ADC = 0x0032,
    VP_MEASURED = 0x0036,
    VP_RESOLUTION = 0x007A,
    VP_FOLDER_NAME = 0x007C,
    VP_CONFIGURATION = 0x0080,
    VP_BACKLIGHT = 0x0082,
    VP_PWM_SETUP = 0x0086,
    VP_PWM_HIGH_TIME = 0x0092,
    VP_SOUND = 0x00A0,
    VP_TOUCH_ACCESS = 0x00B0,
    VP_SOUND_LIBRARY = 0x00DC,
    VP_PAINTING = 0x00F4,
    VP_STOP = 0x00FC,
    VP_CURVE_STATUS = 0x0300,
    VP_CURVE_SAMPLING = 0x0380,
    VP_NETWORK = 0x0400,
    VP_MAILBOX = 0x0F00,
};

typedef void Handler(Dgus2 *machine, const Command *command);
typedef Time Duration(const Dgus2 *machine, const Command *command);

// command.c: what the handlers share

// Reports a command that does nothing because of its arguments.
void refuse(Dgus2 *machine, const Command *command, const char *format, ...) PRINTF_LIKE(3, 4);

// Reports an argument that the manual wants even. It is used as given.
uint32_t even_argument(Dgus2 *machine, const Command *command, const char *what, uint32_t value);

// A copy of a run of RAM, for the caller to free. It is empty if memory has run out.
Buffer fetch_words(const Dgus2 *machine, uint32_t vp, size_t words);

// Stores a command's result in RAM, and frees it.
void deliver(Dgus2 *machine, uint32_t vp, Buffer *result);

// Sets the marker again after a write to flash that did not last, so that the host is never told that it is done.
void leave_unfinished(Dgus2 *machine, const Command *command);

// Copy between RAM and flash. The content is freed.
void load_from_flash(Dgus2 *machine, Region region, uint64_t address, uint32_t vp, size_t words);
void write_to_flash(Dgus2 *machine, const Command *command, Region region, uint64_t address, Buffer *content);

// Runs a checksum over a range of flash.
typedef uint32_t Checksum(uint32_t sum, const uint8_t *bytes, size_t size);
uint32_t sum_flash(Dgus2 *machine, Region region, uint64_t address, size_t size, Checksum *add, uint32_t sum);

Time flash_read_time(uint64_t bytes);
Time flash_write_time(uint64_t bytes);

// status.c
Handler restore_status;
void publish_status(Dgus2 *machine);
void publish_touch(Dgus *dgus, TouchPhase phase, Point at);

// control.c
Handler run_reset, run_stop, run_fast_download, run_absent_hardware;
bool is_reset_requested(const Dgus *dgus);
void apply_stops(Dgus2 *machine);
void report_network_in_use(Dgus2 *machine);

// mailbox.c
Handler run_mailbox, run_t5_mailbox;
void mailbox_init(Dgus2 *machine);
void upload_through_mailbox(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t words);

// configuration.c
Handler run_configuration, run_uart_setup, run_brightness, run_idle_time;
void configuration_power_on(Dgus2 *machine);
void configuration_sync(Dgus2 *machine, Archive *archive);
void publish_configuration(Dgus2 *machine);
void publish_uart_setup(Dgus2 *machine);
void publish_backlight(Panel *panel);

// clock.c
Handler run_clock_write, run_clock_set;
void clock_init(Dgus2 *machine);
void clock_power_on(Dgus2 *machine);
void clock_program_started(Dgus2 *machine);
void clock_restart(Dgus2 *machine); // after it is set, or the second CPU's program has changed
void clock_page_changed(Dgus2 *machine);
void clock_catch_up(Dgus *dgus);
void clock_cycle(Dgus2 *machine);
void clock_sync(Dgus2 *machine, Archive *archive);

// analogue.c
Handler restore_input, run_pwm_setup;
void analogue_init(Dgus2 *machine);
void analogue_power_on(Dgus2 *machine);
void analogue_set_inputs(Dgus2 *machine, uint32_t vp, size_t size);
void analogue_describe(const Dgus2 *machine, json_t *status);
void analogue_sync(Dgus2 *machine, Archive *archive);

// internal_flash.c
Handler run_code_update, run_database, run_crc_check;
Duration code_update_time, database_time, crc_check_time;

// external_flash.c
Handler run_flash;
Duration flash_time;
uint64_t library_address_with_nand(int library);

// download.c
void download_init(Dgus2 *machine);
void download_power_on(Dgus2 *machine);
void download_block(Dgus2 *machine, uint64_t address, uint32_t vp, const Buffer *content, Time pause);
void download_note_write(Dgus2 *machine, size_t size);
void download_await_end(Dgus2 *machine);
void download_sync(Dgus2 *machine, Archive *archive);

// screen.c
Handler run_page_switch, run_pointer, run_picture_library, run_overlay, run_bitmap_export;
bool asks_for_present_page(const Dgus *dgus, const Command *command);

// backdrop.c
Handler run_pixels, run_jpeg;
void backdrop_save(Dgus2 *machine, const Command *command, int picture);
void backdrop_drop(Dgus2 *machine);
void backdrop_add_layer(Scene *scene, Dgus *dgus);
void backdrop_sync(Dgus2 *machine, Archive *archive);

// painting.c
Handler run_painting;
void painting_follow_finger(Dgus2 *machine);
void painting_page_changed(Dgus2 *machine);
void painting_add_layer(Scene *scene, Dgus *dgus);
void painting_sync(Dgus2 *machine, Archive *archive);

// touch.c
Handler run_touch_access, run_simulated_touch;

// sound.c
Handler run_t5l_sound, run_t5_sound, restore_sound_state, run_stream;
Duration stream_time;
void sound_init(Dgus2 *machine);
void sound_power_on(Dgus2 *machine);
void sound_of_touch(Dgus *dgus, int sound);
void sound_sync(Dgus2 *machine, Archive *archive);

// curves.c
Handler run_curve_append, run_curve_sampling;
Duration curve_append_time;
void sampler_init(Dgus2 *machine);
void sampler_power_on(Dgus2 *machine);
void sampler_sync(Dgus2 *machine, Archive *archive);
