# Flags for all of the project's C. Every include is written from the top of the tree.
include_directories(${PROJECT_SOURCE_DIR})

add_compile_options(
    -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wformat=2 -Wundef -Wvla
    -Wwrite-strings -Wdouble-promotion -Wno-missing-field-initializers
    -fno-semantic-interposition)

if(DWINEMU_WERROR)
    add_compile_options(-Werror)
endif()

if(DWINEMU_SANITIZE)
    add_compile_options(-fsanitize=${DWINEMU_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${DWINEMU_SANITIZE})
endif()

# All the C files under some folders. A new file needs no line in any list.
function(find_sources result)
    list(TRANSFORM ARGN APPEND "/*.c")
    file(GLOB_RECURSE found CONFIGURE_DEPENDS ${ARGN})
    set(${result} ${found} PARENT_SCOPE)
endfunction()
