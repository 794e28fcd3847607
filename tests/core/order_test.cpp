#include "core/io/read.h"
#include "core/measurement/order/order.h"
#include "tests/support/profiles.h"
#include "tests/support/shapes.h"

#include <fmt/format.h>
#include <random>

namespace batten::test {
namespace {

std::string listing(PointSpan points) {
    std::string text;
    for (const Point p : points) {
        text += fmt::format("{} {}\n", p.x, p.y);
    }
    return text;
}

Points shuffled(Points points) {
    std::mt19937 random(1);
    std::ranges::shuffle(points, random);
    return points;
}

Points scanned(double noise) {
    Points points = naca_section("2412", {1500}).points;
    std::mt19937 random(2);
    std::normal_distribution<double> error(0, noise);
    for (Point& p : points) {
        p = p + Point{error(random), error(random)};
    }
    return points;
}

TEST(Order, LeavesANoisyScanAlone) {
    for (const double noise : {1e-5, 1e-4, 1e-3, 3e-3}) {
        EXPECT_EQ(order_of(scanned(noise)).found, OrderFound::sound) << noise;
    }
}

TEST(Order, RebuildsAShuffledSection) {
    for (const size_t count : {12U, 60U, 1000U}) {
        const Points section = naca_section("4412", {count}).points;
        EXPECT_EQ(parse_profile(listing(shuffled(section))).profile.points, section) << count;
    }
}

TEST(Order, ACloudComesAsItIsListed) {
    Points cloud = shuffled(scanned(1e-3));
    cloud[10] = cloud[9];
    cloud[20] = {70, 70};
    EXPECT_THROW(parse_profile(listing(cloud)), Error);
    const ReadResult result = parse_profile(listing(cloud), {.as_cloud = true});
    EXPECT_EQ(result.profile.points, cloud);
    EXPECT_TRUE(result.file_indices.empty());
}

TEST(Order, FileIndicesLeadBackToTheListedPoints) {
    const Points section = naca_section("2412", {20}).points;
    EXPECT_TRUE(parse_profile(listing(section)).file_indices.empty());
    Points repeated = section;
    repeated.insert(repeated.begin() + 5, section[5]);
    const Points upper(section.rend() - 20, section.rend());
    const std::string sides = "Wing\n20. 20.\n\n" + listing(upper) + "\n" + listing(PointSpan(section).last(20));
    for (const std::string& text : {listing(shuffled(section)), listing(Points(section.rbegin(), section.rend())),
                                    listing(repeated), sides}) {
        const Points listed = parse_profile(text, {.as_cloud = true}).profile.points;
        const ReadResult result = parse_profile(text);
        ASSERT_EQ(result.file_indices.size(), section.size());
        for (size_t i = 0; i < section.size(); ++i) {
            EXPECT_EQ(listed.at(result.file_indices[i]), section[i]);
        }
    }
}

TEST(Order, AReversedLoopStartsAtItsLastRow) {
    const Points loop{{1, 0}, {0, -1}, {0, 1}, {1, 0}};
    EXPECT_EQ(indices_among(loop, Points(loop.rbegin(), loop.rend())), (std::vector<size_t>{3, 2, 1, 0}));
}

} // namespace
} // namespace batten::test
