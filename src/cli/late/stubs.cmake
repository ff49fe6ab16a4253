# Writes to OUTPUT a stub for each function that the files in USERS take from one of the shared LIBRARIES; see load.c.
execute_process(COMMAND ${NM} --undefined-only ${USERS} OUTPUT_VARIABLE wanted ERROR_QUIET)
string(REGEX MATCHALL "U [A-Za-z0-9_]+" wanted "${wanted}")
list(TRANSFORM wanted REPLACE "^U " "")
list(REMOVE_DUPLICATES wanted)

set(code "/* Written by the build. */\ntypedef int is_not_empty;\n")
foreach(library IN LISTS LIBRARIES)
  execute_process(COMMAND ${NM} --dynamic --defined-only ${library} OUTPUT_VARIABLE defined ERROR_QUIET)
  execute_process(COMMAND ${OBJDUMP} --private-headers ${library} OUTPUT_VARIABLE headers ERROR_QUIET)
  if(NOT headers MATCHES "SONAME +([^\n]+)")
    continue()
  endif()
  set(soname ${CMAKE_MATCH_1})
  get_filename_component(folder ${library} DIRECTORY)
  string(REPLACE "@" "\n" defined "${defined}")
  foreach(name IN LISTS wanted)
    string(FIND "${defined}" " T ${name}\n" place)
    if(place GREATER_EQUAL 0)
      list(REMOVE_ITEM wanted ${name})
      string(APPEND code "__asm__(\".pushsection .data; .balign 8; 1: .quad 0; "
             ".asciz \\\"${name}\\\", \\\"${soname}\\\", \\\"${folder}/${soname}\\\"; .popsection; "
             ".pushsection .text; .globl ${name}; .hidden ${name}; .type ${name}, @function; ${name}: endbr64; "
             "lea 1b(%rip), %r11; cmpq $0, (%r11); je late_entry; jmp *(%r11); .popsection\");\n")
    endif()
  endforeach()
endforeach()
file(WRITE ${OUTPUT} "${code}")
