"""intrules batch and intrules check, on files as people have them."""
import os
import subprocess
import unittest

from harness import PROGRAM, Test, intrules, records

PROBLEMS = "Integrate[t^2, t]\n3x²\ncos(x)\n"
ANSWERS = "t^3/3\nx^3\nsin(x)\n"


def as_people_save(text):
    return {"CRLF": text.replace("\n", "\r\n").encode(),
            "CR": text.replace("\n", "\r").encode(),
            "byte-order mark": text.encode("utf-8-sig"),
            "UTF-16": text.replace("\n", "\r\n").encode("utf-16"),
            "UTF-16, big-endian, unmarked": text.encode("utf-16-be"),
            "no final newline": text.rstrip().encode(),
            "blank lines": text.replace("\n", "\n \t\n\n").encode(),
            "semicolons": text.replace("\n", ";\n").encode(),
            "non-breaking spaces": text.replace(" ", "\u00a0").encode()}


class Batch(Test):
    def test_the_fixed_protocol_answers_each_line_at_once(self):
        for jobs in "1", "3":
            command = [PROGRAM, "batch", "--input", "mathematica", "--output", "mathematica", "--json", "--jobs", jobs]
            with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as child:
                for _ in range(20):
                    child.stdin.write(b"Integrate[x^2/(a + b*x^3), x]\r\n")
                    self.assertRegex(child.stdout.readline().decode(),
                                     r'^{"status": "ok", "result": "Log\[a \+ b\*x\^3\]/\(3\*b\)", "micros": \d+\.\d}$')
            self.assertEqual(child.returncode, 0)

    def test_saved_forms_give_the_same_answers(self):
        forms = as_people_save(PROBLEMS)
        forms["comments"] = ("# one\n// two\n% three\n(* four (* five *) *)\n" + PROBLEMS).encode()
        for name, content in forms.items():
            with self.subTest(name):
                self.assertEqual(self.output_of(PROGRAM, "batch", self.write("problems", content)), ANSWERS)

    def test_tables_give_the_same_answers(self):
        rows = [("x²", "x", "0", "3"), ("log(t, 2)", "t", "1", "1"), ("1/x", "", "1", "e"), ("a*y", "y", "", "")]
        header = ("Integrand", "Variable", "Lower limit", "Upper limit")

        def table(rows, separator, cell="{}"):
            return "".join(separator.join(cell.format(item) for item in row) + "\r\n" for row in rows)

        for name, content in {
            "commas": table([header, *rows], ","),
            "no header": table(rows, ","),
            "tabs": table(rows, "\t"),
            "quoted": table([header, *rows], ";", '"{}"'),
            "title": "Exercises for week 3,,,\n,,,\nsep=,\n" + table([header, *rows], ","),
            "other order": table([(n, *reversed(row), "remark") for n, row in enumerate([header, *rows])], "\t"),
            "numbered": "1. x² from 0 to 3\n2) integrate(log(t, 2), t, 1, 1)\n(c) 1/x, x, 1, e\n4.\ta*y dy\n",
            "Windows-1252": table([header, *rows], ";").encode("cp1252"),
            "UTF-16": table([header, *rows], "\t").replace("x²", "\U0001d465²").encode("utf-16"),
            "UTF-32": table(rows, ",").encode("utf-32"),
        }.items():
            with self.subTest(name):
                output = self.output_of(PROGRAM, "batch", self.write("problems.csv", content))
                self.assertEqual([line.split("\t")[0] for line in output.splitlines()], ["9", "0", "1", "a*y^2/2"])

    def test_a_faulty_table_names_the_cause(self):
        for content, cause in [("", "holds no problems"), ("integrand,lower\nx,0\n", "one limit alone"),
                               ("variable,lower,upper\nx,0,1\n", "no column 'integrand'"),
                               ("integrand,from,to\nx,0,1,5\n", "more cells"), ("f;lower;upper\nx;0;1,5\n", "decimal"),
                               ("integrand,from,to\nx,NaN,1\n", "missing value"), ("2\tx^2\n", "running number"),
                               ('integrand,from,to\n"x,0,1\n', "quote"), (b"PK\3\4\0\0", "workbook")]:
            with self.subTest(content):
                done = intrules("batch", self.write("problems.csv", content))
                self.assertIn(cause, done.stdout + done.stderr)

    def test_notes_reach_every_channel(self):
        note = "the text is read as integrate(x^2, x)"
        self.assertEqual(intrules("x^2 dx").stderr, f"intrules: note: {note}\n")
        self.assertEqual(intrules("batch", stdin="x^2 dx").stdout, f"x^3/3\tnote: {note}\n")
        self.assertEqual(records(intrules("batch", "--json", stdin="x^2 dx").stdout)[0]["notes"], [note])
        self.assertIn(note, intrules("--output", "html", "x^2 dx").stdout)

    def test_the_assumptions_of_a_line_end_with_it(self):
        lines = "Integrate[Abs[a - b], x, Assumptions -> a < b]\nIntegrate[Abs[a - b], x]\n"
        self.assertEqual(intrules("batch", stdin=lines).stdout, "-(a - b)*x\nx*abs(a - b)\n")

    def test_a_bad_line_has_its_own_error(self):
        lines = [b"x", b"", b'x + "<b>\\', b"x\0", b"\xff x", b"x + " * 300 + b"x", b"f(x)", b"(* open", b"1/x"]
        done = intrules("batch", "--json", "--max-input", "1000", stdin=b"\n".join(lines))
        self.assertEqual([(answer["status"], answer.get("line")) for answer in records(done.stdout)],
                         [("ok", None), ("error", 3), ("error", 4), ("error", 5), ("limit", 6), ("unsolved", 7),
                          ("error", 8), ("ok", None)])
        self.assertIn("'\"'", records(done.stdout)[1]["message"])
        self.assertEqual(done.returncode, 3)
        self.assertEqual(intrules("batch", stdin="x/0\n1\n").stdout, "error: line 1: division by zero\nx\n")

    def test_jobs_keep_the_order(self):
        problems = "".join(f"x^{n % 300} sqrt(1 + x^2)\n" if n % 97 == 0 else f"x^{n}\n" for n in range(5000))
        alone = self.output_of(PROGRAM, "batch", stdin=problems)
        self.assertEqual(alone.splitlines()[4999], "x^5000/5000")
        self.assertEqual(self.output_of(PROGRAM, "batch", "--jobs", "8", stdin=problems), alone)
        self.assertEqual(self.output_of(PROGRAM, "batch", "--jobs", "2", self.write("wide", problems.encode("utf-16"))),
                         alone)

    def test_a_failed_output_is_reported(self):
        reading, closed_pipe = os.pipe()
        os.close(reading)
        outputs = [closed_pipe] + ([os.open("/dev/full", os.O_WRONLY)] if os.path.exists("/dev/full") else [])
        for output in outputs:
            for arguments in ["batch"], ["batch", "--jobs", "4"], ["x"], ["rules"]:
                done = subprocess.run([PROGRAM, *arguments], input=b"x\n" * 1000, stdout=output, stderr=subprocess.PIPE)
                self.assertEqual(done.returncode, 4)
                self.assertEqual(done.stderr.count(b"cannot write"), output != closed_pipe)
            os.close(output)


