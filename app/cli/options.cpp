#include "app/cli/options.h"

#include "app/cli/output.h"
#include "core/geometry/nose.h"
#include "core/io/files.h"
#include "core/model/edits/corner_edits.h"
#include "core/model/shape/shape.h"

namespace batten::cli {
namespace {

constexpr Names<char, 2> decimal_names{{{'.', "point"}, {',', "comma"}}};
constexpr Names<size_t, 2> degree_names{{{3, "3"}, {5, "5"}}};
constexpr Names<void (*)(Section&), 2> keep_names{{{keep_points, "points"}, {keep_spline, "spline"}}};
constexpr Names<bool, 2> seam_names{{{true, "smooth"}, {false, "sharp"}}};
constexpr Names<bool ExportOptions::*, 5> extra_names{{{&ExportOptions::curvature_column, "curvature"},
                                                       {&ExportOptions::deviation_column, "deviation"},
                                                       {&ExportOptions::points_layer, "points"},
                                                       {&ExportOptions::measured_layer, "measured"},
                                                       {&ExportOptions::triangles_layer, "triangles"}}};

std::vector<size_t> to_columns(const std::string& text) {
    std::vector<size_t> columns;
    for (const std::string& number : split_commas(text)) {
        columns.push_back(to_index(number));
    }
    if (columns.size() < 2 || columns.size() > 4) {
        throw UsageError("two to four column numbers, such as 2,3");
    }
    return columns;
}

std::vector<bool ExportOptions::*> to_extras(const std::string& text) {
    std::vector<bool ExportOptions::*> extras;
    for (const std::string& name : split_commas(text)) {
        extras.push_back(to_choice(extra_names, name));
    }
    return extras;
}

} // namespace

double to_number(const std::string& text) {
    return expect(parse_number(text), "a number");
}

double to_positive(const std::string& text) {
    const auto number = parse_number(text);
    return expect(number > 0.0 ? number : std::nullopt, "a positive number");
}

size_t to_count(const std::string& text) {
    const auto number = parse_number(text);
    const bool whole = number >= 1.0 && number < 1e9 && *number == std::floor(*number);
    return static_cast<size_t>(expect(whole ? number : std::nullopt, "a whole number from 1"));
}

size_t to_index(const std::string& text) {
    return to_count(text) - 1;
}

Length to_length(const std::string& text) {
    const auto length = parse_length(text);
    return expect(length && length->value > 0 ? length : std::nullopt,
                  "a positive length, such as 0.2mm or 0.01%c");
}

std::vector<size_t> to_points(const std::string& text) {
    return expect(parse_point_list(text), "a list of points, such as 4,9-12");
}

std::vector<std::string> split_commas(const std::string& text) {
    std::vector<std::string> parts(1);
    for (const char c : text) {
        if (c == ',') {
            parts.emplace_back();
        } else {
            parts.back() += c;
        }
    }
    return parts;
}

Option flag(std::string names, std::string help, bool& target) {
    return {std::move(names), "", std::move(help), [&target](const std::string&) { target = true; }};
}

Option path_option(std::string names, std::string value_name, std::string help, std::filesystem::path& target,
                   Option::Need need) {
    return {std::move(names), std::move(value_name), std::move(help),
            [&target](const std::string& text) { target = text; }, need};
}

std::vector<Option> joined(std::initializer_list<std::vector<Option>> groups) {
    std::vector<Option> all;
    for (const std::vector<Option>& group : groups) {
        all.insert(all.end(), group.begin(), group.end());
    }
    return all;
}

std::vector<Option> read_options(Overrides<ReadOptions>& read) {
    return {
        read.field("--columns", "X,Y", "Input columns: x,y or x,upper,lower or xu,yu,xl,yl", to_columns,
                   &ReadOptions::columns),
        read.choice("--decimal", decimal_names, "The input's decimal mark", &ReadOptions::decimal_mark),
        read.field(
            "--encoding", "NAME", "The input's encoding, such as windows-1251",
            [](const std::string& name) { return name; }, &ReadOptions::encoding),
        read.choice("--unit", unit_names, "The unit that the input is in; nothing is rescaled", &ReadOptions::unit),
        read.field("--outline", "N", "Which of several outlines to read", to_index, &ReadOptions::outline),
        read.choice("--as", profile_kind_names, "Take the input as a whole airfoil or an open curve",
                    &ReadOptions::kind),
        read.choice("--bad-rows", bad_rows_names, "What to do with unreadable or far-off rows (default: refuse)",
                    &ReadOptions::bad_rows),
        read.field(
            "--nose", "left|right|POINT", "Which end is the nose: a side, or the number of a point near it",
            [](const std::string& text) { return expect(parse_nose(text), "left, right or a point's number"); },
            &ReadOptions::nose),
        read.flag("--as-drawn", "Do not mirror a section that is upright with its nose to the right",
                  &ReadOptions::as_drawn),
        read.flag("--repeats-are-corners", "Take a repeated point as a corner, as XFOIL does",
                  &ReadOptions::repeats_are_corners),
    };
}

std::vector<Option> export_options(Overrides<ExportOptions>& write) {
    const auto add_extras = [](ExportOptions& options, const std::vector<bool ExportOptions::*>& extras) {
        for (const auto extra : extras) {
            options.*extra = true;
        }
    };
    return {
        write.choice("--format", format_names, "The output's format (default: by its extension)",
                     &ExportOptions::format),
        write.choice("--dxf", dxf_geometry_names, "How DXF holds the curve (default: spline)", &ExportOptions::dxf),
        write.field("--chord", "LENGTH", "Scale the output to this chord, such as 250mm", to_length,
                    &ExportOptions::chord),
        write.field("--samples", "N", "Write N points of the contour, denser where it bends", to_count,
                    &ExportOptions::samples),
        write.flag("--decimal-comma", "Write CSV with semicolons and decimal commas",
                   &ExportOptions::decimal_comma),
        write.flag("--close", "DXF, SVG, STEP, IGES: draw the base of a blunt trailing edge",
                   &ExportOptions::close_base),
        write.field(
            "--offset", "LENGTH", "Write the outline this far outside, or inside if negative: a kerf or a skin",
            [](const std::string& text) { return expect(parse_length(text), "a length, such as 0.1mm or -1.5mm"); },
            &ExportOptions::offset),
        write.flag("--split-sides", ".sldcrv: write two curves, NAME-upper and NAME-lower",
                   &ExportOptions::split_sides),
        write.field("--cst-weights", "N", ".cst: weights a side (default: 8)", to_count,
                    &ExportOptions::cst_weights),
        write.option("--with", "LIST", "CSV columns curvature,deviation; DXF layers points,measured,triangles",
                     to_extras, add_extras, Option::Need::repeatable),
    };
}

Option probe_option(Overrides<FairingSettings>& settings) {
    return settings.field(
        "--probe-radius", "LENGTH", "The points are centres of a ball of this radius; negative if it ran inside",
        [](const std::string& text) { return expect(parse_length(text), "a length, such as 1.5mm"); },
        &FairingSettings::probe_radius);
}

std::vector<Option> spline_options(Overrides<ExportOptions>& write) {
    return {write.choice("--degree", degree_names, "The lean spline's degree (default: 3 for DXF, else 5)",
                         &ExportOptions::spline_degree),
            write.flag("--whole", "Do not split an airfoil's lean spline at the nose", &ExportOptions::whole)};
}

// The parser calls these in the order in which they are listed here.
std::vector<Option> corner_options(Overrides<Section>& section) {
    return {
        section.option(
            "--keep", choices_of(keep_names), "Which is the shape, in a project whose points and spline differ",
            [](const std::string& text) { return to_choice(keep_names, text); },
            [](Section& opened, void (*keep)(Section&)) { keep(opened); }),
        section.option(
            "--no-corners", "", "Take no point for a corner unless --corner names it",
            [](const std::string&) { return true; }, [](Section& opened, bool) { clear_corners(opened); }),
        section.option("--not-corner", "POINTS", "Points that are no corners, though they were found to be",
                       to_points, remove_corners, Option::Need::repeatable),
        section.option("--corner", "POINTS", "Points where the tangent may jump; they do not move", to_points,
                       add_corners, Option::Need::repeatable),
        section.option(
            "--seam", choices_of(seam_names), "How a closed outline runs through its first point",
            [](const std::string& text) { return to_choice(seam_names, text); }, set_smooth_seam),
    };
}

std::vector<Option> curve_options(Overrides<Section>& section) {
    return joined({corner_options(section),
                   {section.option("--accuracy", "LENGTH",
                                   "How far arcs or a DXF spline may stray from the contour", to_length,
                                   [](Section& opened, Length accuracy) { opened.contour.accuracy = accuracy; })}});
}

Format output_format(const std::filesystem::path& path, const ExportOptions& options) {
    return expect(options.format ? options.format : format_of(path),
                  path.string() + ": the extension names no format. Use .csv, .tsv, .dat, .sldcrv, .dxf, .svg, "
                                  ".step, .iges, .cst or "
                                  ".batten, or give --format.");
}

OpenedFile open_input(const std::filesystem::path& path, const Overrides<ReadOptions>& read,
                      const Overrides<Section>& changes) {
    OpenedFile opened = open_file(path, read.applied_to({}));
    about_file(path, [&] { configure_opened(opened, [&](Section& section) { changes.apply_to(section); }); });
    tell(opened.notes);
    return opened;
}

OpenedFile open_points(const std::filesystem::path& path, const Overrides<ReadOptions>& read,
                       const Overrides<Section>& changes) {
    OpenedFile opened = open_input(path, read, changes);
    if (opened.project.spline_differs) {
        Diagnostics unused{Diagnostic(Code::spline_not_used)};
        name_file(unused, path);
        tell(unused);
        opened.notes.push_back(unused.front());
    }
    return opened;
}

ExportOptions output_options(const std::filesystem::path& path, const Section& section,
                             const Overrides<ExportOptions>& write) {
    return export_options_for(path, section, [&](const ExportOptions& own) { return write.applied_to(own); });
}

Diagnostics idle_options(Format format, const ExportOptions& given, const ExportOptions& options) {
    const bool splines = writes_splines(format, options);
    const bool splits = splines && format != Format::svg &&
                        (options.lean_spline || options.offset || format == Format::step || format == Format::iges);
    const std::array<std::pair<bool, std::string>, 5> idle{
        {{given.spline_degree && !(splines && options.lean_spline), "--degree"},
         {given.whole && !splits, "--whole"},
         {given.close_base && !is_drawing_format(format), "--close"},
         {given.split_sides && format != Format::solidworks, "--split-sides"},
         {given.cst_weights && format != Format::cst, "--cst-weights"}}};
    Diagnostics notes;
    for (const auto& [is_idle, name] : idle) {
        // A project keeps them for later.
        if (is_idle && format != Format::project) {
            notes.emplace_back(Code::option_ignored, name);
        }
    }
    return notes;
}

} // namespace batten::cli
