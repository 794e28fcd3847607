#include "app/cli/inspect.h"

#include "app/cli/body_options.h"
#include "app/cli/options.h"
#include "core/analysis/findings.h"
#include "core/analysis/monotone_sections.h"
#include "core/analysis/section_properties.h"
#include "core/model/fairing.h"
#include "core/model/shape/shape.h"
#include "core/model/verdict.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace batten::cli {
namespace {

constexpr Names<Trend, 3> trend_names{
    {{Trend::falling, "falling"}, {Trend::constant, "constant"}, {Trend::rising, "rising"}}};
constexpr size_t most_findings_printed = 30;

// The counts are those of the spline if that is the shape.
std::pair<Fairness, size_t> shape_fairness(const Section& section) {
    const CurveCounts counts = shape_counts(section);
    return {{counts.inflections, counts.extrema, measure_fairness(section.working_profile()).roughness},
            counts.uncounted_sign_changes};
}

std::vector<Finding> all_findings(const Section& section) {
    std::vector<Finding> findings = section.faired.empty() ? design_wave_findings(section) : std::vector<Finding>();
    std::ranges::move(section_findings(section), std::back_inserter(findings));
    return findings;
}

void print_section(const Profile& profile) {
    const SectionProperties s = section_properties(profile);
    const auto length = [&](double value) {
        return fmt::format("{} ({:.3f}% of chord)", length_text(value, profile.unit), 100 * value / s.chord);
    };
    print_row("thickness", fmt::format("{} at {:.1f}%", length(s.thickness), 100 * s.thickness_position));
    print_row("camber", fmt::format("{} at {:.1f}%", length(s.camber), 100 * s.camber_position));
    print_row("nose radius", length(s.nose_radius));
    print_row("trailing-edge gap", length(s.trailing_edge_gap));
    print_row("trailing-edge angle", fmt::format("{:.2f}°", s.trailing_edge_angle));
    print_row("area", length_text(s.area, profile.unit) + (profile.unit == Unit::none ? "" : "²"));
}

void print(const Section& section) {
    const Profile profile = section.working_profile();
    const auto [fairness, sign_changes] = shape_fairness(section);
    print_row("name", profile.name);
    print_row("kind", profile.is_airfoil() ? "airfoil" : "open curve");
    print_row("points", std::to_string(profile.points.size()));
    if (!profile.corners.empty()) {
        print_row("corners", short_point_list(profile.corners));
    }
    if (profile.points.front() == profile.points.back()) {
        print_row("seam", profile.periodic ? "smooth" : "sharp");
    }
    if (!profile.holes.empty()) {
        print_row("holes", std::to_string(profile.holes.size()));
    }
    if (const Deflection& deflection = section.deflection; deflection.is_set()) {
        print_row("deflection", fmt::format("{:g}° at {:g}% of chord; the figures below are without it",
                                            deflection.degrees, 100 * deflection.hinge));
    }
    print_row("chord", length_text(chord_of(profile), profile.unit));
    print_row("inflections", std::to_string(fairness.inflections) + sign_changes_text(sign_changes));
    print_row("curvature extrema", std::to_string(fairness.extrema));
    print_row("roughness", fmt::format("{:.4g}", fairness.roughness));
    if (profile.is_airfoil()) {
        print_section(profile);
    }
    const std::vector<Finding> findings = all_findings(section);
    for (size_t i = 0; i < std::min(findings.size(), most_findings_printed); ++i) {
        print_row(i == 0 ? "findings" : "", to_text(findings[i].message));
    }
    if (findings.size() > most_findings_printed) {
        print_row("", fmt::format("and {} more; --json lists all.", findings.size() - most_findings_printed));
    }
}

class Inspect : public Command {
public:
    [[nodiscard]] std::string name() const override { return "inspect"; }
    [[nodiscard]] std::string summary() const override {
        return "Show a profile's size, fairness, section properties and findings";
    }

    std::vector<Option> options() override {
        return joined(
            {{path_option("IN", "FILE", "A table, a DXF drawing or a project", input_, Option::Need::required),
              flag("--json", "Print JSON", json_)},
             corner_options(section_),
             read_options(read_),
             cut_options(read_)});
    }

    Exit run() override {
        const Section section = open_points(input_, read_, section_).project;
        about_file(input_, [&] { json_ ? print_json(inspection_json(section)) : print(section); });
        return Exit::done;
    }

private:
    std::filesystem::path input_;
    bool json_ = false;
    Overrides<ReadOptions> read_;
    Overrides<Section> section_;
};

} // namespace

Json inspection_json(const Section& section) {
    const Profile profile = section.working_profile();
    Json json{{"name", profile.name},
              {"kind", name_in(profile_kind_names, profile.kind)},
              {"points", profile.points.size()},
              {"chord", chord_of(profile)},
              {"unit", name_in(unit_names, profile.unit)}};
    json["corners"] = Json::array();
    for (const size_t corner : profile.corners) {
        json["corners"].push_back(corner + 1);
    }
    json["periodic"] = profile.periodic;
    json["holes"] = profile.holes.size();
    const auto [fairness, sign_changes] = shape_fairness(section);
    json.update(to_json(fairness));
    json["uncounted_sign_changes"] = sign_changes;
    if (const Deflection& deflection = section.deflection; deflection.is_set()) {
        json["deflection"] = {{"degrees", deflection.degrees},
                              {"hinge", deflection.hinge},
                              {"hinge_height", deflection.hinge_height}};
    }
    if (profile.is_airfoil()) {
        const SectionProperties s = section_properties(profile);
        json["section"] = {{"thickness", s.thickness},
                           {"thickness_position", s.thickness_position},
                           {"camber", s.camber},
                           {"camber_position", s.camber_position},
                           {"nose_radius", s.nose_radius},
                           {"trailing_edge_gap", s.trailing_edge_gap},
                           {"trailing_edge_angle", s.trailing_edge_angle},
                           {"area", s.area}};
    }
    json["monotone_sections"] = Json::array();
    for (const auto& [points, trend] : monotone_sections(profile)) {
        json["monotone_sections"].push_back(
            {{"first", points.first + 1}, {"last", points.last + 1}, {"curvature", name_in(trend_names, trend)}});
    }
    json["findings"] = Json::array();
    for (const Finding& finding : all_findings(section)) {
        json["findings"].push_back({{"code", name_of(finding.message.code)},
                                    {"first", finding.points.first + 1},
                                    {"last", finding.points.last + 1},
                                    {"text", to_text(finding.message)}});
    }
    return json;
}

std::unique_ptr<Command> make_inspect() {
    return std::make_unique<Inspect>();
}

} // namespace batten::cli
