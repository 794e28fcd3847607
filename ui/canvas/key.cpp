#include "ui/canvas/key.h"

#include "ui/canvas/comparison_layer.h"
#include "ui/support/text.h"

namespace batten::ui {

double whisker_factor(const Exhibit& exhibit, const Viewport& viewport) {
    const double pixels = exhibit.baseline().typical_limit * viewport.scale * viewport.stretch;
    return exhibit.options.magnification.value_or(std::max(1.0, round_step(10 / pixels)));
}

void paint_key(QPainter& painter, const Exhibit& exhibit, const Viewport& viewport,
               const DrawnTriangles& triangles) {
    const Theme& theme = exhibit.theme;
    const ViewOptions& options = exhibit.options;
    const Scene& scene = exhibit.scene;
    const bool spans = exhibit.shows_triangles();
    const auto outliers = std::ranges::count_if(exhibit.section.scan.aside, &AsidePoint::is_outlier);
    const bool lean = exhibit.shows_controls();
    const bool compared = exhibit.comparison != nullptr;
    const auto& nominal = exhibit.section.nominal;
    const QString axes =
        (scene.told_unit() == Unit::none ? "" : "x, y: " + qs(symbol_of(scene.told_unit())) + " · ") +
        (viewport.stretch == 1 ? Ui::tr("true scale")
                               : Ui::tr("y stretched ×%1").arg(number_text(viewport.stretch, 3)));
    const bool areas = spans && (options.location_triangles || options.tangent_triangles || options.monotone_areas);
    const QString heights = ", " + Ui::tr("heights ×%1").arg(QString::number(triangles.factor, 'g', 12));
    const bool cut = std::ranges::any_of(triangles.spans, [&](const auto& span) { return triangles.is_cut(span); });
    std::vector<std::tuple<bool, QString, QColor>> entries{
        {true, axes, theme.ink},
        {lean, "○ " + Ui::tr("%1 control points").arg(lean ? exhibit.curve()->polygon.size() : 0), theme.preview},
        {options.comb && !scene.unordered, "┃ " + Ui::tr("Comb, logarithmic"), theme.faired},
        {exhibit.flown != nullptr,
         "━ " + Ui::tr("Deflected %1°").arg(number_text(exhibit.section.deflection.degrees)), theme.ink},
        {exhibit.section.spline_differs, "╍ " + Ui::tr("The project's spline"), theme.preview},
        {spans && options.location_triangles, "▲ " + Ui::tr("Location triangles") + heights,
         theme.dark ? theme.accent : theme.accent.darker(135)},
        {spans && options.tangent_triangles, "▲ " + Ui::tr("Tangent triangles") + heights, theme.reference},
        {spans && options.monotone_areas, "▲ " + Ui::tr("Monotone areas") + heights, theme.preview},
        {areas && cut, "▔ " + Ui::tr("cut off"), theme.ink},
        {!exhibit.colours_sections() && !scene.unordered, "● " + Ui::tr("Current"), theme.faired},
        {exhibit.colours_sections(), "━ " + Ui::tr("Curvature rises"), theme.rising},
        {exhibit.colours_sections(), "━ " + Ui::tr("falls"), theme.falling},
        {exhibit.colours_sections() && options.monotone_areas, "✕ " + Ui::tr("No monotone curve"), theme.ink},
        {exhibit.marks_inflections() && !exhibit.inflections().empty(), "◇ " + Ui::tr("Inflection, concave"),
         theme.fault},
        {options.measured && scene.largest_move > 0, "○ " + Ui::tr("Measured"), theme.measured},
        {!scene.unordered, "□ " + Ui::tr("Anchor"), theme.ink},
        {!scene.shown.corners.empty(), "◇ " + Ui::tr("Corner"), theme.ink},
        {exhibit.shows_moves() && scene.largest_move > 0,
         "┃ " + Ui::tr("Moves ×%1").arg(number_text(whisker_factor(exhibit, viewport), 6)), theme.ink},
        {outliers > 0, "✕ " + Ui::tr("Outliers: %1; a click takes one back").arg(outliers), theme.fault},
        {!exhibit.shifts.empty(), "↑ " + Ui::tr("This step"), theme.preview},
        {compared, "— " + Ui::tr("Nominal") + ": " + (nominal ? qs(nominal->name).left(30) : QString()),
         theme.reference},
        {compared,
         "┃ " + Ui::tr("From the nominal") + " ×" +
             number_text(compared ? comparison_factor(exhibit, viewport) : 1, 6),
         theme.rising},
        {compared && !exhibit.comparison->passes(), "┃ " + Ui::tr("outside the band"), theme.fault}};
    for (size_t i = 0; i < exhibit.references.size(); ++i) {
        entries.emplace_back(true, "— " + exhibit.references[i].name(), theme.overlay(i));
    }
    // Where the key would bury the profile, it keeps only what states a scale.
    constexpr double least_height = 200;
    if (viewport.size.height() < least_height) {
        entries.erase(std::remove_if(entries.begin() + 1, entries.end(),
                                     [](const auto& entry) { return !std::get<QString>(entry).contains("×"); }),
                      entries.end());
    }
    const double margin = viewport.size.height() < least_height ? 30 : 52;
    const QFontMetricsF metrics(painter.font());
    QPointF at(margin, 1.1 * metrics.height());
    for (const auto& [shown, label, colour] : entries) {
        const double width = shown ? metrics.horizontalAdvance(label) : 0;
        if (at.x() + width > viewport.size.width() && at.x() > margin) {
            at = {margin, at.y() + 1.1 * metrics.height()};
        }
        if (shown) {
            painter.fillRect(QRectF(at.x() - 2, at.y() - metrics.ascent(), width + 4, metrics.height()),
                             faded(theme.paper, 210));
            painter.setPen(colour);
            painter.drawText(at, label);
            at.rx() += width + 12;
        }
    }
}

} // namespace batten::ui
