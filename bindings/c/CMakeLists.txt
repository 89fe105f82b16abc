# Use this folder with add_subdirectory, or install it and use find_package(@PREFIX@gaussjacobi).
# Then link @PREFIX@gaussjacobi::gaussjacobi, or @PREFIX@gaussjacobi::fortran if the project enables Fortran.

cmake_minimum_required(VERSION 3.16)
project(@PREFIX@gaussjacobi VERSION @RELEASE@ LANGUAGES C)
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(name @PREFIX@gaussjacobi)
set(headers ${CMAKE_INSTALL_INCLUDEDIR})
if(NOT name STREQUAL "gaussjacobi")
  string(APPEND headers /${name}) # as every copy's header has one name
endif()

add_library(${name} gaussjacobi.c)
add_library(${name}::gaussjacobi ALIAS ${name})
# No release breaks a program, so the version of the binary interface stays.
set_target_properties(${name} PROPERTIES
  EXPORT_NAME gaussjacobi VERSION @RELEASE@ SOVERSION 0 POSITION_INDEPENDENT_CODE ON WINDOWS_EXPORT_ALL_SYMBOLS ON)
target_compile_features(${name} PRIVATE c_std_99)
target_include_directories(${name} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<INSTALL_INTERFACE:${headers}>)
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
  # These follow the project's own flags, and undo any that would change the arithmetic.
  target_compile_options(${name} PRIVATE -fno-fast-math -ffp-contract=off $<$<CONFIG:>:-O2>)
  target_compile_options(${name} PRIVATE $<$<C_COMPILER_ID:GNU>:-fno-single-precision-constant>)
endif()
if(UNIX)
  target_link_libraries(${name} PUBLIC m)
endif()
install(TARGETS ${name} EXPORT ${name})
install(FILES gaussjacobi.h DESTINATION ${headers})

# This runs in whichever folder has enabled Fortran, so it takes all that it needs as arguments.
function(@PREFIX@gaussjacobi_add_fortran name source binary headers)
  get_property(languages GLOBAL PROPERTY ENABLED_LANGUAGES)
  if(NOT Fortran IN_LIST languages OR NOT CMAKE_Fortran_COMPILER_LOADED)
    return()
  endif()
  add_library(${name}_fortran ${source}/gaussjacobi.f90)
  add_library(${name}::fortran ALIAS ${name}_fortran)
  set_target_properties(${name}_fortran PROPERTIES
    EXPORT_NAME fortran VERSION @RELEASE@ SOVERSION 0 POSITION_INDEPENDENT_CODE ON Fortran_MODULE_DIRECTORY ${binary}/modules)
  if(APPLE)
    set_property(TARGET ${name}_fortran APPEND PROPERTY INSTALL_RPATH @loader_path)
  else()
    set_property(TARGET ${name}_fortran APPEND PROPERTY INSTALL_RPATH $ORIGIN)
  endif()
  target_include_directories(${name}_fortran PUBLIC $<BUILD_INTERFACE:${binary}/modules>)
  target_link_libraries(${name}_fortran PUBLIC ${name})
  install(TARGETS ${name}_fortran EXPORT ${name})
  install(FILES ${binary}/modules/${name}.mod DESTINATION ${headers})
endfunction()

set(@UPPER@GAUSSJACOBI_FORTRAN AUTO CACHE STRING "Build the Fortran module: ON, OFF, or AUTO if the project enables Fortran")
set(fortran ${@UPPER@GAUSSJACOBI_FORTRAN})
set(arguments "${name} [[${CMAKE_CURRENT_SOURCE_DIR}]] [[${CMAKE_CURRENT_BINARY_DIR}]] [[${headers}]]")
get_property(languages GLOBAL PROPERTY ENABLED_LANGUAGES)
if(NOT fortran)
elseif(NOT fortran STREQUAL "AUTO" OR Fortran IN_LIST languages)
  enable_language(Fortran)
  @PREFIX@gaussjacobi_add_fortran(${name} ${CMAKE_CURRENT_SOURCE_DIR} ${CMAKE_CURRENT_BINARY_DIR} ${headers})
elseif(CMAKE_VERSION VERSION_GREATER_EQUAL 3.19) # the project may enable it later
  cmake_language(EVAL CODE "cmake_language(DEFER DIRECTORY [[${CMAKE_SOURCE_DIR}]] CALL ${name}_add_fortran ${arguments})")
endif()

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/${name})
string(TOLOWER ${name}-config config)
write_basic_package_version_file(${config}-version.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT ${name} NAMESPACE ${name}:: FILE ${config}.cmake DESTINATION ${package_folder})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${config}-version.cmake DESTINATION ${package_folder})
