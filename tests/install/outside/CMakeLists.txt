# Somebody else's project, which knows dwinemu only as installed.
cmake_minimum_required(VERSION 3.20)
project(outside C)
find_package(dwinemu REQUIRED)

add_executable(with_shared user.c)
target_link_libraries(with_shared PRIVATE dwinemu::dwinemu)

add_executable(with_static user.c)
target_link_libraries(with_static PRIVATE dwinemu::static)
