#include "core/measurement/figure/survey.h"

#include "core/geometry/segment_index.h"
#include "core/numerics/statistics.h"

#include <ranges>

namespace batten::measurement {
namespace {

// No dent is this deep, in sizes of the whole.
constexpr double wild_offset = 0.03;

class FootFinder {
public:
    FootFinder(const Figure& figure, double reach) : figure_(figure), index_(segments(reach)) {}

    [[nodiscard]] PointFoot point_foot(Point p) const {
        const auto [segment, share] = index_.nearest(p);
        const SegmentOrigin& origin = origins_[segment];
        const auto& curve = curves_[origin.piece];
        double t = std::lerp(origin.from, origin.to, share);
        const auto foot = curve.foot(p, t, origin.span, 1e-4);
        const Jet& jet = foot.jet;
        t = foot.t + dot(p - jet.position, jet.velocity) / dot(jet.velocity, jet.velocity);
        t -= figure_.pieces[origin.piece].periodic() ? std::floor(t) : 0.0;
        return {t, static_cast<float>(offset_from(jet, p)), 0, origin.piece};
    }

private:
    struct SegmentOrigin {
        std::uint16_t piece;
        size_t span;
        double from;
        double to;
    };

    std::vector<Segment> segments(double reach) {
        std::vector<Segment> all;
        for (const MeasuredPiece& piece : figure_.pieces) {
            const auto number = static_cast<std::uint16_t>(curves_.size());
            const auto& curve = curves_.emplace_back(piece.curve());
            const auto add = [&](size_t span, double from, double to) {
                origins_.push_back({number, span, from, to});
                all.push_back({extended(curve, from).position, extended(curve, to).position});
            };
            if (piece.ends) {
                add(0, -reach / norm(extended(curve, 0).velocity), 0);
            }
            const size_t steps = 1 + 1000 / curve.span_count() / std::min<size_t>(figure_.pieces.size(), 4);
            for (size_t span = 0; span < curve.span_count(); ++span) {
                const auto at = [&](size_t step) {
                    return std::lerp(curve.breaks()[span], curve.breaks()[span + 1], ratio(step, steps));
                };
                for (size_t step = 0; step < steps; ++step) {
                    add(span, at(step), at(step + 1));
                }
            }
            if (piece.ends) {
                add(curve.span_count() - 1, 1, 1 + reach / norm(extended(curve, 1).velocity));
            }
        }
        return all;
    }

