#include "core/io/read.h"

#include "core/io/cad/cad_files.h"
#include "core/io/dxf/groups.h"
#include "core/io/dxf/reader.h"
#include "core/io/encoding.h"
#include "core/io/exchange/archive.h"
#include "core/io/exchange/counted_text.h"
#include "core/io/exchange/foreign.h"
#include "core/io/exchange/plot3d.h"
#include "core/io/exchange/svg.h"
#include "core/io/exchange/windio.h"
#include "core/io/exchange/workbook.h"
#include "core/io/exchange/xml.h"
#include "core/io/exchange/xml_airfoils.h"
#include "core/io/files.h"
#include "core/io/project/project_file.h"
#include "core/io/table/reader.h"

namespace batten {
namespace {

ReadResult from_drawing(Drawing drawing, const ReadOptions& options) {
    ReadResult result = choose_outline(std::move(drawing.outlines), options);
    result.profile.name = drawing.title;
    if (options.unit) {
        std::erase_if(drawing.notes, [](const Diagnostic& note) { return note.code == Code::svg_in_pixels; });
    }
    result.notes.insert(result.notes.end(), drawing.notes.begin(), drawing.notes.end());
    return result;
}

// The bytes themselves, or their decoding, which `storage` then holds.
std::string_view text_of(std::string_view bytes, const ReadOptions& options, std::string& storage,
                         Diagnostics& notes) {
    if (const std::string_view format = foreign_format(bytes); !format.empty()) {
        throw Error(Code::format_not_read, std::string(format));
    }
    if (options.encoding.empty() && is_plain_ascii(bytes)) {
        return bytes;
    }
    storage = decoded(bytes, options.encoding,
                      is_text_dxf(bytes) ? dxf_code_page(bytes) : declared_xml_encoding(bytes), notes);
    return storage;
}

// Empty for a text that is not in another program's format, and so is a table.
std::vector<Outline> exchange_outlines(std::string_view text, const ReadOptions& options,
                                       const JobControl& control) {
    const std::string_view root = xml_root_name(text);
    if (root == "cpacs" || root == "profiles" || root == "wingAirfoils" || root == "wingAirfoil") {
        return cpacs_outlines(text, options);
    }
    if (root == "airfoil" && text.find("</") != std::string_view::npos) {
        return javafoil_outlines(text, options);
    }
    if (root == "document" && text.find("opendocument") != std::string_view::npos) {
        return workbook_outlines(opendocument_sheets(text), options, control);
    }
    // A saved web page may hold a plain table, and so do NuMAD's <coords>.
    if (const bool html = ascii_lowercase(root) == "html";
        html ? ascii_lowercase(text).find("<pre") == std::string::npos
             : !root.empty() &&
                   (trimmed(text).starts_with("<?xml") ||
                    text.find("</" + std::string(root)) != std::string_view::npos) &&
                   root != "pre" && text.find("<coords>") == std::string_view::npos) {
        throw Error(Code::format_not_read, html ? "HTML" : "XML <" + plain_line(root, 40) + '>');
    }
    if (is_windio(text)) {
        return windio_outlines(text, options);
    }
    std::vector<Outline> outlines = plot3d_outlines(text, options);
    return outlines.empty() ? counted_outlines(text, options) : outlines;
}

std::optional<std::string> lone_sheet(std::string_view workbook) {
    std::vector<Sheet> sheets = packed_sheets(workbook);
    std::erase_if(sheets, [](const Sheet& sheet) { return sheet.hidden || sheet.text.empty(); });
    return sheets.size() == 1 ? std::optional(std::move(sheets[0].text)) : std::nullopt;
}

ReadResult from_text(std::string_view text, const ReadOptions& options, const JobControl& control) {
    if (is_text_dxf(text)) {
        return from_drawing(read_drawing(text, options, control), options);
    }
    if (xml_root_name(text) == "svg") {
        return from_drawing(read_svg(text, control), options);
    }
    std::vector<Outline> outlines = exchange_outlines(text, options, control);
    return choose_outline(outlines.empty() ? text_outlines(text, options) : std::move(outlines), options);
}

} // namespace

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
    if (is_binary_dxf(bytes)) {
        return from_drawing(read_drawing(bytes, options, control), options);
    }
    if (const auto cad = cad_format_in(bytes)) {
        ReadResult result = from_drawing(read_cad_drawing(bytes, *cad, control), options);
        result.form = {.format = cad == CadFormat::step ? Format::step : Format::iges};
        return result;
    }
    if (is_zip(bytes)) {
        return choose_outline(workbook_outlines(packed_sheets(bytes), options, control), options);
    }
    if (is_project(bytes)) {
        return {.profile = parse_project(bytes).working_profile(), .form = {.format = Format::project}};
    }
    Diagnostics notes;
    std::string storage;
    const std::string_view text = text_of(bytes, options, storage, notes);
    control.throw_if_stopped();
    ReadResult result = from_text(text, options, control);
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
        if (is_zip(bytes)) {
            return workbook_preview(packed_sheets(bytes), lines);
        }
        std::string storage;
        return first_lines(text_of(bytes, options, storage, ignored), lines);
    } catch (const Error&) {
        return {};
    }
}

std::string table_text_of(std::string_view bytes, const ReadOptions& options) {
    Diagnostics ignored;
    if (!is_zip(bytes)) {
        return decoded(bytes, options.encoding, ignored);
    }
    std::optional<std::string> sheet = lone_sheet(bytes);
    return sheet ? std::move(*sheet) : throw Error(Code::not_text);
}

std::optional<SpacePoints> read_space_points(const std::filesystem::path& path, const ReadOptions& options) {
    const std::string bytes = read_file(path);
    if (is_binary_dxf(bytes) || is_project(bytes)) {
        return std::nullopt;
    }
    return about_file(path, [&]() -> std::optional<SpacePoints> {
        if (is_zip(bytes)) {
            const std::optional<std::string> sheet = lone_sheet(bytes);
            return sheet ? text_space_points(*sheet, options) : std::nullopt;
        }
        Diagnostics ignored;
        std::string storage;
        const std::string_view text = text_of(bytes, options, storage, ignored);
        const bool table =
            !is_text_dxf(text) && xml_root_name(text) != "svg" && exchange_outlines(text, options, {}).empty();
        return table ? text_space_points(text, options) : std::nullopt;
    });
}

} // namespace batten
