#pragma once

#include "core/diagnostic.h"

namespace batten {

/// A code with its value: text, or for a numeric code a finite number.
struct DxfGroup {
    int code = 0;
    std::string_view text;
    double number = 0;
    /// 0 in a binary file.
    std::size_t line = 0;
};

bool is_binary_dxf(std::string_view bytes);
bool is_text_dxf(std::string_view text);

/// The iconv name for the drawing's $DWGCODEPAGE; empty if it has none.
std::string dxf_code_page(std::string_view bytes);

/// Reads the groups of an ASCII or binary drawing one by one. They refer to its bytes.
class DxfGroups {
public:
    explicit DxfGroups(std::string_view bytes);

    /// Throws Error at the end of the data, or for a malformed group.
    DxfGroup next();

private:
    DxfGroup next_text();
    DxfGroup next_binary();
    std::string_view take(std::size_t count);
    template <typename Value>
    Value take_value();

    std::string_view rest_;
    bool binary_;
    bool wide_codes_ = true;
    std::size_t line_ = 0;
};

} // namespace batten
