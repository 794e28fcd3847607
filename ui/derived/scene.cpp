#include "ui/derived/scene.h"

#include "core/geometry/polyline.h"
#include "core/geometry/stretches.h"
#include "core/model/scans/scan_edits.h"
#include "core/model/shape/shape.h"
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

std::vector<double> curvatures_at_points(const SplineStudy& study, size_t count) {
    std::vector<double> curvatures(count);
    for (size_t i = 0, after = 1; i < count; ++i) {
        const auto place = static_cast<double>(i);
        while (after + 1 < study.places.size() && study.places[after] < place) {
            ++after;
        }
        const double width = study.places[after] - study.places[after - 1];
        curvatures[i] =
            std::lerp(study.curvatures[after - 1], study.curvatures[after],
                      width > 0 ? std::clamp((place - study.places[after - 1]) / width, 0.0, 1.0) : 0.0);
    }
    return curvatures;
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
    std::vector<double> bends(curvatures.size());
    std::ranges::transform(curvatures, bends.begin(), [chord](double k) { return chord * k; });
    return uncounted_sign_changes(bends, counted);
}

Scene::Scene(const Section& section, Points points, std::shared_ptr<const Baseline> known,
             std::shared_ptr<const SplineStudy> shape)
    : baseline(known ? std::move(known) : std::make_shared<Baseline>(section)),
      shown(section.measured.with_points(std::move(points))), chord(baseline->axes.chord),
      curvatures(known_curvatures(section, shown)), deviations(batten::deviations(section.measured, shown.points)),
      normals(point_normals(shown.points)), inflections(find_inflections(curvatures, dead_band / chord)),
      uncounted_crossings(crossings_beyond(curvatures, chord, inflections.size())),
      unordered(section.scan.unordered), curve(std::move(shape)) {
    if (curve) {
        now = {curve->assessment.inflections, curve->assessment.extrema};
        uncounted_crossings = curve->uncounted_crossings;
        curvatures = curvatures_at_points(*curve, size());
    } else if (!unordered) {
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
    return is_in_chords() ? title + " (" + prefix + Ui::tr("chord") + ")" : with_unit(title, told_unit(), prefix);
}

QString Scene::short_length(double length) const {
    return is_in_chords() ? length_of(100 * length / chord, Unit::none) + "%c"
                          : length_of(told_scale() * length, told_unit());
}

QString Scene::length_text(double length) const {
    const QString share = length_of(100 * length / chord, Unit::none);
    return is_in_chords()                             ? Ui::tr("%1% of chord").arg(share)
           : told_unit() == Unit::none && length != 0 ? Ui::tr("%1 (%2% of chord)").arg(short_length(length), share)
                                                      : short_length(length);
}

QString Scene::radius_text(size_t i) const {
    return std::abs(curvatures[i]) * chord < 1e-9 ? "∞" : length_of(told_scale() / curvatures[i], told_unit());
}

QString Scene::point_text(size_t i) const {
    const QString symbol = qs(symbol_of(told_unit()));
    const QString name = Ui::tr("Point %1").arg(i + 1);
    return !has_curvature(i)
               ? name
               : name + '\n' + Ui::tr("Curvature") + ' ' + number_text(curvatures[i] / told_scale()) +
                     (symbol.isEmpty() ? "" : " /" + symbol) + '\n' + Ui::tr("Radius") + ' ' + radius_text(i);
}

QString Scene::abscissa_title() const {
    using Axis = Baseline::Axis;
    return with_unit(baseline->axis == Axis::x     ? "x"
                     : baseline->axis == Axis::arc ? Ui::tr("Arc length")
                                                   : Ui::tr("Upper ← arc from the nose → lower"),
                     told_unit());
}

QString Scene::summary() const {
    if (unordered) {
        return Ui::tr("%1 points in no order yet").arg(size());
    }
    if (largest_move == 0) {
        // A curve through rough points has to bend more often than they show.
        const Fairness& own = baseline->fairness;
        const bool alike = own.inflections == now.inflections && own.extrema == now.extrema;
        return Ui::tr("inflections %1 · extrema %2 · as measured").arg(now.inflections).arg(now.extrema) +
               (alike
                    ? QString()
                    : " · " + Ui::tr("at the points alone: %1").arg(counts_text(own.inflections, own.extrema, 0)));
    }
    const QString verdict =
        outside == 0 ? Ui::tr("within tolerance") : Ui::tr("points outside the tolerance: %1").arg(outside);
    return Ui::tr("inflections %1 → %2 · extrema %3 → %4 · largest move %5")
               .arg(baseline->fairness.inflections)
               .arg(now.inflections)
               .arg(baseline->fairness.extrema)
               .arg(now.extrema)
               .arg(length_text(largest_move)) +
           (baseline->band_problem.empty() ? " · " + verdict : "");
}

QString curve_text(const Fairness& counts, std::optional<size_t> control_points, size_t uncounted_crossings) {
    return (control_points ? Ui::tr("%1 control points").arg(*control_points) + ", " : QString()) +
           counts_text(counts.inflections, counts.extrema, uncounted_crossings);
}

QString flown_text(const FlownStudy& flown, const Deflection& deflection) {
    const SplineAssessment& found = flown.shape->assessment;
    return Ui::tr("Deflected %1°").arg(number_text(deflection.degrees)) + ": " +
           counts_text(found.inflections, found.extrema, 0);
}

QString counts_text(size_t inflections, size_t extrema, size_t uncounted_crossings) {
    return Ui::tr("inflections %1, extrema %2").arg(inflections).arg(extrema) +
           (uncounted_crossings == 0
                ? QString()
                : "; " + Ui::tr("changes of sign inside the dead band: %1").arg(uncounted_crossings));
}

} // namespace batten::ui
