add_subdirectory(kit)
add_subdirectory(charts)

linegauge_folder(lg_ui
    SOURCES context_bar.cpp file_actions.cpp main_menus.cpp main_window.cpp
            page.cpp page_host.cpp session.cpp start_page.cpp status_area.cpp steps_bar.cpp
            common/event_table.cpp
            common/history_plots.cpp common/kind_words.cpp common/label_bar.cpp
            common/name_dialog.cpp common/sensor_notice.cpp common/signal_plots.cpp
            common/similar_line.cpp common/unit_plots.cpp common/unit_table.cpp
            help/help_dialogs.cpp help/manual_window.cpp import/import_dialog.cpp import/import_preview.cpp
            import/rival_cards.cpp label/cost_dialog.cpp
            label/group_dialog.cpp label/learning_card.cpp label/unit_label_page.cpp
            live/live_dialog.cpp live/live_input.cpp live/live_notice.cpp
            live/preview_pane.cpp live/register_table.cpp log/log_page.cpp
            models/backtest_tab.cpp models/compare_tab.cpp models/drift_notice.cpp
            models/finding_view.cpp models/models_page.cpp models/modes_tab.cpp
            models/period_picker.cpp models/renew_dialogs.cpp models/service_notice.cpp
            models/train_dialog.cpp operate/fail_sound.cpp operate/fault_row.cpp
            operate/history_operate_page.cpp
            operate/operate_dialogs.cpp operate/operate_panel.cpp operate/scan_catcher.cpp
            operate/unit_operate_page.cpp operate/verdict_banner.cpp
            overview/line_pane.cpp overview/machine_pane.cpp overview/measurement_tab.cpp
            overview/overview_page.cpp overview/plant_table.cpp overview/yield_tab.cpp report/contents.cpp
            report/pdf.cpp report/report_dialog.cpp review/health_card.cpp
            review/history_charts.cpp
            review/history_review_page.cpp review/signal_grid.cpp review/unit_filter_bar.cpp
            review/unit_review_page.cpp threshold/checks_page.cpp
            threshold/history_threshold_page.cpp threshold/limit_form.cpp threshold/limits_page.cpp
            threshold/outcome_table.cpp threshold/threshold_page.cpp threshold/threshold_study.cpp
            threshold/threshold_tabs.cpp threshold/unit_threshold_page.cpp
            workspace/archive_dialog.cpp workspace/holdings_dialog.cpp workspace/pin_dialogs.cpp
            workspace/plant_time_dialog.cpp
            workspace/room_notice.cpp workspace/sync_control.cpp workspace/upkeep_actions.cpp
    USES lg_charts lg_kit lg_live)
set_target_properties(lg_ui PROPERTIES AUTOMOC ON)

file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)
qt_add_resources(lg_ui manual BASE ${PROJECT_SOURCE_DIR} PREFIX / FILES ${manual})
