#include "ui/derived/derived.h"

namespace batten::ui {

DerivedSlot::DerivedSlot(Rules rules, std::function<void()> announce)
    : rules_(rules), announce_(std::move(announce)) {
    delay_.setSingleShot(true);
    delay_.setInterval(rules.delay_ms);
    QObject::connect(&delay_, &QTimer::timeout, &job_, [this] {
        outdated_ = false;
        ++runs_;
        launch(job_);
    });
}

void DerivedSlot::outdate(Parts changed, bool keep) {
    if (!changed.touches(rules_.needs)) {
        return;
    }
    outdated_ = true;
    if (!rules_.follows || !keep) {
        delay_.stop();
        job_.cancel();
        problem_.clear();
        forget();
    }
}

void DerivedSlot::request() {
    if (outdated_ && !job_.running() && !delay_.isActive()) {
        delay_.start();
    }
}

void DerivedSlot::finish(const QString& problem) {
    problem_ = problem;
    ++results_;
    announce_();
}

} // namespace batten::ui
