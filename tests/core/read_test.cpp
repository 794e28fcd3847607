#include "core/geometry/transforms.h"
#include "core/io/workbook/workbook.h"
#include "tests/support/profiles.h"
#include "tests/support/shapes.h"

#include <fmt/format.h>

namespace batten::test {
namespace {

using namespace std::string_literals;

// Thirteen stations a side, shared by both, in numbers that are short in any notation.
Points section() {
    Points points = naca_section("0012", {13}).points;
    for (Point& p : points) {
        p = Point{std::round(250e3 * p.x), std::round(250e3 * p.y + 20e3 * p.x * (1 - p.x))} / 1000;
    }
    return points;
}

// {0} is x, {1} is y, and {2} the row's number.
std::string rows(PointSpan points, std::string_view pattern = "{0} {1}\n") {
    std::string text;
    for (size_t i = 0; i < points.size(); ++i) {
        text += fmt::format(fmt::runtime(pattern), points[i].x, points[i].y, i + 1);
    }
    return text;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    for (size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
    return text;
}

std::string utf16(std::string_view ascii) {
    std::string wide;
    for (const char c : ascii) {
        wide += {c, '\0'};
    }
    return wide;
}

struct Sides {
    Points whole = section();
    Points upper{whole.rend() - 13, whole.rend()};
    Points lower{whole.begin() + 12, whole.end()};
};

std::string side_by_side(std::string_view pattern) {
    const Sides s;
    std::string text;
    for (size_t i = 0; i < s.upper.size(); ++i) {
        text += fmt::format(fmt::runtime(pattern), s.upper[i].x, s.upper[i].y, s.lower[i].y);
    }
    return text;
}

TEST(ReadText, EveryFormGivesTheSameSection) {
    const auto [p, upper, lower] = Sides();
    Points from_nose = lower;
    from_nose.insert(from_nose.end(), p.begin(), p.begin() + 13);
    Points repeated = p;
    repeated.insert(repeated.begin() + 12, p[12]);
    const std::initializer_list<std::pair<const char*, std::string>> forms{
        {"Selig", "Wing\n" + rows(p)},
        {"point count", "Wing\n25\n" + rows(p)},
        {"numeric name", "2412\n" + rows(p)},
        {"name of numbers", "NACA 63 415\n" + rows(p)},
        {"name with a thickness", "E178  (8.69%)\n" + rows(p)},
        {"name with a bare thickness", "S2050 8.93%\n" + rows(p)},
        {"name that starts with digits", "20-32C 8.5\n" + rows(p)},
        {"numbers below", rows(p) + "(15%)\n\n2007\n"},
        {"ISES", "Wing\n-2.0 3.0 -2.5 3.5\n" + rows(p)},
        {"MSES", "Wing\n-2 3 -2 3\n" + rows(p) + "999.0 999.0\n" + rows(Frame{{255, -9}, {0.3, 0}}.to_world(p))},
        {"Lednicer", "Wing\n13. 13.\n\n" + rows(upper) + "\n" + rows(lower)},
        {"Lednicer without gaps", "Wing\n13 13\n" + rows(upper) + rows(lower)},
        {"Lednicer with wrong counts", "Wing\n12 15\n\n" + rows(upper) + "\n" + rows(lower)},
        {"labelled sides", "Upper\n" + rows(upper) + "Lower\n" + rows(lower)},
        {"clockwise", rows(Points(p.rbegin(), p.rend()))},
        {"loop from the nose", rows(from_nose)},
        {"repeated nose", rows(repeated)},
        {"old Mac", rows(p, "{0} {1}\r")},
        {"Fortran", replaced(rows(p, "{0:.8E}\t\t{1:.8E}\n"), "E", "D")},
        {"run together", rows(p, "{0:.3f}{1: .3f}\n")},
        {"pasted", replaced(rows(p, "{0}\u00A0{1}\n"), "-", "\u2212")},
        {"full width", replaced(replaced(rows(p), "2", "２"), ".", "．")},
        {"German", "Fl\xFCgel\r\n\r\nX;Y\r\n" + replaced(rows(p, "{0};{1}\r\n"), ".", ",") + ";\r\n"},
        {"quoted commas", replaced(rows(p, "\"{0}\",\"{1}\"\n"), ".", ",")},
        {"UTF-16", "\xFF\xFE" + utf16("x\ty\r\n" + rows(p, "{0}\t{1}\r\n"))},
        {"UTF-16 unmarked", utf16(rows(p))},
        {"index", "\xEF\xBB\xBF" + rows(p, "{2},{0},{1}\n")},
        {"labels", rows(p, "P{2},{0},{1}\n")},
        {"y first", "\"Y (mm)\",\"X (mm)\"\n" + rows(p, "{1},{0}\n")},
        {"SolidWorks", rows(p, "{0}mm\t0mm\t{1}mm\n")},
        {"side plane", rows(p, "7 {1} {0}\n")},
        {"brackets", rows(p, "({0}, {1}),\n")},
        {"ordinates", side_by_side("{0} {1} {2}\n")},
        {"named ordinates", "x,y lower,y upper\n" + side_by_side("{0},{2},{1}\n")},
        {"four columns", side_by_side("{0} {1} {0} {2}\n")},
        {"remarks", rows(p) + "Thickness 12.0 at 30.5\nThe end\n"},
        {"page header", rows(PointSpan(p).first(6)) + "\nPage two\n" + rows(PointSpan(p).subspan(6))},
        {"camber line below",
         "Chord(mm),250\nX,Y\n" + rows(p, "{0},{1}\n") + ",\nCamber line,\nX,Y\n" + rows(upper, "{0},0\n")},
    };
    for (const auto& [name, text] : forms) {
        SCOPED_TRACE(name);
        Points got;
        EXPECT_NO_THROW(got = parse_profile(text).profile.points);
        EXPECT_LT(largest_distance(got, p), 1e-9);
    }
}

TEST(ReadText, TakesUnitsAndNames) {
    EXPECT_EQ(parse_profile("x [in]\ty [in]\n" + rows(section(), "{0}\t{1}\n")).profile.unit, Unit::inch);
    EXPECT_EQ(parse_profile(rows(section(), "{0} mm {1} mm\n")).profile.unit, Unit::millimetre);
    EXPECT_EQ(parse_profile("Dicke: 6,55 %\n" + rows(section())).profile.unit, Unit::none);
    EXPECT_NEAR(parse_profile("x (mm),y (cm)\n0,0\n50,1\n100,0\n").profile.points[1].y, 10, 1e-12);
    EXPECT_EQ(parse_profile("\xCF\xF0\xEE\xF4\xE8\xEB\xFC\n" + rows(section())).profile.name, "Профиль");
    EXPECT_EQ(parse_profile(rows(scaled_to_chord(naca_section("0012"), {100}).points)).notes.at(0).code,
              Code::percent_of_chord);
}

TEST(ReadText, LaysATiltedPlaneFlat) {
    std::string text;
    for (const Point p : section()) {
        text += fmt::format("{} {} {}\n", p.x, 0.8 * p.y, 0.6 * p.y);
    }
    EXPECT_LT(largest_distance(parse_profile(text).profile.points, section()), 1e-9);
}

TEST(ReadText, NamesEveryBadRowByItsLine) {
    const Points p = section();
    for (const size_t at : {0U, 7U, 24U}) {
        for (const char* bad : {"12.O5 3.1", "0.8 nan", "125.5", "125.5 abc", "125000.5 3.5", "125.5 3,5 7",
                                "125 nan", "125 abc", "125"}) {
            SCOPED_TRACE(bad + " at "s + std::to_string(at));
            const std::string text =
                "Wing\n" + rows(PointSpan(p).first(at)) + bad + "\n" + rows(PointSpan(p).subspan(at + 1));
            try {
                parse_profile(text);
                ADD_FAILURE();
            } catch (const Error& error) {
                EXPECT_EQ(error.causes().front().line, at + 2);
            }
            EXPECT_EQ(parse_profile(text, {.bad_rows = BadRows::skip}).profile.points.size(), p.size() - 1);
        }
    }
}

TEST(ReadText, DamagedFirstLineIsNoSilentTitle) {
    EXPECT_EQ(error_of([] { parse_profile("25O.5 0.1\n" + rows(section())); }), Code::row_unreadable);
    EXPECT_EQ(error_of([] { parse_profile("x,y\nabout 250.5,0.1\n" + rows(section(), "{0},{1}\n")); }),
              Code::row_unreadable);
    EXPECT_EQ(parse_profile("250 nan\n" + rows(section())).notes.at(0).line, 1U);
}

TEST(ReadText, AsksWhereAFileIsAmbiguous) {
    const std::string grouped = "1,062;5\n1,180;7\n1,298;6\n";
    EXPECT_EQ(error_of([&] { parse_profile(grouped); }), Code::ambiguous_decimal_mark);
    EXPECT_EQ(parse_profile(grouped, {.decimal_mark = ','}).profile.points[0].x, 1.062);
    EXPECT_EQ(parse_profile(grouped, {.decimal_mark = '.'}).profile.points[0].x, 1062);
    const std::string wide = rows(section(), "{2}.5 {0} {1} 1.{2} 0.{2}7\n");
    EXPECT_EQ(error_of([&] { parse_profile(wide); }), Code::ambiguous_columns);
    EXPECT_EQ(parse_profile(wide, {.columns = {1, 2}}).profile.points, section());
    const std::string twins = "A\n" + rows(section()) + "B\n" + rows(Frame{{0, 90}}.to_world(section()));
    EXPECT_EQ(error_of([&] { parse_profile(twins); }), Code::ambiguous_outline);
    EXPECT_EQ(parse_profile(twins, {.outline = 1}).profile.name, "B");
}

TEST(ReadText, RefusesWhatIsNoProfile) {
    EXPECT_EQ(error_of([] { parse_profile(""); }), Code::no_table);
    EXPECT_EQ(error_of([] { parse_profile("x,y\n0,0\n1,0\n"); }), Code::too_few_points);
    EXPECT_EQ(error_of([] { parse_profile("\1\2\3\4\0\0\0\0 data"s); }), Code::not_text);
    EXPECT_EQ(error_of([] { parse_profile("PK\3\4\0\0\0\0 data"s); }), Code::format_damaged);
    EXPECT_EQ(error_of([] { parse_profile("0\nSECTION\n2\nENTITIES\n0\nLINE\n10\n1.5\n"); }), Code::dxf_cut_short);
}

TEST(ReadText, RepeatedPointCanMeanACorner) {
    Points points = section();
    points.insert(points.begin() + 5, points[5]);
    EXPECT_EQ(parse_profile(rows(points), {.repeats_are_corners = true}).profile.corners, std::vector<size_t>{5});
}

TEST(ReadText, OnlyASquareBaseIsLeftOut) {
    Points closed = section();
    closed.push_back(closed.front());
    const ReadResult read = parse_profile(rows(closed));
    EXPECT_EQ(read.profile.points, section());
    EXPECT_EQ(read.notes.at(0).code, Code::base_points_dropped);
    closed[closed.size() - 2].x -= 0.4;
    EXPECT_EQ(parse_profile(rows(closed)).profile.points, closed);
}

TEST(ReadText, ALoopMayStartAnywhere) {
    for (const bool sharp : {true, false}) {
        const Points p = naca_section("2412", {21, sharp}).points;
        for (size_t start = 1; start + 1 < p.size(); ++start) {
            Points loop(p.begin(), p.end() - (sharp ? 1 : 0));
            std::rotate(loop.begin(), loop.begin() + static_cast<std::ptrdiff_t>(start), loop.end());
            loop.push_back(loop.front());
            EXPECT_EQ(parse_profile(rows(loop)).profile.points, p) << start;
        }
    }
}

TEST(ReadText, NoiseAtTheNoseIsNoTrailingEdge) {
    for (const double back : {0.0, 1e-6, 1e-4}) {
        Points points = naca_section("0008", {41}).points;
        points.insert(points.begin() + 41, {back, 5e-5});
        EXPECT_EQ(parse_profile(rows(points)).profile.points, points);
    }
}

TEST(ReadText, LeavesScansAndOpenCurvesAsTheyAre) {
    for (const Profile& profile : {noisy_naca("2412", 5000, 1e-4), involute(), naca_section("0012", {4})}) {
        EXPECT_EQ(parse_profile(rows(profile.points)).profile.points, profile.points);
    }
}

TEST(ReadWorkbook, PreviewShowsEachVisibleSheet) {
    const std::vector<Sheet> sheets{{"Notes", "a\nb\nc"}, {"Old", "0\t0", true}, {"Wing", "x\ty\n1\t0"}};
    EXPECT_EQ(workbook_preview(sheets, 6), "[Notes]\na\nb\n[Wing]\nx\ty\n1\t0\n");
    EXPECT_EQ(workbook_preview(std::span(sheets).last(1), 6), "x\ty\n1\t0\n");
}

TEST(ReadDxf, RefusesABlockThatContainsItself) {
    const std::string insert = "0\nINSERT\n2\nA\n";
    EXPECT_EQ(error_of([&] {
                  parse_profile("0\nSECTION\n2\nBLOCKS\n0\nBLOCK\n2\nA\n" + insert +
                                "0\nENDBLK\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n" + insert + "0\nENDSEC\n0\nEOF\n");
              }),
              Code::dxf_too_deep);
}

} // namespace
} // namespace batten::test
