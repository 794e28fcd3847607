#include "app/cli/options.h"
#include "app/cli/output.h"
#include "core/airfoil/naca.h"
#include "core/geometry/transforms.h"
#include "core/model/edits/placement.h"
#include "core/model/edits/reshaping.h"

namespace batten::cli {
namespace {

constexpr Names<bool, 2> curve_names{{{false, "points"}, {true, "lean"}}};

Length to_size(const std::string& text) {
    const auto size = parse_length(text);
    return expect(size && size->value >= 0 ? size : std::nullopt, "a length, such as 0, 0.5mm or 0.2%c");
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
               [this](Text text) { thickness_factor_ = to_positive(text); }},
              {"--scale-camber", "FACTOR", "Multiply the camber",
               [this](Text text) { camber_factor_ = to_number(text); }},
              {"--thickness", "LENGTH", "Set the thickness, such as 12%c or 30mm",
               [this](Text text) { thickness_ = to_length(text); }},
              {"--camber", "LENGTH", "Set the camber, such as 2%c",
               [this](Text text) { camber_ = expect(parse_length(text), "a length, such as 2%c or 5mm"); }},
              {"--te-gap", "LENGTH", "Set the trailing-edge gap, such as 0.5mm or 0.2%c",
               [this](Text text) { gap_ = to_size(text); }},
              {"--blend", "SHARE", "The share of the chord over which the gap is blended in (default: 1)",
               [this](Text text) { blend_ = to_positive(text); }},
              {"--repanel", "N", "N points on the fair contour, bunched at nose and trailing edge",
               [this](Text text) { count_ = to_count(text); }},
              flag("--flip", "Turn upside down", flip_),
              {"--rotate", "DEGREES", "Turn counter-clockwise about the nose",
               [this](Text text) { rotation_ = to_number(text); }},
              write_.choice("--curve", curve_names,
                            "Write the current points and their contour (default), or the lean spline",
                            &ExportOptions::lean_spline)},
             spline_options(write_),
             export_options(write_),
             curve_options(section_),
             read_options(read_)});
    }

    Exit run() override {
        if (input_.empty() == naca_.empty()) {
            throw UsageError("Give either an input file or --naca.");
        }
        if (blend_ && !gap_) {
            throw UsageError("--blend goes with --te-gap.");
        }
        output_format(output_, write_.applied_to({}));
        OpenedFile opened = naca_.empty() ? open_input(input_, read_, section_)
                                          : OpenedFile{section_.applied_to(Section::from(naca_section(naca_)))};
        const ExportOptions options = output_options(output_, opened.project, write_);
        about_file(input_, [&] { operate_on(opened.project, options.chord); });
        tell(save_opened(output_, opened, options));
        return Exit::done;
    }

private:
    void operate_on(Section& section, std::optional<Length> final_chord) const {
        // Lengths are those of the output.
        const auto on_output = [&](std::optional<Length> length) -> std::optional<Length> {
            if (!length || !final_chord) {
                return length;
            }
            const Profile output = scaled_to_chord(section.working_profile(), *final_chord);
            return Length{length_on(output, *length) * chord_of(section.working_profile()) / chord_of(output)};
        };
        if (mirror_) {
            mirror_half(section);
        }
        if (normalise_) {
            tell(normalise(section));
        }
        tell(scale_thickness_and_camber(section, thickness_factor_, camber_factor_));
        if (thickness_ || camber_) {
            tell(set_thickness_and_camber(section, on_output(thickness_), on_output(camber_)));
        }
        if (gap_) {
            tell(set_trailing_edge_gap(section, *on_output(gap_), blend_.value_or(1)));
        }
        if (count_) {
            tell(repanel(section, *count_));
        }
        if (flip_) {
            flip(section);
        }
        tell(rotate(section, rotation_));
        validate(section);
    }

    std::filesystem::path input_;
    std::filesystem::path output_;
    std::string naca_;
    bool mirror_ = false;
    bool normalise_ = false;
    bool flip_ = false;
    double thickness_factor_ = 1;
    double camber_factor_ = 1;
    double rotation_ = 0;
    std::optional<Length> thickness_;
    std::optional<Length> camber_;
    std::optional<Length> gap_;
    std::optional<double> blend_;
    std::optional<size_t> count_;
    Overrides<ReadOptions> read_;
    Overrides<ExportOptions> write_;
    Overrides<Section> section_;
};

} // namespace

std::unique_ptr<Command> make_convert() {
    return std::make_unique<Convert>();
}

} // namespace batten::cli
