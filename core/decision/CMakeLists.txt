linegauge_folder(lg_decision
    SOURCES agreement.cpp blind_time.cpp calibration.cpp control_chart.cpp defect_curves.cpp
            drift.cpp events.cpp health_trend.cpp history_norms.cpp
            label_book.cpp measuring.cpp reason.cpp rules.cpp
            sampling.cpp sweep.cpp test_norms.cpp verdict.cpp vitals.cpp
    USES lg_data
    PRIVATE Boost::boost)
