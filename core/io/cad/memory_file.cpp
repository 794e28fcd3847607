#include "core/io/cad/memory_file.h"

#include <sys/mman.h>

namespace batten {

MemoryFile::MemoryFile(std::string_view contents) : file_(::memfd_create("batten", MFD_CLOEXEC)) {
    if (file_.number() < 0 || !write_fully(file_.number(), contents) || ::lseek(file_.number(), 0, SEEK_SET) != 0) {
        throw system_error(Code::cad_worker_not_started, {});
    }
}

bool write_fully(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
        if (count < 0 && errno != EINTR) {
            return false;
        }
        bytes.remove_prefix(count < 0 ? 0 : static_cast<size_t>(count));
    }
    return true;
}

} // namespace batten
