#include "ui/window/message_strip.h"

#include "core/model/shape/shape.h"
#include "core/numerics/rounding.h"
#include "ui/canvas/exhibit.h"
#include "ui/support/widgets.h"

#include <QHBoxLayout>
#include <QScreen>
#include <QScrollArea>

namespace batten::ui {
namespace {

const Obstacle* obstacle_of(Workspace& workspace) {
    if (workspace.playback.obstacle()) {
        return &*workspace.playback.obstacle();
    }
    const FairingResult* preview = preview_of(workspace);
    return preview != nullptr && preview->obstacle ? &*preview->obstacle : nullptr;
}

std::optional<Tolerance> tolerance_to_offer(Workspace& workspace) {
    if (const Obstacle* obstacle = obstacle_of(workspace); obstacle != nullptr && obstacle->smallest_tolerance) {
        return obstacle->smallest_tolerance->with_value(round_up_to_digits(obstacle->smallest_tolerance->value, 3));
    }
    const FairingResult* preview = preview_of(workspace);
    return preview != nullptr && preview->workable_tolerance ? preview->workable_tolerance
                                                             : workspace.tasks.workable_tolerance();
}

std::optional<size_t> count_to_offer(Workspace& workspace) {
    const FairingResult* preview = preview_of(workspace);
    if (preview == nullptr) {
        return std::nullopt;
    }
    const auto note = std::ranges::find(preview->notes, Code::count_would_do, &Diagnostic::code);
    return note == preview->notes.end() ? std::nullopt : std::optional(std::get<size_t>(note->arguments.at(0)));
}

class MessageStrip : public QWidget {
public:
    explicit MessageStrip(Workspace& workspace) : workspace_(workspace), row_(new QHBoxLayout(this)) {
        constexpr int screen_height_a_line = 250;
        setFixedHeight(
            std::clamp(screen()->size().height() / screen_height_a_line, 2, 4) * fontMetrics().lineSpacing() + 1);
        auto* texts = new QWidget;
        auto* column = new QVBoxLayout(texts);
        column->setContentsMargins(6, 0, 6, 0);
        column->setSpacing(0);
        for (QLabel* label : {notice_, message_}) {
            label->setTextInteractionFlags(Qt::TextSelectableByMouse);
            column->addWidget(label);
        }
        column->addStretch();
        set_text_colour(*notice_, workspace.view.theme.fault);
        QWidget* area = scrolling(texts);
        area->setFocusPolicy(Qt::NoFocus);
        row_->setContentsMargins(0, 0, 4, 0);
        row_->addWidget(area, 1);
        add_offers();
        connect(&workspace.document, &Document::changed, this, [this] { say({}); });
        connect(&workspace.document, &Document::said, this, &MessageStrip::say);
        connect(&workspace.results, &Results::changed, this, &MessageStrip::refresh);
        connect(&workspace.view, &View::changed, this, &MessageStrip::refresh);
        connect(&workspace.playback, &Playback::restarted, this, &MessageStrip::refresh);
        refresh();
    }

private:
    /// The label of its button is empty while it does not apply.
    struct Offer {
        QPushButton* button;
        std::function<QString()> label;
    };

    void offer(const QString& name, const std::function<QString()>& label, const std::function<void()>& take) {
        // Taking the pending fields may have ended the offer.
        offers_.push_back({button({}, name, [=] { label().isEmpty() ? void() : take(); }), label});
        row_->addWidget(offers_.back().button, 0, Qt::AlignTop);
    }

    void add_offers() {
        offer(
            "applyTolerance",
            [this] {
                const auto tolerance = tolerance_to_offer(workspace_);
                return tolerance ? Ui::tr("Fair with %1").arg(qs(to_text(workspace_.document.told(*tolerance))))
                                 : QString();
            },
            [this] {
                const Tolerance tolerance = tolerance_to_offer(workspace_).value();
                workspace_.document.edit(
                    setting_text(Ui::tr("Tolerance"), qs(to_text(workspace_.document.told(tolerance)))),
                    [&](Section& section) { section.fairing.tolerance = tolerance; });
                workspace_.tasks.fair();
            });
        offer(
            "applyCount",
            [this] {
                const auto count = count_to_offer(workspace_);
                return count ? Ui::tr("Fair with %1 control points").arg(*count) : QString();
            },
            [this] {
                const size_t count = count_to_offer(workspace_).value();
                workspace_.document.edit(setting_text(Ui::tr("Control points"), QString::number(count)),
                                         [count](Section& section) { section.fit.control_points = count; });
                workspace_.tasks.fair();
            });
        for (const auto& [name, text, keep] : {std::tuple{"keepPoints", Ui::tr("Keep the points"), &keep_points},
                                               {"keepSpline", Ui::tr("Keep the spline"), &keep_spline}}) {
            offer(
                name, [this, label = text] { return workspace_.section().spline_differs ? label : QString(); },
                [this, label = text, change = keep] { workspace_.document.edit(label, change); });
        }
    }

    [[nodiscard]] QString notice() const {
        if (workspace_.section().spline_differs) {
            return Ui::tr("The project's spline, which is dashed, differs from its points. The points count until "
                          "you keep either.");
        }
        const Obstacle* obstacle = obstacle_of(workspace_);
        return obstacle != nullptr                        ? text_of(obstacle->message)
               : workspace_.section().deflection.is_set() ? workspace_.results.deflection_problem()
                                                          : QString();
    }

    void say(const QString& text) {
        message_->setText(text);
        refresh();
    }

    void refresh() {
        notice_->setText(notice());
        notice_->setVisible(!notice_->text().isEmpty());
        message_->setVisible(message_->text() != notice_->text());
        for (const auto& [button, label] : offers_) {
            button->setText(label());
            button->setVisible(!button->text().isEmpty());
        }
    }

    Workspace& workspace_;
    QHBoxLayout* row_;
    QLabel* notice_ = plain_label({}, "notice");
    QLabel* message_ = plain_label({}, "message");
    std::vector<Offer> offers_;
};

} // namespace

QWidget* message_strip(Workspace& workspace) {
    return new MessageStrip(workspace);
}

} // namespace batten::ui
