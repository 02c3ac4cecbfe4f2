#include "core/dgus/curves.h"

#include "core/dgus/dgus.h"

static uint32_t position_vp(const CurveLayout *layout, int channel)
{
    return layout->status_vp + 2 * (uint32_t)channel;
}

static uint32_t length_vp(const CurveLayout *layout, int channel)
{
    return position_vp(layout, channel) + 1;
}

static uint32_t sample_vp(const CurveLayout *layout, int channel, size_t position)
{
    return layout->rings_vp + (uint32_t)channel * layout->ring_words + (uint32_t)(position % layout->ring_words);
}

size_t curve_length(const CurveLayout *layout, RamView *ram, int channel)
{
    return min_size(view_word(ram, length_vp(layout, channel)), layout->ring_words);
}

uint16_t curve_sample(const CurveLayout *layout, RamView *ram, int channel, size_t age)
{
    size_t next = view_word(ram, position_vp(layout, channel));
    return view_word(ram, sample_vp(layout, channel, next + layout->ring_words - 1 - age % layout->ring_words));
}

void curve_append(Dgus *dgus, int channel, uint16_t sample)
{
    const CurveLayout *layout = &dgus->kernel->curves;
    RamView live = vram_live(&dgus->ram);
    unsigned position = view_word(&live, position_vp(layout, channel));
    size_t length = min_size(curve_length(layout, &live, channel) + 1, layout->ring_words);
    lint_curve_fed(dgus, channel);
    vram_set_word(&dgus->ram, sample_vp(layout, channel, position), sample);
    vram_set_word(&dgus->ram, position_vp(layout, channel), (position + 1) % layout->ring_words);
    vram_set_word(&dgus->ram, length_vp(layout, channel), (unsigned)length);
    dgus_wake(dgus);
}

void curve_clear(Dgus *dgus, int channel)
{
    vram_set_word(&dgus->ram, length_vp(&dgus->kernel->curves, channel), 0);
    dgus_wake(dgus);
}
