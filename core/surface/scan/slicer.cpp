#include "core/surface/scan/slicer.h"

#include "core/numerics/spline_fit.h"
#include "core/numerics/statistics.h"

namespace batten::surface {
namespace {

// More add little to a first surface, which is then fitted to all the points.
constexpr size_t most_slice_points = 2500;

// The first of the sorted places from which the next ones follow about as closely as they do on average.
double dense_end(std::span<const double> places) {
    constexpr size_t next = 4;
    const double step = std::abs(places.back() - places.front()) / static_cast<double>(places.size());
    size_t first = 0;
    while (first < places.size() / 100 && std::abs(places[first + next] - places[first]) > 8 * next * step) {
        ++first;
    }
    return places[first];
}

} // namespace

Slicer::Slicer(const Mesh& mesh, std::span<const Point3> samples, const std::optional<SpanRange>& range)
    : mesh_(mesh), cutter_(mesh) {
    std::vector<double> places(samples.size());
    std::ranges::transform(samples, places.begin(), &Point3::z);
    std::ranges::sort(places);
    const double lowest = low_ = dense_end(places);
    std::ranges::reverse(places);
    const double highest = high_ = dense_end(places);
    if (mesh.is_cloud()) {
        sorted_ = mesh.vertices;
        std::ranges::sort(sorted_, {}, &Point3::z);
        follow_edges({samples.begin(), samples.end()});
        return;
    }
    // The samples stop just short of the ends, and a spike reaches far beyond them.
    const double margin = 0.005 * (high_ - low_);
    for (const Point3& p : mesh.vertices) {
        if (p.z > lowest - margin && p.z < highest + margin) {
            low_ = std::min(low_, p.z);
            high_ = std::max(high_, p.z);
        }
    }
    if (range) {
        low_ = std::max(low_, range->from);
        high_ = std::min(high_, range->to);
    }
}

// A smooth curve through the foremost points of slabs of equal count, and one through the aftmost.
void Slicer::follow_edges(std::vector<Point3> samples) {
    std::ranges::sort(samples, {}, &Point3::z);
    const size_t slabs = std::clamp<size_t>(samples.size() / 300, 4, 120);
    std::array<Points, 2> tips;
    std::array<std::vector<double>, 2> spans;
    for (size_t k = 0; k < slabs; ++k) {
        const size_t first = k * samples.size() / slabs;
        const auto slab = std::span(samples).subspan(first, (k + 1) * samples.size() / slabs - first);
        const auto [foremost, aftmost] = std::ranges::minmax(slab, {}, &Point3::x);
        for (size_t side = 0; side < 2; ++side) {
            const Point3 tip = side == 0 ? foremost : aftmost;
            // The mean height near the tip is steadier than the tip's own.
            Point height;
            for (const Point3& p : slab) {
                height += std::abs(p.x - tip.x) <= 0.08 * (aftmost.x - foremost.x) ? Point{p.y, 1} : Point{};
            }
            tips[side].push_back({tip.x, height.x / height.y});
            spans[side].push_back(tip.z);
        }
    }
    std::vector<double> breaks(2 + slabs / 24);
    for (size_t k = 0; k < breaks.size(); ++k) {
        breaks[k] = std::lerp(low_, high_, ratio(k, breaks.size() - 1));
    }
    for (size_t side = 0; side < 2; ++side) {
        edges_[side] = fit_spline(tips[side], spans[side], {}, breaks, 2);
    }
}

double Slicer::true_end(double outermost, double inner, double slack) const {
    const double inwards = sign_of(inner - outermost);
    std::vector<double> depths;
    for (const Point3& p : mesh_.vertices) {
        if (const double depth = inwards * (p.z - outermost); depth >= 0 && depth < std::abs(inner - outermost)) {
            depths.push_back(depth);
        }
    }
    return outermost + inwards * std::min(median(std::move(depths)), slack);
}

std::vector<Point3> Slicer::crossings(double z) const {
    std::vector<Point3> points;
    for (const CutLoop& loop : cutter_.loops(z)) {
        std::ranges::transform(loop.points, std::back_inserter(points), [z](Point p) { return lifted(p, z); });
    }
    std::ranges::sort(points, {}, [](const Point3& p) { return std::pair(p.x, p.y); });
    return points;
}

std::vector<Point3> Slicer::nearest_points(double z, double from, double to) const {
    const size_t wanted = std::clamp<size_t>(sorted_.size() / 60, 300, most_slice_points);
    const double farthest = 0.1 * (high_ - low_);
    const auto begin = std::ranges::lower_bound(sorted_, std::max(from, z - farthest), {}, &Point3::z);
    const auto end = std::ranges::upper_bound(begin, sorted_.end(), std::min(to, z + farthest), {}, &Point3::z);
    auto first = std::ranges::lower_bound(begin, end, z, {}, &Point3::z);
    auto last = first;
    // A scanner's line is taken whole.
    for (double reach = 0; first != begin || last != end;) {
        const bool down = last == end || (first != begin && z - (first - 1)->z < last->z - z);
        const double next = std::abs((down ? first - 1 : last)->z - z);
        if (static_cast<size_t>(last - first) >= wanted && next > reach) {
            break;
        }
        reach = next;
        down ? --first : ++last;
    }
    return {first, last};
}

Slice Slicer::cut(double z, double from, double to) const {
    const std::vector<Point3> all = mesh_.is_cloud() ? nearest_points(z, from, to) : crossings(z);
    const auto frame_at = [&](double span) {
        return Frame{edges_[0].at(span), edges_[1].at(span) - edges_[0].at(span)};
    };
    const size_t count = std::min(all.size(), most_slice_points);
    Slice slice;
    for (size_t k = 0; k < count; ++k) {
        const Point3& p = slice.found.emplace_back(all[k * (all.size() - 1) / std::max<size_t>(count - 1, 1)]);
        slice.flat.push_back(p.z == z ? p.xy() : frame_at(z).to_world(frame_at(p.z).to_local(p.xy())));
    }
    // A spike of a mesh crosses many cuts. The points of a cloud are too uneven to leave out as many.
    const double wild = mesh_.is_cloud() ? 0.004 : 0.015;
    for (const auto axis : {&Point::x, &Point::y}) {
        std::vector<double> values(count);
        std::ranges::transform(slice.flat, values.begin(), axis);
        slice.size.*axis = quantile(values, 1 - wild) - quantile(values, wild);
    }
    return slice;
}

} // namespace batten::surface
