#include "core/io/cad/memory_file.h"

#include <sys/mman.h>

namespace batten {

MemoryFile::MemoryFile(std::string_view contents) : file_(::memfd_create("batten", MFD_CLOEXEC)) {
    if (file_.number() < 0 || !write_all(file_.number(), contents) || ::lseek(file_.number(), 0, SEEK_SET) != 0) {
        throw system_error(Code::cad_worker_not_started, {});
    }
}

} // namespace batten
