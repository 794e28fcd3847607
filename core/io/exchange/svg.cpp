#include "core/io/exchange/svg.h"

#include "core/io/encoding.h"
#include "core/io/exchange/limits.h"
#include "core/io/exchange/svg_sampling.h"
#include "core/io/exchange/svg_style.h"

#include <fmt/format.h>

#include <set>

namespace batten {
namespace {

struct SvgUnit {
    std::string_view suffix;
    double pixels;
    /// What a drawing of this width is read in.
    Unit unit;
};

constexpr double pixels_an_inch = 96;
constexpr double pixels_a_millimetre = pixels_an_inch / 25.4;

constexpr std::array<SvgUnit, 7> svg_units{{{"mm", pixels_a_millimetre, Unit::millimetre},
                                            {"cm", 10 * pixels_a_millimetre, Unit::centimetre},
                                            {"in", pixels_an_inch, Unit::inch},
                                            {"pt", pixels_an_inch / 72, Unit::millimetre},
                                            {"pc", pixels_an_inch / 6, Unit::millimetre},
                                            {"px", 1, Unit::none},
                                            {"", 1, Unit::none}}};

const SvgUnit& unit_of(std::string_view length) {
    return *std::ranges::find_if(svg_units,
                                 [&](const SvgUnit& unit) { return trimmed(length).ends_with(unit.suffix); });
}

bool is_among(std::string_view name, std::initializer_list<std::string_view> names) {
    return std::ranges::find(names, name) != names.end();
}

/// What an element inherits.
struct SvgContext {
    Affine placing;
    /// What percentages are of.
    Point viewport;
    std::string_view layer;
    std::string_view visibility;
    std::string_view fill;
    std::string_view stroke;
    size_t depth = 0;
};

class SvgReader {
public:
    SvgReader(std::string_view text, const JobControl& control)
        : xml_(text, "SVG"), styles_(xml_), control_(control) {
        for (const pugi::xml_node element : xml_.elements()) {
            ids_.emplace(element.attribute("id").value(), element);
        }
    }

    Drawing read() {
        const pugi::xml_node root = xml_.root();
        const std::vector<double> box = view_box(root);
        // A page that gives one side only has the shape of its view box.
        Point page{page_side("width"), page_side("height")};
        const Unit unit = unit_of(attribute_of(root, page.x > 0 ? "width" : "height")).unit;
        if (!box.empty() && (page.x <= 0 || page.y <= 0)) {
            page = (page.x > 0 ? page.x / box[2] : page.y > 0 ? page.y / box[3] : 1) * Point{box[2], box[3]};
        }
        const double scale = unit == Unit::none ? 1 : 1 / (pixels_a_millimetre * millimetres_in(unit).value());
        SvgContext context{{{scale, 0}, {0, -scale}, {0, scale * page.y}}, page};
        if (inherit(root, context)) {
            enter_viewport(root, page, context);
            visit_children(root, context);
        }
        return finish(unit);
    }

private:
    [[nodiscard]] Error malformed(pugi::xml_node element) const {
        return Error(Diagnostic(Code::dxf_bad_entity, '<' + plain_line(element.name(), 40) + '>')
                         .at_line(xml_.line_of(element)));
    }

    template <typename Value>
    [[nodiscard]] Value checked(std::optional<Value> value, pugi::xml_node element) const {
        if (!value) {
            throw malformed(element);
        }
        return std::move(*value);
    }

    static std::optional<double> pixels_in(std::string_view text, double whole) {
        text = trimmed(text);
        const SvgUnit unit = text.ends_with('%') ? SvgUnit{"%", whole / 100, Unit::none} : unit_of(text);
        const auto number = parse_number(trimmed(text.substr(0, text.size() - unit.suffix.size())));
        return number ? std::optional(*number * unit.pixels) : std::nullopt;
    }

    // 0 where it is left to the viewer.
    [[nodiscard]] double page_side(const char* name) const {
        const std::string_view text = attribute_of(xml_.root(), name);
        return text.empty() || text == "auto" || text.ends_with("em") ? 0
                                                                      : checked(pixels_in(text, 0), xml_.root());
    }

    [[nodiscard]] double length(pugi::xml_node element, const char* name, double whole,
                                double otherwise = 0) const {
        const std::string_view text = element.attribute(name).value();
        return text.empty() || text == "auto" ? otherwise : checked(pixels_in(text, whole), element);
    }

    [[nodiscard]] Point lengths(pugi::xml_node element, const char* x, const char* y, Point whole,
                                Point otherwise = {}) const {
        return {length(element, x, whole.x, otherwise.x), length(element, y, whole.y, otherwise.y)};
    }

