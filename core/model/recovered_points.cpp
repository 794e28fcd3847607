#include "core/model/recovered_points.h"

#include "core/fitting/spans.h"
#include "core/geometry/polyline.h"
#include "core/measurement/recovery.h"
#include "core/measurement/skeleton.h"
#include "core/model/marks.h"

namespace batten {
namespace {

// Sources below the section's count of points are those; the others are entries of its points aside.
class WholeMeasurement {
public:
    explicit WholeMeasurement(const Section& section) : section_(section), count_(section.working.size()) {
        const Scan& scan = section.scan;
        const Selection anchors = sorted(section.fairing.anchors);
        for (size_t i = 0; i < count_; ++i) {
            const bool closes_ring = section.measured.periodic && i + 1 == count_;
            if ((scan.number_of(i) > 0 && !closes_ring) ||
                (!closes_ring && std::ranges::binary_search(anchors, i))) {
                sources_.push_back(i);
            }
        }
        for (size_t entry = 0; entry < scan.aside.size(); ++entry) {
            sources_.push_back(count_ + entry);
        }
        // A scan goes back to its file's order, so that the result does not depend on an earlier one. Single points
        // keep theirs, which knows the sides of a thin edge apart.
        const bool is_scan = sources_.size() > measurement::most_probed_points;
        const auto key = [&](size_t source) {
            return is_scan ? number(source) : source < count_ ? 2 * source + 1 : 2 * aside(source).before;
        };
        if (!std::ranges::is_sorted(sources_, {}, key)) {
            std::ranges::stable_sort(sources_, {}, key);
        }
        options_.unit = section.measured.unit;
        const Selection taken_back = sorted(scan.taken_back);
        for (size_t i = 0; i < sources_.size(); ++i) {
            const size_t source = sources_[i];
            points_.push_back(source < count_ ? section.measured.points[source] : aside(source).position);
            if (source >= count_ && aside(source).reason == AsideReason::by_hand) {
                options_.set_aside.push_back(i);
            } else if (std::ranges::binary_search(taken_back, number(source))) {
                options_.taken_back.push_back(i);
            }
            if (source < count_ &&
                (std::ranges::binary_search(anchors, source) ||
                 (source == 0 && section.measured.periodic && std::ranges::binary_search(anchors, count_ - 1)))) {
                options_.anchors.push_back({i, section.working[source]});
            }
            if (source < count_ && std::ranges::binary_search(section.measured.corners, source)) {
                options_.corners.push_back(i);
            }
        }
    }

    [[nodiscard]] const Points& points() const { return points_; }
    [[nodiscard]] const RecoveryOptions& options() const { return options_; }
    [[nodiscard]] size_t number_at(size_t i) const { return number(sources_[i]); }

    [[nodiscard]] std::optional<size_t> index_at(size_t i) const {
        return sources_[i] < count_ ? std::optional(sources_[i]) : std::nullopt;
    }

    [[nodiscard]] Point centre_at(size_t i) const {
        const size_t source = sources_[i];
        return source >= count_                ? aside(source).centre
               : section_.scan.centres.empty() ? points_[i]
                                               : section_.scan.centres[source];
    }

private:
    static Selection sorted(Selection points) {
        std::ranges::sort(points);
        return points;
    }

    [[nodiscard]] const AsidePoint& aside(size_t source) const { return section_.scan.aside[source - count_]; }
    [[nodiscard]] size_t number(size_t source) const {
        return source < count_ ? section_.scan.number_of(source) : aside(source).number;
    }

