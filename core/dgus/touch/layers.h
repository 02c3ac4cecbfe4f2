// What touching adds to the screen.
#pragma once

#include "core/dgus/scene.h"

// Under the page's display controls, so that they stay visible on a pressed button: its pressed picture.
void touch_add_lower_layers(Scene *scene, Dgus *dgus);

// Over them: a band being swiped, an open keyboard or menu, its pressed key, and the echo of what has been typed.
void touch_add_upper_layers(Scene *scene, Dgus *dgus);
