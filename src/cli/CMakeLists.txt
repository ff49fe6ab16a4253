option(INTRULES_LINE_EDITING "Give the prompt line editing and history, if libedit is found" ON)
option(INTRULES_LATE_LOADING "On x86-64 Linux, let the program load most libraries only when it calls them" ON)

file(GLOB cli_sources CONFIGURE_DEPENDS *.c)
add_library(intrules_cli_objects OBJECT ${cli_sources})
target_link_libraries(intrules_cli_objects PUBLIC intrules_static Threads::Threads m)
add_executable(intrules_cli)
set_target_properties(intrules_cli PROPERTIES OUTPUT_NAME intrules RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(intrules_cli PRIVATE intrules_cli_objects)
set(late_libraries ${INTRULES_ARB_LIBRARY} ${INTRULES_FLINT_LIBRARY} ${INTRULES_MPFR_LIBRARY} ${INTRULES_GMP_LIBRARY})
foreach(name libm.so.6 libmvec.so.1) # glibc's
  find_library(INTRULES_${name} ${name})
  mark_as_advanced(INTRULES_${name})
  if(INTRULES_${name})
    list(APPEND late_libraries ${INTRULES_${name}})
  endif()
endforeach()

find_path(LIBEDIT_INCLUDE_DIR editline/readline.h)
find_library(LIBEDIT_LIBRARY edit)
if(INTRULES_LINE_EDITING AND LIBEDIT_INCLUDE_DIR AND LIBEDIT_LIBRARY)
  set_source_files_properties(prompt.c PROPERTIES COMPILE_DEFINITIONS HAVE_LIBEDIT)
  target_include_directories(intrules_cli_objects SYSTEM PRIVATE ${LIBEDIT_INCLUDE_DIR})
  target_link_libraries(intrules_cli PRIVATE ${LIBEDIT_LIBRARY})
  list(APPEND late_libraries ${LIBEDIT_LIBRARY})
  # The packaging cannot see a library that is loaded late. It does see the others, in libintrules.so.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS libedit2 PARENT_SCOPE)
endif()

if(INTRULES_LATE_LOADING AND CMAKE_SYSTEM_NAME STREQUAL Linux AND CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64
   AND CMAKE_SIZEOF_VOID_P EQUAL 8 AND CMAKE_NM AND CMAKE_OBJDUMP AND NOT INTRULES_SANITIZE)
  add_custom_command(
    OUTPUT stubs.c
    COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} -DOBJDUMP=${CMAKE_OBJDUMP} "-DLIBRARIES=${late_libraries}"
            "-DUSERS=$<TARGET_FILE:intrules_static>;$<TARGET_OBJECTS:intrules_cli_objects>" -DOUTPUT=stubs.c
            -P ${CMAKE_CURRENT_SOURCE_DIR}/late/stubs.cmake
    DEPENDS intrules_static intrules_cli_objects $<TARGET_OBJECTS:intrules_cli_objects> late/stubs.cmake
    COMMENT "Writing the stubs for late loading"
    VERBATIM)
  target_sources(intrules_cli PRIVATE late/load.c stubs.c)
  target_link_libraries(intrules_cli PRIVATE ${CMAKE_DL_LIBS})
  target_link_options(intrules_cli PRIVATE LINKER:--as-needed)
endif()

install(TARGETS intrules_cli)
