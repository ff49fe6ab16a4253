# The programs that bench.py runs. Only the target `bench` builds them.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)
set(cli ${PROJECT_SOURCE_DIR}/src/cli)

add_executable(time_intrules EXCLUDE_FROM_ALL time_intrules.c ${cli}/escape.c ${cli}/lines.c ${cli}/suite.c)
target_link_libraries(time_intrules PRIVATE intrules_internal)

add_executable(measure EXCLUDE_FROM_ALL measure.c)

add_executable(first_call EXCLUDE_FROM_ALL first_call.c)
target_link_libraries(first_call PRIVATE intrules)

add_executable(empty EXCLUDE_FROM_ALL no_call.c)

add_executable(no_call EXCLUDE_FROM_ALL no_call.c)
target_link_libraries(no_call PRIVATE intrules::flint intrules::gmp)
target_link_options(no_call PRIVATE LINKER:--no-as-needed)

add_custom_target(bench DEPENDS intrules_cli time_intrules measure first_call empty no_call)
if(TARGET intrules_python)
  add_dependencies(bench intrules_python)
endif()

find_library(GIAC_LIBRARY giac)
find_path(GIAC_INCLUDE_DIR giac/giac.h)
find_program(GIAC_COMPILER NAMES c++ g++ clang++)
if(GIAC_LIBRARY AND GIAC_INCLUDE_DIR AND GIAC_COMPILER)
  set(time_giac ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/time_giac)
  add_custom_command(
    OUTPUT ${time_giac}
    COMMAND ${GIAC_COMPILER} -O2 -w -I${GIAC_INCLUDE_DIR} ${CMAKE_CURRENT_SOURCE_DIR}/time_giac.cpp -o ${time_giac}
            ${GIAC_LIBRARY} -lgmp
    DEPENDS time_giac.cpp measure
    VERBATIM)
  add_custom_target(bench_giac DEPENDS ${time_giac})
  add_dependencies(bench bench_giac)
endif()
