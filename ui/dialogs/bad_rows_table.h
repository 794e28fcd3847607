#pragma once

#include "core/diagnostic.h"

#include <QTableWidget>

#include <functional>
#include <map>
#include <string>

namespace batten::ui {

/// New text for lines of a file, by their numbers from 1.
using Mends = std::map<size_t, std::string>;

/// The text with those lines replaced.
std::string mended(std::string_view text, const Mends& mends);

/// The rows that a reader found fault with, whose text the user can mend. It hides while there are none.
class BadRowsTable : public QTableWidget {
public:
    struct Row {
        std::string text;
        Diagnostic cause;
    };
    using Rows = std::map<size_t, Row>;

    explicit BadRowsTable(std::function<void()> on_mend);

    /// The first rows of `text` that the messages are about.
    static Rows rows_named(const Diagnostics& messages, std::string_view text);
    /// Mended rows stay in the list.
    void show_rows(const Rows& rows);
    [[nodiscard]] const Mends& mends() const { return mends_; }

private:
    Mends mends_;
};

} // namespace batten::ui
