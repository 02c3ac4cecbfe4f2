# What `cmake --install` and the Debian package carry.
include(CMakePackageConfigHelpers)
set(INSTALL_SOURCES ${PROJECT_SOURCE_DIR}/tools/install)
set(PACKAGE_FOLDER ${CMAKE_INSTALL_LIBDIR}/cmake/dwinemu)

install(TARGETS dwinemu)
install(TARGETS dwinemu_modem_lines DESTINATION ${PRIVATE_LIBRARY_FOLDER})
install(TARGETS dwinemu_shared dwinemu_static EXPORT dwinemu)
install(FILES core/dwinemu.h TYPE INCLUDE)
install(EXPORT dwinemu NAMESPACE dwinemu:: FILE dwinemuConfig.cmake DESTINATION ${PACKAGE_FOLDER})

# Every release keeps the promises of those before it.
write_basic_package_version_file(dwinemuConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/dwinemuConfigVersion.cmake DESTINATION ${PACKAGE_FOLDER})

# The paths in the pkg-config file are relative to itself, so that any prefix works.
file(RELATIVE_PATH PC_TO_INCLUDE ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
list(JOIN LIBRARIES_LDFLAGS " " PC_PRIVATE_LIBRARIES)
configure_file(${INSTALL_SOURCES}/dwinemu.pc.in dwinemu.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/dwinemu.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

install(FILES ${INSTALL_SOURCES}/dwinemu.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${INSTALL_SOURCES}/completion.sh DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME dwinemu)
install(FILES ${INSTALL_SOURCES}/dwinemu.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${INSTALL_SOURCES}/dwinemu.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC PATTERN __pycache__ EXCLUDE)

# Fonts and tables from these packages are built in, so their notices go along.
install(FILES ${INSTALL_SOURCES}/NOTICES.md TYPE DOC)
foreach(package fonts-dejavu-core fonts-inter fonts-jetbrains-mono unicode-data unifont xfonts-base xfonts-terminus)
    find_file(NOTICE_${package} copyright PATHS /usr/share/doc/${package} NO_DEFAULT_PATH)
    if(NOTICE_${package})
        install(FILES ${NOTICE_${package}} DESTINATION ${CMAKE_INSTALL_DOCDIR}/notices RENAME ${package}.txt)
    else()
        install(CODE "message(WARNING \"The notice of ${package} was not found. Before you distribute this, give it with -DNOTICE_${package}=FILE.\")")
    endif()
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The dwinemu developers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libsdl2-2.0-0)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libjpeg-dev, libpng-dev, zlib1g-dev, libminizip-dev, libqrencode-dev, libjansson-dev")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${INSTALL_SOURCES}/triggers)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "It boots the folder that would go on a panel's SD card, speaks the panel's
protocol on a virtual serial port, and shows the screen in a window or to a test.")
include(CPack)
