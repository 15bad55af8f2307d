find_package(FastFloat REQUIRED)
pkg_check_modules(FileFormats REQUIRED IMPORTED_TARGET GLOBAL libzip uchardet xlsxwriter zlib)

linegauge_folder(lg_io
    SOURCES column_traits.cpp csv_rows.cpp import.cpp label_file.cpp layouts.cpp log_file.cpp
            lvm_rows.cpp numbers.cpp plan.cpp reading.cpp row_importer.cpp rows.cpp scanned_code.cpp
            source.cpp spool.cpp survey.cpp table.cpp table_writer.cpp text_stream.cpp
            time_reader.cpp times.cpp vocabulary.cpp xlsx_rows.cpp zip_archive.cpp
    USES lg_data
    PRIVATE FastFloat::fast_float PkgConfig::FileFormats)
