# tools/packages lists the Debian packages that provide these.
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(Iconv REQUIRED)
pkg_check_modules(LIBRARIES REQUIRED IMPORTED_TARGET libjpeg libpng zlib minizip libqrencode jansson)
pkg_check_modules(FREETYPE REQUIRED IMPORTED_TARGET freetype2)
pkg_check_modules(CMOCKA IMPORTED_TARGET cmocka)
if(DWINEMU_WINDOW)
    pkg_check_modules(SDL2 sdl2>=2.0.16)
endif()

# Finds a file that the build makes data from, under the folders where systems keep fonts and other shared data.
function(find_data_file variable package)
    find_file(${variable} NAMES ${ARGN} PATHS /usr/share /usr/local/share /opt/homebrew/share
        PATH_SUFFIXES fonts/X11/misc fonts/misc fonts/terminus unifont unicode fonts/truetype/dejavu fonts/opentype/inter)
    if(NOT ${variable})
        message(FATAL_ERROR "Cannot find ${ARGV2}. Install ${package}, or give its path with -D${variable}=FILE.")
    endif()
endfunction()
