#include "core/dgus/claims.h"

#include <stdio.h>
#include <stdlib.h>

#include "core/dgus/dgus.h"

Claim claim_of_display(const Dgus *dgus, const DisplayControl *control)
{
    DisplayFacts facts = display_facts(dgus, control);
    return (Claim){.vp = facts.vp,
                   .end = facts.vp + facts.words,
                   .role = CLAIM_DISPLAY,
                   .control = (uint32_t)(control - dgus->displays.controls),
                   .page = control->page,
                   .kind = control->kind->name,
                   .at = rect_corner(facts.area),
                   .value_bytes = (uint32_t)facts.value_bytes,
                   .text_vp = facts.text_vp,
                   .text_bytes = facts.is_text ? (uint32_t)facts.text_bytes : 0,
                   .encoding = facts.encoding};
}

static Claim claim_of_descriptor(const DisplayControl *control, const Claim *display)
{
    return (Claim){.vp = display_sp(control),
                   .end = display_sp(control) + (display_has_sp(control) ? display_sp_words(control) : 0),
                   .role = CLAIM_DESCRIPTOR,
                   .control = display->control,
                   .page = display->page,
                   .kind = display->kind,
                   .at = display->at};
}

Claim claim_of_touch(const Dgus *dgus, const TouchControl *control)
{
    TouchFacts facts = touch_facts(control);
    return (Claim){.vp = facts.vp,
                   .end = facts.vp + facts.words,
                   .role = CLAIM_TOUCH,
                   .control = (uint32_t)(control - dgus->touch.controls),
                   .page = control->page,
                   .kind = control->kind->name,
                   .at = rect_corner(touch_area(control))};
}

static int by_address(const void *a, const void *b)
{
    const Claim *first = a;
    const Claim *second = b;
    if (first->vp != second->vp)
        return first->vp < second->vp ? -1 : 1;
    return first->role != second->role ? (int)first->role - (int)second->role
                                       : (int)first->control - (int)second->control;
}

static void add(Claims *claims, Claim claim)
{
    if (claim.end > claim.vp)
        claims->all[claims->count++] = claim;
}

Claims claims_collect(const Dgus *dgus)
{
    Claims claims = {.all = malloc((2 * dgus->displays.count + dgus->touch.count + 1) * sizeof(Claim))};
    if (!claims.all)
        return claims;
    for (size_t i = 0; i < dgus->displays.count; i++) {
        Claim display = claim_of_display(dgus, &dgus->displays.controls[i]);
        add(&claims, display);
        add(&claims, claim_of_descriptor(&dgus->displays.controls[i], &display));
    }
    for (size_t i = 0; i < dgus->touch.count; i++)
        add(&claims, claim_of_touch(dgus, &dgus->touch.controls[i]));
    qsort(claims.all, claims.count, sizeof *claims.all, by_address);
    uint32_t reach = 0;
    for (Claim *claim = claims.all; claim < claims.all + claims.count; claim++)
        claim->reach = reach = claim->end > reach ? claim->end : reach;
    return claims;
}

void claims_free(Claims *claims)
{
    free(claims->all);
    *claims = (Claims){0};
}

static const Claim *search_from(const Claims *claims, size_t index, uint32_t vp, uint32_t end)
{
    for (; index < claims->count && claims->all[index].vp < end; index++)
        if (claims->all[index].end > vp)
            return &claims->all[index];
    return NULL;
}

const Claim *claims_first(const Claims *claims, uint32_t vp, uint32_t end)
{
    size_t low = 0;
    for (size_t high = claims->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (claims->all[middle].reach <= vp)
            low = middle + 1;
        else
            high = middle;
    }
    return search_from(claims, low, vp, end);
}

const Claim *claims_next(const Claims *claims, const Claim *claim, uint32_t vp, uint32_t end)
{
    return search_from(claims, (size_t)(claim - claims->all) + 1, vp, end);
}

Mention claim_mention(const Claim *claim)
{
    Mention mention;
    snprintf(mention.text, sizeof mention.text, "the %s%s at %d,%d on page %d",
             claim->role == CLAIM_DESCRIPTOR ? "SP of the " : "", claim->kind, claim->at.x, claim->at.y, claim->page);
    return mention;
}
