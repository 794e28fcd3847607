#include "core/io/files.h"

#include "core/io/descriptor.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <utility>

namespace batten {

namespace fs = std::filesystem;

void name_file(Diagnostics& messages, const fs::path& path) {
    for (Diagnostic& message : messages) {
        message.file = message.file.empty() ? path.string() : message.file;
    }
}

std::string read_file(const fs::path& path) {
    const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status {};
    if (file.number() < 0 || ::fstat(file.number(), &status) != 0) {
        throw system_error(Code::cannot_read, path);
    }
    std::string bytes;
    // One byte more than the size shows the end in one further call. A pipe has no size, and doubles.
    for (size_t done = 0, wanted = static_cast<size_t>(status.st_size) + 1;;
         wanted = done < wanted ? wanted : std::min(2 * wanted, largest_file + 1)) {
        if (wanted > largest_file + 1 || done > largest_file) {
            throw Error(Code::file_too_large, largest_file >> 20U).in_file(path.string());
        }
        bytes.resize(wanted);
        const ssize_t count = ::read(file.number(), bytes.data() + done, wanted - done);
        if (count == 0) {
            bytes.resize(done);
            return bytes;
        }
        if (count < 0 && errno != EINTR) {
            throw system_error(Code::cannot_read, path);
        }
        done += static_cast<size_t>(std::max<ssize_t>(count, 0));
    }
}

} // namespace batten
