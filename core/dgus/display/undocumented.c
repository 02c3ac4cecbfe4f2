// Display controls 0x18 and 0x31, which need formats that DWIN has not published. They draw nothing, and say so.
#include "core/dgus/dgus.h"
#include "core/dgus/display/kinds.h"

static void describe_gtf_text(const uint8_t *record, DisplayFacts *facts)
{
    facts->words = 1;
    facts->area = field_rect(record + 0x10);
}

static void describe_video(const uint8_t *record, DisplayFacts *facts)
{
    facts->words = 1;
    facts->area = rect_at(field_point(record + 0x08), be16(record + 0x0C), be16(record + 0x0E));
}

static bool advance(Dgus *dgus, DisplayControl *control, const uint8_t *record)
{
    if (control->entered)
        diagnose(dgus->panel, DIAGNOSTIC_NOT_EMULATED,
                 "the %s control for 0x%04X on page %d draws nothing here, since its format is not documented",
                 control->kind->name, be16(record + 0x06), control->page);
    return false;
}

const DisplayKind gtf_text_display = {0x18, "GTF text", MODEL_T5L, describe_gtf_text, .advance = advance};
const DisplayKind video_display = {0x31, "video", MODEL_T5L, describe_video, .advance = advance};
