#include "core/kernel/runs.h"

#include <algorithm>

namespace batten::kernel {

std::vector<double> cheapest_signs(std::span<const SignCosts> costs, Runs runs) {
    const auto sign_of_run = [&](std::size_t run) { return run % 2 == 0 ? runs.first_sign : -runs.first_sign; };
    std::vector<double> totals(runs.count);
    std::vector<char> turned(costs.size() * runs.count);
    for (std::size_t i = 0; i < costs.size(); ++i) {
        for (std::size_t run = runs.count; run-- > 0;) {
            if (run > 0 && costs[i].may_turn && totals[run - 1] < totals[run]) {
                totals[run] = totals[run - 1];
                turned[i * runs.count + run] = 1;
            }
            totals[run] += sign_of_run(run) > 0 ? costs[i].positive : costs[i].negative;
        }
    }
    std::vector<double> signs(costs.size());
    auto run = static_cast<std::size_t>(std::ranges::min_element(totals) - totals.begin());
    bool before_turn = false;
    for (std::size_t i = costs.size(); i-- > 0;) {
        const bool turns = turned[i * runs.count + run] != 0;
        signs[i] = turns || before_turn ? 0.0 : sign_of_run(run);
        before_turn = turns;
        run -= turns ? 1 : 0;
    }
    return signs;
}

} // namespace batten::kernel
