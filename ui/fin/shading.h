#pragma once

#include "ui/canvas/view.h"
#include "ui/derived/fin_study.h"
#include "ui/fin/raster.h"

class QPainter;

namespace batten::ui {

/// In the order of `FinShading`.
QStringList shading_labels();

Raster::Shader fin_shader(FinShading shading, const FinStudy& study, const Camera& camera, const Theme& theme);

/// The scale of the colours, if the shading has one, in the top right corner.
void paint_shading_key(QPainter& painter, FinShading shading, const FinStudy& study, const Theme& theme,
                       QSizeF size);

} // namespace batten::ui
