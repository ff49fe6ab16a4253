# Writes the text of the files in SOURCES to OUTPUT, as the C array doubles_text.
set(bytes "")
foreach(source IN LISTS SOURCES)
  file(READ ${source} hex HEX)
  string(REGEX REPLACE "(..)" "'\\\\x\\1'," hex "${hex}0a")
  string(REPLACE "'\\x0a'," "'\\n',\n" hex "${hex}")
  string(APPEND bytes "${hex}")
endforeach()
file(WRITE ${OUTPUT} "/* Written by the build. */\nconst char doubles_text[] = {\n${bytes}0};\n")
