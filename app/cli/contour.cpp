#include "app/cli/options.h"
#include "app/cli/output.h"
#include "core/contour/integral_curve.h"
#include "core/io/files.h"
#include "core/io/table/span_csv.h"
#include "core/model/edits/point_edits.h"

#include <nlohmann/json.hpp>

namespace batten::cli {
namespace {

// The points themselves say nothing about the curve between them.
constexpr size_t default_samples_a_span = 8;

Json spans_json(const Contour& guide, std::span<const SpanAnalysis> table, ContourKind kind) {
    const auto or_null = [](std::optional<double> value) { return value ? Json(*value) : Json(); };
    Json spans = Json::array();
    for (const SpanAnalysis& span : table) {
        Json row{{"span", spans.size() + 1},
                 {"h", span.chord},
                 {"delta", or_null(span.area_width)},
                 {"H", or_null(span.chord_height)},
                 {"Ht", or_null(span.tangent_height)},
                 {"error", or_null(span.chord_error)},
                 {"error_t", or_null(span.tangent_error)},
                 {"f", or_null(span.deflection)}};
        if (kind == ContourKind::integral) {
            row["solutions"] = integral_solutions(guide, spans.size()).size();
        }
        spans.push_back(std::move(row));
    }
    return spans;
}

class ContourCommand : public Command {
public:
    [[nodiscard]] std::string name() const override { return "contour"; }
    [[nodiscard]] std::string summary() const override {
        return "Draw a curve through the points, with known error";
    }

    std::vector<Option> options() override {
        return joined(
            {{path_option("IN", "FILE", "A table, a DXF drawing or a project; x,y,z for bezier", input_,
                          Option::Need::required),
              path_option("-o,--output", "OUT", "The curve: DXF, SVG, or points on it", output_,
                          Option::Need::required),
              curve_.choice("--kind", contour_kind_names, "Default: fair", &ContourOptions::kind),
              curve_.flag("--assigned-tangents", "bspline: take the fair contour's tangents and curvatures",
                          &ContourOptions::assigned_tangents),
              curve_.flag("--half-chord", "bezier: keep half-chord handles, though they may inflect",
                          &ContourOptions::half_chord_handles),
              curve_.field("--solution", "N", "integral: which solution, the evenest first", to_index,
                           &ContourOptions::solution),
              {"--max-error", "LENGTH", "First insert points until every span's error bound is below this",
               [this](const std::string& text) { bound_ = to_length(text); }},
              path_option("--table", "OUT.csv", "Write the table of spans", table_),
              flag("--json", "Print JSON", json_)},
             curve_options(section_),
             export_options(write_),
             read_options(read_)});
    }

    Exit run() override {
        output_format(output_, write_.applied_to({}));
        const ContourOptions asked = curve_.applied_to({});
        const auto space =
            asked.kind == ContourKind::bezier ? read_space_points(input_, read_.applied_to({})) : std::nullopt;
        about_file(input_, [&] { space ? run_in_space(*space, asked) : run_in_plane(); });
        return Exit::done;
    }

private:
    void run_in_space(const SpacePoints& space, const ContourOptions& asked) const {
        if (bound_ || !table_.empty()) {
            throw UsageError("--max-error and --table need a plane curve; choose two columns with --columns.");
        }
        const auto spans = convex_bezier_spans(space.points, asked.half_chord_handles);
        ExportOptions options = write_.applied_to({});
        options.samples = options.samples.value_or(default_samples_a_span * spans.size() + 1);
        export_space_curve(output_, spans, space.unit, options);
        if (json_) {
            print_json({{"kind", "bezier"},
                        {"dimensions", 3},
                        {"points", space.points.size()},
                        {"control_points", spans}});
        } else {
            print_row("kind", "bezier, in three dimensions");
            print_row("points", std::to_string(space.points.size()));
        }
    }

    void run_in_plane() const {
        OpenedFile opened = open_points(input_, read_, section_);
        Section& section = opened.project;
        curve_.apply_to(section.contour);
        if (bound_) {
            refine(section, *bound_);
        }
        const Profile profile = section.working_profile();
        const Contour contour = make_contour(profile, section.contour);
        ExportOptions options = output_options(output_, section, write_);
        const Format format = output_format(output_, options);
        options.lean_spline = options.lean_spline && format == Format::project;
        const bool holds_curves =
            writes_curve(format, options) || format == Format::svg || format == Format::project;
        if (!holds_curves && !options.samples && !bound_) {
            options.samples = std::max<size_t>(200, default_samples_a_span * contour.span_count() + 1);
        }
        if (section.contour.kind == ContourKind::arcs && format == Format::dxf &&
            options.dxf == DxfGeometry::spline) {
            options.dxf = DxfGeometry::arcs;
        }
        auto [notes, written, control_points, sign_changes] =
            format == Format::project ? deliver_opened(output_, opened, options)
                                      : deliver_section(output_, section, options, &contour);
        for (const Diagnostic& note : contour.notes) {
            if (std::none_of(notes.begin(), notes.end(), [&](const Diagnostic& told) {
                    return told.code == note.code && told.arguments == note.arguments;
                })) {
                notes.push_back(note);
            }
        }
        tell(notes);
        notes.insert(notes.begin(), opened.notes.begin(), opened.notes.end());
        describe(contour, section.contour.kind, written ? *written : measure_fairness(contour), sign_changes,
                 notes);
    }

    void describe(const Contour& contour, ContourKind kind, const Fairness& fairness, size_t sign_changes,
                  const Diagnostics& notes) const {
        const Profile& profile = contour.profile();
        if (!json_) {
            print_row("kind", name_in(contour_kind_names, kind));
            print_row("points", std::to_string(profile.points.size()));
            print_row("pieces", std::to_string(contour.pieces().size()));
            print_row("length", length_text(contour.length(), profile.unit));
            print_row("inflections", std::to_string(fairness.inflections) + sign_changes_text(sign_changes));
            print_row("curvature extrema", std::to_string(fairness.extrema));
        }
        if (!json_ && table_.empty()) {
            return;
        }
        const Contour guide = kind == ContourKind::fair ? contour : make_contour(profile);
        const std::vector<SpanAnalysis> table = span_table(guide, contour);
        if (!table_.empty()) {
            write_file(table_, span_table_csv(profile, table));
        }
        if (json_) {
            print_json({{"kind", name_in(contour_kind_names, kind)},
                        {"points", profile.points.size()},
                        {"pieces", contour.pieces().size()},
                        {"length", contour.length()},
                        {"unit", name_in(unit_names, profile.unit)},
                        {"inflections", fairness.inflections},
                        {"curvature_extrema", fairness.extrema},
                        {"uncounted_sign_changes", sign_changes},
                        {"spans", spans_json(guide, table, kind)},
                        {"messages", to_json(notes)}});
        }
    }

    std::filesystem::path input_;
    std::filesystem::path output_;
    std::filesystem::path table_;
    std::optional<Length> bound_;
    bool json_ = false;
    Overrides<ReadOptions> read_;
    Overrides<ExportOptions> write_;
    Overrides<Section> section_;
    Overrides<ContourOptions> curve_;
};

} // namespace

std::unique_ptr<Command> make_contour_command() {
    return std::make_unique<ContourCommand>();
}

} // namespace batten::cli
