#include "ui/derived/scene.h"

#include "core/geometry/polyline.h"
#include "core/geometry/stretches.h"
#include "core/model/scans/scan_edits.h"
#include "ui/support/text.h"

namespace batten::ui {

namespace {

// From one point of a scan to the next is mostly noise, so the arc is taken in strides and shared out within each.
std::vector<double> arc_without_noise(PointSpan points) {
    const size_t stride = points.size() / 1000 + 1;
    std::vector<double> arc = arc_lengths(points);
    double done = 0;
    for (size_t first = 0; first + 1 < points.size(); first += stride) {
        const size_t last = std::min(first + stride, points.size() - 1);
        const double start = arc[first];
        const double shrink = distance(points[first], points[last]) / (arc[last] - start);
        for (size_t i = first; i < last; ++i) {
            arc[i] = done + shrink * (arc[i] - start);
        }
        done += distance(points[first], points[last]);
    }
    arc.back() = done;
    return arc;
}

std::vector<double> known_curvatures(const Section& section, const Profile& profile) {
    return section.scan.unordered ? std::vector<double>(profile.points.size()) : convex_curvatures(profile);
}

} // namespace

Baseline::Baseline(const Section& section)
    : axes(axes_of(section.measured)), curvatures(known_curvatures(section, section.measured)),
      is_raw_scan(proposes_automatic(section)) {
    fairness = section.scan.unordered ? Fairness() : measure_fairness(section.measured);
    try {
        FairingSettings settings = section.fairing;
        if (settings.automatic) {
            // A recovery holds only the user's anchors.
            settings = {.tolerance = settings.tolerance,
                        .anchors = settings.anchors,
                        .anchor_ends = false,
                        .anchor_nose = false};
        }
        band = make_band(section.measured, settings);
    } catch (const Error& error) {
        band_problem = error.causes();
        band =
            make_band(section.measured, {.tolerance = {ToleranceKind::none}, .anchors = section.fairing.anchors});
    }
    typical_limit = batten::typical_limit(band, axes.chord);
    const Points& points = section.measured.points;
    chordwise.resize(points.size());
    std::ranges::transform(points, chordwise.begin(), [&](Point p) { return axes.frame.to_local(p).x; });
    const bool along_x =
        std::ranges::is_sorted(points, {}, &Point::x) && points.back().x - points.front().x > axes.chord / 2;
    axis = along_x ? Axis::x : section.measured.is_airfoil() ? Axis::arc_from_nose : Axis::arc;
    abscissa = abscissa_of(section.measured, axis);
}

std::vector<double> abscissa_of(const Profile& profile, Baseline::Axis axis) {
    std::vector<double> abscissa = arc_without_noise(profile.points);
    if (axis == Baseline::Axis::x) {
        std::ranges::transform(profile.points, abscissa.begin(), &Point::x);
    } else if (axis == Baseline::Axis::arc_from_nose) {
        std::ranges::transform(abscissa, abscissa.begin(),
                               [nose = abscissa[axes_of(profile).nose]](double arc) { return arc - nose; });
    }
    return abscissa;
}

size_t crossings_beyond(std::span<const double> curvatures, double chord, size_t counted) {
    return std::max(counted, find_inflections(curvatures, dead_band / 100 / chord).size()) - counted;
}

Scene::Scene(const Section& section, Points points, std::shared_ptr<const Baseline> known)
    : baseline(known ? std::move(known) : std::make_shared<Baseline>(section)),
      shown(section.measured.with_points(std::move(points))), chord(baseline->axes.chord),
      curvatures(known_curvatures(section, shown)), deviations(batten::deviations(section.measured, shown.points)),
      normals(point_normals(shown.points)), inflections(find_inflections(curvatures, dead_band / chord)),
      uncounted_crossings(crossings_beyond(curvatures, chord, inflections.size())),
      unordered(section.scan.unordered) {
    if (!unordered) {
        monotone = monotone_sections(shown);
        now = measure_fairness(shown);
    }
    for (size_t i = 0; i < size(); ++i) {
        largest_move = std::max(largest_move, std::abs(deviations[i]));
        outside += is_outside(i) ? 1 : 0;
    }
}

bool Scene::has_curvature(size_t i) const {
    return !unordered && is_smooth_at(shown, i);
}

QString Scene::titled(const QString& title, const QString& prefix) const {
    const bool in_chords = shown.unit == Unit::none && std::abs(chord - 1) < 0.02;
    return in_chords ? title + " (" + prefix + Ui::tr("chord") + ")" : with_unit(title, shown.unit, prefix);
}

QString Scene::length_text(double length) const {
    return shown.unit == Unit::none && length != 0
               ? Ui::tr("%1 (%2% of chord)")
                     .arg(length_of(length, Unit::none), length_of(100 * length / chord, Unit::none))
               : length_of(length, shown.unit);
}

QString Scene::radius_text(size_t i) const {
    return std::abs(curvatures[i]) * chord < 1e-9 ? "∞" : number_text(1 / curvatures[i], 5);
}

QString Scene::point_text(size_t i) const {
    const QString symbol = qs(symbol_of(shown.unit));
    const QString name = Ui::tr("Point %1").arg(i + 1);
    return !has_curvature(i) ? name
                             : name + '\n' + Ui::tr("Curvature") + ' ' + number_text(curvatures[i]) +
                                   (symbol.isEmpty() ? "" : " /" + symbol) + '\n' + Ui::tr("Radius") + ' ' +
                                   (radius_text(i) + ' ' + symbol).trimmed();
}

QString Scene::abscissa_title() const {
    using Axis = Baseline::Axis;
    return with_unit(baseline->axis == Axis::x     ? "x"
                     : baseline->axis == Axis::arc ? Ui::tr("Arc length")
                                                   : Ui::tr("Upper ← arc from the nose → lower"),
                     shown.unit);
}

QString Scene::summary() const {
    if (unordered) {
        return Ui::tr("%1 points in no order yet").arg(size());
    }
    return Ui::tr("inflections %1 → %2 · extrema %3 → %4 · largest move %5")
               .arg(baseline->fairness.inflections)
               .arg(now.inflections)
               .arg(baseline->fairness.extrema)
               .arg(now.extrema)
               .arg(length_text(largest_move)) +
           (baseline->band_problem.empty() ? " · " + verdict_text(outside) : "");
}

QString verdict_text(size_t outside) {
    return outside == 0 ? Ui::tr("within tolerance") : Ui::tr("points outside the tolerance: %1").arg(outside);
}

} // namespace batten::ui
