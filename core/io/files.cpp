#include "core/io/files.h"

#include "core/diagnostic.h"
#include "core/geometry/units.h"
#include "core/io/format.h"

#include <fmt/format.h>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <utility>

namespace batten {
namespace {

namespace fs = std::filesystem;

class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { close(); }

    [[nodiscard]] int number() const { return number_; }
    bool close() { return number_ < 0 || ::close(std::exchange(number_, -1)) == 0; }

private:
    int number_;
};

Error system_error(Code code, const fs::path& path, int number = errno) {
    return Error(code, std::generic_category().message(number)).in_file(path.string());
}

bool write_all(int descriptor, std::string_view contents) {
    while (!contents.empty()) {
        const ssize_t written = ::write(descriptor, contents.data(), contents.size());
        if (written < 0 && errno != EINTR) {
            return false;
        }
        contents.remove_prefix(static_cast<size_t>(std::max<ssize_t>(written, 0)));
    }
    return true;
}

} // namespace

std::optional<Format> format_of(const fs::path& path) {
    constexpr Names<Format, 8> extensions{{{Format::csv, ".csv"},
                                           {Format::tsv, ".tsv"},
                                           {Format::tsv, ".txt"},
                                           {Format::selig, ".dat"},
                                           {Format::solidworks, ".sldcrv"},
                                           {Format::dxf, ".dxf"},
                                           {Format::svg, ".svg"},
                                           {Format::project, ".batten"}}};
    return value_in(extensions, ascii_lowercase(path.extension().string()));
}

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

void write_file(const fs::path& path, std::string_view contents) {
    struct stat old {};
    const bool replaces = ::stat(path.c_str(), &old) == 0;
    if (replaces && !S_ISREG(old.st_mode)) {
        const Descriptor device(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
        if (device.number() < 0 || !write_all(device.number(), contents)) {
            throw system_error(Code::cannot_write, path);
        }
        return;
    }
    if (replaces && ::access(path.c_str(), W_OK) != 0) {
        throw system_error(Code::cannot_write, path);
    }
    const fs::path target = replaces ? fs::canonical(path) : path;
    const fs::path temporary = target.parent_path() / fmt::format(".batten-{}-{}.tmp", ::getpid(), ::gettid());
    ::unlink(temporary.c_str());
    Descriptor file(::open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (file.number() >= 0 && replaces) {
        ::fchmod(file.number(), old.st_mode & 0777U);
    }
    // Only a file that replaces another must be on the disk first: a new one has nothing to lose.
    if (file.number() < 0 || !write_all(file.number(), contents) || (replaces && ::fsync(file.number()) != 0) ||
        !file.close() || ::rename(temporary.c_str(), target.c_str()) != 0) {
        const int cause = errno;
        ::unlink(temporary.c_str());
        throw system_error(Code::cannot_write, path, cause);
    }
}

} // namespace batten
