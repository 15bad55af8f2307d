linegauge_folder(lg_kit
    SOURCES form_dialog.cpp icons.cpp job.cpp keypad.cpp language.cpp number_field.cpp
            option_words.cpp settings_form.cpp
            table_model.cpp table_view.cpp theme.cpp widgets.cpp
    USES lg_io lg_data Qt6::Widgets
    PRIVATE lg_translations Qt6::Concurrent)
set_target_properties(lg_kit PROPERTIES AUTOMOC ON)
