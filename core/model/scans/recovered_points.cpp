#include "core/model/scans/recovered_points.h"

#include "core/geometry/polyline.h"
#include "core/geometry/span_curve.h"
#include "core/measurement/recovery.h"
#include "core/model/edits/marks.h"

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
        // Points go back to their file's order, so that the result does not depend on an earlier one. Those that
        // were put in order or added by hand keep theirs.
        const bool as_filed =
            scan.recovered && std::ranges::none_of(sources_, [&](size_t source) { return number(source) == 0; });
        const auto key = [&](size_t source) {
            return as_filed ? number(source) : source < count_ ? 2 * source + 1 : 2 * aside(source).before;
        };
        if (!std::ranges::is_sorted(sources_, {}, key)) {
            std::ranges::stable_sort(sources_, {}, key);
        }
        options_.unit = section.measured.unit;
        options_.nose = section.measured.cloud_nose;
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
        : given_(given), recovery_(recovery), has_centres_(has_centres) {
        // A loop that only gathers waits for memory least.
        std::vector<Entry> entries(recovery.order.size());
        for (size_t place = 0; place < entries.size(); ++place) {
            const size_t i = recovery.order[place];
            entries[place] = {
                i, place, given.points()[i], recovery.places[i], given.number_at(i), given.index_at(i)};
        }
        size_t count = 0;
        for (const Entry& entry : entries) {
            if (const auto reason = reason_for(entry, count > 0 ? &entries[count - 1] : nullptr)) {
                put_aside(entry, count, *reason);
            } else {
                entries[count++] = entry;
            }
        }
        const size_t pieces = recovery.curve.pieces.size();
        measured.reserve(count + pieces + 1);
        working.reserve(measured.capacity());
        sources.reserve(measured.capacity());
        scan.numbers.reserve(measured.capacity());
        places_.reserve(measured.capacity());
        for (size_t piece = 0; piece < pieces; ++piece) {
            add_piece(piece, std::ranges::equal_range(std::span(entries).first(count), piece, {},
                                                      [](const Entry& entry) { return entry.foot.piece; }));
        }
    }

    // The new indices of the kept points among these places of the order.
    [[nodiscard]] IndexRange indices_of(IndexRange places) const {
        const auto index = [&](size_t place) {
            return static_cast<size_t>(std::ranges::lower_bound(places_, place) - places_.begin());
        };
        const size_t first = std::min(index(places.first), measured.size() - 1);
        return {first, std::clamp(index(places.last), first, measured.size() - 1)};
    }

    Points measured;
    Points working;
    Selection corners;
    std::vector<std::optional<size_t>> sources;
    Scan scan;

