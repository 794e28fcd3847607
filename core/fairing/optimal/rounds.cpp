#include "core/fairing/optimal/rounds.h"

#include "core/fairing/request.h"
#include "core/geometry/curvature.h"
#include "core/geometry/polyline.h"

// The method. Point i slides along a fixed direction by x[i] tolerances, between bounds. Its curvature k[i] is that
// of the circle through it and its neighbours, so to first order it is linear in x[i-1], x[i], x[i+1]. Fairness is
// judged on g = asinh(k) over the abscissa u, which compresses the nose; with a the curvature that the last round
// aimed at, g ≈ asinh(a) + (k - a) / √(1 + a²). Each round minimises, over the n moves,
//
//     move_weight · Σ x² / n                      stay near the measured points
//   + Σ w · bend² / width                         bend is the jump of dg/du at a point, so this is ∫ w · g″² du
//   + the nose's change of g, squared, and priced beyond its leeway
//   + Σ price · (a step or a value of g)₊         the slopes of Σ log(size of wave); see shape_prices.h
//   + the changes of an airfoil's lift and moment, squared, and the turn of its trailing edge; see lift_hold.h
//   + the user's demands, at a price far above all else.
//
// w = 1 / √(1 + (g″ / gentle_bend)²) is taken from the round before, which makes the sum a reweighted form of the
// Charbonnier penalty: quadratic for small bends, linear for large ones. All terms but lift and moment join at most
// five neighbouring unknowns, so the quadratic program is banded. The rounds are a fixed sequence, not an iteration
// to convergence, and the minimum is local; the caller checks the promises on the true curvature.

