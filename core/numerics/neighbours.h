#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace batten {

struct Neighbour {
    std::size_t index = 0;
    double distance = 0;
};

/// The nearest neighbours among fixed points in two or three dimensions, by nanoflann's k-d tree.
template <std::size_t dimensions>
class Neighbours {
public:
    using Coordinates = std::array<double, dimensions>;

    explicit Neighbours(std::vector<Coordinates> points);
    Neighbours(const Neighbours&) = delete;
    Neighbours& operator=(const Neighbours&) = delete;
    ~Neighbours();

    /// At most `count`, the nearest first. A point of the set finds itself too.
    [[nodiscard]] std::vector<Neighbour> nearest(const Coordinates& place, std::size_t count) const;

    /// In no order.
    [[nodiscard]] std::vector<Neighbour> within(const Coordinates& place, double radius) const;

private:
    struct Tree;
    std::unique_ptr<Tree> tree_;
};

extern template class Neighbours<2>;
extern template class Neighbours<3>;

} // namespace batten
