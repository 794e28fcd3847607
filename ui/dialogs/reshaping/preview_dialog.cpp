#include "ui/dialogs/reshaping/preview_dialog.h"

#include "ui/charts/plot.h"
#include "ui/support/widgets.h"

#include <QBoxLayout>
#include <QSlider>

namespace batten::ui {

PreviewDialog::PreviewDialog(QWidget* parent, Workspace& workspace, const QString& title)
    : FormDialog(parent, title), workspace_(workspace), given_(workspace.document.snapshot()),
      plot_(new Plot(workspace.view.theme, "reshapingPreview")), verdict_(plain_label({}, "reshapingVerdict")) {
    Q_EMIT workspace.playback.pause_wanted();
    workspace.playback.finish();
    const auto shape = workspace.results.shape();
    given_outline_ = shape ? shape->curve : given_->working;
    plot_->setMinimumSize(620, 220);
    verdict_->setMinimumHeight(2 * verdict_->fontMetrics().lineSpacing());
    verdict_->setAlignment(Qt::AlignTop);
}

void PreviewDialog::add_slider(const QString& label, const QString& name, double& value,
                               std::pair<double, double> allowed, std::pair<int, int> slid) {
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName(name + "Slider");
    slider->setAccessibleName(label);
    slider->setRange(slid.first, slid.second);
    slider->setValue(qRound(value));
    Field* field = make_field(label, name, exact_text(value), [=, &value](const QString& text) {
        value = number_between(text, allowed.first, allowed.second);
        const QSignalBlocker quiet(slider);
        slider->setValue(qRound(value));
    });
    field->setMaximumWidth(90);
    connect(slider, &QSlider::valueChanged, this, [this, field, &value](int to) {
        value = to;
        field->show_value(exact_text(value));
        field->revert();
        on_change();
    });
    auto* row = new QHBoxLayout;
    row->addWidget(field);
    row->addWidget(slider, 1);
    auto* column = new QVBoxLayout;
    column->addLayout(row);
    column->addWidget(refusal_label(*field));
    form().addRow(label, column);
}

void PreviewDialog::run(const std::function<Edit()>& edit, const QString& hint,
                        const std::function<QString()>& step_name) {
    form().addRow(plot_);
    form().addRow(verdict_);
    on_change = [&] { propose(edit(), hint); };
    show_proposal({});
    on_change();
    const bool accepted = exec() == QDialog::Accepted;
    job_.cancel();
    workspace_.view.proposal.clear();
    Q_EMIT workspace_.view.changed();
    if (accepted &&
        workspace_.document.edit(step_name(), [&](Section& section) { section = proposed_.value().section; })) {
        Q_EMIT workspace_.document.said(proposed_.value().words);
    }
}

// The last picture stays until the next is there, so that a slider does not make it flicker.
void PreviewDialog::propose(const Edit& edit, const QString& hint) {
    const auto fail = [this](const QString& why) {
        proposed_.reset();
        show_proposal(why);
    };
    job_.cancel();
    set_ready(false);
    if (!edit) {
        fail(hint);
        return;
    }
    job_.start(
        [given = given_, edit](const JobControl& control) {
            Proposal made{*given};
            made.words = edit(made.section, control);
            made.outline = study_flown(made.section, control).shape->curve;
            return made;
        },
        [this](Proposal made) {
            proposed_ = std::move(made);
            show_proposal(proposed_->words);
        },
        [this, fail](const QString& problem) {
            fail(problem);
            set_text_colour(*verdict_, workspace_.view.theme.fault);
        });
}

void PreviewDialog::show_proposal(const QString& words) {
    const Scene& scene = workspace_.scene();
    const Theme& theme = workspace_.view.theme;
    verdict_->setText(words);
    set_text_colour(*verdict_, theme.ink);
    set_ready(proposed_.has_value());
    workspace_.view.proposal = proposed_ ? proposed_->outline : Points();
    Q_EMIT workspace_.view.changed();
    const Frame told{{}, {scene.told_scale(), 0}};
    PlotData graph{
        .x_title = scene.titled("x"),
        .y_title = scene.titled("y"),
        .series = {{Ui::tr("Current"), theme.measured, told.to_world(given_outline_), Qt::DashLine},
                   {Ui::tr("Preview"), theme.preview, told.to_world(workspace_.view.proposal), Qt::SolidLine}},
        .true_scale = true};
    if (edge_share_) {
        // The new edge, wherever the edit has put it.
        const Points& outline = graph.series[proposed_ ? 1 : 0].points;
        const double new_edge = mix(outline.front(), outline.back(), 0.5).x;
        const double old_edge = scene.told_scale() * scene.baseline->axes.frame.to_world(Point{1, 0}).x;
        const double reach = *edge_share_ * scene.told_scale() * scene.chord;
        graph.x_range = {std::min(new_edge, old_edge) - reach, std::max(new_edge, old_edge) + reach};
    }
    plot_->show_data(std::move(graph));
}

} // namespace batten::ui