    const Section& section_;
    size_t count_;
    std::vector<size_t> sources_;
    Points points_;
    RecoveryOptions options_;
};

// The new points of a section, piece by piece of the recovered curve.
class RecoveredPoints {
public:
    RecoveredPoints(const WholeMeasurement& given, const Recovery& recovery, bool has_centres)
        : given_(given), recovery_(recovery), has_centres_(has_centres), places_(recovery.order.size()) {
        std::vector<std::vector<size_t>> kept(recovery.curve.pieces.size());
        size_t count = 0;
        for (size_t place = 0; place < recovery.order.size(); ++place) {
            const size_t i = recovery.order[place];
            std::vector<size_t>& piece = kept[recovery.places[i].piece];
            if (const auto reason = reason_for(i, piece)) {
                scan.aside.push_back({given.points()[i], given.centre_at(i), given.number_at(i), count, *reason});
            } else {
                piece.push_back(i);
                ++count;
            }
        }
        measured.reserve(count + kept.size() + 1);
        working.reserve(measured.capacity());
        sources.reserve(measured.capacity());
        scan.numbers.reserve(measured.capacity());
        for (size_t piece = 0; piece < kept.size(); ++piece) {
            add_piece(piece, kept[piece]);
        }
    }

    // The new indices of the kept points among these places of the order.
    [[nodiscard]] IndexRange indices_of(IndexRange places) const {
        IndexRange range{measured.size() - 1, 0};
        for (size_t place = places.first; place <= places.last; ++place) {
            if (const size_t after = places_[recovery_.order[place]]; after > 0) {
                range = {std::min(range.first, after - 1), std::max(range.last, after - 1)};
            }
        }
        return {std::min(range.first, range.last), range.last};
    }

    Points measured;
    Points working;
    Selection corners;
    std::vector<std::optional<size_t>> sources;
    Scan scan;

private:
    [[nodiscard]] std::optional<AsideReason> reason_for(size_t i, const std::vector<size_t>& kept) const {
        if (std::ranges::binary_search(recovery_.outliers, i)) {
            return std::ranges::binary_search(given_.options().set_aside, i) ? AsideReason::by_hand
                                                                             : AsideReason::outlier;
        }
        if (std::ranges::binary_search(recovery_.base, i)) {
            return AsideReason::base;
        }
        const bool repeats = !kept.empty() && given_.points()[kept.back()] == given_.points()[i] && !is_anchor(i);
        return repeats ? std::optional(AsideReason::repeat) : std::nullopt;
    }

    [[nodiscard]] bool is_anchor(size_t i) const {
        return std::ranges::binary_search(given_.options().anchors, i, {}, &Anchor::point);
    }

    void add(std::optional<size_t> i, Point on_curve) {
        measured.push_back(i ? given_.points()[*i] : on_curve);
        working.push_back(on_curve);
        sources.push_back(i ? given_.index_at(*i) : std::nullopt);
        scan.numbers.push_back(i ? given_.number_at(*i) : 0);
        if (has_centres_) {
            scan.centres.push_back(i ? given_.centre_at(*i) : on_curve);
        }
        if (i) {
            places_[*i] = measured.size();
        }
    }

    // An end of a piece is the foot of the point next to it if that is near enough, and else a point of its own.
    void add_piece(size_t number, std::span<const size_t> kept) {
        const bool periodic = recovery_.curve.periodic;
        const BSpline& spline = recovery_.curve.pieces[number];
        const fitting::SpanCurve curve(spline, periodic);
        const Point first = periodic ? curve.at(0).jet.position : spline.control.front();
        const auto serves = [&](size_t i, Point end) {
            return is_anchor(i) ? distance(recovery_.feet[i], end) < 1e-6 * recovery_.tolerance
                                : distance(given_.points()[i], end) <= recovery_.tolerance;
        };
        if (number > 0) {
            corners.push_back(measured.size() - 1);
            for (; !kept.empty() && given_.points()[kept.front()] == measured.back(); kept = kept.subspan(1)) {
                scan.aside.push_back({measured.back(), given_.centre_at(kept.front()),
                                      given_.number_at(kept.front()), measured.size(), AsideReason::repeat});
            }
        } else if (!kept.empty() && serves(kept.front(), first)) {
            add(kept.front(), is_anchor(kept.front()) ? recovery_.feet[kept.front()] : first);
            kept = kept.subspan(1);
        } else {
            add({}, first);
        }
        std::optional<size_t> last;
        if (!periodic && !kept.empty() && serves(kept.back(), spline.control.back())) {
            last = kept.back();
            kept = kept.first(kept.size() - 1);
        }
        const std::vector<double> parameters = spread(curve, kept);
        fitting::Foot foot;
        for (size_t j = 0; j < kept.size(); ++j) {
            foot = curve.at(parameters[j], foot.span);
            add(kept[j], is_anchor(kept[j]) ? recovery_.feet[kept[j]] : foot.jet.position);
        }
        if (periodic) {
            add({}, working.front());
            measured.back() = measured.front();
        } else {
            add(last, last && is_anchor(*last) ? recovery_.feet[*last] : spline.control.back());
        }
    }

