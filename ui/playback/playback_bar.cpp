#include "ui/playback/playback_bar.h"

#include "ui/playback/step_words.h"
#include "ui/support/widgets.h"

#include <QElapsedTimer>
#include <QHBoxLayout>
#include <QSlider>
#include <QToolButton>
#include <QtWidgets>

namespace batten::ui {
namespace {

constexpr const char* play_icon = "M8 5v14l11-7z";
constexpr const char* pause_icon = "M8 5v14M16 5v14";

// At normal speed each stride is shown this long, unless the whole run would then take over the limit.
constexpr double seconds_a_stride = 1.2;
constexpr double longest_run_seconds = 60;

// In the order of the choices: one step, all that follow one another at one point, or a whole sweep.
enum class Stride { step, point, sweep };

bool in_one_stride(const TraceStep& a, const TraceStep& b, Stride stride) {
    const bool same_point = a.moves.size() == 1 && b.moves.size() == 1 && a.moves[0].point == b.moves[0].point;
    return stride != Stride::step && a.sweep == b.sweep && (stride == Stride::sweep || same_point);
}

class PlaybackBar : public QWidget {
public:
    explicit PlaybackBar(Workspace& workspace)
        : workspace_(workspace), playback_(workspace.playback), row_(new QHBoxLayout(this)) {
        setObjectName("playback");
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        row_->setContentsMargins(4, 0, 4, 0);
        row_->setSpacing(3);
        add_button("M6 5v14M18 5v14l-9-7z", Ui::tr("To the start"), "toStart", "Ctrl+Home",
                   [this] { pause_at(0); });
        add_button("M15 6l-6 6 6 6", Ui::tr("Step back"), "stepBack", "F7",
                   [this] { pause_at(neighbour(playback_.frame(), false)); });
        play_ = add_button(play_icon, Ui::tr("Play or pause"), "play", "F6",
                           [this] { set_playing(!timer_.isActive()); });
        add_button("M9 6l6 6-6 6", Ui::tr("Step forward"), "stepForward", "F8",
                   [this] { pause_at(neighbour(playback_.frame(), true)); });
        add_button("M18 5v14M6 5v14l9-7z", Ui::tr("To the end"), "toEnd", "Ctrl+End",
                   [this] { pause_at(count()); });
        slider_->setObjectName("scrub");
        slider_->setAccessibleName(Ui::tr("Step"));
        by_->setCurrentIndex(static_cast<int>(Stride::point));
        speed_->setCurrentIndex(1);
        speed_->setToolTip(Ui::tr("Playback speed"));
        reason_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        setFixedHeight(2 * fontMetrics().lineSpacing() + 2);
        row_->addWidget(slider_, 1);
        row_->addWidget(by_);
        row_->addWidget(speed_);
        row_->addSpacing(6);
        row_->addWidget(reason_, 5);
        timer_.setInterval(16);
        connect(&timer_, &QTimer::timeout, this, &PlaybackBar::advance);
        connect(slider_, &QSlider::valueChanged, this, [this](int frame) { pause_at(static_cast<size_t>(frame)); });
        connect(by_, &QComboBox::currentIndexChanged, this, [this] { set_playing(timer_.isActive()); });
        connect(&playback_, &Playback::frame_changed, this, &PlaybackBar::refresh);
        connect(&workspace.document, &Document::replaced, this, &PlaybackBar::refresh);
        connect(&playback_, &Playback::pause_wanted, this, [this] { set_playing(false); });
        connect(&playback_, &Playback::restarted, this, [this] { set_playing(count() > 0); });
        refresh();
    }

private:
    QToolButton* add_button(const char* icon, const QString& text, const QString& name, const QString& key,
                            const std::function<void()>& action) {
        auto* made = new QToolButton;
        made->setObjectName(name);
        made->setIcon(workspace_.view.theme.icon(icon));
        made->setIconSize({20, 20});
        made->setAutoRaise(true);
        made->setShortcut(key);
        made->setAccessibleName(text);
        made->setToolTip(text + " (" + made->shortcut().toString(QKeySequence::NativeText) + ")");
        connect(made, &QToolButton::clicked, this, action);
        row_->addWidget(made);
        return made;
    }

