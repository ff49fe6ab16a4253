# Tests that use the program and the libraries from outside, as a user does. Those labelled external need other
# programs, and are skipped where one is missing, unless INTRULES_REQUIRE_TOOLS is set in the environment.
find_program(INTRULES_PYTHON python3 HINTS /usr/bin)
if(NOT INTRULES_PYTHON)
  message(WARNING "The tests of the program need Python 3, and are left out.")
  return()
endif()

file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.py)
foreach(script IN LISTS scripts)
  string(REGEX REPLACE "test_(.*)[.]py" "program/\\1" name ${script})
  add_test(NAME ${name} COMMAND ${INTRULES_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/${script})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT INTRULES_BUILD=${PROJECT_BINARY_DIR})
endforeach()
set_tests_properties(program/consumers program/packaging program/manual PROPERTIES LABELS external)
