#pragma once

#include "core/model/design.h"

#include <QString>

#include <vector>

namespace batten::ui {

struct Sample {
    QString title;
    Design (*make)();
};

/// The measured tail, set up for the optimal method, comes first.
std::vector<Sample> samples();

/// The tail with the settings of its published stepwise run.
Section published_tail();

} // namespace batten::ui
