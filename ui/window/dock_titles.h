#pragma once

#include <span>

class QDockWidget;

namespace batten::ui {

/// A dock whose name stands on a tab gets only a thin grip to drag it by, and any other its title.
void show_titles_once(std::span<QDockWidget* const> docks);

} // namespace batten::ui
