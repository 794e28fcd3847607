#include "core/io/svg/svg_syntax.h"

#include "core/diagnostic.h"
#include "core/geometry/profile.h"

#include <charconv>

namespace batten {
namespace {

/// Numbers need no separator where a sign or a second point starts the next.
class SvgScanner {
public:
    explicit SvgScanner(std::string_view text) : rest_(text) {}

    [[nodiscard]] bool failed() const { return failed_; }

    /// The next character that is no separator, or 0 at the end.
    char peek() {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n,"), rest_.size()));
        return rest_.empty() || failed_ ? '\0' : rest_.front();
    }

    char take() {
        const char next = peek();
        rest_.remove_prefix(next == '\0' ? 0 : 1);
        return next;
    }

    double number() {
        rest_.remove_prefix(peek() == '+' ? 1 : 0);
        double value = 0;
        const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
        failed_ = failed_ || error != std::errc() || !(std::abs(value) < largest_coordinate);
        rest_ = {end, rest_.data() + rest_.size()};
        return failed_ ? 0 : value;
    }

    Point point() { return {number(), number()}; }

    bool flag() {
        const char digit = take();
        failed_ = failed_ || (digit != '0' && digit != '1');
        return digit == '1';
    }

private:
    std::string_view rest_;
    bool failed_ = false;
};

// In axes in which the ellipse is the unit circle, the arc is cut into exact pieces of at most a right angle.
void add_arc(Point from, Point radii, double tilt, bool large, bool sweeps_up, Point to, Subpath& path) {
    const Frame axes{mix(from, to, 0.5), heading(radians(tilt))};
    Point half{axes.to_local(from).x / radii.x, axes.to_local(from).y / radii.y};
    const double growth = std::max(1.0, norm(half));
    half = half / growth;
    const double rise = growth > 1 - 1e-12 && norm(half) > 1 - 1e-12 ? 0 : std::sqrt(1 - dot(half, half));
    const Point centre = (large == sweeps_up ? rise : -rise) * left_of(unit(half));
    const double minor = 2 * std::atan2(norm(half), rise);
    const double sweep = (sweeps_up ? 1 : -1) * (large ? 2 * pi - minor : minor);
    const auto at = [&](double angle, double reach) {
        const Point p = growth * (centre + reach * heading(angle_of(half - centre) + angle));
        return axes.to_world({radii.x * p.x, radii.y * p.y});
    };
    const size_t count = std::abs(sweep) > 1.001 * pi ? 4 : std::abs(sweep) > 0.501 * pi ? 2 : 1;
    const double weight = std::cos(sweep * ratio(1, 2 * count));
    for (size_t i = 1; i <= count; ++i) {
        const Point end = i == count ? to : at(sweep * ratio(i, count), 1);
        path.push_back({{from, at(sweep * ratio(2 * i - 1, 2 * count), 1 / weight), end}, {1, weight, 1}});
        from = end;
    }
}

class PathParser {
public:
    explicit PathParser(std::string_view data) : text_(data) {}

    std::optional<std::vector<Subpath>> parse() {
        for (char command = 0; text_.peek() != '\0';) {
            if (text_.peek() >= 'A') {
                command = text_.take();
            } else if (command == 'M' || command == 'm') {
                command = command == 'M' ? 'L' : 'l';
            } else if (command == 'Z' || command == 'z') {
                return std::nullopt;
            }
            if (!obey(command)) {
                return std::nullopt;
            }
            if (++segments_ > most_points) {
                throw Error(Code::too_many_points, most_points);
            }
        }
        std::erase_if(paths_, [](const Subpath& path) { return path.empty(); });
        return text_.failed() ? std::nullopt : std::optional(std::move(paths_));
    }

private:
    bool obey(char command) {
        const bool relative = command >= 'a';
        const char kind = relative ? static_cast<char>(command - 'a' + 'A') : command;
        const Point origin = relative ? pen_ : Point{};
        const auto point = [&] { return origin + text_.point(); };
        const auto mirrored = [&](char full, char smooth) {
            return last_ == full || last_ == smooth ? 2 * pen_ - handle_ : pen_;
        };
        if (paths_.empty() && kind != 'M') {
            return false;
        }
        switch (kind) {
        case 'M':
            start_ = pen_ = point();
            paths_.emplace_back();
            break;
        case 'Z':
            close();
            break;
        case 'L':
            add({pen_, point()});
            break;
        case 'H':
            add({pen_, {origin.x + text_.number(), pen_.y}});
            break;
        case 'V':
            add({pen_, {pen_.x, origin.y + text_.number()}});
            break;
        case 'C':
        case 'S':
            add({pen_, kind == 'C' ? point() : mirrored('C', 'S'), point(), point()});
            break;
        case 'Q':
        case 'T':
            add({pen_, kind == 'Q' ? point() : mirrored('Q', 'T'), point()});
            break;
        case 'A':
            arc(origin);
            break;
        default:
            return false;
        }
        last_ = kind;
        return true;
    }

    void add(Points control) {
        pen_ = control.back();
        handle_ = control[control.size() - 2];
        if (std::ranges::any_of(control, [&](Point p) { return p != pen_; })) {
            paths_.back().push_back({std::move(control), {}});
        }
    }

    void arc(Point origin) {
        const Point radii{std::abs(text_.number()), std::abs(text_.number())};
        const double tilt = text_.number();
        const bool large = text_.flag();
        const bool sweeps_up = text_.flag();
        const Point to = origin + text_.point();
        if (radii.x == 0 || radii.y == 0 || to == pen_) {
            add({pen_, to});
            return;
        }
        add_arc(pen_, radii, tilt, large, sweeps_up, to, paths_.back());
        pen_ = to;
    }

    // Rounded relative steps miss the start a little, and the sliver that would close the path is no edge.
    void close() {
        constexpr double rounding = 3e-5;
        Subpath& path = paths_.back();
        double reach = 0;
        for (const Bezier& segment : path) {
            reach = std::max(reach, distance(segment.control.back(), start_));
        }
        if (distance(pen_, start_) < rounding * reach) {
            pen_ = path.back().control.back() = start_;
        }
        add({pen_, start_});
        paths_.emplace_back();
    }

    SvgScanner text_;
    std::vector<Subpath> paths_;
    Point start_;
    Point pen_;
    Point handle_;
    char last_ = 0;
    size_t segments_ = 0;
};

} // namespace

std::optional<std::vector<double>> svg_numbers(std::string_view text) {
    SvgScanner scanner(text);
    std::vector<double> numbers;
    while (scanner.peek() != '\0') {
        numbers.push_back(scanner.number());
    }
    return scanner.failed() ? std::nullopt : std::optional(numbers);
}

std::optional<std::vector<Subpath>> svg_subpaths(std::string_view data) {
    return PathParser(data).parse();
}

} // namespace batten
