#include "ui/window/report.h"

#include "ui/canvas/canvas.h"
#include "ui/canvas/scene_painter.h"
#include "ui/charts/graphs.h"
#include "ui/docks/panel.h"
#include "ui/window/picture.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace batten::ui {
namespace {

constexpr size_t most_table_rows = 1000;

class Pages {
public:
    explicit Pages(QPdfWriter& pdf) : pdf_(pdf), painter_(&pdf), width_(pdf.width()) { footer(); }

    /// Runs at the top of each further page, for a table's headings.
    std::function<void()> on_new_page;

    void heading(const QString& text, int size = 14) {
        top_ += 8;
        make_room(90);
        row({text}, {1}, true, size);
    }

    /// Cells wrap within their shares of the width.
    void row(const QStringList& cells, const std::vector<double>& shares, bool bold = false, int size = 10) {
        set_font(size, bold);
        double height = 0;
        for (qsizetype i = 0; i < cells.size(); ++i) {
            height = std::max(height, painter_
                                          .boundingRect(QRectF(0, 0, width_ * shares[static_cast<size_t>(i)], 300),
                                                        Qt::TextWordWrap, cells[i])
                                          .height());
        }
        make_room(height);
        set_font(size, bold);
        double left = 0;
        for (qsizetype i = 0; i < cells.size(); ++i) {
            const double width = width_ * shares[static_cast<size_t>(i)];
            painter_.drawText(QRectF(std::exchange(left, left + width), top_, width, height), Qt::TextWordWrap,
                              cells[i]);
        }
        top_ += height + 2;
    }

    void picture(double height, const std::function<void(QPainter&, QSizeF)>& paint) {
        make_room(height);
        set_font(10, false);
        painter_.save();
        painter_.translate(0, top_);
        painter_.setClipRect(QRectF(0, 0, width_, height));
        paint(painter_, {width_, height});
        painter_.restore();
        top_ += height + 6;
    }

    void graph(const PlotData& content) {
        picture(220, [&](QPainter& painter, QSizeF size) {
            Plot plot({});
            plot.setAttribute(Qt::WA_DontShowOnScreen);
            plot.resize(size.toSize());
            plot.show();
            plot.show_data(content);
            plot.paint_to(painter, {{}, size});
        });
    }

private:
    void set_font(int size, bool bold) {
        QFont font = painter_.font();
        font.setPixelSize(size);
        font.setBold(bold);
        painter_.setFont(font);
    }

    void footer() {
        set_font(9, false);
        const QRectF line(0, pdf_.height() - footer_height, width_, footer_height);
        painter_.drawText(line, Qt::AlignLeft | Qt::AlignBottom, pdf_.title().left(80));
        painter_.drawText(line, Qt::AlignRight | Qt::AlignBottom,
                          pdf_.creator() + " · " + QString::number(++page_));
    }

    void make_room(double height) {
        if (top_ + height > pdf_.height() - footer_height) {
            pdf_.newPage();
            footer();
            top_ = 0;
            if (on_new_page) {
                on_new_page();
            }
        }
    }

    static constexpr double footer_height = 20;

