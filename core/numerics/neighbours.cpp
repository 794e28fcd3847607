#include "core/numerics/neighbours.h"

#include <nanoflann.hpp>

namespace batten {

template <std::size_t dimensions>
struct Neighbours<dimensions>::Tree {
    struct Source {
        std::vector<Coordinates> points;

        [[nodiscard]] std::size_t kdtree_get_point_count() const { return points.size(); }
        [[nodiscard]] double kdtree_get_pt(std::size_t i, std::size_t axis) const { return points[i][axis]; }
        template <typename Bounds>
        bool kdtree_get_bbox(Bounds& /*bounds*/) const {
            return false;
        }
    };

    explicit Tree(std::vector<Coordinates> points) : source{std::move(points)}, index(dimensions, source) {}

    Source source;
    nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, Source>, Source, int{dimensions}>
        index;
};

template <std::size_t dimensions>
Neighbours<dimensions>::Neighbours(std::vector<Coordinates> points)
    : tree_(std::make_unique<Tree>(std::move(points))) {}

template <std::size_t dimensions>
Neighbours<dimensions>::~Neighbours() = default;

template <std::size_t dimensions>
std::vector<Neighbour> Neighbours<dimensions>::nearest(const Coordinates& place, std::size_t count) const {
    std::vector<std::uint32_t> indices(count);
    std::vector<double> squares(count);
    std::vector<Neighbour> found(
        count > 0 ? tree_->index.knnSearch(place.data(), count, indices.data(), squares.data()) : 0);
    for (std::size_t i = 0; i < found.size(); ++i) {
        found[i] = {indices[i], std::sqrt(squares[i])};
    }
    return found;
}

template <std::size_t dimensions>
std::vector<Neighbour> Neighbours<dimensions>::within(const Coordinates& place, double radius) const {
    std::vector<std::pair<std::uint32_t, double>> matches;
    tree_->index.radiusSearch(place.data(), radius * radius, matches, nanoflann::SearchParams(0, 0, false));
    std::vector<Neighbour> found;
    found.reserve(matches.size());
    for (const auto& [index, square] : matches) {
        found.push_back({index, std::sqrt(square)});
    }
    return found;
}

template class Neighbours<2>;
template class Neighbours<3>;

} // namespace batten
