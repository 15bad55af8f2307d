find_package(nanoflann REQUIRED)
find_library(SVM_LIBRARY svm REQUIRED)

linegauge_folder(lg_detectors
    SOURCES archive.cpp baselines.cpp causes.cpp condition.cpp curve_space.cpp history_model.cpp
            model.cpp registry.cpp signature.cpp classic/autoencoder.cpp classic/clusters.cpp
            classic/forest.cpp classic/forest_walk.cpp classic/local_outlier_factor.cpp
            classic/neighbours.cpp classic/one_class_svm.cpp classic/pca.cpp
            classic/robust_gaussian.cpp classic/scaling.cpp histories/cycles.cpp
            histories/ensemble.cpp histories/event_order.cpp histories/input_windows.cpp
            histories/expectations.cpp histories/former_monitor.cpp histories/input_forms.cpp
            histories/ladder.cpp histories/monitor.cpp histories/predictor.cpp
            histories/segments.cpp histories/sparse_autoencoder.cpp
            histories/structured.cpp hybrid/hybrid.cpp hybrid/member.cpp hybrid/states.cpp
            profiles/auto.cpp profiles/binn.cpp profiles/curve_features.cpp profiles/curve_scale.cpp
            profiles/dropout_passes.cpp profiles/envelope.cpp profiles/fault_learner.cpp
            profiles/golden_curve.cpp profiles/label_learner.cpp profiles/mode_map.cpp
            profiles/mode_oddness.cpp profiles/normal_units.cpp profiles/voted_oddness.cpp
    USES lg_data lg_decision
    PRIVATE lg_neural nanoflann::nanoflann ${SVM_LIBRARY})
