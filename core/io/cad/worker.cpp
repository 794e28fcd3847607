#include "core/io/cad/worker.h"

#include "core/io/cad/memory_file.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>

#include <csignal>

namespace batten {
namespace {

namespace fs = std::filesystem;

// The program, or a shared library such as the Python module.
fs::path folder_of_this_code() {
    Dl_info info{};
    return ::dladdr(reinterpret_cast<void*>(&folder_of_this_code), &info) != 0
               ? fs::path(info.dli_fname).parent_path()
               : fs::path();
}

// In a build tree, in an installation wherever it was moved, and for other programs that link the library.
fs::path worker_path() {
    std::error_code ignored;
    const fs::path own = fs::read_symlink("/proc/self/exe", ignored).parent_path();
    for (const fs::path& folder : {own, own / BATTEN_WORKER_FROM_BIN, folder_of_this_code(),
                                   fs::path(BATTEN_WORKER_DIR), fs::path("/usr/libexec/batten")}) {
        if (fs::path path = folder / "batten-cad"; path.is_absolute() && ::access(path.c_str(), X_OK) == 0) {
            return path;
        }
    }
    throw Error(Code::cad_worker_missing);
}

class WorkerProcess {
public:
    WorkerProcess(std::array<std::string, 4> arguments, int request, int answer) {
        std::array<char*, 5> pointers{};
        std::ranges::transform(arguments, pointers.begin(), [](std::string& text) { return text.data(); });
        posix_spawn_file_actions_t actions;
        posix_spawn_file_actions_init(&actions);
        posix_spawn_file_actions_adddup2(&actions, request, STDIN_FILENO);
        posix_spawn_file_actions_adddup2(&actions, answer, worker_answer_descriptor);
        posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
        posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
        const int fault = ::posix_spawn(&id_, pointers[0], &actions, nullptr, pointers.data(), environ);
        posix_spawn_file_actions_destroy(&actions);
        if (fault != 0) {
            throw system_error(Code::cad_worker_not_started, {}, fault);
        }
    }
    WorkerProcess(const WorkerProcess&) = delete;
    WorkerProcess& operator=(const WorkerProcess&) = delete;
    ~WorkerProcess() {
        if (id_ > 0) {
            ::kill(id_, SIGKILL);
            wait();
        }
    }

    /// As `waitpid` gives it; 0 in a program that ignores its children.
    int wait() {
        int status = 0;
        while (::waitpid(id_, &status, 0) < 0 && errno == EINTR) {
        }
        id_ = 0;
        return status;
    }

private:
    pid_t id_ = 0;
};

std::string answer_from(int descriptor, const JobControl& control) {
    constexpr int stop_check_milliseconds = 20;
    std::string answer;
    std::vector<char> block(1U << 16U);
    for (pollfd watched{descriptor, POLLIN, 0};;) {
        control.throw_if_stopped();
        if (::poll(&watched, 1, stop_check_milliseconds) <= 0) {
            continue;
        }
        const ssize_t count = ::read(descriptor, block.data(), block.size());
        if (count == 0 || (count < 0 && errno != EINTR)) {
            return answer;
        }
        answer.append(block.data(), count < 0 ? 0 : static_cast<size_t>(count));
    }
}

} // namespace

std::string ask_cad_worker(CadTask task, CadFormat format, std::string_view request, const JobControl& control) {
    const fs::path program = worker_path();
    const MemoryFile input(request);
    std::array<int, 2> ends{};
    if (::pipe2(ends.data(), O_CLOEXEC) != 0) {
        throw system_error(Code::cad_worker_not_started, {});
    }
    const Descriptor from_worker(ends[0]);
    Descriptor to_caller(ends[1]);
    constexpr std::array task_names{"read", "tessellate", "write"};
    const std::string format_name = format == CadFormat::step ? "STEP" : "IGES";
    WorkerProcess worker(
        {program.string(), std::string(worker_protocol), task_names.at(static_cast<size_t>(task)), format_name},
        input.descriptor(), to_caller.number());
    to_caller.close();
    std::string answer = answer_from(from_worker.number(), control);
    const int status = worker.wait();

    constexpr int libraries_missing = 127;
    const auto ended_with = [&](auto code) {
        return WIFEXITED(status) && WEXITSTATUS(status) == static_cast<int>(code);
    };
    if (ended_with(WorkerStatus::done) && !answer.empty()) {
        return answer;
    }
    if (ended_with(WorkerStatus::wrong_call) || ended_with(libraries_missing)) {
        throw Error(Code::cad_worker_missing);
    }
    if (WIFSIGNALED(status) && (WTERMSIG(status) == SIGXCPU || WTERMSIG(status) == SIGALRM)) {
        throw Error(Code::cad_too_slow);
    }
    if (ended_with(WorkerStatus::damaged)) {
        throw answer.empty() ? Error(Code::cad_damaged, format_name)
                             : Error(Code::cad_entity_damaged, format_name, answer);
    }
    if (ended_with(WorkerStatus::invalid_solid)) {
        throw Error(Code::cad_invalid_solid);
    }
    throw task == CadTask::write ? Error(Code::cad_failed) : Error(Code::cad_unreadable, format_name);
}

} // namespace batten
