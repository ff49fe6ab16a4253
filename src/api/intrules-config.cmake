# find_package(intrules) gives intrules::intrules, which is shared, and intrules::intrules_static.
include("${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake")
if(INTRULES_MISSING)
  set(intrules_FOUND FALSE)
  set(intrules_NOT_FOUND_MESSAGE "intrules needs these, which were not found: ${INTRULES_MISSING}")
else()
  include("${CMAKE_CURRENT_LIST_DIR}/intrules-targets.cmake")
endif()
