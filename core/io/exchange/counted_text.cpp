#include "core/io/exchange/counted_text.h"

#include "core/geometry/bezier.h"
#include "core/io/encoding.h"
#include "core/io/exchange/point_list.h"

#include <bit>

namespace batten {
namespace {

using Rows = std::span<const TextRow>;

bool mentions(const TextRow& row, std::string_view word) {
    return ascii_lowercase(row.text.substr(0, 80)).find(word) != std::string::npos;
}

bool is_remark(const TextRow& row) {
    const size_t first = row.text.find_first_not_of(" \t,;\"");
    return first != std::string_view::npos && (row.text[first] == '!' || row.text[first] == '#');
}

bool has_only_numbers(const TextRow& row, size_t count) {
    return row.cells == count && static_cast<size_t>(std::popcount(row.numbers)) == count;
}

// The number before a keyword, however the two are set apart.
double setting_in(const TextRow& row) {
    const std::string_view text = row.text.substr(std::min(row.text.find_first_not_of(" \t,;\""), row.text.size()));
    return number_in(text.substr(0, text.find_first_of(" \t,;\"")), row.line);
}

class CountedText {
public:
    CountedText(std::string_view text, const ReadOptions& options)
        : table_(text, options.decimal_mark), options_(options) {
        std::ranges::remove_copy_if(table_.rows(), std::back_inserter(rows_), is_remark);
    }

    [[nodiscard]] bool is_known() const {
        return symmetry_flag() != nullptr || setting("num bezier seg") != nullptr ||
               setting("number of airfoil tables") != nullptr || setting("numcoords") != nullptr ||
               is_pointwise() || is_ansys();
    }

    /// Empty for one open ANSYS group, which is a plain table.
    [[nodiscard]] std::vector<Outline> outlines() const {
        if (const TextRow* flag = symmetry_flag()) {
            return openvsp(*flag);
        }
        if (const TextRow* count = setting("num bezier seg")) {
            return openvsp_bezier(*count);
        }
        if (const TextRow* count = setting("numcoords")) {
            return aerodyn(*count);
        }
        if (setting("number of airfoil tables") != nullptr) {
            throw Error(Code::format_without_outline, std::string("AeroDyn"));
        }
        return is_pointwise() ? pointwise() : ansys();
    }

private:
    [[nodiscard]] const TextRow* setting(std::string_view keyword) const {
        constexpr size_t most_settings = 12;
        const Rows head = Rows(rows_).first(std::min(rows_.size(), most_settings));
        const auto found = std::ranges::find_if(head, [&](const TextRow& row) { return mentions(row, keyword); });
        return found == head.end() ? nullptr : &*found;
    }

    [[nodiscard]] Rows below(const TextRow& row) const { return {&row + 1, rows_.data() + rows_.size()}; }

    [[nodiscard]] bool is_whole(const TextRow& row, size_t column) const {
        return TextTable::has_number(row, column) && table_.value(row, column) >= 0 &&
               table_.value(row, column) == std::floor(table_.value(row, column));
    }

    void add(const TextRow& row, IndexRange columns, PointList& list) const {
        if (!has_only_numbers(row, columns.last + 1)) {
            list.rows.bad_rows.push_back(quoting(Code::row_unreadable, row));
            return;
        }
        SpacePoint p{};
        for (size_t i = 0; i < columns.count(); ++i) {
            p[i] = table_.value(row, columns.first + i);
        }
        list.add(p, row.line);
    }

    [[nodiscard]] PointList pairs(Rows rows) const {
        PointList list;
        for (const TextRow& row : rows) {
            add(row, {0, 1}, list);
        }
        return list;
    }

    // A whole number, alone or before its label.
    [[nodiscard]] bool is_setting(const TextRow& row) const {
        return is_whole(row, 0) && !TextTable::has_number(row, 1);
    }

    // OpenVSP goes by the title and the order of the rows; their labels are optional.
    [[nodiscard]] const TextRow* symmetry_flag() const {
        const TextRow* flag = setting("sym flag");
        for (size_t i = 1; flag == nullptr && i <= 2 && i + 1 < rows_.size() && mentions(rows_[0], "airfoil file");
             ++i) {
            if (is_setting(rows_[i]) && table_.value(rows_[i], 0) <= 1 && is_setting(rows_[i + 1])) {
                flag = &rows_[i];
            }
        }
        return flag;
    }

    [[nodiscard]] const TextRow* side_count(std::string_view label, const TextRow* after) const {
        const TextRow* labelled = setting(label);
        const Rows rest = after == nullptr ? Rows() : below(*after);
        return labelled == nullptr && !rest.empty() && is_setting(rest[0]) ? rest.data() : labelled;
    }

