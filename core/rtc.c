#include "core/rtc.h"

#include "core/panel.h"

static Time running_for(const Panel *panel)
{
    return panel_now(panel) - panel->rtc.set_at;
}

DateTime rtc_read(const Panel *panel)
{
    return date_from_seconds(panel->rtc.seconds + (int64_t)(running_for(panel) / SECONDS(1)));
}

bool rtc_set(Panel *panel, DateTime date)
{
    if (!date_is_valid(date))
        return false;
    panel->rtc = (Rtc){(uint32_t)date_to_seconds(date), panel_now(panel)};
    return true;
}

Time rtc_next_tick(const Panel *panel)
{
    return panel_now(panel) + SECONDS(1) - running_for(panel) % SECONDS(1);
}

void rtc_sync(Rtc *rtc, Archive *archive)
{
    archive_enter(archive, "rtc");
    archive_u32(archive, "seconds", &rtc->seconds);
    archive_u64(archive, "set at", &rtc->set_at);
    archive_leave(archive);
}
