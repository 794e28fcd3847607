#include "core/fitting/count_search.h"

#include "core/geometry/polyline.h"

#include <numeric>
#include <utility>

namespace batten::fitting {
namespace {

constexpr size_t usual_count = 12;
// Shares of the count: its steps up when the tolerance is far and near, and the least step down.
constexpr double fast_growth = 0.3;
constexpr double slow_growth = 0.17;
constexpr double count_resolution = 0.1;
// Fairness is sought up to this many times the first count that kept the promises.
constexpr double patience = 1.8;
// Beyond this strain a curve is a worse start than the course.
constexpr double useless_strain = 4;
constexpr double blame_blur = 0.3;
constexpr double narrowest_gap = 1e-6;

// For each span, its share of the blame of all curves, blurred so that neighbouring spans stay alike.
std::vector<double> blame_shares(const Candidate& candidate) {
    const size_t spans = candidate.breaks.size() - 1;
    std::vector<double> blame(spans, 1e-30);
    for (const Shaped& curve : candidate.curves) {
        std::ranges::transform(blame, curve.blame, blame.begin(), std::plus());
    }
    std::ranges::transform(blame, blame.begin(), [](double value) { return std::sqrt(value); });
    std::vector<double> shares;
    for (size_t i = 0; i < spans; ++i) {
        shares.push_back(blame[i] + blame_blur * (blame[i > 0 ? i - 1 : i] + blame[i + 1 < spans ? i + 1 : i]));
    }
    const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
    std::ranges::transform(shares, shares.begin(), [&](double share) { return share / total; });
    return shares;
}

// Each old span weighs one, and its share of `moved` more; the new spans weigh the same as each other.
std::vector<double> spread_breaks(size_t spans, const Candidate* from) {
    std::vector<double> old{0, 1};
    std::vector<double> masses{0, 1};
    if (from != nullptr) {
        old = from->breaks;
        const auto old_spans = static_cast<double>(old.size() - 1);
        const double moved = std::clamp(static_cast<double>(spans) - old_spans, 0.2 * old_spans, old_spans);
        masses.assign(1, 0.0);
        for (const double share : blame_shares(*from)) {
            masses.push_back(masses.back() + 1 + (std::isfinite(share) ? moved * share : 0.0));
        }
    }
    std::vector<double> breaks{0};
    for (size_t i = 1; i < spans; ++i) {
        const double mass = ratio(i, spans) * masses.back();
        const size_t j = interval_at(masses, mass);
        breaks.push_back(std::lerp(old[j], old[j + 1], (mass - masses[j]) / (masses[j + 1] - masses[j])));
    }
    breaks.push_back(1);
    return breaks;
}

// So many spans between every two promised waypoints: a spline on these can pass through them all.
std::vector<double> breaks_at_points(const Target& target, size_t parts) {
    std::vector<double> breaks{0};
    for (const Waypoint& waypoint : target.waypoints) {
        const double from = breaks.back();
        for (size_t i = 1;
             i <= parts && waypoint.role == Waypoint::Role::promised && waypoint.home > from + narrowest_gap; ++i) {
            breaks.push_back(std::lerp(from, waypoint.home, ratio(i, parts)));
        }
    }
    breaks.back() = 1;
    return breaks;
}

void make_symmetric(std::vector<double>& breaks) {
    const size_t spans = breaks.size() - 1;
    for (size_t i = 0; 2 * i <= spans; ++i) {
        breaks[i] = 2 * i == spans ? 0.5 : (breaks[i] + 1 - breaks[spans - i]) / 2;
        breaks[spans - i] = 1 - breaks[i];
    }
}

} // namespace

bool Candidate::keeps_promises() const {
    return std::ranges::none_of(curves, [](const Shaped& curve) { return curve.broken.has_value(); });
}

double Candidate::strain() const {
    return std::ranges::max_element(curves, {}, &Shaped::strain)->strain;
}

double Candidate::price() const {
    double faults = 0;
    for (const Shaped& curve : curves) {
        faults += curve.faults;
    }
    return static_cast<double>(count) + faults / static_cast<double>(curves.size());
}

bool Candidate::is_better_than(const Candidate& other) const {
    if (keeps_promises() != other.keeps_promises()) {
        return keeps_promises();
    }
    return keeps_promises() ? price() < other.price() : strain() < other.strain();
}

CountSearch::CountSearch(std::vector<const Target*> targets, JobControl control)
    : targets_(std::move(targets)), control_(std::move(control)), build_(targets_.front()->build) {
    build_.mirrored = std::ranges::any_of(targets_, [](const Target* target) { return target->build.mirrored; });
    climb();
    descend();
}

Candidate CountSearch::attempt(size_t count, const Candidate* from, bool may_give_up) const {
    return attempt_on(spread_breaks(count - build_.control_count(0), from), from, may_give_up);
}

Candidate CountSearch::attempt_on(std::vector<double> breaks, const Candidate* from, bool may_give_up) const {
    if (build_.mirrored) {
        make_symmetric(breaks);
    }
    const size_t count = build_.control_count(breaks.size() - 1);
    Candidate candidate{count, std::move(breaks), {}};
    for (size_t i = 0; i < targets_.size(); ++i) {
        const Shaped* start =
            from != nullptr && from->curves[i].strain < useless_strain ? &from->curves[i] : nullptr;
        candidate.curves.push_back(
            shape(*targets_[i], Layout(targets_[i]->build, candidate.breaks), start, may_give_up, control_));
    }
    return candidate;
}

const Candidate& CountSearch::record(Candidate candidate) {
    if (tried_.empty() || candidate.is_better_than(leanest())) {
        leanest_ = candidate.count;
    }
    return tried_[candidate.count] = std::move(candidate);
}

void CountSearch::climb() {
    size_t points = 0;
    size_t usual = usual_count;
    for (const Target* target : targets_) {
        points += target->sources.size();
        usual = std::clamp(target->course.signs().count + build_.degree, usual, most_control_points);
    }
    const size_t most = std::min(most_control_points, 3 * points + 40);

    const Candidate* last = &record(attempt(usual, nullptr, true));
    std::optional<size_t> first_kept;
    bool interpolated = false;
    while (last->count < most) {
        control_.report(1 - ratio(usual, last->count));
        const double growth = last->strain() > 2 ? fast_growth : slow_growth;
        const size_t count =
            std::min(most, last->count + static_cast<size_t>(growth * static_cast<double>(last->count)));
        if (leanest().keeps_promises()) {
            first_kept = first_kept.value_or(leanest_);
            if (static_cast<double>(count) >= leanest().price() ||
                static_cast<double>(count) > patience * static_cast<double>(*first_kept)) {
                break;
            }
        }
        last = &record(attempt(count, last, count < most));
        if (!leanest().keeps_promises() && count > points + usual_count && !std::exchange(interpolated, true) &&
            interpolate()) {
            break;
        }
    }
}

bool CountSearch::interpolate() {
    for (size_t parts = 1; parts <= 3 && targets_.size() == 1 && !leanest().keeps_promises(); ++parts) {
        std::vector<double> breaks = breaks_at_points(*targets_.front(), parts);
        if (breaks.size() > build_.fewest_spans() &&
            build_.control_count(breaks.size() - 1) <= most_control_points) {
            if (Candidate candidate = attempt_on(std::move(breaks), nullptr, false); candidate.keeps_promises()) {
                record(std::move(candidate));
            }
        }
    }
    return leanest().keeps_promises();
}

// Bisects between the leanest and the count below it that was worse.
void CountSearch::descend() {
    while (leanest().keeps_promises() && leanest_ > fewest()) {
        const auto found = tried_.find(leanest_);
        const size_t worse =
            found == tried_.begin() ? std::max(fewest() + 2, leanest_) - 3 : std::prev(found)->first;
        if (static_cast<double>(leanest_ - worse) <=
            std::max(1.0, count_resolution * static_cast<double>(leanest_))) {
            break;
        }
        record(attempt((worse + leanest_ + 1) / 2, &leanest(), true));
    }
}

// The same curves with more knots, each in the middle of the widest span. Two at a time keep the symmetry.
Candidate CountSearch::refined(Candidate candidate, size_t count) const {
    std::vector<double>& breaks = candidate.breaks;
    while (candidate.count < count) {
        size_t widest = 0;
        for (size_t i = 1; i + 1 < breaks.size(); ++i) {
            widest = breaks[i + 1] - breaks[i] > breaks[widest + 1] - breaks[widest] ? i : widest;
        }
        breaks.insert(breaks.begin() + static_cast<std::ptrdiff_t>(widest) + 1,
                      (breaks[widest] + breaks[widest + 1]) / 2);
        ++candidate.count;
    }
    for (Shaped& curve : candidate.curves) {
        curve.spline = Layout({build_.degree, build_.periodic, false}, breaks).nearest_to(curve.spline);
        curve.blame.assign(breaks.size() - 1, 1.0);
    }
    return candidate;
}

const Candidate& CountSearch::with_count(size_t count) {
    if (const auto known = asked_.find(count); known != asked_.end()) {
        return known->second;
    }
    if (count == leanest_ && leanest().keeps_promises()) {
        return leanest();
    }
    Candidate best = attempt(count, &leanest(), false);
    const auto consider = [&](const Candidate& other) { best = other.is_better_than(best) ? other : best; };
    const auto is_flawless = [&] { return best.keeps_promises() && best.price() == static_cast<double>(count); };
    if (const auto known = tried_.find(count); known != tried_.end() && known->second.keeps_promises()) {
        consider(known->second);
    }
    if (!is_flawless()) {
        consider(attempt(count, nullptr, false));
    }
    for (int again = 0; again < 3 && !is_flawless(); ++again) {
        consider(attempt(count, &best, false));
    }
    if (count > leanest_ && leanest().keeps_promises() && !is_flawless()) {
        consider(refined(leanest(), count));
    }
    return asked_[count] = std::move(best);
}

} // namespace batten::fitting
