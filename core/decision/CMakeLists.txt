linegauge_folder(lg_decision
    SOURCES agreement.cpp calibration.cpp control_chart.cpp drift.cpp events.cpp label_book.cpp
            reason.cpp rules.cpp sampling.cpp sweep.cpp
    USES lg_data
    PRIVATE Boost::boost)
