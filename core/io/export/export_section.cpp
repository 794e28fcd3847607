#include "core/io/open.h"
#include "core/model/scans/scan_edits.h"
#include "core/model/shape/deflection.h"
#include "core/model/shape/shape.h"
#include "core/model/verdict.h"

namespace batten {
namespace {

// As near as the export of a contour keeps to it.
constexpr Length contour_accuracy{5e-5, Unit::percent};

// Chooses the view of a section's shape that a format needs.
class SectionExport {
public:
    SectionExport(const Section& section, Format format, const ExportOptions& options, const Contour* contour,
                  const JobControl& control)
        : options_(options) {
        require_order(section);
        std::ranges::transform(broken_promises(section), std::back_inserter(notes_), &Finding::message);
        if (section.spline_differs) {
            notes_.emplace_back(Code::spline_not_used);
        }
        if (section.faired.empty() && leading_spline(section) == nullptr && proposes_automatic(section)) {
            notes_.emplace_back(Code::scan_is_raw);
        }
        const std::optional<Section> turned =
            section.deflection.is_set() ? std::optional(deflected(section, control.silent())) : std::nullopt;
        const Section& shown = turned ? *turned : section;
        source_ = {shown.working_profile(), shown.measured.points, shown.contour, turned ? nullptr : contour};
        // The chord that is asked for is that of the undeflected section.
        if (turned && options_.chord) {
            options_.chord->value *= chord_of(source_.profile) / chord_of(section.working_profile());
        }
        const bool is_named = contour != nullptr || section.contour.kind != ContourKind::fair;
        const bool is_lean = options.lean_spline || (is_recovered(section) && !is_named);
        spline_leads_ = leading_spline(shown) != nullptr && (is_lean || !is_named);
        if (!writes_curve(format, options) && !options.samples && !options.offset) {
            options_.close_base = options.close_base || is_lean;
        } else if (is_lean || spline_leads_) {
            const size_t degree = writes_splines(format, options) ? export_degree(shown, options, format) : 5;
            const std::optional<Length> accuracy = shown.contour.accuracy;
            lean_.spline =
                shape_spline(shown, degree, is_lean ? accuracy : accuracy.value_or(contour_accuracy), control);
            lean_.assessment = assess_shape(shown, lean_.spline);
            source_.lean = &lean_;
            source_.lean_as_contour = !is_lean;
            source_.lean_follows = leading_spline(section) == nullptr && !turned;
        }
    }

    SectionExport(const SectionExport&) = delete;
    SectionExport& operator=(const SectionExport&) = delete;

    [[nodiscard]] const ExportSource& source() const { return source_; }
    [[nodiscard]] const ExportOptions& options() const { return options_; }

    /// Puts the section's own notes before those of the writing.
    void complete(Diagnostics& notes) const {
        // Points on a spline show only some of its inflections; the export adds none.
        std::erase_if(notes, [&](const Diagnostic& note) {
            return spline_leads_ && note.code == Code::curve_adds_inflections;
        });
        notes.insert(notes.begin(), notes_.begin(), notes_.end());
    }

    /// Where no curve goes through a raw scan, its noise is the cause, and no corner would help.
    [[nodiscard]] Error explained(const Error& error) const {
        const auto raw = std::ranges::find(notes_, Code::scan_is_raw, &Diagnostic::code);
        const bool has_no_curve = error.code() == Code::curve_strays ||
                                  error.code() == Code::curve_crosses_itself ||
                                  error.code() == Code::contour_turns_too_sharply;
        return raw != notes_.end() && has_no_curve ? Error(*raw) : error;
    }

private:
    ExportOptions options_;
    ExportSource source_;
    SplineToWrite lean_;
    bool spline_leads_ = false;
    Diagnostics notes_;
};

} // namespace

Delivery deliver_section(const std::filesystem::path& path, const Section& section, const ExportOptions& options,
                         const Contour* contour, const JobControl& control) {
    const Format format = options.format.value_or(format_of(path).value_or(Format::csv));
    const SectionExport view(section, format, options, contour, control);
    try {
        Delivery delivery = deliver_file(path, view.source(), view.options(), control);
        view.complete(delivery.notes);
        return delivery;
    } catch (const Error& error) {
        throw view.explained(error);
    }
}

Diagnostics export_section(const std::filesystem::path& path, const Section& section, const ExportOptions& options,
                           const Contour* contour, const JobControl& control) {
    return deliver_section(path, section, options, contour, control).notes;
}

ExportPreview preview_section(const Section& section, Format format, const ExportOptions& options,
                              const JobControl& control) {
    const SectionExport view(section, format, options, nullptr, control);
    try {
        ExportPreview preview = preview_export(view.source(), format, view.options(), control);
        view.complete(preview.figures.notes);
        return preview;
    } catch (const Error& error) {
        throw view.explained(error);
    }
}

} // namespace batten
