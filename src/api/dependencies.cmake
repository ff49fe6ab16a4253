# Finds what libintrules links, for its own build and for find_package(intrules). Sets INTRULES_MISSING, or defines
#   intrules::gmp    MPFR and GMP, which the public header shows
#   intrules::flint  FLINT with Arb, which FLINT 3 includes and FLINT 2 does not
# INTRULES_HINT may name a prefix to look in before those of the system.
find_path(INTRULES_GMP_INCLUDE_DIR gmp.h HINTS ${INTRULES_HINT} PATH_SUFFIXES include)
find_path(INTRULES_MPFR_INCLUDE_DIR mpfr.h HINTS ${INTRULES_HINT} PATH_SUFFIXES include)
find_path(INTRULES_FLINT_INCLUDE_DIR flint/flint.h HINTS ${INTRULES_HINT} PATH_SUFFIXES include)
find_library(INTRULES_GMP_LIBRARY gmp HINTS ${INTRULES_HINT} PATH_SUFFIXES lib)
find_library(INTRULES_MPFR_LIBRARY mpfr HINTS ${INTRULES_HINT} PATH_SUFFIXES lib)
find_library(INTRULES_FLINT_LIBRARY flint HINTS ${INTRULES_HINT} PATH_SUFFIXES lib)
set(INTRULES_NEEDED GMP_INCLUDE_DIR GMP_LIBRARY MPFR_INCLUDE_DIR MPFR_LIBRARY FLINT_INCLUDE_DIR FLINT_LIBRARY)
if(NOT EXISTS "${INTRULES_FLINT_INCLUDE_DIR}/flint/acb.h")
  find_library(INTRULES_ARB_LIBRARY NAMES flint-arb arb HINTS ${INTRULES_HINT} PATH_SUFFIXES lib)
  list(APPEND INTRULES_NEEDED ARB_LIBRARY)
endif()

set(INTRULES_MISSING "")
foreach(INTRULES_PART IN LISTS INTRULES_NEEDED)
  if(NOT INTRULES_${INTRULES_PART})
    list(APPEND INTRULES_MISSING ${INTRULES_PART})
  endif()
endforeach()

if(NOT INTRULES_MISSING AND NOT TARGET intrules::gmp)
  add_library(intrules::gmp INTERFACE IMPORTED GLOBAL)
  target_include_directories(intrules::gmp INTERFACE ${INTRULES_MPFR_INCLUDE_DIR} ${INTRULES_GMP_INCLUDE_DIR})
  target_link_libraries(intrules::gmp INTERFACE ${INTRULES_MPFR_LIBRARY} ${INTRULES_GMP_LIBRARY})
  add_library(intrules::flint INTERFACE IMPORTED GLOBAL)
  target_include_directories(intrules::flint INTERFACE ${INTRULES_FLINT_INCLUDE_DIR})
  target_link_libraries(intrules::flint INTERFACE ${INTRULES_ARB_LIBRARY} ${INTRULES_FLINT_LIBRARY} intrules::gmp m)
endif()
