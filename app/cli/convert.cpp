#include "app/cli/options.h"
#include "app/cli/output.h"
#include "core/contour/airfoil_operations.h"
#include "core/geometry/naca.h"
#include "core/geometry/transforms.h"

namespace batten::cli {
namespace {

Length to_gap(const std::string& text) {
    const auto gap = parse_length(text);
    return expect(gap && gap->value >= 0 ? gap : std::nullopt, "a length, such as 0, 0.5mm or 0.2%c");
}

class Convert : public Command {
public:
    [[nodiscard]] std::string name() const override { return "convert"; }
    [[nodiscard]] std::string summary() const override {
        return "Write a profile in another format, after any operations, in the order listed";
    }

    std::vector<Option> options() override {
        using Text = const std::string&;
        return joined(
            {{path_option("IN", "FILE", "A table, a DXF drawing or a project", input_),
              path_option("-o,--output", "OUT", "The file to write", output_, Option::Need::required),
              {"--naca", "DIGITS", "Start from a NACA 4- or 5-digit section instead of a file",
               [this](Text text) { naca_ = text; }},
              flag("--mirror", "Mirror one side into a symmetric section", mirror_),
              flag("--normalise,--normalize",
                   "Put the contour's true nose at (0, 0) and the trailing edge at (1, 0)", normalise_),
              {"--scale-thickness", "FACTOR", "Multiply the thickness",
               [this](Text text) { thickness_ = to_positive(text); }},
              {"--scale-camber", "FACTOR", "Multiply the camber", [this](Text text) { camber_ = to_number(text); }},
              {"--te-gap", "LENGTH", "Set the trailing-edge gap, such as 0.5mm or 0.2%c",
               [this](Text text) { gap_ = to_gap(text); }},
              {"--blend", "SHARE", "The share of the chord over which the gap is blended in (default: 1)",
               [this](Text text) { blend_ = to_positive(text); }},
              {"--repanel", "N", "N points on the fair contour, bunched at nose and trailing edge",
               [this](Text text) { count_ = to_count(text); }},
              flag("--flip", "Turn upside down", flip_),
              {"--rotate", "DEGREES", "Turn counter-clockwise about the nose",
               [this](Text text) { rotation_ = to_number(text); }}},
             export_options(write_),
             curve_options(project_),
             read_options(read_)});
    }

    Exit run() override {
        if (input_.empty() == naca_.empty()) {
            throw UsageError("Give either an input file or --naca.");
        }
        if (blend_ && !gap_) {
            throw UsageError("--blend goes with --te-gap.");
        }
        const ExportOptions options = write_.applied_to({});
        output_format(output_, options);
        Project project = naca_.empty() ? open_project(input_, read_, project_)
                                        : project_.applied_to(Project::from(naca_section(naca_)));
        const Profile result =
            about_file(input_, [&] { return operated_on(project.working_profile(), options.chord); });
        if (result != project.working_profile()) {
            // The result is a new shape, so it is its own baseline, and numbered points no longer mean the same.
            project.measured = result;
            project.working = result.points;
            project.fairing = {.method = project.fairing.method, .tolerance = project.fairing.tolerance};
        }
        tell(save_file(output_, project, options));
        return Exit::done;
    }

private:
    [[nodiscard]] Profile operated_on(Profile profile, std::optional<Length> final_chord) const {
        const auto take = [&](Reshaped reshaped) {
            tell(reshaped.notes);
            profile = std::move(reshaped.profile);
        };
        if (mirror_) {
            profile = mirrored_half(profile).profile;
        }
        if (normalise_) {
            profile = normalised(profile);
        }
        if (thickness_ != 1 || camber_ != 1) {
            take(scale_section(profile, thickness_, camber_));
        }
        if (gap_) {
            // The gap is a length on the output.
            const Profile output = final_chord ? scaled_to_chord(profile, *final_chord) : profile;
            take(set_trailing_edge_gap(profile, length_on(output, *gap_) * chord_of(profile) / chord_of(output),
                                       blend_.value_or(1)));
        }
        if (count_) {
            take(repanel(profile, *count_));
        }
        if (flip_) {
            profile = flipped(profile);
        }
        return rotation_ == 0 ? profile : rotated(profile, rotation_);
    }

    std::filesystem::path input_;
    std::filesystem::path output_;
    std::string naca_;
    bool mirror_ = false;
    bool normalise_ = false;
    bool flip_ = false;
    double thickness_ = 1;
    double camber_ = 1;
    double rotation_ = 0;
    std::optional<Length> gap_;
    std::optional<double> blend_;
    std::optional<size_t> count_;
    Overrides<ReadOptions> read_;
    Overrides<ExportOptions> write_;
    Overrides<Project> project_;
};

} // namespace

std::unique_ptr<Command> make_convert() {
    return std::make_unique<Convert>();
}

} // namespace batten::cli
