#pragma once

#include "ui/charts/plot_data.h"

#include <QPainter>
#include <QPdfWriter>

#include <functional>
#include <vector>

namespace batten::ui {

/// Lays rows and pictures out on the pages of a PDF, from the top down.
class Pages {
public:
    explicit Pages(QPdfWriter& pdf);

    /// Runs at the top of each further page, for a table's headings.
    std::function<void()> on_new_page;

    /// It goes to the next page unless `room` is left for what follows.
    void heading(const QString& text, double room = 90, int size = 14);
    /// Cells wrap within their shares of the width.
    void row(const QStringList& cells, const std::vector<double>& shares, bool bold = false, int size = 10);
    void picture(double height, const std::function<void(QPainter&, QSizeF)>& paint);
    void graph(const PlotData& content);
    void new_page();

private:
    void set_font(int size, bool bold);
    void footer();
    void make_room(double height);

    QPdfWriter& pdf_;
    QPainter painter_;
    double width_;
    double top_ = 0;
    int page_ = 0;
};

} // namespace batten::ui
