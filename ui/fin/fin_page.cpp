#include "core/geometry/curvature.h"
#include "ui/charts/plot.h"
#include "ui/fin/fin.h"
#include "ui/fin/fin_view.h"
#include "ui/fin/shading.h"
#include "ui/support/widgets.h"

#include <QAction>
#include <QHBoxLayout>
#include <QSlider>
#include <QVBoxLayout>

namespace batten::ui {
namespace {

PlotData cut_shape_graph(const FinCut& cut, const Theme& theme) {
    return {.x_title = "x (mm)",
            .y_title = "y (mm)",
            .series = {{{}, theme.preview, cut.profile.points}},
            .true_scale = true};
}

PlotData cut_curvature_graph(const FinCut& cut, const Theme& theme) {
    const Frame chord = cut_frame(cut.curve);
    Points all;
    for (size_t i = 0; i < cut.curvatures.size(); ++i) {
        all.push_back({chord.to_local(cut.profile.points[i]).x, cut.curvatures[i]});
    }
    const auto nose = std::ranges::min_element(all, {}, &Point::x);
    return {.x_title = Ui::tr("x / chord"),
            .y_title = "κ (1/mm)",
            .series = {{Ui::tr("Upper side"), theme.faired, {all.begin(), nose + 1}},
                       {Ui::tr("Lower side"), theme.rising, {nose, all.end()}, Qt::DashLine}},
            .log_below = 2 * dead_band / cut.figures.chord,
            .band = dead_band / cut.figures.chord,
            .band_name = Ui::tr("Dead band")};
}

class FinPage : public QWidget {
public:
    explicit FinPage(Workspace& workspace)
        : workspace_(workspace), view_(new FinView(workspace)), shape_(new Plot(workspace.view.theme, "cutShape")),
          curvature_(new Plot(workspace.view.theme, "cutCurvature")) {
        setObjectName("finPage");
        QComboBox* shading = combo(shading_labels(), "finShading");
        shading->setCurrentIndex(static_cast<int>(workspace.view.options.fin_shading));
        connect(shading, &QComboBox::activated, this, [&view = workspace.view](int index) {
            view.options.fin_shading = static_cast<FinShading>(index);
            Q_EMIT view.changed();
        });
        QComboBox* views =
            combo({Ui::tr("Oblique"), Ui::tr("From above"), Ui::tr("From the front"), Ui::tr("From the root")},
                  "finStandardView");
        views->setAccessibleName(Ui::tr("View"));
        connect(views, &QComboBox::activated, this,
                [this](int index) { view_->look_from(static_cast<StandardView>(index)); });
        for (QComboBox* box : {shading, views}) {
            box->setMinimumWidth(80);
        }
        slider_->setMinimumWidth(50);
        slider_->setObjectName("cutSlider");
        slider_->setAccessibleName(Ui::tr("Cut"));
        slider_->setRange(0, slider_steps);
        slider_->setPageStep(slider_steps / 10);
        slider_->setValue(slider_steps * 2 / 5);
        figures_->setFixedHeight(fontMetrics().lineSpacing() + 2);
        figures_->setWordWrap(false);
        figures_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        auto* controls = new QHBoxLayout;
        controls->addWidget(shading);
        controls->addWidget(views);
        controls->addWidget(new QLabel(Ui::tr("Cut")));
        controls->addWidget(slider_, 1);
        QPushButton* open_cut = button(Ui::tr("Open as a profile"), "openCutButton",
                                       [this] { window()->findChild<QAction*>("openCut")->trigger(); });
        open_cut->setMinimumWidth(60);
        controls->addWidget(open_cut);
        auto* graphs = new QHBoxLayout;
        graphs->addWidget(shape_);
        graphs->addWidget(curvature_);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(2, 2, 2, 0);
        column->setSpacing(3);
        column->addWidget(view_, 5);
        column->addLayout(controls);
        column->addWidget(figures_);
        column->addLayout(graphs, 2);
        connect(slider_, &QSlider::valueChanged, this, &FinPage::refresh);
        connect(&workspace.results, &Results::changed, this, &FinPage::refresh);
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    static constexpr int slider_steps = 1000;

    void refresh() {
        const FinStudy* study = isVisible() ? workspace_.results.fin.get() : nullptr;
        slider_->setEnabled(study != nullptr);
        if (study == nullptr) {
            figures_->clear();
            shape_->show_data({});
            curvature_->show_data({});
            return;
        }
        const Fin& fin = study->loft.surface;
        const double span = span_of_cut(*this, fin);
        const FinCut cut = cut_at(fin, span);
        view_->show_cut(span);
        shape_->show_data(cut_shape_graph(cut, workspace_.view.theme));
        curvature_->show_data(cut_curvature_graph(cut, workspace_.view.theme));
        figures_->setText(Ui::tr("At %1: chord %2 · twist %3° · thickness %4 · inflections %5 · extrema %6")
                              .arg(length_of(span, Unit::millimetre),
                                   length_of(cut.figures.chord, Unit::millimetre),
                                   QString::number(std::round(100 * cut.figures.twist_degrees) / 100 + 0.0, 'f', 2),
                                   length_of(cut.figures.thickness, Unit::millimetre))
                              .arg(cut.inflections)
                              .arg(cut.extrema));
    }

    Workspace& workspace_;
    FinView* view_;
    Plot* shape_;
    Plot* curvature_;
    QSlider* slider_ = new QSlider(Qt::Horizontal);
    QLabel* figures_ = plain_label({}, "cutFigures");
};

} // namespace

double span_of_cut(const QWidget& window, const Fin& fin) {
    const auto* slider = window.findChild<QSlider*>("cutSlider");
    return std::lerp(fin.root(), fin.tip(), 1.0 * slider->value() / slider->maximum());
}

QWidget* fin_page(Workspace& workspace) {
    return new FinPage(workspace);
}

} // namespace batten::ui
