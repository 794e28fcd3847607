#include "ui/report/report.h"

#include "core/io/files.h"
#include "core/model/comparing.h"
#include "core/model/fin/stations.h"
#include "core/model/scans/scan_edits.h"
#include "core/model/verdict.h"
#include "ui/canvas/scene_painter.h"
#include "ui/charts/graphs.h"
#include "ui/charts/span_view.h"
#include "ui/derived/comparison_text.h"
#include "ui/derived/properties.h"
#include "ui/report/fin_report.h"
#include "ui/report/pages.h"
#include "ui/report/picture.h"
#include "ui/support/text.h"

#include <QBuffer>
#include <QDate>
#include <QPainter>
#include <QPdfWriter>

namespace batten::ui {
namespace {

constexpr size_t most_table_rows = 1000;

void add_settings(Pages& pages, const Exhibit& exhibit) {
    const FairingSettings& s = exhibit.section.fairing;
    Selection anchors;
    for (size_t i = 0; i < exhibit.scene.size(); ++i) {
        if (exhibit.baseline().band[i].anchored) {
            anchors.push_back(i);
        }
    }
    const auto row = [&](const QString& name, const QString& value) { pages.row({name, value}, {0.3, 0.7}); };
    pages.heading(Ui::tr("Settings"));
    row(Ui::tr("Method"), method_labels().at(static_cast<int>(s.method)));
    row(Ui::tr("Tolerance"), (s.automatic ? "auto: " : "") + qs(to_text(s.tolerance)));
    if (const auto used = tolerance_used(exhibit.section); used > 0.0) {
        row({}, tolerance_used_text(*used));
    }
    if (const Deflection& deflection = exhibit.section.deflection; deflection.is_set()) {
        row(Ui::tr("Hinge, from the nose"), number_text(100 * deflection.hinge) + "%c");
        row(Ui::tr("Hinge, from the lower side to the upper"), number_text(100 * deflection.hinge_height) + '%');
    }
    if (s.probe_radius) {
        row(Ui::tr("Probe radius"), length_of(s.probe_radius->value, s.probe_radius->unit));
    }
    if (const std::vector<size_t> outliers = exhibit.section.scan.outliers(); !outliers.empty()) {
        row(Ui::tr("Outliers"), qs(short_number_list(outliers)));
    }
    if (s.method == Method::optimal) {
        row(Ui::tr("Objective"), objective_labels().at(static_cast<int>(s.objective)) +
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

void add_points(Pages& pages, const Exhibit& exhibit) {
    const Scene& scene = exhibit.scene;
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
        const Point measured = exhibit.section.measured.points[i];
        pages.row({QString::number(i + 1), number_text(measured.x, 7), number_text(measured.y, 7),
                   number_text(scene.shown.points[i].x, 7), number_text(scene.shown.points[i].y, 7),
                   number_text(scene.deviations[i] + 0.0),
                   scene.has_curvature(i) ? number_text(scene.curvatures[i]) : QString()},
                  shares);
    }
    pages.on_new_page = {};
}

void add_findings(Pages& pages, const Section& section) {
    constexpr size_t most_findings = 30;
    const std::vector<Finding> findings = section_findings(section);
    pages.heading(Ui::tr("Findings"));
    for (const Finding& finding : std::span(findings).first(std::min(findings.size(), most_findings))) {
        pages.row({text_of(finding.message)}, {1});
    }
    if (findings.empty() || findings.size() > most_findings) {
        pages.row({findings.empty() ? Ui::tr("Nothing to report.")
                                    : Ui::tr("… and %1 more").arg(findings.size() - most_findings)},
                  {1});
    }
}

void add_profile(Pages& pages, const Exhibit& exhibit) {
    pages.picture(270, [&](QPainter& painter, QSizeF size) {
        Viewport viewport{size, {}, 1, natural_stretch(exhibit.section)};
        Points shown = exhibit.flown != nullptr ? exhibit.flown->shape->curve : Points();
        std::ranges::copy(exhibit.section.working, std::back_inserter(shown));
        viewport.fit(bounding_box(shown));
        paint_scene(painter, exhibit, viewport);
    });
}

void add_comparison(Pages& pages, Exhibit exhibit, const JobControl& control) {
    const Section& section = exhibit.section;
    const Comparison comparison = compare_section(section, control);
    exhibit.comparison = &comparison;
    pages.new_page();
    pages.heading(Ui::tr("Comparison") + ": " + qs(section.nominal->name));
    pages.row({comparison_summary(comparison, exhibit.scene)}, {1}, true);
    pages.row({(Ui::tr("Alignment") + ": " + alignment_labels().at(static_cast<int>(section.comparison.alignment)) +
                '\n' + comparison_notes(comparison))
                   .trimmed()},
              {1});
    add_profile(pages, exhibit);
    pages.graph(deviation_graph(exhibit));
    pages.graph(curvature_graph(exhibit));
    const std::vector<double> shares{0.3, 0.2, 0.2, 0.2};
    pages.row(comparison_headings(), shares, true);
    for (const QStringList& row : comparison_rows(comparison, exhibit.scene)) {
        pages.row(row, shares);
    }
}

void lay_out(Pages& pages, const Exhibit& exhibit, const QString& title, const JobControl& control) {
    const Section& section = exhibit.section;
    const Scene& scene = exhibit.scene;
    pages.heading(title, 0, 20);
    QStringList origin{
        QDate::currentDate().toString(Qt::ISODate),
        Ui::tr("%1 points, chord %2").arg(scene.size()).arg(length_of(scene.chord, scene.shown.unit))};
    if (!section.source.empty()) {
        origin.append(Ui::tr("Source: %1").arg(qs(section.source)));
    }
    pages.row({origin.join(" · ")}, {1});
    pages.row({scene.summary()}, {1}, true);
    const SplineStudy& shape = *exhibit.curve();
    pages.row(
        {Ui::tr("Lean spline") + ": " + curve_text(scene.now, shape.polygon.size(), shape.uncounted_crossings)},
        {1});
    if (exhibit.flown != nullptr) {
        pages.row({flown_text(*exhibit.flown, section.deflection)}, {1});
    }
    add_profile(pages, exhibit);
    pages.graph(curvature_graph(exhibit));
    pages.graph(deviation_graph(exhibit));
    if (!exhibit.shows_points_as_cloud()) {
        pages.picture(170, [&](QPainter& painter, QSizeF size) { paint_span_view(painter, exhibit, size); });
        for (const SpanItem& item : span_items(exhibit)) {
            pages.row({item.label, item.meaning}, {0.3, 0.7});
        }
    }
    add_findings(pages, section);
    add_settings(pages, exhibit);
    if (section.measured.is_airfoil()) {
        pages.heading(Ui::tr("Properties"));
        const ShapeProperties properties = shape_properties(section);
        pages.row({{}, properties.measured ? Ui::tr("Measured") : QString(), Ui::tr("Current")}, {0.3, 0.2, 0.2},
                  true);
        for (const QStringList& row : property_rows(properties, scene.shown.unit, 1)) {
            pages.row(row, {0.3, 0.2, 0.2});
        }
        Diagnostics notes;
        if (const auto change = scene.largest_move > 0 ? flow_change(section, notes, control) : std::nullopt) {
            pages.row({flow_text(*change)}, {1});
        }
    }
    if (section.nominal) {
        add_comparison(pages, exhibit, control);
    }
    add_points(pages, exhibit);
}

void add_section(Pages& pages, const Section& section, const QString& title, const JobControl& control) {
    require_order(section);
    const Scene scene(section, section.working, {}, study_shape(section, control));
    const auto flown = section.deflection.is_set() ? std::optional(study_flown(section, control)) : std::nullopt;
    const Theme theme;
    const ViewOptions options;
    const ContourStudy study = scene.size() <= most_studied_points && !section.scan.recovered
                                   ? study_contour(scene.shown, section.contour, {}, control)
                                   : ContourStudy();
    const Exhibit exhibit{.section = section,
                          .scene = scene,
                          .theme = theme,
                          .options = options,
                          .study = &study,
                          .span = telling_span(scene),
                          .flown = flown ? &*flown : nullptr};
    lay_out(pages, exhibit, title, control);
}

Section sized_station(const Design& design, size_t station) {
    Section section = sized_section(design, station);
    section.fairing.tolerance = fin_tolerance(design, station);
    return section;
}

// Each station as it stands in the fin, in the fin's millimetres.
void add_stations(Pages& pages, Design design, const JobControl& control) {
    for (size_t i = 0; i < design.stations.size(); ++i) {
        prepare_station(design, i, control);
        pages.new_page();
        add_section(pages, sized_station(design, i),
                    Ui::tr("Station %1").arg(i + 1) + ": " + qs(design.section(i).measured.name), control);
    }
}

} // namespace

void write_report(const Design& design, const QString& title, const QString& path, const JobControl& control) {
    const std::string bytes = painted_bytes([&](QBuffer& buffer) {
        QPdfWriter pdf(&buffer);
        pdf.setPageSize(QPageSize::A4);
        pdf.setPageMargins({15, 12, 15, 12}, QPageLayout::Millimeter);
        pdf.setResolution(100);
        pdf.setTitle(title);
        pdf.setCreator("Batten " BATTEN_VERSION);
        Pages pages(pdf);
        if (design.stations.size() > 1) {
            add_fin(pages, design, title, control);
            add_stations(pages, design, control);
        } else {
            add_section(pages, design.section(), title, control);
        }
    });
    control.throw_if_stopped();
    write_file(to_path(path), bytes);
}

} // namespace batten::ui
