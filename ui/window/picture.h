#pragma once

#include <QString>

#include <functional>

class QBuffer;
class QWidget;

namespace batten::ui {

/// Lets Qt paint into memory, and writes the file atomically. Throws Error.
void write_bytes(const QString& path, const std::function<void(QBuffer&)>& fill);

/// Writes a canvas or a graph as SVG or, for any other extension, as PNG. Throws Error.
void write_picture(QWidget& view, const QString& path);

} // namespace batten::ui
