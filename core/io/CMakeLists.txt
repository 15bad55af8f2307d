find_package(FastFloat REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(FileFormats REQUIRED IMPORTED_TARGET libzip uchardet xlsxwriter)

linegauge_folder(lg_io
    SOURCES csv_rows.cpp import.cpp label_file.cpp layouts.cpp lvm_rows.cpp numbers.cpp plan.cpp
            reading.cpp row_importer.cpp rows.cpp source.cpp spool.cpp survey.cpp table.cpp table_writer.cpp
            text_stream.cpp time_reader.cpp times.cpp vocabulary.cpp xlsx_rows.cpp zip_archive.cpp
    USES lg_data
    PRIVATE FastFloat::fast_float ZLIB::ZLIB PkgConfig::FileFormats)
