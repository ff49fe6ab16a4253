# What each release promised: a program against its header, linked with the shared library, and its command line.
add_executable(release_0_1 release_0_1.c)
target_link_libraries(release_0_1 PRIVATE intrules m)
add_test(NAME release/0.1/library COMMAND release_0_1)
add_test(NAME release/0.1/program COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/release_0_1.py)
set_tests_properties(release/0.1/program PROPERTIES ENVIRONMENT
                     "INTRULES_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/program")
