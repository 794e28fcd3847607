#include "core/fitting/shared_fit.h"

#include "core/fairing/point_fairing.h"
#include "core/fitting/guided_fit.h"

namespace batten {
namespace {

fitting::SectionPlan shared_plan(const SectionToFit& section, size_t number, size_t degree,
                                 const JobControl& control) {
    const Profile& measured = section.measured;
    const auto is_inner = [&](size_t corner) { return corner > 0 && corner + 1 < measured.points.size(); };
    if (!measured.is_airfoil() || std::ranges::any_of(measured.corners, is_inner)) {
        throw Error(Code::shared_needs_airfoils, number);
    }
    const Points start =
        checked_start(measured, section.working.empty() ? measured.points : section.working, section.settings);
    const FairingRequest request{measured, start, section.settings, make_band(measured, section.settings), control};
    fitting::Guide guide = fitting::make_guide(request);
    if (const auto& obstacle = guide.faired.obstacle) {
        throw Error(Code::shared_not_found, number, obstacle->points.first + 1, obstacle->points.last + 1);
    }
    // A band that one section narrows for its own sake would force knots on all the others.
    guide.band = request.band;
    return guide.plan(request, {degree, true});
}

std::vector<BSpline> shared_splines(std::span<const SectionToFit> sections, const FitSettings& fit,
                                    const JobControl& control) {
    std::vector<fitting::SectionPlan> plans;
    for (const SectionToFit& section : sections) {
        plans.push_back(shared_plan(section, plans.size() + 1, fit.degree, control.silent()));
    }
    std::vector<BSpline> splines;
    for (int additions = 0; splines.size() < plans.size(); ++additions) {
        std::vector<const fitting::PieceProblem*> problems;
        problems.reserve(plans.size());
        for (const fitting::SectionPlan& plan : plans) {
            problems.push_back(&plan.problems().at(0));
        }
        fitting::PieceSearch search(problems, 0, control);
        const fitting::PieceCandidate& found =
            fit.control_points ? search.with_count(*fit.control_points) : search.leanest();
        splines.clear();
        for (size_t i = 0; i < plans.size(); ++i) {
            const LeanSpline spline = plans[i].assemble({&found.result[i].spline, 1});
            const SplineAssessment assessment = assess(spline, plans[i].promises());
            if (const auto where = assessment.broken(); !where) {
                splines.push_back(spline.pieces.front());
            } else if (!found.result[i].merit.feasible || additions == fitting::SectionPlan::most_additions ||
                       !plans[i].add_missed_constraints(assessment)) {
                throw Error(Code::shared_not_found, i + 1, where->first + 1, where->last + 1);
            }
        }
    }
    return splines;
}

} // namespace

std::vector<BSpline> fit_on_shared_knots(std::span<const SectionToFit> sections, const FitSettings& fit,
                                         const JobControl& control) {
    validate(fit);
    if (fit.control_points && !IndexRange{fit.degree + 1, most_control_points}.contains(*fit.control_points)) {
        throw Error(Code::bad_control_count, fit.degree + 1, most_control_points);
    }
    std::vector<SectionToFit> relaxed(sections.begin(), sections.end());
    bool is_relaxed = false;
    for (SectionToFit& section : relaxed) {
        if (section.settings.objective == Objective::faithful) {
            section.settings.objective = Objective::fairest;
            is_relaxed = true;
        }
    }
    try {
        return shared_splines(sections, fit, control);
    } catch (const Error& error) {
        if (!is_relaxed || error.code() != Code::shared_not_found) {
            throw;
        }
    }
    // A very rough section may have no faithful curve on knots that suit the others.
    return shared_splines(relaxed, fit, control);
}

} // namespace batten
