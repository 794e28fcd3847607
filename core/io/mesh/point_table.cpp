#include "core/io/encoding.h"
#include "core/io/mesh/mesh_builder.h"
#include "core/io/mesh/mesh_file.h"
#include "core/io/table/cells.h"
#include "core/io/table/heading.h"

namespace batten {
namespace {

class PointTableReader {
public:
    PointTableReader(std::string_view text, const ReadOptions& options, Diagnostics& notes,
                     const JobControl& control)
        : options_(options), notes_(notes), dialect_(detect_dialect(text, options.decimal_mark)), mesh_(control),
          columns_(options.columns.size() == 3 ? options.columns : std::vector<size_t>()) {}

    void add_line(std::string_view line, size_t number) {
        if (trimmed(line).starts_with('#') && mesh_.vertex_count() > 0) {
            return;
        }
        const std::vector<Cell>& cells = splitter_.split(line, dialect_);
        const auto numbers = std::ranges::count(cells, CellKind::number, &Cell::kind);
        const auto broken = std::ranges::count(cells, CellKind::broken, &Cell::kind);
        if (mesh_.vertex_count() == 0 && numbers < 3) {
            take_heading(cells);
            return;
        }
        // A title may hold a number or two, but starts with a word.
        if (numbers + broken < 3 && (numbers < 2 || cells[0].kind == CellKind::word)) {
            return;
        }
        if (columns_.empty()) {
            choose_columns(cells);
        }
        const std::array parts{value_of(cells, 0), value_of(cells, 1), value_of(cells, 2)};
        if (parts[0] && parts[1] && parts[2]) {
            mesh_.add_vertex({*parts[0], *parts[1], *parts[2]});
        } else if (options_.bad_rows == BadRows::skip) {
            ++skipped_;
        } else {
            throw Error({Diagnostic(Code::row_unreadable, plain_line(line, 60)).at_line(number),
                         Diagnostic(Code::bad_rows_refused)});
        }
    }

    PointTable finish() {
        if (skipped_ > 0) {
            notes_.emplace_back(Code::bad_rows_skipped, skipped_);
        }
        return {mesh_.finish(notes_), unit_};
    }

private:
    void take_heading(std::span<const Cell> cells) {
        const std::vector<ColumnHeading> headings = column_headings(cells);
        std::vector<size_t> named;
        for (const std::string_view name : {"x", "y", "z"}) {
            const auto found = std::ranges::find(headings, name, &ColumnHeading::name);
            if (found == headings.end()) {
                return;
            }
            named.push_back(static_cast<size_t>(found - headings.begin()));
        }
        columns_ = options_.columns.size() == 3 ? options_.columns : named;
        for (size_t axis = 0; axis < units_.size(); ++axis) {
            units_[axis] = columns_[axis] < headings.size()
                               ? parse_unit(headings[columns_[axis]].unit).value_or(Unit::none)
                               : Unit::none;
        }
    }

    void choose_columns(std::span<const Cell> cells) {
        for (size_t i = 0; columns_.size() < 3; ++i) {
            if (i >= cells.size() || cells[i].kind == CellKind::number) {
                columns_.push_back(i);
            }
        }
        if (std::ranges::count(cells, CellKind::number, &Cell::kind) > 3) {
            notes_.emplace_back(Code::columns_taken, std::to_string(columns_[0] + 1) + ", " +
                                                         std::to_string(columns_[1] + 1) + ", " +
                                                         std::to_string(columns_[2] + 1));
        }
    }

    // Scanners write "nan" where they saw nothing.
    std::optional<double> value_of(std::span<const Cell> cells, size_t axis) {
        if (columns_[axis] >= cells.size()) {
            return std::nullopt;
        }
        const Cell& cell = cells[columns_[axis]];
        if (cell.kind != CellKind::number) {
            return mesh_number(cell.text);
        }
        const Unit own = cell.unit == Unit::none ? units_[axis] : cell.unit;
        unit_ = unit_ == Unit::none ? own : unit_;
        return Length{cell.value, own}.in(unit_);
    }

    const ReadOptions& options_;
    Diagnostics& notes_;
    Dialect dialect_;
    CellSplitter splitter_;
    MeshBuilder mesh_;
    std::vector<size_t> columns_;
    std::array<Unit, 3> units_{};
    Unit unit_ = Unit::none;
    size_t skipped_ = 0;
};

} // namespace

PointTable parse_point_table(std::string_view text, const ReadOptions& options, Diagnostics& notes,
                             const JobControl& control) {
    PointTableReader reader(text, options, notes, control);
    for (size_t number = 1; !text.empty(); ++number) {
        reader.add_line(take_line(text), number);
    }
    return reader.finish();
}

} // namespace batten
