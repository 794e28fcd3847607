#include "core/model/edits/reshaping.h"
#include "ui/charts/plot.h"
#include "ui/dialogs/dialogs.h"
#include "ui/support/form_dialog.h"
#include "ui/support/widgets.h"

namespace batten::ui {
namespace {

struct Reshaping {
    Section section;
    Diagnostics notes;
    SectionProperties properties;
};

QString percent_of_chord(double length, const SectionProperties& properties) {
    return QString::number(100 * length / properties.chord, 'f', 2) + "%c";
}

} // namespace

void ask_thickness(QWidget* parent, Workspace& workspace) {
    const auto given = workspace.document.snapshot();
    const Theme& theme = workspace.view.theme;
    const SectionProperties now = section_properties(given->working_profile());
    const auto as_it_is = [&](double length) { return Ui::tr("as it is: %1").arg(percent_of_chord(length, now)); };
    std::optional<Length> thickness;
    std::optional<Length> camber;
    std::optional<Reshaping> proposed;
    Job job;

    FormDialog dialog(parent, Ui::tr("Thickness and camber"));
    dialog.add_length(Ui::tr("Thickness"), "thickness", thickness, as_it_is(now.thickness), &given->measured);
    dialog.add_length(Ui::tr("Camber"), "camber", camber, as_it_is(now.camber), &given->measured, Sign::any);
    auto* plot = new Plot(theme, "thicknessPreview");
    plot->setMinimumSize(620, 240);
    QLabel* verdict = plain_label({}, "thicknessVerdict");
    verdict->setMinimumHeight(2 * verdict->fontMetrics().lineSpacing());
    dialog.form().addRow(plot);
    dialog.form().addRow(verdict);
    dialog.form().addRow(plain_label(Ui::tr("The result becomes the new measured baseline.")));

    const auto show = [&](const QString& text) {
        verdict->setText(text);
        dialog.set_ready(proposed.has_value());
        plot->show_data(
            {.x_title = workspace.scene().titled("x"),
             .y_title = workspace.scene().titled("y"),
             .series = {{Ui::tr("Current"), theme.measured, given->working, Qt::DashLine},
                        {Ui::tr("Preview"), theme.preview, proposed ? proposed->section.working : Points()}},
             .true_scale = true});
    };
    dialog.on_change = [&] {
        proposed.reset();
        job.cancel();
        show(Ui::tr("Type a target, such as 12%c or 30mm."));
        if (!thickness && !camber) {
            return;
        }
        job.start(
            [given, thickness, camber](const JobControl& control) {
                Reshaping result{*given};
                result.notes = set_thickness_and_camber(result.section, thickness, camber, control);
                result.properties = section_properties(result.section.measured);
                return result;
            },
            [&](Reshaping result) {
                proposed = std::move(result);
                const SectionProperties& then = proposed->properties;
                show(Ui::tr("Thickness %1, camber %2")
                         .arg(percent_of_chord(then.thickness, then), percent_of_chord(then.camber, then)) +
                     '\n' + text_of(proposed->notes));
            },
            show);
    };
    dialog.on_change();
    if (dialog.exec() == QDialog::Accepted &&
        workspace.document.edit(dialog.windowTitle(), [&](Section& section) { section = proposed->section; })) {
        Q_EMIT workspace.document.said(text_of(proposed->notes));
    }
}

} // namespace batten::ui
