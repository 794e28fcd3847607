#include "ui/support/theme.h"

#include <QApplication>
#include <QPainter>
#include <QSvgRenderer>
#include <array>

namespace batten::ui {

Theme Theme::of(bool dark) {
    Theme theme;
    if (dark) {
        theme = {true,
                 {0x1C, 0x1F, 0x23},
                 {0xE6, 0xE8, 0xEA},
                 {0x34, 0x38, 0x3E},
                 {0x9A, 0xA0, 0xA6},
                 {0x56, 0xB4, 0xE9},
                 {0xFF, 0x80, 0x30}};
        theme.preview = {0xC3, 0x9B, 0xFF};
        theme.rising = {0x2E, 0xCC, 0x9A};
        theme.falling = theme.faired;
        theme.constant = {0xC8, 0xCC, 0xD0};
    }
    return theme;
}

QColor Theme::overlay(size_t index) const {
    const std::array colours{reference, dark ? QColor(0xF0, 0xE4, 0x42) : QColor(0x8C, 0x6D, 0x1F), band, constant};
    return colours.at(index % colours.size());
}

void Theme::apply() const {
    const QColor window = dark ? QColor(0x2A, 0x2E, 0x33) : QColor(0xF1, 0xF2, 0xF4);
    QPalette palette(window, window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, ink);
        palette.setColor(QPalette::Disabled, role, measured);
    }
    palette.setColor(QPalette::Base, paper);
    palette.setColor(QPalette::ToolTipBase, paper);
    palette.setColor(QPalette::AlternateBase, window);
    palette.setColor(QPalette::PlaceholderText, measured);
    palette.setColor(QPalette::Highlight, faired);
    palette.setColor(QPalette::HighlightedText, paper);
    QApplication::setPalette(palette);
    // Fusion outlines a check box in a darker shade of the window, which is lost on a dark one.
    palette.setColor(QPalette::Base, dark ? QColor(0x55, 0x5B, 0x63) : paper);
    QApplication::setPalette(palette, "QCheckBox");
}

QIcon Theme::icon(const char* path) const {
    const QString svg = QString("<svg viewBox='0 0 24 24'><path d='%1' fill='none' stroke='%2' stroke-width='1.8' "
                                "stroke-linecap='round' stroke-linejoin='round'/></svg>")
                            .arg(path, ink.name());
    QPixmap pixmap(96, 96);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    QSvgRenderer(svg.toUtf8()).render(&painter);
    painter.end();
    return pixmap;
}

} // namespace batten::ui
