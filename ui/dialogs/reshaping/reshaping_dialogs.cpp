#include "core/model/edits/reshaping.h"
#include "core/model/shape/deflection.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/reshaping/preview_dialog.h"
#include "ui/support/widgets.h"

namespace batten::ui {
namespace {

QString percent_of_chord(double length, const SectionProperties& properties) {
    return QString::number(100 * length / properties.chord, 'f', 2) + "%c";
}

QString as_new_baseline(const Diagnostics& notes) {
    return (text_of(notes) + ' ' + Ui::tr("The result becomes the new measured baseline.")).trimmed();
}

QString proportions_of(const Section& section) {
    const SectionProperties then = section_properties(section.measured);
    return Ui::tr("Thickness %1, camber %2")
        .arg(percent_of_chord(then.thickness, then), percent_of_chord(then.camber, then));
}

// On a station, a length is one on the fin.
std::optional<Length> on_section(const Scene& scene, std::optional<Length> typed) {
    return typed ? std::optional(Length{scene.own_length(*typed), Unit::none}) : std::nullopt;
}

} // namespace

void ask_thickness(QWidget* parent, Workspace& workspace) {
    const auto given = workspace.document.snapshot();
    const Profile* profile = workspace.document.fin_scale() ? nullptr : &given->measured;
    const SectionProperties now = section_properties(given->working_profile());
    const auto as_it_is = [&](double length) { return Ui::tr("as it is: %1").arg(percent_of_chord(length, now)); };
    std::optional<Length> thickness;
    std::optional<Length> camber;
    PreviewDialog dialog(parent, workspace, Ui::tr("Thickness and camber"));
    dialog.add_length(Ui::tr("Thickness"), "thickness", thickness, as_it_is(now.thickness), profile);
    dialog.add_length(Ui::tr("Camber"), "camber", camber, as_it_is(now.camber), profile, Sign::any);
    dialog.run(
        [&]() -> PreviewDialog::Edit {
            if (!thickness && !camber) {
                return {};
            }
            return [thick = on_section(workspace.scene(), thickness), bent = on_section(workspace.scene(), camber)](
                       Section& section, const JobControl& control) -> QString {
                const Diagnostics notes = set_thickness_and_camber(section, thick, bent, control);
                return proportions_of(section) + '\n' + as_new_baseline(notes);
            };
        },
        Ui::tr("Type a target, such as 12%c or 30mm."), [&] { return dialog.windowTitle(); });
}

void ask_round_edge(QWidget* parent, Workspace& workspace) {
    const auto given = workspace.document.snapshot();
    // A circle that is wider than the gap, in percent of chord to one decimal.
    const double gap = 100 * distance(given->working.front(), given->working.back()) / workspace.scene().chord;
    Length radius{std::max(2.0, std::ceil(10 * gap)) / 10, Unit::percent};
    PreviewDialog dialog(parent, workspace, Ui::tr("Round the trailing edge"));
    dialog.add_length(Ui::tr("Radius"), "radius", radius,
                      workspace.document.fin_scale() ? nullptr : &given->measured);
    dialog.look_at_edge(0.03);
    dialog.run(
        [&]() -> PreviewDialog::Edit {
            return
                [own = on_section(workspace.scene(), radius).value()](Section& section, const JobControl& control) {
                    return as_new_baseline(round_trailing_edge(section, own, control));
                };
        },
        {}, [&] { return setting_text(dialog.windowTitle(), exact_text(radius)); });
}

void ask_mix(QWidget* parent, Workspace& workspace, const Section& other) {
    const QString name = qs(other.measured.name).left(30);
    double percent = 50;
    PreviewDialog dialog(parent, workspace, Ui::tr("Mix with %1").arg(name));
    dialog.add_slider(Ui::tr("Share of the other") + " (%)", "share", percent, {0, 100}, {0, 100});
    dialog.run(
        [&]() -> PreviewDialog::Edit {
            return [other, share = percent / 100](Section& section, const JobControl& control) -> QString {
                const Diagnostics notes = mix_with(section, other, share, control);
                return proportions_of(section) + '\n' + as_new_baseline(notes);
            };
        },
        {}, [&] { return setting_text(dialog.windowTitle(), exact_text(percent) + '%'); });
}

void ask_deflection(QWidget* parent, Workspace& workspace) {
    const Deflection given = workspace.section().deflection;
    // Twelve digits undo the rounding of the way to percent.
    const auto in_percent = [](double share) { return number_text(100 * share, 12).toDouble(); };
    double angle = given.degrees;
    double hinge = in_percent(given.hinge);
    double height = in_percent(given.hinge_height);
    PreviewDialog dialog(parent, workspace, Ui::tr("Deflect"));
    dialog.add_slider(Ui::tr("Trailing edge down") + " (°)", "deflection", angle, {-89, 89}, {-45, 45});
    dialog.add_slider(Ui::tr("Hinge, from the nose") + " (%c)", "hinge", hinge, {1, 99}, {30, 95});
    dialog.add_slider(Ui::tr("Hinge, from the lower side to the upper") + " (%)", "hingeHeight", height, {0, 100},
                      {0, 100});
    dialog.run(
        [&]() -> PreviewDialog::Edit {
            return [wanted = Deflection{angle, hinge / 100, height / 100}](Section& section,
                                                                           const JobControl& control) {
                set_deflection(section, wanted, control);
                return wanted.is_set() ? Ui::tr("Exports, pressure and polars follow the deflection, and fairing "
                                                "works without it. 0° takes it back.")
                                       : Ui::tr("The section is not deflected.");
            };
        },
        {}, [&] { return setting_text(dialog.windowTitle(), exact_text(angle) + "°"); });
}

} // namespace batten::ui