private:
    struct Entry {
        // Among the given points, and in their order along the curve.
        size_t index = 0;
        size_t place = 0;
        Point position;
        SplinePlace foot;
        size_t number = 0;
        std::optional<size_t> source;
    };

    [[nodiscard]] std::optional<AsideReason> reason_for(const Entry& entry, const Entry* before) const {
        if (std::ranges::binary_search(recovery_.outliers, entry.index)) {
            return std::ranges::binary_search(given_.options().set_aside, entry.index) ? AsideReason::by_hand
                                                                                       : AsideReason::outlier;
        }
        if (std::ranges::binary_search(recovery_.base, entry.index)) {
            return AsideReason::base;
        }
        return before != nullptr && before->position == entry.position ? std::optional(AsideReason::repeat)
                                                                       : std::nullopt;
    }

    [[nodiscard]] bool is_anchor(const Entry& entry) const {
        return std::ranges::binary_search(given_.options().anchors, entry.index, {}, &Anchor::point);
    }

    void put_aside(const Entry& entry, size_t before, AsideReason reason) {
        scan.aside.push_back({entry.position, given_.centre_at(entry.index), entry.number, before, reason});
    }

    void add(const Entry& entry, Point on_curve) {
        measured.push_back(entry.position);
        working.push_back(is_anchor(entry) ? recovery_.feet[entry.index] : on_curve);
        sources.push_back(entry.source);
        scan.numbers.push_back(entry.number);
        places_.push_back(entry.place);
        if (has_centres_) {
            scan.centres.push_back(given_.centre_at(entry.index));
        }
    }

    void add_unmeasured(Point position, Point on_curve) {
        measured.push_back(position);
        working.push_back(on_curve);
        sources.emplace_back();
        scan.numbers.push_back(0);
        places_.push_back(places_.empty() ? 0 : places_.back());
        if (has_centres_) {
            scan.centres.push_back(position);
        }
    }

    // An end of a piece is the foot of the point next to it if that is near enough, and else a point of its own.
    void add_piece(size_t number, std::span<const Entry> kept) {
        const bool periodic = recovery_.curve.periodic;
        const BSpline& spline = recovery_.curve.pieces[number];
        const SpanCurve curve(spline, periodic);
        const Point first = periodic ? curve.at(0).jet.position : spline.control.front();
        const Point last = spline.control.back();
        const auto serves = [&](const Entry& entry, Point end) {
            return is_anchor(entry) ? distance(recovery_.feet[entry.index], end) < 1e-6 * recovery_.tolerance
                                    : distance(entry.position, end) <= recovery_.tolerance;
        };
        if (number > 0) {
            corners.push_back(measured.size() - 1);
            // The corner's own point may have fallen to this piece.
            if (!kept.empty() && scan.numbers.back() == 0 && serves(kept.front(), first)) {
                drop_last();
                add(kept.front(), first);
                kept = kept.subspan(1);
            }
        } else if (!kept.empty() && serves(kept.front(), first)) {
            add(kept.front(), first);
            kept = kept.subspan(1);
        } else {
            add_unmeasured(first, first);
        }
        const bool last_serves = !periodic && !kept.empty() && serves(kept.back(), last);
        const std::vector<double> parameters = spread(curve, kept.first(kept.size() - (last_serves ? 1 : 0)));
        Foot foot;
        for (size_t j = 0; j < parameters.size(); ++j) {
            foot = curve.at(parameters[j], foot.span);
            add(kept[j], foot.jet.position);
        }
        if (last_serves) {
            add(kept.back(), last);
        } else if (!periodic) {
            add_unmeasured(last, last);
        } else {
            // A table's ring repeats its first point already.
            if (measured.back() == measured.front()) {
                put_aside(kept.back(), measured.size() - 1, AsideReason::repeat);
                drop_last();
            }
            add_unmeasured(measured.front(), working.front());
        }
    }

    void drop_last() {
        measured.pop_back();
        working.pop_back();
        sources.pop_back();
        scan.numbers.pop_back();
        places_.pop_back();
        scan.centres.resize(has_centres_ ? measured.size() : 0);
    }

    // Feet that nearly coincide have no curvature but their rounding, so they are parted a little.
    [[nodiscard]] std::vector<double> spread(const SpanCurve& curve, std::span<const Entry> kept) const {
        constexpr size_t window = 32;
        constexpr double finest = 1e-7;
        const double size = bounding_box(recovery_.curve.control_points()).diagonal();
        const double least = size * std::min(1e-5, 0.5 / static_cast<double>(recovery_.order.size()));
        const double share = 0.5 / static_cast<double>(kept.size() + 1);
        std::vector<double> parameters(kept.size());
        std::vector<double> gaps(kept.size());
        Foot foot;
        for (size_t j = 0; j < kept.size(); ++j) {
            foot = curve.at(kept[j].foot.t, foot.span);
            const double speed = norm(foot.jet.velocity);
            // Where points crowd, wider gaps than they have would add up, and push them far along the curve.
            const size_t from = j - std::min(j, window);
            const size_t to = std::min(j + window, kept.size() - 1);
            const double crowded =
                std::max((kept[to].foot.t - kept[from].foot.t) / (4 * window), finest * size / speed);
            gaps[j] = std::min({least / speed, share, crowded});
            parameters[j] = std::max(kept[j].foot.t, (j > 0 ? parameters[j - 1] : 0.0) + gaps[j]);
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
    // For each new point, its place in the order, or that of the point before.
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

Diagnostics take_recovery(Section& section, const JobControl& control) {
    const WholeMeasurement given(section);
    Recovery recovery = recover(given.points(), given.options(), control);
    turn_counter_clockwise(recovery);
    Diagnostics doubts;
    if (std::vector<size_t> numbers = recovery.unexplained; !numbers.empty()) {
        std::ranges::transform(numbers, numbers.begin(), [&](size_t i) { return given.number_at(i); });
        std::ranges::sort(numbers);
        doubts.emplace_back(Code::scan_unexplained, short_number_list(numbers));
    }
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
    return doubts;
}

} // namespace batten
