#include "app/cli/command.h"
#include "app/cli/output.h"

#include <CLI/CLI.hpp>

namespace batten::cli {
namespace {

void add_option(CLI::App& parser, const Option& option) {
    if (option.value_name.empty()) {
        parser.add_flag_callback(
            option.names, [take = option.take] { take({}); }, option.help);
        return;
    }
    const auto take_all = [option](const CLI::results_t& values) {
        for (const std::string& value : values) {
            try {
                option.take(value);
            } catch (const UsageError& expected) {
                throw CLI::ValidationError(option.names, "'" + value + "' is not " + expected.what());
            }
        }
        return true;
    };
    using Need = Option::Need;
    CLI::Option* added = parser.add_option(option.names, take_all, option.help)->type_name(option.value_name);
    added->required(option.need == Need::required || option.need == Need::required_many);
    if (option.need == Need::repeatable) {
        added->take_all();
    } else if (option.need == Need::required_many) {
        added->expected(1, -1)->allow_extra_args();
    }
}

Exit run(int argc, char** argv) {
    CLI::App parser("Fairs aircraft profiles: never outside the tolerance, and as fair as it allows.",
                    "batten-cli");
    parser.set_version_flag("--version", "batten-cli " BATTEN_VERSION);
    parser.require_subcommand(1);
    parser.footer("Points are numbered from 1. Exit status: 0 done, 1 bad input or I/O, 2 bad usage, 3 shape out "
                  "of reach or outside the band.");
    const std::array commands{make_inspect(),         make_convert(), make_fair(),     make_fit(), make_compare(),
                              make_contour_command(), make_connect(), make_pressure(), make_loft()};
    for (const auto& command : commands) {
        CLI::App* subparser = parser.add_subcommand(command->name(), command->summary());
        for (const Option& option : command->options()) {
            add_option(*subparser, option);
        }
    }
    try {
        parser.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return parser.exit(error) == 0 ? Exit::done : Exit::bad_usage;
    }
    const auto chosen = std::find_if(commands.begin(), commands.end(),
                                     [&](const auto& command) { return parser.got_subcommand(command->name()); });
    return (*chosen)->run();
}

} // namespace
} // namespace batten::cli

int main(int argc, char** argv) {
    using batten::cli::Exit;
    Exit status = Exit::bad_input;
    try {
        status = batten::cli::run(argc, argv);
    } catch (const batten::cli::UsageError& error) {
        batten::cli::tell(error.what());
        status = Exit::bad_usage;
    } catch (const batten::Error& error) {
        batten::cli::tell(error.causes());
    } catch (const std::exception& error) {
        batten::cli::tell(error.what());
    }
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        batten::cli::tell("The results could not be written to standard output.");
        status = Exit::bad_input;
    }
    return static_cast<int>(status);
}
