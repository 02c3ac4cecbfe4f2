// The buzzer and the loudspeaker. The core only announces sounds; playing them is up to whoever listens.
#pragma once

#include "core/scheduler.h"

typedef struct Dwinemu Panel;

enum { BUZZER_PITCH = 2500 };

void speaker_beep(Panel *panel, Time duration);
void speaker_emit(Panel *panel, DwinemuSound sound);

// True if sound events should carry their samples; otherwise decoding them would be wasted.
bool speaker_wants_samples(const Panel *panel);
