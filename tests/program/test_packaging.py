"""A program outside the checkout builds against the library by each route."""
import os
import re
import shutil
import unittest

from harness import BUILD, SOURCE, Test

ANSWER = "log(a + b*x^3)/(3*b)\n"


class Packaging(Test):
    def setUp(self):
        super().setUp()
        self.consumer = shutil.copytree(SOURCE / "tests/program/consumer", self.folder / "consumer")

    def test_pkg_config(self):
        self.require_programs("pkg-config", "cc", "c++")
        environment = self.install()
        for compiler, static in [("cc -std=c99", False), ("c++ -x c++ -std=c++11", False), ("cc", True)]:
            flags = self.output_of("pkg-config", "--cflags", "--libs", *["--static"] * static, "intrules",
                                   env=environment)
            self.output_of(*compiler.split(), "-pedantic", "-Wall", "-Wextra", "-Werror", self.consumer / "main.c",
                           "-o", self.folder / "main", *flags.split())
            self.assertEqual(self.output_of(self.folder / "main", env=environment), ANSWER)
            self.assertEqual("libintrules.so" in self.output_of("readelf", "-d", self.folder / "main"), not static)

    def test_the_host_may_set_any_locale(self):
        """Turkish has a decimal comma, and its capital I is not the capital of i."""
        self.require_programs("localedef", "cc")
        self.require(os.path.exists("/usr/share/i18n/locales/tr_TR"), "the Turkish locale")
        self.output_of("localedef", "-i", "tr_TR", "-f", "ISO-8859-9", self.folder / "tr_TR")
        source = self.write("turkish.c", """
            #include <intrules.h>
            #include <locale.h>
            int main(void) {
                setlocale(LC_ALL, "tr_TR");
                rubi_ctx *ctx = rubi_ctx_new();
                printf("%.1f %s", 1.5, rubi_str(rubi_parse(ctx, "1.5 SIN(θ)")));
            }""")
        self.output_of("cc", source, "-o", self.folder / "turkish", f"-I{SOURCE}/include", f"-L{BUILD}", "-lintrules")
        environment = {"LOCPATH": str(self.folder), "LD_LIBRARY_PATH": str(BUILD)}
        self.assertEqual(self.output_of(self.folder / "turkish", env=environment), "1,5 3*sin(theta)/2")

    def build_with_cmake(self, *options):
        self.output_of("cmake", "-S", self.consumer, "-B", self.folder / "build", *options)
        self.output_of("cmake", "--build", self.folder / "build", "--parallel", os.cpu_count())
        for program in "with_shared", "with_static":
            self.assertEqual(self.output_of(self.folder / "build" / program), ANSWER)

    def test_find_package(self):
        self.install()
        self.build_with_cmake(f"-DCMAKE_PREFIX_PATH={self.prefix}")

    def test_fetch_content(self):
        self.require_programs("git")
        repository = shutil.copytree(SOURCE, self.folder / "repository", ignore=lambda folder, names: [
            name for name in names if folder == str(SOURCE) and name.startswith((".", "build"))])
        git = ["git", "-C", repository, "-c", "user.name=test", "-c", "user.email=test@example.org"]
        for command in ["init"], ["checkout", "-b", "main"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "test"]:
            self.output_of(*git, *command)
        self.build_with_cmake(f"-DREPOSITORY={repository.as_uri()}", "-DCMAKE_BUILD_TYPE=Unoptimised")

    def test_exactly_the_header_is_exported(self):
        self.require_programs("nm", "objdump")
        declared = set(re.findall(r"^RUBI_API .*?\b(rubi_\w+)\(", (SOURCE / "include/intrules.h").read_text(), re.M))
        for option, library in ("-D", "libintrules.so"), ("-g", "libintrules.a"):
            listing = self.output_of("nm", option, "--defined-only", BUILD / library)
            self.assertEqual(set(re.findall(r"^\w+ \w (\S+)", listing, re.M)), declared)
        self.assertRegex(self.output_of("objdump", "-p", BUILD / "libintrules.so"), r"SONAME +libintrules\.so\.\d+\n")

    def test_debian_package(self):
        self.require_programs("dpkg-deb", "dpkg-shlibdeps", "file")
        if "INTRULES_FLINT_LIBRARY:FILEPATH=/usr/lib/" not in (BUILD / "CMakeCache.txt").read_text():
            self.skipTest("a Debian package needs Debian's FLINT")
        self.output_of("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder,
                       "-D", "CPACK_CMAKE_GENERATOR=Ninja")  # which has no step that builds everything again
        (package,) = self.folder.glob("*.deb")
        self.assertIn("libflint", self.output_of("dpkg-deb", "--field", package, "Depends"))
        self.output_of("dpkg-deb", "--extract", package, self.folder / "root")
        self.assertEqual(self.output_of(self.folder / "root/usr/bin/intrules", "x^2/(a + b*x^3)"), ANSWER)
        for name in "intrules.h", "intrules.pc", "intrules.1", "libintrules.so", "copyright":
            self.assertTrue(any((self.folder / "root").rglob(name)), name)


if __name__ == "__main__":
    unittest.main()
