# This project builds the library's folder with it: cmake -B build -DGAUSSJACOBI_DIR=FOLDER
cmake_minimum_required(VERSION 3.16)
project(solver LANGUAGES C)
set(GAUSSJACOBI_DIR "" CACHE PATH "The folder that gen library has written")
add_subdirectory("${GAUSSJACOBI_DIR}" gaussjacobi)
add_executable(solver solver.c)
target_link_libraries(solver gaussjacobi::gaussjacobi)
