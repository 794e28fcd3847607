// A spline that copies a curve, faults and all. It interpolates samples of the curve at their own arc lengths,
// which is the best copy of its derivatives on those knots; least squares on the positions would let a wide span's
// error ring through the curvature of narrow ones. Spans are halved where the spline strays, and then where its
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
#include "core/model/shape/feet.h"
#include "core/numerics/spline_fit.h"

#include <set>

namespace batten {
namespace {

// In chords: as near as the export of a contour keeps to it.
constexpr double closest_following = 5e-7;
constexpr size_t fewest_samples = 2000;
// A curve with more is noise, which has no lean copy.
constexpr size_t most_copied_extrema = 150;
constexpr size_t ring_spans = 16;
constexpr size_t first_spans = 6;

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

// The copy of one smooth stretch. Its nodes are samples, `steps` of which lie on each piece of the curve.
class StretchCopy {
public:
    StretchCopy(std::span<const CurveSample> samples, size_t steps, const Profile& profile, size_t degree,
                double accuracy)
        : samples_(samples), last_(samples_.size() - 1), steps_(steps), chord_(chord_of(profile)), degree_(degree),
          ring_(profile.periodic) {
        if (profile.is_airfoil() && profile.corners.empty() && !ring_ && asymmetry(profile) < symmetry_rounding) {
            mirror_ = symmetry_axis(profile.points);
        }
        const size_t spans = ring_ ? ring_spans : first_spans;
        for (size_t node = 0; node <= spans; ++node) {
            if (!mirror_ || 2 * node <= spans) {
                add_node(node * last_ / spans);
            }
        }
        for (size_t i = 0; i <= last_; ++i) {
            if (samples_[i].room < accuracy / 10) {
                add_node(i);
            }
        }
    }

