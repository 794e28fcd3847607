#pragma once

#include "ui/derived/scene.h"
#include "ui/playback/playback.h"

namespace batten::ui {

/// What the shown step moved, which way and why, in plain words.
QString step_words(const Playback& playback, const Scene& scene);

} // namespace batten::ui
