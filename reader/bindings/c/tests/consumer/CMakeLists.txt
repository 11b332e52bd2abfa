# A user's project. `check` copies it out of the checkout, and embeds names.c and words.h in it.
cmake_minimum_required(VERSION 3.16)
project(consumer C CXX)

if(SHAPEDEX)
  add_subdirectory("${SHAPEDEX}" shapedex)
else()
  # A project that asks for an earlier release accepts this one.
  find_package(shapedex 0.2 REQUIRED)
endif()
add_executable(consumer main.cpp names.c)
target_compile_options(consumer PRIVATE -Wall -Wextra -Werror -pedantic)
target_link_libraries(consumer PRIVATE shapedex::shapedex)
