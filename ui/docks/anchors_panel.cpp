#include "ui/docks/panel.h"
#include "ui/document/edits.h"

namespace batten::ui {
namespace {

template <typename Access>
void add_point_list(Panel& panel, const QString& label, const QString& name, Access access) {
    const auto show = [access](const Project& p) {
        Selection sorted = access(p);
        std::sort(sorted.begin(), sorted.end());
        return qs(point_list_text(sorted));
    };
    panel
        .add_text(label, name, Ui::tr("Type point numbers, such as 4, 9-12."), show,
                  [access](Project& p, const QString& text) {
                      const auto points = parse_point_list(text.toStdString());
                      access(p) = points.value_or(access(p));
                      return points.has_value();
                  })
        ->setPlaceholderText(Ui::tr("such as %1").arg("4, 9-12"));
}

QString demands_text(const FairingSettings& settings) {
    constexpr qsizetype most_lines = 12;
    QStringList lines;
    const auto points = [](IndexRange range) {
        return range == all_points ? Ui::tr("All points") : qs(to_text(range));
    };
    for (const auto& [range, shape] : settings.shapes) {
        lines.append(points(range) + ": " + shape_labels().at(static_cast<int>(shape)));
    }
    for (const auto& [range, tolerance] : settings.own_tolerances) {
        lines.append(points(range) + ": " + qs(to_text(tolerance)));
    }
    return lines.mid(0, most_lines).join('\n') + (lines.size() > most_lines ? "\n…" : "");
}

} // namespace

QWidget* anchors_panel(Workspace& workspace) {
    auto* panel = new Panel(workspace);
    Document& document = workspace.document;
    add_point_list(
        *panel, Ui::tr("Anchors"), "anchors", [](auto& p) -> auto& { return p.fairing.anchors; });
    add_point_list(
        *panel, Ui::tr("Corners"), "corners", [](auto& p) -> auto& { return p.measured.corners; });
    panel->add_view_check(Ui::tr("A click sets an anchor"), "clickAnchors", &ViewOptions::click_anchors);
    panel->add_check(
        Ui::tr("Anchor the ends"), "anchorEnds", [](auto& p) -> auto& { return p.fairing.anchor_ends; });
    panel->show_when(
        panel->add_check(
            Ui::tr("Anchor the nose"), "anchorNose", [](auto& p) -> auto& { return p.fairing.anchor_nose; }),
        [&workspace] { return workspace.project().measured.is_airfoil(); });
    panel->add_check(
        Ui::tr("Hold the end tangents"), "holdTangents",
        [](auto& p) -> auto& { return p.fairing.hold_end_tangents; });

    QLabel* heading = plain_label();
    heading->setStyleSheet("font-weight: bold; margin-top: 8px;");
    panel->form().addRow(heading);
    QComboBox* shape = combo(QStringList{Ui::tr("Free")} + shape_labels(), "shape");
    panel->form().addRow(Ui::tr("Shape"), shape);
    QObject::connect(shape, &QComboBox::activated, panel, [panel, &document](int index) {
        panel->change([&](Project& p) {
            set_shape(p, document.selection(),
                      index > 0 ? std::optional(static_cast<Shape>(index - 1)) : std::nullopt);
        });
    });
    const auto show_own = [&document](const Project& p) {
        QString text;
        for (const auto& [range, tolerance] : p.fairing.own_tolerances) {
            text = !document.selection().empty() && range.contains(document.selection().front())
                       ? qs(to_text(tolerance))
                       : text;
        }
        return text;
    };
    QLineEdit* own = panel->add_text(
        Ui::tr("Own tolerance"), "ownTolerance",
        Ui::tr("Type 0.05%c for percent of chord, 0.2mm for a length, 3%y for percent of each ordinate, or none."),
        show_own, [&document](Project& p, QString text) {
            const auto tolerance = parse_tolerance(text.replace(',', '.').toStdString());
            set_own_tolerance(p, document.selection(), tolerance);
            return tolerance || text.isEmpty();
        });
    QPushButton* fair =
        button(Ui::tr("Fair the selection"), "fairSelectionButton", [&workspace] { workspace.fair(true); });
    QLabel* demands = plain_label();
    panel->form().addRow(fair);
    panel->form().addRow(demands);
    panel->follow([=, &document] {
        const Selection& selection = document.selection();
        heading->setText(selection.empty() ? Ui::tr("Select points to set their shape")
                                           : Ui::tr("Selected points: %1").arg(selection.size()));
        int index = 0;
        for (const auto& [range, value] : document.project().fairing.shapes) {
            index = !selection.empty() && range.contains(selection.front()) ? static_cast<int>(value) + 1 : index;
        }
        shape->setCurrentIndex(index);
        for (QWidget* widget : std::initializer_list<QWidget*>{shape, own, fair}) {
            widget->setEnabled(!selection.empty());
        }
        demands->setText(demands_text(document.project().fairing));
    });
    return panel;
}

} // namespace batten::ui
