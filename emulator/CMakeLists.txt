find_sources(program_sources .)

# SDL2 is loaded when a window opens, never linked, so only its headers are needed here.
if(SDL2_FOUND)
    list(FILTER program_sources EXCLUDE REGEX "/window/absent\\.c$")
else()
    list(FILTER program_sources EXCLUDE REGEX "/emulator/(\\./)?window/")
    list(APPEND program_sources window/absent.c)
endif()

add_executable(dwinemu ${program_sources})
target_compile_definitions(dwinemu PRIVATE _GNU_SOURCE)
target_include_directories(dwinemu SYSTEM PRIVATE ${SDL2_INCLUDE_DIRS})
target_link_libraries(dwinemu PRIVATE demo_card dwinemu_internal Threads::Threads ${CMAKE_DL_LIBS})
set_target_properties(dwinemu PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
