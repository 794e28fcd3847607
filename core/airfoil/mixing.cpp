#include "core/airfoil/mixing.h"

#include "core/airfoil/kept_fair.h"
#include "core/numerics/scalar_search.h"

namespace batten {
namespace {

constexpr size_t fewest_mixed_spans = 30;
constexpr size_t most_mixed_spans = 200;

// An airfoil's sides by their stations, with its nose at (0, 0), its edge at (1, 0) and its upper side up.
class StationedSides {
public:
    explicit StationedSides(const Contour& contour) : contour_(contour) {
        const Profile& profile = contour.profile();
        if (!profile.is_airfoil()) {
            throw Error(Code::needs_airfoil);
        }
        const size_t nose = nose_index(profile.points);
        for (const size_t corner : profile.corners) {
            if (corner != nose && corner > 0 && corner + 1 < profile.points.size()) {
                throw Error(Code::mix_needs_plain_sides);
            }
            sharp_nose_ = sharp_nose_ || corner == nose;
        }
        nose_ = sharp_nose_ ? contour.station_of(nose) : nose_station(contour);
        const Point origin = contour.at(nose_).position;
        frame_ = {origin, trailing_edge(profile.points) - origin};
        up_ = convex_side(profile);
    }

    [[nodiscard]] bool has_sharp_nose() const { return sharp_nose_; }
    [[nodiscard]] Point to_world(Point p) const { return frame_.to_world(Point{p.x, up_ * p.y}); }

    /// From the upper end round the nose to the lower one, with `spans` on each side. They are spaced by the
    /// cosine, which is even along a round nose and a round edge.
    [[nodiscard]] Points points(size_t spans) const {
        Points all(2 * spans + 1);
        for (const bool upper : {true, false}) {
            const double end = upper ? 0.0 : contour_.length();
            const double reach = local(end).x;
            for (size_t i = 1; i <= spans; ++i) {
                const double x = reach * square(std::sin(pi / 2 * ratio(i, spans)));
                all[upper ? spans - i : spans + i] =
                    local(i == spans ? end
                                     : bisect(
                                           nose_, end, [&](double at) { return local(at).x >= x; }, 48));
            }
        }
        return all;
    }

private:
    [[nodiscard]] Point local(double station) const {
        const Points& through = contour_.profile().points;
        const Point p =
            frame_.to_local(station < contour_.length() ? contour_.at(station).position : through.back());
        return {p.x, up_ * p.y};
    }

    const Contour& contour_;
    double nose_ = 0;
    bool sharp_nose_ = false;
    Frame frame_;
    double up_ = 1;
};

} // namespace

Reshaped mix_sections(const Contour& own, const Contour& other, double share, size_t count,
                      const JobControl& control) {
    if (!(share >= 0 && share <= 1)) {
        throw Error(Code::bad_share);
    }
    const std::array sides{StationedSides(own), StationedSides(other)};
    const std::array profiles{&own.profile(), &other.profile()};
    const std::array shares{1 - share, share};
    const size_t spans = std::clamp(count / 2, fewest_mixed_spans, most_mixed_spans);
    Points mixed(2 * spans + 1);
    Fairness most;
    bool sharp_nose = true;
    bool closed = true;
    bool round_edge = false;
    bool symmetric = true;
    for (size_t j = 0; j < sides.size(); ++j) {
        if (shares.at(j) == 0) {
            continue;
        }
        const Profile& profile = *profiles.at(j);
        const Points points = sides.at(j).points(spans);
        for (size_t i = 0; i < points.size(); ++i) {
            mixed[i] += shares.at(j) * points[i];
        }
        const Fairness waves = measure_fairness(j == 0 ? own : other);
        most = {std::max(most.inflections, waves.inflections), std::max(most.extrema, waves.extrema)};
        sharp_nose = sharp_nose && sides.at(j).has_sharp_nose();
        closed = closed &&
                 distance(profile.points.front(), profile.points.back()) < symmetry_rounding * chord_of(profile);
        round_edge = round_edge || profile.periodic;
        symmetric = symmetric && asymmetry(profile) < symmetry_rounding;
    }
    for (size_t i = 0; symmetric && i < spans; ++i) {
        mixed[2 * spans - i] = {mixed[i].x, -mixed[i].y};
    }
    Profile result = own.profile().emptied();
    std::ranges::transform(mixed, std::back_inserter(result.points), [&](Point p) { return sides[0].to_world(p); });
    result.points.back() = closed ? result.points.front() : result.points.back();
    result.periodic = closed && round_edge;
    result.corners.assign(sharp_nose ? 1 : 0, spans);
    return kept_fair(most, result, control);
}

} // namespace batten
