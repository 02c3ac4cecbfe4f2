// Playing the host of a command-drawn panel.
#pragma once

#include "tests/support/bench.h"

#define END " CC 33 C3 3C "

enum { RED = 0xFF0000, GREEN = 0x00FF00, BLUE = 0x0000FF, YELLOW = 0xFFFF00, CYAN = 0x00FFFF };

// Sends an opcode and its data between AA and the trailer. The hex is a printf format.
void command(const char *hex, ...) PRINTF_LIKE(1, 2);

// The same with bytes of text after the hex.
void command_with_text(const char *hex, const char *text);

// One whole frame, and nothing else, has been sent since the last look.
#define expect_frame(hex) expect_reply("AA " hex END)

// Paints part of a picture that is being prepared.
void paint(Surface picture, Rect area, Colour colour);

void add_jpeg(const char *name, Surface picture);

// The ICO of a T5UIC1.
void add_jpeg_icons(const char *name, const NumberedImage *images, size_t count);

// A TA panel of the bench's size, with the standard pictures 0 to 5 and whatever else has been put on the card.
void boot_ta(void);

// A digest of the pixels and the strings.
uint64_t screen_digest(void);
