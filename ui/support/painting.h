#pragma once

#include "ui/support/theme.h"

#include <QRectF>

class QPainter;

namespace batten::ui {

void use_small_font(QPainter& painter);

/// A few lines in a box beside `at`, kept inside `room`.
void paint_tip(QPainter& painter, const Theme& theme, QPointF at, const QString& text, const QRectF& room);

} // namespace batten::ui
