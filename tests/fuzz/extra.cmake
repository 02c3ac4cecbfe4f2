target_link_libraries(fuzz_support PUBLIC dwinemu_program)

# tools/fuzz builds this, with Clang.
if(DWINEMU_SANITIZE MATCHES fuzzer)
    add_executable(fuzzer ${CMAKE_CURRENT_LIST_DIR}/libfuzzer/entry.c)
    target_link_libraries(fuzzer PRIVATE fuzz_support)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