    [[nodiscard]] std::vector<double> view_box(pugi::xml_node element) const {
        std::vector<double> box = checked(svg_numbers(attribute_of(element, "viewBox")), element);
        if (!box.empty() && !(box.size() == 4 && box[2] > 0 && box[3] > 0)) {
            throw malformed(element);
        }
        return box;
    }

    void enter_viewport(pugi::xml_node element, Point size, SvgContext& context) const {
        const std::vector<double> box = view_box(element);
        context.viewport = box.empty() ? size : Point{box[2], box[3]};
        if (box.empty()) {
            return;
        }
        const std::string_view aspect = attribute_of(element, "preserveAspectRatio");
        const auto says = [&](std::string_view word) { return aspect.find(word) != std::string_view::npos; };
        Point scale{size.x / box[2], size.y / box[3]};
        if (!says("none")) {
            scale.x = scale.y = says("slice") ? std::max(scale.x, scale.y) : std::min(scale.x, scale.y);
        }
        const Point slack{(says("xMin")   ? 0
                           : says("xMax") ? 1
                                          : 0.5) *
                              (size.x - scale.x * box[2]),
                          (says("YMin")   ? 0
                           : says("YMax") ? 1
                                          : 0.5) *
                              (size.y - scale.y * box[3])};
        context.placing =
            context.placing * Affine{{scale.x, 0}, {0, scale.y}, slack} * Affine{.shift = {-box[0], -box[1]}};
    }

    // References multiply, so all that is visited counts against the limit.
    void spend(size_t work) {
        control_.throw_if_stopped();
        spent_ += work;
        if (spent_ > 2 * most_points) {
            throw Error(Code::too_many_points, most_points);
        }
    }

    // False if the element and all within it are not shown.
    bool inherit(pugi::xml_node element, SvgContext& context) {
        if (++context.depth > deepest_nesting) {
            throw Error(Diagnostic(Code::nested_too_deep, deepest_nesting).at_line(xml_.line_of(element)));
        }
        if (styles_.property(element, "display") == "none" ||
            parse_number(styles_.property(element, "opacity")) == 0.0) {
            ++hidden_;
            return false;
        }
        for (const auto& [name, value] :
             {std::pair{"visibility", &context.visibility}, {"fill", &context.fill}, {"stroke", &context.stroke}}) {
            const std::string_view own = styles_.property(element, name);
            *value = own.empty() ? *value : own;
        }
        const std::string_view label = attribute_of(element, "label");
        const std::string_view name = label.empty() ? attribute_of(element, "id") : label;
        // Editors number every element, as "path12"; a name that the user gave stands above those.
        const bool automatic = name.empty() || (label.empty() && name.starts_with(element.name()));
        context.layer = automatic || element == xml_.root() ? context.layer : name;
        context.placing = context.placing * checked(svg_transform(styles_.property(element, "transform")), element);
        return true;
    }

    void visit_children(pugi::xml_node parent, const SvgContext& context) {
        for (const pugi::xml_node child : parent.children()) {
            // A switch shows its first child that asks for no extension.
            if (!child.attribute("requiredExtensions").empty() || std::string_view(child.name()) == "symbol") {
                spend(1);
            } else if (visit(child, context, {}) && std::string_view(parent.name()) == "switch") {
                return;
            }
        }
    }

    // `user` is the <use> that refers to it. False for what is never drawn.
    bool visit(pugi::xml_node element, SvgContext context, pugi::xml_node user) {
        const std::string_view name = element.name();
        const bool shape = is_among(name, {"path", "polygon", "polyline", "line", "rect", "circle", "ellipse"});
        spend(4);
        if (is_among(name, {"text", "image"})) {
            ++skipped_[name];
        }
        if (!shape && !is_among(name, {"g", "a", "switch", "svg", "symbol", "use"})) {
            return false;
        }
        if (!inherit(element, context)) {
            return true;
        }
        if (shape) {
            draw(element, context);
            return true;
        }
        if (name == "use" || name == "svg") {
            context.placing = context.placing * Affine{.shift = lengths(element, "x", "y", context.viewport)};
        }
        if (name == "svg" || name == "symbol") {
            const Point own = lengths(element, "width", "height", context.viewport, context.viewport);
            enter_viewport(element, lengths(user, "width", "height", context.viewport, own), context);
        }
        const std::string_view link = attribute_of(element, "href");
        if (name != "use") {
            visit_children(element, context);
        } else if (const auto target = link.size() > 1 && link[0] == '#' ? ids_.find(link.substr(1)) : ids_.end();
                   target != ids_.end()) {
            visit(target->second, context, element);
        } else {
            ++skipped_[name];
        }
        return true;
    }

