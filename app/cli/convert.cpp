#include "app/cli/convert.h"

#include "app/cli/body_options.h"
#include "app/cli/output.h"
#include "core/airfoil/naca.h"
#include "core/geometry/transforms.h"
#include "core/model/edits/placement.h"
#include "core/model/edits/reshaping.h"
#include "core/model/scans/scan_edits.h"
#include "core/model/shape/deflection.h"

namespace batten::cli {
namespace {

constexpr Names<bool, 2> curve_names{{{false, "points"}, {true, "lean"}}};

Length to_size(const std::string& text) {
    const auto size = parse_length(text);
    return expect(size && size->value >= 0 ? size : std::nullopt, "a length, such as 0, 0.5mm or 0.2%c");
}

double to_share(const std::string& text) {
    const auto share = parse_number(text);
    return expect(share >= 0.0 && share <= 1.0 ? share : std::nullopt, "a number from 0 to 1");
}

class Convert : public Command {
public:
    [[nodiscard]] std::string name() const override { return "convert"; }
    [[nodiscard]] std::string summary() const override {
        return "Write a profile in another format, after any operations, in the order listed";
    }

    std::vector<Option> options() override {
        return joined({{path_option("IN", "FILE", "A table, a DXF drawing or a project", input_),
                        path_option("-o,--output", "OUT", "The file to write", output_, Option::Need::required),
                        {"--naca", "DIGITS", "Start from a NACA 4- or 5-digit section instead of a file",
                         [this](const std::string& text) { naca_ = text; }}},
                       operations_.options(),
                       output_form_options(write_),
                       curve_options(section_),
                       read_options(read_),
                       cut_options(read_)});
    }

    Exit run() override {
        if (input_.empty() == naca_.empty()) {
            throw UsageError("Give either an input file or --naca.");
        }
        operations_.check_usage();
        output_format(output_, write_.applied_to({}));
        OpenedFile opened = naca_.empty() ? open_input(input_, read_, section_)
                                          : OpenedFile{section_.applied_to(Section::from(naca_section(naca_)))};
        const std::optional<Length> chord = output_options(output_, opened.project, write_).chord;
        tell(about_file(input_, [&] { return operations_.apply_to(opened.project, chord); }));
        tell(write_output(output_, opened, write_));
        return Exit::done;
    }

private:
    std::filesystem::path input_;
    std::filesystem::path output_;
    std::string naca_;
    Operations operations_;
    Overrides<ReadOptions> read_;
    Overrides<ExportOptions> write_;
    Overrides<Section> section_;
};

} // namespace

std::vector<Option> Operations::options() {
    using Text = const std::string&;
    return {flag("--mirror", "Mirror one side into a symmetric section", mirror_),
            flag("--normalise,--normalize", "Put the contour's true nose at (0, 0) and the trailing edge at (1, 0)",
                 normalise_),
            path_option("--mix", "OTHER", "Mix the shape of this file into the section", other_file_),
            {"--share", "SHARE", "The other's share in the mix, from 0 to 1 (default: 0.5)",
             [this](Text text) { share_ = to_share(text); }},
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
            {"--round-edge", "RADIUS", "End the section in a circle that is tangent to both sides",
             [this](Text text) { edge_radius_ = to_length(text); }},
            flag("--flip", "Turn upside down", flip_),
            {"--rotate", "DEGREES", "Turn counter-clockwise about the nose",
             [this](Text text) { rotation_ = to_number(text); }},
            {"--deflect", "DEGREES",
             "Turn the trailing edge down about the hinge, or up if negative; 0 takes it back",
             [this](Text text) { deflection_ = to_number(text); }},
            {"--hinge", "LENGTH", "How far the hinge is behind the nose (default: 70%c)",
             [this](Text text) { hinge_ = to_length(text); }},
            {"--hinge-height", "SHARE", "From 0 on the lower side to 1 on the upper (default: 0.5)",
             [this](Text text) { hinge_height_ = to_share(text); }}};
}

void Operations::check_usage() const {
    if (blend_ && !gap_) {
        throw UsageError("--blend goes with --te-gap.");
    }
    if (share_ && !mixes()) {
        throw UsageError("--share goes with --mix.");
    }
}

Diagnostics Operations::apply_to(Section& section, std::optional<Length> final_chord,
                                 const JobControl& control) const {
    Diagnostics notes;
    const auto note = [&](const Diagnostics& more) { notes.insert(notes.end(), more.begin(), more.end()); };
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
        note(normalise(section, control));
    }
    if (mixes()) {
        const OpenedFile opened = other ? OpenedFile{*other} : open_file(other_file_, {}, control);
        note(opened.notes);
        note(mix_with(section, opened.project, share_.value_or(0.5), control));
    }
    note(scale_thickness_and_camber(section, thickness_factor_, camber_factor_, control));
    if (thickness_ || camber_) {
        note(set_thickness_and_camber(section, on_output(thickness_), on_output(camber_), control));
    }
    if (gap_) {
        note(set_trailing_edge_gap(section, *on_output(gap_), blend_.value_or(1), control));
    }
    if (count_) {
        note(repanel(section, *count_, control));
    }
    if (edge_radius_) {
        // The output's chord is what the round edge leaves, so a radius on the output settles over a few tries.
        Section rounded = section;
        Diagnostics told;
        for (int attempt = 0; attempt < (final_chord ? 5 : 1); ++attempt) {
            const double left = chord_of(rounded.working_profile()) / chord_of(section.working_profile());
            const Length radius = *on_output(edge_radius_);
            rounded = section;
            told = round_trailing_edge(rounded, {left * radius.value, radius.unit}, control);
        }
        section = std::move(rounded);
        note(told);
    }
    if (flip_) {
        flip(section);
    }
    note(rotate(section, rotation_));
    if (deflection_ || hinge_ || hinge_height_) {
        const Deflection& own = section.deflection;
        if (!deflection_ && !own.is_set()) {
            throw UsageError("--hinge and --hinge-height go with --deflect.");
        }
        const Profile profile = section.working_profile();
        const double hinge = !hinge_ ? own.hinge
                             : hinge_->unit == Unit::percent
                                 ? hinge_->value / 100
                                 : length_on(profile, *on_output(hinge_)) / chord_of(profile);
        set_deflection(
            section, {deflection_.value_or(own.degrees), hinge, hinge_height_.value_or(own.hinge_height)}, control);
    }
    validate(section);
    return notes;
}

std::vector<Option> output_form_options(Overrides<ExportOptions>& write) {
    return joined({{write.choice("--curve", curve_names,
                                 "Write the shape as points and their contour (default), or as a lean spline",
                                 &ExportOptions::lean_spline)},
                   spline_options(write),
                   export_options(write)});
}

Diagnostics write_output(const std::filesystem::path& path, const OpenedFile& opened,
                         const Overrides<ExportOptions>& write, const JobControl& control) {
    ExportOptions options = output_options(path, opened.project, write);
    const Format format = output_format(path, options);
    Diagnostics notes = save_opened(path, opened, options, control);
    options.lean_spline = options.lean_spline || is_recovered(opened.project);
    std::ranges::move(idle_options(format, write.applied_to({}), options), std::back_inserter(notes));
    return notes;
}

std::unique_ptr<Command> make_convert() {
    return std::make_unique<Convert>();
}

} // namespace batten::cli
