#include "app/python/fins.h"

#include "app/cli/loft.h"
#include "app/python/calls.h"

#include <nlohmann/json.hpp>
#include <pybind11/stl.h>

namespace batten::python {
namespace {

struct LoftedFile {
    std::filesystem::path path;
    cli::FinJob job;
    OpenedFin opened;
    Loft lofted;
};

LoftedFile loft_file(const std::string& path, const Keywords& keywords) {
    cli::FinJob job;
    take_keywords(job.shape_options(), keywords);
    job.check_outputs({});
    return interruptibly([&](const JobControl& control) {
        LoftedFile fin{path, job, job.open(path, control), {}};
        fin.lofted = about_file(path, [&] { return job.loft(fin.opened.design, control); });
        name_file(fin.lofted.notes, path);
        return fin;
    });
}

std::string save_fin(const LoftedFile& fin, const std::string& path, const Keywords& keywords) {
    cli::FinJob job = fin.job;
    take_keywords(job.output_options(), keywords);
    const std::array<std::filesystem::path, 1> outputs{path};
    job.check_outputs(outputs, fin.path);
    return json_text(interruptibly([&](const JobControl& control) {
        const FinFiles files = job.files(outputs, fin.opened.design, fin.lofted);
        control.throw_if_stopped();
        files.write();
        return files.notes;
    }));
}

} // namespace

void add_fins(pybind11::module_& module) {
    pybind11::class_<LoftedFile>(module, "Fin")
        .def("report",
             [](const LoftedFile& fin) {
                 return json_text(cli::FinJob::report(fin.path, fin.opened, fin.lofted, {}));
             })
        .def("save", save_fin);
    module.def("loft", loft_file);
}

} // namespace batten::python
