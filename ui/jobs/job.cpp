#include "ui/jobs/job.h"

#include "ui/support/text.h"

#include <QApplication>
#include <QFutureWatcher>
#include <QThread>
#include <QThreadPool>
#include <QTimer>
#include <QtConcurrent/QtConcurrentRun>

namespace batten::ui {

void Job::cancel() {
    stop_.request_stop();
    ++generation_;
    running_ = false;
}

void Job::abandon() {
    cancel();
    future_.waitForFinished();
}

void Job::deliver(const Callback& callback, std::size_t generation) {
    if (generation != generation_) {
        return;
    }
    if (delivery_ == Delivery::after_dialogs && QApplication::activeModalWidget() != nullptr) {
        QTimer::singleShot(50, this, [=, this] { deliver(callback, generation); });
        return;
    }
    running_ = false;
    future_ = {};
    callback();
}

void Job::launch(const std::function<Callback(const JobControl&)>& work, const Failed& failed) {
    cancel();
    stop_ = {};
    running_ = true;
    progress_ = std::make_shared<std::atomic<double>>(0);
    // A long job must not make the others queue, however few the cores.
    QThreadPool::globalInstance()->setMaxThreadCount(std::max(12, QThread::idealThreadCount()));
    auto* watcher = new QFutureWatcher<Callback>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, generation = generation_] {
        watcher->deleteLater();
        deliver(watcher->result(), generation);
    });
    const JobControl control{stop_.get_token(), [progress = progress_](double share) { *progress = share; }};
    future_ = QtConcurrent::run([work, failed, control]() -> Callback {
        try {
            return work(control);
        } catch (const Error& error) {
            return [failed, causes = error.causes()] { failed(text_of(causes)); };
        } catch (const std::exception& error) {
            return [failed, text = qs(error.what())] { failed(text); };
        }
    });
    watcher->setFuture(future_);
}

} // namespace batten::ui
