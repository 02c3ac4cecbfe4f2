# Every test_*.c is a cmocka program, linked with the other C files of its folder. Every test_*.py is run by pytest.
# A test that needs the sample projects exits with 77 without them, which ctest shows as skipped.
set(DWINEMU_SAMPLES ${PROJECT_SOURCE_DIR}/../shared CACHE PATH "A folder of real projects and recordings, for the tests that use them")
find_program(PYTEST NAMES pytest-3 pytest)

find_sources(support_sources support)
add_library(test_support STATIC ${support_sources})
target_link_libraries(test_support PUBLIC card_writers PkgConfig::CMOCKA Threads::Threads m)
target_compile_definitions(test_support PRIVATE
    SAMPLES_FOLDER="${DWINEMU_SAMPLES}" SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" BUILD_FOLDER="${PROJECT_BINARY_DIR}")

function(register_test name)
    add_test(NAME ${name} COMMAND ${ARGN})
    set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 300 ENVIRONMENT
        "DWINEMU_BUILD=${PROJECT_BINARY_DIR};DWINEMU_SAMPLES=${DWINEMU_SAMPLES};PYTHONDONTWRITEBYTECODE=1")
endfunction()

function(add_c_test source)
    get_filename_component(folder ${source} DIRECTORY)
    string(REGEX REPLACE "test_([^/]*)\\.c$" "\\1" name ${source})
    string(MAKE_C_IDENTIFIER "test_${name}" target)
    string(MAKE_C_IDENTIFIER "${folder}_support" folder_support)
    file(GLOB helpers CONFIGURE_DEPENDS ${folder}/*.c)
    list(FILTER helpers EXCLUDE REGEX "/test_[^/]*$")
    if(helpers AND NOT TARGET ${folder_support})
        add_library(${folder_support} STATIC ${helpers})
        target_link_libraries(${folder_support} PUBLIC test_support)
    endif()
    add_executable(${target} ${source})
    target_link_libraries(${target} PRIVATE $<TARGET_NAME_IF_EXISTS:${folder_support}> test_support)
    register_test(${name} ${target})
endfunction()

file(GLOB_RECURSE c_tests RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS test_*.c)
foreach(source ${c_tests})
    add_c_test(${source})
endforeach()

file(GLOB_RECURSE python_tests RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS test_*.py)
foreach(source ${python_tests})
    string(REGEX REPLACE "test_([^/]*)\\.py$" "\\1" name ${source})
    if(PYTEST)
        register_test(${name} ${PYTEST} -q -rs -p no:cacheprovider ${CMAKE_CURRENT_SOURCE_DIR}/${source})
    else()
        register_test(${name} sh -c "echo 'pytest is not installed' && exit 77")
    endif()
endforeach()

# A folder that must build more, such as firmware, says so in a file of this name.
file(GLOB_RECURSE extras CONFIGURE_DEPENDS extra.cmake)
foreach(extra ${extras})
    include(${extra})
endforeach()
