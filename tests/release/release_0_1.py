"""Every command, flag, exit code and JSON field of release 0.1.0. Never change this file to suit the program."""
import unittest

from harness import Test, intrules, records


class Release(Test):
    def answer(self, *arguments, code=0):
        done = intrules("--json", *arguments)
        self.assertEqual(done.returncode, code, done.stdout + done.stderr)
        return records(done.stdout)[0]

    def test_syntaxes(self):
        for syntax, piece in [("plain", "-cos(x)"), ("mathematica", "-Cos[x]"), ("sympy", "-cos(x)"),
                              ("maxima", "-cos(x)"), ("latex", "-\\cos"), ("c", "double x"), ("html", "<math")]:
            self.assertIn(piece, intrules("--output", syntax, "sin(x)").stdout)
        self.assertEqual(intrules("--input", "plain", "cos(t)*a", "t").stdout, "a*sin(t)\n")
        self.assertEqual(intrules("--input=mathematica", "Integrate[Cos[t], t]").stdout, "sin(t)\n")
        self.assertEqual(intrules(stdin="cos(x)\n").stdout, "sin(x)\n")

    def test_what_comes_with_an_antiderivative(self):
        found = self.answer("--steps", "--verify", "--conditions", "x^m")
        self.assertEqual((found["status"], found["result"]), ("ok", "x^(1 + m)/(1 + m)"))
        self.assertEqual((found["nonzero"], found["verdict"]), (["1 + m"], "confirmed"))
        self.assertGreater(found["micros"], 0)
        self.assertLessEqual({"depth", "rule", "method", "before", "after"}, set(found["steps"][0]))
        self.assertEqual(self.answer("--real", "1/x")["result"], "log(abs(x))")

    def test_definite_integrals(self):
        decay = ("--from", "0", "--to", "inf", "exp(-a*x)")
        self.assertEqual(self.answer(*decay)["positive"], ["a"])
        self.assertEqual(self.answer("--assume", "a>0, b!=0, c real, n integer", *decay)["result"], "1/a")
        self.assertEqual(self.answer("--from", "1", "--to", "2", "--digits", "5", "1/x")["decimal"], "0.69315")
        found = self.answer("--from", "0", "--to", "1", "--numeric", "--digits", "5", "sin(sin(x))")
        self.assertEqual(found["decimal"], "0.43061")
        self.assertLess(float(found["error_bound"]), 1e-4)
        self.assertEqual(self.answer("--from", "0", "--to", "1", "1/x", code=1)["status"], "divergent")

    def test_limits_and_failures(self):
        for flag, value in [("--timeout", "1e-9"), ("--max-memory", "100K"), ("--max-work", "100"),
                            ("--max-input", "8"), ("--max-depth", "2"), ("--max-bits", "64")]:
            found = self.answer(flag, value, "x^300*sin(3*x)*exp(x)", code=3)
            self.assertEqual((found["status"], "message" in found), ("limit", True), flag)
        self.assertEqual(self.answer("x^x", code=1)["status"], "unsolved")
        self.assertEqual(self.answer("x + x^x", code=1)["status"], "partial")
        found = self.answer("x + )", code=2)
        self.assertEqual((found["status"], found["column"]), ("error", 5))
        self.assertEqual(intrules("batch", self.folder / "absent").returncode, 4)

    def test_commands(self):
        problems = self.write("problems.txt", "x\n\nIntegrate[t^2, {t, 0, 3}]\nintegrate(1/y, y)\n")
        found = records(intrules("batch", "--jobs", "2", "--json", problems).stdout)
        self.assertEqual([one["result"] for one in found if "result" in one], ["x^2/2", "9", "log(y)"])
        suite = self.write("suite.m", "{x, x, 1, x^2/2}\n{x^x, x, 1, x}\n")
        self.assertIn("x^x", intrules("check", "--show-failures", suite).stdout)
        total = records(intrules("check", "--json", suite).stdout)[-1]
        self.assertEqual((total["problems"], total["verified"], total["compact"]), (2, 1, 1))
        self.assertLessEqual({"mean_micros", "max_micros"}, set(total))
        self.assertIn("binomial/lower-p", intrules("rules", "1.1.3.2").stdout)
        self.assertIn("--max-bits", intrules("--help").stdout)
        self.assertRegex(intrules("--version").stdout, r"\d+\.\d+\.\d+")


if __name__ == "__main__":
    unittest.main()
