# Numbers the records: each FUNCTION(ID) in this folder becomes FN_ID. The numbers decide nothing but the order in which
# calls are written in a sum or a product. These families come first, and the others follow by name.
set(families formal logarithm trig stairs error exponential_integral gamma zeta lambert elliptic hypergeometric)
list(TRANSFORM families REPLACE ".+" "${CMAKE_CURRENT_SOURCE_DIR}/\\0.c")
file(GLOB others CONFIGURE_DEPENDS *.c)
list(APPEND families ${others})
list(REMOVE_DUPLICATES families)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${families})

set(ids)
foreach(family IN LISTS families)
  file(STRINGS ${family} records REGEX "^FUNCTION\\(")
  list(TRANSFORM records REPLACE "^FUNCTION(\\([A-Z0-9_]+\\)).*" "X\\1")
  list(APPEND ids ${records})
endforeach()
list(JOIN ids " " ids)
file(CONFIGURE OUTPUT function_ids.h CONTENT "/* Written by the build. */\n#define EACH_FUNCTION(X) @ids@\n" @ONLY)

# The core and the records: all that the rule compiler needs.
file(GLOB core CONFIGURE_DEPENDS ../core/*.c)
file(GLOB doubles CONFIGURE_DEPENDS doubles/*.c)
add_library(intrules_base OBJECT ${core} ${families} ${doubles} doubles_text.c)
target_include_directories(intrules_base PUBLIC ${PROJECT_SOURCE_DIR}/src ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(intrules_base PUBLIC intrules::flint intrules::gmp)

# The text of the routines in doubles, for exported C.
list(PREPEND doubles ${CMAKE_CURRENT_SOURCE_DIR}/doubles/arithmetic.h)
add_custom_command(
  OUTPUT doubles_text.c
  COMMAND ${CMAKE_COMMAND} "-DSOURCES=${doubles}" -DOUTPUT=doubles_text.c -P ${CMAKE_CURRENT_SOURCE_DIR}/doubles/embed.cmake
  DEPENDS ${doubles} doubles/embed.cmake
  COMMENT "Embedding the routines in doubles"
  VERBATIM)
