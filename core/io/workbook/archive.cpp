#include "core/io/workbook/archive.h"

#include "core/diagnostic.h"
#include "core/io/exchange/limits.h"

#include <zip.h>

namespace batten {
namespace {

Error damaged_archive() {
    return Error(Code::format_damaged, std::string("ZIP"));
}

} // namespace

bool is_zip(std::string_view bytes) {
    return bytes.starts_with("PK\3\4") || bytes.starts_with("PK\5\6");
}

Archive::Archive(std::string_view bytes) : archive_(nullptr, zip_discard) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    archive_.reset(source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!archive_) {
        zip_source_free(source);
        throw damaged_archive();
    }
}

bool Archive::has(const std::string& name) const {
    return zip_name_locate(archive_.get(), name.c_str(), ZIP_FL_NOCASE) >= 0;
}

std::string Archive::unpack(const std::string& name) {
    zip_stat_t stated;
    if (zip_stat(archive_.get(), name.c_str(), ZIP_FL_NOCASE, &stated) != 0) {
        throw damaged_archive();
    }
    if (stated.size > largest_unpacked - unpacked_) {
        throw Error(Code::unpacks_too_large, largest_unpacked >> 20U);
    }
    unpacked_ += stated.size;
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(archive_.get(), stated.index, 0),
                                                                 zip_fclose);
    std::string part(stated.size, '\0');
    // Reading on past the end checks the checksum, and that the stated size is true.
    char beyond = 0;
    if (!file || zip_fread(file.get(), part.data(), part.size()) != static_cast<zip_int64_t>(part.size()) ||
        zip_fread(file.get(), &beyond, 1) != 0) {
        throw damaged_archive();
    }
    return part;
}

} // namespace batten
