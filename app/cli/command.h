#pragma once

#include <functional>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace batten::cli {

enum class Exit { done = 0, bad_input = 1, bad_usage = 2, out_of_reach = 3 };

/// Arguments that make no sense, whatever the files hold.
class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// An option or a positional argument, described apart from the parser so that only main.cpp compiles that.
struct Option {
    enum class Need { optional, repeatable, required, required_many };

    std::string names;
    /// What the value looks like; empty for a flag.
    std::string value_name;
    std::string help;
    /// Called with each value. Throws UsageError with what was expected instead.
    std::function<void(const std::string&)> take;
    Need need = Need::optional;
};

/// A subcommand. Its options write into the object, which therefore stays where it is.
class Command {
public:
    Command() = default;
    Command(const Command&) = delete;
    Command& operator=(const Command&) = delete;
    virtual ~Command() = default;

    [[nodiscard]] virtual std::string name() const = 0;
    [[nodiscard]] virtual std::string summary() const = 0;
    [[nodiscard]] virtual std::vector<Option> options() = 0;
    virtual Exit run() = 0;
};

std::unique_ptr<Command> make_inspect();
std::unique_ptr<Command> make_convert();
std::unique_ptr<Command> make_fair();
std::unique_ptr<Command> make_fit();
std::unique_ptr<Command> make_compare();
std::unique_ptr<Command> make_contour_command();
std::unique_ptr<Command> make_connect();
std::unique_ptr<Command> make_pressure();
std::unique_ptr<Command> make_loft();

} // namespace batten::cli
