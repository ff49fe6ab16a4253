"""The examples in the README and docs/ do what they show, and the manual names what exists."""
import os
import re
import unittest

from harness import BUILD, PROGRAM, SOURCE, Test, run

PAGES = [SOURCE / "README.md", *sorted((SOURCE / "docs").glob("*.md"))]


def without_times(text):
    return re.sub(r'"micros": [\d.]+', '"micros"', text).strip()


class Manual(Test):
    def test_console_examples(self):
        """A console block holds commands after '$ ', each with its output."""
        environment = {**os.environ, "PATH": f"{BUILD}:{os.environ['PATH']}"}
        count = 0
        for page in PAGES:
            for block in re.findall(r"^```console\n(.*?)^```", page.read_text(), re.M | re.S):
                for example in re.split(r"^\$ ", block, flags=re.M)[1:]:
                    command, _, shown = example.partition("\n")
                    with self.subTest(page=page.name, command=command):
                        done = run("sh", "-c", f"exec 2>&1; {command}", env=environment, cwd=self.folder)
                        self.assertEqual(without_times(done.stdout), without_times(shown))
                    count += 1
        self.assertGreater(count, 10)

    def test_c_programs(self):
        """A C block with a main function is followed by a text block with its output."""
        self.require_programs("pkg-config", "cc")
        environment = self.install()
        flags = self.output_of("pkg-config", "--cflags", "--libs", "intrules", env=environment).split()
        count = 0
        for page in PAGES:
            blocks = re.findall(r"^```(\w*)\n(.*?)^```", page.read_text(), re.M | re.S)
            for (language, code), (_, shown) in zip(blocks, blocks[1:] + [("", "")]):
                if language == "c" and "int main" in code:
                    with self.subTest(page=page.name, code=code):
                        self.output_of("cc", "-std=c99", "-Wall", "-Werror", self.write("example.c", code), "-o",
                                       self.folder / "example", *flags)
                        self.assertEqual(self.output_of(self.folder / "example", env=environment), shown)
                    count += 1
        self.assertGreater(count, 3)

    def test_every_option_and_function_is_described(self):
        manual = "".join(page.read_text() for page in PAGES)
        man_page = (SOURCE / "docs/intrules.1").read_text().replace("\\-", "-")
        for option in re.findall(r"^  (--[a-z-]+)", self.output_of(PROGRAM, "--help"), re.M):
            self.assertTrue(option in manual and option in man_page, option)
        declared = set(re.findall(r"\brubi_\w+", (SOURCE / "include/intrules.h").read_text()))
        self.assertEqual(set(re.findall(r"\brubi_\w+", manual)) - declared, set())
        functions = re.findall(r"^RUBI_API .*?\b(rubi_\w+)\(", (SOURCE / "include/intrules.h").read_text(), re.M)
        self.assertEqual([name for name in functions if name not in manual], [])

    def test_links_lead_somewhere(self):
        for page in PAGES:
            for target in re.findall(r"\]\(([\w./-]+\.(?:md|h)|LICENSE)(?:#[\w-]+)?\)", page.read_text()):
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")

    def test_the_man_page_renders(self):
        self.require_programs("groff")
        done = run("groff", "-man", "-ww", "-Tutf8", "-P-cbou", SOURCE / "docs/intrules.1")
        self.assertEqual(done.stderr, "")
        self.assertIn("EXIT STATUS", done.stdout)


if __name__ == "__main__":
    unittest.main()
