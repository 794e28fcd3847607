#include "core/io/open.h"

#include "core/io/encoding.h"
#include "core/io/files.h"
#include "core/measurement/diagnosis.h"
#include "core/model/edits/placement.h"
#include "core/model/scans/scan_edits.h"
#include "core/model/shape/shape.h"

namespace batten {
namespace {

// Throws Error for options that a project cannot obey.
bool writes_project(const std::filesystem::path& path, const ExportOptions& options) {
    const bool project = (options.format ? options.format : format_of(path)) == Format::project;
    if (project && (options.chord || options.samples)) {
        throw Error(Code::project_is_not_an_export).in_file(path.string());
    }
    return project;
}

bool is_cause(const Error& error, Code code) {
    return std::ranges::find(error.causes(), code, &Diagnostic::code) != error.causes().end();
}

OpenedFile opened_profile(const std::filesystem::path& path, std::string_view bytes, const ReadOptions& options,
                          const JobControl& control) {
    const auto read_cloud = [&] {
        ReadOptions raw = options;
        raw.as_cloud = true;
        return open_profile(path, bytes, raw, control);
    };
    const auto as_cloud = [&](ReadResult result) -> OpenedFile {
        return {about_file(path, [&] { return section_of_cloud(std::move(result.profile)); }),
                std::move(result.notes), result.form};
    };
    if (options.as_cloud || options.clouds == CloudReading::if_scan) {
        if (ReadResult cloud = read_cloud(); options.as_cloud || looks_like_scan(cloud.profile.points)) {
            return as_cloud(std::move(cloud));
        }
    }
    try {
        ReadResult result = open_profile(path, bytes, options, control);
        OpenedFile opened{Section::from(result.profile), std::move(result.notes), result.form};
        // Only a measurement needs its file's numbers.
        if (options.clouds != CloudReading::never) {
            for (const size_t index : result.file_indices) {
                opened.project.scan.numbers.push_back(index + 1);
            }
        }
        return opened;
    } catch (const Error& error) {
        const bool has_strays = options.clouds == CloudReading::if_scan && is_cause(error, Code::bad_rows_refused);
        if (options.clouds == CloudReading::never || !(has_strays || is_cause(error, Code::order_unclear))) {
            throw;
        }
        return as_cloud(read_cloud());
    }
}

} // namespace

Design OpenedFile::design() const {
    Design whole = Design::of(project);
    whole.stations.front().place = place;
    whole.stations.insert(whole.stations.end(), further_stations.begin(), further_stations.end());
    whole.axes = axes;
    whole.mesh = mesh;
    return whole;
}

OpenedFile open_file(const std::filesystem::path& path, const ReadOptions& options, const JobControl& control) {
    return open_contents(path, read_file(path), options, control);
}

OpenedFile open_contents(const std::filesystem::path& path, std::string_view bytes, const ReadOptions& options,
                         const JobControl& control) {
    if (format_of(path) == Format::cst) {
        throw Error(Code::format_is_write_only, std::string("CST")).in_file(path.string());
    }
    if (is_project(bytes) || format_of(path) == Format::project) {
        Diagnostics notes;
        const Design design = about_file(path, [&] { return parse_design(bytes, notes, options.encoding); });
        Section section = design.section();
        if (options.unit && design.stations.size() == 1) {
            section.measured.unit = *options.unit;
        }
        if (options.nose) {
            std::ranges::move(about_file(path, [&] { return set_nose(section, *options.nose); }),
                              std::back_inserter(notes));
        }
        name_file(notes, path);
        return {std::move(section),
                std::move(notes),
                {.format = Format::project},
                design.stations.front().place,
                {design.stations.begin() + 1, design.stations.end()},
                design.axes,
                design.mesh};
    }
    OpenedFile opened = opened_profile(path, bytes, options, control);
    opened.project.source = plain_line(path.filename().string());
    return opened;
}

ExportOptions export_options_for(const std::filesystem::path& path, const Section& section,
                                 const ExportChoices& choices) {
    ExportOptions own = section.export_options;
    if (own.format && !has_extension_for(path, *own.format)) {
        own.format.reset();
    }
    if (const auto chosen = choices(own).format; (chosen ? chosen : format_of(path)) == Format::project) {
        own.chord.reset();
        own.samples.reset();
    }
    return choices(own);
}

Diagnostics save_file(const std::filesystem::path& path, const Section& section, const ExportOptions& options,
                      const JobControl& control) {
    if (!writes_project(path, options)) {
        return export_section(path, section, options, nullptr, control);
    }
    write_file(path, project_text(section));
    return {};
}

Delivery deliver_opened(const std::filesystem::path& path, const OpenedFile& opened, const ExportOptions& options,
                        const JobControl& control) {
    if (!writes_project(path, options)) {
        if (!opened.project.spline_differs || !options.lean_spline) {
            return deliver_section(path, opened.project, options, nullptr, control);
        }
        Section chosen = opened.project;
        keep_spline(chosen);
        Delivery delivery = deliver_section(path, chosen, options, nullptr, control);
        delivery.notes.emplace(delivery.notes.begin(), Code::points_not_used);
        return delivery;
    }
    Section section = opened.project;
    ExportOptions kept = options;
    kept.format = section.export_options.format;
    kept.chord = section.export_options.chord;
    kept.samples = section.export_options.samples;
    section.export_options = kept;
    Design design = opened.design();
    design.set_section(0, std::move(section));
    write_file(path, design_text(design));
    return {};
}

Diagnostics save_opened(const std::filesystem::path& path, const OpenedFile& opened, const ExportOptions& options,
                        const JobControl& control) {
    return deliver_opened(path, opened, options, control).notes;
}

void configure_opened(OpenedFile& opened, const std::function<void(Section&)>& change) {
    const Profile& profile = opened.project.measured;
    const Selection found = profile.corners;
    change(opened.project);
    const bool keeps_any =
        std::ranges::any_of(found, [&](size_t i) { return std::ranges::binary_search(profile.corners, i); });
    std::erase_if(opened.notes, [&](const Diagnostic& note) {
        return (note.code == Code::corners_found && !keeps_any) ||
               (note.code == Code::project_has_two_shapes && !opened.project.spline_differs) ||
               (note.code == Code::seam_is_smooth && !profile.periodic);
    });
}

} // namespace batten