    const Figure& figure_;
    std::vector<SpanCurve> curves_;
    std::vector<SegmentOrigin> origins_;
    SegmentIndex index_;
};

// The base's points lie at the ends of the sides, and inside them.
void mark_base(Survey& survey, const Figure& figure, PointSpan points, double bound) {
    const auto base = figure.base();
    if (!base) {
        return;
    }
    const auto [from, to] = *base;
    const Overhang first(figure.pieces.front(), 0);
    const Overhang last(figure.pieces.back(), 1);
    for (PointFoot& point_foot : survey.feet) {
        const double inwards = figure.turning * point_foot.offset;
        if (!(inwards > std::max(3 * survey.noise, 0.03 * distance(from, to)))) {
            continue;
        }
        const double margin = -std::max(4 * survey.noise, 0.3 * inwards);
        const bool at_end = (point_foot.piece == 0 && first.at(point_foot.t) > margin) ||
                            (point_foot.piece + 1U == figure.pieces.size() && last.at(point_foot.t) > margin);
        const double away = distance_to_segment(points[point_foot.point], from, to);
        if (at_end || away < bound) {
            point_foot.kind =
                away < std::max(bound, 0.25 * distance(from, to)) ? PointClass::base : PointClass::outlier;
            point_foot.offset = static_cast<float>(away);
        }
    }
}

// A point that stands off is an outlier unless its neighbours stand off alike, or scatter as widely.
bool stands_alone(std::span<const PointFoot> feet, size_t i, double noise, double bound) {
    constexpr size_t reach = 6;
    const double offset = feet[i].offset;
    std::vector<double> around;
    for (size_t j = i - std::min(i, reach); j < std::min(i + reach + 1, feet.size()); ++j) {
        if (feet[j].kind != PointClass::base) {
            around.push_back(feet[j].offset);
        }
    }
    const auto is_near = [&](const PointFoot& point_foot) {
        return std::abs(point_foot.offset) < std::max(3 * noise, 0.05 * std::abs(offset));
    };
    const auto before = feet.first(i).last(std::min(i, 2 * reach));
    const auto after = feet.subspan(i + 1).first(std::min(feet.size() - i - 1, 2 * reach));
    const bool is_layer = std::ranges::any_of(before, is_near) && std::ranges::any_of(after, is_near);
    if (std::abs(offset) > wild_offset || (std::abs(offset) > std::max(6 * bound, 0.005) && is_layer)) {
        return true;
    }
    // Three in a row that agree are a feature of the surface.
    size_t agreeing = 1;
    const auto agrees = [&](const PointFoot& point_foot) {
        return std::abs(point_foot.offset - offset) < std::max(bound / 2, std::abs(offset) / 3);
    };
    agreeing += static_cast<size_t>(std::ranges::find_if_not(after, agrees) - after.begin());
    agreeing += static_cast<size_t>(std::find_if_not(before.rbegin(), before.rend(), agrees) - before.rbegin());
    const double level = median(around);
    std::ranges::transform(around, around.begin(), [&](double value) { return std::abs(value - level); });
    const double scatter = std::max(1.0, 0.5 * median(around) / 0.6745 / noise);
    return agreeing < 3 && std::abs(offset - level) > (std::abs(level) > 2 * noise ? 1.0 : 0.8) * bound * scatter;
}

// Beyond an end, points belong to the piece only as long as they follow closely on one another.
template <typename PointFoots>
void mark_stragglers(PointFoots&& outwards, const Overhang& overhang, double bound) {
    double last = 0;
    double spacing = 0;
    size_t seen = 0;
    for (PointFoot& point_foot : outwards) {
        if (point_foot.kind != PointClass::kept) {
            continue;
        }
        const double place = overhang.at(point_foot.t);
        if (seen > 3 && place > bound && place - last > std::max(10 * spacing, bound)) {
            point_foot.kind = PointClass::outlier;
            continue;
        }
        spacing += seen > 0 ? (place - last - spacing) / static_cast<double>(std::min<size_t>(seen, 20)) : 0.0;
        last = place;
        ++seen;
    }
}

std::span<PointFoot> feet_on(std::vector<PointFoot>& feet, size_t piece) {
    return std::ranges::equal_range(feet, piece, {},
                                    [](const PointFoot& point_foot) { return size_t{point_foot.piece}; });
}

} // namespace

void sort_feet(std::vector<PointFoot>& feet) {
    std::ranges::sort(feet, [](const PointFoot& a, const PointFoot& b) {
        return std::tie(a.piece, a.t, a.point) < std::tie(b.piece, b.t, b.point);
    });
}

Survey survey_of(const Figure& figure, PointSpan points, std::span<const Use> uses, double reach,
                 const JobControl& control) {
    const FootFinder finder(figure, reach);
    Survey survey;
    survey.feet.reserve(points.size());
    std::vector<double> magnitudes;
    for (size_t i = 0; i < points.size(); ++i) {
        if (i % 16384 == 0) {
            control.report(0.8 * ratio(i, points.size()));
        }
        PointFoot& point_foot = survey.feet.emplace_back(finder.point_foot(points[i]));
        point_foot.point = static_cast<std::uint32_t>(i);
        magnitudes.push_back(std::abs(point_foot.offset));
    }
    sort_feet(survey.feet);
    survey.noise = std::max(robust_deviation(std::move(magnitudes)), least_noise);
    const double bound = outlier_bound(points.size()) * survey.noise;
    mark_base(survey, figure, points, bound);
    for (size_t number = 0; number < figure.pieces.size(); ++number) {
        const std::span<PointFoot> feet = feet_on(survey.feet, number);
        for (size_t i = 0; i < feet.size(); ++i) {
            if (feet[i].kind == PointClass::kept && std::abs(feet[i].offset) > bound &&
                stands_alone(feet, i, survey.noise, bound)) {
                feet[i].kind = PointClass::outlier;
            }
        }
        if (const MeasuredPiece& piece = figure.pieces[number]; piece.ends) {
            mark_stragglers(std::views::reverse(feet), Overhang(piece, 0), bound);
            mark_stragglers(feet, Overhang(piece, 1), bound);
        }
    }
    for (PointFoot& point_foot : survey.feet) {
        if (!uses.empty() && uses[point_foot.point] != Use::free) {
            point_foot.kind = uses[point_foot.point] == Use::masked ? PointClass::outlier : PointClass::kept;
        }
    }
    return survey;
}

} // namespace batten::measurement