    QPdfWriter& pdf_;
    QPainter painter_;
    double width_;
    double top_ = 0;
    int page_ = 0;
};

void add_settings(Pages& pages, const Workspace& workspace) {
    const FairingSettings& s = workspace.project().fairing;
    Selection anchors;
    for (size_t i = 0; i < workspace.scene().band.size(); ++i) {
        if (workspace.scene().band[i].anchored) {
            anchors.push_back(i);
        }
    }
    const auto row = [&](const QString& name, const QString& value) { pages.row({name, value}, {0.3, 0.7}); };
    pages.heading(Ui::tr("Settings"));
    row(Ui::tr("Method"), method_labels().at(static_cast<int>(s.method)));
    row(Ui::tr("Tolerance"), qs(to_text(s.tolerance)));
    if (s.method == Method::optimal) {
        row(Ui::tr("Objective"), (s.objective == Objective::fairest ? Ui::tr("Fairest") : Ui::tr("Least change")) +
                                     (s.make_symmetric ? ", " + Ui::tr("Make symmetric") : ""));
    }
    row(Ui::tr("Anchors"), qs(point_list_text(anchors)));
    const auto forward = s.from_point ? std::optional(static_cast<double>(*s.from_point + 1)) : std::nullopt;
    for (const auto& [name, value] : {std::pair{Ui::tr("Forward point"), forward},
                                      {Ui::tr("Step"), s.step},
                                      {Ui::tr("Least curvature"), s.min_curvature},
                                      {Ui::tr("Threshold"), s.threshold}}) {
        if (value) {
            row(name, number_text(*value, 10));
        }
    }
    for (const auto& [range, shape] : s.shapes) {
        row(shape_labels().at(static_cast<int>(shape)),
            range == all_points ? Ui::tr("All points") : qs(to_text(range)));
    }
    for (const auto& [range, tolerance] : s.own_tolerances) {
        row(Ui::tr("Own tolerance"), qs(to_text(range) + ": " + to_text(tolerance)));
    }
}

void add_points(Pages& pages, const Workspace& workspace) {
    const Scene& scene = workspace.scene();
    const Unit unit = scene.shown.unit;
    const size_t count = scene.shown.points.size();
    const size_t stride = (count - 1) / most_table_rows + 1;
    const std::vector<double> shares{0.07, 0.14, 0.14, 0.14, 0.14, 0.17, 0.2};
    pages.heading(stride == 1 ? Ui::tr("Points") : Ui::tr("Points (one in %1)").arg(stride));
    const QStringList headings{"#",
                               "x, " + Ui::tr("Measured"),
                               "y, " + Ui::tr("Measured"),
                               with_unit("x", unit),
                               with_unit("y", unit),
                               scene.titled(Ui::tr("Deviation")),
                               scene.titled(Ui::tr("Curvature"), "1/")};
    pages.on_new_page = [&pages, headings, shares] { pages.row(headings, shares, true); };
    pages.on_new_page();
    for (size_t i = 0; i < count; i += stride) {
        const Point measured = workspace.project().measured.points[i];
        pages.row({QString::number(i + 1), number_text(measured.x, 7), number_text(measured.y, 7),
                   number_text(scene.shown.points[i].x, 7), number_text(scene.shown.points[i].y, 7),
                   number_text(scene.deviations[i] + 0.0),
                   i > 0 && i + 1 < count ? number_text(scene.curvatures[i]) : QString()},
                  shares);
    }
}

void lay_out(QPdfWriter& pdf, Workspace& workspace) {
    const Project& project = workspace.project();
    Pages pages(pdf);
    pages.heading(qs(project.measured.name), 20);
    pages.row({Ui::tr("%1 points, chord %2")
                   .arg(project.working.size())
                   .arg(length_of(workspace.scene().chord, project.measured.unit))},
              {1});
    pages.row({workspace.scene().summary()}, {1}, true);
    pages.picture(240, [&](QPainter& painter, QSizeF size) {
        Viewport viewport{size, {}, 1, Canvas(workspace).viewport().stretch};
        viewport.fit(bounding_box(project.working));
        paint_scene(painter, workspace, viewport);
    });
    pages.graph(curvature_graph(workspace));
    pages.graph(deviation_graph(workspace));
    add_settings(pages, workspace);
    if (project.measured.is_airfoil()) {
        pages.heading(Ui::tr("Section"));
        pages.row({{}, Ui::tr("Measured"), Ui::tr("Current")}, {0.3, 0.2, 0.2}, true);
        for (const QStringList& row :
             section_rows({section_properties(project.measured), section_properties(project.working_profile())}, {},
                          project.measured.unit)) {
            pages.row(row, {0.3, 0.2, 0.2});
        }
    }
    add_points(pages, workspace);
}

} // namespace

void write_report(const Project& project, const QString& path) {
    Workspace workspace(project);
    write_bytes(path, [&](QBuffer& buffer) {
        QPdfWriter pdf(&buffer);
        pdf.setPageSize(QPageSize::A4);
        pdf.setPageMargins({15, 12, 15, 12}, QPageLayout::Millimeter);
        pdf.setResolution(100);
        pdf.setTitle(qs(project.measured.name));
        pdf.setCreator("Batten " BATTEN_VERSION);
        lay_out(pdf, workspace);
    });
}

} // namespace batten::ui
