#pragma once

#include "core/fairing/settings.h"
#include "core/io/read.h"

namespace batten {

struct FlowSettings {
    double alpha_degrees = 4;
    /// For viscous polars.
    double reynolds = 1e6;

    friend bool operator==(const FlowSettings&, const FlowSettings&) = default;
};

/// Everything that a .batten file holds, exactly.
struct Project {
    Profile measured;
    /// One for each measured point.
    Points working;
    FairingSettings fairing;
    ContourOptions contour;
    ExportOptions export_options;
    FlowSettings flow;

    static Project from(const Profile& profile) { return {profile, profile.points, {}, {}, {}, {}}; }
    [[nodiscard]] Profile working_profile() const { return measured.with_points(working); }
    friend bool operator==(const Project&, const Project&) = default;
};

inline constexpr size_t project_version = 1;

std::string project_text(const Project& project);

/// Throws Error for a newer or damaged file.
Project parse_project(std::string_view text);

/// Whether the contents are meant as a project, sound or not.
bool is_project(std::string_view bytes);

struct OpenedFile {
    Project project;
    Diagnostics notes;
    /// As `ReadResult::form`.
    ExportOptions form;
};

/// A project file, or any profile file as a new project with default settings.
OpenedFile open_file(const std::filesystem::path& path, const ReadOptions& options = {},
                     const JobControl& control = {});

/// The same for a file whose bytes have been read.
OpenedFile open_contents(const std::filesystem::path& path, std::string_view bytes, const ReadOptions& options = {},
                         const JobControl& control = {});

/// Writes a project file, or exports the working points, as the format says. Returns the notes.
Diagnostics save_file(const std::filesystem::path& path, const Project& project, const ExportOptions& options = {},
                      const JobControl& control = {});

} // namespace batten