    // A title, a name, the symmetry flag, a count for each side, and the sides from the nose.
    [[nodiscard]] std::vector<Outline> openvsp(const TextRow& flag) const {
        const TextRow* upper_count = side_count("pnts upper", &flag);
        const TextRow* lower_count = side_count("pnts lower", upper_count);
        const bool symmetric = setting_in(flag) != 0;
        if (upper_count == nullptr || (lower_count == nullptr && !symmetric)) {
            throw Error(Diagnostic(Code::format_damaged, std::string("OpenVSP")).at_line(flag.line));
        }
        const Rows rows = below(lower_count != nullptr ? *lower_count : *upper_count);
        // The counts are often wrong, so the lower side starts where x falls back to the nose.
        size_t split = 1;
        double farthest = 0;
        for (; split < rows.size(); ++split) {
            const double x = table_.value(rows[split], 0);
            const bool readable = has_only_numbers(rows[split], 2);
            if (readable && farthest > 0 && x < 0.1 * farthest &&
                (rows[split].after_blank || std::abs(static_cast<double>(split) - setting_in(*upper_count)) <= 2)) {
                break;
            }
            farthest = readable ? std::max(farthest, x) : farthest;
        }
        split = std::min(split, rows.size());
        std::vector<PointList> sides{pairs(rows.first(split)), pairs(rows.subspan(split))};
        sides[0].expect_count(setting_in(*upper_count), upper_count->line);
        if (symmetric && split == rows.size()) {
            sides[1] = {sides[0].points, {.lines = sides[0].rows.lines}};
            for (SpacePoint& p : sides[1].points) {
                p[1] = 0.0 - p[1];
            }
            sides[0].rows.outline.notes.emplace_back(Code::side_mirrored);
        } else if (lower_count != nullptr) {
            sides[1].expect_count(setting_in(*lower_count), lower_count->line);
        }
        sides[0].rows.outline.name = &flag >= rows_.data() + 2 ? plain_line((&flag - 1)->text) : "";
        return listed_outlines(std::move(sides), "OpenVSP", options_);
    }

    // A row for each segment: its degree, the two ends of its parameter, and its control points.
    [[nodiscard]] std::vector<Outline> openvsp_bezier(const TextRow& count) const {
        constexpr size_t fewest_spans = 160;
        const auto damaged = [](const TextRow& row) {
            return Error(Diagnostic(Code::format_damaged, std::string("OpenVSP")).at_line(row.line));
        };
        const Rows rows = below(count);
        const std::string_view stated = trimmed(count.text);
        if (number_in(stated.substr(stated.find_last_of(" \t,") + 1), count.line) !=
            static_cast<double>(rows.size())) {
            throw damaged(count);
        }
        PointList list;
        std::optional<Point> end;
        for (const TextRow& row : rows) {
            Bezier segment;
            for (size_t i = 3; TextTable::has_number(row, i) && TextTable::has_number(row, i + 1); i += 2) {
                segment.control.push_back({table_.value(row, i), table_.value(row, i + 1)});
            }
            const Points& p = segment.control;
            if (p.size() < 2 || !is_whole(row, 0) || table_.value(row, 0) + 1 != static_cast<double>(p.size()) ||
                (end && distance(*end, p.front()) > 1e-5)) {
                throw damaged(row);
            }
            if (!end) {
                list.add({p.front().x, p.front().y, 0}, row.line);
            }
            end = p.back();
            const size_t spans = p.front() == p.back() ? 0 : p.size() == 2 ? 1 : fewest_spans / rows.size() + 1;
            for (size_t i = 1; i <= spans; ++i) {
                const Point sample = i == spans ? p.back() : segment.at(ratio(i, spans)).position;
                list.add({sample.x, sample.y, 0}, row.line);
            }
        }
        list.rows.outline.notes.emplace_back(Code::formula_sampled);
        return listed_outlines({list}, "OpenVSP", options_);
    }

    // The count includes a reference point, which comes first. Further settings and the polars may follow.
    [[nodiscard]] std::vector<Outline> aerodyn(const TextRow& count) const {
        if (const std::string_view text = trimmed(count.text); text.starts_with('@')) {
            const std::string name = plain_line(text.substr(1, ascii_lowercase(text).find("numcoords") - 1));
            throw Error(Diagnostic(Code::coordinates_elsewhere, name).at_line(count.line));
        }
        Rows rows = below(count);
        rows = {rows.begin(), std::ranges::find_if(rows, [](const TextRow& row) {
                    return mentions(row, "bl_file") || mentions(row, "numtabs");
                })};
        if (setting_in(count) == 0 || rows.size() < 2) {
            throw Error(Code::format_without_outline, std::string("AeroDyn"));
        }
        PointList list = pairs(rows);
        list.expect_count(setting_in(count), count.line);
        PointList outline = pairs(rows.subspan(1));
        outline.rows.outline = list.rows.outline;
        outline.rows.outline.notes.push_back(quoting(Code::text_ignored, rows[0]));
        return listed_outlines({outline}, "AeroDyn", options_);
    }

