// A spline that copies a curve, faults and all. Nothing is faired here, so the problem is linear: least squares on
// samples of the curve at their own arc lengths. Knot spans are halved where the spline strays, and then where its
// curvature has a wave that the curve's has not, or lacks one. If that does not end, the curve's Hermite cubics are
// the sure way, at several times the count.

#include "core/model/shape/following.h"

#include "core/contour/kinds.h"
#include "core/contour/make_contour.h"
#include "core/contour/to_splines.h"
#include "core/fitting/delivery.h"
#include "core/geometry/polyline.h"
#include "core/geometry/segment_index.h"
#include "core/geometry/stretches.h"
#include "core/numerics/spline_fit.h"

#include <set>

namespace batten {
namespace {

// In chords: as near as the export of a contour keeps to it.
constexpr double closest_following = 5e-7;
constexpr size_t fewest_samples = 2000;
// Least squares need more samples than unknowns.
constexpr size_t fewest_span_samples = 2;
// A curve with more is noise, which has no lean copy.
constexpr size_t most_copied_extrema = 150;
constexpr size_t ring_spans = 16;
constexpr double end_weight = 1e12;

struct CurveSample {
    double station = 0;
    CurvePoint point;
    double room = 0;
};

// The samples at which a curvature changes sign, and those at which it turns.
using Waves = std::array<std::vector<size_t>, 2>;

Waves waves_in(std::span<const double> curvatures) {
    Waves waves{{{}, find_extrema(curvatures)}};
    for (const IndexRange change : find_inflections(curvatures)) {
        waves[0].push_back((change.first + change.last) / 2);
    }
    return waves;
}

// What is left of the longer list when each entry of the other has taken its nearest.
std::vector<size_t> unmatched(std::vector<size_t> longer, std::vector<size_t> shorter) {
    if (longer.size() < shorter.size()) {
        longer.swap(shorter);
    }
    for (const size_t at : shorter) {
        longer.erase(std::ranges::min_element(longer, {}, [at](size_t i) { return i > at ? i - at : at - i; }));
    }
    return longer;
}

// The fit of one smooth stretch. Its knots lie at samples.
class StretchCopy {
public:
    StretchCopy(std::vector<CurveSample> samples, const Profile& profile, const Following& how, bool ring)
        : samples_(std::move(samples)), last_(samples_.size() - 1), chord_(chord_of(profile)), degree_(how.degree),
          ring_(ring), breaks_{0, last_} {
        if (profile.is_airfoil() && profile.corners.empty() && !ring && asymmetry(profile) < symmetry_rounding) {
            mirror_ = symmetry_axis(profile.points);
        }
        for (size_t span = 1; ring && span < ring_spans; ++span) {
            breaks_.insert(span * last_ / ring_spans);
        }
        // A ring is fitted over three laps, of which the middle one does not feel the ends.
        const double length = samples_.back().station - samples_.front().station;
        for (size_t i = 0; i <= (ring ? 3 : 1) * last_; ++i) {
            const size_t lap = ring ? i / last_ : 0;
            const CurveSample& sample = samples_[i - lap * last_];
            positions_.push_back(sample.point.position);
            parameters_.push_back(static_cast<double>(lap) + (sample.station - samples_.front().station) / length);
            weights_.push_back(square(how.accuracy / sample.room));
        }
        weights_.front() = weights_.back() = end_weight;
    }

