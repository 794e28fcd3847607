#include "core/io/fin/station_table.h"

#include "core/airfoil/naca.h"
#include "core/io/encoding.h"
#include "core/io/open.h"
#include "core/io/table/heading.h"
#include "core/model/fin/stations.h"

namespace batten {
namespace {

enum class StationColumn { section, span, x, y, chord, twist, dihedral, crease, tolerance, note };
constexpr Names<StationColumn, 10> station_columns{{{StationColumn::section, "section"},
                                                    {StationColumn::span, "span"},
                                                    {StationColumn::x, "x"},
                                                    {StationColumn::y, "y"},
                                                    {StationColumn::chord, "chord"},
                                                    {StationColumn::twist, "twist"},
                                                    {StationColumn::dihedral, "dihedral"},
                                                    {StationColumn::crease, "crease"},
                                                    {StationColumn::tolerance, "tolerance"},
                                                    {StationColumn::note, "note"}}};
constexpr Names<bool, 9> crease_marks{{{true, "yes"},
                                       {true, "1"},
                                       {true, "true"},
                                       {true, "x"},
                                       {true, "crease"},
                                       {false, "no"},
                                       {false, "0"},
                                       {false, "false"},
                                       {false, "-"}}};

// File names are cells too, so nothing but quotes is interpreted.
std::vector<std::string> quoted_cells(std::string_view line, char separator) {
    std::vector<std::string> cells(1);
    bool quoted = false;
    for (size_t i = 0; i < line.size(); ++i) {
        if (line[i] == '"' && (quoted || trimmed(cells.back()).empty())) {
            const bool doubled = quoted && line.substr(i).starts_with("\"\"");
            cells.back() += doubled ? line.substr(i++, 1) : "";
            quoted = doubled || !quoted;
        } else if (line[i] == separator && !quoted) {
            cells.emplace_back();
        } else {
            cells.back() += line[i];
        }
    }
    return cells;
}

char separator_of(std::string_view heading) {
    return std::ranges::max({',', ';', '\t'}, {}, [&](char c) { return std::ranges::count(heading, c); });
}

// The next line that is neither a comment nor a spreadsheet's empty row; empty at the end.
std::string_view take_filled_line(std::string_view& text, size_t& number) {
    while (!text.empty()) {
        const std::string_view line = take_line(text);
        ++number;
        if (const size_t start = line.find_first_not_of(" \t,;");
            start != std::string_view::npos && line[start] != '#') {
            return line;
        }
    }
    return {};
}

class StationTableReader {
public:
    StationTableReader(const std::filesystem::path& folder, const FinOpenOptions& options, Diagnostics& notes,
                       const JobControl& control)
        : folder_(folder), options_(options), notes_(notes), control_(control) {}

    Design read(std::string_view text) {
        size_t number = 0;
        try {
            read_heading(take_filled_line(text, number));
            for (std::string_view line; !(line = take_filled_line(text, number)).empty();) {
                add_station(line);
            }
        } catch (const Error& error) {
            Diagnostics causes = error.causes();
            causes[0].line = number;
            throw Error(causes);
        }
        if (dihedrals_.size() > 1 && dihedrals_.back() != 0 &&
            dihedrals_.back() != dihedrals_[dihedrals_.size() - 2]) {
            notes_.emplace_back(Code::station_dihedral_unused);
        }
        return std::move(design_);
    }

private:
    struct Column {
        StationColumn kind;
        /// `none` for an angle.
        Unit unit;
    };

    void read_heading(std::string_view line) {
        separator_ = separator_of(line);
        for (const std::string& cell :
             quoted_cells(line.substr(0, line.find_last_not_of(" \t,;") + 1), separator_)) {
            const ColumnHeading heading = column_heading(cell);
            const std::optional<StationColumn> kind = value_in(station_columns, heading.name);
            if (!kind || find(*kind) < columns_.size()) {
                std::string names;
                for (const auto& [column, name] : station_columns) {
                    names += (names.empty() ? "" : ", ") + std::string(name);
                }
                throw Error(Code::station_column_unknown, plain_line(cell, 40), names);
            }
            const Unit own = parse_unit(heading.unit).value_or(Unit::none);
            const bool in_degrees = heading.unit.empty() || heading.unit.starts_with("deg") || heading.unit == "°";
            const bool is_angle = kind == StationColumn::twist || (kind == StationColumn::dihedral && in_degrees);
            if (is_angle ? !in_degrees
                         : !heading.unit.empty() && !millimetres_in(own) && kind != StationColumn::note) {
                throw Error(Code::station_column_unit, plain_line(cell, 40));
            }
            columns_.push_back(
                {*kind, is_angle || own != Unit::none ? own : options_.read.unit.value_or(Unit::millimetre)});
        }
    }

    [[nodiscard]] size_t find(StationColumn kind) const {
        return static_cast<size_t>(std::ranges::find(columns_, kind, &Column::kind) - columns_.begin());
    }

    [[nodiscard]] size_t station_number() const { return design_.stations.size() + 1; }

    [[nodiscard]] bool is_file(std::string_view name) const {
        std::error_code ignored;
        return std::filesystem::exists(folder_ / trimmed(name), ignored);
    }

    // A file's name may hold the separator without being quoted.
    void split_row(std::string_view line) {
        cells_ = quoted_cells(line, separator_);
        const auto name =
            cells_.begin() + static_cast<std::ptrdiff_t>(std::min(find(StationColumn::section), cells_.size() - 1));
        std::string joined = *name;
        for (auto last = name + 1; last != cells_.end() && !is_file(*name); ++last) {
            joined += separator_ + *last;
            if (is_file(joined)) {
                *name = joined;
                cells_.erase(name + 1, last + 1);
                break;
            }
        }
        while (cells_.size() > columns_.size() && trimmed(cells_.back()).empty()) {
            cells_.pop_back();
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
        if (options_.read.decimal_mark.value_or(separator_ == ',' ? '.' : ',') == ',') {
            std::ranges::replace(text, ',', '.');
        }
        return text;
    }

    // In millimetres or degrees.
    [[nodiscard]] std::optional<double> number(StationColumn kind) const {
        if (cell(kind).empty()) {
            return std::nullopt;
        }
        const Unit unit = columns_[find(kind)].unit;
        if (std::string text = with_point(kind); unit == Unit::none) {
            return checked(parse_number(text.ends_with("°") ? text.substr(0, text.find("°")) : text), kind);
        }
        const Length length = checked(parse_length(with_point(kind)), kind);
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

    void add_station(std::string_view line) {
        using enum StationColumn;
        if (design_.stations.size() == most_fin_stations) {
            throw Error(Code::station_count, most_fin_stations, station_number());
        }
        split_row(line);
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
    std::vector<Column> columns_;
    std::vector<std::string> cells_;
    Design design_;
    /// Each station's angle, and the height that those before the last have led to.
    std::vector<double> dihedrals_;
    double rise_ = 0;
};

} // namespace

bool is_station_table(std::string_view text) {
    size_t number = 0;
    const std::string_view line = take_filled_line(text, number).substr(0, 2000);
    std::vector<std::string> names = quoted_cells(line, separator_of(line));
    std::ranges::transform(names, names.begin(), [](const std::string& cell) { return column_heading(cell).name; });
    return std::ranges::count(names, "section") > 0 && std::ranges::count(names, "span") > 0;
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
