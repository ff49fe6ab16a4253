# Each fuzz_NAME.c is a libFuzzer target (./dev fuzz NAME). In an ordinary build it replays the lines of NAME.txt,
# which are its seeds and all that it has ever found.
set(cli ${PROJECT_SOURCE_DIR}/src/cli)
foreach(name parse problem suite integrate)
  add_executable(fuzz_${name} fuzz_${name}.c)
  target_link_libraries(fuzz_${name} PRIVATE intrules_internal)
  if(INTRULES_SANITIZE MATCHES fuzzer)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  else()
    target_sources(fuzz_${name} PRIVATE replay.c)
    add_test(NAME fuzz/${name} COMMAND fuzz_${name} ${CMAKE_CURRENT_SOURCE_DIR}/${name}.txt)
  endif()
endforeach()
target_sources(fuzz_suite PRIVATE ${cli}/lines.c ${cli}/suite.c ${cli}/table.c ${cli}/escape.c ${cli}/complain.c)
