// Controls whose words of RAM collide. Sharing one start address is routine, and is never reported.
#include <stdio.h>

#include "core/dgus/lint/checks.h"

// A number's descriptor ends with its unit: a byte for the length, and up to eleven characters.
enum { NUMBER_TYPE = 0x10, UNIT_LENGTH_AT = 0x14 };

// Controls that were laid out with too small a step each run into the next. Such a chain is reported once.
typedef struct Chain {
    const Claim *first, *second, *last;
    unsigned more;
} Chain;

static void report_chain(Panel *panel, const Chain *chain)
{
    const Claim *first = chain->first;
    if (!first)
        return;
    bool has_sp = first->role == CLAIM_DESCRIPTOR || chain->second->role == CLAIM_DESCRIPTOR;
    char more[48] = "";
    if (chain->more > 0)
        snprintf(more, sizeof more, ", and likewise the next %u", chain->more);
    diagnose(panel, has_sp ? DIAGNOSTIC_SP_OVERLAP : DIAGNOSTIC_VP_OVERLAP,
             "%s takes 0x%04X-0x%04X, but %s starts at 0x%04X, so one can change the other; %smove the second to "
             "0x%04X or above%s",
             claim_mention(first).text, (unsigned)first->vp, (unsigned)first->end - 1,
             claim_mention(chain->second).text, (unsigned)chain->second->vp,
             first->text_bytes ? "shorten the text, or " : "", (unsigned)first->end, more);
}

static void add_overlap(Panel *panel, Chain *chain, const Claim *outer, const Claim *inner)
{
    if (chain->first && chain->last == outer && inner->role == outer->role && outer->role == chain->first->role) {
        chain->last = inner;
        chain->more++;
    } else if (chain->first != outer) {
        report_chain(panel, chain);
        *chain = (Chain){outer, inner, inner, 0};
    }
}

// Of the claims of one role that start at one address, the longest. Returns the claim after them.
static const Claim *longest_of_group(const Claims *claims, const Claim *first, const Claim **longest)
{
    const Claim *claim = *longest = first;
    for (; claim < claims->all + claims->count && claim->vp == first->vp && claim->role == first->role; claim++)
        if (claim->end > (*longest)->end)
            *longest = claim;
    return claim;
}

// A touch control inside a descriptor is how a button moves or recolours a control, and one on the low word of a long
// is how it steps that.
static bool is_deliberate(const Claim *outer, const Claim *inner)
{
    return inner->role == CLAIM_TOUCH &&
           (outer->vp == inner->vp || (outer->text_bytes == 0 && inner->end <= outer->end));
}

// Working projects live with these, since the words that they share go unused: a text that is given more room than
// the host ever fills, and the unit of a number that has none. What lies in that room is then another text, or the
// variable of a touch control that nothing shows.
static bool is_latent(const Dgus *dgus, const Claim *outer, const Claim *inner)
{
    if (outer->role != CLAIM_DESCRIPTOR || inner->role != CLAIM_DESCRIPTOR)
        return outer->text_bytes > 0 && (inner->text_bytes > 0 || inner->role == CLAIM_TOUCH);
    if (outer->control > inner->control || outer->control >= dgus->displays.count)
        return false;
    const uint8_t *record = dgus->displays.controls[outer->control].record;
    return record[1] == NUMBER_TYPE &&
           DESCRIPTOR_OFFSET + 2 * (inner->vp - outer->vp) > (unsigned)UNIT_LENGTH_AT + record[UNIT_LENGTH_AT];
}

void check_overlaps(Dgus *dgus, bool latent)
{
    const Claims *claims = &dgus->lint.claims;
    const Claim *outer = NULL;
    Chain chain = {0};
    for (const Claim *next = claims->all, *claim; claims->count > 0 && next < claims->all + claims->count;) {
        next = longest_of_group(claims, next, &claim);
        if (claim->vp < dgus->first_user_vp)
            continue;
        if (outer && claim->vp < outer->end && !is_deliberate(outer, claim) && is_latent(dgus, outer, claim) == latent)
            add_overlap(dgus->panel, &chain, outer, claim);
        if (!outer || claim->end > outer->end)
            outer = claim;
    }
    report_chain(dgus->panel, &chain);
}

void check_curve_buffer(Dgus *dgus, int channel)
{
    const CurveLayout *curves = &dgus->kernel->curves;
    uint32_t start = curves->rings_vp + (uint32_t)channel * curves->ring_words;
    uint32_t end = start + curves->ring_words;
    const Claim *claim = start < VRAM_BANK_WORDS ? claims_first(&dgus->lint.claims, start, end) : NULL;
    if (claim)
        diagnose(
            dgus->panel, DIAGNOSTIC_CURVE_OVERLAP,
            "curve channel %d keeps its samples in 0x%04X-0x%04X, so they will overwrite %s, at 0x%04X; move every "
            "VP and SP out of that range, or use another channel",
            channel, (unsigned)start, (unsigned)end - 1, claim_mention(claim).text, (unsigned)claim->vp);
}

void check_curves_shown(Dgus *dgus)
{
    for (size_t i = 0; i < dgus->displays.count; i++) {
        DisplayFacts facts = display_facts(dgus, &dgus->displays.controls[i]);
        if (facts.shows_curve && facts.curve_channel >= 0 && facts.curve_channel < CURVE_CHANNELS)
            lint_curve_fed(dgus, facts.curve_channel);
    }
}
