# The package intrules, laid out in python/ of the build tree with the library inside its extension module.
if(NOT Python3_EXECUTABLE AND EXISTS /usr/bin/python3)
  set(Python3_EXECUTABLE /usr/bin/python3)
endif()
find_package(Python3 3.10 COMPONENTS Interpreter Development.Module)
if(NOT Python3_FOUND)
  message(STATUS "Python 3.10 with its headers was not found, so the Python package is left out.")
  return()
endif()
set(INTRULES_PACKAGE_PYTHON ${Python3_EXECUTABLE} PARENT_SCOPE)

set(package ${PROJECT_BINARY_DIR}/python/intrules)
Python3_add_library(intrules_python MODULE WITH_SOABI call.c module.c programs.c terms.c)
set_target_properties(intrules_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package})
target_link_libraries(intrules_python PRIVATE intrules_static Threads::Threads)
target_link_options(intrules_python PRIVATE LINKER:--exclude-libs,ALL)

file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/intrules intrules/*.py intrules/*.pyi
     intrules/py.typed)
foreach(file IN LISTS files)
  add_custom_command(
    OUTPUT ${package}/${file}
    COMMAND ${CMAKE_COMMAND} -E copy ${CMAKE_CURRENT_SOURCE_DIR}/intrules/${file} ${package}/${file}
    DEPENDS intrules/${file}
    VERBATIM)
  target_sources(intrules_python PRIVATE ${package}/${file})
endforeach()
