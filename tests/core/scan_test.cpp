#include "core/io/project/project_file.h"
#include "core/measurement/diagnosis.h"
#include "core/model/changes.h"
#include "core/model/comparing.h"
#include "core/model/edits/placement.h"
#include "core/model/fairing.h"
#include "core/model/scans/scan_edits.h"
#include "core/model/verdict.h"
#include "tests/support/profiles.h"
#include "tests/support/shapes.h"

namespace batten::test {
namespace {

constexpr size_t spike_number = 301;

// An ellipse of 200 by 60 in no order, whose noise is within 0.05, with one point 2 outside.
Profile ellipse_cloud(size_t count = 1500) {
    Random random(3);
    Points points;
    for (size_t i = 0; i < count; ++i) {
        const Point unit_circle = heading(random.between(0, 2 * pi));
        points.push_back(
            {100 * unit_circle.x + random.between(-0.05, 0.05), 30 * unit_circle.y + random.between(-0.05, 0.05)});
    }
    points[spike_number - 1] = {0, 32};
    return {"cloud", points, Unit::millimetre};
}

Section recovered_ellipse() {
    Section section = section_of_cloud(ellipse_cloud());
    fair_section(section);
    return section;
}

TEST(Scan, ACloudIsOfNoUseUntilItIsRecovered) {
    Section section = section_of_cloud(ellipse_cloud());
    EXPECT_TRUE(proposes_automatic(section));
    section.fairing.automatic = false;
    EXPECT_EQ(error_of([&] { fair_section(section); }), Code::scan_not_ordered);

    section = recovered_ellipse();
    EXPECT_FALSE(proposes_automatic(section));
    EXPECT_TRUE(section.measured.periodic);
    EXPECT_TRUE(section_findings(section).empty());
    for (const Point p : section.working) {
        ASSERT_NEAR(std::hypot(p.x / 100, p.y / 30), 1, 5e-4);
    }
    EXPECT_NEAR(section.scan.recovered.value().noise, 0.05 / std::sqrt(3), 0.002);
    EXPECT_EQ(parse_project(project_text(section)), section);
}

TEST(Scan, AnOutlierCanBeTakenBackAndSetAsideAgain) {
    Section section = recovered_ellipse();
    const Section before = section;
    ASSERT_EQ(section.scan.outliers(), Selection{spike_number});
    take_back(section, {0});
    EXPECT_TRUE(changed_parts(before, section).touches(Part::scan));
    fair_section(section);
    EXPECT_TRUE(section.scan.aside.empty());
    EXPECT_NEAR(section.fairing.tolerance.value, 2, 0.05);
    EXPECT_TRUE(broken_promises(section).empty());

    const auto index_of = [&](size_t number) {
        return static_cast<size_t>(std::ranges::find(section.scan.numbers, number) - section.scan.numbers.begin());
    };
    set_aside(section, {index_of(spike_number)});
    set_aside(section, {index_of(7)});
    fair_section(section);
    EXPECT_EQ(section.scan.outliers(), (Selection{7, spike_number}));
    EXPECT_LT(section.fairing.tolerance.value, 0.1);
}

TEST(Scan, TheRecordMovesWithItsSection) {
    Section section = recovered_ellipse();
    const double noise = section.scan.recovered.value().noise;
    scale_to_chord(section, {400, Unit::millimetre});
    flip(section);
    EXPECT_LT(distance(section.scan.aside.front().position, {0, -64}), 0.02);
    EXPECT_NEAR(section.scan.recovered.value().noise, 2 * noise, 1e-3 * noise);
    ASSERT_NE(recovered_curve(section), nullptr);
    const Profile curve = sampled_profile(*recovered_curve(section), 2000);
    EXPECT_LT(distance_to_polyline(section.working[400], curve.points), 1e-3);
    EXPECT_GT(signed_area(curve.points), 0);
    EXPECT_TRUE(broken_promises(section).empty());
}

TEST(Scan, AComparisonLeavesOutThePointsAside) {
    Points circle;
    for (size_t i = 0; i <= 120; ++i) {
        const Point p = heading(2 * pi * ratio(i % 120, 120));
        circle.push_back({10 * p.x, 3 * p.y});
    }
    const Profile nominal{"design", circle, Unit::centimetre, ProfileKind::airfoil, {}, true};
    Section cloud = section_of_cloud(ellipse_cloud());
    EXPECT_EQ(error_of([&] { compare_section(cloud); }), Code::compare_no_nominal);
    set_nominal(cloud, nominal);
    EXPECT_NEAR(compare_section(cloud).max_deviation, 2, 0.02);
    fair_section(cloud);
    EXPECT_LT(compare_section(cloud).max_deviation, 0.08);
}

TEST(Scan, ARecoveryReportsItsProgressAndStops) {
    std::vector<double> shares;
    recover(ellipse_cloud().points, {}, {{}, [&](double share) { shares.push_back(share); }});
    EXPECT_TRUE(std::ranges::is_sorted(shares));
    EXPECT_EQ(shares.back(), 1);
    std::stop_source source;
    EXPECT_THROW(recover(ellipse_cloud().points, {}, {source.get_token(), [&](double) { source.request_stop(); }}),
                 Cancelled);
}

TEST(Scan, OnlyManyRoughPointsLookLikeOne) {
    EXPECT_TRUE(looks_like_scan(ellipse_cloud().points));
    EXPECT_TRUE(looks_like_scan(noisy_naca("2412", 1000, 1e-4).points));
    EXPECT_FALSE(looks_like_scan(noisy_naca("2412", 1000, 5e-6).points));
    EXPECT_FALSE(looks_like_scan(noisy_naca("2412", 80, 1e-4).points));
}

TEST(Scan, PointsThatShowNoShapeAreRefused) {
    EXPECT_EQ(error_of([] { recover(Points(5)); }), Code::scan_too_few_points);
    EXPECT_EQ(error_of([] { recover(Points(900, {1, 2})); }), Code::scan_no_outline);
    for (const size_t count : {size_t{40}, size_t{900}}) {
        Points two_places(count);
        std::fill_n(two_places.begin(), count / 2, Point{1, 1});
        EXPECT_EQ(error_of([&] { recover(two_places); }), Code::scan_no_outline);
    }
}

} // namespace

} // namespace batten::test
