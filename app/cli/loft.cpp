#include "app/cli/options.h"
#include "app/cli/output.h"
#include "core/io/fin_files.h"
#include "core/io/open_fin.h"

#include <fmt/format.h>

namespace batten::cli {
namespace {

constexpr size_t most_ribs = 1000;
constexpr Names<size_t, 2> loft_degrees{{{3, "3"}, {5, "5"}}};

Length to_fin_length(const std::string& text) {
    const auto length = parse_length(text);
    return expect(length && length->unit != Unit::percent ? length : std::nullopt,
                  "a length, such as 450 or -1.5mm");
}

std::vector<Length> to_spans(const std::string& text) {
    std::vector<Length> spans;
    std::ranges::transform(split_commas(text), std::back_inserter(spans), to_fin_length);
    return spans;
}

size_t to_count_up_to(const std::string& text, size_t most) {
    const size_t count = to_count(text);
    return expect(count >= 2 && count <= most ? std::optional(count) : std::nullopt,
                  fmt::format("a whole number from 2 to {}", most));
}

Point3 to_direction(const std::string& text) {
    if (text == "x" || text == "y" || text == "z") {
        return {text == "x" ? 1.0 : 0.0, text == "y" ? 1.0 : 0.0, text == "z" ? 1.0 : 0.0};
    }
    const std::vector<std::string> parts = split_commas(text);
    const auto part = [&](size_t i) {
        return expect(parts.size() == 3 ? parse_number(parts[i]) : std::nullopt, "x, y, z or three numbers X,Y,Z");
    };
    return {part(0), part(1), part(2)};
}

size_t fin_control_points(const Fin& fin) {
    size_t count = 0;
    for (const BSpline& side : fin.sides_of(fin.row(0))) {
        count += side.control.size() * (fin.rows.size() + fin.creases().size());
    }
    return count;
}

Json loft_json(const Loft& lofted) {
    const auto vector = [](const Point3& v) { return Json{v.x + 0.0, v.y + 0.0, v.z + 0.0}; };
    Json json{
        {"unit", "mm"},
        {"axes", {{"aft", vector(lofted.axes.x)}, {"up", vector(lofted.axes.y)}, {"span", vector(lofted.axes.z)}}},
        {"degree", lofted.surface.degree},
        {"span_degree", lofted.surface.span_degree},
        {"control_points", fin_control_points(lofted.surface)},
        {"faces", 2 + (lofted.surface.is_blunt() ? 3 : 2) * (lofted.surface.creases().size() + 1)},
        {"creases", lofted.surface.creases()},
        {"stations", Json::array()}};
    for (const LoftedStation& station : lofted.stations) {
        const CutFigures& cut = station.figures;
        json["stations"].push_back({{"section", station.name},
                                    {"span", cut.span},
                                    {"x", cut.nose.x},
                                    {"y", cut.nose.y},
                                    {"chord", cut.chord},
                                    {"twist", cut.twist_degrees},
                                    {"thickness", cut.thickness},
                                    {"max_deviation", station.max_deviation},
                                    {"rms_deviation", station.rms_deviation},
                                    {"inflections", station.inflections},
                                    {"extrema", station.extrema}});
    }
    if (const auto& mesh = lofted.mesh) {
        json["mesh"] = {{"points", mesh->points},     {"beyond_ends", mesh->beyond_ends},
                        {"min_deviation", mesh->min}, {"max_deviation", mesh->max},
                        {"rms_deviation", mesh->rms}, {"percentile_99", mesh->percentile_99},
                        {"noise", mesh->noise}};
    }
    return json;
}

void print_loft(const Loft& lofted) {
    // Without a minus before a zero.
    const auto shown = [](double value, double steps) { return std::round(value * steps) / steps + 0.0; };
    print_line("Station  Span, mm  Chord, mm  Twist, °  Thickness, mm  Deviation, mm  Inflections  Section");
    for (size_t number = 1; const LoftedStation& station : lofted.stations) {
        const CutFigures& cut = station.figures;
        print_line(fmt::format("{:7}  {:8.1f}  {:9.2f}  {:8.2f}  {:13.2f}  {:13.3f}  {:11}  {}", number++,
                               shown(cut.span, 10), cut.chord, shown(cut.twist_degrees, 100), cut.thickness,
                               station.max_deviation, station.inflections, station.name));
    }
    print_row("Control points", std::to_string(fin_control_points(lofted.surface)));
    if (lofted.axes != Axes{}) {
        const Point3& span = lofted.axes.z;
        print_row("Span direction",
                  fmt::format("{:.5g}, {:.5g}, {:.5g}", span.x + 0.0, span.y + 0.0, span.z + 0.0));
    }
    if (const auto& mesh = lofted.mesh) {
        print_row("Mesh deviation",
                  fmt::format("{:.3f} to {:.3f} mm, RMS {:.3f} mm, 99% within {:.3f} mm, of {} points", mesh->min,
                              mesh->max, mesh->rms, mesh->percentile_99, mesh->points));
    }
}

class LoftCommand : public Command {
public:
    [[nodiscard]] std::string name() const override { return "loft"; }
    [[nodiscard]] std::string summary() const override {
        return "Make one fair solid of several sections, or of a scanned mesh";
    }

