include(GNUInstallDirs)
set(id ${PROJECT_SOURCE_DIR}/resources/org.linegauge.Linegauge)

install(TARGETS linegauge)
# The program looks for these at this path beside its own folder.
install(TARGETS linegauge_keychain linegauge_torch DESTINATION lib/linegauge)
install(FILES linegauge@.service DESTINATION lib/systemd/system)
install(FILES ${id}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${id}.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES ${id}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ${id}.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(DIRECTORY ../docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/linegauge)
install(FILES ../README.md debian/copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/linegauge)

# Debian demands an address. Whoever hands the package on sets their own.
set(CPACK_PACKAGE_CONTACT "The Linegauge developers <linegauge@example.org>"
    CACHE STRING "The package's maintainer")
string(TIMESTAMP packed_at "%a, %d %b %Y %H:%M:%S +0000" UTC)
configure_file(debian/changelog changelog @ONLY)
configure_file(../resources/linegauge.1 linegauge.1 COPYONLY)
execute_process(COMMAND gzip -9 --no-name --force changelog linegauge.1
                WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR} COMMAND_ERROR_IS_FATAL ANY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/changelog.gz
        DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/linegauge)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/linegauge.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME linegauge)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Helps quality operators decide which units to pull from the line,\nand which machines to look at.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded while running, and so is hidden from dpkg-shlibdeps. Without OpenBLAS, LibTorch
# would get the slow reference BLAS.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libqt6sql6-sqlite, libqt6sql6-psql, qt6-qpa-plugins, \
qt6-translations-l10n, libopenblas0, fonts-dejavu-core, tzdata, ca-certificates, adduser, \
init-system-helpers (>= 1.54)")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "pulseaudio-utils | alsa-utils")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA
    ${CMAKE_CURRENT_SOURCE_DIR}/debian/postinst ${CMAKE_CURRENT_SOURCE_DIR}/debian/prerm)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
include(CPack)
