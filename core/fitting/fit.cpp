#include "core/fitting/fit.h"

#include "core/fitting/count_search.h"
#include "core/fitting/plan.h"

#include <fmt/format.h>

namespace batten {
namespace {

using fitting::Candidate;
using fitting::CountSearch;
using fitting::Plan;

struct Outcome {
    LeanSpline spline;
    SplineAssessment assessment;

    [[nodiscard]] bool keeps_promises() const { return !assessment.broken(); }
};

// The searches of a section's pieces, and the sharing of a count among them.
class SectionSearch {
public:
    SectionSearch(Plan plan, JobControl control) : plan_(std::move(plan)), control_(std::move(control)) { start(); }

    [[nodiscard]] const Promises& promises() const { return plan_.promises(); }

    [[nodiscard]] size_t fewest() const {
        std::vector<size_t> counts;
        counts.reserve(searches_.size());
        for (const CountSearch& search : searches_) {
            counts.push_back(search.fewest());
        }
        return plan_.total_count(counts);
    }

    [[nodiscard]] size_t most() const {
        return searches_.empty() ? fewest() : std::max(fewest(), most_control_points);
    }

    Outcome find(std::optional<size_t> count) {
        for (int lesson = 0;; ++lesson) {
            const std::vector<size_t> counts = share_out(count);
            std::vector<BSpline> splines;
            bool pieces_kept = true;
            for (size_t i = 0; i < searches_.size(); ++i) {
                const Candidate& candidate = count ? searches_[i].with_count(counts[i]) : searches_[i].leanest();
                splines.push_back(candidate.curves.front().spline);
                pieces_kept = pieces_kept && candidate.keeps_promises();
            }
            Outcome outcome{plan_.assemble(splines), {}};
            outcome.assessment = assess(outcome.spline, promises());
            if (outcome.keeps_promises() || !pieces_kept || lesson == fitting::most_lessons ||
                !plan_.learn_from(outcome.assessment)) {
                return outcome;
            }
            start();
        }
    }

private:
    void start() {
        searches_.clear();
        for (const fitting::Target& target : plan_.targets()) {
            searches_.emplace_back(std::vector{&target},
                                   plan_.targets().size() == 1 ? control_ : control_.silent());
        }
        // The promises come before the nose.
        const auto fails = [](const CountSearch& search) { return !search.leanest().keeps_promises(); };
        if (std::ranges::any_of(searches_, fails) && plan_.let_nose_go()) {
            start();
        }
    }

    // From the leanest counts, points are taken from the piece that misses them least, or given to the one that has
    // had fewest for its size. Pieces that mirror each other take two at a time, so the sum may stay one short.
    std::vector<size_t> share_out(std::optional<size_t> wanted) {
        std::vector<size_t> counts;
        counts.reserve(searches_.size());
        for (const CountSearch& search : searches_) {
            counts.push_back(search.leanest().count);
        }
        while (wanted && plan_.total_count(counts) > *wanted) {
            const size_t surplus = plan_.total_count(counts) - *wanted;
            const size_t step =
                std::max<size_t>(1, searches_.size() == 1 ? surplus / plan_.copies(0) : surplus / 4);
            std::optional<std::tuple<bool, double, size_t, size_t>> cheapest;
            for (size_t i = 0; i < counts.size(); ++i) {
                if (const size_t taken = std::min(step, counts[i] - searches_[i].fewest()); taken > 0) {
                    const Candidate& less = searches_[i].with_count(counts[i] - taken);
                    const bool kept = less.keeps_promises();
                    const std::tuple loss(
                        !kept, kept ? less.price() - static_cast<double>(less.count) : less.strain(), i, taken);
                    cheapest = std::min(cheapest.value_or(loss), loss);
                }
            }
            counts[std::get<2>(cheapest.value())] -= std::get<3>(cheapest.value());
        }
        while (wanted && plan_.total_count(counts) < *wanted) {
            std::optional<std::pair<double, size_t>> poorest;
            for (size_t i = 0; i < counts.size(); ++i) {
                if (plan_.total_count(counts) + plan_.copies(i) <= *wanted) {
                    const std::pair wealth(ratio(counts[i], searches_[i].leanest().count), i);
                    poorest = std::min(poorest.value_or(wealth), wealth);
                }
            }
            if (!poorest) {
                break;
            }
            ++counts[poorest->second];
        }
        return counts;
    }