    std::vector<Option> options() override {
        using Text = const std::string&;
        return joined(
            {{path_option("input", "FILE", "A table of stations, a mesh, a table of x, y, z, or a project", input_,
                          Option::Need::required),
              {"-o,--output", "OUT",
               ".step, .iges or .stl: the fin; .dxf or .svg: its ribs; .batten: the design. Repeatable",
               [this](Text text) { outputs_.emplace_back(text); }, Option::Need::repeatable},
              {"--tolerance", "0.05%c|0.2mm|auto", "For each section (default: 0.05%c, and auto for a mesh)",
               [this](Text text) {
                   open_.automatic = text == "auto";
                   open_.tolerance = open_.automatic
                                         ? std::nullopt
                                         : std::optional(expect(parse_tolerance(text),
                                                                "a tolerance, such as 0.05%c, 0.2mm or auto"));
               }},
              {"--degree", "3|5", "Of the sections of a table (default: 5)",
               [this](Text text) { loft_.degree = to_choice(loft_degrees, text); }},
              {"--stations", "N", "Mesh: cut it at N even stations (default: 9)",
               [this](Text text) { open_.stations = to_count_up_to(text, most_fin_stations); }},
              {"--at", "SPANS", "Mesh: cut it at these places, such as 0,300,900",
               [this](Text text) { open_.places = to_spans(text); }},
              {"--span", "x|y|z|X,Y,Z", "Mesh: the span's direction (default: square to the root)",
               [this](Text text) { open_.span_direction = to_direction(text); }},
              {"--ribs", "N", "Write N even ribs from root to tip (default: one at each station)",
               [this](Text text) { rib_count_ = to_count_up_to(text, most_ribs); }},
              {"--ribs-at", "SPANS", "Write ribs at these places",
               [this](Text text) { rib_places_ = to_spans(text); }},
              {"--offset", "LENGTH", "Move the ribs' outline outwards; for a skin, inwards: -1.5mm",
               [this](Text text) { offset_ = to_fin_length(text); }},
              flag("--sections",
                   "Write each station's splines, on the shared knots, as its own .dxf, .step or .iges", sections_),
              flag("--json", "Print JSON", json_)},
             read_options(read_)});
    }

    Exit run() override {
        open_.read = read_.applied_to({});
        check_usage();
        try {
            const OpenedFin opened = open_fin(input_, open_);
            tell(opened.notes);
            Loft lofted = about_file(input_, [&] { return loft(opened.design, loft_); });
            name_file(lofted.notes, input_);
            tell(lofted.notes);
            const FinFiles files = files_of(opened.design, lofted);
            files.write();
            tell(files.notes);
            report(opened, lofted, files);
            return Exit::done;
        } catch (const Error& error) {
            if (error.code() != Code::station_out_of_reach && error.code() != Code::mesh_outside_tolerance) {
                throw;
            }
            tell(error.causes());
            return Exit::out_of_reach;
        }
    }

private:
    [[nodiscard]] bool takes_ribs(const std::filesystem::path& path) const {
        return fin_format_of(path) == FinFormat::svg || (fin_format_of(path) == FinFormat::dxf && !sections_);
    }

