#include "core/fitting/fair.h"
#include "core/io/read.h"

int main(int argc, char** argv) {
    if (argc != 3) {
        return 2;
    }
    const batten::Profile measured = batten::read_profile(argv[1]).profile;
    batten::export_file(argv[2], {measured.with_points(batten::fair(measured).points)});
}
