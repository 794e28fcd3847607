#pragma once

#include "core/io/open.h"

#include <QString>

namespace batten::ui {

struct Sample {
    QString title;
    Project (*make)();
};

/// The measured tail, with the published settings, comes first.
std::vector<Sample> samples();

} // namespace batten::ui
