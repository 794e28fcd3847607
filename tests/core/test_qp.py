"""The banded QP solver against cvxopt, on seeded random problems."""

import json
import os
import subprocess
import unittest

import numpy as np
from cvxopt import matrix, solvers

solvers.options.update(show_progress=False, abstol=1e-10, reltol=1e-10, feastol=1e-9)


def random_problem(rng):
    n, width = int(rng.integers(8, 40)), int(rng.integers(2, 9))

    def form(constant):
        return {"first": int(rng.integers(0, n - width + 1)), "slopes": list(rng.normal(size=width)), "constant": constant}

    squares = [{"first": i, "slopes": [0.3], "constant": rng.normal()} for i in range(n)]
    squares += [form(rng.normal()) for _ in range(n)]
    tightness = rng.uniform(-1.5, 0.5)
    rows = [form(tightness + 0.5 * rng.normal()) for _ in range(n)]
    rows += [{**form(rng.normal()), "price": rng.uniform(0.1, 50)} for _ in range(n // 2)]
    lower, upper = -rng.uniform(0.2, 1, n), rng.uniform(0.2, 1, n)
    lower[0] = upper[0]
    wide = [{"slopes": list(rng.normal(size=n)), "constant": rng.normal(), "weight": rng.uniform(0.1, 20)} for _ in range(n % 3)]
    return {"width": width, "lower": list(lower), "upper": list(upper), "squares": squares, "dense": wide, "rows": rows}


def dense(forms, n):
    slopes = np.zeros((len(forms), n))
    for row, form in zip(slopes, forms):
        row[form["first"] : form["first"] + len(form["slopes"])] = form["slopes"]
    return slopes, np.array([form["constant"] for form in forms])


def reference(problem):
    """cvxopt's solution, or None if its linear program finds no feasible point. Unknown 0 is fixed."""
    n = len(problem["lower"])
    hard, hard_constant = dense([r for r in problem["rows"] if "price" not in r], n)
    soft, soft_constant = dense([r for r in problem["rows"] if "price" in r], n)
    prices = [r["price"] for r in problem["rows"] if "price" in r]
    m = len(prices)
    free = np.eye(n)[1:]
    g = np.vstack([hard, free, -free])
    h = np.r_[-hard_constant, problem["upper"][1:], -np.array(problem["lower"][1:])]
    fixed = matrix([problem["upper"][0]])
    least_violation = solvers.lp(
        matrix(np.r_[np.zeros(n), 1]), matrix(np.c_[g, -np.ones(len(g))]), matrix(h), matrix(np.eye(1, n + 1)), fixed
    )["x"][n]
    if least_violation > 0:
        return None
    a, b = dense(problem["squares"], n)
    for term in problem["dense"]:
        root = term["weight"] ** 0.5
        a, b = np.vstack([a, root * np.array(term["slopes"])]), np.r_[b, root * term["constant"]]
    p = np.zeros((n + m, n + m))
    p[:n, :n] = 2 * a.T @ a
    g = np.block([[g, np.zeros((len(g), m))], [soft, -np.eye(m)], [np.zeros((m, n)), -np.eye(m)]])
    h = np.r_[h, -soft_constant, np.zeros(m)]
    found = solvers.qp(matrix(p), matrix(np.r_[2 * a.T @ b, prices]), matrix(g), matrix(h), matrix(np.eye(1, n + m)), fixed)
    return np.array(found["x"]).ravel()[:n]


class QpTest(unittest.TestCase):
    def test_agrees_with_cvxopt(self):
        rng = np.random.default_rng(7)
        problems = [random_problem(rng) for _ in range(200)]
        run = subprocess.run([os.environ["QP_DRIVER"]], input=json.dumps(problems), capture_output=True, text=True, check=True)
        infeasible = 0
        for number, (problem, answer) in enumerate(zip(problems, json.loads(run.stdout), strict=True)):
            with self.subTest(number):
                expected = reference(problem)
                infeasible += expected is None
                self.assertTrue(answer["infeasible" if expected is None else "solved"])
                if expected is not None:
                    np.testing.assert_allclose(answer["x"], expected, atol=1e-4)
        self.assertTrue(30 < infeasible < 170, infeasible)


if __name__ == "__main__":
    unittest.main()
