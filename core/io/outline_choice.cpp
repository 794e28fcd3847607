#include "core/geometry/polyline.h"
#include "core/io/outline.h"

namespace batten {
namespace {

constexpr size_t most_listed = 12;

struct Standing {
    /// 2 on a layer named for the profile, 1 for a slender loop, 0 otherwise.
    int rank = 0;
    double size = 0;
};

Standing standing_of(const Outline& outline) {
    const Points& p = outline.points;
    if (p.size() < fewest_points) {
        return {-1, 0};
    }
    const Point end = p[farthest_from(p, p.front())];
    const double size = distance(p[farthest_from(p, end)], end);
    const std::string name = ascii_lowercase(outline.name);
    if (outline.is_drawn() && (name == "profile" || name == "airfoil" || name == "contour")) {
        return {2, size};
    }
    return {p.size() >= 7 && evident_kind(p) == ProfileKind::airfoil && std::abs(signed_area(p)) < 0.4 * size * size
                ? 1
                : 0,
            size};
}

} // namespace

ReadResult choose_outline(std::vector<Outline> outlines, const ReadOptions& options) {
    ReadResult result;
    std::vector<Standing> standings;
    for (const Outline& outline : outlines) {
        standings.push_back(standing_of(outline));
        result.outlines.push_back({outline.name, outline.points.size(), standings.back().size});
    }
    const auto best = std::max_element(standings.begin(), standings.end(), [](Standing a, Standing b) {
        return std::pair(a.rank, a.size) < std::pair(b.rank, b.size);
    });
    result.chosen_outline = options.outline.value_or(static_cast<size_t>(best - standings.begin()));
    if (result.chosen_outline >= outlines.size()) {
        throw Error(Code::no_such_outline, result.chosen_outline + 1, outlines.size());
    }
    const auto is_rival = [&](Standing other) {
        return other.rank >= 0 && other.rank == best->rank && 1.5 * other.size >= best->size;
    };
    if (!options.outline && std::count_if(standings.begin(), standings.end(), is_rival) > 1) {
        Diagnostics causes{Diagnostic(Code::ambiguous_outline, outlines.size())};
        for (size_t i = 0; i < outlines.size() && causes.size() <= most_listed; ++i) {
            if (is_rival(standings[i])) {
                causes.emplace_back(Code::outline_listed, i + 1, outlines[i].points.size(), standings[i].size,
                                    outlines[i].name);
            }
        }
        throw Error(causes);
    }
    Outline& chosen = outlines[result.chosen_outline];
    if (!chosen.faults.empty()) {
        throw Error(chosen.faults);
    }
    result.notes = std::move(chosen.notes);
    if (outlines.size() > 1) {
        result.notes.emplace_back(Code::outline_chosen, result.chosen_outline + 1, outlines.size());
    }
    result.profile = ordered_profile(chosen, options, result.notes);
    result.form = chosen.form;
    result.columns = chosen.columns;
    return result;
}

} // namespace batten
