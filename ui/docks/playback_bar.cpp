#include "ui/docks/panel.h"

#include <QElapsedTimer>
#include <QSlider>
#include <QToolButton>

namespace batten::ui {
namespace {

constexpr const char* play_icon = "M8 5v14l11-7z";
constexpr const char* pause_icon = "M8 5v14M16 5v14";

class PlaybackBar : public QWidget {
public:
    explicit PlaybackBar(Workspace& workspace)
        : workspace_(workspace), row_(new QHBoxLayout(this)), slider_(new QSlider(Qt::Horizontal)),
          by_(combo({Ui::tr("By correction"), Ui::tr("By sweep")}, "stepBy")),
          speed_(combo({"×0.1", "×0.3", "×1", "×3", "×10"}, "speed")), reason_(plain_label({}, "reason")) {
        setObjectName("playback");
        row_->setContentsMargins(4, 0, 4, 0);
        add_button("M6 5v14M18 5v14l-9-7z", Ui::tr("To the start"), "toStart", "Ctrl+Home",
                   [this] { pause_at(0); });
        add_button("M15 6l-6 6 6 6", Ui::tr("Step back"), "stepBack", "F7", [this] { pause_at(neighbour(false)); });
        play_ = add_button(play_icon, Ui::tr("Play or pause"), "play", "F6",
                           [this] { set_playing(!timer_.isActive()); });
        add_button("M9 6l6 6-6 6", Ui::tr("Step forward"), "stepForward", "F8",
                   [this] { pause_at(neighbour(true)); });
        add_button("M18 5v14M6 5v14l9-7z", Ui::tr("To the end"), "toEnd", "Ctrl+End",
                   [this] { pause_at(count()); });
        slider_->setObjectName("scrub");
        slider_->setAccessibleName(Ui::tr("Step"));
        speed_->setCurrentIndex(2);
        speed_->setToolTip(Ui::tr("Playback speed"));
        reason_->setWordWrap(false);
        reason_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        row_->addWidget(slider_, 1);
        row_->addWidget(by_);
        row_->addWidget(speed_);
        row_->addWidget(reason_, 3);
        timer_.setInterval(16);
        connect(&timer_, &QTimer::timeout, this, &PlaybackBar::advance);
        connect(slider_, &QSlider::valueChanged, this, [this](int frame) { pause_at(static_cast<size_t>(frame)); });
        connect(&workspace, &Workspace::redraw, this, &PlaybackBar::refresh);
        connect(&workspace, &Workspace::trace_changed, this, [this] { set_playing(count() > 0); });
        refresh();
    }

private:
    QToolButton* add_button(const char* icon, const QString& text, const QString& name, const QString& key,
                            const std::function<void()>& action) {
        auto* made = new QToolButton;
        made->setObjectName(name);
        made->setIcon(workspace_.theme.icon(icon));
        made->setIconSize({20, 20});
        made->setAutoRaise(true);
        made->setShortcut(key);
        made->setAccessibleName(text);
        made->setToolTip(text + " (" + made->shortcut().toString(QKeySequence::NativeText) + ")");
        connect(made, &QToolButton::clicked, this, action);
        row_->addWidget(made);
        return made;
    }

    [[nodiscard]] size_t count() const { return workspace_.steps().size(); }

    [[nodiscard]] size_t neighbour(bool forwards) const {
        const std::vector<TraceStep>& steps = workspace_.steps();
        size_t frame = workspace_.frame();
        do {
            frame = forwards ? std::min(frame + 1, count()) : std::max<size_t>(frame, 1) - 1;
        } while (by_->currentIndex() == 1 && frame > 0 && frame < count() &&
                 steps[frame].sweep == steps[frame - 1].sweep);
        return frame;
    }

    void pause_at(size_t frame) {
        set_playing(false);
        workspace_.show_frame(frame);
    }

    void set_playing(bool playing) {
        if (playing != timer_.isActive()) {
            play_->setIcon(workspace_.theme.icon(playing ? pause_icon : play_icon));
        }
        playing ? timer_.start() : timer_.stop();
        owed_ = 0;
        clock_.start();
        if (playing && workspace_.frame() == count()) {
            workspace_.show_frame(0);
        }
    }

    // At normal speed any run takes about four seconds, and a short one goes at three steps a second.
    void advance() {
        const bool by_sweep = by_->currentIndex() == 1;
        const auto steps = static_cast<double>(by_sweep ? workspace_.steps().back().sweep : count());
        owed_ += static_cast<double>(clock_.restart()) / 1000 * std::max(3.0, steps / 4) *
                 speed_->currentText().mid(1).toDouble();
        if (owed_ >= 1) {
            workspace_.show_frame(by_sweep ? neighbour(true) : workspace_.frame() + static_cast<size_t>(owed_));
            owed_ -= std::floor(owed_);
        }
        if (workspace_.frame() == count()) {
            set_playing(false);
        }
    }

    void refresh() {
        const QSignalBlocker quiet(slider_);
        const size_t frame = workspace_.frame();
        for (QWidget* control : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            control->setEnabled(count() > 0 || control == reason_);
        }
        slider_->setRange(0, static_cast<int>(count()));
        slider_->setValue(static_cast<int>(frame));
        if (frame == 0) {
            reason_->setText(count() == 0 ? Ui::tr("Press Fair to see the steps.")
                                          : Ui::tr("Before the first step"));
            return;
        }
        const TraceStep& step = workspace_.steps()[frame - 1];
        const QString pattern = workspace_.project().fairing.method == Method::stepwise
                                    ? Ui::tr("%1/%2 · sweep %3, %4")
                                    : Ui::tr("%1/%2 · round %3, %4");
        reason_->setText(pattern.arg(frame).arg(count()).arg(step.sweep).arg(text_of(step.reason)));
    }

    Workspace& workspace_;
    QHBoxLayout* row_;
    QSlider* slider_;
    QComboBox* by_;
    QComboBox* speed_;
    QLabel* reason_;
    QToolButton* play_ = nullptr;
    QTimer timer_;
    QElapsedTimer clock_;
    double owed_ = 0;
};

} // namespace

QWidget* playback_bar(Workspace& workspace) {
    return new PlaybackBar(workspace);
}

} // namespace batten::ui
