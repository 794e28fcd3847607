#pragma once

#include "ui/canvas/exhibit.h"

class QPainter;
class QWidget;

namespace batten::ui {

/// One thing that the view of a span shows, or the reason why it does not exist there.
struct SpanItem {
    QColor colour;
    /// In the span's frame: x from 0 to 1 along the chord, y outwards in the profile's unit. Empty if there is
    /// none.
    Points outline;
    /// For the key: its name, with its size if it has one.
    QString label;
    /// What it is, or why there is none.
    QString meaning;
};

/// The chord triangle, the tangent triangle, the monotone area and the curve of the exhibit's span.
std::vector<SpanItem> span_items(const Exhibit& exhibit);

/// Lays that span on its chord and enlarges it until it fills `size`, above a key to the items.
void paint_span_view(QPainter& painter, const Exhibit& exhibit, QSizeF size);

/// Follows the hovered span, or else the selected one.
QWidget* span_view(Workspace& workspace);

} // namespace batten::ui
