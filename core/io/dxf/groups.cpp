#include "core/io/dxf/groups.h"

#include "core/geometry/units.h"
#include "core/io/encoding.h"

#include <bit>
#include <charconv>
#include <cmath>
#include <cstring>

namespace batten {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view sentinel = "AutoCAD Binary DXF\r\n\x1A\0"sv;

enum class Storage { text, real, byte, short_integer, integer, long_integer, chunk };

Storage storage_of(int code) {
    struct Range {
        int first;
        int last;
        Storage storage;
    };
    using enum Storage;
    constexpr std::array<Range, 19> ranges{{{10, 59, real},
                                            {60, 79, short_integer},
                                            {90, 99, integer},
                                            {110, 149, real},
                                            {160, 169, long_integer},
                                            {170, 179, short_integer},
                                            {210, 239, real},
                                            {270, 289, short_integer},
                                            {290, 299, byte},
                                            {310, 319, chunk},
                                            {370, 389, short_integer},
                                            {400, 409, short_integer},
                                            {420, 429, integer},
                                            {440, 459, integer},
                                            {460, 469, real},
                                            {1004, 1004, chunk},
                                            {1010, 1059, real},
                                            {1060, 1070, short_integer},
                                            {1071, 1071, integer}}};
    for (const Range& range : ranges) {
        if (code <= range.last) {
            return code >= range.first ? range.storage : text;
        }
    }
    return text;
}

} // namespace

bool is_binary_dxf(std::string_view bytes) {
    return bytes.starts_with(sentinel);
}

bool is_text_dxf(std::string_view text) {
    text = trimmed(text);
    std::string_view code = trimmed(take_line(text));
    for (; code == "999"; code = trimmed(take_line(text))) {
        take_line(text);
    }
    return code == "0" && trimmed(take_line(text)) == "SECTION";
}

std::string dxf_code_page(std::string_view bytes) {
    const size_t at = bytes.substr(0, 100'000).find("$DWGCODEPAGE");
    const std::string value = at == std::string_view::npos ? "" : ascii_lowercase(bytes.substr(at, 40));
    using Family = std::pair<std::string_view, std::string_view>;
    for (const auto& [mark, name] : {Family{"ansi_", "CP"}, Family{"dos", "CP"}, Family{"8859-", "ISO-8859-"}}) {
        if (const size_t found = value.find(mark); found != std::string::npos) {
            const std::string number = value.substr(found + mark.size());
            return std::string(name) + number.substr(0, number.find_first_not_of("0123456789"));
        }
    }
    return {};
}

DxfGroups::DxfGroups(std::string_view bytes) : rest_(bytes), binary_(is_binary_dxf(bytes)) {
    if (binary_) {
        rest_.remove_prefix(sentinel.size());
        // R12 has one-byte codes, so its first 0 is followed at once by "SECTION".
        wide_codes_ = rest_.size() > 1 && rest_[1] == '\0';
    }
    while (!binary_ && !rest_.empty() && trimmed(rest_.substr(0, rest_.find_first_of("\r\n"))).empty()) {
        take_line(rest_);
        ++line_;
    }
}

DxfGroup DxfGroups::next() {
    return binary_ ? next_binary() : next_text();
}

DxfGroup DxfGroups::next_text() {
    const std::string_view code = trimmed(take_line(rest_));
    if (rest_.empty()) {
        throw Error(Diagnostic(Code::dxf_cut_short).at_line(line_ + 1));
    }
    DxfGroup group{0, trimmed(take_line(rest_)), 0, line_ += 2};
    const auto [end, error] = std::from_chars(code.data(), code.data() + code.size(), group.code);
    if (error != std::errc() || end != code.data() + code.size()) {
        throw Error(Diagnostic(Code::dxf_bad_number, plain_line(code, 40)).at_line(line_ - 1));
    }
    // Only the codes that geometry uses need be numbers.
    if ((group.code >= 10 && group.code <= 79) || (group.code >= 210 && group.code <= 239)) {
        const auto number = parse_either_mark(group.text);
        if (!number) {
            throw Error((rest_.empty() ? Diagnostic(Code::dxf_cut_short)
                                       : Diagnostic(Code::dxf_bad_number, plain_line(group.text, 40)))
                            .at_line(line_));
        }
        group.number = *number;
    }
    return group;
}

std::string_view DxfGroups::take(size_t count) {
    if (count > rest_.size()) {
        throw Error(Code::dxf_cut_short);
    }
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return taken;
}

template <typename Value>
Value DxfGroups::take_value() {
    static_assert(std::endian::native == std::endian::little);
    Value value{};
    std::memcpy(&value, take(sizeof value).data(), sizeof value);
    return value;
}

DxfGroup DxfGroups::next_binary() {
    DxfGroup group;
    group.code = wide_codes_ ? 255 : take_value<std::uint8_t>();
    group.code = group.code == 255 ? take_value<std::uint16_t>() : group.code;
    switch (storage_of(group.code)) {
    case Storage::real:
        group.number = take_value<double>();
        break;
    case Storage::byte:
        take(1);
        break;
    case Storage::short_integer:
        group.number = take_value<std::int16_t>();
        break;
    case Storage::integer:
        take(4);
        break;
    case Storage::long_integer:
        take(8);
        break;
    case Storage::chunk:
        take(take_value<std::uint8_t>());
        break;
    case Storage::text:
        group.text = take(rest_.find('\0'));
        take(1);
    }
    if (!std::isfinite(group.number)) {
        throw Error(Code::dxf_bad_number, group.number);
    }
    return group;
}

} // namespace batten
