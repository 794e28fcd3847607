#include "core/io/dxf/reader.h"

#include "core/io/chaining.h"
#include "core/io/dxf/entities.h"
#include "core/io/dxf/units.h"
#include "core/io/encoding.h"

#include <charconv>
#include <map>

namespace batten {
namespace {

// Undoes the \U+00E4 by which R2000 holds letters beyond ASCII.
std::string unescaped(std::string_view text) {
    std::string plain;
    for (Diagnostics ignored; !text.empty();) {
        unsigned code = 0;
        const bool escape = text.starts_with("\\U+") && text.size() >= 7 &&
                            std::from_chars(&text[3], &text[3] + 4, code, 16).ptr == &text[3] + 4 && code >= ' ' &&
                            (code < 0xD800 || code > 0xDFFF);
        plain += escape ? decoded(std::string{static_cast<char>(code >> 8U), static_cast<char>(code & 0xFFU)},
                                  "UTF-16BE", ignored)
                        : std::string(1, text[0]);
        text.remove_prefix(escape ? 7 : 1);
    }
    return plain_line(plain);
}

struct Block {
    Eigen::Vector3d base;
    std::vector<DxfEntity> entities;
};

class DrawingReader {
public:
    DrawingReader(std::string_view bytes, bool as_cloud, const JobControl& control)
        : groups_(bytes), as_cloud_(as_cloud), control_(control), code_page_(dxf_code_page(bytes)) {}

    Drawing read() {
        std::vector<DxfEntity> inserts;
        Block* block = nullptr;
        std::string_view section;
        // Blocks may follow the entities, but nothing after both is of use, and a missing EOF does no harm then.
        for (bool has_entities = false;
             !(has_entities && section.empty() && (inserts.empty() || !blocks_.empty()));) {
            DxfEntity entity = next_entity();
            if (entity.type == "EOF") {
                if (!section.empty()) {
                    throw Error(Diagnostic(Code::dxf_cut_short).at_line(entity.line));
                }
                break;
            }
            if (entity.type == "SECTION" || entity.type == "ENDSEC") {
                section = entity.text(2);
                has_entities = has_entities || section == "ENTITIES";
                read_variables(entity);
            } else if (section == "TABLES" && entity.type == "LAYER") {
                read_layer(entity);
            } else if (section == "BLOCKS" && entity.type == "BLOCK") {
                block = &(blocks_[ascii_lowercase(entity.text(2))] = {entity.point(10), {}});
            } else if (section == "BLOCKS" && block != nullptr && entity.type != "ENDBLK") {
                block->entities.push_back(std::move(entity));
            } else if (section == "ENTITIES" && entity.type == "INSERT") {
                inserts.push_back(std::move(entity));
            } else if (section == "ENTITIES") {
                place(entity, Eigen::Affine3d::Identity(), "0", 0);
            }
        }
        for (const DxfEntity& insert : inserts) {
            place(insert, Eigen::Affine3d::Identity(), "0", 0);
        }
        return finish();
    }

private:
    // Reads up to the next entity's first group, which is kept. An end has no groups to wait for.
    DxfEntity next_entity() {
        while (!ahead_ || ahead_->code != 0) {
            ahead_ = groups_.next();
        }
        DxfEntity entity{ahead_->text, ahead_->line, {}};
        ahead_.reset();
        while (entity.type != "EOF" && entity.type != "ENDSEC") {
            const DxfGroup group = groups_.next();
            if (group.code == 0 && !(entity.type == "POLYLINE" && group.text == "VERTEX")) {
                ahead_ = group;
                break;
            }
            if (group.code < 100 || (group.code >= 210 && group.code < 240)) {
                entity.groups.push_back(group);
            }
        }
        return entity;
    }

    void take_unit(double code) {
        const auto* known =
            std::ranges::find_if(dxf_unit_codes, [&](const auto& entry) { return entry.second == code; });
        const auto* other =
            std::ranges::find_if(dxf_other_units, [&](const auto& entry) { return entry.code == code; });
        if (known != dxf_unit_codes.end()) {
            unit_ = known->first;
        } else if (other != dxf_other_units.end()) {
            unit_ = other->size.unit;
            scale_ = other->size.value;
            drawing_.notes.emplace_back(Code::dxf_unit_converted, code, std::string(symbol_of(unit_)));
        } else {
            drawing_.notes.emplace_back(Code::dxf_unknown_unit, code);
        }
    }

