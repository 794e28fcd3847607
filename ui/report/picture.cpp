#include "ui/report/picture.h"

#include "ui/charts/plot.h"
#include "ui/report/graph_painter.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>
#include <QWidget>

namespace batten::ui {

std::string painted_bytes(const std::function<void(QBuffer&)>& fill) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    fill(buffer);
    return buffer.data().toStdString();
}

std::string picture_bytes(QWidget& view, const QString& path) {
    return painted_bytes([&](QBuffer& buffer) {
        if (!path.endsWith(".svg", Qt::CaseInsensitive)) {
            QPixmap picture(2 * view.size());
            picture.setDevicePixelRatio(2);
            view.render(&picture);
            picture.save(&buffer, "PNG");
            return;
        }
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setSize(view.size());
        svg.setViewBox(view.rect());
        QPainter painter(&svg);
        // Qt's SVG knows no pen with a gradient, by which a chart colours its sections.
        if (auto* plot = dynamic_cast<Plot*>(&view)) {
            paint_graph(painter, plot->content(), plot->theme(), view.size());
        } else {
            view.render(&painter);
        }
    });
}

} // namespace batten::ui
