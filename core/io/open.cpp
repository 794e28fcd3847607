#include "core/io/open.h"

#include "core/io/encoding.h"
#include "core/io/files.h"
#include "core/measurement/diagnosis.h"
#include "core/model/fairing.h"
#include "core/model/scans/scan_edits.h"
#include "core/model/verdict.h"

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

// A table of the current points lies on the recovered curve as it is. Anything else is made from the curve itself.
bool writes_recovered_curve(const Section& section, const ExportOptions& options, Format format) {
    const bool is_table = format == Format::csv || format == Format::tsv || format == Format::selig ||
                          format == Format::lednicer || format == Format::solidworks;
    return is_recovered(section) && (!is_table || options.samples || options.offset);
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
        name_file(notes, path);
        Section section = design.section();
        if (options.unit && design.stations.size() == 1) {
            section.measured.unit = *options.unit;
        }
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
    if (own.format && format_of("a" + std::string(extension_of(*own.format))) != format_of(path)) {
        own.format.reset();
    }
    if (const auto chosen = choices(own).format; (chosen ? chosen : format_of(path)) == Format::project) {
        own.chord.reset();
        own.samples.reset();
    }
    return choices(own);
}

Delivery deliver_section(const std::filesystem::path& path, const Section& section, const ExportOptions& options,
                         const Contour* contour, const JobControl& control) {
    require_order(section);
    const Format format = options.format.value_or(format_of(path).value_or(Format::csv));
    if (options.lean_spline || writes_recovered_curve(section, options, format)) {
        const SplineToWrite lean = spline_to_write(section, export_degree(section, options, format), control);
        Delivery delivery =
            deliver_file(path,
                         {section.measured.with_points(
                              recovered_curve(section) != nullptr ? section.working : fairing_start(section)),
                          section.measured.points, section.contour, nullptr, &lean},
                         options, control);
        // Points on a recovered curve show only some of its inflections; the export adds none.
        if (recovered_curve(section) != nullptr) {
            std::erase_if(delivery.notes,
                          [](const Diagnostic& note) { return note.code == Code::curve_adds_inflections; });
        }
        delivery.notes.insert(delivery.notes.begin(), lean.notes.begin(), lean.notes.end());
        return delivery;
    }
    Delivery delivery = deliver_file(
        path, {section.working_profile(), section.measured.points, section.contour, contour}, options, control);
    std::ranges::transform(broken_promises(section), std::inserter(delivery.notes, delivery.notes.begin()),
                           &Finding::message);
    return delivery;
}

Diagnostics export_section(const std::filesystem::path& path, const Section& section, const ExportOptions& options,
                           const Contour* contour, const JobControl& control) {
    return deliver_section(path, section, options, contour, control).notes;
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
        return deliver_section(path, opened.project, options, nullptr, control);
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
               (note.code == Code::seam_is_smooth && !profile.periodic);
    });
}

} // namespace batten
