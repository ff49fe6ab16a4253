option(INTRULES_LINE_EDITING "Give the prompt line editing and history, if libedit is found" ON)

file(GLOB cli_sources CONFIGURE_DEPENDS *.c)
add_executable(intrules_cli ${cli_sources})
set_target_properties(intrules_cli PROPERTIES OUTPUT_NAME intrules RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(intrules_cli PRIVATE intrules_static Threads::Threads m)

find_path(LIBEDIT_INCLUDE_DIR editline/readline.h)
find_library(LIBEDIT_LIBRARY edit)
if(INTRULES_LINE_EDITING AND LIBEDIT_INCLUDE_DIR AND LIBEDIT_LIBRARY)
  set_source_files_properties(prompt.c PROPERTIES COMPILE_DEFINITIONS HAVE_LIBEDIT)
  target_include_directories(intrules_cli SYSTEM PRIVATE ${LIBEDIT_INCLUDE_DIR})
  target_link_libraries(intrules_cli PRIVATE ${LIBEDIT_LIBRARY})
endif()

install(TARGETS intrules_cli)
