#pragma once

#include "app/cli/options.h"

namespace batten::cli {

/// The changes that `convert` makes to a section, in the order of their options. Those write into the object.
class Operations {
public:
    [[nodiscard]] std::vector<Option> options();

    /// Throws UsageError for an option that lacks its partner.
    void check_usage() const;

    /// Lengths are those of the output, which has `final_chord` if that is given. Returns the notes.
    Diagnostics apply_to(Section& section, std::optional<Length> final_chord, const JobControl& control = {}) const;

    /// The section to mix with, for a caller that has it open already.
    std::optional<Section> other;

private:
    [[nodiscard]] bool mixes() const { return other || !other_file_.empty(); }

    bool mirror_ = false;
    bool normalise_ = false;
    bool flip_ = false;
    std::filesystem::path other_file_;
    std::optional<double> share_;
    double thickness_factor_ = 1;
    double camber_factor_ = 1;
    double rotation_ = 0;
    std::optional<Length> thickness_;
    std::optional<Length> camber_;
    std::optional<Length> gap_;
    std::optional<double> blend_;
    std::optional<size_t> count_;
    std::optional<Length> edge_radius_;
    std::optional<double> deflection_;
    std::optional<Length> hinge_;
    std::optional<double> hinge_height_;
};

/// What `convert` writes of the shape, and how.
std::vector<Option> output_form_options(Overrides<ExportOptions>& write);

/// Writes the section by its own export settings and those options. Returns the notes.
Diagnostics write_output(const std::filesystem::path& path, const OpenedFile& opened,
                         const Overrides<ExportOptions>& write, const JobControl& control = {});

} // namespace batten::cli
