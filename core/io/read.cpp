#include "core/io/read.h"

#include "core/io/encoding.h"
#include "core/io/files.h"
#include "core/io/fin/body_cut.h"
#include "core/io/outline_choice.h"
#include "core/io/project/project_file.h"
#include "core/io/readers.h"
#include "core/io/table/reader.h"
#include "core/io/workbook/archive.h"

namespace batten {

std::span<const std::string_view> readable_extensions() {
    static constexpr auto extensions = std::to_array<std::string_view>(
        {".batten", ".dat", ".csv",    ".tsv",    ".txt", ".sldcrv", ".dxf",  ".svg",  ".xlsx",
         ".xlsm",   ".ods", ".fods",   ".af",     ".bz",  ".xml",    ".yaml", ".yml",  ".xyz",
         ".x",      ".p3d", ".p2dfmt", ".p3dfmt", ".fmt", ".step",   ".stp",  ".iges", ".igs"});
    return extensions;
}

ReadResult parse_profile(std::string_view bytes, const ReadOptions& options, const JobControl& control) {
    if (bytes.size() > largest_file) {
        throw Error(Code::file_too_large, largest_file >> 20U);
    }
    if (is_project(bytes)) {
        return {.profile = parse_project(bytes).working_profile(), .form = {.format = Format::project}};
    }
    Drawing drawing = find_outlines(bytes, options, control);
    const bool is_drawn = drawing.outlines.front().is_drawn() && drawing.outlines.front().cells.empty();
    ReadResult result = choose_outline(std::move(drawing.outlines), options);
    // A drawing's outlines are named after their layers.
    result.profile.name = is_drawn ? drawing.title : result.profile.name;
    result.notes.insert(result.notes.end(), drawing.notes.begin(), drawing.notes.end());
    return result;
}

std::vector<OutlineSummary> list_outlines(std::string_view bytes, const ReadOptions& options,
                                          const JobControl& control) {
    return summaries_of(find_outlines(bytes, options, control).outlines);
}

ReadResult read_profile(const std::filesystem::path& path, const ReadOptions& options, const JobControl& control) {
    return open_profile(path, read_file(path), options, control);
}

ReadResult open_profile(const std::filesystem::path& path, std::string_view bytes, const ReadOptions& options,
                        const JobControl& control) {
    if (std::optional<ReadResult> cut = read_body_cut(path, bytes, options, control)) {
        return std::move(*cut);
    }
    ReadResult result = about_file(path, [&] { return parse_profile(bytes, options, control); });
    name_file(result.notes, path);
    if (result.profile.name.empty()) {
        result.profile.name = plain_line(path.stem().string());
    }
    return result;
}

std::string preview_text(std::string_view bytes, const ReadOptions& options, size_t lines) {
    try {
        return shown_text(bytes, options, lines);
    } catch (const Error&) {
        return {};
    }
}

std::string table_text_of(std::string_view bytes, const ReadOptions& options) {
    Diagnostics ignored;
    if (!is_zip(bytes)) {
        return decoded(bytes, options.encoding, ignored);
    }
    std::optional<std::string> sheet = plain_table_in(bytes, options);
    return sheet ? std::move(*sheet) : throw Error(Code::not_text);
}

std::optional<SpacePoints> read_space_points(const std::filesystem::path& path, const ReadOptions& options) {
    const std::string bytes = read_file(path);
    return about_file(path, [&] {
        const std::optional<std::string> table = is_project(bytes) ? std::nullopt : plain_table_in(bytes, options);
        return table ? text_space_points(*table, options) : std::nullopt;
    });
}

} // namespace batten
