#include "core/io/descriptor.h"
#include "core/io/files.h"

#include <fmt/format.h>

#include <fcntl.h>
#include <linux/magic.h>
#include <sys/stat.h>
#include <sys/statfs.h>

#include <charconv>

namespace batten {
namespace {

namespace fs = std::filesystem;

fs::path folder_of(const fs::path& path) {
    return path.has_parent_path() ? path.parent_path() : ".";
}

// A link in /proc stands for an open file, not for the name that it shows.
bool is_in_proc(const fs::path& path) {
    struct statfs system {};
    return ::statfs(folder_of(path).c_str(), &system) == 0 && system.f_type == PROC_SUPER_MAGIC;
}

// The name at the end of the links, which need not exist yet.
fs::path link_target(const fs::path& path) {
    constexpr int most_links = 40;
    fs::path target = path;
    for (int links = 0; links < most_links; ++links) {
        std::error_code not_a_link;
        const fs::path next = fs::read_symlink(target, not_a_link);
        if (not_a_link || is_in_proc(target)) {
            return target;
        }
        target = folder_of(target) / next;
    }
    throw system_error(Code::cannot_write, path, ELOOP);
}

bool is_stream_at(const fs::path& target, const struct stat& found) {
    return !S_ISREG(found.st_mode) || is_in_proc(target);
}

// One of this program's own descriptors is shared, not opened again, so that its position and its appending hold.
int opened_stream(const fs::path& target) {
    const std::string name = target.filename().string();
    int number = -1;
    std::error_code ignored;
    if (fs::equivalent(folder_of(target), "/proc/self/fd", ignored) &&
        std::from_chars(name.data(), name.data() + name.size(), number).ec == std::errc()) {
        return ::fcntl(number, F_DUPFD_CLOEXEC, 0);
    }
    return ::open(target.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
}

// For a file whose owner a new one cannot be given. The room is taken first, so a full disk leaves it whole.
bool overwrite(const fs::path& target, std::string_view contents, off_t old_size) {
    Descriptor file(::open(target.c_str(), O_WRONLY | O_CLOEXEC));
    const auto size = static_cast<off_t>(contents.size());
    if (file.number() >= 0 && size > old_size) {
        if (const int cause = ::posix_fallocate(file.number(), 0, size); cause != 0) {
            errno = ::ftruncate(file.number(), old_size) == 0 ? cause : errno;
            return false;
        }
    }
    return file.number() >= 0 && write_all(file.number(), contents) && ::ftruncate(file.number(), size) == 0 &&
           ::fsync(file.number()) == 0 && file.close();
}

} // namespace

bool is_stream(const fs::path& path) {
    const fs::path target = link_target(path);
    struct stat found {};
    return ::stat(target.c_str(), &found) == 0 && is_stream_at(target, found);
}

void write_file(const fs::path& path, std::string_view contents) {
    const fs::path target = link_target(path);
    struct stat old {};
    const bool replaces = ::stat(target.c_str(), &old) == 0;
    if (replaces && is_stream_at(target, old)) {
        const Descriptor stream(opened_stream(target));
        if (stream.number() < 0 || !write_all(stream.number(), contents)) {
            throw system_error(Code::cannot_write, path);
        }
        return;
    }
    if (replaces && ::access(target.c_str(), W_OK) != 0) {
        throw system_error(Code::cannot_write, path);
    }
    const fs::path temporary = folder_of(target) / fmt::format(".batten-{}-{}.tmp", ::getpid(), ::gettid());
    ::unlink(temporary.c_str());
    Descriptor file(::open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (file.number() >= 0 && replaces) {
        if (::fchown(file.number(), old.st_uid, old.st_gid) != 0) {
            ::unlink(temporary.c_str());
            if (!overwrite(target, contents, old.st_size)) {
                throw system_error(Code::cannot_write, path);
            }
            return;
        }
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
