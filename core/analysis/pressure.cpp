#include "core/analysis/pressure.h"

#include "core/diagnostic.h"
#include "core/geometry/polyline.h"

#include <Eigen/LU>

namespace batten {
namespace {

using Eigen::Index;

// How a field point sees a panel, in the panel's own axes.
struct PanelView {
    double length;
    double x1, x2, y;
    double log1, log2;

    PanelView(Point from, Point to, Point field, double log_from, double log_to)
        : length(distance(from, to)), log1(log_from), log2(log_to) {
        const Point along = (to - from) / length;
        x1 = dot(field - from, along);
        x2 = x1 - length;
        y = cross(along, field - from);
    }

    /// ∫ ln r ds over the panel.
    [[nodiscard]] double log_integral() const {
        return x1 * log1 - x2 * log2 - length + y * std::atan2(y * length, x1 * x2 + y * y);
    }

    /// ∫ s ln r ds over the panel, divided by its length.
    [[nodiscard]] double log_moment(double integral) const {
        return (x1 * integral + ((x2 * x2 + y * y) * (log2 - 0.5) - (x1 * x1 + y * y) * (log1 - 0.5)) / 2) / length;
    }

    /// ∫ θ ds over the panel, with the branch cut leaving through its right side.
    [[nodiscard]] double angle_integral() const {
        return x2 * std::atan2(x2, y) - x1 * std::atan2(x1, y) + y * (log1 - log2);
    }
};

double log_distance(Point a, Point b) {
    const double squared = dot(a - b, a - b);
    return squared > 0 ? std::log(squared) / 2 : 0.0;
}

// The unknowns are the surface speed at each node, counter-clockwise, and the body's stream function, which each
// row asks one node to have. The last row is the Kutta condition.
Eigen::VectorXd surface_speeds(PointSpan nodes, Point stream, const JobControl& control) {
    const auto n = static_cast<Index>(nodes.size());
    const auto node = [&](Index i) { return nodes[static_cast<size_t>(i)]; };
    const Point base = node(0) - node(n - 1);
    const bool blunt = norm(base) > 1e-6;
    const Point outflow = unit(unit(node(0) - node(1)) + unit(node(n - 1) - node(n - 2)));

    Eigen::MatrixXd transposed = Eigen::MatrixXd::Zero(n + 1, n + 1);
    Eigen::VectorXd right_side = Eigen::VectorXd::Zero(n + 1);
    Eigen::VectorXd logs(n);
    for (Index i = 0; i < n; ++i) {
        control.throw_if_stopped();
        auto row = transposed.col(i);
        for (Index j = 0; j < n; ++j) {
            logs[j] = log_distance(node(i), node(j));
        }
        for (Index j = 0; j + 1 < n; ++j) {
            const PanelView view(node(j), node(j + 1), node(i), logs[j], logs[j + 1]);
            const double integral = view.log_integral();
            const double moment = view.log_moment(integral);
            row[j] -= (integral - moment) / (2 * pi);
            row[j + 1] -= moment / (2 * pi);
        }
        if (blunt) {
            // Source and vortex sheets on the base let the flow leave it at the trailing edge's speed.
            const PanelView view(node(n - 1), node(0), node(i), logs[n - 1], logs[0]);
            const double share = (cross(outflow, unit(base)) * view.angle_integral() -
                                  dot(outflow, unit(base)) * view.log_integral()) /
                                 (4 * pi);
            row[n - 1] += share;
            row[0] -= share;
        }
        row[n] = -1;
        right_side[i] = -cross(stream, node(i));
    }
    transposed(0, n) = transposed(n - 1, n) = 1;
    if (!blunt) {
        // The two end rows say the same. Instead, the speed at the edge continues that of the two sides.
        auto row = transposed.col(n - 1);
        row.setZero();
        right_side[n - 1] = 0;
        for (const auto& [end, inward] : {std::pair<Index, Index>{0, 1}, std::pair<Index, Index>{n - 1, -1}}) {
            const double reach =
                distance(node(end), node(end + inward)) / distance(node(end + inward), node(end + 2 * inward));
            const auto sign = static_cast<double>(inward);
            row[end] += sign;
            row[end + inward] -= sign * (1 + reach);
            row[end + 2 * inward] += sign * reach;
        }
    }
    transposed.transposeInPlace();
    return Eigen::PartialPivLU<Eigen::Ref<Eigen::MatrixXd>>(transposed).solve(right_side);
}

} // namespace

Frame wind_frame(const Profile& profile) {
    const Frame chord = chord_frame(profile);
    return std::abs(angle_of(chord.axis)) < radians(15) ? Frame{chord.origin, {norm(chord.axis), 0}} : chord;
}

Pressure solve_pressure(const Profile& profile, double alpha_degrees, const JobControl& control) {
    validate(profile);
    if (!profile.is_airfoil() || profile.points.size() < 7) {
        throw Error(Code::needs_airfoil);
    }
    if (profile.points.size() > most_panels + 1) {
        throw Error(Code::too_many_panels, profile.points.size() - 1, most_panels);
    }
    Pressure pressure{profile.points, {}, 0, 0};
    if (signed_area(pressure.nodes) < 0) {
        std::reverse(pressure.nodes.begin(), pressure.nodes.end());
    }
    const Points nodes = wind_frame(profile).to_local(pressure.nodes);
    const Point stream = heading(radians(alpha_degrees));
    const Eigen::VectorXd speeds = surface_speeds(nodes, stream, control);
    if (!speeds.allFinite()) {
        throw Error(Code::pressure_singular);
    }
    for (size_t i = 0; i < nodes.size(); ++i) {
        pressure.cp.push_back(1 - square(speeds[static_cast<Index>(i)]));
    }
    const Point quarter_chord = trailing_edge(nodes) / 4;
    for (size_t i = 0; i < nodes.size(); ++i) {
        const size_t next = (i + 1) % nodes.size();
        const Point panel = nodes[next] - nodes[i];
        const double mean = (pressure.cp[i] + pressure.cp[next]) / 2;
        const double change = pressure.cp[next] - pressure.cp[i];
        pressure.cl += mean * dot(panel, stream);
        pressure.cm -=
            mean * dot(mix(nodes[i], nodes[next], 0.5) - quarter_chord, panel) + change * dot(panel, panel) / 12;
    }
    return pressure;
}

} // namespace batten
