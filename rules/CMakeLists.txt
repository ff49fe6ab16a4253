# The rule compiler links the tables, checks them, and writes the programs that the matcher runs.
set(src ${PROJECT_SOURCE_DIR}/src)
file(GLOB_RECURSE tables CONFIGURE_DEPENDS *.c)
file(GLOB compiler CONFIGURE_DEPENDS ${src}/match/compiler/*.c)
file(GLOB_RECURSE vocabulary CONFIGURE_DEPENDS ${src}/*words.h)

add_library(intrules_tables OBJECT ${tables})
target_include_directories(intrules_tables PRIVATE ${src})
target_compile_options(intrules_tables PRIVATE -fmacro-prefix-map=${PROJECT_SOURCE_DIR}/= -fmacro-prefix-map=../=)

add_executable(intrules_rule_compiler ${compiler} $<TARGET_OBJECTS:intrules_tables>)
target_link_libraries(intrules_rule_compiler PRIVATE intrules_base)

add_custom_command(
  OUTPUT programs.c
  COMMAND intrules_rule_compiler programs.c ${vocabulary}
  DEPENDS intrules_rule_compiler ${vocabulary}
  COMMENT "Compiling the rules"
  VERBATIM)
add_library(intrules_programs OBJECT ${CMAKE_CURRENT_BINARY_DIR}/programs.c)
target_include_directories(intrules_programs PRIVATE ${src})
target_link_libraries(intrules_programs PRIVATE intrules::gmp)

target_sources(intrules_internal PRIVATE $<TARGET_OBJECTS:intrules_tables> $<TARGET_OBJECTS:intrules_programs>)
