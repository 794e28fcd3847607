#include "core/io/dxf/writer.h"

#include "core/io/dxf/units.h"
#include "core/io/encoding.h"

#include <fmt/format.h>

namespace batten {
namespace {

// A flatter arc is written as a line, without its group: FreeCAD drops a whole polyline for a bulge near 0.
constexpr double least_bulge = 1e-7;

struct LayerStyle {
    std::string_view name;
    int colour;
};
constexpr std::array<LayerStyle, 5> layer_styles{
    {{"PROFILE", 7}, {"POINTS", 5}, {"MEASURED", 8}, {"TRIANGLES", 3}, {"HOLES", 1}}};

template <typename Value>
void put(std::string& out, int code, const Value& value) {
    fmt::format_to(std::back_inserter(out), "{:>3}\n{}\n", code, value);
}

// Fixed groups, written as "code=value|code=value". Users' text never goes through here.
void put_all(std::string& out, std::string_view groups) {
    while (!groups.empty()) {
        const std::string_view group = groups.substr(0, groups.find('|'));
        fmt::format_to(std::back_inserter(out), "{:>3}\n{}\n", group.substr(0, group.find('=')),
                       group.substr(group.find('=') + 1));
        groups.remove_prefix(std::min(group.size() + 1, groups.size()));
    }
}

// R2000 is in a code page, and gives a backslash and a caret meanings of their own.
std::string escaped(std::string_view name) {
    const std::string line = plain_line(name, 60);
    std::string text;
    for (size_t i = 0; i < line.size();) {
        unsigned code = static_cast<unsigned char>(line[i]);
        const size_t length = code < 0x80 ? 1 : code < 0xE0 ? 2 : code < 0xF0 ? 3 : 4;
        code &= length == 1 ? 0x7FU : 0xFFU >> (length + 1);
        for (size_t k = 1; k < length; ++k) {
            code = code << 6U | (static_cast<unsigned char>(line[i + k]) & 0x3FU);
        }
        text += code > 0xFFFF                                ? "?"
                : code < 0x80 && code != '\\' && code != '^' ? std::string(1, line[i])
                                                             : fmt::format("\\U+{:04X}", code);
        i += length;
    }
    return text;
}

class Tables {
public:
    Tables(std::string& out, bool modern) : out_(out), modern_(modern) {}

    // Tables have the handles 1 to 9, their records those from 0x30 unless one is given.
    void begin(std::string_view type, size_t count) {
        type_ = type;
        put_all(out_, fmt::format("0=TABLE|2={}", type));
        if (modern_) {
            put_all(out_, fmt::format("5={:X}|330=0|100=AcDbSymbolTable", ++table_));
        }
        put(out_, 70, count);
        put_all(out_, type == "DIMSTYLE" ? "100=AcDbDimStyleTable" : "");
    }

    void record(std::string_view subclass, std::string_view groups, size_t handle = 0) {
        put(out_, 0, type_);
        if (modern_) {
            put_all(out_,
                    fmt::format("{}={:X}|330={:X}|100=AcDbSymbolTableRecord|100=AcDb{}TableRecord",
                                type_ == "DIMSTYLE" ? 105 : 5, handle == 0 ? ++record_ : handle, table_, subclass));
        }
        put_all(out_, groups);
    }

