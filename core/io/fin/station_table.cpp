#include "core/io/fin/station_table.h"

#include "core/airfoil/naca.h"
#include "core/io/encoding.h"
#include "core/io/fin/station_rows.h"
#include "core/io/open.h"
#include "core/io/table/fields.h"
#include "core/model/fin/stations.h"

namespace batten {
namespace {

constexpr Names<bool, 9> crease_marks{{{true, "yes"},
                                       {true, "1"},
                                       {true, "true"},
                                       {true, "x"},
                                       {true, "crease"},
                                       {false, "no"},
                                       {false, "0"},
                                       {false, "false"},
                                       {false, "-"}}};

class StationTableReader {
public:
    StationTableReader(const std::filesystem::path& folder, const FinOpenOptions& options, Diagnostics& notes,
                       const JobControl& control)
        : folder_(folder), options_(options), notes_(notes), control_(control) {}

    Design read(std::string_view text) {
        StationRows table = station_rows(text, options_.read, notes_);
        separator_ = table.separator;
        decimal_mark_ = table.decimal_mark;
        columns_ = std::move(table.columns);
        for (StationRows::Row& row : table.rows) {
            try {
                cells_ = std::move(row.fields);
                add_station();
            } catch (const Error& error) {
                Diagnostics causes = error.causes();
                causes[0].line = row.line;
                throw Error(causes);
            }
        }
        if (dihedrals_.size() > 1 && dihedrals_.back() != 0 &&
            dihedrals_.back() != dihedrals_[dihedrals_.size() - 2]) {
            notes_.emplace_back(Code::station_dihedral_unused);
        }
        return std::move(design_);
    }

private:
    using Column = StationRows::Column;

    [[nodiscard]] size_t find(StationColumn kind) const {
        return static_cast<size_t>(std::ranges::find(columns_, kind, &Column::kind) - columns_.begin());
    }

    [[nodiscard]] size_t station_number() const { return design_.stations.size() + 1; }

    [[nodiscard]] bool is_file(std::string_view name) const {
        std::error_code ignored;
        return std::filesystem::exists(folder_ / trimmed(name), ignored);
    }

    // A file's name may hold the separator without being quoted.
    void match_cells_to_columns() {
        const auto name =
            cells_.begin() + static_cast<std::ptrdiff_t>(std::min(find(StationColumn::section), cells_.size() - 1));
        std::string joined = *name;
        std::string spaced = *name;
        for (auto last = name + 1; last != cells_.end() && !is_file(*name); ++last) {
            joined += separator_ + *last;
            spaced += separator_ + (' ' + *last);
            if (is_file(joined) || is_file(spaced)) {
                *name = is_file(joined) ? joined : spaced;
                cells_.erase(name + 1, last + 1);
                break;
            }
        }
        // What an empty cell sets apart is no part of the table.
        if (cells_.size() > columns_.size() && cells_[columns_.size()].empty()) {
            cells_.resize(columns_.size());
        }
        // Only the marks and remarks at the end of a row may be left off.
        const auto is_needed = [](const Column& column) { return column.kind <= StationColumn::twist; };
        if (cells_.size() > columns_.size() ||
            std::ranges::any_of(std::span(columns_).subspan(cells_.size()), is_needed)) {
            throw Error(Code::station_cell_count, station_number(), cells_.size(), columns_.size());
        }
    }

    [[nodiscard]] std::string_view cell(StationColumn kind) const {
        return find(kind) < cells_.size() ? trimmed(cells_[find(kind)]) : std::string_view();
    }

    template <typename Value>
    [[nodiscard]] Value checked(const std::optional<Value>& value, StationColumn kind) const {
        if (!value) {
            throw Error(Code::station_bad_cell, station_number(), plain_line(cell(kind), 40),
                        std::string(name_in(station_columns, kind)));
        }
        return *value;
    }

    [[nodiscard]] std::string with_point(StationColumn kind) const {
        std::string text(cell(kind));
        std::ranges::replace(text, ',', '.');
        return text;
    }

    // A cell that can be read with only one decimal mark is read so. Throws Error if the mark matters and is
    // unknown.
    [[nodiscard]] std::optional<Length> length_in(std::string_view text) const {
        const Cell point = read_cell(text, '.');
        const Cell comma = read_cell(text, ',');
        bool takes_point = point.kind == CellKind::number;
        if (takes_point && comma.kind == CellKind::number && point.value != comma.value) {
            // Semicolons go with decimal commas, and other separators with points.
            const char mark = text.find(',') == std::string_view::npos ? '.' : ',';
            if (!decimal_mark_ && mark != (separator_ == ';' ? ',' : '.')) {
                throw Error(Code::ambiguous_mark, std::string(text));
            }
            takes_point = decimal_mark_.value_or(mark) == '.';
        }
        const Cell& taken = takes_point ? point : comma;
        return taken.kind == CellKind::number && !text.starts_with('(')
                   ? std::optional(Length{taken.value, taken.unit})
                   : std::nullopt;
    }

