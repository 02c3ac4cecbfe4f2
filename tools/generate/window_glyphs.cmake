# The window's glyphs belong to the program, not to the library.
if(SDL2_FOUND)
    find_data_file(FONT_INTER_REGULAR fonts-inter Inter-Regular.otf)
    find_data_file(FONT_INTER_SEMIBOLD fonts-inter Inter-SemiBold.otf)
    find_data_file(FONT_MONO fonts-jetbrains-mono JetBrainsMono-Regular.ttf
        fonts/truetype/jetbrains-mono/JetBrainsMono-Regular.ttf)
    set(window_fonts ${FONT_INTER_REGULAR} ${FONT_INTER_SEMIBOLD} ${FONT_MONO})

    add_executable(make_window_glyphs ${PROJECT_SOURCE_DIR}/tools/generate/window_glyphs.c)
    target_link_libraries(make_window_glyphs PRIVATE generator_support PkgConfig::FREETYPE)
    set_target_properties(make_window_glyphs PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${GENERATED})
    add_custom_command(OUTPUT ${GENERATED}/window_glyphs.c
        COMMAND make_window_glyphs ${GENERATED}/window_glyphs.c ${window_fonts}
        DEPENDS make_window_glyphs ${window_fonts} VERBATIM)
    add_library(window_glyphs STATIC ${GENERATED}/window_glyphs.c)
    target_compile_options(window_glyphs PRIVATE -Wno-overlength-strings)
endif()
