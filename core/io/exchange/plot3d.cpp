#include "core/io/exchange/plot3d.h"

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
    const size_t first_row = sizes.size();
    while (first_row > 0 && sizes.size() < (first_row == 2 || first_row == 3 ? first_row : 2) * blocks) {
        const std::vector<size_t> more = take_counts(text, grid.header_line);
        if (more.empty()) {
            return false;
        }
        sizes.insert(sizes.end(), more.begin(), more.end());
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

// The line from the block's first node along one of its axes, without the wake that a C-grid runs along twice.
PointList first_line(const Grid& grid, size_t offset, const std::array<size_t, 3>& block, size_t axis) {
    const size_t nodes = block[0] * block[1] * block[2];
    const size_t stride = std::array{size_t{1}, block[0], block[0] * block[1]}[axis];
    const auto node = [&](size_t i) {
        const size_t at = offset + i * stride;
        return SpacePoint{grid.values[at], grid.values[at + nodes],
                          grid.dimensions == 3 ? grid.values[at + 2 * nodes] : 0};
    };
    const auto apart = [&](size_t i, size_t j) {
        return std::hypot(node(i)[0] - node(j)[0], node(i)[1] - node(j)[1], node(i)[2] - node(j)[2]);
    };
    size_t first = 0;
    size_t last = block[axis] - 1;
    for (; last > first + 4 && apart(first + 1, last - 1) < 1e-7 * apart(first, first + 1); --last) {
        ++first;
    }
    PointList list;
    for (size_t i = first; i <= last; ++i) {
        list.add(node(i), grid.lines[offset + i * stride]);
    }
    if (nodes > block[axis] || first > 0) {
        list.rows.outline.notes.emplace_back(Code::grid_wall_taken);
    }
    return list;
}

PointList wall_of(const Grid& grid, size_t offset, const std::array<size_t, 3>& block) {
    for (size_t axis = 0; axis < block.size(); ++axis) {
        PointList list = first_line(grid, offset, block, axis);
        const auto flat = list.points.size() < fewest_points ? std::nullopt : flattened(list.points);
        if (flat && evident_kind(flat->points) == ProfileKind::airfoil) {
            return list;
        }
    }
    return first_line(grid, offset, block, static_cast<size_t>(std::ranges::max_element(block) - block.begin()));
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
