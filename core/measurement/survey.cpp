#include "core/measurement/survey.h"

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

    [[nodiscard]] Hit hit(Point p) const {
        const auto [segment, share] = index_.nearest(p);
        const Stretch& stretch = stretches_[segment];
        const auto& curve = curves_[stretch.piece];
        double t = std::lerp(stretch.from, stretch.to, share);
        const auto foot = curve.foot(p, t, stretch.span, 1e-4);
        const Jet& jet = foot.jet;
        t = foot.t + dot(p - jet.position, jet.velocity) / dot(jet.velocity, jet.velocity);
        t -= figure_.pieces[stretch.piece].periodic() ? std::floor(t) : 0.0;
        return {t, static_cast<float>(offset_from(jet, p)), 0, stretch.piece};
    }

private:
    struct Stretch {
        std::uint16_t piece;
        size_t span;
        double from;
        double to;
    };

    std::vector<Segment> segments(double reach) {
        std::vector<Segment> all;
        for (const Piece& piece : figure_.pieces) {
            const auto number = static_cast<std::uint16_t>(curves_.size());
            const auto& curve = curves_.emplace_back(piece.curve());
            const auto add = [&](size_t span, double from, double to) {
                stretches_.push_back({number, span, from, to});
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
    std::vector<Stretch> stretches_;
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
    for (Hit& hit : survey.hits) {
        const double inwards = figure.turning * hit.offset;
        if (!(inwards > std::max(3 * survey.noise, 0.03 * distance(from, to)))) {
            continue;
        }
        const double margin = -std::max(4 * survey.noise, 0.3 * inwards);
        const bool at_end = (hit.piece == 0 && first.at(hit.t) > margin) ||
                            (hit.piece + 1U == figure.pieces.size() && last.at(hit.t) > margin);
        const double away = distance_to_segment(points[hit.point], from, to);
        if (at_end || away < bound) {
            hit.role = away < std::max(bound, 0.25 * distance(from, to)) ? Role::base : Role::outlier;
            hit.offset = static_cast<float>(away);
        }
    }
}

// A point that stands off is an outlier unless its neighbours stand off alike, or scatter as widely.
bool stands_alone(std::span<const Hit> hits, size_t i, double noise, double bound) {
    constexpr size_t reach = 6;
    const double offset = hits[i].offset;
    std::vector<double> around;
    for (size_t j = i - std::min(i, reach); j < std::min(i + reach + 1, hits.size()); ++j) {
        if (hits[j].role != Role::base) {
            around.push_back(hits[j].offset);
        }
    }
    const auto is_near = [&](const Hit& hit) {
        return std::abs(hit.offset) < std::max(3 * noise, 0.05 * std::abs(offset));
    };
    const auto before = hits.first(i).last(std::min(i, 2 * reach));
    const auto after = hits.subspan(i + 1).first(std::min(hits.size() - i - 1, 2 * reach));
    const bool is_layer = std::ranges::any_of(before, is_near) && std::ranges::any_of(after, is_near);
    if (std::abs(offset) > wild_offset || (std::abs(offset) > std::max(6 * bound, 0.005) && is_layer)) {
        return true;
    }
    // Three in a row that agree are a feature of the surface.
    size_t agreeing = 1;
    const auto agrees = [&](const Hit& hit) {
        return std::abs(hit.offset - offset) < std::max(bound / 2, std::abs(offset) / 3);
    };
    agreeing += static_cast<size_t>(std::ranges::find_if_not(after, agrees) - after.begin());
    agreeing += static_cast<size_t>(std::find_if_not(before.rbegin(), before.rend(), agrees) - before.rbegin());
    const double level = median(around);
    std::ranges::transform(around, around.begin(), [&](double value) { return std::abs(value - level); });
    const double scatter = std::max(1.0, 0.5 * median(around) / 0.6745 / noise);
    return agreeing < 3 && std::abs(offset - level) > (std::abs(level) > 2 * noise ? 1.0 : 0.8) * bound * scatter;
}

// Beyond an end, points belong to the piece only as long as they follow closely on one another.
template <typename Hits>
void mark_stragglers(Hits&& outwards, const Overhang& overhang, double bound) {
    double last = 0;
    double spacing = 0;
    size_t seen = 0;
    for (Hit& hit : outwards) {
        if (hit.role != Role::kept) {
            continue;
        }
        const double place = overhang.at(hit.t);
        if (seen > 3 && place > bound && place - last > std::max(10 * spacing, bound)) {
            hit.role = Role::outlier;
            continue;
        }
        spacing += seen > 0 ? (place - last - spacing) / static_cast<double>(std::min<size_t>(seen, 20)) : 0.0;
        last = place;
        ++seen;
    }
}

std::span<Hit> hits_on(std::vector<Hit>& hits, size_t piece) {
    return std::ranges::equal_range(hits, piece, {}, [](const Hit& hit) { return size_t{hit.piece}; });
}

} // namespace

void sort_hits(std::vector<Hit>& hits) {
    std::ranges::sort(hits, [](const Hit& a, const Hit& b) {
        return std::tie(a.piece, a.t, a.point) < std::tie(b.piece, b.t, b.point);
    });
}

Survey survey_of(const Figure& figure, PointSpan points, std::span<const Standing> standings, double reach,
                 const JobControl& control) {
    const FootFinder finder(figure, reach);
    Survey survey;
    survey.hits.reserve(points.size());
    std::vector<double> magnitudes;
    for (size_t i = 0; i < points.size(); ++i) {
        if (i % 16384 == 0) {
            control.report(0.8 * ratio(i, points.size()));
        }
        Hit& hit = survey.hits.emplace_back(finder.hit(points[i]));
        hit.point = static_cast<std::uint32_t>(i);
        magnitudes.push_back(std::abs(hit.offset));
    }
    sort_hits(survey.hits);
    survey.noise = std::max(robust_deviation(std::move(magnitudes)), least_noise);
    const double bound = outlier_bound(points.size()) * survey.noise;
    mark_base(survey, figure, points, bound);
    for (size_t number = 0; number < figure.pieces.size(); ++number) {
        const std::span<Hit> hits = hits_on(survey.hits, number);
        for (size_t i = 0; i < hits.size(); ++i) {
            if (hits[i].role == Role::kept && std::abs(hits[i].offset) > bound &&
                stands_alone(hits, i, survey.noise, bound)) {
                hits[i].role = Role::outlier;
            }
        }
        if (const Piece& piece = figure.pieces[number]; piece.ends) {
            mark_stragglers(std::views::reverse(hits), Overhang(piece, 0), bound);
            mark_stragglers(hits, Overhang(piece, 1), bound);
        }
    }
    for (Hit& hit : survey.hits) {
        if (!standings.empty() && standings[hit.point] != Standing::free) {
            hit.role = standings[hit.point] == Standing::masked ? Role::outlier : Role::kept;
        }
    }
    return survey;
}

} // namespace batten::measurement
