#pragma once

#include <memory>
#include <string>
#include <string_view>

struct zip;

namespace batten {

bool is_zip(std::string_view bytes);

/// A ZIP archive in memory. It refers to the bytes, and unpacks no more than `largest_unpacked` in all.
class Archive {
public:
    /// Throws Error if it is damaged.
    explicit Archive(std::string_view bytes);

    [[nodiscard]] bool has(const std::string& name) const;
    /// Throws Error if the part is missing, damaged or past the limit.
    std::string unpack(const std::string& name);

private:
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::size_t unpacked_ = 0;
};

} // namespace batten
