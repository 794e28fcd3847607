#include "ui/document/scene.h"

#include "core/geometry/polyline.h"
#include "ui/support/text.h"

namespace batten::ui {

Scene::Scene(const Project& project, Points points)
    : shown(project.measured.with_points(std::move(points))), chord(chord_of(project.measured)),
      curvatures(convex_curvatures(shown)), measured_curvatures(convex_curvatures(project.measured)),
      deviations(batten::deviations(project.measured, shown.points)), normals(point_normals(shown.points)),
      inflections(find_inflections(curvatures, dead_band / chord)), before(measure_fairness(project.measured)),
      now(measure_fairness(shown)), abscissa(arc_lengths(project.measured.points)) {
    try {
        band = make_band(project.measured, project.fairing);
    } catch (const Error& error) {
        band_problem = text_of(error.causes());
        band =
            make_band(project.measured, {.tolerance = {ToleranceKind::none}, .anchors = project.fairing.anchors});
    }
    for (size_t i = 0; i < band.size(); ++i) {
        largest_move = std::max(largest_move, std::abs(deviations[i]));
        outside += within(deviations[i], band[i].limit) ? 0 : 1;
    }
    const Points& measured = project.measured.points;
    if (std::is_sorted(measured.begin(), measured.end(), [](Point a, Point b) { return a.x < b.x; }) &&
        measured.back().x - measured.front().x > chord / 2) {
        std::transform(measured.begin(), measured.end(), abscissa.begin(), [](Point p) { return p.x; });
    } else if (shown.is_airfoil()) {
        axis = Axis::arc_from_nose;
        const double nose = abscissa[nose_index(measured)];
        std::transform(abscissa.begin(), abscissa.end(), abscissa.begin(), [&](double arc) { return arc - nose; });
    } else {
        axis = Axis::arc;
    }
}

QString Scene::titled(const QString& title, const QString& prefix) const {
    const bool in_chords = shown.unit == Unit::none && is_in_chords(shown);
    return in_chords ? title + " (" + prefix + Ui::tr("chord") + ")" : with_unit(title, shown.unit, prefix);
}

QString Scene::length_text(double length) const {
    return shown.unit == Unit::none && length != 0
               ? Ui::tr("%1 (%2% of chord)").arg(number_text(length), number_text(100 * length / chord, 3))
               : length_of(length, shown.unit);
}

QString Scene::abscissa_title() const {
    return with_unit(axis == Axis::x     ? "x"
                     : axis == Axis::arc ? Ui::tr("Arc length")
                                         : Ui::tr("Upper ← arc from the nose → lower"),
                     shown.unit);
}

QString Scene::summary() const {
    const QString state =
        outside == 0 ? Ui::tr("within tolerance") : Ui::tr("points outside the tolerance: %1").arg(outside);
    return Ui::tr("inflections %1 → %2 · extrema %3 → %4 · largest move %5")
               .arg(before.inflections)
               .arg(now.inflections)
               .arg(before.extrema)
               .arg(now.extrema)
               .arg(length_text(largest_move)) +
           (band_problem.isEmpty() ? " · " + state : "");
}

} // namespace batten::ui