    std::optional<BSpline> find(const JobControl& control) {
        std::vector<double> curvatures;
        curvatures.reserve(samples_.size());
        for (const CurveSample& sample : samples_) {
            curvatures.push_back(chord_ * sample.point.curvature);
        }
        const Waves wanted = waves_in(curvatures);
        while (wanted[1].size() <= most_copied_extrema && breaks_.size() < most_control_points) {
            control.throw_if_stopped();
            BSpline spline = fitted();
            std::vector<size_t> faults = strays(spline, curvatures);
            if (faults.empty()) {
                const Waves got = waves_in(curvatures);
                for (size_t kind = 0; kind < got.size(); ++kind) {
                    std::ranges::copy(unmatched(got.at(kind), wanted.at(kind)), std::back_inserter(faults));
                }
            }
            if (faults.empty()) {
                return spline;
            }
            if (!halve_spans_at(faults)) {
                break;
            }
        }
        return std::nullopt;
    }

private:
    [[nodiscard]] BSpline fitted() const {
        std::vector<double> knots{0};
        for (size_t lap = 0; lap < (ring_ ? 3U : 1U); ++lap) {
            std::transform(std::next(breaks_.begin()), breaks_.end(), std::back_inserter(knots),
                           [&](size_t sample) { return parameters_[lap * last_ + sample]; });
        }
        BSpline spline = fit_spline(positions_, parameters_, weights_, knots, degree_);
        Points& control = spline.control;
        if (ring_) {
            const size_t spans = breaks_.size() - 1;
            const auto lap_knots = std::span(spline.knots).subspan(spans, spans + 2 * degree_ + 1);
            BSpline lap{degree_, {}, {}, {}};
            std::ranges::transform(lap_knots, std::back_inserter(lap.knots), [](double t) { return t - 1; });
            for (size_t i = 0; i < spans + degree_; ++i) {
                lap.control.push_back(control[spans + i % spans]);
            }
            return lap;
        }
        control.front() = positions_.front();
        control.back() = positions_.back();
        for (size_t i = 1, j = control.size() - 2; mirror_ && i <= j; ++i, --j) {
            control[i] = mix(control[i], mirror_->reflected(control[j]), 0.5);
            control[j] = mirror_->reflected(control[i]);
        }
        return spline;
    }

    // A sample of each span that is too far off, and not merely because of a neighbour. Sets the curvatures.
    std::vector<size_t> strays(const BSpline& spline, std::span<double> curvatures) const {
        const SplineCurve curve(spline);
        const std::vector<size_t> breaks(breaks_.begin(), breaks_.end());
        std::vector<double> misses(breaks.size() + 1);
        for (size_t i = 0, span = 1; i <= last_; ++i) {
            span += i > breaks[span] ? 1 : 0;
            const CurvePoint& truth = samples_[i].point;
            const Jet jet = curve.at(parameters_[i]);
            curvatures[i] = chord_ * jet.curvature();
            // Sliding along the curve is no error, as long as its bend over that distance is counted.
            const Point offset = Frame{truth.position, heading(truth.angle)}.to_local(jet.position);
            const double miss =
                (std::abs(offset.y) + std::abs(truth.curvature) * square(offset.x)) / samples_[i].room;
            misses[span] = std::max(misses[span], std::isfinite(miss) ? miss : std::numeric_limits<double>::max());
        }
        std::vector<size_t> found;
        for (size_t span = 1; span < breaks.size(); ++span) {
            if (misses[span] > 1 && misses[span] > 0.7 * std::max(misses[span - 1], misses[span + 1])) {
                found.push_back(breaks[span - 1]);
            }
        }
        return found;
    }

    // Halves the span at each sample, or a neighbour if that is much wider: a wide span rings into a narrow one.
    bool halve_spans_at(std::span<const size_t> faults) {
        const std::vector<size_t> breaks(breaks_.begin(), breaks_.end());
        const auto width = [&](size_t span) { return breaks[span + 1] - breaks[span]; };
        for (const size_t sample : faults) {
            const auto own = static_cast<size_t>(std::upper_bound(breaks.begin(), breaks.end() - 1, sample) -
                                                 breaks.begin() - 1);
            size_t span = own;
            size_t widest = width(own) < 2 * fewest_span_samples ? 0 : 5 * width(own) / 2;
            for (size_t other = std::max<size_t>(own, 2) - 2; other <= own + 2 && other + 1 < breaks.size();
                 ++other) {
                if (width(other) > widest && (widest == 0 || other + 1 == own || other == own + 1 || span != own)) {
                    widest = width(span = other);
                }
            }
            if (width(span) >= 2 * fewest_span_samples) {
                // Rounded towards the nearer end, so that mirrored spans are halved alike.
                const size_t sum = breaks[span] + breaks[span + 1];
                const size_t middle = (sum + (sum > last_ ? 1 : 0)) / 2;
                breaks_.insert({middle, mirror_ ? last_ - middle : middle});
            }
        }
        return breaks_.size() > breaks.size();
    }

