#include "core/fitting/design_waves.h"

#include "core/fairing/band.h"
#include "core/fitting/noise.h"
#include "core/geometry/curvature.h"
#include "core/numerics/rounding.h"

namespace batten {
namespace {

// A wave stands out if the shape moves for it by so many deviations of the noise, and by so many chords.
constexpr double above_noise = 10;
constexpr double least_move = 1e-4;
// Fewer points in a row are a slip of the table.
constexpr size_t fewest_wave_points = 4;
// The wave reaches as far as the move is this share of that bound.
constexpr double skirt_share = 0.25;
// In percent of chord: a quarter of the least move.
constexpr double keeping_tolerance = 100 * skirt_share * least_move;

size_t waves_in(PointSpan points, double chord) {
    const std::vector<double> k = inner_curvatures(points);
    return find_extrema(k, dead_band / chord).size() + find_inflections(k, dead_band / chord).size();
}

} // namespace

std::vector<DesignWave> design_waves(const Profile& measured, PointSpan faired, const FairingSettings& settings) {
    const Points& points = measured.points;
    const double chord = chord_of(measured);
    const double bound = std::max(above_noise * fitting::noise_about(points, faired), least_move * chord);
    const auto move = [&](size_t i) { return distance(points[i], faired[i]); };
    std::vector<size_t> moved;
    for (size_t i = 0; i < points.size(); ++i) {
        // The move passes through zero within a wave.
        if (std::max({move(std::max<size_t>(i, 1) - 1), move(i), move(std::min(i + 1, points.size() - 1))}) >
            skirt_share * bound) {
            moved.push_back(i);
        }
    }
    std::vector<DesignWave> waves;
    for (const IndexRange run : runs_of(moved)) {
        const auto overlaps = [&](const auto& own) {
            return own.range.first <= run.last && run.first <= own.range.last;
        };
        double largest = 0;
        size_t wide = 0;
        for (size_t i = run.first; i <= run.last; ++i) {
            largest = std::max(largest, move(i));
        }
        for (size_t i = run.first; i <= run.last; ++i) {
            wide += move(i) > largest / 2 ? 1 : 0;
        }
        const IndexRange seen{std::max<size_t>(run.first, 2) - 2, std::min(run.last + 2, points.size() - 1)};
        if (largest > bound && wide >= fewest_wave_points &&
            std::ranges::none_of(settings.own_tolerances, overlaps) &&
            std::ranges::none_of(settings.shapes, overlaps) &&
            waves_in(faired.subspan(seen.first, seen.count()), chord) <
                waves_in(PointSpan(points).subspan(seen.first, seen.count()), chord)) {
            const std::string length = is_in_chords(measured)
                                           ? to_text(Tolerance{ToleranceKind::percent_of_chord,
                                                               round_up_to_digits(100 * largest / chord, 2)})
                                           : length_text(round_up_to_digits(largest, 2), measured.unit);
            waves.push_back(
                {run, largest, Diagnostic(Code::finding_design_wave, run.first + 1, run.last + 1, length)});
        }
    }
    return waves;
}

void keep_wave(FairingSettings& settings, IndexRange points) {
    settings.own_tolerances.push_back({points, {ToleranceKind::percent_of_chord, keeping_tolerance}});
}

} // namespace batten
