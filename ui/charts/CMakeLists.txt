linegauge_folder(lg_charts
    SOURCES axis.cpp layer_painter.cpp plot.cpp plot_frame.cpp polyline.cpp
    USES lg_kit
    PRIVATE Qt6::Charts)
set_target_properties(lg_charts PROPERTIES AUTOMOC ON)
