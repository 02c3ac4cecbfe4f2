# libdwinemu. The program and the tests link its objects whole; users get it with only the dwinemu_* symbols showing.
find_sources(library_sources render assets core)
add_library(dwinemu_objects OBJECT ${library_sources} ${GENERATED_LIBRARY_SOURCES})
set_source_files_properties(core/api/life.c PROPERTIES COMPILE_DEFINITIONS DWINEMU_VERSION_TEXT="${PROJECT_VERSION}")
target_link_libraries(dwinemu_objects PUBLIC PkgConfig::LIBRARIES Iconv::Iconv)

add_library(dwinemu_internal STATIC $<TARGET_OBJECTS:dwinemu_objects>)
target_link_libraries(dwinemu_internal PUBLIC PkgConfig::LIBRARIES Iconv::Iconv)
