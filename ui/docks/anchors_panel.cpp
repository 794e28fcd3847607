#include "core/model/edits/corner_edits.h"
#include "core/model/edits/marks.h"
#include "ui/canvas/canvas.h"
#include "ui/docks/docks.h"
#include "ui/docks/panel.h"

namespace batten::ui {
namespace {

void add_point_list(Panel& panel, const QString& label, const QString& name, Selection (*get)(const Section&),
                    void (*set)(Section&, const Selection&)) {
    const QString help = Ui::tr("Type point numbers, such as 4, 9-12.");
    const auto show = [get](const Section& s) {
        Selection sorted = get(s);
        std::ranges::sort(sorted);
        return qs(point_list_text(sorted));
    };
    const auto take = [set, help](Section& s, const QString& text) {
        const auto points = parse_point_list(text.toStdString());
        if (!points) {
            throw Refusal{help};
        }
        set(s, *points);
    };
    panel.add_text(label, name, help, show, take)->setPlaceholderText(Ui::tr("such as %1").arg("4, 9-12"));
}

QString demands_text(const Document& document) {
    const FairingSettings& settings = document.section().fairing;
    constexpr qsizetype most_lines = 12;
    QStringList lines;
    const auto points = [](IndexRange range) {
        return range == all_points ? Ui::tr("All points") : qs(to_text(range));
    };
    for (const auto& [range, shape] : settings.shapes) {
        lines.append(points(range) + ": " + shape_labels().at(static_cast<int>(shape)));
    }
    for (const auto& [range, tolerance] : settings.own_tolerances) {
        lines.append(points(range) + ": " + qs(to_text(document.told(tolerance))));
    }
    return lines.mid(0, most_lines).join('\n') + (lines.size() > most_lines ? "\n…" : "");
}

// What holds for the first selected point.
template <typename Value>
std::optional<Value> value_for(const std::vector<Ranged<Value>>& ranges, const Selection& selection) {
    std::optional<Value> found;
    for (const auto& [range, value] : ranges) {
        found = !selection.empty() && range.contains(selection.front()) ? value : found;
    }
    return found;
}

void add_corner_fields(Panel& panel, Workspace& workspace) {
    add_point_list(
        panel, Ui::tr("Corners"), "corners", [](const Section& s) { return s.measured.corners; },
        [](Section& s, const Selection& points) {
            clear_corners(s);
            add_corners(s, points);
        });
    panel.add_row(button(Ui::tr("Find the corners"), "findCorners", [&panel, &workspace] {
        panel.change(Ui::tr("Find the corners"), find_corners_again);
        Q_EMIT workspace.document.said(
            Ui::tr("Corners found: %1").arg(workspace.section().measured.corners.size()));
    }));
    panel.show_when(panel.add_check(
                        Ui::tr("Smooth through the seam"), "smoothSeam",
                        [&workspace] { return workspace.section().measured.periodic; },
                        [&panel](bool smooth) {
                            panel.change(Ui::tr("Smooth through the seam"),
                                         [smooth](Section& s) { set_smooth_seam(s, smooth); });
                        }),
                    [&workspace] {
                        const Points& points = workspace.section().measured.points;
                        return points.front() == points.back();
                    });
}

void add_selection_fields(Panel& panel, Workspace& workspace) {
    const Selection& selection = workspace.document.selection();
    QLabel* heading = plain_label();
    panel.add_row(heading);
    QComboBox* shape = panel.add_choice(
        Ui::tr("Shape"), "shape", QStringList{Ui::tr("Free")} + shape_labels(),
        [&] {
            const auto value = value_for(workspace.section().fairing.shapes, selection);
            return value ? static_cast<int>(*value) + 1 : 0;
        },
        [&](int index) {
            panel.change(setting_text(Ui::tr("Shape"), index > 0 ? shape_labels().at(index - 1) : Ui::tr("Free")),
                         [&](Section& s) {
                             set_shape(s, selection,
                                       index > 0 ? std::optional(static_cast<Shape>(index - 1)) : std::nullopt);
                         });
        });
    Field* own = panel.add_text(
        Ui::tr("Own tolerance"), "ownTolerance", tolerance_help(),
        [&](const Section& s) {
            const auto tolerance = value_for(s.fairing.own_tolerances, selection);
            return tolerance ? qs(to_text(workspace.document.told(*tolerance))) : QString();
        },
        [&](Section& s, const QString& text) {
            set_own_tolerance(s, selection,
                              text.isEmpty() ? std::nullopt
                                             : std::optional(tolerance_typed_on(workspace.document, text)));
        });
    QPushButton* fair =
        button(Ui::tr("Fair the selection"), "fairSelectionButton", [&workspace] { workspace.tasks.fair(true); });
    QLabel* demands = plain_label();
    panel.add_row(fair);
    panel.add_row(demands);
    for (QWidget* widget : std::initializer_list<QWidget*>{shape, own, fair}) {
        panel.show_when(widget, [&selection] { return !selection.empty(); });
    }
    panel.follow([=, &selection, &workspace] {
        heading->setText(selection.empty() ? Ui::tr("Select points to set their shape")
                                           : Ui::tr("Selected points: %1").arg(selection.size()));
        heading->setEnabled(!selection.empty());
        demands->setText(demands_text(workspace.document));
        demands->setVisible(!demands->text().isEmpty());
    });
}

// Any length means something on a station.
const Profile* typed_on(const Workspace& workspace) {
    return workspace.document.fin_scale() ? nullptr : &workspace.section().measured;
}

void add_dragging_fields(Panel& panel, Workspace& workspace) {
    ViewOptions& options = workspace.view.options;
    panel.add_heading(Ui::tr("Dragging"));
    panel.add_field(
        Ui::tr("Reach"), "dragReach",
        Ui::tr("How far along the profile the neighbours follow a dragged point; 0 moves it alone."),
        [&] { return exact_text(options.drag_reach); },
        [&](const QString& text) {
            options.drag_reach = typed_length(text, typed_on(workspace), Sign::not_negative);
        });
    Field* nudge = panel.add_field(
        Ui::tr("Nudge"), "nudge",
        Ui::tr("How far an arrow key moves the selection; with Shift ten times, with Ctrl a tenth."),
        [&] { return options.nudge ? exact_text(*options.nudge) : QString(); },
        [&](const QString& text) {
            options.nudge = text.isEmpty() ? std::nullopt : std::optional(typed_length(text, typed_on(workspace)));
        });
    panel.follow_in_sight(
        [nudge, &workspace] { nudge->setPlaceholderText(workspace.scene().short_length(nudge_step(workspace))); });
    panel.add_view_check(Ui::tr("Fair while dragging"), "fairLive", &ViewOptions::fair_live);
    // Lengths that suited one profile may mean something else on the next.
    QObject::connect(&workspace.document, &Document::replaced, &panel, [&options, &workspace] {
        options.nudge = options.nudge && options.nudge->unit == Unit::percent ? options.nudge : std::nullopt;
        if (options.drag_reach.unit != Unit::percent && options.drag_reach.value > 0) {
            options.drag_reach = ViewOptions().drag_reach;
        }
        Q_EMIT workspace.view.changed();
    });
}

} // namespace

QWidget* anchors_panel(Workspace& workspace) {
    auto* panel = new Panel(workspace);
    add_point_list(
        *panel, Ui::tr("Anchors"), "anchors", [](const Section& s) { return s.fairing.anchors; },
        [](Section& s, const Selection& points) { s.fairing.anchors = points; });
    panel->add_check(
        Ui::tr("Anchor the ends"), "anchorEnds", [](auto& s) -> auto& { return s.fairing.anchor_ends; });
    panel->show_when(
        panel->add_check(
            Ui::tr("Anchor the nose"), "anchorNose", [](auto& s) -> auto& { return s.fairing.anchor_nose; }),
        [&workspace] { return workspace.section().measured.is_airfoil(); });
    add_selection_fields(*panel, workspace);
    Panel& more = panel->add_fold(Ui::tr("Corners and dragging"), "moreAnchors");
    more.add_view_check(Ui::tr("A click sets an anchor"), "clickAnchors", &ViewOptions::click_anchors);
    more.add_check(
        Ui::tr("Hold the end tangents"), "holdTangents",
        [](auto& s) -> auto& { return s.fairing.hold_end_tangents; });
    add_corner_fields(more, workspace);
    add_dragging_fields(more, workspace);
    return panel;
}

} // namespace batten::ui
