# The public libraries and their packaging. Both are made of one object, in which only rubi_* stays global.
set(whole ${CMAKE_CURRENT_BINARY_DIR}/intrules.o)
add_custom_command(
  OUTPUT ${whole}
  COMMAND ${CMAKE_LINKER} -r -o ${whole} --whole-archive $<TARGET_FILE:intrules_internal>
  COMMAND ${CMAKE_OBJCOPY} --wildcard --keep-global-symbol=rubi_* ${whole}
  DEPENDS intrules_internal
  COMMENT "Hiding the internal symbols"
  VERBATIM)
add_custom_target(intrules_object DEPENDS ${whole})

add_library(intrules SHARED ${whole})
add_library(intrules_static STATIC ${whole})
foreach(library intrules intrules_static)
  add_library(intrules::${library} ALIAS ${library})
  add_dependencies(${library} intrules_object)
  target_include_directories(${library} INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
  target_link_libraries(${library} PUBLIC intrules::gmp PRIVATE intrules::flint)
  set_target_properties(${library} PROPERTIES OUTPUT_NAME intrules LINKER_LANGUAGE C
                        LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endforeach()
set_target_properties(intrules PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/intrules)
install(TARGETS intrules intrules_static EXPORT intrules INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES ${PROJECT_SOURCE_DIR}/include/intrules.h TYPE INCLUDE)
install(EXPORT intrules NAMESPACE intrules:: FILE intrules-targets.cmake DESTINATION ${package_dir})

include(CMakePackageConfigHelpers)
write_basic_package_version_file(intrules-config-version.cmake COMPATIBILITY SameMajorVersion)
# A FLINT outside the system's folders must be the one that users of the static library link, too.
get_filename_component(flint_folder ${INTRULES_FLINT_LIBRARY} DIRECTORY)
if(NOT flint_folder IN_LIST CMAKE_C_IMPLICIT_LINK_DIRECTORIES)
  get_filename_component(flint_prefix ${INTRULES_FLINT_INCLUDE_DIR} DIRECTORY)
  set(pc_flint_folder "-L${flint_folder} -Wl,-rpath,${flint_folder} ")
endif()
configure_file(intrules-config.cmake.in intrules-config.cmake @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/intrules-config.cmake dependencies.cmake
              ${CMAKE_CURRENT_BINARY_DIR}/intrules-config-version.cmake DESTINATION ${package_dir})

# The pkg-config file finds the prefix from its own place, so an installed tree can be moved.
file(RELATIVE_PATH pc_prefix ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_PREFIX})
file(RELATIVE_PATH pc_includedir ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
file(RELATIVE_PATH pc_libdir ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_LIBDIR})
string(REGEX REPLACE "/$" "" pc_prefix "${pc_prefix}")
string(REGEX REPLACE "^.*/lib([^/.]+)[^/]*$" "-l\\1 " pc_arb "${INTRULES_ARB_LIBRARY}")
foreach(file intrules.pc intrules-libdir.pc)
  configure_file(${file}.in ${file} @ONLY)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${file} DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endforeach()

# A linker takes the shared library from a folder that has both. So --static names a folder with the archive alone, and
# the other folder is a package of its own, whose flags come later.
file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/static)
file(CREATE_LINK ../libintrules.a ${CMAKE_CURRENT_BINARY_DIR}/static/libintrules.a SYMBOLIC)
install(DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/static/ DESTINATION ${CMAKE_INSTALL_LIBDIR}/intrules)
