#include "core/io/svg/svg.h"

#include "core/io/encoding.h"
#include "core/io/exchange/limits.h"
#include "core/io/svg/svg_lengths.h"
#include "core/io/svg/svg_sampling.h"
#include "core/io/svg/svg_style.h"

#include <fmt/format.h>

#include <set>

namespace batten {
namespace {

bool is_among(std::string_view name, std::initializer_list<std::string_view> names) {
    return std::ranges::find(names, name) != names.end();
}

bool is_shape(pugi::xml_node element) {
    return is_among(element.name(), {"path", "polygon", "polyline", "line", "rect", "circle", "ellipse"});
}

constexpr size_t most_unsized_notes = 10;

/// Thrown for a length or a transform that cannot be worked out. Only that element is left out.
struct Unsized : std::runtime_error {
    explicit Unsized(std::string_view text) : std::runtime_error(plain_line(text, 40)) {}
};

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
    double font_size = 16;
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
        const Unit unit = svg_unit_of(attribute_of(root, page.x > 0 ? "width" : "height"));
        if (!box.empty() && (page.x <= 0 || page.y <= 0)) {
            page = (page.x > 0 ? page.x / box[2] : page.y > 0 ? page.y / box[3] : 1) * Point{box[2], box[3]};
        }
        const double scale = unit == Unit::none ? 1 : 1 / (pixels_a_millimetre * millimetres_in(unit).value());
        SvgContext context{{{scale, 0}, {0, -scale}, {0, scale * page.y}}, page};
        try {
            if (inherit(root, context)) {
                enter_viewport(root, page, context);
                visit_children(root, context);
            }
        } catch (const Unsized&) {
            throw malformed(root);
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

    // 0 where it is left to the viewer.
    [[nodiscard]] double page_side(const char* name) const {
        const std::string_view text = attribute_of(xml_.root(), name);
        return svg_length(text, 0, 0).value_or(0);
    }

    static double length(pugi::xml_node element, const char* name, double whole, const SvgContext& context,
                         double otherwise = 0) {
        const std::string_view text = element.attribute(name).value();
        const auto pixels = text.empty() || text == "auto" ? otherwise : svg_length(text, whole, context.font_size);
        return pixels ? *pixels : throw Unsized(text);
    }

    static Point lengths(pugi::xml_node element, const char* x, const char* y, const SvgContext& context,
                         Point otherwise = {}) {
        return {length(element, x, context.viewport.x, context, otherwise.x),
                length(element, y, context.viewport.y, context, otherwise.y)};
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
        context.font_size = svg_length(styles_.property(element, "font-size"), context.font_size, context.font_size)
                                .value_or(context.font_size);
        if (const std::string_view text = styles_.property(element, "transform"); !text.empty()) {
            const auto own = svg_transform(text, styles_.property(element, "transform-origin"),
                                           reference_box(element, context), context.font_size);
            context.placing = context.placing * (own ? *own : throw Unsized(text));
        }
        return true;
    }

    // What an element's transform and its origin refer to.
    Box reference_box(pugi::xml_node element, const SvgContext& context) {
        const std::string_view kind = styles_.property(element, "transform-box");
        if (kind.empty() || kind == "view-box") {
            return {{}, context.viewport};
        }
        Points points;
        const std::string data = is_shape(element) ? path_data(element, context) : throw Unsized(kind);
        for (const Subpath& path : checked(svg_subpaths(data), element)) {
            for (const SpacePoint& p : sampled_subpath(path).points) {
                points.push_back({p[0], p[1]});
            }
            spend(points.size());
        }
        return points.empty() ? Box() : bounding_box(points);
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
    bool visit(pugi::xml_node element, const SvgContext& context, pugi::xml_node user) {
        try {
            return visit_sized(element, context, user);
        } catch (const Unsized& cause) {
            if (unsized_.size() < most_unsized_notes) {
                unsized_.push_back(Diagnostic(Code::svg_shape_unsized, '<' + plain_line(element.name(), 40) + '>',
                                              std::string(cause.what()))
                                       .at_line(xml_.line_of(element)));
            } else {
                ++skipped_[element.name()];
            }
            return true;
        }
    }

    bool visit_sized(pugi::xml_node element, SvgContext context, pugi::xml_node user) {
        const std::string_view name = element.name();
        const bool shape = is_shape(element);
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
            context.placing = context.placing * Affine{.shift = lengths(element, "x", "y", context)};
        }
        if (name == "svg" || name == "symbol") {
            const Point own = lengths(element, "width", "height", context, context.viewport);
            enter_viewport(element, lengths(user, "width", "height", context, own), context);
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
    static std::string path_data(pugi::xml_node element, const SvgContext& context) {
        const std::string_view name = element.name();
        if (name == "path") {
            return element.attribute("d").value();
        }
        if (name == "polygon" || name == "polyline") {
            const std::string_view points = trimmed(attribute_of(element, "points"));
            return points.empty() ? "" : fmt::format("M{}{}", points, name == "polygon" ? "Z" : "");
        }
        if (name == "line") {
            const Point from = lengths(element, "x1", "y1", context);
            const Point to = lengths(element, "x2", "y2", context);
            return fmt::format("M{} {} {} {}", from.x, from.y, to.x, to.y);
        }
        const double radius = length(element, "r", norm(context.viewport) / std::numbers::sqrt2, context);
        const Point given = lengths(element, "rx", "ry", context, {radius, radius});
        Point radii = lengths(element, "rx", "ry", context, {given.y, given.x});
        const Point size = name == "rect" ? lengths(element, "width", "height", context) : 2 * radii;
        const Point low =
            name == "rect" ? lengths(element, "x", "y", context) : lengths(element, "cx", "cy", context) - radii;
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
        const std::string data = path_data(element, context);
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
        Drawing drawing{.title = plain_line(xml_.root().child_value("title")), .notes = unsized_};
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
    Diagnostics unsized_;
    size_t hidden_ = 0;
    size_t spent_ = 0;
};

} // namespace

Drawing read_svg(std::string_view text, const JobControl& control) {
    return SvgReader(text, control).read();
}

} // namespace batten
