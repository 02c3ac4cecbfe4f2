#include "tests/fuzz/fuzz.h"

const FuzzTarget *fuzz_target_at(size_t index)
{
    static const FuzzTarget *const tables[] = {serial_targets, file_targets, script_targets, state_targets};
    for (size_t table = 0; table < COUNT_OF(tables); table++)
        for (const FuzzTarget *target = tables[table]; target->name; target++)
            if (index-- == 0)
                return target;
    return NULL;
}

Feed feed_part(Feed *feed, size_t size)
{
    Feed part = {feed->at, min_size(size, feed->left)};
    if (part.left > 0)
        *feed = (Feed){feed->at + part.left, feed->left - part.left};
    return part;
}

uint8_t feed_byte(Feed *feed)
{
    Feed part = feed_part(feed, 1);
    return part.left ? *part.at : 0;
}
