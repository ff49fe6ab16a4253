# Each file runs under pytest, on the package in the build tree. They are left out where that is not built.
if(NOT TARGET intrules_python)
  return()
endif()

file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.py)
foreach(script IN LISTS scripts)
  string(REGEX REPLACE "test_(.*)[.]py" "python/\\1" name ${script})
  add_test(NAME ${name} COMMAND ${INTRULES_PACKAGE_PYTHON} -B -m pytest -q ${CMAKE_CURRENT_SOURCE_DIR}/${script})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT
                       "PYTHONPATH=${PROJECT_BINARY_DIR}/python;INTRULES_BUILD=${PROJECT_BINARY_DIR}")
endforeach()
set_tests_properties(python/packaging PROPERTIES LABELS external)
