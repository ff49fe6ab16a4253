cmake_minimum_required(VERSION 3.16)
project(intrules VERSION 0.1.0 LANGUAGES C DESCRIPTION "A rule-based symbolic integrator")

if(NOT CMAKE_BUILD_TYPE AND CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_definitions(_POSIX_C_SOURCE=200809L)
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes)

find_library(ARB_LIBRARY flint-arb)
if(NOT ARB_LIBRARY)
  set(ARB_LIBRARY "")
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/core/*.c src/syntax/*.c src/numeric/*.c src/algebra/*.c
     src/match/*.c src/integrate/*.c)
list(FILTER sources EXCLUDE REGEX "/src/match/compiler/")
add_library(intrules_internal STATIC ${sources})
target_include_directories(intrules_internal PUBLIC src)
target_link_libraries(intrules_internal PUBLIC ${ARB_LIBRARY} flint mpfr gmp m)

if(EXISTS ${PROJECT_SOURCE_DIR}/rules/CMakeLists.txt)
  add_subdirectory(rules)
endif()

enable_testing()
add_subdirectory(tests/proof)
