#pragma once

#include "core/io/project/project_file.h"

namespace batten {

struct OpenedFile {
    /// The section; of a project that has several, the first.
    Section project;
    Diagnostics notes;
    /// As `ReadResult::form`.
    ExportOptions form;
    /// Of a project: the first section's place, the other sections, and the rest of its design.
    Place place;
    std::vector<Station> further_stations;
    Axes axes;
    std::optional<ScannedFin> mesh;

    [[nodiscard]] bool is_project() const { return form.format == Format::project; }
    [[nodiscard]] Design design() const;
};

/// A project file, or any profile file as a new section with default settings.
OpenedFile open_file(const std::filesystem::path& path, const ReadOptions& options = {},
                     const JobControl& control = {});

/// The same for a file whose bytes have been read.
OpenedFile open_contents(const std::filesystem::path& path, std::string_view bytes, const ReadOptions& options = {},
                         const JobControl& control = {});

using ExportChoices = std::function<ExportOptions(ExportOptions)>;

/// How to write a section to a file of this name: by its own export settings, after the user's `choices`.
/// The section's format holds only if it fits the extension, and its chord and samples not for a project.
ExportOptions export_options_for(const std::filesystem::path& path, const Section& section,
                                 const ExportChoices& choices);

/// Exports the section's shape, deflected, and fairs nothing. A table gets the current points. A curve is the
/// spline if that leads or the options ask for it, and otherwise the points' contour. The section's contour of
/// another kind than `fair`, or a `contour` through the undeflected points that is at hand, is written instead
/// unless the options ask for the spline. The notes start with any broken promises.
Diagnostics export_section(const std::filesystem::path& path, const Section& section, const ExportOptions& options,
                           const Contour* contour = nullptr, const JobControl& control = {});

/// The same, with the counts of the exported curve.
Delivery deliver_section(const std::filesystem::path& path, const Section& section, const ExportOptions& options,
                         const Contour* contour = nullptr, const JobControl& control = {});

/// What that would write.
ExportPreview preview_section(const Section& section, Format format, const ExportOptions& options,
                              const JobControl& control = {});

/// Writes a project file, or exports the shape, as the format says. Returns the notes.
Diagnostics save_file(const std::filesystem::path& path, const Section& section, const ExportOptions& options = {},
                      const JobControl& control = {});

/// The same for an opened file's section. A project file keeps the other sections too, and the options as its
/// export settings. Where its spline differs from its points, the options choose between them.
Diagnostics save_opened(const std::filesystem::path& path, const OpenedFile& opened, const ExportOptions& options,
                        const JobControl& control = {});

/// The same, with the counts of the exported curve.
Delivery deliver_opened(const std::filesystem::path& path, const OpenedFile& opened, const ExportOptions& options,
                        const JobControl& control = {});

/// Changes the section, and drops the notes on corners, the seam and a second shape that the change overrules.
void configure_opened(OpenedFile& opened, const std::function<void(Section&)>& change);

} // namespace batten