    Plan plan_;
    JobControl control_;
    std::vector<CountSearch> searches_;
};

// Widens the tolerance by what the nearest miss lacked, until a fit succeeds.
std::optional<Tolerance> sufficient_tolerance(const Profile& measured, PointSpan working, FairingSettings settings,
                                              const FitSettings& fit, double factor, const JobControl& control) {
    if (settings.tolerance.kind == ToleranceKind::none || settings.tolerance.value == 0) {
        return std::nullopt;
    }
    for (int trial = 0; trial < 8; ++trial) {
        const double value = settings.tolerance.value * factor;
        const double digit = std::pow(10.0, std::floor(std::log10(value)) - 1);
        settings.tolerance.value =
            parse_number(fmt::format("{:.2g}", std::ceil(value / digit) * digit)).value_or(value);
        factor = 1.1 + 0.05 * trial * trial;
        FairingResult faired = fitting::fair_for_fit(measured, working, settings, control);
        if (!faired.obstacle &&
            SectionSearch({measured, working, settings, std::move(faired.points), fit.degree, Plan::Knots::own},
                          control)
                .find(fit.control_points)
                .keeps_promises()) {
            return settings.tolerance;
        }
    }
    return std::nullopt;
}

// The search is local. With the lift let go, or within a narrower band, it takes another way to the same promises.
std::optional<Outcome> found_otherwise(const Promises& promises, const Profile& measured, PointSpan working,
                                       FairingSettings settings, size_t degree, const JobControl& control) {
    constexpr size_t most_points_to_retry = 2000;
    // Symmetry that is made takes a part of the band, which a narrower one may not have.
    if (working.size() > most_points_to_retry || settings.make_symmetric) {
        return std::nullopt;
    }
    settings.hold_lift = false;
    for (const double narrowing : {1.0, 0.6, 0.4}) {
        settings.tolerance.value *= narrowing;
        FairingResult faired = fitting::fair_for_fit(measured, working, settings, control);
        if (faired.obstacle) {
            break;
        }
        Outcome outcome =
            SectionSearch({measured, working, settings, std::move(faired.points), degree, Plan::Knots::own},
                          control)
                .find({});
        outcome.assessment = assess(outcome.spline, promises);
        if (outcome.keeps_promises()) {
            return outcome;
        }
    }
    return std::nullopt;
}

double excess_factor(const SplineAssessment& assessment, const Band& band) {
    double factor = 1.05;
    for (const size_t i : assessment.outside) {
        factor =
            std::max(factor, band[i].limit > 0 ? 0.9 * std::abs(assessment.deviations[i]) / band[i].limit : 0.0);
    }
    return factor;
}

} // namespace

FitResult fit_lean_spline(const Profile& measured, const FairingSettings& settings, const FitSettings& fit,
                          const JobControl& control) {
    return fit_lean_spline(measured, measured.points, settings, fit, control);
}

FitResult fit_lean_spline(const Profile& measured, PointSpan working, const FairingSettings& settings,
                          const FitSettings& fit, const JobControl& control) {
    validate(fit);
    if (settings.tolerance.kind == ToleranceKind::none && settings.own_tolerances.empty() && !fit.control_points) {
        throw Error(Code::fit_needs_tolerance);
    }
    FitResult result;
    FairingResult faired = fitting::fair_for_fit(measured, working, settings, control.silent());
    std::ranges::copy_if(faired.notes, std::back_inserter(result.notes), [](const Diagnostic& note) {
        return note.code == Code::anchors_outside_band || note.code == Code::unit_assumed;
    });
    if (faired.obstacle) {
        result.obstacle = faired.obstacle;
        if (const auto least = faired.obstacle->smallest_tolerance) {
            FairingSettings wider = settings;
            wider.tolerance = *least;
            result.obstacle->smallest_tolerance =
                sufficient_tolerance(measured, working, wider, fit, 1.02, control.silent());
        }
        return result;
    }
    SectionSearch search({measured, working, settings, std::move(faired.points), fit.degree, Plan::Knots::own},
                         control);
    if (fit.control_points && !IndexRange{search.fewest(), search.most()}.contains(*fit.control_points)) {
        throw search.fewest() == search.most() ? Error(Code::only_straight_edges, search.most())
                                               : Error(Code::bad_control_count, search.fewest(), search.most());
    }
    Outcome outcome = search.find(fit.control_points);
    if (!outcome.keeps_promises() && !fit.control_points) {
        outcome = found_otherwise(search.promises(), measured, working, settings, fit.degree, control.silent())
                      .value_or(outcome);
    }
    if (const auto where = outcome.assessment.broken()) {
        result.obstacle = {
            fit.control_points
                ? Diagnostic(Code::count_too_small, *fit.control_points, where->first + 1, where->last + 1)
                : Diagnostic(Code::spline_not_found, where->first + 1, where->last + 1),
            *where,
            sufficient_tolerance(measured, working, settings, fit,
                                 excess_factor(outcome.assessment, search.promises().band), control.silent())};
        if (const Outcome lean = fit.control_points ? search.find({}) : outcome; lean.keeps_promises()) {
            result.sufficient_count = lean.assessment.control_points;
        }
        return result;
    }
    result.spline = std::move(outcome.spline);
    result.assessment = std::move(outcome.assessment);
    control.report(1);
    return result;
}

std::vector<CountSample> sweep_control_points(const Profile& measured, PointSpan working,
                                              const FairingSettings& settings, size_t degree,
                                              const JobControl& control) {
    validate(FitSettings{degree, {}});
    FairingResult faired = fitting::fair_for_fit(measured, working, settings, control.silent());
    if (faired.obstacle) {
        return {};
    }
    SectionSearch search({measured, working, settings, std::move(faired.points), degree, Plan::Knots::own},
                         control.silent());
    const auto lean = static_cast<double>(search.find({}).assessment.control_points);
    constexpr int steps = 6;
    std::vector<CountSample> samples;
    for (int step = -steps; step <= steps; ++step) {
        control.report((step + steps) / (2.0 * steps));
        const auto count = std::clamp(static_cast<size_t>(std::lround(lean * std::exp2(1.0 * step / steps))),
                                      search.fewest(), search.most());
        const SplineAssessment found = search.find(count).assessment;
        if (samples.empty() || found.control_points > samples.back().control_points) {
            samples.push_back({found.control_points, found.max_deviation, found.rms_deviation, found.inflections,
                               found.extrema, !found.broken()});
        }
    }
    return samples;
}

} // namespace batten
