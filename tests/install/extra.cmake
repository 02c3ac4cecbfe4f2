# What is built with a sanitizer cannot be linked into an outside program, and is never installed.
if(DWINEMU_SANITIZE)
    set_tests_properties(install/install PROPERTIES DISABLED ON)
endif()
