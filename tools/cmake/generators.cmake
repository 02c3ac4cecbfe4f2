# Data that the build derives from packaged files, and embeds in the library.
set(GENERATED ${PROJECT_BINARY_DIR}/generated)
file(MAKE_DIRECTORY ${GENERATED})
set(GENERATED_LIBRARY_SOURCES "")

add_library(generator_support STATIC
    ${PROJECT_SOURCE_DIR}/tools/generate/c_source.c ${PROJECT_SOURCE_DIR}/assets/base/buffer.c)

# Builds tools/generate/NAME.c, and runs it as "NAME OUTPUT.c INPUTS..." to make a source file of the library.
function(generate_library_source name)
    cmake_parse_arguments(PARSE_ARGV 1 GENERATOR "" "" "INPUTS;LIBRARIES")
    add_executable(${name} ${PROJECT_SOURCE_DIR}/tools/generate/${name}.c)
    target_link_libraries(${name} PRIVATE generator_support ${GENERATOR_LIBRARIES})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${GENERATED})
    add_custom_command(OUTPUT ${GENERATED}/${name}.c
        COMMAND ${name} ${GENERATED}/${name}.c ${GENERATOR_INPUTS}
        DEPENDS ${name} ${GENERATOR_INPUTS} VERBATIM)
    set_source_files_properties(${GENERATED}/${name}.c PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
    set(GENERATED_LIBRARY_SOURCES ${GENERATED_LIBRARY_SOURCES} ${GENERATED}/${name}.c PARENT_SCOPE)
endfunction()

# Each generator says what it needs in a file beside its source.
file(GLOB recipes CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tools/generate/*.cmake)
foreach(recipe ${recipes})
    include(${recipe})
endforeach()
