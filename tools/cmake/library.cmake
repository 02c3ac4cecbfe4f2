# libdwinemu. The program and the tests link its objects whole; users get it with only the dwinemu_* symbols showing.
find_sources(library_sources render assets core)
add_library(dwinemu_objects OBJECT ${library_sources} ${GENERATED_LIBRARY_SOURCES})
set_source_files_properties(core/api/life.c PROPERTIES COMPILE_DEFINITIONS DWINEMU_VERSION_TEXT="${PROJECT_VERSION}")
target_link_libraries(dwinemu_objects PUBLIC PkgConfig::LIBRARIES Iconv::Iconv)

add_library(dwinemu_internal STATIC $<TARGET_OBJECTS:dwinemu_objects>)
target_link_libraries(dwinemu_internal PUBLIC PkgConfig::LIBRARIES Iconv::Iconv)

# The header is copied to a folder of its own, so that the library's other headers cannot shadow a user's.
configure_file(core/dwinemu.h include/dwinemu.h COPYONLY)

file(GENERATE OUTPUT exports.map CONTENT "{ global: dwinemu_*; local: *; };\n")
add_library(dwinemu_shared SHARED $<TARGET_OBJECTS:dwinemu_objects>)
target_link_libraries(dwinemu_shared PRIVATE PkgConfig::LIBRARIES Iconv::Iconv)
target_link_options(dwinemu_shared PRIVATE LINKER:--version-script=${PROJECT_BINARY_DIR}/exports.map)
set_target_properties(dwinemu_shared PROPERTIES EXPORT_NAME dwinemu VERSION ${PROJECT_VERSION} SOVERSION 0)

# An archive cannot hide what its members share, so they are first linked into one object.
add_custom_command(OUTPUT dwinemu.o
    COMMAND ${CMAKE_LINKER} -r -o dwinemu.o --whole-archive $<TARGET_FILE:dwinemu_internal>
    COMMAND ${CMAKE_OBJCOPY} --wildcard --keep-global-symbol=dwinemu_* dwinemu.o
    DEPENDS dwinemu_internal VERBATIM)
add_library(dwinemu_static STATIC ${PROJECT_BINARY_DIR}/dwinemu.o)
target_link_libraries(dwinemu_static INTERFACE ${LIBRARIES_LIBRARIES})
set_target_properties(dwinemu_static PROPERTIES EXPORT_NAME static LINKER_LANGUAGE C)

foreach(library dwinemu_shared dwinemu_static)
    set_target_properties(${library} PROPERTIES OUTPUT_NAME dwinemu)
    target_include_directories(${library} INTERFACE
        $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
endforeach()
add_library(dwinemu::dwinemu ALIAS dwinemu_shared)
add_library(dwinemu::static ALIAS dwinemu_static)
