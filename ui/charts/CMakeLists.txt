linegauge_folder(lg_charts
    SOURCES axis.cpp heat_map.cpp layer_painter.cpp picture_menu.cpp plot.cpp plot_frame.cpp
            polyline.cpp
    USES lg_kit
    PRIVATE Qt6::Charts)
set_target_properties(lg_charts PROPERTIES AUTOMOC ON)
