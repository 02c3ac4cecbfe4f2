// The progress of a long download. The protocol never says how much is to come, so this counts what has been written.
#pragma once

#include "assets/base/buffer.h"
#include "emulator/session.h"

// Prints a line every few seconds while a download lasts, and one at its end. A second call does nothing.
bool download_attach(Session *session, Error *error);

// Appends a few words on the download that is under way, if there is one.
void download_describe(const Session *session, Buffer *words);