    [[nodiscard]] size_t count() const { return playback_.steps().size(); }

    [[nodiscard]] size_t neighbour(size_t frame, bool forwards) const {
        const std::vector<TraceStep>& steps = playback_.steps();
        do {
            frame = forwards ? std::min(frame + 1, count()) : std::max<size_t>(frame, 1) - 1;
        } while (frame > 0 && frame < count() &&
                 in_one_stride(steps[frame - 1], steps[frame], static_cast<Stride>(by_->currentIndex())));
        return frame;
    }

    void pause_at(size_t frame) {
        set_playing(false);
        playback_.show_frame(frame);
    }

    void set_playing(bool playing) {
        if (playing != timer_.isActive()) {
            play_->setIcon(workspace_.view.theme.icon(playing ? pause_icon : play_icon));
        }
        playing ? timer_.start() : timer_.stop();
        if (!playing) {
            return;
        }
        double strides = 0;
        for (size_t frame = 0; frame < count(); frame = neighbour(frame, true)) {
            ++strides;
        }
        strides_a_second_ = std::max(1 / seconds_a_stride, strides / longest_run_seconds);
        owed_ = 0.6;
        clock_.start();
        if (playback_.at_end()) {
            playback_.show_frame(0);
        }
    }

    void advance() {
        constexpr std::array speeds{0.3, 1.0, 3.0, 10.0, 30.0};
        owed_ += static_cast<double>(clock_.restart()) / 1000 * strides_a_second_ *
                 speeds.at(static_cast<size_t>(speed_->currentIndex()));
        size_t frame = playback_.frame();
        for (; owed_ >= 1; --owed_) {
            frame = neighbour(frame, true);
        }
        if (frame != playback_.frame()) {
            playback_.show_frame(frame);
        }
        if (playback_.at_end()) {
            set_playing(false);
        }
    }

    void refresh() {
        const QSignalBlocker quiet(slider_);
        const size_t frame = playback_.frame();
        const bool stepwise = workspace_.section().fairing.method == Method::stepwise;
        for (QWidget* control : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            control->setEnabled(count() > 0 || control == reason_);
        }
        by_->setVisible(stepwise && count() > 0);
        slider_->setRange(0, static_cast<int>(count()));
        slider_->setValue(static_cast<int>(frame));
        if (frame == 0) {
            // A recovery has no steps to show.
            reason_->setText(count() > 0                              ? Ui::tr("Before the first step")
                             : workspace_.section().fairing.automatic ? QString()
                                                                      : Ui::tr("Press Fair to see the steps."));
            return;
        }
        const QString sweep = stepwise ? ", " + Ui::tr("sweep %1").arg(playback_.steps()[frame - 1].sweep) : "";
        reason_->setText(QString("%1/%2").arg(frame).arg(count()) + sweep + " · " +
                         step_words(playback_, workspace_.scene()));
    }

    Workspace& workspace_;
    Playback& playback_;
    QHBoxLayout* row_;
    QSlider* slider_ = new QSlider(Qt::Horizontal);
    QComboBox* by_ = combo({Ui::tr("By correction"), Ui::tr("By point"), Ui::tr("By sweep")}, "stepBy");
    QComboBox* speed_ = combo({"×0.3", "×1", "×3", "×10", "×30"}, "speed");
    QLabel* reason_ = plain_label({}, "reason");
    QToolButton* play_ = nullptr;
    QTimer timer_;
    QElapsedTimer clock_;
    double strides_a_second_ = 1;
    double owed_ = 0;
};

} // namespace

QWidget* playback_bar(Workspace& workspace) {
    return new PlaybackBar(workspace);
}

} // namespace batten::ui
