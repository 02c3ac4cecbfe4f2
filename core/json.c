#include "core/json.h"

#include <string.h>

#include "assets/base/text.h"

json_t *json_printable(const char *text)
{
    Buffer printable = {0};
    append_printable(&printable, text, strlen(text));
    json_t *string = json_string(buffer_text(&printable));
    buffer_free(&printable);
    return string;
}

void json_put_area(json_t *object, Rect area)
{
    json_put_int(object, "x", area.left);
    json_put_int(object, "y", area.top);
    json_put_int(object, "width", max_int(rect_width(area), 0));
    json_put_int(object, "height", max_int(rect_height(area), 0));
}
