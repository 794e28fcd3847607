#include "core/analysis/panel_flow.h"

namespace batten {
namespace {

// In chords: a narrower base is a sharp trailing edge.
constexpr double narrowest_base = 1e-6;

// Most panels are seen under a small angle, where the series is exact to rounding and much quicker.
double quick_atan2(double y, double x) {
    if (!(std::abs(y) < 0.1 * x)) {
        return std::atan2(y, x);
    }
    const double t = y / x;
    const double s = t * t;
    return t * (1 - s * (1.0 / 3 - s * (1.0 / 5 - s * (1.0 / 7 - s * (1.0 / 9 - s * (1.0 / 11 - s / 13))))));
}

Eigen::Array22d towards(const Eigen::Array2d& sizes, Point direction) {
    Eigen::Array22d slope;
    slope.col(0) = sizes * direction.x;
    slope.col(1) = sizes * direction.y;
    return slope;
}

} // namespace

// A node in a panel's own axes: x and x_end along it from its two ends.
struct PanelFlow::Sight {
    double x, x_end, y, length, log_start, log_end, angle;

    /// ∫ ln r ds
    [[nodiscard]] double vortex() const { return x * log_start - x_end * log_end - length + y * angle; }

    /// ∫ s ln r ds
    [[nodiscard]] double ramp() const {
        return x * vortex() + ((square(x_end) + y * y) * (log_end - 0.5) - (x * x + y * y) * (log_start - 0.5)) / 2;
    }

