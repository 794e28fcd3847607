#include "core/surface/skin/skinning.h"

#include "core/analysis/section_properties.h"
#include "core/geometry/polyline.h"
#include "core/geometry/span_curve.h"
#include "core/numerics/spline_fit.h"
#include "core/surface/skin/span_spline.h"

#include <utility>

namespace batten {
namespace {

using surface::SpanJets;

// Overshoot that is let pass, in chords or radians. A shape has more, for the scatter that its fit leaves.
constexpr double placement_slack = 1e-5;
constexpr double shape_slack = 2e-4;
// A trailing edge may have a true apex close to a station, between a curved leading edge and a straight taper.
constexpr double edge_slack = 3e-4;

// A number with its first two derivatives by the span.
struct ScalarJet {
    double value = 0;
    double slope = 0;
    double second = 0;

    friend ScalarJet operator+(ScalarJet a, ScalarJet b) {
        return {a.value + b.value, a.slope + b.slope, a.second + b.second};
    }
    friend ScalarJet operator*(double factor, ScalarJet a) {
        return {factor * a.value, factor * a.slope, factor * a.second};
    }
    friend ScalarJet operator-(ScalarJet a, ScalarJet b) { return a + -1 * b; }
    friend ScalarJet operator*(ScalarJet a, ScalarJet b) {
        return {a.value * b.value, a.slope * b.value + a.value * b.slope,
                a.second * b.value + 2 * a.slope * b.slope + a.value * b.second};
    }
};

ScalarJet sine_of(ScalarJet angle) {
    const Point way = heading(angle.value);
    return {way.y, way.x * angle.slope, way.x * angle.second - way.y * square(angle.slope)};
}

ScalarJet coordinate_of(const SpanJets& station, size_t i, double Point::*axis) {
    return {station.value[i].*axis, station.slope[i].*axis, station.second[i].*axis};
}

std::vector<ScalarJet> limited_jets(std::span<const double> spans, std::vector<SpanJets> jets, double slack) {
    surface::limit_overshoot(
        spans, jets, [](const Points& p) { return std::vector{p[0].x}; }, slack);
    std::vector<ScalarJet> limited(jets.size());
    std::ranges::transform(jets, limited.begin(),
                           [](const SpanJets& station) { return coordinate_of(station, 0, &Point::x); });
    return limited;
}

// The sum of two quantities can overshoot though neither does. The chord gives way first, and then both.
void limit_trailing_edge(std::span<const double> spans, std::vector<ScalarJet>& afts,
                         std::vector<ScalarJet>& chords, double slack) {
    const auto as_jets = [](ScalarJet x, ScalarJet y) {
        return SpanJets{{{x.value, y.value}}, {{x.slope, y.slope}}, {{x.second, y.second}}};
    };
    std::vector<SpanJets> jets(spans.size());
    std::ranges::transform(afts, chords, jets.begin(),
                           [&](ScalarJet aft, ScalarJet chord) { return as_jets(aft + chord, {}); });
    const std::vector<ScalarJet> edges = limited_jets(spans, jets, edge_slack / placement_slack * slack);
    std::ranges::transform(afts, edges, jets.begin(),
                           [&](ScalarJet aft, ScalarJet edge) { return as_jets(aft, edge - aft); });
    surface::limit_overshoot(
        spans, jets,
        [](const Points& p) {
            return std::vector{p[0].x, p[0].y, placement_slack / edge_slack * (p[0].x + p[0].y)};
        },
        2 * slack);
    for (size_t j = 0; j < spans.size(); ++j) {
        afts[j] = coordinate_of(jets[j], 0, &Point::x);
        chords[j] = coordinate_of(jets[j], 0, &Point::y);
    }
}

// From the point farthest from the trailing edge, by Newton's method. A curve's own nose is one of its table's
// points, which would tilt the chords of like sections at random.
Frame true_chord_frame(const BSpline& section) {
    const SpanCurve curve(section);
    const Point edge = trailing_edge(section.control);
    double t = fin_nose;
    for (int iteration = 0; iteration < 6; ++iteration) {
        const Jet jet = curve.at(t).jet;
        const double bend = dot(jet.position - edge, jet.acceleration) + dot(jet.velocity, jet.velocity);
        t -= bend < 0 ? std::clamp(dot(jet.position - edge, jet.velocity) / bend, -0.01, 0.01) : 0.0;
    }
    return {section.at(t), edge - section.at(t)};
}

// The control points, on the same knots, of a section in chords without its camber and with a thickness of 1.
Points thickness_form(const BSpline& section) {
    const std::vector<double> parameters = cut_parameters(section.knots, 160);
    Points points(parameters.size());
    std::ranges::transform(parameters, points.begin(), [&](double t) { return section.at(t); });
    const auto nose = std::clamp<std::ptrdiff_t>(std::ranges::min_element(points, {}, &Point::x) - points.begin(),
                                                 1, std::ssize(points) - 2);
    const Points upper(points.rend() - nose - 1, points.rend());
    const Points lower(points.begin() + nose, points.end());
    double most = 0;
    for (size_t k = 0; k < points.size(); ++k) {
        const bool is_upper = std::cmp_less(k, nose);
        points[k].y =
            points[k].x > 0 ? (points[k].y - ordinate_at(is_upper ? lower : upper, points[k].x)) / 2 : points[k].y;
        most = std::max(most, 2 * std::abs(points[k].y));
    }
    const auto breaks = std::span(section.knots).subspan(section.degree, section.knots.size() - 2 * section.degree);
    Points form = fit_spline(points, parameters, {}, breaks, section.degree).control;
    for (Point& p : form) {
        p.y /= std::max(most, 1e-6);
    }
    return form;
}

struct SpanRows {
    std::vector<double> knots;
    std::vector<Points> rows;
};

// Three or more stations without a crease between them.
class SmoothPanel {
public:
    explicit SmoothPanel(std::span<const PlacedCurve> curves) : curves_(curves) {
        for (const PlacedCurve& placed : curves) {
            const Frame frame = true_chord_frame(placed.curve);
            const double before = angles_.empty() ? angle_of(frame.axis) : angles_.back();
            spans_.push_back(placed.span);
            frames_.push_back(frame);
            angles_.push_back(before + wrapped(angle_of(frame.axis) - before));
            ratios_.push_back(std::max(figures_of(placed.curve, 0).thickness / norm(frame.axis), 1e-3));
            size_ += norm(frame.axis) / static_cast<double>(curves.size());
        }
    }

