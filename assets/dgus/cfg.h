// The CFG file of T5L and T5 panels.
#pragma once

#include "assets/base/source.h"
#include "render/geometry.h"

// Dividing these by the file's figure gives the baud rate.
enum { T5L_BAUD_CLOCK = 3225600, T5_BAUD_CLOCK = 7833600 };

typedef struct Cfg {
    uint8_t mode; // the byte that holds the switches below; TA mode gives its bits other meanings
    bool crc, has_speaker, loads_initial_ram, auto_upload, touch_sound, standby;
    int rotation; // quarter turns
    uint32_t baud;
    int brightness, standby_brightness; // percent
    int idle_time;                      // in the panel's own units
    Size glass;                         // unrotated; 0x0 unless the file sets it
    int boot_page;
    int initial_ram_library;
    int buzzer_pitch, touch_beep_ms;
    int touch_report_ms;
    uint8_t touch_mode, touch_sensitivity;
    bool sets_touch_hardware;

    // T5L
    int sound_library, picture_library;
    int preferred_picture_library; // searched first; 0 for none
    uint32_t nand_size;            // in bytes; 0 if none is fitted

    // T5
    bool is_uid2, has_128_controls;
    int boot_sound, boot_sound_blocks, boot_volume;
} Cfg;

// An empty source gives what panels usually have. Bytes that a short file lacks count as zero.
Cfg cfg_read_t5l(const Source *file);
Cfg cfg_read_t5(const Source *file);
