#pragma once

#include "core/measurement/compare/comparison.h"
#include "ui/derived/scene.h"

#include <QStringList>

namespace batten::ui {

/// Pass or fail, with the range of the deviations.
QString comparison_summary(const Comparison& comparison, const Scene& scene);

QStringList comparison_headings();
/// Name, nominal value, value as built, and their difference.
std::vector<QStringList> comparison_rows(const Comparison& comparison, Unit unit);

/// In the order of `Alignment`.
QStringList alignment_labels();

} // namespace batten::ui
