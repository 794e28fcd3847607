#include "ui/document/job.h"

#include "ui/support/text.h"

#include <QFutureWatcher>
#include <QtConcurrentRun>

namespace batten::ui {

void Job::cancel() {
    stop_.request_stop();
    ++generation_;
    running_ = false;
}

void Job::launch(const std::function<std::function<void()>(const JobControl&)>& work, const Failed& failed) {
    using Delivery = std::function<void()>;
    cancel();
    stop_ = {};
    running_ = true;
    progress_ = std::make_shared<std::atomic<double>>(0);
    // A long job must not make the others queue, however few the cores.
    QThreadPool::globalInstance()->setMaxThreadCount(std::max(12, QThread::idealThreadCount()));
    auto* watcher = new QFutureWatcher<Delivery>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, generation = generation_] {
        watcher->deleteLater();
        if (generation == generation_) {
            running_ = false;
            watcher->result()();
        }
    });
    const JobControl control{stop_.get_token(), [progress = progress_](double share) { *progress = share; }};
    watcher->setFuture(QtConcurrent::run([work, failed, control]() -> Delivery {
        try {
            return work(control);
        } catch (const Error& error) {
            return [failed, causes = error.causes()] { failed(text_of(causes)); };
        } catch (const std::exception& error) {
            return [failed, text = qs(error.what())] { failed(text); };
        }
    }));
}

} // namespace batten::ui
