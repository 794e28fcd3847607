#include "core/transition/transition.h"
#include "ui/canvas/ends_canvas.h"
#include "ui/charts/plot.h"
#include "ui/dialogs/dialogs.h"
#include "ui/support/form_dialog.h"
#include "ui/support/widgets.h"

#include <QGridLayout>
#include <QHBoxLayout>
#include <QListWidget>
#include <QVBoxLayout>

namespace batten::ui {
namespace {

constexpr size_t drawn_spans = 200;

Profile profile_along(const NaturalArc& curve) {
    return contour_along({&curve, 1}, drawn_spans).profile();
}

class TransitionDialog : public FormDialog {
public:
    TransitionDialog(QWidget* parent, const Theme& theme)
        : FormDialog(parent, Ui::tr("New transition curve")), theme_(theme), canvas_(new EndsCanvas(theme, ends_)),
          plot_(new Plot(theme)) {
        resize(1000, 660);
        ok_button().setText(Ui::tr("Open as a profile"));
        auto* grid = new QGridLayout;
        const QStringList titles{"x", "y", Ui::tr("Angle") + " (°)", Ui::tr("Curvature")};
        for (size_t i = 0; i < fields_.size(); ++i) {
            const int row = static_cast<int>(i % 4) + 1;
            const int column = static_cast<int>(i / 4) + 1;
            fields_[i] =
                make_field(titles[row - 1], "end" + QString::number(i), {}, [this, i](const QString& text) {
                    const double number = number_between(text, -1e9, 1e9);
                    value(i) = i % 4 == 2 ? radians(number) : number;
                    solve(false);
                });
            grid->addWidget(fields_[i], row, column);
            grid->addWidget(new QLabel(i < 4 ? titles[row - 1] : QString()), row, 0);
        }
        grid->addWidget(new QLabel(Ui::tr("From")), 0, 1);
        grid->addWidget(new QLabel(Ui::tr("To")), 0, 2);
        grid->addWidget(button(Ui::tr("Find other solutions"), "findAll", [this] { solve(true); }), 5, 0, 1, 3);
        grid->addWidget(list_, 6, 0, 1, 3);
        grid->addWidget(message_, 7, 0, 1, 3);
        auto* views = new QVBoxLayout;
        views->addWidget(canvas_, 2);
        views->addWidget(plot_, 1);
        auto* both = new QHBoxLayout;
        both->addLayout(views, 2);
        both->addLayout(grid, 1);
        form().addRow(both);
        form().addRow(
            plain_label(Ui::tr("Drag a square to move an end, a circle to turn it, and a diamond to bend it.")));
        list_->setObjectName("solutions");
        connect(list_, &QListWidget::currentRowChanged, this, [this] { show_choice(); });
        canvas_->on_drag = [this] {
            for (size_t i = 0; i < fields_.size(); ++i) {
                fields_[i]->show_value(number_text(i % 4 == 2 ? degrees(value(i)) : value(i), 6));
                fields_[i]->revert();
            }
            canvas_->update();
            solve(false);
        };
        canvas_->on_drag();
    }

    [[nodiscard]] const NaturalArc* choice() const {
        return list_->currentRow() >= 0 ? &curves_.at(static_cast<size_t>(list_->currentRow())) : nullptr;
    }

private:
    double& value(size_t field) {
        CurvePoint& end = ends_.at(field / 4);
        return *std::array{&end.position.x, &end.position.y, &end.angle, &end.curvature}.at(field % 4);
    }

    void solve(bool all) {
        set_ready(false);
        job_.start(
            [ends = ends_, all](const JobControl& control) {
                return all ? connect_all(ends[0], ends[1], {}, control)
                           : std::vector{connect_ends(ends[0], ends[1])};
            },
            [this](std::vector<NaturalArc> curves) { show_curves(std::move(curves), {}); },
            [this](const QString& problem) { show_curves({}, problem); });
    }

    void show_curves(std::vector<NaturalArc> curves, const QString& problem) {
        const QSignalBlocker quiet(list_);
        list_->clear();
        curves_ = std::move(curves);
        for (const NaturalArc& curve : curves_) {
            list_->addItem(
                (is_loop_free(curve, ends_[1].position) ? Ui::tr("Length %1, loop-free") : Ui::tr("Length %1"))
                    .arg(number_text(curve.length, 8)));
        }
        list_->setCurrentRow(0);
        message_->setText(problem);
        show_choice();
    }

    void show_choice() {
        const NaturalArc* curve = choice();
        set_ready(curve != nullptr);
        canvas_->show_curve(curve != nullptr ? profile_along(*curve).points : Points());
        Series curvature{{}, theme_.faired};
        for (size_t i = 0; curve != nullptr && i <= drawn_spans; ++i) {
            const double s = curve->length * ratio(i, drawn_spans);
            curvature.points.push_back({s, curve->curvature_at(s)});
        }
        plot_->show_data({Ui::tr("Arc length"), Ui::tr("Curvature"), {curvature}});
        if (curve != nullptr) {
            message_->setText(
                QString("k = a·s³ + b·s² + c·s + d\na = %1\nb = %2\nc = %3")
                    .arg(number_text(curve->a, 8), number_text(curve->b, 8), number_text(curve->c, 8)));
        }
    }

    Theme theme_;
    std::array<CurvePoint, 2> ends_{{{}, {{2, 1}, 0, 0}}};
    EndsCanvas* canvas_;
    Plot* plot_;
    std::array<Field*, 8> fields_{};
    QListWidget* list_ = new QListWidget;
    QLabel* message_ = plain_label();
    std::vector<NaturalArc> curves_;
    Job job_;
};

} // namespace

std::optional<Profile> ask_transition(QWidget* parent, const Theme& theme) {
    TransitionDialog dialog(parent, theme);
    if (dialog.exec() != QDialog::Accepted || dialog.choice() == nullptr) {
        return std::nullopt;
    }
    Profile profile = profile_along(*dialog.choice());
    profile.name = Ui::tr("Transition").toStdString();
    return profile;
}

} // namespace batten::ui
