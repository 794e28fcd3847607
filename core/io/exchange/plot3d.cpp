#include "core/io/exchange/plot3d.h"

#include "core/geometry/polyline.h"
#include "core/io/encoding.h"
#include "core/io/exchange/point_list.h"

namespace batten {
namespace {

constexpr size_t most_grid_values = 32'000'000;
constexpr std::string_view fortran_separators = " \t,";

std::string_view take_word(std::string_view& line) {
    line.remove_prefix(std::min(line.find_first_not_of(fortran_separators), line.size()));
    const std::string_view word = line.substr(0, line.find_first_of(fortran_separators));
    line.remove_prefix(word.size());
    return word;
}

std::optional<size_t> as_count(std::string_view word) {
    const bool digits = word.size() < 8 && word.find_first_not_of("0123456789") == std::string_view::npos;
    const double count = digits ? parse_number(word).value_or(0) : 0;
    return count > 0 ? std::optional(static_cast<size_t>(count)) : std::nullopt;
}

// The counts of the next line that is not blank; empty if it holds anything else.
std::vector<size_t> take_counts(std::string_view& text, size_t& line_number) {
    std::vector<size_t> counts;
    while (counts.empty() && !text.empty()) {
        std::string_view line = take_line(text);
        ++line_number;
        for (std::string_view word = take_word(line); !word.empty(); word = take_word(line)) {
            if (!as_count(word)) {
                return {};
            }
            counts.push_back(*as_count(word));
        }
    }
    return counts;
}

struct Grid {
    std::vector<std::array<size_t, 3>> blocks;
    size_t dimensions = 0;
    size_t nodes = 0;
    size_t header_line = 0;
    bool counts_blocks = false;
    std::vector<double> values;
    std::vector<std::uint32_t> lines;
    Diagnostics faults;
};

bool read_header(std::string_view& text, Grid& grid) {
    std::vector<size_t> sizes = take_counts(text, grid.header_line);
    grid.counts_blocks = sizes.size() == 1;
    const size_t blocks = grid.counts_blocks ? sizes[0] : 1;
    if (blocks > most_blocks) {
        return false;
    }
    sizes = grid.counts_blocks ? take_counts(text, grid.header_line) : sizes;
    // The sizes of several blocks may run over any lines. They are three for each, or else two.
    std::string_view rest = text;
    std::vector<size_t> more = sizes;
    for (size_t line = grid.header_line; blocks > 1 && !sizes.empty() && more.size() < 3 * blocks;) {
        const std::vector<size_t> next = take_counts(rest, line);
        if (next.empty()) {
            break;
        }
        more.insert(more.end(), next.begin(), next.end());
        if (more.size() == 2 * blocks || more.size() == 3 * blocks) {
            sizes = more;
            text = rest;
            grid.header_line = line;
        }
    }
    grid.dimensions = sizes.size() / blocks;
    if (sizes.size() != 2 * blocks && sizes.size() != 3 * blocks) {
        return false;
    }
    for (size_t i = 0; i < sizes.size(); i += grid.dimensions) {
        const auto& block =
            grid.blocks.emplace_back(std::array{sizes[i], sizes[i + 1], grid.dimensions == 3 ? sizes[i + 2] : 1});
        grid.nodes += std::min(block[0] * block[1], most_grid_values) * block[2];
    }
    return true;
}

// Fortran's list output has D for an exponent, and 5*0.0 for five zeros.
void read_values(std::string_view text, Grid& grid) {
    for (size_t line_number = grid.header_line + 1; !text.empty() && grid.faults.size() < most_reported;
         ++line_number) {
        std::string_view line = take_line(text);
        for (std::string_view word = take_word(line); !word.empty() && grid.faults.size() < most_reported;
             word = take_word(line)) {
            const size_t star = word.find('*');
            const size_t stated = star == std::string_view::npos ? 0 : as_count(word.substr(0, star)).value_or(0);
            const size_t repeats = std::max<size_t>(stated, 1);
            std::string number(stated > 0 ? word.substr(star + 1) : word);
            std::ranges::replace_if(
                number, [](char c) { return c == 'D' || c == 'd'; }, 'e');
            const std::optional<double> value = parse_number(number);
            if (!value) {
                grid.faults.push_back(Diagnostic(Code::dxf_bad_number, plain_line(word, 40)).at_line(line_number));
            }
            if (grid.values.size() + repeats > most_grid_values) {
                throw Error(Code::too_many_rows, most_points, most_grid_values);
            }
            grid.values.insert(grid.values.end(), repeats, value.value_or(0));
            grid.lines.resize(grid.values.size(), static_cast<std::uint32_t>(line_number));
        }
    }
}

// In a grid each value is near the next; in a table, near the one a row further on.
bool runs_along(std::span<const double> values) {
    const auto roughness = [&](size_t stride) {
        double total = 0;
        for (size_t i = stride; i < values.size(); ++i) {
            total += std::abs(values[i] - values[i - stride]);
        }
        return total;
    };
    return values.size() >= 10 && roughness(1) < std::min(roughness(2), roughness(3));
}

double apart_in_space(const SpacePoint& a, const SpacePoint& b) {
    return std::hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

// How many points at each end of a C-grid's line are its wake: they coincide, or behind a blunt edge run side by
// side.
size_t wake_length(std::span<const SpacePoint> p) {
    // The sides of an airfoil part faster than this.
    constexpr double steepest_widening = 0.02;
    const auto gap = [&](size_t i) { return apart_in_space(p[i], p[p.size() - 1 - i]); };
    const auto step = [&](size_t i) { return apart_in_space(p[i], p[i + 1]); };
    size_t shut = 0;
    while (2 * shut + 5 < p.size() && gap(shut + 1) < 1e-7 * step(shut)) {
        ++shut;
    }
    size_t open = shut;
    while (2 * open + 5 < p.size() && gap(open + 1) - gap(open) < steepest_widening * step(open)) {
        ++open;
    }
    // A plate's sides run side by side too, but lead to nothing thicker; and a cusp is short.
    double thickest = 0;
    for (size_t i = open; 2 * i < p.size(); ++i) {
        thickest = std::max(thickest, gap(i));
    }
    const double chord = apart_in_space(p[open], p[p.size() / 2]);
    return thickest > 1.5 * gap(open) && apart_in_space(p[shut], p[open]) > chord / 2 ? open : shut;
}

struct GridEdge {
    PointList list;
    bool is_loop = false;
    bool is_slender = false;
    SpacePoint low{};
    SpacePoint high{};

    [[nodiscard]] bool lies_within(const GridEdge& other) const {
        const double size = apart_in_space(other.low, other.high);
        bool within = apart_in_space(low, high) < 0.95 * size;
        for (size_t axis = 0; axis < 3; ++axis) {
            within =
                within && low[axis] > other.low[axis] - 1e-6 * size && high[axis] < other.high[axis] + 1e-6 * size;
        }
        return within;
    }
};

// The line along `axis` at the first or last index of the two others, as the bits of `side` say, without any wake.
GridEdge grid_edge(const Grid& grid, size_t offset, const std::array<size_t, 3>& block, size_t axis,
                   unsigned side) {
    const size_t nodes = block[0] * block[1] * block[2];
    const std::array strides{size_t{1}, block[0], block[0] * block[1]};
    for (const unsigned bit : {1U, 2U}) {
        const size_t other = (axis + bit) % 3;
        offset += (side & bit) != 0 ? (block[other] - 1) * strides[other] : 0;
    }
    std::vector<SpacePoint> line;
    for (size_t i = 0, at = offset; i < block[axis]; ++i, at += strides[axis]) {
        line.push_back(
            {grid.values[at], grid.values[at + nodes], grid.dimensions == 3 ? grid.values[at + 2 * nodes] : 0});
    }
    const size_t wake = wake_length(line);
    GridEdge edge{.low = line[wake], .high = line[wake]};
    for (size_t i = wake; i + wake < line.size(); ++i) {
        edge.list.add(line[i], grid.lines[offset + i * strides[axis]]);
        for (size_t k = 0; k < 3; ++k) {
            edge.low[k] = std::min(edge.low[k], line[i][k]);
            edge.high[k] = std::max(edge.high[k], line[i][k]);
        }
    }
    if (nodes > block[axis] || wake > 0) {
        edge.list.rows.outline.notes.emplace_back(Code::grid_wall_taken);
    }
    if (const auto flat = edge.list.points.size() < fewest_points ? std::nullopt : flattened(edge.list.points)) {
        edge.is_loop = evident_kind(flat->points) == ProfileKind::airfoil;
        edge.is_slender =
            std::abs(signed_area(flat->points)) < 0.25 * square(bounding_box(flat->points).diagonal());
    }
    return edge;
}

// Of the loops among a block's edges the first, unless another lies within it or is the only slender one. Failing
// any, the first of the longest edges.
PointList wall_of(const Grid& grid, size_t offset, const std::array<size_t, 3>& block) {
    GridEdge wall =
        grid_edge(grid, offset, block, static_cast<size_t>(std::ranges::max_element(block) - block.begin()), 0);
    for (size_t axis = 0; axis < block.size(); ++axis) {
        for (unsigned side = 0; side < 4; ++side) {
            GridEdge edge = grid_edge(grid, offset, block, axis, side);
            if (edge.is_loop && (!wall.is_loop || edge.lies_within(wall) ||
                                 (edge.is_slender && !wall.is_slender && !wall.lies_within(edge)))) {
                wall = std::move(edge);
            }
        }
    }
    return std::move(wall.list);
}

} // namespace

std::vector<Outline> plot3d_outlines(std::string_view text, const ReadOptions& options) {
    Grid grid;
    if (!options.columns.empty() || !read_header(text, grid)) {
        return {};
    }
    read_values(text, grid);
    // A further value for each node is its blanking flag.
    const size_t per_node = grid.values.size() / grid.nodes;
    const bool adds_up =
        grid.values.size() % grid.nodes == 0 && (per_node == grid.dimensions || per_node == grid.dimensions + 1);
    const bool evident = adds_up && (grid.counts_blocks || (grid.dimensions == 3 && grid.blocks[0][1] > 3));
    if (!evident && !runs_along(std::span(grid.values).first(std::min(grid.values.size(), grid.nodes)))) {
        return {};
    }
    if (!grid.faults.empty()) {
        throw Error(grid.faults);
    }
    if (!adds_up) {
        if (!grid.counts_blocks && std::ranges::count(grid.blocks[0], 1) == (grid.dimensions == 2 ? 1 : 0)) {
            return {};
        }
        throw Error(Diagnostic(Code::count_differs, grid.nodes, grid.values.size() / grid.dimensions)
                        .at_line(grid.header_line));
    }
    std::vector<PointList> walls;
    for (size_t offset = 0; const auto& block : grid.blocks) {
        walls.push_back(wall_of(grid, offset, block));
        offset += per_node * block[0] * block[1] * block[2];
    }
    return segment_outlines(std::move(walls), "Plot3D", options);
}

} // namespace batten
