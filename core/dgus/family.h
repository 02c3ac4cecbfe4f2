// The functions of a Family that are the same for both DGUS generations.
#pragma once

#include "core/model.h"

void dgus_destroy(Panel *panel);
int dgus_page(const Panel *panel);
void dgus_show_page(Panel *panel, int page);
void dgus_present(Panel *panel);
void dgus_present_texts(Panel *panel);
void dgus_preview(Panel *panel, int page, Canvas *canvas);
Time dgus_settled_at(const Panel *panel);
void dgus_touch(Panel *panel, bool down, Point at);
bool dgus_locate(Panel *panel, DwinemuTarget target, DwinemuSpot *spot, Error *error);
bool dgus_read(Panel *panel, uint32_t vp, uint8_t *bytes, size_t size, Error *error);
bool dgus_write(Panel *panel, uint32_t vp, const uint8_t *bytes, size_t size, Error *error);
int dgus_encoding_at(Panel *panel, uint32_t vp);
void dgus_inherit(Panel *panel, Panel *old);
void dgus_describe_controls(Panel *panel, int page, json_t *controls);
void dgus_check(Panel *panel);

// For a Family's initialiser.
#define DGUS_FAMILY_FUNCTIONS                                                                                          \
    .page = dgus_page, .show_page = dgus_show_page, .present = dgus_present, .present_texts = dgus_present_texts,      \
    .preview = dgus_preview, .settled_at = dgus_settled_at, .touch = dgus_touch, .locate = dgus_locate,                \
    .read = dgus_read, .write = dgus_write, .encoding_at = dgus_encoding_at, .inherit = dgus_inherit,                  \
    .describe_controls = dgus_describe_controls, .check = dgus_check

// The shared part of functions that each generation adds to.
void dgus_setting_changed(Panel *panel, Setting setting);
void dgus_describe_status(Panel *panel, json_t *status);
void dgus_describe_project(Panel *panel, json_t *project);

// Lists the display and touch controls.
void dgus_list_controls(CoverageVisitor *visit, void *context);