SUITE = """(* A title (* nested *)
{hidden, x, 0, 0} *)
{x^2, x, 1, x^3/3}
{1/t, t, If[$VersionNumber>=8, 1, 2], If[$VersionNumber>=8, Log[t], 0], Log[2*t]}
{F[x], x, 0, Unintegrable[F[x], x]}
"""


class Check(Test):
    def counts(self, content, *options):
        done = intrules("check", "--json", *options, self.write("suite.m", content))
        *failures, total = records(done.stdout)
        counts = {key: value for key, value in total.items() if value and key != "file" and "micros" not in key}
        return done.returncode, [(failure["line"], failure["outcome"]) for failure in failures], counts

    def test_published_and_saved_forms_count_alike(self):
        for name, content in {"clean": SUITE, **as_people_save(SUITE)}.items():
            with self.subTest(name):
                self.assertEqual(self.counts(content, "--jobs", "2"),
                                 (0, [], {"problems": 3, "verified": 2, "open": 1, "compact": 2, "size_ratio": 1}))

    def test_what_falls_short_is_listed_by_line(self):
        suite = "{F[x], x, 1, G[x]}\n{x^(2, x, 1, x}\n{x, x, 1, x^2/2\n{x, x, 1, x}\nstray\n(* open\n{x, x, 1, x}\n"
        code, failures, counts = self.counts(suite, "--show-failures")
        self.assertEqual(code, 2)
        self.assertEqual(failures, [(1, "unsolved")] + [(line, "unreadable") for line in (2, 3, 5, 6)])
        self.assertEqual(counts, {"problems": 6, "verified": 1, "unsolved": 1, "unreadable": 4, "size_ratio": 7})

    def test_an_empty_file_does_not_pass(self):
        done = intrules("check", self.write("empty.m", "(* nothing *)"))
        self.assertEqual(done.returncode, 2)
        self.assertIn("no problems", done.stderr)


if __name__ == "__main__":
    unittest.main()
