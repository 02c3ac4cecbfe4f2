# The library that `dwinemu attach` preloads. It is loaded into other people's programs, so it takes no sanitizer.
add_library(dwinemu_modem_lines MODULE tools/attach/modem_lines.c)
target_compile_options(dwinemu_modem_lines PRIVATE -fno-sanitize=all)
target_link_options(dwinemu_modem_lines PRIVATE -fno-sanitize=all)
target_link_libraries(dwinemu_modem_lines PRIVATE ${CMAKE_DL_LIBS})
set_target_properties(dwinemu_modem_lines PROPERTIES OUTPUT_NAME dwinemu-modem-lines)
add_dependencies(dwinemu dwinemu_modem_lines)

# Where it is installed, as seen from the program, so that the installed tree can be moved.
set(PRIVATE_LIBRARY_FOLDER ${CMAKE_INSTALL_LIBDIR}/dwinemu)
cmake_path(ABSOLUTE_PATH PRIVATE_LIBRARY_FOLDER BASE_DIRECTORY ${CMAKE_INSTALL_PREFIX} OUTPUT_VARIABLE relative)
cmake_path(RELATIVE_PATH relative BASE_DIRECTORY ${CMAKE_INSTALL_FULL_BINDIR})
set_source_files_properties(emulator/commands/attach_posix.c TARGET_DIRECTORY dwinemu
    PROPERTIES COMPILE_DEFINITIONS PRIVATE_LIBRARY_FOLDER="${relative}")
