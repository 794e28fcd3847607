#pragma once

#include "core/model/changes.h"
#include "ui/jobs/job.h"

#include <QTimer>

namespace batten::ui {

/// The bookkeeping of a result that is worked out in the background, and only when a view asks for it.
class DerivedSlot {
public:
    struct Rules {
        /// It is outdated by a change of these.
        Parts needs;
        /// How long a change must rest before work starts.
        int delay_ms = 40;
        /// The outdated result stays until the next replaces it, and a run is not stopped for a newer one. For what
        /// must follow a drag.
        bool follows = false;
    };

    DerivedSlot(Rules rules, std::function<void()> announce);
    DerivedSlot(const DerivedSlot&) = delete;
    DerivedSlot& operator=(const DerivedSlot&) = delete;
    virtual ~DerivedSlot() = default;

    /// `keep` is false if even a following result no longer fits.
    void outdate(Parts changed, bool keep = false);

    /// Why there is no result, if the work failed.
    [[nodiscard]] const QString& problem() const { return problem_; }
    [[nodiscard]] bool is_current() const { return !outdated_ && !job_.running(); }
    /// How often the work has been started.
    [[nodiscard]] size_t runs() const { return runs_; }

    /// How often it has ended.
    [[nodiscard]] size_t results() const { return results_; }

protected:
    void request();
    void finish(const QString& problem);
    virtual void launch(Job& job) = 0;
    virtual void forget() = 0;

private:
    Rules rules_;
    std::function<void()> announce_;
    QTimer delay_;
    Job job_;
    QString problem_;
    bool outdated_ = true;
    size_t runs_ = 0;
    size_t results_ = 0;
};

template <typename Value>
class Derived : public DerivedSlot {
public:
    using Work = std::function<Value(const JobControl&)>;

    /// `prepare` runs on the GUI thread, and gives the work with copies of all that it needs.
    Derived(Rules rules, std::function<void()> announce, std::function<Work()> prepare)
        : DerivedSlot(rules, std::move(announce)), prepare_(std::move(prepare)) {}

    /// The result, or nothing while it is being made; asking starts the work.
    const Value* get() {
        request();
        return value_ ? &*value_ : nullptr;
    }

private:
    void launch(Job& job) override {
        job.start(
            prepare_(),
            [this](Value value) {
                value_ = std::move(value);
                finish({});
            },
            [this](const QString& problem) {
                value_.reset();
                finish(problem);
            });
    }
    void forget() override { value_.reset(); }

    std::function<Work()> prepare_;
    std::optional<Value> value_;
};

} // namespace batten::ui
