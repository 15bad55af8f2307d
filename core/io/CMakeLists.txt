find_package(FastFloat REQUIRED)
find_path(RAPIDJSON_HEADERS rapidjson/reader.h REQUIRED)
pkg_check_modules(FileFormats REQUIRED IMPORTED_TARGET GLOBAL freexl libzip uchardet xlsxwriter zlib)

linegauge_folder(lg_io
    SOURCES import.cpp label_file.cpp reading_options.cpp recipe_file.cpp bytes/compound_file.cpp
            bytes/source.cpp bytes/text_stream.cpp bytes/zip_archive.cpp export/log_file.cpp
            export/table_writer.cpp formats/cell_style.cpp formats/csv.cpp formats/excel_xml.cpp
            formats/json.cpp formats/json_arrays.cpp formats/json_context.cpp
            formats/json_curve_rows.cpp formats/json_curves.cpp formats/json_fields.cpp
            formats/json_keys.cpp formats/json_names.cpp formats/json_records.cpp
            formats/json_runs.cpp formats/json_sample_rows.cpp formats/json_scope.cpp
            formats/lvm.cpp formats/lvm_plan.cpp formats/lvm_samples.cpp formats/registry.cpp
            formats/row_reader.cpp formats/sheets.cpp formats/tdms.cpp formats/tdms_bytes.cpp
            formats/tdms_contents.cpp formats/tdms_groups.cpp formats/tdms_layout.cpp
            formats/tdms_samples.cpp formats/tdms_scale.cpp formats/tdms_table.cpp
            formats/workbook_xml.cpp formats/xls.cpp formats/xls_survey.cpp formats/xlsx.cpp
            layouts/cell_reader.cpp layouts/column_patterns.cpp layouts/contest.cpp
            layouts/data_quality.cpp layouts/decimal_marks.cpp layouts/layout_choice.cpp
            layouts/layout_plan.cpp layouts/reshaping.cpp layouts/row_importer.cpp layouts/spool.cpp
            table/column_traits.cpp table/head.cpp table/table.cpp table/time_column.cpp
            values/numbers.cpp values/scanned_code.cpp values/time_zones.cpp values/vocabulary.cpp
            values/written_time.cpp
    USES lg_data
    PRIVATE FastFloat::fast_float PkgConfig::FileFormats)