    void end() { put(out_, 0, "ENDTAB"); }

private:
    std::string& out_;
    bool modern_;
    std::string_view type_;
    size_t table_ = 0;
    size_t record_ = 0x2F;
};

void put_tables(std::string& out, bool modern, const Box& extent, const std::set<DxfWriter::Layer>& layers) {
    put_all(out, "0=SECTION|2=TABLES");
    Tables tables(out, modern);
    tables.begin("VPORT", 1);
    tables.record("Viewport", fmt::format("2=*Active|70=0|10=0|20=0|11=1|21=1|12={}|22={}|13=0|23=0|14=1|24=1|15=1|"
                                          "25=1|16=0|26=0|36=1|17=0|27=0|37=0|40={}|41=1.5|"
                                          "42=50|43=0|44=0|50=0|51=0|71=0|72=1000|73=1|74=3|75=0|76=0|77=0|78=0",
                                          extent.centre().x, extent.centre().y,
                                          1.1 * std::max(extent.size().y, extent.size().x / 1.5)));
    tables.end();
    tables.begin("LTYPE", modern ? 3 : 1);
    for (const std::string_view name : {"ByBlock", "ByLayer", "CONTINUOUS"}) {
        if (modern || name == "CONTINUOUS") {
            tables.record("Linetype", fmt::format("2={}|70=0|3=|72=65|73=0|40=0", name));
        }
    }
    tables.end();
    tables.begin("LAYER", layers.size() + 1);
    const auto add_layer = [&](LayerStyle style) {
        tables.record("Layer", fmt::format("2={}|70=0|62={}|6=CONTINUOUS{}", style.name, style.colour,
                                           modern ? "|370=-3|390=F" : ""));
    };
    add_layer({"0", 7});
    for (const DxfWriter::Layer layer : layers) {
        add_layer(layer_styles.at(static_cast<size_t>(layer)));
    }
    tables.end();
    tables.begin("STYLE", 1);
    tables.record("TextStyle", "2=Standard|70=0|40=0|41=1|50=0|71=0|42=2.5|3=txt|4=");
    tables.end();
    if (modern) {
        for (const std::string_view empty : {"VIEW", "UCS"}) {
            tables.begin(empty, 0);
            tables.end();
        }
        tables.begin("APPID", 1);
        tables.record("RegApp", "2=ACAD|70=0");
        tables.end();
        tables.begin("DIMSTYLE", 1);
        tables.record("DimStyle", "2=Standard|70=0");
        tables.end();
        tables.begin("BLOCK_RECORD", 2);
        tables.record("Block", "2=*Model_Space|340=22", 0x10);
        tables.record("Block", "2=*Paper_Space|340=23", 0x11);
        tables.end();
    }
    put(out, 0, "ENDSEC");
}

void put_blocks(std::string& out) {
    put_all(out, "0=SECTION|2=BLOCKS");
    for (const auto& [name, record] : {std::pair{"*Model_Space", 0x10}, std::pair{"*Paper_Space", 0x11}}) {
        put_all(out, fmt::format("0=BLOCK|5={2:X}|330={1:X}|100=AcDbEntity|8=0|100=AcDbBlockBegin|2={0}|70=0|10=0|"
                                 "20=0|30=0|3={0}|1=|"
                                 "0=ENDBLK|5={3:X}|330={1:X}|100=AcDbEntity|8=0|100=AcDbBlockEnd",
                                 name, record, record + 2, record + 4));
    }
    put(out, 0, "ENDSEC");
}

void put_objects(std::string& out) {
    put_all(out, "0=SECTION|2=OBJECTS|0=DICTIONARY|5=C|330=0|100=AcDbDictionary|281=1|3=ACAD_GROUP|350=D|3=ACAD_"
                 "LAYOUT|350=1A|3=ACAD_PLOTSTYLENAME|350=E|"
                 "0=DICTIONARY|5=D|330=C|100=AcDbDictionary|281=1|0=DICTIONARY|5=1A|330=C|100=AcDbDictionary|281=1|"
                 "3=Layout1|350=23|3=Model|350=22|"
                 "0=ACDBDICTIONARYWDFLT|5=E|330=C|100=AcDbDictionary|281=1|3=Normal|350=F|100="
                 "AcDbDictionaryWithDefault|340=F|0=ACDBPLACEHOLDER|5=F|330=E");
    for (const int tab : {0, 1}) {
        put_all(out, fmt::format("0=LAYOUT|5={:X}|330=1A|100=AcDbPlotSettings|1=|2=none_device|4=|6=|40=0|41=0|42="
                                 "0|43=0|44=420|45=297|46=0|47=0|48=0|49=0|"
                                 "140=0|141=0|142=1|143=1|70={}|72=1|73=0|74=5|7=|75=16|147=1|148=0|149=0|100="
                                 "AcDbLayout|1={}|70=1|71={}|10=0|20=0|11=420|21=297|"
                                 "12=0|22=0|32=0|14=0|24=0|34=0|15=0|25=0|35=0|146=0|13=0|23=0|33=0|16=1|26=0|36=0|"
                                 "17=0|27=1|37=0|76=0|330={:X}",
                                 0x22 + tab, tab == 0 ? 1024 : 0, tab == 0 ? "Model" : "Layout1", tab, 0x10 + tab));
    }
    put(out, 0, "ENDSEC");
}

} // namespace

void DxfWriter::begin(std::string_view type, Layer layer, std::string_view subclass) {
    layers_.insert(layer);
    put(entities_, 0, type);
    if (version_ == Version::r2000) {
        put_all(entities_, fmt::format("5={:X}|330=10|100=AcDbEntity", next_handle_++));
    }
    put(entities_, 8, layer_styles.at(static_cast<size_t>(layer)).name);
    if (version_ == Version::r2000) {
        put(entities_, 100, subclass);
    }
}

void DxfWriter::add_place(Point p, std::optional<double> z) {
    extent_ = bounding_box(std::array{p, extent_ ? extent_->low : p, extent_ ? extent_->high : p});
    put(entities_, 10, p.x);
    put(entities_, 20, p.y);
    if (z) {
        put(entities_, 30, *z);
    }
}

void DxfWriter::add_polyline(Layer layer, PointSpan points, std::span<const double> bulges) {
    const bool closed = points.front() == points.back();
    const bool modern = version_ == Version::r2000;
    points = points.first(points.size() - (closed ? 1 : 0));
    begin(modern ? "LWPOLYLINE" : "POLYLINE", layer, "AcDbPolyline");
    put_all(entities_, modern ? fmt::format("90={}", points.size()) : "66=1|10=0|20=0|30=0");
    put(entities_, 70, closed ? 1 : 0);
    for (size_t i = 0; i < points.size(); ++i) {
        if (!modern) {
            begin("VERTEX", layer, {});
        }
        add_place(points[i], modern ? std::nullopt : std::optional(0.0));
        if (i < bulges.size() && std::abs(bulges[i]) >= least_bulge) {
            put(entities_, 42, bulges[i]);
        }
    }
    if (!modern) {
        begin("SEQEND", layer, {});
    }
}

void DxfWriter::add_spline(const BSpline& spline, std::span<const double> heights) {
    if (spline.control.size() == 2 && heights.empty()) {
        add_line(spline.control.front(), spline.control.back());
        return;
    }
    begin("SPLINE", Layer::profile, "AcDbSpline");
    put_all(entities_, heights.empty() ? "210=0|220=0|230=1|70=8" : "70=0");
    put_all(entities_, fmt::format("71={}|72={}|73={}|74=0|42=1e-12|43=1e-12", spline.degree, spline.knots.size(),
                                   spline.control.size()));
    for (const double knot : spline.knots) {
        put(entities_, 40, knot);
    }
    for (size_t i = 0; i < spline.control.size(); ++i) {
        add_place(spline.control[i], heights.empty() ? 0.0 : heights[i]);
    }
}

void DxfWriter::add_line(Point from, Point to) {
    begin("LINE", Layer::profile, "AcDbLine");
    add_place(from, 0.0);
    extent_ = bounding_box(std::array{to, extent_.value_or(Box{}).low, extent_.value_or(Box{}).high});
    put_all(entities_, fmt::format("11={}|21={}|31=0", to.x, to.y));
}

void DxfWriter::add_circle(Layer layer, Point centre, double radius) {
    begin("CIRCLE", layer, "AcDbCircle");
    add_place(centre, 0.0);
    put(entities_, 40, radius);
}

void DxfWriter::add_points(PointSpan points) {
    for (const Point p : points) {
        begin("POINT", Layer::points, "AcDbPoint");
        add_place(p, 0.0);
    }
}

std::string DxfWriter::text(std::string_view name, Unit unit) const {
    const bool modern = version_ == Version::r2000;
    const Box extent = extent_.value_or(Box{});
    const auto* code = std::find_if(dxf_unit_codes.begin(), dxf_unit_codes.end(),
                                    [&](const auto& entry) { return entry.first == unit; });
    std::string out;
    put_all(out, fmt::format("0=SECTION|2=HEADER|9=$ACADVER|1={}|9=$DWGCODEPAGE|3=ANSI_1252|9=$EXTMIN|10={}|20={}|"
                             "30=0|9=$EXTMAX|10={}|20={}|30=0|9=$INSUNITS|70={}",
                             modern ? "AC1015" : "AC1009", extent.low.x, extent.low.y, extent.high.x, extent.high.y,
                             code == dxf_unit_codes.end() ? 0 : code->second));
    put_all(out, fmt::format("9=$MEASUREMENT|70={}", unit == Unit::inch || unit == Unit::foot ? 0 : 1));
    if (modern) {
        put_all(out, fmt::format("9=$HANDSEED|5={:X}|9=$PROJECTNAME", next_handle_));
        put(out, 1, escaped(name));
    }
    put_all(out, modern ? "0=ENDSEC|0=SECTION|2=CLASSES|0=ENDSEC" : "0=ENDSEC");
    put_tables(out, modern, extent, layers_);
    if (modern) {
        put_blocks(out);
    }
    put_all(out, "0=SECTION|2=ENTITIES");
    out += entities_;
    put(out, 0, "ENDSEC");
    if (modern) {
        put_objects(out);
    }
    put(out, 0, "EOF");
    return out;
}

} // namespace batten
