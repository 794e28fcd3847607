#include "core/io/read.h"

#include "core/io/dxf/groups.h"
#include "core/io/dxf/reader.h"
#include "core/io/encoding.h"
#include "core/io/files.h"
#include "core/io/project/project_file.h"
#include "core/io/table/reader.h"

namespace batten {
namespace {

ReadResult from_drawing(std::string_view bytes, const ReadOptions& options, const JobControl& control) {
    Drawing drawing = read_drawing(bytes, control);
    ReadResult result = choose_outline(std::move(drawing.outlines), options);
    result.profile.name = drawing.title;
    result.notes.insert(result.notes.end(), drawing.notes.begin(), drawing.notes.end());
    return result;
}

} // namespace

ReadResult parse_profile(std::string_view bytes, const ReadOptions& options, const JobControl& control) {
    if (bytes.size() > largest_file) {
        throw Error(Code::file_too_large, largest_file >> 20U);
    }
    if (is_binary_dxf(bytes)) {
        return from_drawing(bytes, options, control);
    }
    if (is_project(bytes)) {
        return {.profile = parse_project(bytes).working_profile(), .form = {.format = Format::project}};
    }
    Diagnostics notes;
    const std::string text = decoded(bytes, options.encoding, notes);
    control.throw_if_stopped();
    ReadResult result = is_text_dxf(text) ? from_drawing(text, options, control)
                                          : choose_outline(text_outlines(text, options), options);
    result.notes.insert(result.notes.begin(), notes.begin(), notes.end());
    return result;
}

ReadResult read_profile(const std::filesystem::path& path, const ReadOptions& options, const JobControl& control) {
    return open_profile(path, read_file(path), options, control);
}

ReadResult open_profile(const std::filesystem::path& path, std::string_view bytes, const ReadOptions& options,
                        const JobControl& control) {
    ReadResult result = about_file(path, [&] { return parse_profile(bytes, options, control); });
    name_file(result.notes, path);
    if (result.profile.name.empty()) {
        result.profile.name = plain_line(path.stem().string());
    }
    return result;
}

std::string preview_text(std::string_view bytes, const ReadOptions& options, size_t lines) {
    try {
        Diagnostics ignored;
        const std::string text = decoded(bytes, options.encoding, ignored);
        std::string preview;
        for (std::string_view rest = text; lines > 0 && !rest.empty(); --lines) {
            preview += std::string(take_line(rest).substr(0, 500)) + '\n';
        }
        return preview;
    } catch (const Error&) {
        return {};
    }
}

std::optional<SpacePoints> read_space_points(const std::filesystem::path& path, const ReadOptions& options) {
    const std::string bytes = read_file(path);
    if (is_binary_dxf(bytes) || is_project(bytes)) {
        return std::nullopt;
    }
    return about_file(path, [&] {
        Diagnostics ignored;
        const std::string text = decoded(bytes, options.encoding, ignored);
        return is_text_dxf(text) ? std::nullopt : text_space_points(text, options);
    });
}

} // namespace batten
