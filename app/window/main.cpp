#include "ui/launch.h"

int main(int argc, char** argv) {
    return batten::ui::launch(argc, argv);
}
