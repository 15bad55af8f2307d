find_package(FastFloat REQUIRED)
pkg_check_modules(FileFormats REQUIRED IMPORTED_TARGET GLOBAL libzip uchardet xlsxwriter zlib)

linegauge_folder(lg_io
    SOURCES import.cpp label_file.cpp reading_options.cpp bytes/source.cpp bytes/text_stream.cpp
            bytes/zip_archive.cpp export/log_file.cpp export/table_writer.cpp formats/csv.cpp
            formats/lvm.cpp formats/registry.cpp formats/row_reader.cpp formats/xlsx.cpp
            layouts/cell_reader.cpp layouts/column_patterns.cpp layouts/contest.cpp
            layouts/decimal_marks.cpp table/head.cpp values/time_zones.cpp layouts/data_quality.cpp layouts/layout_plan.cpp layouts/reshaping.cpp
            layouts/row_importer.cpp layouts/spool.cpp table/column_traits.cpp table/table.cpp
            table/time_column.cpp values/numbers.cpp values/scanned_code.cpp values/vocabulary.cpp
            values/written_time.cpp
    USES lg_data
    PRIVATE FastFloat::fast_float PkgConfig::FileFormats)
