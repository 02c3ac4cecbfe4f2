#include "core/speaker.h"

#include "core/panel.h"

void speaker_emit(Panel *panel, DwinemuSound sound)
{
    panel_emit(panel, (DwinemuEvent){.kind = DWINEMU_EVENT_SOUND, .sound = &sound});
}

void speaker_beep(Panel *panel, Time duration)
{
    speaker_emit(
        panel, (DwinemuSound){
                   .action = DWINEMU_SOUND_BEEP, .id = -1, .duration = duration, .pitch = BUZZER_PITCH, .volume = 100});
}

bool speaker_wants_samples(const Panel *panel)
{
    return setting_or(&panel->settings, SETTING_AUDIO, false);
}
