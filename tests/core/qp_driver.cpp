// Solves the quadratic programs that test_qp.py sends as JSON.

#include "core/numerics/banded_qp.h"

#include <nlohmann/json.hpp>

#include <iostream>

int main() {
    using namespace batten;
    using Json = nlohmann::json;
    const auto form_of = [](const Json& row) {
        LinearForm<8> form{row["first"], row["slopes"].size(), {}, row["constant"]};
        std::copy(row["slopes"].begin(), row["slopes"].end(), form.slopes.begin());
        return form;
    };
    Json answers = Json::array();
    for (const Json& problem : Json::parse(std::cin)) {
        BandedQp qp(problem["lower"].size(), problem["width"], problem["width"]);
        qp.lower = problem["lower"].get<std::vector<double>>();
        qp.upper = problem["upper"].get<std::vector<double>>();
        for (const Json& term : problem["squares"]) {
            qp.add_square(form_of(term), 1);
        }
        for (const Json& term : problem["dense"]) {
            qp.dense_squares.push_back({term["slopes"], term["constant"], term["weight"]});
        }
        for (const Json& row : problem["rows"]) {
            qp.add_row(form_of(row), row.value("price", unbounded));
        }
        const QpSolution solution = solve_qp(qp);
        answers.push_back({{"solved", solution.status == QpStatus::solved},
                           {"infeasible", solution.status == QpStatus::infeasible},
                           {"x", solution.x}});
    }
    std::cout << answers;
}
