#include "ui/report/fin_report.h"

#include "core/geometry/polyline.h"
#include "core/model/fin/loft.h"
#include "ui/support/text.h"
#include "ui/support/theme.h"

#include <QDate>

namespace batten::ui {
namespace {

constexpr size_t span_steps = 40;

void add_station_table(Pages& pages, const Design& design, const Loft& made) {
    const std::vector<double> shares{0.04, 0.18, 0.1, 0.1, 0.09, 0.12, 0.15, 0.12, 0.1};
    const auto length = [](double value) { return length_of(value, Unit::millimetre); };
    pages.heading(Ui::tr("Stations"));
    pages.row({"#", Ui::tr("Section"), "z", Ui::tr("Chord"), Ui::tr("Twist"), Ui::tr("Thickness"),
               Ui::tr("Largest deviation"), Ui::tr("Inflections"), Ui::tr("Extrema")},
              shares, true);
    for (size_t i = 0; i < made.stations.size(); ++i) {
        const LoftedStation& station = made.stations[i];
        pages.row({QString::number(i + 1), qs(station.name), length(design.stations.at(i).place.span),
                   length(station.figures.chord),
                   QString::number(std::round(100 * station.figures.twist_degrees) / 100 + 0.0, 'f', 2) + "°",
                   length(station.figures.thickness), length(station.max_deviation),
                   QString::number(station.inflections), QString::number(station.extrema)},
                  shares);
    }
}

} // namespace

void add_fin(Pages& pages, const Design& design, const QString& title, const JobControl& control) {
    const Loft made = loft(design, {}, control);
    const Fin& fin = made.surface;
    const Theme theme;
    Series nose{Ui::tr("Leading edge"), theme.faired};
    Series edge{Ui::tr("Trailing edge"), theme.rising};
    Series thickness{Ui::tr("Thickness") + " (%c)", theme.faired};
    Series twist{Ui::tr("Twist") + " (°)", theme.fault, {}, Qt::DashLine};
    Series inflections{Ui::tr("Inflections"), theme.fault, {}, Qt::SolidLine, true};
    Series extrema{Ui::tr("Extrema"), theme.faired, {}, Qt::DashLine, true};
    for (size_t step = 0; step <= span_steps; ++step) {
        control.throw_if_stopped();
        const double span = std::lerp(fin.root(), fin.tip(), ratio(step, span_steps));
        const FinCut cut = cut_at(fin, span);
        const Box box = bounding_box(cut.profile.points);
        nose.points.push_back({span, box.low.x});
        edge.points.push_back({span, box.high.x});
        thickness.points.push_back({span, 100 * cut.figures.thickness / cut.figures.chord});
        twist.points.push_back({span, cut.figures.twist_degrees});
        inflections.points.push_back({span, static_cast<double>(cut.inflections)});
        extrema.points.push_back({span, static_cast<double>(cut.extrema)});
    }
    PlotData planform{.x_title = "z (mm)", .y_title = "x (mm)", .series = {nose, edge}, .true_scale = true};
    PlotData cuts{.x_title = "x (mm)", .y_title = "y (mm)", .true_scale = true};
    for (const double span : fin.stations) {
        Points outline = cut_at(fin, span).profile.points;
        const Box box = bounding_box(outline);
        planform.series.push_back({{}, theme.measured, {{span, box.low.x}, {span, box.high.x}}});
        cuts.series.push_back({{}, theme.faired, std::move(outline)});
    }

    pages.heading(title, 0, 20);
    pages.row({QDate::currentDate().toString(Qt::ISODate) + " · " +
               Ui::tr("Stations: %1; span %2")
                   .arg(design.stations.size())
                   .arg(length_of(fin.tip() - fin.root(), Unit::millimetre))},
              {1});
    pages.graph(planform);
    pages.graph(cuts);
    add_station_table(pages, design, made);
    if (made.mesh) {
        const auto length = [](double value) { return length_of(value, Unit::millimetre); };
        pages.row({Ui::tr("The mesh deviates by %1 RMS, from %2 to %3.")
                       .arg(length(made.mesh->rms), length(made.mesh->min), length(made.mesh->max))},
                  {1});
    }
    for (const Diagnostic& note : made.notes) {
        pages.row({text_of(note)}, {1});
    }
    pages.heading(Ui::tr("Along the span"), 240);
    pages.graph({.x_title = "z (mm)", .series = {thickness, twist}});
    pages.graph({.x_title = "z (mm)", .series = {inflections, extrema}, .counts = true});
}

} // namespace batten::ui
