#include "core/io/exchange/workbook.h"

#include "core/io/encoding.h"
#include "core/io/table/assembly.h"
#include "core/io/table/reader.h"

namespace batten {

std::vector<Outline> workbook_outlines(std::span<const Sheet> sheets, const ReadOptions& options,
                                       const JobControl& control) {
    std::vector<Outline> all;
    Diagnostics notes;
    // A sheet that cannot be read may be a polar, or may be the section: it is skipped only beside a likelier one.
    std::optional<Error> refusal;
    size_t refused_rows = 0;
    size_t longest = 0;
    for (const Sheet& sheet : sheets) {
        control.throw_if_stopped();
        try {
            for (Outline& outline :
                 sheet.hidden ? std::vector<Outline>() : text_outlines(sheet.text, options, '\t')) {
                const bool titled = !outline.name.empty() && outline.name != sheet.name;
                outline.name = !titled             ? sheet.name
                               : sheets.size() > 1 ? sheet.name + ": " + outline.name
                                                   : outline.name;
                outline.form = {.format = Format::csv};
                longest = std::max(longest, outline.points.size());
                if (outline.points.size() >= fewest_points || !outline.faults.empty()) {
                    all.push_back(std::move(outline));
                }
            }
        } catch (const Error& error) {
            const auto rows = static_cast<size_t>(std::ranges::count(sheet.text, '\n'));
            if (error.code() != Code::no_table) {
                notes.emplace_back(Code::dxf_skipped, size_t{1}, sheet.name);
                refusal = rows >= refused_rows ? error : refusal;
                refused_rows = std::max(rows, refused_rows);
            }
        }
    }
    if (const auto hidden = static_cast<size_t>(std::ranges::count(sheets, true, &Sheet::hidden)); hidden > 0) {
        notes.emplace_back(Code::hidden_skipped, hidden);
    }
    const bool has_airfoil = std::ranges::any_of(
        all, [](const Outline& outline) { return evident_kind(outline.points) == ProfileKind::airfoil; });
    if (refusal && (all.empty() || (!has_airfoil && !options.outline && refused_rows > longest))) {
        throw Error(refusal->causes());
    }
    if (all.empty()) {
        notes.emplace(notes.begin(), Code::no_table);
        throw Error(notes);
    }
    notes.resize(std::min(notes.size(), most_reported));
    for (Outline& outline : all) {
        append(outline.notes, notes);
    }
    return all;
}

std::string workbook_preview(std::span<const Sheet> sheets, size_t lines) {
    const auto is_shown = [](const Sheet& sheet) { return !sheet.hidden && !sheet.text.empty(); };
    const auto shown = static_cast<size_t>(std::ranges::count_if(sheets, is_shown));
    std::string preview;
    for (const Sheet& sheet : sheets) {
        if (is_shown(sheet)) {
            // A lone sheet has no heading, so that its lines are the rows that messages name.
            preview += first_lines((shown > 1 ? '[' + sheet.name + "]\n" : "") + sheet.text,
                                   std::max<size_t>(2, lines / shown));
        }
    }
    return first_lines(preview, lines);
}

} // namespace batten