    void read_layer(const DxfEntity& layer) {
        const bool frozen = (layer.flags(70) & 1U) != 0;
        if (frozen || layer.number(62) < 0) {
            hidden_layers_[ascii_lowercase(layer.text(2))] = frozen;
        }
    }

    // Freezing an INSERT's layer hides the whole block; switching it off hides only what the block has on layer 0.
    [[nodiscard]] bool is_hidden(const DxfEntity& entity, std::string_view layer) const {
        const auto found = hidden_layers_.empty() ? hidden_layers_.end()
                                                  : hidden_layers_.find(ascii_lowercase(layer.substr(0, 300)));
        return entity.number(60) == 1 ||
               (found != hidden_layers_.end() && (found->second || entity.type != "INSERT"));
    }

    // The texts of a binary drawing are still in its code page.
    [[nodiscard]] std::string name_in(std::string_view text) const {
        Diagnostics ignored;
        return unescaped(decoded(text, {}, code_page_, ignored));
    }

    void read_variables(const DxfEntity& header) {
        for (size_t i = 0; i + 1 < header.groups.size(); ++i) {
            const DxfGroup& value = header.groups[i + 1];
            if (header.groups[i].text == "$PROJECTNAME") {
                drawing_.title = name_in(value.text);
            } else if (header.groups[i].text == "$INSUNITS") {
                take_unit(value.number);
            } else if (header.groups[i].text == "$ACADVER") {
                is_r12_ = value.text <= "AC1009";
            }
        }
    }

    // Nested arrays of blocks multiply, so all that is placed counts against the limit.
    void spend(size_t work) {
        control_.throw_if_stopped();
        spent_ += work;
        if (spent_ > 2 * most_points) {
            throw Error(Code::too_many_points, most_points);
        }
    }

    void insert(const DxfEntity& entity, const Eigen::Affine3d& placing, std::string_view layer, size_t depth) {
        const auto block = blocks_.find(ascii_lowercase(entity.text(2).substr(0, 300)));
        if (block == blocks_.end() || depth >= deepest_block) {
            throw Error((block == blocks_.end() ? Diagnostic(Code::dxf_missing_block, name_in(entity.text(2)))
                                                : Diagnostic(Code::dxf_too_deep, deepest_block))
                            .at_line(entity.line));
        }
        const Eigen::Affine3d turned = placing * entity.to_world() * Eigen::Translation3d(entity.point(10)) *
                                       Eigen::AngleAxisd(radians(entity.number(50)), Eigen::Vector3d::UnitZ());
        const Eigen::Affine3d scaled =
            Eigen::Scaling(entity.number(41, 1), entity.number(42, 1), entity.number(43, 1)) *
            Eigen::Translation3d(-block->second.base);
        const unsigned columns = std::max(1U, entity.flags(70));
        const unsigned rows = std::max(1U, entity.flags(71));
        const Eigen::Vector3d pitch(entity.number(44), entity.number(45), 0);
        spend(size_t{columns} * rows);
        for (unsigned cell = 0; cell < columns * rows; ++cell) {
            const unsigned row = cell / columns;
            const Eigen::Affine3d inner_placing =
                turned * Eigen::Translation3d(pitch.cwiseProduct(Eigen::Vector3d(cell % columns, row, 0))) * scaled;
            for (const DxfEntity& inner : block->second.entities) {
                spend(inner.groups.size() / 4 + 1);
                place(inner, inner_placing, layer, depth + 1);
            }
        }
    }

