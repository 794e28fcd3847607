#pragma once

namespace batten::ui {

/// Runs `batten [FILE] [--report OUT.pdf]`, and returns its exit status.
int launch(int argc, char** argv);

} // namespace batten::ui