    // The plain spline through the control points has a third of the rows, and serves if it is the same surface.
    [[nodiscard]] SpanRows rows() const {
        std::vector<Points> nets;
        std::ranges::transform(curves_, std::back_inserter(nets),
                               [](const PlacedCurve& placed) { return placed.curve.control; });
        SpanRows limited{surface::hermite_knots(spans_), surface::hermite_rows(spans_, jets())};
        SpanRows plain{surface::smooth_knots(spans_), surface::smooth_rows(spans_, nets)};
        return agree(limited, plain) ? plain : limited;
    }

private:
    template <typename Value>
    [[nodiscard]] std::vector<ScalarJet> scalar_jets(double slack, const Value& value_at) const {
        std::vector<Points> values(spans_.size());
        for (size_t j = 0; j < values.size(); ++j) {
            values[j] = {{value_at(j), 0}};
        }
        return limited_jets(spans_, surface::smooth_jets(spans_, values), slack);
    }

    // Its ratio to the chord is kept from overshooting too, wherever both can be.
    [[nodiscard]] std::vector<ScalarJet> thicknesses(std::span<const ScalarJet> chords) const {
        const std::vector<ScalarJet> ratios = scalar_jets(placement_slack, [&](size_t j) { return ratios_[j]; });
        std::vector<SpanJets> jets(spans_.size());
        for (size_t j = 0; j < jets.size(); ++j) {
            const ScalarJet thickness = chords[j] * ratios[j];
            jets[j] = {{{thickness.value, 0}}, {{thickness.slope, 0}}, {{thickness.second, 0}}};
        }
        return limited_jets(spans_, jets, placement_slack * size_);
    }