    [[nodiscard]] bool is_count(const TextRow& row) const {
        return row.cells == 1 && is_whole(row, 0) && !row.has_decimals;
    }

    [[nodiscard]] bool is_pointwise() const {
        if (rows_.size() < 4 || !is_count(rows_[0]) ||
            !(has_only_numbers(rows_[1], 3) || has_only_numbers(rows_[2], 3))) {
            return false;
        }
        const auto next =
            std::find_if(rows_.begin() + 1, rows_.end(), [&](const TextRow& row) { return is_count(row); });
        return next != rows_.end() && next + 1 != rows_.end() &&
               std::abs(table_.value(rows_[0], 0) + 1 - static_cast<double>(next - rows_.begin())) <= 2;
    }

    [[nodiscard]] std::vector<Outline> pointwise() const {
        std::vector<PointList> segments;
        for (size_t i = 0; i < rows_.size();) {
            const TextRow& count = rows_[i];
            PointList& segment = segments.emplace_back();
            for (++i; i < rows_.size() && !is_count(rows_[i]); ++i) {
                add(rows_[i], {0, 2}, segment);
            }
            segment.expect_count(table_.value(count, 0), count.line);
        }
        return segment_outlines(std::move(segments), "Pointwise", options_);
    }

    [[nodiscard]] Rows ansys_rows() const {
        return {std::ranges::find_if(rows_,
                                     [](const TextRow& row) {
                                         return row.numbers != 0 &&
                                                (row.words == 0 || std::popcount(row.numbers) > 2);
                                     }),
                rows_.end()};
    }

    // Group, number in the group, x, y, z. A row numbered 0 closes its group.
    [[nodiscard]] bool is_ansys() const {
        const Rows rows = ansys_rows();
        size_t counted = 0;
        for (size_t i = 1; i < std::min<size_t>(rows.size(), 7); ++i) {
            const auto step = [&](size_t column) {
                return table_.value(rows[i], column) - table_.value(rows[i - 1], column);
            };
            counted += has_only_numbers(rows[i], 5) && is_whole(rows[i], 0) && is_whole(rows[i], 1) &&
                               is_whole(rows[i - 1], 1) && step(0) == 0 && step(1) == 1
                           ? 1
                           : 0;
        }
        return counted >= 4;
    }

    [[nodiscard]] std::vector<Outline> ansys() const {
        std::vector<PointList> groups(1);
        std::optional<double> group;
        bool plain = true;
        for (const TextRow& row : ansys_rows()) {
            const bool numbered = is_whole(row, 0) && is_whole(row, 1);
            if (numbered && group && *group != table_.value(row, 0)) {
                groups.emplace_back();
                plain = false;
            }
            group = numbered ? table_.value(row, 0) : group;
            PointList& list = groups.back();
            if (numbered && table_.value(row, 1) == 0 && !list.points.empty()) {
                plain = false;
                if (list.points.front() != list.points.back()) {
                    list.add(SpacePoint(list.points.front()), row.line);
                }
            } else {
                add(row, {2, 4}, list);
            }
        }
        return plain ? std::vector<Outline>() : segment_outlines(std::move(groups), "ANSYS", options_);
    }

    TextTable table_;
    const ReadOptions& options_;
    std::vector<TextRow> rows_;
};

// Spares the ordinary large table a second reading.
bool may_be_counted(std::string_view text) {
    constexpr size_t head_size = 4096;
    for (std::string_view head = text.substr(0, head_size); !head.empty();) {
        const std::string_view line = trimmed(take_line(head));
        const std::string_view first = line.substr(0, line.find_first_of(" \t,;"));
        if (first.starts_with('@') ||
            (!first.empty() && first.find_first_not_of("0123456789\"") == std::string_view::npos)) {
            return true;
        }
    }
    return false;
}

} // namespace

std::vector<Outline> counted_outlines(std::string_view text, const ReadOptions& options) {
    if (!options.columns.empty() || !may_be_counted(text)) {
        return {};
    }
    constexpr size_t large = 1'000'000;
    if (text.size() > large && !CountedText(text.substr(0, large), options).is_known()) {
        return {};
    }
    const CountedText counted(text, options);
    return counted.is_known() ? counted.outlines() : std::vector<Outline>();
}

} // namespace batten