namespace batten::optimal {
namespace {

// The weights below were chosen by a search over a thousand real airfoils at the default tolerance.
// They are relative to the mean squared move, in tolerances, which weighs this much.
constexpr double move_weight = 10;
// Holding the lift takes moves of its own, so less is left for smoothing.
constexpr double held_move_weight = 16;
// Smoothing is quadratic in the graph's bend up to about `gentle_bend`, and linear beyond, so that a real sharp
// feature does not make its surroundings ring.
constexpr double smoothing_weight = 1.1;
constexpr double gentle_bend = 0.4;
// The nose's curvature sets the stall. It may change by this share almost freely, and by more at a price.
constexpr double nose_leeway = 0.04;
constexpr double nose_weight = 0.6;
constexpr double nose_price = 10;
// The price of a curvature above the nose's measured peak, by shares of that peak.
constexpr double sharpening_price = 3e3;
// The least ratio of neighbouring slopes of the curvature, what is forgiven of it, and its price.
constexpr double easing_ratio = 0.12;
constexpr double easing_slack = 0.001;
constexpr double easing_price = 100;
// A graph this ragged gets the full smoothing; an exact curve gets next to none.
constexpr double full_raggedness = 0.25;
constexpr double least_smoothing = 1e-5;

// Beyond this steepness a smoothing term is rigid anyway, and would only spoil the factorisation.
constexpr double steepest_term = 3e4;

void add_priced(BandedQp& qp, const Form& form, Price price) {
    if (price.above > price.below) {
        qp.add_linear(form, -price.below);
        qp.add_row(form, price.above + price.below);
    } else {
        qp.add_linear(form, price.above);
        qp.add_row(-1.0 * form, price.above + price.below);
    }
}

// The share of points at which the graph's bend changes sign: about 2/3 for noise, near 0 for an exact curve.
double raggedness(std::span<const double> g, std::span<const double> u, std::span<const IndexRange> stretches) {
    size_t changes = 0;
    size_t count = 1;
    for (const IndexRange stretch : stretches) {
        double before = 0;
        for (size_t i = stretch.first + 1; i < stretch.last; ++i, ++count) {
            const double bend = (g[i + 1] - g[i]) / (u[i + 1] - u[i]) - (g[i] - g[i - 1]) / (u[i] - u[i - 1]);
            if (std::abs(bend) > 1e-3) {
                changes += bend * before < 0 ? 1 : 0;
                before = bend;
            }
        }
    }
    return ratio(changes, count);
}

} // namespace

Rounds::Rounds(const MoveProblem& problem, JobControl control)
    : problem_(problem), axes_(axes_of(problem.base)), control_(std::move(control)), clearance_(problem),
      demands_(problem), lift_hold_(problem), abscissa_(fairness_abscissa(problem.base)),
      moves_(problem.least_moves()) {
    for (const IndexRange stretch : split_at(problem.size(), problem.base.corners)) {
        if (stretch.count() > 2) {
            stretches_.push_back({stretch.first + 1, stretch.last - 1});
        }
    }
}

BandedQp Rounds::least_change_program(size_t row_width) const {
    BandedQp qp(problem_.size(), 5, row_width);
    qp.lower = problem_.lower;
    qp.upper = problem_.upper;
    clearance_.narrow(moves_, qp.lower, qp.upper);
    for (size_t i = 0; i < problem_.size(); ++i) {
        qp.hessian.at(i, 0) =
            2 * (problem_.hold_lift ? held_move_weight : move_weight) / static_cast<double>(problem_.size());
    }
    demands_.add_to(qp, moves_);
    return qp;
}

std::vector<double> Rounds::graph() const {
    const Points p = problem_.points_at(moves_);
    const double side = axes_.convex_side;
    std::vector<double> g(p.size());
    for (size_t i = 1; i + 1 < p.size(); ++i) {
        g[i] = std::asinh(side * circle_curvature(p[i - 1], p[i], p[i + 1]));
    }
    return g;
}

void Rounds::add_smoothing(BandedQp& qp, std::span<const Form> g, double weight) const {
    const std::vector<double>& u = abscissa_;
    for (const IndexRange stretch : stretches_) {
        for (size_t i = stretch.first + 1; i < stretch.last; ++i) {
            const double before = 1 / (u[i] - u[i - 1]);
            const double after = 1 / (u[i + 1] - u[i]);
            Form bend{i - 2};
            bend.add(before, g[i - 1]).add(-before - after, g[i]).add(after, g[i + 1]);
            const double width = (u[i + 1] - u[i - 1]) / 2;
            double stiffness = weight * smoothing_weight / width;
            if (!done_.empty()) {
                stiffness /= std::sqrt(1 + square(bend(moves_) / width / gentle_bend));
            }
            qp.add_square(bend, std::min(stiffness, square(steepest_term / bend.steepness())));
        }
    }
}

void Rounds::add_nose(BandedQp& qp, std::span<const Form> g) const {
    const Points& p = problem_.base.points;
    const size_t nose = axes_.nose;
    if (problem_.base.is_airfoil() && nose > 0 && nose + 1 < p.size() && !problem_.is_corner(nose)) {
        const Form change =
            g[nose] - std::asinh(axes_.convex_side * circle_curvature(p[nose - 1], p[nose], p[nose + 1]));
        qp.add_square(change, nose_weight);
        qp.add_row(change - nose_leeway, nose_price);
        qp.add_row(-1.0 * change - nose_leeway, nose_price);
    }
}

void Rounds::cap_nose(BandedQp& qp, std::span<const Form> k) const {
    const std::vector<size_t> nose = nose_points(problem_.base);
    const double cap = (1 + nose_sharpening_aim) * peak_curvature(problem_.base.points, nose);
    for (const size_t i : nose) {
        // A point far below the cap is safe for one round.
        if (cap > 0 && k[i](moves_) > cap / 4) {
            qp.add_row(1 / cap * k[i] - 1.0, sharpening_price);
        }
    }
}

ShapePrices Rounds::add_prices(BandedQp& qp, std::span<const Form> g, Intent intent) const {
    const std::vector<double> now = graph();
    ShapePrices prices{std::vector<Price>(now.size()), std::vector<Price>(now.size())};
    for (const IndexRange stretch : stretches_) {
        price_stretch(now, abscissa_, stretch, intent, prices);
        for (size_t i = stretch.first; i <= stretch.last; ++i) {
            if (i < stretch.last) {
                add_priced(qp, g[i + 1] - g[i], prices.step[i]);
            }
            // Far from zero the sign is safe for one round, and a row would only cost time.
            if (std::abs(now[i]) < 1 || now[i] < 0) {
                add_priced(qp, g[i], prices.value[i]);
            }
        }
    }
    return prices;
}

// Three-point curvatures are overlapping averages, so no curve of monotone curvature has a steep step of them right
// beside a flat one. Easing such shoulders is what lets the contour through the points stay as fair as they are.
void Rounds::add_easing(BandedQp& qp, std::span<const Form> k, const ShapePrices& prices, double weight) const {
    const std::vector<double> arc = arc_lengths(problem_.base.points);
    const auto direction = [&](size_t i) { return prices.step[i].below - prices.step[i].above; };
    for (const IndexRange stretch : stretches_) {
        for (size_t i = stretch.first + 1; i < stretch.last; ++i) {
            if (direction(i - 1) * direction(i) <= 0) {
                continue;
            }
            const double scale = sign_of(direction(i)) * (arc[i + 1] - arc[i - 1]) / std::sqrt(1 + square(aim_[i]));
            const double before = scale / (arc[i + 1] - arc[i - 2]);
            const double after = scale / (arc[i + 2] - arc[i - 1]);
            for (const auto& [a, b] : {std::pair{easing_ratio * before, -after}, {-before, easing_ratio * after}}) {
                Form excess{.first = i - 2, .constant = -easing_slack};
                qp.add_row(excess.add(-a, k[i - 1]).add(a - b, k[i]).add(b, k[i + 1]), weight * easing_price);
            }
        }
    }
}

void Rounds::solve(BandedQp qp, Code purpose, double gap) {
    control_.report(ratio(done_.size(), done_.size() + 4));
    const QpOptions options{.gap = demands_.empty() ? gap : std::min(gap, 1e-7), .first_barrier = 0.1};
    QpSolution solution = solve_qp(std::move(qp), purpose == Code::round_smooth ? Moves() : moves_, options);
    // Every row has a price, so only bounds that contradict each other can leave no solution: the round is lost.
    // An iterate that has not settled is still inside the bounds, and the next round starts from it.
    if (solution.status != QpStatus::infeasible) {
        moves_ = std::move(solution.x);
    }
    for (size_t i = 0; problem_.symmetric && 2 * i < moves_.size(); ++i) {
        double& partner = moves_[moves_.size() - 1 - i];
        moves_[i] = partner = (moves_[i] + partner) / 2;
    }
    done_.push_back({purpose, moves_, solution.status == QpStatus::solved});
}

void Rounds::run(const Goal& goal) {
    const bool first = aim_.empty();
    if (first) {
        aim_ = wide_view(problem_.base, 8 * problem_.scale).curvatures;
        const double side = axes_.convex_side;
        std::transform(aim_.begin(), aim_.end(), aim_.begin(), [&](double k) { return side * k; });
    }
    const std::vector<Form> k = linearised_curvatures(problem_, moves_, !first);
    std::vector<Form> g(k.size());
    for (size_t i = 1; i + 1 < k.size(); ++i) {
        g[i] = 1 / std::sqrt(1 + square(aim_[i])) * (k[i] - aim_[i]) + std::asinh(aim_[i]);
    }
    BandedQp qp = least_change_program(goal.intent == Intent::keep ? 5 : 4);
    add_smoothing(qp, g, goal.smoothing);
    add_nose(qp, g);
    cap_nose(qp, k);
    lift_hold_.add_to(qp);
    if (goal.intent) {
        const ShapePrices prices = add_prices(qp, g, *goal.intent);
        if (goal.purpose == Code::round_polish) {
            add_easing(qp, k, prices, goal.smoothing);
        }
    }
    solve(std::move(qp), goal.purpose, goal.gap);
    for (size_t i = 1; i + 1 < k.size(); ++i) {
        // Of the two predictions the one nearer zero is safe: too small an aim only stiffens the next round.
        const double by_curvature = k[i](moves_);
        const double by_graph = std::sinh(std::clamp(g[i](moves_), -30.0, 30.0));
        aim_[i] = std::abs(by_graph) < std::abs(by_curvature) ? by_graph : by_curvature;
    }
}

std::optional<IndexRange> Rounds::meet_demands(bool keep_signs) {
    const std::vector<double> given = convex_curvatures(problem_.base);
    std::optional<IndexRange> first_failure;
    std::optional<IndexRange> unmet;
    do {
        moves_ = problem_.least_moves();
        for (int attempt = 0; attempt < 12; ++attempt) {
            BandedQp qp = least_change_program(4);
            const std::vector<Form> k = linearised_curvatures(problem_, moves_, false);
            double sign = 1;
            for (size_t i = 1; keep_signs && i + 1 < k.size(); ++i) {
                sign = std::abs(given[i]) > dead_band ? sign_of(given[i]) : sign;
                qp.add_row(-sign * k[i] - dead_band / 2, problem_.demands[i].sign ? 0.0 : 1e3);
            }
            const Moves before = moves_;
            solve(std::move(qp), Code::round_demands, 1e-10);
            if (std::equal(before.begin(), before.end(), moves_.begin(),
                           [](double a, double b) { return std::abs(a - b) < 1e-6; })) {
                break;
            }
        }
        unmet = demands_.unmet_at(problem_.points_at(moves_));
        first_failure = first_failure ? first_failure : unmet;
    } while (unmet && demands_.try_other_direction(*unmet));
    return unmet ? first_failure : std::nullopt;
}

void Rounds::make_fair() {
    make_fair(2);
}

void Rounds::make_fair(int polishes) {
    moves_ = problem_.least_moves();
    const double noise = raggedness(graph(), abscissa_, stretches_);
    const double smoothing = std::clamp(std::pow(noise / full_raggedness, 3), least_smoothing, 1.0);
    const Goal smooth{Code::round_smooth, smoothing, {}, 1};
    const Goal simplify{Code::round_simplify, smoothing, Intent::simplify, 1};
    const Goal polish{Code::round_polish, smoothing, Intent::keep, 0.1};
    for (const Goal& goal : {smooth, smooth, simplify, simplify, simplify}) {
        run(goal);
    }
    for (int attempt = 0; attempt < polishes || (attempt < 8 && demands_.unmet_at(problem_.points_at(moves_)));
         ++attempt) {
        run(polish);
    }
}

void Rounds::relax() {
    for (int i = 0; i < 3; ++i) {
        run({Code::round_relax, least_smoothing, Intent::keep, 1e-4});
    }
}

} // namespace batten::optimal
