#include "core/io/table/stray_points.h"

#include "core/geometry/polyline.h"

namespace batten {
namespace {

// The box that holds the middle four fifths of a sample of the points on each axis.
Box robust_box(PointSpan points) {
    Box box;
    for (const auto coordinate : {&Point::x, &Point::y}) {
        std::vector<double> values;
        for (size_t i = 0; i < points.size(); i += points.size() / 1000 + 1) {
            values.push_back(points[i].*coordinate);
        }
        std::sort(values.begin(), values.end());
        const size_t tail = std::max<size_t>(1, values.size() / 10);
        box.low.*coordinate = values[tail];
        box.high.*coordinate = values[values.size() - 1 - tail];
    }
    return box;
}

} // namespace

std::vector<size_t> stray_points(PointSpan points) {
    std::vector<size_t> strays;
    const size_t n = points.size();
    if (n < 6) {
        return strays;
    }
    const Box box = robust_box(points);
    const double size = box.diagonal();
    const auto span = [&](size_t i) { return distance(points[i], points[i + 1]); };
    for (size_t i = 0; i < n; ++i) {
        const bool inner = i > 0 && i + 1 < n;
        const double nearest = std::min(i > 0 ? span(i - 1) : span(0), i + 1 < n ? span(i) : span(n - 2));
        // A curve whose spacing grows steadily reaches far without a jump.
        const double around = i + 2 < n ? span(i + 1) : span(n - 3);
        const double reach = distance(points[i], box.centre());
        bool stray = !(reach <= 30 * size) ||
                     (reach > 4 * size && nearest > 10 * std::min(around, i > 1 ? span(i - 2) : around));
        if (inner && n >= 12 && nearest > 0.2 * size) {
            const double outer = std::max(i > 1 ? span(i - 2) : 0.0, i + 2 < n ? span(i + 1) : 0.0);
            stray = stray || (nearest > 2.5 * distance(points[i - 1], points[i + 1]) && nearest > 3 * outer);
        }
        // A point at which the outline both starts and ends is meant, as a strut's tail is.
        const bool closes = !inner && distance(points.front(), points.back()) < nearest / 10;
        if (stray && !closes && size > 0) {
            strays.push_back(i);
        }
    }
    return strays;
}

std::vector<size_t> doubling_points(PointSpan points) {
    const double least = 0.02 * bounding_box(points).diagonal();
    std::vector<size_t> found;
    for (size_t i = 1; i + 2 < points.size(); ++i) {
        const Point back = points[i + 1] - points[i];
        const Point before = points[i] - points[i - 1];
        const Point after = points[i + 2] - points[i + 1];
        if (dot(back, before) < 0 && dot(back, after) < 0 && norm(back) > least) {
            found.push_back(norm(before) > norm(after) ? i : i + 1);
        }
    }
    return found;
}

} // namespace batten
