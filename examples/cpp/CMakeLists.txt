# This project finds the library where it is installed: cmake -B build -DCMAKE_PREFIX_PATH=PREFIX
cmake_minimum_required(VERSION 3.16)
project(solver LANGUAGES CXX)
find_package(gaussjacobi REQUIRED)
add_executable(solver solver.cpp)
target_link_libraries(solver gaussjacobi::gaussjacobi)