    /// ∫ θ ds
    [[nodiscard]] double source() const {
        return x_end * std::atan2(x_end, y) - x * std::atan2(x, y) + y * (log_start - log_end);
    }
};

inline PanelFlow::Sight PanelFlow::sight(Eigen::Index panel, Eigen::Index node) const {
    const auto [along, length] = panels_[panel];
    const Point offset = nodes_[node] - nodes_[panel];
    const double x = dot(offset, along);
    return {x,
            x - length,
            cross(along, offset),
            length,
            logs_(node, panel),
            logs_(node, after(panel)),
            angles_(node, panel)};
}

PanelFlow::PanelFlow(Points nodes, Point stream)
    : nodes_(std::move(nodes)), stream_(stream), count_(std::ssize(nodes_)),
      blunt_(distance(nodes_.front(), nodes_.back()) > narrowest_base), logs_(count_, count_),
      angles_(count_, count_) {
    Eigen::VectorXd free_stream = Eigen::VectorXd::Zero(count_ + 1);
    for (Eigen::Index i = 0; i < count_; ++i) {
        panels_.push_back({unit(nodes_[after(i)] - nodes_[i]), distance(nodes_[after(i)], nodes_[i])});
        free_stream[i] = blunt_ || i + 1 < count_ ? cross(nodes_[i], stream) : 0.0;
        for (Eigen::Index j = 0; j <= i; ++j) {
            const double squared = dot(nodes_[i] - nodes_[j], nodes_[i] - nodes_[j]);
            logs_(i, j) = logs_(j, i) = squared > 0 ? std::log(squared) / 2 : 0.0;
        }
    }
    speeds_ = factors_.compute(influences()).solve(free_stream);
}

// From the direction in which the flow leaves the trailing edge to that of the base.
double PanelFlow::base_angle() const {
    return turn(panels_[count_ - 2].along - panels_[0].along, panels_.back().along);
}

Eigen::MatrixXd PanelFlow::influences() {
    const Eigen::Index last = count_ - 1;
    const Point base = heading(base_angle());
    Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(count_ + 1, count_ + 1);
    angles_.setZero();
    for (Eigen::Index panel = 0; panel < (blunt_ ? count_ : last); ++panel) {
        const double per_length = 1 / panels_[panel].length;
        for (Eigen::Index node = 0; node < count_; ++node) {
            Sight seen = sight(panel, node);
            seen.angle = quick_atan2(seen.y * seen.length, seen.x * seen.x_end + square(seen.y));
            angles_(node, panel) = seen.angle;
            if (panel < last) {
                const double far_end = seen.ramp() * per_length;
                matrix(node, panel) += (far_end - seen.vortex()) * (0.5 / pi);
                matrix(node, panel + 1) -= far_end * (0.5 / pi);
            } else {
                const double sheets = (base.y * seen.source() - base.x * seen.vortex()) / (4 * pi);
                matrix(node, last) += sheets;
                matrix(node, 0) -= sheets;
            }
        }
    }
    matrix.col(count_).head(count_).setConstant(-1);
    matrix(count_, 0) = matrix(count_, last) = 1;
    if (!blunt_) {
        // The two end nodes would ask the same. Instead, the speed at the edge continues that of the sides.
        const double upper = panels_[0].length / panels_[1].length;
        const double lower = panels_[last - 1].length / panels_[last - 2].length;
        matrix.row(last).setZero();
        matrix.block<1, 3>(last, 0) << 1, -1 - upper, upper;
        matrix.block<1, 3>(last, last - 2) << -lower, 1 + lower, -1;
    }
    return matrix;
}

Eigen::Array2d PanelFlow::forces() const {
    Eigen::Array2d sum = Eigen::Array2d::Zero();
    const Point pivot = (nodes_.front() + nodes_.back()) / 8;
    for (Eigen::Index i = 0; i < count_; ++i) {
        const Point step = nodes_[after(i)] - nodes_[i];
        for (const auto& [node, share] : {std::pair(i, 1.0 / 3), std::pair(after(i), 2.0 / 3)}) {
            // A linear pressure is two triangles, each acting a third of the way from its node.
            sum += (1 - square(speeds_[node])) / 2 *
                   Eigen::Array2d(dot(step, stream_), -dot(nodes_[i] + share * step - pivot, step));
        }
    }
    return sum;
}

void PanelFlow::add_pressure_slopes(Slopes& slopes, Eigen::MatrixX2d& by_speed) const {
    const Point pivot = (nodes_.front() + nodes_.back()) / 8;
    for (Eigen::Index i = 0; i < count_; ++i) {
        const Point step = nodes_[after(i)] - nodes_[i];
        for (const auto& [node, share] : {std::pair(i, 1.0 / 3), std::pair(after(i), 2.0 / 3)}) {
            const double load = (1 - square(speeds_[node])) / 2;
            const Point arm = nodes_[i] + share * step - pivot;
            by_speed.row(node) -= speeds_[node] * Eigen::RowVector2d(dot(step, stream_), -dot(arm, step));
            const Slope by_step = towards({load, 0}, stream_) - towards({0, load}, arm + share * step);
            slopes[after(i)] += by_step;
            slopes[i] -= by_step + towards({0, load}, step);
        }
    }
}

void PanelFlow::add_turn_and_stretch(Eigen::Index panel, const Eigen::Array2d& by_turn,
                                     const Eigen::Array2d& by_length, Slopes& slopes) const {
    const auto [along, length] = panels_[panel];
    const Slope slope = towards(by_turn / length, left_of(along)) + towards(by_length, along);
    slopes[after(panel)] += slope;
    slopes[panel] -= slope;
}

// The stream function that a panel gives a node depends on the node's x and y in its axes, and on its length.
void PanelFlow::add_panel_slopes(Eigen::Index panel, const Eigen::MatrixX2d& adjoint, Slopes& slopes) const {
    const auto [along, length] = panels_[panel];
    const bool is_base = panel == count_ - 1;
    const Point base = is_base ? heading(base_angle()) : Point{};
    const double outflow = (speeds_[panel] - speeds_[0]) / (4 * pi);
    const double level = is_base ? -outflow * base.x : -speeds_[panel] / (2 * pi);
    const double rise = is_base ? 0.0 : (speeds_[panel] - speeds_[panel + 1]) / (2 * pi * length);
    const double per_length = 1 / length;
    Slope by_shift = Slope::Zero();
    Eigen::Array2d by_turn = Eigen::Array2d::Zero();
    Eigen::Array2d by_length = Eigen::Array2d::Zero();
    Eigen::Array2d by_base_angle = Eigen::Array2d::Zero();
    for (Eigen::Index node = 0; node < count_; ++node) {
        const Sight seen = sight(panel, node);
        const Eigen::Array2d weight(adjoint(node, 0), adjoint(node, 1));
        const double spread = seen.log_start - seen.log_end;
        double by_x = level * spread + rise * (seen.vortex() - length * seen.log_end);
        double by_y = level * seen.angle + rise * (seen.x * seen.angle - seen.y * spread);
        double by_end = level * seen.log_end + rise * (length * seen.log_end - seen.ramp() * per_length);
        if (is_base) {
            const double end_angle = std::atan2(seen.x_end, seen.y);
            by_x += outflow * base.y * (end_angle - std::atan2(seen.x, seen.y));
            by_y += outflow * base.y * spread;
            by_end -= outflow * base.y * end_angle;
            by_base_angle += weight * outflow * (base.x * seen.source() + base.y * seen.vortex());
        }
        const Slope slope = towards(weight, by_x * along + by_y * left_of(along));
        slopes[node] += slope;
        by_shift += slope;
        by_turn += weight * (by_x * seen.y - by_y * seen.x);
        by_length += weight * by_end;
    }
    slopes[panel] -= by_shift;
    add_turn_and_stretch(panel, by_turn + by_base_angle, by_length, slopes);
    if (is_base) {
        for (const Eigen::Index side : {Eigen::Index{0}, count_ - 2}) {
            add_turn_and_stretch(side, -by_base_angle / 2, Eigen::Array2d::Zero(), slopes);
        }
    }
}

// The condition at a sharp edge holds the ratios of the lengths of the last two panels on each side.
void PanelFlow::add_edge_slopes(const Eigen::MatrixX2d& adjoint, Slopes& slopes) const {
    const Eigen::Index last = count_ - 1;
    for (const auto& [outer, inner] : {std::array<Eigen::Index, 2>{0, 1}, std::array{last - 1, last - 2}}) {
        const Eigen::Array2d by_outer =
            adjoint.row(last).transpose().array() * (speeds_[inner + 1] - speeds_[inner]) / panels_[inner].length;
        add_turn_and_stretch(outer, Eigen::Array2d::Zero(), by_outer, slopes);
        add_turn_and_stretch(inner, Eigen::Array2d::Zero(),
                             -by_outer * panels_[outer].length / panels_[inner].length, slopes);
    }
}

std::array<Points, 2> PanelFlow::force_slopes() const {
    Slopes slopes(nodes_.size(), Slope::Zero());
    Eigen::MatrixX2d by_speed = Eigen::MatrixX2d::Zero(count_ + 1, 2);
    add_pressure_slopes(slopes, by_speed);
    Eigen::MatrixX2d adjoint(count_ + 1, 2);
    for (const Eigen::Index force : {0, 1}) {
        const Eigen::VectorXd column = factors_.transpose().solve(Eigen::VectorXd(-by_speed.col(force)));
        adjoint.col(force) = column;
    }
    if (!blunt_) {
        add_edge_slopes(adjoint, slopes);
        adjoint.row(count_ - 1).setZero();
    }
    for (Eigen::Index i = 0; i < count_; ++i) {
        slopes[i] += towards(adjoint.row(i).transpose().array(), left_of(stream_));
        if (blunt_ || i + 1 < count_) {
            add_panel_slopes(i, adjoint, slopes);
        }
    }
    std::array<Points, 2> result;
    for (const Slope& slope : slopes) {
        result[0].push_back({slope(0, 0), slope(0, 1)});
        result[1].push_back({slope(1, 0), slope(1, 1)});
    }
    return result;
}

} // namespace batten
