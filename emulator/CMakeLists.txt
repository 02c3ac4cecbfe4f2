find_sources(program_sources .)

# SDL2 is loaded when a window opens, never linked, so only its headers are needed here.
if(SDL2_FOUND)
    list(FILTER program_sources EXCLUDE REGEX "/window/absent\\.c$")
else()
    list(FILTER program_sources EXCLUDE REGEX "/emulator/(\\./)?window/")
    list(APPEND program_sources window/absent.c)
endif()

# All but main() is a library, for tests and tools to link.
list(FILTER program_sources EXCLUDE REGEX "/emulator/(\\./)?main\\.c$")
add_library(dwinemu_program STATIC ${program_sources})
target_compile_definitions(dwinemu_program PUBLIC _GNU_SOURCE)
target_include_directories(dwinemu_program SYSTEM PRIVATE ${SDL2_INCLUDE_DIRS})
target_link_libraries(dwinemu_program PUBLIC demo_card dwinemu_internal Threads::Threads ${CMAKE_DL_LIBS})
target_link_libraries(dwinemu_program PRIVATE $<TARGET_NAME_IF_EXISTS:window_glyphs>)

add_executable(dwinemu main.c)
target_link_libraries(dwinemu PRIVATE dwinemu_program)
set_target_properties(dwinemu PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
