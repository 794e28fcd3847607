#include "core/cad/cad.h"

#include "core/cad/topology.h"
#include "core/io/cad/memory_file.h"
#include "core/io/files.h"

#include <IGESControl_Controller.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESControl_Writer.hxx>
#include <IGESData_IGESModel.hxx>
#include <Interface_Check.hxx>
#include <Interface_CheckIterator.hxx>
#include <Interface_Static.hxx>
#include <NCollection_UtfIterator.hxx>
#include <STEPControl_Reader.hxx>
#include <STEPControl_Writer.hxx>
#include <StepBasic_Product.hxx>
#include <StepData_StepModel.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>
#include <fmt/format.h>

namespace batten {
namespace {

constexpr Names<Unit, 6> kernel_units{{{Unit::micrometre, "UM"},
                                       {Unit::millimetre, "MM"},
                                       {Unit::centimetre, "CM"},
                                       {Unit::metre, "M"},
                                       {Unit::inch, "INCH"},
                                       {Unit::foot, "FT"}}};

constexpr Names<Unit, 6> step_unit_names{{{Unit::micrometre, "micrometre"},
                                          {Unit::millimetre, "millimetre"},
                                          {Unit::centimetre, "centimetre"},
                                          {Unit::metre, "metre"},
                                          {Unit::inch, "inch"},
                                          {Unit::foot, "foot"}}};

// IGES holds ASCII only.
std::string printable_name(std::string name) {
    std::erase_if(name, [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; });
    std::ranges::replace_if(
        name, [](char c) { return c < ' ' || c > '~' || c == '\'' || c == '\\'; }, '_');
    return name.empty() ? "Batten" : name.substr(0, 60);
}

// A STEP string: what is not ASCII is written as its code point (ISO 10303-21, 6.4.3).
std::string step_string(const std::string& name) {
    std::string text = "'";
    for (NCollection_Utf8Iter letter(name.c_str()); *letter != 0 && letter.Index() < 60; ++letter) {
        const auto code = static_cast<std::uint32_t>(*letter);
        if (code > 0xFFFF) {
            text += fmt::format(R"(\X4\{:08X}\X0\)", code);
        } else if (code < ' ' || code > '~') {
            text += fmt::format(R"(\X2\{:04X}\X0\)", code);
        } else {
            text.append(code == '\'' || code == '\\' ? 2 : 1, static_cast<char>(code));
        }
    }
    return text + '\'';
}

// The kernel would double the backslashes of such a string, so it writes its stand-ins, which are replaced.
std::string with_step_name(std::string text, const std::string& name) {
    const std::string wanted = step_string(name.empty() ? "Batten" : name);
    for (const std::string_view stand_in : {"'Batten'", "'Open CASCADE Shape Model'"}) {
        for (size_t at = text.find(stand_in); at != std::string::npos;
             at = text.find(stand_in, at + wanted.size())) {
            text.replace(at, stand_in.size(), wanted);
        }
    }
    return text;
}

// What the kernel and this program write where there is no name.
std::string own_name(const Handle(TCollection_HAsciiString) & text) {
    const std::string name = text.IsNull() ? "" : text->ToCString();
    return name == "Batten" || name.starts_with("Open CASCADE") ? "" : name;
}

// The kernel passes over what it cannot read, which would leave a part of the outline. Faults in what does not
// bear on the shape, such as colours and dates, are common and harmless.
TopoDS_Shape whole_shape(XSControl_Reader& reader, std::string_view bytes, const std::string& format) {
    if (reader.ReadFile(MemoryFile(bytes).path().c_str()) != IFSelect_RetDone) {
        throw Error(Code::cad_damaged, format);
    }
    const Handle(Interface_InterfaceModel) model = reader.Model();
    const auto refuse = [&](int number) {
        const Handle(TCollection_HAsciiString) label =
            number > 0 ? model->StringLabel(model->Value(number)) : nullptr;
        throw label.IsNull() ? Error(Code::cad_damaged, format)
                             : Error(Code::cad_entity_damaged, format, std::string(label->ToCString()));
    };
    for (int i = 1; i <= model->NbEntities(); ++i) {
        const std::string_view type = model->Value(i)->DynamicType()->Name();
        const bool bears_on_shape = type.starts_with("StepGeom") || type.starts_with("StepShape") ||
                                    type.starts_with("IGESGeom") || type.starts_with("IGESSolid") ||
                                    type.starts_with("IGESData") || type.find("Unit") != std::string_view::npos;
        if (bears_on_shape && model->Check(i, true)->HasFailed()) {
            refuse(i);
        }
    }
    if (model->GlobalCheck()->HasFailed()) {
        refuse(0);
    }
    reader.TransferRoots();
    const Interface_CheckIterator faults = reader.WS()->TransferReader()->TransientProcess()->CheckList(true);
    for (faults.Start(); faults.More(); faults.Next()) {
        if (faults.Value()->HasFailed()) {
            refuse(faults.Value()->HasEntity() ? model->Number(faults.Value()->Entity()) : 0);
        }
    }
    return reader.OneShape();
}

using Conversion = CadShapes (*)(const TopoDS_Shape&, Unit);

CadShapes read_step(std::string_view bytes, Conversion convert) {
    STEPControl_Reader reader;
    const TopoDS_Shape shape = whole_shape(reader, bytes, "STEP");
    TColStd_SequenceOfAsciiString lengths;
    TColStd_SequenceOfAsciiString angles;
    TColStd_SequenceOfAsciiString solid_angles;
    reader.FileUnits(lengths, angles, solid_angles);
    const std::string unit = lengths.Size() == 1 ? ascii_lowercase(lengths.First().ToCString()) : "";
    CadShapes shapes = convert(shape, value_in(step_unit_names, unit).value_or(Unit::millimetre));
    for (int i = 1; i <= reader.Model()->NbEntities() && shapes.name.empty(); ++i) {
        if (const auto product = Handle(StepBasic_Product)::DownCast(reader.Model()->Value(i))) {
            shapes.name = own_name(product->Name());
        }
    }
    return shapes;
}

CadShapes read_iges(std::string_view bytes, Conversion convert) {
    IGESControl_Reader reader;
    reader.SetReadVisible(true);
    Interface_Static::SetIVal("read.iges.bspline.continuity", 0);
    const TopoDS_Shape shape = whole_shape(reader, bytes, "IGES");
    const IGESData_GlobalSection& header = reader.IGESModel()->GlobalSection();
    const auto* known = std::ranges::find_if(kernel_units, [&](const auto& entry) {
        return std::abs(*millimetres_in(entry.first) / header.UnitValue() - 1) < 1e-9;
    });
    CadShapes shapes = convert(shape, known == kernel_units.end() ? Unit::millimetre : known->first);
    shapes.name = own_name(header.SendName());
    return shapes;
}

bool write_step(const CadShapes& shapes, const std::string& path) {
    STEPControl_Writer writer;
    Interface_Static::SetCVal("write.step.unit", std::string(name_in(kernel_units, shapes.unit)).c_str());
    const Handle(StepData_StepModel) model = writer.Model(true);
    if (writer.Transfer(kernel_shape(shapes), STEPControl_AsIs) != IFSelect_RetDone) {
        return false;
    }
    const Handle(TCollection_HAsciiString) name = new TCollection_HAsciiString("Batten");
    for (int i = 1; i <= model->NbEntities(); ++i) {
        if (const auto product = Handle(StepBasic_Product)::DownCast(model->Value(i))) {
            product->SetId(name);
            product->SetName(name);
        }
    }
    return writer.Write(path.c_str()) == IFSelect_RetDone;
}

bool write_iges(const CadShapes& shapes, const std::string& path) {
    IGESControl_Controller::Init();
    IGESControl_Writer writer(std::string(name_in(kernel_units, shapes.unit)).c_str());
    IGESData_GlobalSection header = writer.Model()->GlobalSection();
    header.SetSendName(new TCollection_HAsciiString(printable_name(shapes.name).c_str()));
    // The kernel puts the user's login here.
    header.SetAuthorName(new TCollection_HAsciiString(""));
    writer.Model()->SetGlobalSection(header);
    return writer.AddShape(kernel_shape(shapes)) && writer.Write(path.c_str());
}

CadShapes read_as(std::string_view bytes, CadFormat format, Conversion convert) {
    try {
        return format == CadFormat::step ? read_step(bytes, convert) : read_iges(bytes, convert);
    } catch (const Standard_Failure&) {
        throw Error(Code::cad_unreadable, format == CadFormat::step ? "STEP" : "IGES");
    }
}

} // namespace

CadShapes read_shapes(std::string_view bytes, CadFormat format) {
    return read_as(bytes, format, [](const TopoDS_Shape& shape, Unit unit) {
        CadShapes shapes = plain_shapes(shape, unit);
        shapes.is_body = is_body(shape);
        return shapes;
    });
}

CadShapes read_facets(std::string_view bytes, CadFormat format) {
    return read_as(bytes, format, faceted_shapes);
}

std::string shapes_text(const CadShapes& shapes, CadFormat format) {
    const MemoryFile file;
    try {
        if (format == CadFormat::step ? write_step(shapes, file.path()) : write_iges(shapes, file.path())) {
            std::string text = read_file(file.path());
            return format == CadFormat::step ? with_step_name(std::move(text), shapes.name) : text;
        }
    } catch (const Standard_Failure&) {
        throw Error(Code::cad_failed);
    }
    throw Error(Code::cad_failed);
}

} // namespace batten