    // Each section in chords: its control points with the thickness taken off, and then those of that thickness's
    // form. Overshoot is measured across the mean section, with the mean thickness put on again.
    [[nodiscard]] std::vector<SpanJets> shapes() const {
        const double share = ratio(1, spans_.size());
        BSpline mean = curves_[0].curve;
        const size_t count = mean.control.size();
        std::ranges::fill(mean.control, Point{});
        double mean_ratio = 0;
        std::vector<Points> values;
        for (size_t j = 0; j < spans_.size(); ++j) {
            Points& shape = values.emplace_back(frames_[j].to_local(curves_[j].curve.control));
            const Points form = thickness_form({mean.degree, mean.knots, shape, {}});
            for (size_t i = 0; i < count; ++i) {
                mean.control[i] += share * shape[i];
                shape[i].y -= ratios_[j] * form[i].y;
                shape.push_back({0, form[i].y});
            }
            mean_ratio += share * ratios_[j];
        }
        const BSpline velocity = mean.derivative();
        std::vector<std::pair<Basis, Point>> probes;
        for (const double t : cut_parameters(mean.knots, 48)) {
            // Round the nose, a point that only slides along the curve would seem to move across it.
            if (mean.at(t).x > 0.03) {
                probes.emplace_back(mean.basis(t), left_of(unit(velocity.at(t))));
            }
        }
        const auto functionals = [&](const Points& control) {
            std::vector<double> offsets(probes.size());
            for (size_t k = 0; k < probes.size(); ++k) {
                const auto& [basis, normal] = probes[k];
                for (size_t i = 0; i <= mean.degree; ++i) {
                    offsets[k] += basis.values[i] * dot(normal, control[basis.first + i] +
                                                                    mean_ratio * control[count + basis.first + i]);
                }
            }
            return offsets;
        };
        std::vector<SpanJets> jets = surface::smooth_jets(spans_, values);
        surface::limit_overshoot(spans_, jets, functionals, shape_slack);
        return jets;
    }

    [[nodiscard]] std::vector<SpanJets> jets() const {
        const double slack = placement_slack * size_;
        const auto pivot = [&](size_t j) { return frames_[j].to_world(Point{0.25, 0}); };
        auto chords = scalar_jets(slack, [&](size_t j) { return norm(frames_[j].axis); });
        auto afts = scalar_jets(slack, [&](size_t j) { return pivot(j).x - chords[j].value / 4; });
        limit_trailing_edge(spans_, afts, chords, slack);
        const auto heights = scalar_jets(slack, [&](size_t j) { return pivot(j).y; });
        const auto angles = scalar_jets(placement_slack, [&](size_t j) { return angles_[j]; });
        const std::vector<ScalarJet> depths = thicknesses(chords);
        std::vector<SpanJets> jets = shapes();
        const size_t count = curves_[0].curve.control.size();
        for (size_t j = 0; j < jets.size(); ++j) {
            const ScalarJet sine = sine_of(angles[j]);
            const ScalarJet cosine = sine_of(angles[j] + ScalarJet{pi / 2});
            SpanJets& station = jets[j];
            for (size_t i = 0; i < count; ++i) {
                const ScalarJet along = chords[j] * (coordinate_of(station, i, &Point::x) - ScalarJet{0.25});
                const ScalarJet across = depths[j] * coordinate_of(station, count + i, &Point::y) +
                                         chords[j] * coordinate_of(station, i, &Point::y);
                const ScalarJet x = afts[j] + 0.25 * chords[j] + cosine * along - sine * across;
                const ScalarJet y = heights[j] + sine * along + cosine * across;
                station.slope[i] = {x.slope, y.slope};
                station.second[i] = {x.second, y.second};
            }
            station.value = curves_[j].curve.control;
            station.slope.resize(count);
            station.second.resize(count);
        }
        keep_base_open(jets);
        return jets;
    }

    // A base may be far thinner than the shape's slack, so it is limited by itself.
    void keep_base_open(std::vector<SpanJets>& jets) const {
        std::vector<SpanJets> bases;
        for (const SpanJets& station : jets) {
            const auto across = [](const Points& p) { return Points{p.front() - p.back()}; };
            bases.push_back({across(station.value), across(station.slope), across(station.second)});
        }
        surface::limit_overshoot(
            spans_, bases,
            [](const Points& p) {
                return std::vector{p[0].x, p[0].y};
            },
            1e-8 * size_);
        for (size_t j = 0; j < jets.size(); ++j) {
            for (const auto part : {&SpanJets::slope, &SpanJets::second}) {
                Points& p = jets[j].*part;
                const Point middle = trailing_edge(p);
                p.front() = middle + (bases[j].*part)[0] / 2;
                p.back() = middle - (bases[j].*part)[0] / 2;
            }
        }
    }

