# Use this folder with add_subdirectory, or install it and use find_package(gaussjacobi).
# Then link gaussjacobi::gaussjacobi, or gaussjacobi::fortran if the project has enabled Fortran.

cmake_minimum_required(VERSION 3.16)
project(gaussjacobi VERSION @RELEASE@ LANGUAGES C)
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

get_property(languages GLOBAL PROPERTY ENABLED_LANGUAGES)
if(Fortran IN_LIST languages)
  set(has_fortran ON)
endif()
option(GAUSSJACOBI_FORTRAN "Build the Fortran module" ${has_fortran})

add_library(gaussjacobi gaussjacobi.c)
add_library(gaussjacobi::gaussjacobi ALIAS gaussjacobi)
set_target_properties(gaussjacobi PROPERTIES POSITION_INDEPENDENT_CODE ON WINDOWS_EXPORT_ALL_SYMBOLS ON)
target_compile_features(gaussjacobi PRIVATE c_std_99)
target_include_directories(gaussjacobi PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
  # These follow the project's own flags, and undo any that would change the arithmetic.
  target_compile_options(gaussjacobi PRIVATE -fno-fast-math -ffp-contract=off $<$<CONFIG:>:-O2>)
endif()
if(UNIX)
  target_link_libraries(gaussjacobi PUBLIC m)
endif()
install(TARGETS gaussjacobi EXPORT gaussjacobi)
install(FILES gaussjacobi.h TYPE INCLUDE)

if(GAUSSJACOBI_FORTRAN)
  enable_language(Fortran)
  set(modules ${CMAKE_CURRENT_BINARY_DIR}/modules)
  add_library(gaussjacobi_fortran gaussjacobi.f90)
  add_library(gaussjacobi::fortran ALIAS gaussjacobi_fortran)
  set_target_properties(gaussjacobi_fortran PROPERTIES
    EXPORT_NAME fortran Fortran_MODULE_DIRECTORY ${modules} POSITION_INDEPENDENT_CODE ON)
  target_include_directories(gaussjacobi_fortran PUBLIC $<BUILD_INTERFACE:${modules}>)
  target_link_libraries(gaussjacobi_fortran PUBLIC gaussjacobi)
  install(TARGETS gaussjacobi_fortran EXPORT gaussjacobi)
  install(FILES ${modules}/gaussjacobi.mod TYPE INCLUDE)
endif()

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/gaussjacobi)
write_basic_package_version_file(gaussjacobi-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT gaussjacobi NAMESPACE gaussjacobi:: FILE gaussjacobi-config.cmake DESTINATION ${package_folder})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/gaussjacobi-config-version.cmake DESTINATION ${package_folder})
