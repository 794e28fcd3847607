#include "core/airfoil/operations.h"
#include "core/airfoil/naca.h"
#include "core/geometry/transforms.h"
#include "ui/dialogs/dialogs.h"
#include "ui/document/edits.h"
#include "ui/support/widgets.h"

namespace batten::ui {
namespace {

template <typename Reshape>
void run_reshaping(FormDialog& dialog, Workspace& workspace, const Reshape& reshape_with_fields) {
    dialog.form().addRow(plain_label(Ui::tr("The result becomes the new measured baseline.")));
    if (dialog.exec() == QDialog::Accepted) {
        workspace.operate(dialog.windowTitle(),
                          [reshape = reshape_with_fields()](const Profile& profile, const JobControl& control,
                                                            Diagnostics& notes) {
                              const Reshaped reshaped = reshape(profile, control);
                              notes = reshaped.notes;
                              return [result = reshaped.profile](Project& project) { rebase(project, result); };
                          });
    }
}

void move_whole(Workspace& workspace, const QString& label, const Frame& motion, Unit unit) {
    if (workspace.document.edit(label, [&](Project& project) { place(project, motion, unit); })) {
        Q_EMIT workspace.zoom_wanted({0, workspace.project().working.size() - 1});
    }
}

} // namespace

void ask_scale(QWidget* parent, Workspace& workspace) {
    constexpr std::array units{Unit::none, Unit::millimetre, Unit::centimetre, Unit::metre, Unit::inch};
    double chord = workspace.project().measured.unit == Unit::none ? 250 : workspace.scene().chord;
    FormDialog dialog(parent, Ui::tr("Scale to a chord"));
    dialog.add_number(Ui::tr("Chord"), chord, 1e-9);
    QComboBox* unit = combo({Ui::tr("No unit"), "mm", "cm", "m", "in"}, "unit");
    unit->setCurrentIndex(1);
    unit->setCurrentText(qs(symbol_of(workspace.project().measured.unit)));
    dialog.form().addRow(Ui::tr("Unit"), unit);
    if (dialog.exec() == QDialog::Accepted) {
        move_whole(workspace, dialog.windowTitle(),
                   {{}, {chord / chord_of(workspace.project().working_profile()), 0}},
                   units.at(static_cast<size_t>(unit->currentIndex())));
    }
}

void ask_rotate(QWidget* parent, Workspace& workspace) {
    double angle = 0;
    FormDialog dialog(parent, Ui::tr("Rotate"));
    dialog.add_number(Ui::tr("Counter-clockwise about the nose") + " (°)", angle, -360, 360);
    if (dialog.exec() == QDialog::Accepted) {
        const Point pivot = chord_frame(workspace.project().measured).origin;
        const Frame turn{{}, heading(radians(angle))};
        move_whole(workspace, dialog.windowTitle(), {pivot - turn.to_world(pivot), turn.axis},
                   workspace.project().measured.unit);
    }
}

void normalise(Workspace& workspace) {
    workspace.operate(Ui::tr("Normalise"), [](const Profile& profile, const JobControl& control, Diagnostics&) {
        const Frame frame = true_chord_frame(profile, control);
        return [motion = Frame{frame.to_local(Point{}), frame.vector_to_local({1, 0})}](Project& project) {
            place(project, motion, Unit::none);
        };
    });
}

void ask_repanel(QWidget* parent, Workspace& workspace) {
    double count = 161;
    FormDialog dialog(parent, Ui::tr("Repanel"));
    dialog.add_number(Ui::tr("Points"), count, 7, 100'000);
    run_reshaping(dialog, workspace, [&] {
        return [count](const Profile& profile, const JobControl& control) {
            return repanel(profile, static_cast<size_t>(count), control);
        };
    });
}

void ask_gap(QWidget* parent, Workspace& workspace) {
    double gap = distance(workspace.project().working.front(), workspace.project().working.back());
    double blend = 100;
    FormDialog dialog(parent, Ui::tr("Trailing-edge gap"));
    dialog.add_number(with_unit(Ui::tr("Edge gap"), workspace.project().measured.unit), gap, 0,
                      workspace.scene().chord / 4);
    dialog.add_number(Ui::tr("Blend length (% of chord)"), blend, 1, 100);
    run_reshaping(dialog, workspace, [&] {
        return [gap, blend](const Profile& profile, const JobControl& control) {
            return set_trailing_edge_gap(profile, gap, blend / 100, control);
        };
    });
}

void ask_thickness(QWidget* parent, Workspace& workspace) {
    double thickness = 1;
    double camber = 1;
    FormDialog dialog(parent, Ui::tr("Scale thickness and camber"));
    dialog.add_number(Ui::tr("Thickness") + " ×", thickness, 0.01, 10);
    dialog.add_number(Ui::tr("Camber") + " ×", camber, -10, 10);
    run_reshaping(dialog, workspace, [&] {
        return [thickness, camber](const Profile& profile, const JobControl& control) {
            return scale_section(profile, thickness, camber, control);
        };
    });
}

std::optional<Profile> ask_naca(QWidget* parent) {
    double count = 81;
    bool closed = false;
    FormDialog dialog(parent, Ui::tr("New NACA section"));
    auto* digits = new QLineEdit("2412");
    dialog.form().addRow(Ui::tr("4 or 5 digits"), digits);
    dialog.add_number(Ui::tr("Points on each side"), count, 5, 100'000);
    dialog.add_check(Ui::tr("Closed trailing edge"), closed);
    QLabel* problem = plain_label();
    dialog.form().addRow(problem);
    while (dialog.exec() == QDialog::Accepted) {
        try {
            return naca_section(digits->text().trimmed().toStdString(), {static_cast<size_t>(count), closed});
        } catch (const Error& error) {
            problem->setText(text_of(error.causes()));
        }
    }
    return std::nullopt;
}

} // namespace batten::ui
