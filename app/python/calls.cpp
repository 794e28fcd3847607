#include "app/python/calls.h"

#include <nlohmann/json.hpp>

#include <future>

namespace batten::python {
namespace {

// `as` is a word of Python's, so an underscore may follow a name.
bool is_named(const cli::Option& option, std::string keyword) {
    keyword.resize(keyword.size() - (keyword.ends_with('_') ? 1 : 0));
    std::ranges::replace(keyword, '_', '-');
    return std::ranges::count(cli::split_commas(option.names), "--" + keyword) > 0;
}

void take_value(const cli::Option& option, const std::string& keyword, const std::optional<std::string>& text) {
    if (option.value_name.empty() == text.has_value()) {
        throw pybind11::type_error(keyword + (text ? " is True or False" : " takes " + option.value_name));
    }
    try {
        option.take(text.value_or(""));
    } catch (const cli::UsageError& expected) {
        throw cli::UsageError(keyword + ": '" + text.value_or("") + "' is not " + expected.what());
    }
}

} // namespace

void take_keywords(const std::vector<cli::Option>& options, const Keywords& keywords) {
    for (const auto& given : keywords) {
        if (std::ranges::none_of(options,
                                 [&](const cli::Option& option) { return is_named(option, given.first); })) {
            throw pybind11::type_error("there is no option '" + given.first + "' here");
        }
    }
    for (const cli::Option& option : options) {
        std::vector<std::optional<std::string>> texts;
        std::string name;
        for (const auto& [keyword, text] : keywords) {
            if (!is_named(option, keyword)) {
                continue;
            }
            name = keyword;
            // The items of a list are the parts of one value, unless the option can be repeated.
            if (texts.empty() || option.need == cli::Option::Need::repeatable) {
                texts.push_back(text);
            } else {
                texts.back() = texts.back().value_or("") + "," + text.value_or("");
            }
        }
        for (const std::optional<std::string>& text : texts) {
            take_value(option, name, text);
        }
    }
}

// Only the interpreter's own thread sees a signal, so the work runs on another.
void run_interruptibly(const std::function<void(const JobControl&)>& work) {
    constexpr std::chrono::milliseconds signal_check(20);
    std::stop_source stop;
    std::future<void> done = std::async(std::launch::async, [&] { work({stop.get_token(), {}}); });
    const auto has_ended = [&] {
        const pybind11::gil_scoped_release unlocked;
        return done.wait_for(signal_check) == std::future_status::ready;
    };
    while (!has_ended()) {
        if (PyErr_CheckSignals() != 0) {
            stop.request_stop();
            while (!has_ended()) {
            }
            throw pybind11::error_already_set();
        }
    }
    done.get();
}

std::string json_text(const cli::Json& json) {
    return json.dump(-1, ' ', false, cli::Json::error_handler_t::replace);
}

std::string json_text(const Diagnostics& notes) {
    return json_text(cli::to_json(notes));
}

} // namespace batten::python
