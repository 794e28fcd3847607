#include "core/io/encoding.h"

#include "core/geometry/units.h"

#include <iconv.h>
#include <uchardet.h>

#include <algorithm>
#include <array>
#include <memory>

namespace batten {
namespace {

using namespace std::string_view_literals;

// The length of the valid UTF-8 character at the start, or 0.
size_t character_length(std::string_view text) {
    const auto byte = [&](size_t i) { return i < text.size() ? static_cast<unsigned char>(text[i]) : 0U; };
    const unsigned lead = byte(0);
    if (lead < 0x80) {
        return 1;
    }
    const size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    const unsigned least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    const unsigned most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    bool valid = lead >= 0xC2 && lead <= 0xF4 && byte(1) >= least && byte(1) <= most;
    for (size_t i = 2; i < length; ++i) {
        valid = valid && (byte(i) & 0xC0U) == 0x80;
    }
    return valid ? length : 0;
}

bool is_utf8(std::string_view text) {
    for (size_t i = 0; i < text.size();) {
        const size_t length = static_cast<unsigned char>(text[i]) < 0x80 ? 1 : character_length(text.substr(i));
        if (length == 0) {
            return false;
        }
        i += length;
    }
    return true;
}

std::optional<std::string> converted(std::string_view bytes, const std::string& encoding) {
    iconv_t opened = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        return std::nullopt;
    }
    const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
    std::string text(3 * bytes.size() + 4, '\0');
    char* in = const_cast<char*>(bytes.data());
    char* out = text.data();
    size_t in_left = bytes.size();
    size_t out_left = text.size();
    if (iconv(opened, &in, &in_left, &out, &out_left) == static_cast<size_t>(-1)) {
        return std::nullopt;
    }
    text.resize(text.size() - out_left);
    return text;
}

std::string wide_encoding(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
        return "UTF-32";
    }
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
        return "UTF-16";
    }
    // Without a mark, digits give themselves away by zeros: three bytes in four, or every other one.
    const std::string_view head = bytes.substr(0, 4096);
    std::array<size_t, 4> in_four{};
    for (size_t i = 0; i < head.size(); ++i) {
        in_four[i % 4] += head[i] == '\0' ? 1 : 0;
    }
    if (8 * std::min(in_four[1], in_four[2]) > head.size() && 4 * std::max(in_four[0], in_four[3]) == head.size() &&
        10 * std::min(in_four[0], in_four[3]) < head.size() / 4) {
        return in_four[3] > in_four[0] ? "UTF-32LE" : "UTF-32BE";
    }
    const std::array zeros{in_four[0] + in_four[2], in_four[1] + in_four[3]};
    if (4 * std::max(zeros[0], zeros[1]) > head.size() &&
        10 * std::min(zeros[0], zeros[1]) < std::max(zeros[0], zeros[1])) {
        return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
    }
    return {};
}

// Only the lines with letters beyond ASCII say anything about the code page.
std::string guessed_code_page(std::string_view bytes) {
    std::string telling;
    size_t high = 0;
    size_t paired = 0;
    const auto is_high = [](char c) { return static_cast<unsigned char>(c) >= 0xC0; };
    while (!bytes.empty() && telling.size() < 4096) {
        const std::string_view line = take_line(bytes).substr(0, 1024);
        for (size_t i = 0; i < line.size(); ++i) {
            high += is_high(line[i]) ? 1 : 0;
            paired += is_high(line[i]) &&
                              ((i > 0 && is_high(line[i - 1])) || (i + 1 < line.size() && is_high(line[i + 1])))
                          ? 1
                          : 0;
        }
        telling += is_utf8(line) ? "" : std::string(line) + '\n';
    }
    if (2 * paired <= high) {
        return "WINDOWS-1252";
    }
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), telling.data(), telling.size());
    uchardet_data_end(detector.get());
    const std::string name = uchardet_get_charset(detector.get());
    // A few words are too few to tell the single-byte alphabets apart, and of those Cyrillic is the likeliest here.
    const bool distinct = name == "KOI8-R" || name == "IBM866" || name == "SHIFT_JIS" || name == "GB18030" ||
                          name == "BIG5" || name == "UHC";
    return distinct || (!name.empty() && high > 100) ? name : "WINDOWS-1251";
}

} // namespace

std::string decoded(std::string_view bytes, const std::string& encoding, Diagnostics& notes) {
    return decoded(bytes, encoding, {}, notes);
}

std::string decoded(std::string_view bytes, const std::string& encoding, const std::string& declared,
                    Diagnostics& notes) {
    std::optional<std::string> text;
    if (const std::string known = encoding.empty() ? wide_encoding(bytes) : encoding; !known.empty()) {
        text = converted(bytes, known);
        if (!text) {
            throw Error(Code::wrong_encoding, known);
        }
    } else if (is_utf8(bytes)) {
        text = bytes;
    } else if (text = declared.empty() ? std::nullopt : converted(bytes, declared); !text) {
        std::string guess = guessed_code_page(bytes);
        text = converted(bytes, guess);
        text = text ? text : converted(bytes, guess = "ISO-8859-1");
        notes.emplace_back(Code::encoding_guessed, guess);
    }
    text.value().erase(text->find_last_not_of("\0\x1A"sv) + 1);
    if (text->find('\0') != std::string::npos) {
        throw Error(Code::not_text);
    }
    text->erase(0, text->starts_with("\xEF\xBB\xBF") ? 3 : 0);
    return std::move(*text);
}

bool is_plain_ascii(std::string_view bytes) {
    return std::ranges::all_of(
        bytes, [](char c) { return (c >= ' ' && c <= '~') || c == '\n' || c == '\r' || c == '\t'; });
}

std::string_view take_line(std::string_view& text) {
    size_t end = 0;
    while (end < text.size() && text[end] != '\n' && text[end] != '\r') {
        ++end;
    }
    const std::string_view line = text.substr(0, end);
    const std::string_view rest = text.substr(end);
    text = rest.substr(rest.starts_with("\r\r\n") ? 3
                       : rest.starts_with("\r\n") ? 2
                                                  : std::min<size_t>(1, rest.size()));
    return line;
}

std::string first_lines(std::string_view text, size_t count) {
    constexpr size_t longest = 500;
    std::string lines;
    for (; count > 0 && !text.empty(); --count) {
        lines += std::string(take_line(text).substr(0, longest)) + '\n';
    }
    return lines;
}

std::optional<double> parse_either_mark(std::string_view text) {
    if (text.find(',') == std::string_view::npos) {
        return parse_number(text);
    }
    std::string pointed(text);
    pointed[pointed.find(',')] = '.';
    return parse_number(pointed);
}

std::string plain_line(std::string_view text, size_t most_bytes) {
    std::string line;
    while (!text.empty() && line.size() < most_bytes) {
        const size_t length = character_length(text);
        const bool control = length == 1 && (text[0] < ' ' || text[0] == '\x7F');
        // XML allows neither of these two.
        const bool broken = length == 0 || text.starts_with("\xEF\xBF\xBE") || text.starts_with("\xEF\xBF\xBF");
        line += control ? " "sv : broken ? "?"sv : text.substr(0, length);
        text.remove_prefix(std::max<size_t>(length, 1));
    }
    return std::string(trimmed(line));
}

} // namespace batten
