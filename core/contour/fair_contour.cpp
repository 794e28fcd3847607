#include "core/contour/fair_stretch.h"
#include "core/contour/kinds.h"
#include "core/geometry/polyline.h"

namespace batten {
namespace {

// Where two straight runs meet, a smooth curve would have to leave both of them.
std::vector<size_t> forced_corners(const Profile& profile) {
    const Points& p = profile.points;
    const auto bend = [&](size_t i) { return std::abs(turn(p[i] - p[i - 1], p[i + 1] - p[i])); };
    std::vector<size_t> corners;
    for (size_t i = 2; i + 2 < p.size(); ++i) {
        if (bend(i) > radians(1) && std::max(bend(i - 1), bend(i + 1)) < 1e-9 &&
            !std::binary_search(profile.corners.begin(), profile.corners.end(), i)) {
            corners.push_back(i);
        }
    }
    return corners;
}

std::vector<Piece> pieces_of(const ClothoidSpan& span, const SpanLayout& layout, Point from, Point to) {
    const double scale = distance(from, to) / span.chord;
    CurvePoint start{from, angle_of(to - from) + span.start_angle, 0};
    std::vector<Piece> pieces;
    for (size_t j = 0; j < layout.pieces; ++j) {
        const double length = scale * span.length * (layout.shares[j + 1] - layout.shares[j]);
        start.curvature = span.curvatures[j] / scale;
        const NaturalArc arc{start, length, (span.curvatures[j + 1] - span.curvatures[j]) / scale / length};
        pieces.emplace_back(arc);
        start = arc.at(length);
    }
    return pieces;
}

} // namespace

Contour fair_contour(const Profile& profile, const JobControl& control) {
    Profile through = profile;
    const std::vector<size_t> forced = forced_corners(profile);
    through.corners.insert(through.corners.end(), forced.begin(), forced.end());
    std::sort(through.corners.begin(), through.corners.end());
    Contour contour(through);
    for (const size_t corner : forced) {
        contour.notes.emplace_back(Code::corner_forced, corner + 1);
    }
    const Points& points = profile.points;
    const Points scaled = Frame{points.front(), {chord_of(profile), 0}}.to_local(points);
    for (const IndexRange range : split_at(points.size(), through.corners)) {
        control.report(ratio(range.first, points.size()));
        if (range.count() == 2) {
            contour.add_span(std::array<Piece, 1>{NaturalArc::from({points[range.first], points[range.last], 0})});
            continue;
        }
        const FairStretch stretch = fair_stretch(slice(scaled, range), control);
        if (stretch.failed_span) {
            throw Error(Code::contour_turns_too_sharply, range.first + *stretch.failed_span + 1);
        }
        for (size_t i = range.first; i < range.last; ++i) {
            contour.add_span(pieces_of(stretch.spans[i - range.first], stretch.layout, points[i], points[i + 1]));
        }
    }
    return contour;
}

} // namespace batten
