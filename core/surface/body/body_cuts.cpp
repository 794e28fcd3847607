#include "core/surface/body/body_cuts.h"

#include "core/geometry/polyline.h"
#include "core/numerics/scalar_search.h"
#include "core/numerics/statistics.h"

#include <utility>

namespace batten::surface {
namespace {

// In largest chords: a smaller section is of no use to CAD, and closes a pointed tip.
constexpr double least_chord = 0.002;
// Of the span: how far the sides are carried on to a slanted or ragged end.
constexpr double longest_extension = 0.05;

// The spans of the fullest rings of vertices, and of vertices at even steps of their count.
std::vector<double> vertex_levels(const Mesh& mesh, SpanRange range, double spacing) {
    constexpr size_t wanted = 100;
    std::vector<double> spans;
    for (const Point3& p : mesh.vertices) {
        if (p.z > range.from + spacing && p.z < range.to - spacing) {
            spans.push_back(p.z);
        }
    }
    std::ranges::sort(spans);
    std::vector<std::pair<size_t, double>> rings;
    std::vector<double> levels;
    for (size_t first = 0, last = 0; first < spans.size(); first = last) {
        last = static_cast<size_t>(std::ranges::upper_bound(spans, spans[first] + spacing) - spans.begin());
        const double level = spans[(first + last) / 2];
        rings.emplace_back(last - first, level);
        if (first * wanted / spans.size() != last * wanted / spans.size()) {
            levels.push_back(level);
        }
    }
    std::ranges::sort(rings, std::greater<>());
    for (size_t k = 0; k < std::min(rings.size(), wanted) && rings[k].first >= 8; ++k) {
        levels.push_back(rings[k].second);
    }
    std::ranges::sort(levels);
    const auto are_close = [&](double a, double b) { return b - a < spacing / 2; };
    levels.erase(std::unique(levels.begin(), levels.end(), are_close), levels.end());
    return levels;
}

} // namespace

BodyCuts::BodyCuts(const Mesh& mesh, SpanRange range, double noise)
    : mesh_(mesh), cutter_(mesh), range_(range), noise_(noise) {
    std::vector<double> missing;
    std::vector<double> steps;
    for (const double share : {0.002, 0.11, 0.23, 0.37, 0.499, 0.63, 0.77, 0.89, 0.998}) {
        if (const auto outline = outline_at(range.at(share))) {
            chord_ = std::max(chord_, outline->chord);
            missing.push_back(outline->missing);
            steps.push_back(outline->step);
        }
    }
    if (missing.empty()) {
        throw Error(Code::mesh_end_unusable, range.from, range.to);
    }
    usual_missing_ = median(missing);
    step_ = quantile(steps, 0.8);
}

// Patches that meet in a plane may miss each other by a rounding, so a cut with gaps is tried again just beside it.
CutLoop BodyCuts::loop_at(double span) const {
    CutLoop best;
    for (const double shift : {0.0, -2e-6, 2e-6}) {
        std::vector<CutLoop> loops = cutter_.loops(span + shift * range_.length());
        if (!loops.empty() && (best.points.empty() || loops[0].area > 1.01 * best.area ||
                               loops[0].bridged_length() < best.bridged_length() / 2)) {
            best = std::move(loops[0]);
        }
        if (loops.size() == 1 && best.bridged_length() == 0) {
            break;
        }
    }
    return best;
}

std::optional<CutOutline> BodyCuts::outline_at(double span) const {
    const CutLoop loop = loop_at(span);
    if (loop.points.empty()) {
        return std::nullopt;
    }
    // The small sections of a tip are cut at a grazing angle, which enlarges the noise.
    return outline_of(loop, {1, 0}, noise_ * std::clamp(chord_ / bounding_box(loop.points).diagonal(), 1.0, 5.0));
}

BodyCuts::End BodyCuts::end(size_t side, double depth) const {
    const double outermost = side == 0 ? range_.from : range_.to;
    const double inwards = side == 0 ? 1 : -1;
    const auto loop_inside = [&](double inset) { return loop_at(outermost + inwards * inset); };
    const double usual_gaps = loop_inside(0.4 * range_.length()).bridged_length();
    const auto is_whole = [&](double inset) {
        const CutLoop loop = loop_inside(inset);
        const auto outline = outline_at(outermost + inwards * inset);
        return outline && outline->chord > least_chord * chord_ && outline->area > 0.002 * square(outline->chord) &&
               outline->missing <= 1.5 * usual_missing_ && loop.bridged_length() <= 2 * usual_gaps + 1e-3 * chord_;
    };
    double inset = depth;
    while (!is_whole(inset)) {
        inset *= 2;
        if (inset > 0.45 * range_.length()) {
            const double middle = outermost + inwards * inset / 2;
            throw Error(Code::mesh_end_unusable, std::min(outermost, middle), std::max(outermost, middle));
        }
    }
    inset = inset > depth ? bisect(inset / 2, inset, is_whole, 6) * 1.05 : inset;
    inset = is_whole(inset) ? inset : inset / 1.05;
    const bool is_tip = loop_inside(2 * inset).area > 1.1 * loop_inside(inset).area;
    const double cut = outermost + inwards * inset;
    const bool is_near = inset < longest_extension * range_.length();
    return {cut, is_near && !is_tip ? outermost : cut, is_near && is_tip};
}

std::vector<SampledCut> BodyCuts::sampled(SpanRange between, double spacing, const JobControl& control) const {
    std::vector<double> levels = vertex_levels(mesh_, between, spacing);
    levels.insert(levels.begin(), between.from);
    levels.push_back(between.to);
    std::vector<SampledCut> cuts;
    bool passed_over = false;
    for (size_t j = 0; j < levels.size(); ++j) {
        control.throw_if_stopped();
        const auto outline = outline_at(levels[j]);
        if (outline && std::exchange(passed_over, false) &&
            levels[j] - cuts.back().span > std::max(0.5 * chord_, 0.1 * between.length()) &&
            !outline_at((levels[j] + cuts.back().span) / 2)) {
            throw Error(Code::mesh_end_unusable, cuts.back().span, levels[j]);
        }
        if (!outline) {
            passed_over = true;
            continue;
        }
        cuts.push_back(sampled_cut(*outline, levels[j]));
        // Where the section jumps, as at the end of a rudder, it has two outlines.
        const double beyond = levels[j] + spacing / 4;
        const auto other = j > 0 && j + 1 < levels.size() ? outline_at(beyond) : std::nullopt;
        if (other && std::abs(other->chord - outline->chord) > 0.02 * chord_) {
            cuts.push_back(sampled_cut(*other, beyond));
        }
    }
    return cuts;
}

} // namespace batten::surface
