#include "core/batch/batch.h"
#include "core/geometry/transforms.h"
#include "core/io/files.h"
#include "tests/support/profiles.h"
#include "tests/support/shapes.h"

#include <csignal>
#include <sys/resource.h>

namespace batten::test {
namespace {

namespace fs = std::filesystem;

class Files : public testing::Test {
protected:
    Files() {
        std::string pattern = fs::temp_directory_path() / "batten-XXXXXX";
        folder = mkdtemp(pattern.data());
    }
    ~Files() override { fs::remove_all(folder); }

    fs::path folder;
};

Profile wing() {
    return scaled_to_chord(noisy_naca("2412", 21, 1e-4), {250, Unit::millimetre});
}

TEST(Export, EveryPointFormatReadsBackExactly) {
    for (const Format format : {Format::csv, Format::tsv, Format::selig, Format::lednicer, Format::solidworks,
                                Format::dxf, Format::dxf_r12}) {
        for (const bool extras : {false, true}) {
            SCOPED_TRACE(name_in(format_names, format));
            const ExportOptions options{.dxf = DxfGeometry::polyline,
                                        .decimal_comma = extras,
                                        .curvature_column = extras,
                                        .deviation_column = extras,
                                        .points_layer = extras,
                                        .measured_layer = extras,
                                        .triangles_layer = extras};
            const ReadResult back = parse_profile(export_text({wing()}, format, options).contents);
            EXPECT_EQ(back.profile.points, wing().points);
            EXPECT_EQ(back.form.format, format);
            EXPECT_EQ(back.profile.unit,
                      format == Format::selig || format == Format::lednicer ? Unit::none : Unit::millimetre);
        }
    }
}

TEST(Export, NamesStayText) {
    Profile profile = wing();
    profile.name = "=1+1 <b>&\n0\nEOF Крыло^J\\U+0041";
    EXPECT_EQ(parse_profile(export_text({profile}, Format::dxf).contents).profile.name,
              "=1+1 <b>& 0 EOF Крыло^J\\U+0041");
    EXPECT_NE(export_text({profile}, Format::svg).contents.find("&lt;b&gt;&amp;"), std::string::npos);
    EXPECT_TRUE(export_text({profile}, Format::selig).contents.starts_with("Profile =1+1"));
    profile.name = "0.5 0.25";
    EXPECT_EQ(parse_profile(export_text({profile}, Format::selig).contents).profile.points, profile.points);
}

TEST(Export, SvgIsAtTrueSize) {
    const Profile arch = make_profile({{0, 0}, {1, 0.2}, {2, 0}}, Unit::inch);
    EXPECT_NE(export_text({arch}, Format::svg).contents.find("width=\"54.8mm\""), std::string::npos);
}

Project project_of_version_1() {
    Project project =
        Project::from(make_profile({{0, 0}, {0.1, 1.0 / 3}, {2, 0.5}, {3, 0.25}, {4, 0}}, Unit::inch, "Fin \"A\""));
    project.measured.corners = {2};
    project.working[1].y = 0.3;
    project.fairing = {Method::stepwise,
                       {ToleranceKind::length, 0.2, Unit::millimetre},
                       {{{1, 2}, {ToleranceKind::percent_of_ordinate, 3}}},
                       {3},
                       false,
                       false,
                       true,
                       {{all_points, Shape::convex}},
                       Objective::least_change,
                       true,
                       1,
                       0.01,
                       1e-6,
                       1e-3};
    project.contour = {ContourKind::arcs, true, true, 2, Length{0.01, Unit::percent}};
    project.export_options = {
        Format::dxf_r12, DxfGeometry::arcs, Length{250, Unit::millimetre}, 99, true, true, true, true, true, true};
    project.flow = {-2.5, 3e5};
    return project;
}

TEST(ProjectFile, Version1OpensWholeAndRoundTrips) {
    EXPECT_TRUE(open_file(BATTEN_SOURCE_DIR "/tests/fixtures/version-1.batten").project == project_of_version_1());
    EXPECT_TRUE(parse_project(project_text(project_of_version_1())) == project_of_version_1());
}

TEST(ProjectFile, NewerOrDamagedIsRefused) {
    const std::string text = project_text(project_of_version_1());
    const auto with = [&](std::string_view from, std::string_view to) {
        return error_of([&] { parse_project(std::string(text).replace(text.find(from), from.size(), to)); });
    };
    EXPECT_EQ(with("\"version\": 3", "\"version\": 4"), Code::newer_project);
    EXPECT_EQ(with("\"stepwise\"", "\"magic\""), Code::damaged_project);
    EXPECT_EQ(with("\"anchors\":[3]", "\"anchors\":[-3]"), Code::damaged_project);
    EXPECT_EQ(with("\"anchors\":[3]", "\"anchors\":[9]"), Code::no_such_point);
    EXPECT_EQ(with("\"working\": [", "\"working\": [[7,7],"), Code::point_counts_differ);
    EXPECT_EQ(error_of([&] { parse_project(text.substr(0, text.size() / 2)); }), Code::project_not_json);
}

TEST_F(Files, FailedWriteLeavesTheOldFileWhole) {
    const fs::path path = folder / "a.csv";
    write_file(path, "old");
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit full_disk{100, before.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &full_disk);
    const auto error = error_of([&] { write_file(path, std::string(1000, 'x')); });
    setrlimit(RLIMIT_FSIZE, &before);
    std::signal(SIGXFSZ, handler);
    EXPECT_EQ(error, Code::cannot_write);
    EXPECT_EQ(read_file(path), "old");
    EXPECT_EQ(std::distance(fs::directory_iterator(folder), {}), 1);
    EXPECT_EQ(error_of([&] { write_file(folder / "missing/a.csv", "x"); }), Code::cannot_write);
}

TEST_F(Files, WriteFollowsLinksAndKeepsPermissions) {
    write_file(folder / "real", "old");
    fs::permissions(folder / "real", fs::perms::owner_read | fs::perms::owner_write);
    fs::create_symlink("real", folder / "link");
    write_file(folder / "link", "new");
    EXPECT_EQ(read_file(folder / "real"), "new");
    EXPECT_EQ(fs::status(folder / "real").permissions(), fs::perms::owner_read | fs::perms::owner_write);
}

TEST_F(Files, OversizedFileIsRefusedUnread) {
    write_file(folder / "huge", "");
    fs::resize_file(folder / "huge", largest_file + 1);
    EXPECT_EQ(error_of([&] { read_file(folder / "huge"); }), Code::file_too_large);
}

TEST_F(Files, BatchOverwritesNeitherInputsNorItsOwnOutputs) {
    const std::vector inputs{folder / "a/wing.dat", folder / "b/wing.dat", folder / "out/fin.dat"};
    for (const fs::path& input : inputs) {
        fs::create_directory(input.parent_path());
        export_file(input, {wing()}, {.format = Format::lednicer});
    }
    const std::vector<BatchOutcome> outcomes = fair_files(inputs, folder / "out", {});
    EXPECT_EQ(outcomes[0].status, BatchStatus::done);
    EXPECT_EQ(read_profile(folder / "out/wing.dat").form.format, Format::lednicer);
    EXPECT_EQ(outcomes[1].messages.at(0).code, Code::would_overwrite);
    EXPECT_EQ(outcomes[2].messages.at(0).code, Code::would_overwrite);
    EXPECT_EQ(read_profile(inputs[2]).profile.points, wing().points);
}

} // namespace
} // namespace batten::test
