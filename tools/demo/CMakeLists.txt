# The demo: a T5L project that a program draws at build time. It is embedded through the library `demo_card`, and also
# written to demo/DWIN_SET in the build folder.
find_data_file(FONT_INTER_LIGHT fonts-inter Inter-Light.otf)
find_data_file(FONT_INTER_MEDIUM fonts-inter Inter-Medium.otf)

find_sources(demo_sources .)
add_executable(make_demo ${demo_sources})
target_link_libraries(make_demo PRIVATE generator_support card_writers PkgConfig::FREETYPE m)

set(demo_folder ${PROJECT_BINARY_DIR}/demo/DWIN_SET)
add_custom_command(OUTPUT demo_card.c
    COMMAND ${CMAKE_COMMAND} -E make_directory ${demo_folder}
    COMMAND make_demo demo_card.c ${demo_folder} ${FONT_INTER_LIGHT} ${FONT_INTER_MEDIUM}
    DEPENDS make_demo ${FONT_INTER_LIGHT} ${FONT_INTER_MEDIUM} VERBATIM)
add_library(demo_card STATIC ${CMAKE_CURRENT_BINARY_DIR}/demo_card.c)
target_compile_options(demo_card PRIVATE -Wno-overlength-strings)