    // Feet that nearly coincide have no curvature but their rounding, so they are parted a little.
    [[nodiscard]] std::vector<double> spread(const fitting::SpanCurve& curve, std::span<const size_t> kept) const {
        const double size = bounding_box(recovery_.curve.control_points()).diagonal();
        const double least = size * std::min(1e-5, 0.5 / static_cast<double>(recovery_.order.size()));
        const double share = 0.5 / static_cast<double>(kept.size() + 1);
        std::vector<double> parameters;
        std::vector<double> gaps;
        fitting::Foot foot;
        for (const size_t i : kept) {
            foot = curve.at(recovery_.places[i].t, foot.span);
            gaps.push_back(std::min(least / norm(foot.jet.velocity), share));
            parameters.push_back(
                std::max(recovery_.places[i].t, (parameters.empty() ? 0.0 : parameters.back()) + gaps.back()));
        }
        double next = 1;
        for (size_t j = kept.size(); j-- > 0;) {
            next = parameters[j] = std::min(parameters[j], next - gaps[j]);
        }
        return parameters;
    }

    const WholeMeasurement& given_;
    const Recovery& recovery_;
    bool has_centres_;
    // For each given point, its new index plus one; 0 if it is not kept.
    std::vector<size_t> places_;
};

// As a file's airfoil is read: counter-clockwise.
void turn_counter_clockwise(Recovery& recovery) {
    if (recovery.kind != ProfileKind::airfoil || signed_area(recovery.curve.control_points()) >= 0) {
        return;
    }
    recovery.curve = recovery.curve.reversed();
    std::ranges::reverse(recovery.order);
    for (SplinePlace& place : recovery.places) {
        place = {recovery.curve.pieces.size() - 1 - place.piece, 1 - place.t};
    }
    for (Defect& defect : recovery.defects) {
        defect.points = {recovery.order.size() - 1 - defect.points.last,
                         recovery.order.size() - 1 - defect.points.first};
    }
}

} // namespace

void take_recovery(Section& section, const JobControl& control) {
    const WholeMeasurement given(section);
    Recovery recovery = recover(given.points(), given.options(), control);
    turn_counter_clockwise(recovery);
    RecoveredPoints rebuilt(given, recovery, !section.scan.centres.empty());
    for (Defect& defect : recovery.defects) {
        defect.points = rebuilt.indices_of(defect.points);
    }
    Profile& profile = section.measured;
    profile.kind = section.scan.unordered || profile.is_airfoil() ? recovery.kind : ProfileKind::open_curve;
    profile.periodic = recovery.curve.periodic;
    profile.corners = std::move(rebuilt.corners);
    profile.points = std::move(rebuilt.measured);
    section.working = std::move(rebuilt.working);
    rebuilt.scan.probe_radius = section.scan.probe_radius;
    rebuilt.scan.taken_back = std::move(section.scan.taken_back);
    section.scan = {};
    section.faired.clear();
    renumber_marks(section, rebuilt.sources);
    section.scan = std::move(rebuilt.scan);
    section.scan.recovered = {std::move(recovery.curve), recovery.noise, 0, std::move(recovery.defects)};
    section.faired = {{0, section.working.size() - 1}};
}

} // namespace batten
