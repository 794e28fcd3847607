#include "core/measurement/figure/figure.h"

#include "core/geometry/polyline.h"
#include "core/measurement/figure/breaks.h"
#include "core/measurement/figure/piece_choice.h"
#include "core/numerics/scalar_search.h"

namespace batten::measurement {
namespace {

// From a little way in, since the last step of a measured side can point anywhere.
Point outwards_at_front(PointSpan way) {
    const double reach = arc_lengths(way).back() / 200;
    const auto inner = std::ranges::find_if(way, [&](Point p) { return distance(p, way.front()) > reach; });
    return inner == way.end() ? Point{1, 0} : unit(way.front() - *inner);
}

// Where two ends meet. The sides of a trailing edge stay apart unless they would meet within `spacing`.
std::optional<Point> meeting_point(const PieceEnd& a, const PieceEnd& b, bool is_trailing, double turning,
                                   double noise, double spacing) {
    const Point across = b.position - a.position;
    const Point crossing = a.position + cross(across, b.outwards) / cross(a.outwards, b.outwards) * a.outwards;
    Point corner = mix(a.position, b.position, 0.5);
    if (is_trailing || std::abs(turn(a.outwards, -b.outwards)) > edge_turn) {
        const Point aft = unit(a.outwards + b.outwards);
        const double lag = dot(across, aft);
        const Point first = a.position + std::max(lag, 0.0) / dot(a.outwards, aft) * a.outwards;
        const Point second = b.position + std::max(-lag, 0.0) / dot(b.outwards, aft) * b.outwards;
        corner = mix(first, second, 0.5);
        const bool is_sharp =
            (distance(first, second) < 3 * noise || (is_trailing && turning * cross(aft, second - first) < 0)) &&
            norm(across) < std::max(10 * noise, 0.02);
        // The last points of a scan overshoot a sharp edge by their noise; its sides say better where it is.
        const double reach = is_sharp      ? (spacing > 0 ? 6 * noise : 0.0)
                             : is_trailing ? spacing
                                           : 2 * norm(across) + 0.02;
        if (distance(crossing, corner) < reach) {
            corner = crossing;
        } else if (is_trailing && (!is_sharp || (a.pinned && b.pinned))) {
            return std::nullopt;
        }
    } else if (distance(crossing, corner) < 2 * norm(across) + 10 * noise + spacing) {
        corner = crossing;
    }
    return a.pinned ? a.position : b.pinned ? b.position : corner;
}

// Looks ever more closely towards the edge.
bool sides_cross(const Figure& figure) {
    const auto first = figure.pieces.front().curve();
    const auto last = figure.pieces.back().curve();
    double guess = 0.85;
    for (double t = 0.15; t > 1e-5; t *= 0.85) {
        const Point own = first.at(t).jet.position;
        const Foot other = last.foot(own, guess);
        guess = other.t;
        if (figure.turning * offset_from(other.jet, own) < 0) {
            return true;
        }
    }
    return false;
}

} // namespace

bool Figure::has_edge() const {
    return closed && !pieces.front().periodic() &&
           std::abs(turn(pieces.back().ends->back().outwards, -pieces.front().ends->front().outwards)) >
               (pieces.size() == 1 ? blunt_turn : edge_turn);
}

std::optional<std::array<Point, 2>> Figure::base() const {
    if (!has_edge()) {
        return std::nullopt;
    }
    const Point from = pieces.back().spline.control.back();
    const Point to = pieces.front().spline.control.front();
    const bool is_open = turning * cross(pieces.back().ends->back().outwards, to - from) > least_noise;
    return is_open ? std::optional(std::array{from, to}) : std::nullopt;
}

double Figure::degrees_of_freedom() const {
    double sum = 0;
    for (const MeasuredPiece& piece : pieces) {
        sum += piece.degrees_of_freedom;
    }
    return sum;
}

Figure rough_figure(const std::vector<std::vector<Cluster>>& stretches, bool closed, bool periodic, bool of_means) {
    Figure figure{{}, closed};
    Points outline;
    // A corner that was measured as a point of both its sides is at that point.
    const auto is_shared = [&](size_t before) {
        const size_t after = (before + 1) % stretches.size();
        return !of_means && (closed || after > 0) &&
               stretches[before].back().point == stretches[after].front().point;
    };
    for (const std::vector<Cluster>& stretch : stretches) {
        const size_t number = figure.pieces.size();
        MeasuredPiece piece;
        Points way;
        for (const Cluster& cluster : stretch) {
            piece.samples.push_back({cluster.position, cluster.weight, Use::free,
                                     of_means ? std::nullopt : std::optional(cluster.point)});
            way.push_back(cluster.position);
        }
        outline.insert(outline.end(), way.begin(), way.end());
        const PieceEnd first{way.front(), outwards_at_front(way),
                             is_shared((number + stretches.size() - 1) % stretches.size())};
        std::ranges::reverse(way);
        const PieceEnd last{way.front(), outwards_at_front(way), is_shared(number)};
        if (periodic) {
            piece.start = {first.position, unit(last.outwards - first.outwards)};
        } else {
            piece.ends = {first, last};
        }
        figure.pieces.push_back(rough_fit(std::move(piece)));
    }
    figure.turning = signed_area(outline) > 1e-12 ? 1 : -1;
    return figure;
}

double length_of(const Figure& figure) {
    constexpr size_t steps = 1000;
    double length = 0;
    for (const MeasuredPiece& piece : figure.pieces) {
        const auto curve = piece.curve();
        for (size_t i = 0; i < steps; ++i) {
            length += norm(curve.at(ratio(2 * i + 1, 2 * steps)).jet.velocity) / steps;
        }
    }
    return length;
}

Jet extended(const SpanCurve& curve, double t) {
    const double inside = std::clamp(t, 0.0, 1 - 1e-15);
    Jet jet = curve.on_span(interval_at(curve.breaks(), inside), inside);
    jet.position += (t - inside) * jet.velocity;
    return jet;
}

PieceEnd end_at(const MeasuredPiece& piece, size_t side, double t) {
    const Jet jet = extended(piece.curve(), t);
    return {jet.position, (side == 0 ? -1 : 1) * unit(jet.velocity)};
}

bool join_ends(Figure& figure, double noise, double spacing) {
    for (MeasuredPiece& piece : figure.pieces) {
        for (size_t side = 0; piece.ends && side < 2; ++side) {
            PieceEnd& end = piece.ends->at(side);
            const PieceEnd fitted = end_at(piece, side, static_cast<double>(side));
            const Point along = dot(end.position - fitted.position, fitted.outwards) * fitted.outwards;
            end = {end.pinned ? end.position : fitted.position + along, fitted.outwards, end.pinned};
        }
    }
    bool joined = false;
    const size_t count = figure.pieces.size();
    for (size_t i = 0; !figure.pieces.front().periodic() && i < (figure.closed ? count : count - 1); ++i) {
        PieceEnd& before = figure.pieces[i].ends->back();
        PieceEnd& after = figure.pieces[(i + 1) % count].ends->front();
        // A shallow kink at which a single stretch starts and ends is closed only if its points close it.
        if (count == 1 && !figure.has_edge() && distance(before.position, after.position) > 4 * noise + spacing) {
            continue;
        }
        if (const auto corner =
                meeting_point(before, after, i + 1 == count && figure.has_edge(), figure.turning, noise, spacing)) {
            joined = true;
            before = {*corner, before.outwards, true};
            after = {*corner, after.outwards, true};
        }
    }
    return joined;
}

void uncross_edge(Figure& figure, double noise) {
    if (!figure.has_edge() || !sides_cross(figure)) {
        return;
    }
    for (double push = noise / 50; push < 3 * noise; push *= 1.4) {
        Figure parted = figure;
        for (size_t side = 0; side < 2; ++side) {
            MeasuredPiece& piece = side == 0 ? parted.pieces.front() : parted.pieces.back();
            const PieceEnd& end = piece.ends->at(side);
            const Point outwards = (side == 0 ? push : -push) * figure.turning * left_of(end.outwards);
            Points& control = piece.spline.control;
            for (size_t i = end.pinned ? 1 : 0; i < 3; ++i) {
                control[side == 0 ? i : control.size() - 1 - i] += outwards;
            }
        }
        if (!sides_cross(parted)) {
            figure = std::move(parted);
            return;
        }
    }
}

void start_at_tip(MeasuredPiece& piece) {
    constexpr size_t steps = 400;
    const auto curve = piece.curve();
    Points loop;
    for (size_t i = 0; i < steps; ++i) {
        loop.push_back(curve.at(ratio(i, steps)).jet.position);
    }
    const Point opposite = loop[farthest_from(loop, loop.front())];
    const Jet tip =
        curve.at(find_peak(-0.03, 0.03, [&](double t) { return distance(curve.at(t).jet.position, opposite); }))
            .jet;
    piece.start = {tip.position, unit(tip.velocity)};
}

} // namespace batten::measurement
