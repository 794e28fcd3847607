#include "core/fitting/shared_fit.h"

#include "core/fitting/count_search.h"
#include "core/fitting/plan.h"

namespace batten {
namespace {

fitting::Plan shared_plan(const SectionToFit& section, size_t number, size_t degree, const JobControl& control) {
    const Profile& measured = section.measured;
    const auto is_inner = [&](size_t corner) { return corner > 0 && corner + 1 < measured.points.size(); };
    if (!measured.is_airfoil() || std::ranges::any_of(measured.corners, is_inner)) {
        throw Error(Code::shared_needs_airfoils, number);
    }
    const Points& working = section.working.empty() ? measured.points : section.working;
    FairingResult faired = fitting::fair_for_fit(measured, working, section.settings, control);
    if (faired.obstacle) {
        throw Error(Code::shared_not_found, number, faired.obstacle->points.first + 1,
                    faired.obstacle->points.last + 1);
    }
    return {measured, working, section.settings, std::move(faired.points), degree, fitting::Plan::Knots::shared};
}

} // namespace

std::vector<BSpline> fit_on_shared_knots(std::span<const SectionToFit> sections, const FitSettings& fit,
                                         const JobControl& control) {
    validate(fit);
    if (fit.control_points && !IndexRange{fit.degree + 1, most_control_points}.contains(*fit.control_points)) {
        throw Error(Code::bad_control_count, fit.degree + 1, most_control_points);
    }
    std::vector<fitting::Plan> plans;
    for (const SectionToFit& section : sections) {
        plans.push_back(shared_plan(section, plans.size() + 1, fit.degree, control.silent()));
    }
    std::vector<BSpline> splines;
    for (int lesson = 0; splines.size() < plans.size(); ++lesson) {
        std::vector<const fitting::Target*> targets;
        targets.reserve(plans.size());
        for (const fitting::Plan& plan : plans) {
            targets.push_back(&plan.targets().at(0));
        }
        fitting::CountSearch search(targets, control);
        const fitting::Candidate& found =
            fit.control_points ? search.with_count(*fit.control_points) : search.leanest();
        splines.clear();
        for (size_t i = 0; i < plans.size(); ++i) {
            const LeanSpline spline = plans[i].assemble({&found.curves[i].spline, 1});
            const SplineAssessment assessment = assess(spline, plans[i].promises());
            if (const auto where = assessment.broken(); !where) {
                splines.push_back(spline.pieces.front());
            } else if (found.curves[i].broken || lesson == fitting::most_lessons ||
                       !plans[i].learn_from(assessment)) {
                throw Error(Code::shared_not_found, i + 1, where->first + 1, where->last + 1);
            }
        }
    }
    return splines;
}

} // namespace batten