    [[nodiscard]] bool takes_sections(const std::filesystem::path& path) const {
        const auto format = fin_format_of(path);
        return sections_ && (format == FinFormat::dxf || format == FinFormat::step || format == FinFormat::iges);
    }

    void check_usage() const {
        for (const std::filesystem::path& path : outputs_) {
            expect(fin_format_of(path),
                   path.string() +
                       ": the extension names no format of a fin. Use .step, .iges, .stl, .dxf, .svg or .batten.");
            if (std::error_code ignored;
                fin_format_of(path) != FinFormat::project && std::filesystem::equivalent(path, input_, ignored)) {
                throw UsageError(path.string() + ": the output would replace the input.");
            }
        }
        if ((open_.stations && !open_.places.empty()) || (rib_count_ && !rib_places_.empty())) {
            throw UsageError("Give either a count or the places: --stations or --at, --ribs or --ribs-at.");
        }
        if ((rib_count_ || !rib_places_.empty() || offset_) &&
            std::ranges::none_of(outputs_, [this](const auto& path) { return takes_ribs(path); })) {
            throw UsageError(
                "--ribs, --ribs-at and --offset need an output of ribs: .svg, or .dxf without --sections.");
        }
        if (sections_ &&
            std::ranges::none_of(outputs_, [this](const auto& path) { return takes_sections(path); })) {
            throw UsageError("--sections needs a .dxf, .step or .iges output.");
        }
    }

    [[nodiscard]] double millimetres(Length length) const {
        length.unit = length.unit == Unit::none ? open_.read.unit.value_or(Unit::millimetre) : length.unit;
        return length.in(Unit::millimetre);
    }

    [[nodiscard]] std::vector<double> rib_spans(const Fin& fin) const {
        std::vector<double> spans;
        for (size_t k = 0; k < rib_count_.value_or(0); ++k) {
            spans.push_back(std::lerp(fin.root(), fin.tip(), ratio(k, *rib_count_ - 1)));
        }
        std::ranges::transform(rib_places_, std::back_inserter(spans),
                               [this](Length place) { return millimetres(place); });
        return spans.empty() ? fin.stations : spans;
    }

    [[nodiscard]] FinFiles files_of(const Design& design, const Loft& lofted) const {
        FinFiles files;
        for (const std::filesystem::path& path : outputs_) {
            files.add(takes_ribs(path)       ? rib_files(path, lofted, rib_spans(lofted.surface),
                                                         millimetres(offset_.value_or(Length{})))
                      : takes_sections(path) ? section_files(path, lofted)
                      : fin_format_of(path) == FinFormat::project ? project_file(path, design)
                                                                  : body_file(path, lofted));
        }
        return files;
    }

    void report(const OpenedFin& opened, const Loft& lofted, const FinFiles& files) const {
        if (!json_) {
            print_loft(lofted);
            return;
        }
        Json json{{"file", input_.string()}, {"source", name_in(fin_source_names, opened.source)}};
        json.update(loft_json(lofted));
        json["written"] = Json::array();
        for (const auto& [path, contents] : files.files) {
            json["written"].push_back(path.string());
        }
        Diagnostics notes = opened.notes;
        for (const Diagnostics* more : {&lofted.notes, &files.notes}) {
            notes.insert(notes.end(), more->begin(), more->end());
        }
        json["messages"] = to_json(notes);
        print_json(json);
    }

    std::filesystem::path input_;
    std::vector<std::filesystem::path> outputs_;
    Overrides<ReadOptions> read_;
    FinOpenOptions open_;
    LoftOptions loft_;
    std::optional<size_t> rib_count_;
    std::vector<Length> rib_places_;
    std::optional<Length> offset_;
    bool sections_ = false;
    bool json_ = false;
};

} // namespace

std::unique_ptr<Command> make_loft() {
    return std::make_unique<LoftCommand>();
}

} // namespace batten::cli
