# Writers of DWIN's file formats, for the demo and the tests.
find_sources(card_sources cards)
add_library(card_writers STATIC ${card_sources})
target_link_libraries(card_writers PUBLIC dwinemu_internal)

add_subdirectory(demo)