    // The basic shapes are defined as paths.
    [[nodiscard]] std::string path_data(pugi::xml_node element, Point viewport) const {
        const std::string_view name = element.name();
        if (name == "path") {
            return element.attribute("d").value();
        }
        if (name == "polygon" || name == "polyline") {
            const std::string_view points = trimmed(attribute_of(element, "points"));
            return points.empty() ? "" : fmt::format("M{}{}", points, name == "polygon" ? "Z" : "");
        }
        if (name == "line") {
            const Point from = lengths(element, "x1", "y1", viewport);
            const Point to = lengths(element, "x2", "y2", viewport);
            return fmt::format("M{} {} {} {}", from.x, from.y, to.x, to.y);
        }
        const double radius = length(element, "r", norm(viewport) / std::numbers::sqrt2);
        const Point given = lengths(element, "rx", "ry", viewport, {radius, radius});
        Point radii = lengths(element, "rx", "ry", viewport, {given.y, given.x});
        const Point size = name == "rect" ? lengths(element, "width", "height", viewport) : 2 * radii;
        const Point low =
            name == "rect" ? lengths(element, "x", "y", viewport) : lengths(element, "cx", "cy", viewport) - radii;
        if (!(size.x > 0 && size.y > 0)) {
            return {};
        }
        radii = radii.x > 0 && radii.y > 0 ? Point{std::min(radii.x, size.x / 2), std::min(radii.y, size.y / 2)}
                                           : Point{};
        const Point flat = size - 2 * radii;
        return fmt::format("M{0} {1}v{5}{6} -{2} {3}h-{4}{6} -{2} -{3}v-{5}{6} {2} -{3}h{4}{6} {2} {3}z",
                           low.x + size.x, low.y + radii.y, radii.x, radii.y, flat.x, flat.y,
                           fmt::format("a{} {} 0 0 1", radii.x, radii.y));
    }

    void draw(pugi::xml_node element, const SvgContext& context) {
        if (is_among(context.visibility, {"hidden", "collapse"}) ||
            (context.fill == "none" && context.stroke == "none")) {
            ++hidden_;
            return;
        }
        const std::string data = path_data(element, context.viewport);
        spend(data.size() / 32);
        for (Subpath& path : checked(svg_subpaths(data), element)) {
            for (Bezier& curve : path) {
                for (Point& p : curve.control) {
                    p = context.placing(p);
                    if (!(norm(p) < largest_coordinate)) {
                        throw malformed(element);
                    }
                }
            }
            Chain& chain = pieces_.emplace_back(sampled_subpath(path));
            chain.layer = context.layer;
            spend(chain.points.size());
        }
    }

    Drawing finish(Unit unit) {
        Drawing drawing{.title = plain_line(xml_.root().child_value("title"))};
        // A fill and its stroke are often two copies of one path.
        std::set<std::vector<SpacePoint>> seen;
        std::erase_if(pieces_, [&](const Chain& piece) { return !seen.insert(piece.points).second; });
        for (const Chain& chain : chained(std::move(pieces_))) {
            if (chain.points.size() < fewest_points) {
                ++skipped_["line"];
                continue;
            }
            Outline& outline = drawing.outlines.emplace_back(
                Outline{.name = plain_line(chain.layer), .unit = unit, .form = {.format = Format::svg}});
            for (const SpacePoint& p : chain.points) {
                outline.points.push_back({p[0], p[1]});
            }
            outline.corners = corners_of(chain, outline.points);
            note_gaps(chain, unit, outline.notes);
        }
        for (const auto& [name, count] : skipped_) {
            drawing.notes.emplace_back(Code::dxf_skipped, count, fmt::format("<{}>", name));
        }
        if (hidden_ > 0) {
            drawing.notes.emplace_back(Code::hidden_skipped, hidden_);
        }
        if (drawing.outlines.empty()) {
            drawing.notes.emplace(drawing.notes.begin(), Code::dxf_no_outline);
            throw Error(drawing.notes);
        }
        if (unit == Unit::none) {
            drawing.notes.emplace_back(Code::svg_in_pixels);
        }
        return drawing;
    }

    XmlDocument xml_;
    SvgStyles styles_;
    const JobControl& control_;
    std::map<std::string_view, pugi::xml_node> ids_;
    std::vector<Chain> pieces_;
    std::map<std::string_view, size_t> skipped_;
    size_t hidden_ = 0;
    size_t spent_ = 0;
};

} // namespace

Drawing read_svg(std::string_view text, const JobControl& control) {
    return SvgReader(text, control).read();
}

} // namespace batten
