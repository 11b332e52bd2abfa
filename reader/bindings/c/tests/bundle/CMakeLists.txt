# Firmware that takes its library from a bundle. NAMES is the folder of an embedded index, and BOARD
# names a source file and a linker script in ../device.
cmake_minimum_required(VERSION 3.16)
project(firmware C)

find_package(shapedex 0.3 REQUIRED)

set(device "${PROJECT_SOURCE_DIR}/../device")
add_executable(c.elf "${device}/main.c" "${device}/work.c" "${device}/${BOARD}.c" "${NAMES}/names.c")
target_include_directories(c.elf PRIVATE "${NAMES}")
target_compile_options(c.elf PRIVATE -Os -ffreestanding)
target_link_options(c.elf PRIVATE -nostdlib -T "${device}/${BOARD}.ld" LINKER:--gc-sections,--fatal-warnings)
target_link_libraries(c.elf shapedex::shapedex gcc)