    // In millimetres or degrees.
    [[nodiscard]] std::optional<double> number(StationColumn kind) const {
        const std::string_view text = cell(kind);
        if (text.empty() || read_cell(text, '.').kind == CellKind::empty) {
            return std::nullopt;
        }
        const Unit unit = columns_[find(kind)].unit;
        if (unit == Unit::none) {
            const Length angle =
                checked(length_in(text.substr(0, std::min(text.find("°"), text.find("deg")))), kind);
            return checked(angle.unit == Unit::none ? std::optional(angle.value) : std::nullopt, kind);
        }
        const Length length = checked(length_in(text), kind);
        return length.value * checked(millimetres_in(length.unit == Unit::none ? unit : length.unit), kind);
    }

    [[nodiscard]] Section named_section(bool automatic) {
        const std::string name(cell(StationColumn::section));
        if (name.empty()) {
            return checked(std::optional<Section>(), StationColumn::section);
        }
        try {
            if (ascii_lowercase(name).starts_with("naca") && name.find('.') == std::string::npos &&
                !is_file(name)) {
                return Section::from(
                    naca_section(name.substr(std::min(name.find_first_not_of(" -", 4), name.size()))));
            }
            ReadOptions read = options_.read;
            read.unit.reset();
            read.clouds = automatic ? CloudReading::if_scan : CloudReading::never;
            OpenedFile opened = open_file(folder_ / name, read, control_.silent());
            notes_.insert(notes_.end(), opened.notes.begin(), opened.notes.end());
            Profile& profile = opened.project.measured;
            profile.unit = profile.unit == Unit::none && !is_in_chords(profile)
                               ? options_.read.unit.value_or(Unit::none)
                               : profile.unit;
            return std::move(opened.project);
        } catch (const Error& error) {
            throw station_error(design_.stations.size(), error);
        }
    }

    void add_station() {
        using enum StationColumn;
        if (design_.stations.size() == most_fin_stations) {
            throw Error(Code::station_count, most_fin_stations, station_number());
        }
        match_cells_to_columns();
        Place place{checked(number(span), span),
                    number(x).value_or(0),
                    number(y).value_or(0),
                    number(chord),
                    number(twist).value_or(0),
                    !cell(crease).empty() &&
                        checked(value_in(crease_marks, ascii_lowercase(cell(crease))), crease)};
        if (!dihedrals_.empty()) {
            rise_ += (place.span - design_.stations.back().place.span) * std::tan(radians(dihedrals_.back()));
        }
        const double given = number(dihedral).value_or(0);
        const bool is_angle = find(dihedral) == columns_.size() || columns_[find(dihedral)].unit == Unit::none;
        dihedrals_.push_back(
            is_angle ? checked(std::abs(given) < 89 ? std::optional(given) : std::nullopt, dihedral) : 0.0);
        place.y += rise_ + (is_angle ? 0.0 : given);

        const bool automatic = cell(tolerance).empty() ? options_.automatic : cell(tolerance) == "auto";
        std::optional<Tolerance> limit = automatic ? std::nullopt : options_.tolerance;
        if (!automatic && !cell(tolerance).empty()) {
            limit = checked(parse_tolerance(with_point(tolerance)), tolerance);
            if (limit->kind == ToleranceKind::length && limit->unit == Unit::none) {
                limit->unit = columns_[find(tolerance)].unit;
            }
        }
        const size_t index = design_.stations.size();
        design_.stations.push_back({std::make_shared<const Section>(named_section(automatic)), place});
        validate_places(design_);
        if (limit || automatic) {
            set_fin_tolerance(design_, index, limit);
        }
        prepare_station(design_, index, control_.silent());
        station_frame(design_, index);
    }

    const std::filesystem::path& folder_;
    const FinOpenOptions& options_;
    Diagnostics& notes_;
    const JobControl& control_;
    char separator_ = ',';
    std::optional<char> decimal_mark_;
    std::vector<Column> columns_;
    std::vector<std::string> cells_;
    Design design_;
    /// Each station's angle, and the height that those before the last have led to.
    std::vector<double> dihedrals_;
    double rise_ = 0;
};

} // namespace

bool is_station_table(std::string_view text) {
    return has_station_heading(text);
}

Design parse_station_table(std::string_view text, const std::filesystem::path& folder,
                           const FinOpenOptions& options, Diagnostics& notes, const JobControl& control) {
    Design design = StationTableReader(folder, options, notes, control).read(text);
    if (design.stations.size() < 2) {
        throw Error(Code::station_count, most_fin_stations, design.stations.size());
    }
    return design;
}

} // namespace batten
