#pragma once

#include <exception>
#include <functional>
#include <stop_token>

namespace batten {

/// Thrown by a long call when its stop token is triggered.
class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// How a caller follows and stops a long call. The default does neither.
struct JobControl {
    std::stop_token stop;
    /// Called on the working thread with the share done, from 0 to 1.
    std::function<void(double)> progress;

    void throw_if_stopped() const {
        if (stop.stop_requested()) {
            throw Cancelled();
        }
    }

    void report(double share) const {
        throw_if_stopped();
        if (progress) {
            progress(share);
        }
    }

    /// For a part of the work, whose own progress would mislead.
    [[nodiscard]] JobControl silent() const { return {stop, {}}; }
};

} // namespace batten
