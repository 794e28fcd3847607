// batten-cad: reads or writes one STEP or IGES file for core/io/cad/worker.h.

#include "core/cad/cad.h"
#include "core/io/cad/memory_file.h"
#include "core/io/cad/packing.h"
#include "core/io/files.h"

#include <sys/prctl.h>
#include <sys/resource.h>

#include <csignal>

namespace batten {
namespace {

void set_limit(int resource, rlim_t soft) {
    rlimit limit{};
    if (::getrlimit(resource, &limit) == 0) {
        limit.rlim_cur = std::min(limit.rlim_cur, soft);
        ::setrlimit(resource, &limit);
    }
}

// A damaged file can make the kernel loop, or ask for all memory.
void limit_resources(size_t request_size, size_t effort) {
    const auto seconds = static_cast<unsigned>(effort * (10 + 5 * (request_size >> 20U)));
    sigset_t none;
    ::sigemptyset(&none);
    ::sigprocmask(SIG_SETMASK, &none, nullptr);
    std::signal(SIGXCPU, SIG_DFL);
    std::signal(SIGALRM, SIG_DFL);
    ::prctl(PR_SET_PDEATHSIG, SIGKILL);
    ::alarm(20 * seconds);
    set_limit(RLIMIT_CPU, seconds);
    set_limit(RLIMIT_CORE, 0);
#ifndef __SANITIZE_ADDRESS__
    set_limit(RLIMIT_DATA, (rlim_t{1} << 30U) + 40 * request_size);
#endif
}

WorkerStatus serve(std::span<char*> arguments) {
    if (arguments.size() != 4 || arguments[1] != worker_protocol) {
        return WorkerStatus::wrong_call;
    }
    const CadFormat format = std::string_view(arguments[3]) == "STEP" ? CadFormat::step : CadFormat::iges;
    try {
        const std::string request = read_file("/proc/self/fd/0");
        const std::string_view task = arguments[2];
        limit_resources(request.size(), task == "tessellate" ? 4 : 1);
        const std::string answer = task == "write"  ? shapes_text(unpacked_shapes(request), format)
                                   : task == "read" ? packed(read_shapes(request, format))
                                                    : packed(read_facets(request, format));
        return write_all(worker_answer_descriptor, answer) ? WorkerStatus::done : WorkerStatus::failed;
    } catch (const Error& error) {
        switch (error.code()) {
        case Code::cad_entity_damaged:
            write_all(worker_answer_descriptor, std::get<std::string>(error.causes()[0].arguments[1]));
            return WorkerStatus::damaged;
        case Code::cad_damaged:
            return WorkerStatus::damaged;
        case Code::cad_invalid_solid:
            return WorkerStatus::invalid_solid;
        default:
            return WorkerStatus::failed;
        }
    } catch (const std::exception&) {
        return WorkerStatus::failed;
    }
}

} // namespace
} // namespace batten

int main(int count, char** arguments) {
    // Without the kernel's destructors, which only take time.
    ::_exit(static_cast<int>(batten::serve({arguments, static_cast<size_t>(count)})));
}
