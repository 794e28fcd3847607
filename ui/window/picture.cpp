#include "ui/window/picture.h"

#include "core/io/files.h"
#include "ui/charts/plot.h"
#include "ui/support/text.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>

namespace batten::ui {

void write_bytes(const QString& path, const std::function<void(QBuffer&)>& fill) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    fill(buffer);
    write_file(to_path(path), buffer.data().toStdString());
}

void write_picture(QWidget& view, const QString& path) {
    write_bytes(path, [&](QBuffer& buffer) {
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
        if (auto* plot = dynamic_cast<Plot*>(&view)) {
            plot->paint_to(painter, view.rect());
        } else {
            view.render(&painter);
        }
    });
}

} // namespace batten::ui
