# The system's Python is the one that sees the system's packages.
find_program(SYSTEM_PYTHON python3 HINTS /usr/bin)
set(months ${CMAKE_CURRENT_BINARY_DIR}/lunar_months.bin)
if(SYSTEM_PYTHON)
    add_custom_command(OUTPUT ${months} COMMAND ${SYSTEM_PYTHON} ${CMAKE_CURRENT_LIST_DIR}/lunar_months.py ${months}
        DEPENDS ${CMAKE_CURRENT_LIST_DIR}/lunar_months.py VERBATIM)
    target_sources(test_lunar_lunar PRIVATE ${months})
else()
    file(TOUCH ${months})
endif()
