#include "core/measurement/piece_fairing.h"

#include "core/geometry/curvature.h"
#include "core/measurement/piece_fit.h"

namespace batten::measurement {
namespace {

// The rise of χ² that proves a feature. Noise gives it to about one in a hundred.
constexpr double proof = 7;
constexpr double faint = dead_band / 3;

// Stations over which the curvature, or its slope, keeps a sign.
struct Lobe {
    IndexRange stations;
    double sign = 1;
    double height = 0;
};

class PieceFairing {
public:
    explicit PieceFairing(const Piece& piece) {
        const std::vector<double> breaks = piece.curve().breaks();
        const size_t steps = std::max<size_t>(6, 160 / breaks.size());
        for (size_t span = 0; span + 1 < breaks.size(); ++span) {
            for (size_t step = 0; step < steps; ++step) {
                stations_.push_back(std::lerp(breaks[span], breaks[span + 1], ratio(step, steps)));
            }
        }
        stations_.push_back(1 - 1e-12);
    }

    // Tries the weakest lobe that is not proved. Says whether there was one.
    bool test_next(Piece& piece, bool of_slope) {
        std::array<std::vector<Lobe>, 2> pattern = pattern_of(piece);
        std::vector<Lobe>& lobes = pattern.at(of_slope ? 1 : 0);
        Lobe* weakest = nullptr;
        for (Lobe& lobe : lobes) {
            const bool is_proved = std::ranges::any_of(proved_.at(of_slope ? 1 : 0), [&](const Lobe& known) {
                return known.sign == lobe.sign &&
                       lobe.stations.contains((known.stations.first + known.stations.last) / 2);
            });
            if (!is_proved && lobe.height < 2 && (weakest == nullptr || lobe.height < weakest->height)) {
                weakest = &lobe;
            }
        }
        if (weakest == nullptr || (lobes.size() == 1 && !of_slope)) {
            return false;
        }
        const Lobe tested = *weakest;
        const size_t before = features(pattern);
        weakest->sign = lobes.size() > 1 ? -weakest->sign : weakest->sign;
        Piece trial = piece;
        fit_piece(trial, demands_of(pattern, of_slope));
        if (trial.misfit() < piece.misfit() + proof * piece.variance && features(pattern_of(trial)) < before &&
            waviness(trial) < waviness(piece) + 0.3) {
            piece = std::move(trial);
        } else {
            proved_.at(of_slope ? 1 : 0).push_back(tested);
        }
        return true;
    }

private:
    static size_t features(const std::array<std::vector<Lobe>, 2>& pattern) {
        return 4 * pattern[0].size() + pattern[1].size();
    }

    // The lobes of the curvature, and those of its slope.
    [[nodiscard]] std::array<std::vector<Lobe>, 2> pattern_of(const Piece& piece) const {
        const auto curve = piece.curve();
        std::vector<double> bend;
        bend.reserve(stations_.size());
        for (const double t : stations_) {
            bend.push_back(std::asinh(curve.at(t).jet.curvature()));
        }
        std::array<std::vector<Lobe>, 2> pattern;
        auto& [signs, slopes] = pattern;
        size_t from = 0;
        std::vector<IndexRange> changes = find_inflections(bend, faint);
        changes.push_back({bend.size() - 1, bend.size() - 1});
        for (const IndexRange change : changes) {
            const size_t to = (change.first + change.last) / 2;
            const double peak = std::ranges::max(std::span(bend).subspan(from, to - from + 1), {},
                                                 [](double g) { return std::abs(g); });
            signs.push_back({{from, to}, sign_of(peak), std::abs(peak)});
            from = std::min(to + 1, bend.size() - 1);
        }
        from = 0;
        std::vector<size_t> extrema = find_extrema(bend, faint);
        extrema.push_back(bend.size() - 1);
        for (const size_t to : extrema) {
            slopes.push_back({{from, to}, sign_of(bend[to] - bend[from]), std::abs(bend[to] - bend[from])});
            from = to;
        }
        return pattern;
    }

    // Where a sign changes, stations on both sides are left free, so that the change can move.
    [[nodiscard]] std::vector<SignDemand> demands_of(const std::array<std::vector<Lobe>, 2>& pattern,
                                                     bool with_slopes) const {
        std::vector<SignDemand> demands;
        for (size_t order = 0; order < (with_slopes ? 2 : 1); ++order) {
            const std::vector<Lobe>& lobes = pattern.at(order);
            for (size_t i = 0; i < lobes.size(); ++i) {
                const auto [first, last] = lobes[i].stations;
                const size_t margin = std::min((last - first) / 2, std::max<size_t>(3, (last - first) / 4));
                const bool changes_before = i > 0 ? lobes[i - 1].sign != lobes[i].sign : false;
                const bool changes_after = i + 1 < lobes.size() && lobes[i + 1].sign != lobes[i].sign;
                for (size_t j = first + (changes_before ? margin : 0); j + (changes_after ? margin : 0) <= last;
                     ++j) {
                    demands.push_back({stations_[j], lobes[i].sign, order == 1});
                }
            }
        }
        return demands;
    }

    std::vector<double> stations_;
    std::array<std::vector<Lobe>, 2> proved_;
};

} // namespace

void fair_piece(Piece& piece, const JobControl& control) {
    constexpr int most_tests = 30;
    PieceFairing fairing(piece);
    for (const bool of_slope : {false, true}) {
        for (int test = 0; test < most_tests && fairing.test_next(piece, of_slope); ++test) {
            control.throw_if_stopped();
        }
    }
}

} // namespace batten::measurement
