#include "core/model/scans/recovering.h"

#include "core/geometry/polyline.h"
#include "core/measurement/diagnosis.h"
#include "core/model/scans/recovered_points.h"
#include "core/model/scans/scan_edits.h"
#include "core/model/spline_edits.h"
#include "core/numerics/rounding.h"

namespace batten {
namespace {

Diagnostics notes_on(const Section& section, const Recovered& recovered) {
    constexpr size_t fewest_to_trust = 30;
    const Unit unit = section.measured.unit;
    Diagnostics notes{Diagnostic(Code::scan_recovered, length_text(recovered.noise, unit),
                                 length_text(recovered.tolerance, unit))};
    if (const std::vector<size_t> outliers = section.scan.outliers(); !outliers.empty()) {
        notes.emplace_back(Code::scan_outliers, short_number_list(outliers));
    }
    std::vector<size_t> base;
    for (const AsidePoint& point : section.scan.aside) {
        if (point.reason == AsideReason::base) {
            base.push_back(point.number);
        }
    }
    if (!base.empty()) {
        notes.emplace_back(Code::scan_base, short_number_list(base));
    }
    for (const Defect& defect : recovered.defects) {
        notes.push_back(describe(defect, unit));
    }
    if (section.working.size() < fewest_to_trust) {
        notes.emplace_back(Code::scan_few_points, section.working.size());
    }
    const FairingSettings& settings = section.fairing;
    if (!settings.own_tolerances.empty() || settings.hold_end_tangents) {
        notes.emplace_back(Code::scan_demands_ignored);
    }
    return notes;
}

} // namespace

FairingResult recover_section(Section& section, const JobControl& control) {
    if (section.fairing.method != Method::optimal) {
        throw Error(Code::scan_needs_whole);
    }
    const Diagnostics doubts = take_recovery(section, control);
    drop_spline(section);
    Recovered& recovered = section.scan.recovered.value();
    FairingResult result{section.working};
    FairingReport& report = result.report;
    double squares = 0;
    for (size_t i = 0; i < section.working.size(); ++i) {
        const double deviation = distance(section.working[i], section.measured.points[i]);
        report.max_deviation = std::max(report.max_deviation, deviation);
        squares += square(deviation);
    }
    report.rms_deviation = std::sqrt(squares / static_cast<double>(section.working.size()));
    report.before = measure_fairness(section.measured);
    const Profile curve = sampled_profile(recovered.curve, 2000);
    report.after = measure_fairness(curve);
    hold_within(section, report.max_deviation + conversion_accuracy(recovered.noise, chord_of(curve)));
    result.notes = notes_on(section, recovered);
    result.notes.insert(result.notes.end(), doubts.begin(), doubts.end());
    if (const auto crossing = find_crossing(curve.points)) {
        const Point place = curve.points[crossing->first];
        result.notes.emplace_back(Code::scan_sides_cross, length_text(place.x, Unit::none),
                                  length_text(place.y, Unit::none));
    }
    if (section.working.size() <= Trace::most_moves / 10) {
        result.trace = Trace(section.measured.points);
        result.trace.add(1, result.notes.front(), section.measured.points, section.working);
    }
    return result;
}

void hold_within(Section& section, double distance) {
    const Unit unit = section.measured.unit;
    const double tolerance = round_up_to_digits(distance, 3);
    section.scan.recovered.value().tolerance = tolerance;
    section.fairing.tolerance = {ToleranceKind::length, tolerance, millimetres_in(unit) ? unit : Unit::none};
}

Promises recovered_promises(const Section& section) {
    Promises promises{section.measured,
                      Band(section.working.size(), {section.scan.recovered.value().tolerance}),
                      {},
                      axes_of(section.working_profile())};
    for (const size_t i : section.fairing.anchors) {
        promises.band.at(i).anchored = true;
        promises.profile.points[i] = section.working[i];
    }
    return promises;
}

std::optional<Tolerance> note_tight_tolerance(const Section& section, size_t inflections, Diagnostics& notes,
                                              const JobControl& control) {
    const auto numbered = [&](std::span<const size_t> points) { return file_numbers_text(section, points); };
    const auto tight =
        diagnose_tolerance(section.measured, section.fairing.tolerance, inflections, numbered, control.silent());
    if (!tight) {
        return std::nullopt;
    }
    notes.push_back(tight->message);
    return tight->workable;
}

} // namespace batten