    std::vector<CurveSample> samples_;
    size_t last_;
    double chord_;
    size_t degree_;
    bool ring_;
    std::optional<Frame> mirror_;
    std::set<size_t> breaks_;
    Points positions_;
    std::vector<double> parameters_;
    std::vector<double> weights_;
};

// The samples of each smooth stretch, both of its ends included.
std::vector<std::vector<CurveSample>> stretch_samples(const Contour& contour, const Following& how) {
    const Profile& profile = contour.profile();
    const size_t steps = 2 * (fewest_samples / (2 * contour.pieces().size()) + 1);
    const std::vector<double>& joints = contour.piece_starts();
    std::vector<std::vector<CurveSample>> stretches;
    auto joint = joints.begin();
    for (const IndexRange range : split_at(profile.points.size(), profile.corners)) {
        std::vector<CurveSample>& samples = stretches.emplace_back();
        for (; *joint < contour.station_of(range.last); ++joint) {
            for (size_t step = 0; step < steps; ++step) {
                const double station = std::lerp(joint[0], joint[1], ratio(step, steps));
                samples.push_back({station, contour.at(station), how.accuracy});
            }
        }
        samples.push_back({*joint, contour.before(*joint), how.accuracy});
        samples.front().point.position = profile.points[range.first];
        samples.back().point.position = profile.points[range.last];
    }
    std::vector<Segment> segments;
    std::vector<CurveSample*> starts;
    for (std::vector<CurveSample>& samples : stretches) {
        for (size_t i = 0; i + 1 < samples.size(); ++i) {
            segments.push_back({samples[i].point.position, samples[i + 1].point.position});
            starts.push_back(&samples[i]);
        }
    }
    const SegmentIndex index(std::move(segments));
    const double least = closest_following * chord_of(profile);
    for (const auto& [at, room] : how.narrows) {
        for (CurveSample& sample : std::span(starts[index.nearest(at).segment], 2)) {
            sample.room = std::min(sample.room, std::max(room, least));
        }
    }
    return stretches;
}

// A cubic whose knots are all simple and far enough apart to be told so, as a lean spline needs. Parting a double
// knot turns its jump of curvature into a steep ramp.
BSpline with_simple_knots(BSpline cubic) {
    constexpr double parted_by = 1e-4;
    constexpr double narrowest = 1e-6;
    std::vector<double>& knots = cubic.knots;
    double least = cubic.end() - cubic.start();
    for (size_t i = cubic.control.size(); i > cubic.degree; --i) {
        if (i > cubic.degree + 1 && knots[i - 1] == knots[i - 2]) {
            knots[i - 1] += parted_by * (knots[i] - knots[i - 1]);
        }
        least = std::min(least, knots[i] - knots[i - 1]);
    }
    const double scale = std::max(1 / (cubic.end() - cubic.start()), narrowest / least);
    std::ranges::transform(knots, knots.begin(), [scale](double knot) { return scale * knot; });
    return cubic;
}

// A clamped cubic whose ends meet with two derivatives, as a periodic one.
BSpline unclamped(const BSpline& cubic) {
    const auto breaks = std::span(cubic.knots).subspan(3, cubic.control.size() - 2);
    const size_t spans = breaks.size() - 1;
    BSpline ring{3, {}, {}, {}};
    for (size_t i = 0; i <= spans + 6; ++i) {
        const size_t from_lap_before = i + spans - 3;
        const size_t laps = from_lap_before / spans;
        ring.knots.push_back(breaks[from_lap_before % spans] + (static_cast<double>(laps) - 1) * breaks.back());
    }
    const Points& p = cubic.control;
    const double share = -ring.knots[2] / (ring.knots[5] - ring.knots[2]);
    ring.control = p;
    ring.control[1] = ring.control[spans + 1] = (p[1] - share * p[2]) / (1 - share);
    ring.control[0] = p[spans];
    ring.control[spans + 2] = p[2];
    return ring;
}

// `wanted` says which stretches are needed; the others are left empty.
LeanSpline spline_along(const Contour& contour, const Following& how, const std::function<bool(size_t)>& wanted,
                        const JobControl& control) {
    const Profile& profile = contour.profile();
    const std::vector<IndexRange> ranges = split_at(profile.points.size(), profile.corners);
    const std::vector<IndexRange> edges = straight_edges(profile);
    const bool has_cubics = !contour.exact_splines.empty();
    auto samples = has_cubics ? std::vector<std::vector<CurveSample>>() : stretch_samples(contour, how);
    std::vector<BSpline> cubics;
    LeanSpline spline{std::vector<BSpline>(ranges.size()), profile.periodic};
    for (size_t i = 0; i < ranges.size(); ++i) {
        const Point from = profile.points[ranges[i].first];
        const Point to = profile.points[ranges[i].last];
        if (!wanted(i) || std::ranges::binary_search(edges, ranges[i].first, {}, &IndexRange::first)) {
            spline.pieces[i] = {1, {0, 0, 1, 1}, {from, to}, {}};
        } else if (auto lean =
                       has_cubics
                           ? std::nullopt
                           : StretchCopy(std::move(samples[i]), profile, how, profile.periodic).find(control)) {
            spline.pieces[i] = std::move(*lean);
        } else {
            if (cubics.empty()) {
                cubics =
                    to_splines(contour, std::min(how.accuracy, closest_following * chord_of(profile)), control);
            }
            cubics[i].control.front() = from;
            cubics[i].control.back() = to;
            const BSpline cubic = with_simple_knots(std::move(cubics[i]));
            spline.periodic = profile.periodic && cubic.control.size() > 6;
            spline.pieces[i] = spline.periodic ? unclamped(cubic) : cubic;
        }
    }
    return spline;
}

// A ring with corners starts at the first of them, so that each piece ends at two.
Profile started_at_corner(const Profile& profile) {
    if (!profile.periodic || profile.corners.empty()) {
        return profile;
    }
    const size_t first = profile.corners.front();
    Profile turned = profile.emptied();
    turned.periodic = false;
    for (size_t i = 0; i < profile.points.size(); ++i) {
        turned.points.push_back(profile.points[(first + i) % (profile.points.size() - 1)]);
    }
    for (const size_t corner : std::span(profile.corners).subspan(1)) {
        turned.corners.push_back(corner - first);
    }
    return turned;
}

Contour contour_to_follow(const Profile& given, const JobControl& control) {
    const Profile profile = started_at_corner(given);
    try {
        Contour contour = make_contour(profile, {}, control.silent());
        const bool has_new_corner = profile.periodic && !contour.profile().corners.empty();
        return has_new_corner ? contour_to_follow(contour.profile(), control) : contour;
    } catch (const Error&) {
        return natural_spline_contour(profile);
    }
}

} // namespace

LeanSpline following_spline(const Profile& profile, const Following& how, const JobControl& control) {
    return spline_along(
        contour_to_follow(profile, control), how, [](size_t) { return true; }, control);
}

LeanSpline converted_spline(const LeanSpline& spline, const Profile& profile, const Following& how,
                            const JobControl& control) {
    const auto is_higher = [&](size_t piece) { return spline.pieces.at(piece).degree > how.degree; };
    LeanSpline converted = spline_along(contour_of(spline, profile), how, is_higher, control);
    for (size_t i = 0; i < spline.pieces.size() && !spline.periodic; ++i) {
        BSpline& piece = converted.pieces.at(i);
        piece = is_higher(i) ? piece : spline.pieces[i];
        piece.control.front() = spline.pieces[i].control.front();
        piece.control.back() = spline.pieces[i].control.back();
    }
    return converted;
}

} // namespace batten
