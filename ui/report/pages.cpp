#include "ui/report/pages.h"

#include "ui/report/graph_painter.h"

namespace batten::ui {
namespace {

constexpr double footer_height = 20;

} // namespace

Pages::Pages(QPdfWriter& pdf) : pdf_(pdf), painter_(&pdf), width_(pdf.width()) {
    footer();
}

void Pages::heading(const QString& text, double room, int size) {
    top_ += 8;
    make_room(room);
    row({text}, {1}, true, size);
}

void Pages::row(const QStringList& cells, const std::vector<double>& shares, bool bold, int size) {
    const auto width_of = [&](qsizetype cell) { return width_ * shares[static_cast<size_t>(cell)]; };
    set_font(size, bold);
    double height = 0;
    for (qsizetype i = 0; i < cells.size(); ++i) {
        height = std::max(
            height, painter_.boundingRect(QRectF(0, 0, width_of(i), 300), Qt::TextWordWrap, cells[i]).height());
    }
    make_room(height);
    set_font(size, bold);
    double left = 0;
    for (qsizetype i = 0; i < cells.size(); left += width_of(i++)) {
        painter_.drawText(QRectF(left, top_, width_of(i), height), Qt::TextWordWrap, cells[i]);
    }
    top_ += height + 2;
}

void Pages::picture(double height, const std::function<void(QPainter&, QSizeF)>& paint) {
    make_room(height);
    set_font(10, false);
    painter_.save();
    painter_.translate(0, top_);
    painter_.setClipRect(QRectF(0, 0, width_, height));
    paint(painter_, {width_, height});
    painter_.restore();
    top_ += height + 6;
}

void Pages::graph(const PlotData& content) {
    picture(210, [&](QPainter& painter, QSizeF size) { paint_graph(painter, content, {}, size); });
}

void Pages::new_page() {
    pdf_.newPage();
    footer();
    top_ = 0;
    if (on_new_page) {
        on_new_page();
    }
}

void Pages::set_font(int size, bool bold) {
    QFont font = painter_.font();
    font.setPixelSize(size);
    font.setBold(bold);
    painter_.setFont(font);
}

void Pages::footer() {
    set_font(9, false);
    const QRectF line(0, pdf_.height() - footer_height, width_, footer_height);
    painter_.drawText(line, Qt::AlignLeft | Qt::AlignBottom, pdf_.title().left(80));
    painter_.drawText(line, Qt::AlignRight | Qt::AlignBottom, pdf_.creator() + " · " + QString::number(++page_));
}

void Pages::make_room(double height) {
    if (top_ + height > pdf_.height() - footer_height) {
        new_page();
    }
}

} // namespace batten::ui
