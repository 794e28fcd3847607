#include "core/airfoil/naca.h"
#include "core/model/edits/placement.h"
#include "core/model/edits/point_edits.h"
#include "core/model/edits/reshaping.h"
#include "ui/dialogs/dialogs.h"
#include "ui/support/form_dialog.h"
#include "ui/support/widgets.h"

namespace batten::ui {
namespace {

bool accept_reshaping(FormDialog& dialog) {
    dialog.form().addRow(plain_label(Ui::tr("The result becomes the new measured baseline.")));
    return dialog.exec() == QDialog::Accepted;
}

void place_whole(Workspace& workspace, const QString& label, const std::function<Diagnostics(Section&)>& place) {
    Diagnostics notes;
    if (workspace.document.edit(label, [&](Section& section) { notes = place(section); })) {
        Q_EMIT workspace.view.fit_wanted();
        Q_EMIT workspace.document.said(text_of(notes));
    }
}

} // namespace

void ask_scale(QWidget* parent, Workspace& workspace) {
    const Profile profile = workspace.section().working_profile();
    Length chord =
        millimetres_in(profile.unit) ? Length{chord_of(profile), profile.unit} : Length{250, Unit::millimetre};
    FormDialog dialog(parent, Ui::tr("Scale to a chord"));
    dialog.add_length(Ui::tr("Chord"), "chord", chord, nullptr);
    dialog.form().addRow(plain_label(Ui::tr("The profile takes the unit that you type, as in 250mm or 10in.")));
    if (dialog.exec() == QDialog::Accepted) {
        place_whole(workspace, dialog.windowTitle(), [chord](Section& section) {
            scale_to_chord(section, chord);
            return Diagnostics();
        });
    }
}

void ask_rotate(QWidget* parent, Workspace& workspace) {
    double angle = 0;
    FormDialog dialog(parent, Ui::tr("Rotate"));
    dialog.add_number(Ui::tr("Counter-clockwise about the nose") + " (°)", "angle", angle, -360, 360);
    if (dialog.exec() == QDialog::Accepted) {
        place_whole(workspace, dialog.windowTitle(), [angle](Section& section) { return rotate(section, angle); });
    }
}

void ask_repanel(QWidget* parent, Workspace& workspace) {
    size_t count = 161;
    FormDialog dialog(parent, Ui::tr("Repanel"));
    dialog.add_count(Ui::tr("Points"), "count", count, 7, 100'000);
    if (accept_reshaping(dialog)) {
        workspace.tasks.operate(dialog.windowTitle(), [count](Section& section, const JobControl& control) {
            return repanel(section, count, control);
        });
    }
}

void ask_refine(QWidget* parent, Workspace& workspace) {
    const auto section = workspace.document.snapshot();
    Length bound{0.01, Unit::percent};
    FormDialog dialog(parent, Ui::tr("Insert points"));
    dialog.add_length(Ui::tr("Largest error bound"), "bound", bound, &section->measured);
    if (dialog.exec() == QDialog::Accepted) {
        workspace.tasks.operate(dialog.windowTitle(), [bound](Section& edited, const JobControl& control) {
            refine(edited, bound, control);
            return Diagnostics();
        });
    }
}

void ask_gap(QWidget* parent, Workspace& workspace) {
    const auto section = workspace.document.snapshot();
    const Profile& profile = section->measured;
    const Scene scene = workspace.scene();
    const Profile* typed_on = scene.fin_scale ? nullptr : &profile;
    Length gap{scene.told_scale() * distance(section->working.front(), section->working.back()),
               millimetres_in(scene.told_unit()) ? scene.told_unit() : Unit::none};
    Length blend{100, Unit::percent};
    FormDialog dialog(parent, Ui::tr("Trailing-edge gap"));
    dialog.add_length(Ui::tr("Edge gap"), "gap", gap, typed_on, Sign::not_negative);
    dialog.add_length(Ui::tr("Blend length"), "blend", blend, typed_on);
    if (accept_reshaping(dialog)) {
        const double share = std::min(1.0, scene.own_length(blend) / chord_of(profile));
        workspace.tasks.operate(dialog.windowTitle(), [own = Length{scene.own_length(gap)},
                                                       share](Section& edited, const JobControl& control) {
            return set_trailing_edge_gap(edited, own, share, control);
        });
    }
}

std::optional<Profile> ask_naca(QWidget* parent) {
    std::string digits = "2412";
    size_t count = 81;
    bool closed = false;
    FormDialog dialog(parent, Ui::tr("New NACA section"));
    dialog.add_field(Ui::tr("4 or 5 digits"), "digits", qs(digits), [&digits](const QString& text) {
        naca_section(text.toStdString());
        digits = text.toStdString();
    });
    dialog.add_count(Ui::tr("Points on each side"), "count", count, 5, 100'000);
    dialog.add_check(Ui::tr("Closed trailing edge"), closed);
    return dialog.exec() == QDialog::Accepted ? std::optional(naca_section(digits, {count, closed})) : std::nullopt;
}

} // namespace batten::ui
