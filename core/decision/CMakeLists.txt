linegauge_folder(lg_decision
    SOURCES calibration.cpp events.cpp label_book.cpp reason.cpp rules.cpp sweep.cpp
    USES lg_data
    PRIVATE Boost::boost)