    [[nodiscard]] bool agree(const SpanRows& a, const SpanRows& b) const {
        const BSpline& any = curves_[0].curve;
        const Fin first{any.degree, any.knots, 3, a.knots, a.rows, {}};
        const Fin second{any.degree, any.knots, 3, b.knots, b.rows, {}};
        for (size_t j = 0; j + 1 < spans_.size(); ++j) {
            for (const double share : {0.1, 0.3, 0.5, 0.7, 0.9}) {
                const double span = std::lerp(spans_[j], spans_[j + 1], share);
                const BSpline one = first.cut(span);
                const BSpline other = second.cut(span);
                const double allowed = 1e-4 * norm(cut_frame(one).axis);
                if (trailing_edge_gap(other) < 0.9 * trailing_edge_gap(one) ||
                    !std::ranges::equal(one.control, other.control,
                                        [&](Point p, Point q) { return distance(p, q) < allowed; })) {
                    return false;
                }
            }
        }
        return true;
    }

    std::span<const PlacedCurve> curves_;
    std::vector<double> spans_;
    std::vector<Frame> frames_;
    std::vector<double> angles_;
    std::vector<double> ratios_;
    double size_ = 0;
};

SpanRows panel_rows(std::span<const PlacedCurve> curves, size_t span_degree, Overshoot overshoot) {
    if (curves.size() > 2 && overshoot == Overshoot::limited) {
        return SmoothPanel(curves).rows();
    }
    std::vector<double> spans;
    std::vector<Points> nets;
    for (const PlacedCurve& placed : curves) {
        spans.push_back(placed.span);
        nets.push_back(placed.curve.control);
    }
    return span_degree == 1 ? SpanRows{{spans[0], spans[0], spans[1], spans[1]}, nets}
                            : SpanRows{surface::smooth_knots(spans), surface::smooth_rows(spans, nets)};
}

} // namespace

Fin skinned(std::span<const PlacedCurve> curves, Overshoot overshoot) {
    Fin fin{curves[0].curve.degree, curves[0].curve.knots};
    std::vector<size_t> creases;
    for (size_t j = 0; j < curves.size(); ++j) {
        fin.stations.push_back(curves[j].span);
        if (curves[j].crease) {
            creases.push_back(j);
        }
    }
    const std::vector<IndexRange> panels = split_at(curves.size(), creases);
    fin.span_degree = panels.size() + 1 == curves.size() ? 1 : 3;
    fin.span_knots.assign(fin.span_degree + 1, curves[0].span);
    fin.rows = {curves[0].curve.control};
    for (const IndexRange range : panels) {
        const SpanRows panel = panel_rows(curves.subspan(range.first, range.count()), fin.span_degree, overshoot);
        const auto inner = std::span(panel.knots).subspan(fin.span_degree + 1);
        fin.span_knots.insert(fin.span_knots.end(), inner.begin(), inner.end() - 1);
        fin.rows.insert(fin.rows.end(), panel.rows.begin() + 1, panel.rows.end());
    }
    fin.span_knots.push_back(curves.back().span);
    if (!fin.is_blunt()) {
        for (Points& row : fin.rows) {
            row.back() = row.front();
        }
    }
    return fin;
}

double trailing_edge_gap(const BSpline& cut) {
    return cross(unit(cut_frame(cut).axis), cut.control.front() - cut.control.back());
}

void set_trailing_edge_gap(BSpline& cut, double gap) {
    const Point move = (gap - trailing_edge_gap(cut)) / 2 * left_of(unit(cut_frame(cut).axis));
    const Point middle = trailing_edge(cut.control);
    cut.control.front() = gap == 0 ? middle : cut.control.front() + move;
    cut.control.back() = gap == 0 ? middle : cut.control.back() - move;
}

} // namespace batten
