#include "core/contour/kinds.h"
#include "core/geometry/polyline.h"

namespace batten {
namespace {

constexpr size_t check_points = 12;
constexpr int deepest_arc_split = 16;

// A biarc between the two bounds of the monotone area has curvatures between those of its ends,
// so the arcs' radii rise and fall with the guide's.
void add_arcs(const Contour& guide, double from, double to, double accuracy, int depth,
              std::vector<Piece>& pieces) {
    const CurvePoint start = guide.at(from);
    const CurvePoint end = guide.before(to);
    const auto biases = spiral_biases(start, end);
    const double bias = biases ? std::clamp(1.0, std::min((*biases)[0], (*biases)[1]), (*biases)[1]) : 1.0;
    const Biarc arcs = biarc(start, end, bias);
    double error = 0;
    for (size_t i = 1; i < check_points; ++i) {
        const Point p = guide.at(std::lerp(from, to, ratio(i, check_points))).position;
        error = std::max(error, std::min(arcs[0].distance_to(p), arcs[1].distance_to(p)));
    }
    // Joints are where the guide's curvature can turn, so those are the first places to split.
    const std::vector<double>& joints = guide.piece_starts();
    const size_t piece = interval_at(joints, (from + to) / 2);
    const double joint = joints[piece] > from ? joints[piece] : joints[piece + 1];
    const bool has_joint = joint > from && joint < to;
    // The peak of the error may lie between the check points.
    if (depth < deepest_arc_split && (error > 0.9 * accuracy || (!biases && has_joint))) {
        const double middle = has_joint ? joint : (from + to) / 2;
        add_arcs(guide, from, middle, accuracy, depth + 1, pieces);
        add_arcs(guide, middle, to, accuracy, depth + 1, pieces);
        return;
    }
    if (std::abs(arcs[0].curvature() - arcs[1].curvature()) * (to - from) < 1e-10) {
        pieces.emplace_back(NaturalArc::from(CircularArc::leaving(start.position, start.angle, end.position)));
        return;
    }
    pieces.emplace_back(NaturalArc::from(arcs[0]));
    pieces.emplace_back(NaturalArc::from(arcs[1]));
}

} // namespace

Contour arc_contour(const Contour& guide, double accuracy, const JobControl& control) {
    Contour contour(guide.profile());
    contour.notes = guide.notes;
    for (size_t i = 0; i < guide.span_count(); ++i) {
        control.throw_if_stopped();
        std::vector<Piece> pieces;
        add_arcs(guide, guide.station_of(i), guide.station_of(i + 1), accuracy, 0, pieces);
        contour.add_span(pieces);
    }
    return contour;
}

} // namespace batten
