"""Each number and each name in docs/rulebook.md leads to a rule."""
import re
import unittest

from harness import SOURCE, Test, intrules, records

PAGE = (SOURCE / "docs/rulebook.md").read_text()
CHAPTERS = ("1.1.3.2", "1.1.3.3", "1.1.3.6", "1.1.4.2", "1.2.3.2")


def rows(heading):
    section = PAGE.split(f"## {heading}\n")[1].split("\n## ")[0]
    return [line.strip("| ").split(" | ") for line in section.splitlines() if line.startswith("| ")][1:]


def numbers(cell):
    """After a whole number, a short one leaves out the chapter."""
    chapter = None
    for number in re.findall(r"(?<![\w^])(?:\d+|[A-Z])(?:\.(?:\d+|[A-Z]))+|(?<=, )\d+\b", cell):
        if number.startswith(CHAPTERS):
            chapter = number[:7]
            yield number
        else:
            yield f"{chapter}.{number}"


class Rulebook(Test):
    @classmethod
    def setUpClass(cls):
        cls.rules = {rule["id"]: rule for rule in records(intrules("rules", "--json").stdout)}
        cls.listed = {number for rule in cls.rules.values() for number in rule.get("rulebook", "").split()}

    def test_each_name_is_a_rule_or_a_file(self):
        names = set(re.findall(r"`([a-z-]+/[a-z0-9-]+)`", PAGE))
        self.assertGreater(len(names), 20)
        self.assertEqual(names - set(self.rules), set())
        for rule in self.rules.values():
            if "file" in rule:
                self.assertIn(f'"{rule["id"]}"', (SOURCE / rule["file"]).read_text())

    def test_each_rule_without_an_entry_names_those_that_cover_it(self):
        for cell, cover in rows("Rules that a more general entry covers"):
            self.assertTrue(list(numbers(cell)), cell)
            self.assertTrue(set(re.findall(r"`([^`]+)`", cover)) & set(self.rules), cell)

    def test_each_other_number_is_listed_by_a_rule(self):
        covered = {number for cell, _ in rows("Rules that a more general entry covers") for number in numbers(cell)}
        cells = [row[0] for heading in ("Numbers", "Corrected formulas", "Other differences") for row in rows(heading)]
        wanted = [number for cell in cells for number in numbers(cell)]
        self.assertGreater(len(wanted), 20)
        for number in wanted:
            with self.subTest(number):
                self.assertTrue(any((known + ".").startswith(number + ".") for known in self.listed)
                                or any((number + ".").startswith(known + ".") for known in covered))


if __name__ == "__main__":
    unittest.main()
