#include "core/contour/convex_bezier.h"
#include "core/contour/hermite_cubics.h"
#include "core/contour/kinds.h"
#include "core/geometry/polyline.h"
#include "core/geometry/stretches.h"
#include "core/numerics/spline_fit.h"

namespace batten {
namespace {

// Builds a contour from the cubic segments that `segments_of(stretch)` gives, the same number for each span.
template <typename Segments>
Contour cubic_contour(const Profile& profile, const Segments& segments_of) {
    Contour contour(profile);
    for (const PaddedStretch& stretch : padded_stretches(profile)) {
        const std::vector<SplineSegment> segments = segments_of(stretch);
        std::vector<Piece> pieces;
        for (const SplineSegment& segment : segments) {
            pieces.emplace_back(segment.curve);
            if (pieces.size() * (stretch.own.count() - 1) == segments.size()) {
                contour.add_span(pieces);
                pieces.clear();
            }
        }
        contour.exact_splines.push_back(join_segments(segments));
    }
    return contour;
}

} // namespace

Contour natural_spline_contour(const Profile& profile) {
    return cubic_contour(profile, [&](const PaddedStretch& stretch) {
        const Points& p = stretch.points;
        const std::vector<double> arc = arc_lengths(p);
        const Points second = cubic_second_derivatives(p, arc);
        std::vector<SplineSegment> segments;
        for (size_t i = stretch.lead; i + 1 < stretch.lead + stretch.own.count(); ++i) {
            const double width = arc[i + 1] - arc[i];
            const Point near = mix(p[i], p[i + 1], 1.0 / 3) - square(width) / 18 * (2 * second[i] + second[i + 1]);
            const Point far = mix(p[i], p[i + 1], 2.0 / 3) - square(width) / 18 * (second[i] + 2 * second[i + 1]);
            segments.push_back({{{p[i], near, far, p[i + 1]}, {}}, width, 2});
        }
        return segments;
    });
}

Contour guided_spline_contour(const Contour& guide) {
    Contour contour = cubic_contour(guide.profile(), [&](const PaddedStretch& stretch) {
        std::vector<SplineSegment> segments;
        for (size_t i = stretch.own.first; i < stretch.own.last; ++i) {
            const double from = guide.station_of(i);
            const double to = guide.station_of(i + 1);
            const auto cubics = cubics_between(guide.at(from), guide.before(to), to - from);
            segments.insert(segments.end(), cubics.begin(), cubics.end());
        }
        return segments;
    });
    contour.notes = guide.notes;
    return contour;
}

Contour bezier_contour(const Profile& profile, bool half_chord_handles) {
    return cubic_contour(profile, [&](const PaddedStretch& stretch) {
        std::vector<Coordinates> points;
        for (const Point p : stretch.points) {
            if (points.size() > 1 && points[points.size() - 2] == Coordinates{p.x, p.y}) {
                const size_t spans = profile.points.size() - 1;
                throw Error(Code::contour_turns_too_sharply,
                            (stretch.own.first + points.size() - 1 + spans - stretch.lead % spans) % spans + 1);
            }
            points.push_back({p.x, p.y});
        }
        std::vector<SplineSegment> segments;
        const auto padded_spans = convex_bezier_spans(points, half_chord_handles);
        for (const std::vector<Coordinates>& control :
             std::span(padded_spans).subspan(stretch.lead, stretch.own.count() - 1)) {
            Bezier curve;
            for (const Coordinates& p : control) {
                curve.control.push_back({p[0], p[1]});
            }
            while (curve.control.size() < 4) {
                curve = curve.elevated();
            }
            const double width = distance(curve.control.front(), curve.control.back());
            segments.push_back({std::move(curve), width, 0});
        }
        return segments;
    });
}

} // namespace batten
