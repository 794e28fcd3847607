#pragma once

#include "core/job_control.h"

#include <QFuture>
#include <QObject>

#include <atomic>
#include <memory>

namespace batten::ui {

/// One kind of background work. Starting again stops the run before and drops its result, as does destruction.
/// Work must hold copies of what it needs; its callbacks come on the GUI thread.
class Job : public QObject {
public:
    using Failed = std::function<void(const QString&)>;

    /// A result that changes the document waits for open dialogs, which work on the document as they found it.
    enum class Delivery { at_once, after_dialogs };

    explicit Job(Delivery delivery = Delivery::at_once) : delivery_(delivery) {}
    ~Job() override { cancel(); }

    template <typename Work, typename Done>
    void start(Work work, Done done, const Failed& failed) {
        launch(
            [work = std::move(work), done = std::move(done)](const JobControl& control) -> Callback {
                auto result = std::make_shared<decltype(work(control))>(work(control));
                return [done, result] { done(std::move(*result)); };
            },
            failed);
    }

    void cancel();
    /// Cancels, and waits until the work has really ended.
    void abandon();
    [[nodiscard]] bool running() const { return running_; }
    [[nodiscard]] double progress() const { return progress_ ? progress_->load() : 0.0; }

private:
    using Callback = std::function<void()>;

    void launch(const std::function<Callback(const JobControl&)>& work, const Failed& failed);
    void deliver(const Callback& callback, std::size_t generation);

    Delivery delivery_;
    std::stop_source stop_;
    QFuture<Callback> future_;
    std::shared_ptr<std::atomic<double>> progress_;
    std::size_t generation_ = 0;
    bool running_ = false;
};

} // namespace batten::ui
