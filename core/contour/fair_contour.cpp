#include "core/contour/fair_stretch.h"
#include "core/contour/kinds.h"
#include "core/geometry/polyline.h"
#include "core/geometry/stretches.h"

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

// The two passes over a ring's seam agree only to the solver's accuracy, so the last span is closed again onto the
// tangent and the curvature with which the first one starts.
void join_at_seam(FairStretch& stretch, const PaddedStretch& ring) {
    const Points& p = ring.points;
    const ClothoidSpan& first = stretch.spans[ring.lead];
    ClothoidSpan& last = stretch.spans[ring.lead + ring.own.last - 1];
    ClothoidSpan joined = last;
    joined.end_angle = first.start_angle + turn(p[ring.lead] - p[ring.lead - 1], p[ring.lead + 1] - p[ring.lead]);
    joined.curvatures[stretch.layout.pieces] = first.curvatures[0];
    if (close_span(joined, stretch.layout)) {
        last = joined;
    } else {
        stretch.failed_span = ring.lead + ring.own.last - 1;
    }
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
    const Frame in_chords{points.front(), {chord_of(profile), 0}};
    const size_t spans = points.size() - 1;
    for (const PaddedStretch& padded : padded_stretches(through)) {
        const IndexRange range = padded.own;
        control.report(ratio(range.first, points.size()));
        if (padded.points.size() == 2) {
            contour.add_span(std::array<Piece, 1>{NaturalArc::from({points[range.first], points[range.last], 0})});
            continue;
        }
        FairStretch stretch = fair_stretch(in_chords.to_local(padded.points), control);
        if (profile.periodic && range.count() == points.size() && !stretch.failed_span) {
            join_at_seam(stretch, padded);
        }
        if (stretch.failed_span) {
            const size_t span = (range.first + *stretch.failed_span + spans - padded.lead % spans) % spans;
            throw Error(Code::contour_turns_too_sharply, span + 1);
        }
        for (size_t i = range.first; i < range.last; ++i) {
            contour.add_span(
                pieces_of(stretch.spans[padded.lead + i - range.first], stretch.layout, points[i], points[i + 1]));
        }
    }
    return contour;
}

} // namespace batten
