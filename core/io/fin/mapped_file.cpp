#include "core/io/fin/mapped_file.h"

#include "core/io/descriptor.h"
#include "core/io/files.h"

#include <fcntl.h>
#include <sys/mman.h>

namespace batten {

MappedFile::MappedFile(const std::filesystem::path& path, std::size_t largest) {
    std::error_code not_regular;
    const std::size_t size = std::filesystem::file_size(path, not_regular);
    if (!not_regular && size > largest) {
        throw Error(Code::file_too_large, largest >> 20U).in_file(path.string());
    }
    if (!not_regular && size > 0) {
        const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
        if (const void* start = ::mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file.number(), 0);
            start != MAP_FAILED) {
            mapped_ = {static_cast<const char*>(start), size};
            return;
        }
    }
    read_ = read_file(path);
}

MappedFile::~MappedFile() {
    if (!mapped_.empty()) {
        ::munmap(const_cast<char*>(mapped_.data()), mapped_.size());
    }
}

} // namespace batten
