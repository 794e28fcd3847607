#pragma once

#include "core/measurement/compare/comparison.h"
#include "ui/derived/scene.h"

#include <QStringList>

namespace batten::ui {

/// Pass or fail, with the points that were not counted and the range of the deviations.
QString comparison_summary(const Comparison& comparison, const Scene& scene);

/// Those that the summary does not hold.
QString comparison_notes(const Comparison& comparison);

QStringList comparison_headings();
/// Name, nominal value, value as built, and their difference.
std::vector<QStringList> comparison_rows(const Comparison& comparison, const Scene& scene);

/// In the order of `Alignment`.
QStringList alignment_labels();

} // namespace batten::ui
