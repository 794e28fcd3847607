#pragma once

#include <QColor>
#include <QIcon>
#include <QPalette>

namespace batten::ui {

/// Okabe and Ito's colours, which stay apart for colour-blind readers. Line styles and marks differ as well.
struct Theme {
    bool dark = false;
    QColor paper = Qt::white;
    QColor ink{0x20, 0x24, 0x28};
    QColor grid{0xE4, 0xE7, 0xEA};
    QColor measured{0x80, 0x86, 0x8C};
    QColor faired{0x00, 0x72, 0xB2};
    QColor fault{0xD5, 0x5E, 0x00};
    QColor band{0x56, 0xB4, 0xE9};
    QColor preview{0x7B, 0x3F, 0xC4};
    QColor accent{0xE6, 0x9F, 0x00};
    QColor reference{0xCC, 0x79, 0xA7};
    /// Of the curvature along a monotone section.
    QColor rising{0x00, 0x9E, 0x73};
    QColor falling{0x00, 0x72, 0xB2};
    QColor constant{0x60, 0x66, 0x6C};

    /// For the profiles that are laid over the current one.
    [[nodiscard]] QColor overlay(size_t index) const;

    static Theme of(bool dark);
    /// Sets the application's palette.
    void apply() const;

    /// A line icon from SVG path data on a 24 × 24 grid.
    [[nodiscard]] QIcon icon(const char* path) const;
};

inline QColor faded(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

} // namespace batten::ui
