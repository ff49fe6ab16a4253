# The rules' own test, and the same checks on a table with known faults.
find_package(PkgConfig REQUIRED)
pkg_check_modules(CHECK REQUIRED IMPORTED_TARGET check)
set(src ${PROJECT_SOURCE_DIR}/src)

add_library(proof OBJECT instance.c proof.c)
target_link_libraries(proof PUBLIC intrules_internal PkgConfig::CHECK)

add_executable(test_rules test_rules.c)
target_link_libraries(test_rules PRIVATE proof)
set_target_properties(test_rules PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
foreach(case rules boundaries)
  add_test(NAME ${case} COMMAND test_rules)
  set_tests_properties(${case} PROPERTIES ENVIRONMENT CK_RUN_CASE=${case})
endforeach()
set_tests_properties(boundaries PROPERTIES LABELS slow)

file(GLOB compiler CONFIGURE_DEPENDS ${src}/match/compiler/*.c)
file(GLOB_RECURSE vocabulary CONFIGURE_DEPENDS ${src}/*words.h)
add_executable(faulty_rule_compiler ${compiler} faulty_rules.c)
target_link_libraries(faulty_rule_compiler PRIVATE intrules_base)
add_custom_command(
  OUTPUT faulty_programs.c
  COMMAND faulty_rule_compiler faulty_programs.c ${vocabulary}
  DEPENDS faulty_rule_compiler ${vocabulary}
  VERBATIM)

# These define the table's symbols, so the linker leaves the real table in the archive.
add_executable(test_faulty_rules test_faulty_rules.c faulty_rules.c ${CMAKE_CURRENT_BINARY_DIR}/faulty_programs.c)
target_link_libraries(test_faulty_rules PRIVATE proof)
add_test(NAME faulty_rules COMMAND test_faulty_rules)
