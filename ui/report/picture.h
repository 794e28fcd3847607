#pragma once

#include <QString>

#include <functional>
#include <string>

class QBuffer;
class QWidget;

namespace batten::ui {

/// What Qt paints into memory.
std::string painted_bytes(const std::function<void(QBuffer&)>& fill);

/// A canvas or a graph as SVG or, if the path has any other extension, as PNG.
std::string picture_bytes(QWidget& view, const QString& path);

} // namespace batten::ui