    void place(const DxfEntity& entity, const Eigen::Affine3d& placing, std::string_view outer_layer,
               size_t depth) {
        const std::string_view layer =
            entity.text(8) == "0" || entity.text(8).empty() ? outer_layer : entity.text(8);
        const bool in_model = entity.number(67) == 0;
        if (in_model && is_hidden(entity, layer)) {
            hidden_ += entity.type == "SEQEND" ? 0 : 1;
            return;
        }
        if (entity.type == "INSERT" && in_model) {
            insert(entity, placing, layer, depth);
            return;
        }
        const std::optional<DxfPath> path = in_model ? path_of(entity) : std::nullopt;
        if (!path || path->points.empty()) {
            if (entity.type != "SEQEND" && skipped_.size() < 100) {
                ++skipped_[entity.type];
            }
            return;
        }
        spend(path->points.size());
        fit_points_ = fit_points_ || path->from_fit_points;
        Chain& chain = path->points.size() == 1 ? loose_points_[layer]
                                                : pieces_.emplace_back(Chain{{}, path->curve_ends, layer});
        for (const Eigen::Vector3d& local : path->points) {
            const Eigen::Vector3d p = scale_ * (placing * local);
            if (!(p.norm() < largest_coordinate)) {
                throw Error(Diagnostic(Code::dxf_bad_entity, std::string(entity.type)).at_line(entity.line));
            }
            chain.points.push_back({p.x() + 0.0, p.y() + 0.0, p.z() + 0.0});
        }
    }

    void add_outline(const Chain& chain, std::string_view layer, bool loose) {
        if (chain.points.size() < fewest_points) {
            skipped_[loose ? "POINT" : "LINE"] += loose ? chain.points.size() : 1;
            return;
        }
        std::optional<Flattened> flat = flattened(chain.points);
        if (!flat && loose) {
            flat = projected(chain.points);
        }
        if (!flat) {
            ++not_plane_;
            return;
        }
        Outline outline{name_in(layer), std::move(flat->points), unit_};
        if (loose && !as_cloud_) {
            order_loose_points(outline);
        }
        outline.corners = corners_of(chain, outline.points);
        note_gaps(chain, unit_, outline.notes);
        if (flat->tilted) {
            outline.notes.emplace_back(Code::plane_projected);
        }
        if (flat->scatter > 0) {
            outline.notes.emplace_back(Code::plane_scatter, length_text(flat->scatter, unit_));
        }
        outline.form.format = is_r12_ ? Format::dxf_r12 : Format::dxf;
        outline.form.dxf = is_r12_ ? DxfGeometry::polyline : DxfGeometry::spline;
        drawing_.outlines.push_back(std::move(outline));
    }

    Drawing finish() {
        for (const Chain& chain : chained(std::move(pieces_))) {
            add_outline(chain, chain.layer, false);
        }
        for (const auto& [layer, chain] : loose_points_) {
            add_outline(chain, layer, true);
        }
        for (const auto& [type, count] : skipped_) {
            drawing_.notes.emplace_back(Code::dxf_skipped, count, plain_line(type, 40));
        }
        if (hidden_ > 0) {
            drawing_.notes.emplace_back(Code::hidden_skipped, hidden_);
        }
        if (not_plane_ > 0) {
            drawing_.notes.emplace_back(Code::dxf_not_plane, not_plane_);
        }
        if (fit_points_) {
            drawing_.notes.emplace_back(Code::dxf_fit_points);
        }
        if (drawing_.outlines.empty()) {
            drawing_.notes.emplace(drawing_.notes.begin(), Code::dxf_no_outline);
            throw Error(drawing_.notes);
        }
        return std::move(drawing_);
    }

    DxfGroups groups_;
    std::optional<DxfGroup> ahead_;
    bool as_cloud_;
    const JobControl& control_;
    std::string code_page_;
    /// Whether each is frozen, and not just switched off.
    std::map<std::string, bool> hidden_layers_;
    std::map<std::string, Block> blocks_;
    std::vector<Chain> pieces_;
    std::map<std::string_view, Chain> loose_points_;
    std::map<std::string_view, size_t> skipped_;
    Drawing drawing_;
    Unit unit_ = Unit::none;
    double scale_ = 1;
    size_t hidden_ = 0;
    bool is_r12_ = true;
    bool fit_points_ = false;
    size_t not_plane_ = 0;
    size_t spent_ = 0;
};

} // namespace

Drawing read_drawing(std::string_view bytes, const JobControl& control) {
    return read_drawing(bytes, {}, control);
}

Drawing read_drawing(std::string_view bytes, const ReadOptions& options, const JobControl& control) {
    return DrawingReader(bytes, options.as_cloud, control).read();
}

} // namespace batten
