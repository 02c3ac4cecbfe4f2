# The mixer and the scaling need no SDL, so they are tested in a build without it too.
target_sources(test_window_mixer PRIVATE ${PROJECT_SOURCE_DIR}/emulator/window/mixer.c)
target_sources(test_window_scaling PRIVATE ${PROJECT_SOURCE_DIR}/emulator/window/ui/scaling.c)

if(NOT SDL2_FOUND)
    set_tests_properties(window/window PROPERTIES DISABLED ON)
endif()
