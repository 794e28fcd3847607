#include "core/analysis/lift.h"
#include "core/analysis/pressure.h"
#include "core/geometry/curvature.h"
#include "tests/support/profiles.h"
#include "tests/support/shapes.h"

namespace batten::test {
namespace {

std::vector<Profile> lifting_sections() {
    const Profile blunt = naca_section("4412", {25});
    Profile placed = blunt.with_points(Frame{{30, -8}, 250 * heading(2)}.to_world(blunt.points));
    std::ranges::reverse(placed.points);
    return {blunt, naca_section("23012", {25, true}), placed};
}

TEST(Lift, IsThatOfThePressure) {
    for (const Profile& profile : lifting_sections()) {
        const Pressure pressure = solve_pressure(profile, held_alpha_degrees);
        const Lift lift = lift_slopes(profile).value().lift;
        EXPECT_NEAR(lift.cl, pressure.cl, 1e-8);
        EXPECT_NEAR(lift.cm, pressure.cm, 1e-8);
    }
}

TEST(Lift, SlopesAgreeWithFiniteDifferences) {
    for (const Profile& profile : lifting_sections()) {
        const LiftSlopes slopes = lift_slopes(profile).value();
        const double step = 1e-6 * chord_of(profile);
        for (size_t i = 1; i + 1 < profile.points.size(); ++i) {
            if (i == nose_index(profile.points)) {
                continue;
            }
            for (const Point direction : {Point{1, 0}, Point{0, 1}}) {
                Profile ahead = profile;
                Profile behind = profile;
                ahead.points[i] += step * direction;
                behind.points[i] += -step * direction;
                const Pressure high = solve_pressure(ahead, held_alpha_degrees);
                const Pressure low = solve_pressure(behind, held_alpha_degrees);
                const Lift change = slopes.change(behind.points, ahead.points);
                EXPECT_NEAR(change.cl, high.cl - low.cl, 1e-3 * std::abs(change.cl) + 1e-9) << i;
                EXPECT_NEAR(change.cm, high.cm - low.cm, 1e-3 * std::abs(change.cm) + 1e-9) << i;
            }
        }
    }
}

TEST(Lift, DenseSectionsAreThinned) {
    const Profile dense = naca_section("2412", {20000});
    const Profile bent = naca_section("3412", {20000});
    const double expected = solve_pressure(naca_section("3412"), 3).cl - solve_pressure(naca_section("2412"), 3).cl;
    EXPECT_NEAR(lift_slopes(dense).value().change(dense.points, bent.points).cl, expected, 5e-3);
    EXPECT_FALSE(lift_slopes(involute()));
}

} // namespace
} // namespace batten::test
