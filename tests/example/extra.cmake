# The worked example of docs/testing.md, tested in its three ways; and again with each of some bugs planted in it.
set(example ${PROJECT_SOURCE_DIR}/docs/example)
set(built ${PROJECT_BINARY_DIR}/example)

add_library(example_board OBJECT ${example}/board_posix.c)
add_library(example_tests OBJECT ${example}/test_thermostat.c)
target_link_libraries(example_tests PUBLIC dwinemu::dwinemu PkgConfig::CMOCKA)

# Builds example/NAME/thermostat and example/NAME/test_thermostat.
function(build_firmware name)
    add_library(example_${name}_logic OBJECT ${ARGN})
    target_include_directories(example_${name}_logic PRIVATE ${example})
    add_executable(example_${name} $<TARGET_OBJECTS:example_${name}_logic> $<TARGET_OBJECTS:example_board>)
    add_executable(example_${name}_test $<TARGET_OBJECTS:example_${name}_logic>)
    target_link_libraries(example_${name}_test PRIVATE example_tests)
    set_target_properties(example_${name} PROPERTIES OUTPUT_NAME thermostat RUNTIME_OUTPUT_DIRECTORY ${built}/${name})
    set_target_properties(example_${name}_test PROPERTIES OUTPUT_NAME test_thermostat RUNTIME_OUTPUT_DIRECTORY ${built}/${name})
endfunction()

function(plant_bug name right wrong)
    foreach(file dgus.c thermostat.c)
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${example}/${file})
        file(READ ${example}/${file} text)
        string(REPLACE "${right}" "${wrong}" text "${text}")
        file(CONFIGURE OUTPUT ${built}/${name}/${file} CONTENT "${text}" @ONLY)
    endforeach()
    build_firmware(${name} ${built}/${name}/dgus.c ${built}/${name}/thermostat.c)
endfunction()

build_firmware(good ${example}/dgus.c ${example}/thermostat.c)
plant_bug(wrong_vp "dgus_write_word(VP_ROOM," "dgus_write_word(0x5100,")
plant_bug(wrong_scale "VP_ROOM, thermostat->room" "VP_ROOM, thermostat->room / 10")
plant_bug(unterminated "data, size + 2" "data, size")
plant_bug(early "now_ms < PANEL_BOOT_MS" "false")

register_test(example/script $<TARGET_FILE:dwinemu> run --headless --strict --set timing=real
    --script ${example}/thermostat.dwin -- $<TARGET_FILE:example_good> {port})
register_test(example/library example_good_test ${PROJECT_BINARY_DIR}/demo/DWIN_SET)
if(PYTEST)
    register_test(example/pytest ${CMAKE_COMMAND} -E env PYTHONPATH=${PROJECT_SOURCE_DIR}/tools/python
        PYTEST_DISABLE_PLUGIN_AUTOLOAD=1 DWINEMU=$<TARGET_FILE:dwinemu> FIRMWARE=$<TARGET_FILE:example_good>
        ${PYTEST} -q -p no:cacheprovider -p dwinemu.pytest_plugin ${example}/test_thermostat.py)
endif()
