#pragma once

#include "ui/support/theme.h"

#include <QFont>
#include <QPolygonF>
#include <QRectF>
#include <vector>

class QPainter;

namespace batten::ui {

QFont small_font(QFont font);
void use_small_font(QPainter& painter);

/// The ascending indices of the vertices without which a line would look otherwise, by Douglas and Peucker's rule.
/// Drawing costs by the segment, and a smooth curve needs few.
std::vector<size_t> vertices_that_show(const QPolygonF& pixels);

/// A few lines in a box beside `at`, kept inside `room`.
void paint_tip(QPainter& painter, const Theme& theme, QPointF at, const QString& text, const QRectF& room);

} // namespace batten::ui