    std::optional<BSpline> find(const JobControl& control) {
        std::vector<double> curvatures;
        curvatures.reserve(samples_.size());
        for (const CurveSample& sample : samples_) {
            curvatures.push_back(chord_ * sample.point.curvature);
        }
        const Waves wanted = waves_in(curvatures);
        while (last_ >= ring_spans && wanted[1].size() <= most_copied_extrema &&
               nodes_.size() < most_control_points) {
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
    void add_node(size_t sample) { nodes_.insert({sample, mirror_ ? last_ - sample : sample}); }

    [[nodiscard]] double parameter_of(size_t sample) const {
        return (samples_[sample].station - samples_.front().station) /
               (samples_.back().station - samples_.front().station);
    }

    // A ring is interpolated over three laps, of which the middle one does not feel the ends.
    [[nodiscard]] BSpline fitted() const {
        Points points{samples_.front().point.position};
        std::vector<double> parameters{ring_ ? -1.0 : 0.0};
        for (size_t lap = 0; lap < (ring_ ? 3U : 1U); ++lap) {
            for (auto node = std::next(nodes_.begin()); node != nodes_.end(); ++node) {
                points.push_back(samples_[*node].point.position);
                parameters.push_back(parameters.front() + static_cast<double>(lap) + parameter_of(*node));
            }
        }
        BSpline spline = interpolate_spline(points, parameters, degree_);
        Points& control = spline.control;
        if (ring_) {
            const size_t spans = nodes_.size() - 1;
            const auto first =
                static_cast<size_t>(std::ranges::find(spline.knots, 0.0) - spline.knots.begin()) - degree_;
            const auto knots = std::span(spline.knots).subspan(first, spans + 2 * degree_ + 1);
            BSpline lap{degree_, {knots.begin(), knots.end()}, {}, {}};
            for (size_t i = 0; i < spans + degree_; ++i) {
                lap.control.push_back(control[first + i % spans]);
            }
            return lap;
        }
        control.front() = points.front();
        control.back() = points.back();
        for (size_t i = 1, j = control.size() - 2; mirror_ && i <= j; ++i, --j) {
            control[i] = mix(control[i], mirror_->reflected(control[j]), 0.5);
            control[j] = mirror_->reflected(control[i]);
        }
        return spline;
    }

    // A sample of each span that is too far off, and not merely because of a neighbour. Sets the curvatures.
    std::vector<size_t> strays(const BSpline& spline, std::span<double> curvatures) const {
        const SplineCurve curve(spline);
        const std::vector<size_t> breaks(nodes_.begin(), nodes_.end());
        std::vector<double> misses(breaks.size() + 1);
        for (size_t i = 0, span = 1; i <= last_; ++i) {
            span += i > breaks[span] ? 1 : 0;
            const CurvePoint& truth = samples_[i].point;
            const Jet jet = curve.at(parameter_of(i));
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

    // Halves the span at each sample, or one near it that is much longer, since a long span rings into short ones.
    bool halve_spans_at(std::span<const size_t> faults) {
        constexpr size_t reach = 4;
        constexpr double fading = 0.65;
        const std::vector<size_t> nodes(nodes_.begin(), nodes_.end());
        for (const size_t sample : faults) {
            const auto own =
                static_cast<size_t>(std::upper_bound(nodes.begin(), nodes.end() - 1, sample) - nodes.begin() - 1);
            size_t span = own;
            double greatest = 0;
            for (size_t other = std::max(own, reach) - reach; other <= own + reach && other + 1 < nodes.size();
                 ++other) {
                const double effect = (parameter_of(nodes[other + 1]) - parameter_of(nodes[other])) *
                                      std::pow(fading, other > own ? other - own : own - other);
                if (effect > greatest && nodes[other + 1] > nodes[other] + 1) {
                    greatest = effect;
                    span = other;
                }
            }
            const bool mirrored = mirror_ && nodes[span] + nodes[span + 1] > last_;
            add_node(mirrored ? middle_of(last_ - nodes[span + 1], last_ - nodes[span])
                              : middle_of(nodes[span], nodes[span + 1]));
        }
        return nodes_.size() > nodes.size();
    }

    // A joint of the curve's pieces is preferred, since its curvature may have a kink there.
    [[nodiscard]] size_t middle_of(size_t from, size_t to) const {
        const size_t joint = (from + to + steps_) / (2 * steps_) * steps_;
        return joint > from && joint < to ? joint : (from + to) / 2;
    }

    std::span<const CurveSample> samples_;
    size_t last_;
    size_t steps_;
    double chord_;
    size_t degree_;
    bool ring_;
    std::optional<Frame> mirror_;
    std::set<size_t> nodes_;
};

size_t steps_of(const Contour& contour) {
    return 2 * (fewest_samples / (2 * contour.pieces().size()) + 1);
}

// The samples of each smooth stretch, both of its ends included.
std::vector<std::vector<CurveSample>> stretch_samples(const Contour& contour, const Following& how) {
    const Profile& profile = contour.profile();
    const size_t steps = steps_of(contour);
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
        const auto [segment, share] = index.nearest(at);
        CurveSample& sample = starts[segment][share < 0.5 ? 0 : 1];
        sample.room = std::min(sample.room, std::max(room, least));
    }
    return stretches;
}

// A cubic takes a kink of curvature at a knot, round which a quintic rings.
std::optional<BSpline> lean_copy(std::span<const CurveSample> samples, const Contour& contour, const Following& how,
                                 const JobControl& control) {
    std::optional<BSpline> copy;
    for (size_t degree = how.degree; !copy && degree >= 3; degree -= 2) {
        copy = StretchCopy(samples, steps_of(contour), contour.profile(), degree, how.accuracy).find(control);
    }
    return copy;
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
    const auto samples = has_cubics ? std::vector<std::vector<CurveSample>>() : stretch_samples(contour, how);
    std::vector<BSpline> cubics;
    LeanSpline spline{std::vector<BSpline>(ranges.size()), profile.periodic};
    for (size_t i = 0; i < ranges.size(); ++i) {
        const Point from = profile.points[ranges[i].first];
        const Point to = profile.points[ranges[i].last];
        if (!wanted(i) || std::ranges::binary_search(edges, ranges[i].first, {}, &IndexRange::first)) {
            spline.pieces[i] = {1, {0, 0, 1, 1}, {from, to}, {}};
        } else if (auto lean = has_cubics ? std::nullopt : lean_copy(samples[i], contour, how, control)) {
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

// A wave that only just counts may show between the samples of a copy, where `assess` finds it. Such a copy gives
// way to one of a lower degree, and at last, with a degree of 1, to the sure one.
LeanSpline with_counts(const Fairness& wanted, double chord, Following how,
                       const std::function<LeanSpline(const Following&)>& copy) {
    for (;; how.degree -= 2) {
        LeanSpline spline = copy(how);
        if (how.degree == 1) {
            return spline;
        }
        if (const SplineAssessment got = assessed_alone(spline, chord);
            got.inflections == wanted.inflections && got.extrema == wanted.extrema) {
            return spline;
        }
    }
}

} // namespace

LeanSpline following_spline(const Profile& profile, const Following& how, const JobControl& control) {
    const Contour contour = contour_to_follow(profile, control);
    const auto copy = [&](const Following& tried) {
        return spline_along(
            contour, tried, [](size_t) { return true; }, control);
    };
    return contour.exact_splines.empty()
               ? with_counts(measure_fairness(contour), chord_of(contour.profile()), how, copy)
               : copy(how);
}

LeanSpline converted_spline(const LeanSpline& spline, const Profile& profile, const Following& how,
                            const JobControl& control) {
    const auto is_higher = [&](size_t piece) { return spline.pieces.at(piece).degree > how.degree; };
    const Contour contour = contour_of(spline, profile);
    const double chord = chord_of(profile);
    const SplineAssessment given = assessed_alone(spline, chord);
    return with_counts({given.inflections, given.extrema}, chord, how, [&](const Following& tried) {
        LeanSpline converted = spline_along(contour, tried, is_higher, control);
        for (size_t i = 0; i < spline.pieces.size() && !spline.periodic; ++i) {
            BSpline& piece = converted.pieces.at(i);
            piece = is_higher(i) ? piece : spline.pieces[i];
            piece.control.front() = spline.pieces[i].control.front();
            piece.control.back() = spline.pieces[i].control.back();
        }
        return converted;
    });
}

} // namespace batten
