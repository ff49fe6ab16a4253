"""Definite integrals, assumptions and real answers on the command line."""
import unittest

from harness import PROGRAM, Test, intrules, records


class Definite(Test):
    def test_batch_fields(self):
        lines = ["Integrate[1/Sqrt[x], {x, 0, 4}]", "Integrate[1/x, {x, -1, 1}]", "Integrate[x^m, {x, 0, 1}]",
                 "Integrate[Sin[Sin[x]]/10^9, {x, 0, 1}]", "Integrate[a*x^x, {x, 0, 1}]"]
        done = intrules("batch", "--json", "--output", "mathematica", "--numeric", "--digits", "5",
                        stdin="\n".join(lines))
        exact, divergent, conditional, numeric, unsolved = records(done.stdout)
        self.assertEqual((exact["status"], exact["result"], exact["decimal"]), ("ok", "4", "4.0000"))
        self.assertEqual((divergent["status"], divergent["message"]), ("divergent", "the integral diverges at x = 0"))
        self.assertEqual((conditional["result"], conditional["positive"]), ("1/(1 + m)", ["1 + m"]))
        self.assertEqual((numeric["status"], numeric["result"]), ("ok", "4.3061*^-10"))
        self.assertLess(abs(4.3061e-10 - 4.30606103e-10), float(numeric["error_bound"]))
        self.assertEqual(unsolved["status"], "unsolved")
        self.assertEqual(done.returncode, 1)

    def test_every_output_shows_the_conditions(self):
        for syntax, condition in [("plain", "m > -1"), ("latex", "m > -1"), ("c", "m > -1"), ("html", "&gt;")]:
            with self.subTest(syntax):
                self.assertIn(condition, self.output_of(PROGRAM, "--output", syntax, "--from", "0", "--to", "1", "x^m"))

    def test_settings_reach_every_job(self):
        done = intrules("batch", "--jobs", "2", "--real", "--assume", "a > 0", stdin="1/x\n2 x sqrt(a^2)\n" * 50)
        self.assertEqual(done.stdout, "log(abs(x))\na*x^2\n" * 50)

    def test_a_complex_decimal_is_in_the_syntax(self):
        for syntax, shown in [("plain", "1.00e-07-2.00*I"), ("maxima", "1.00e-07-2.00*%i"),
                              ("mathematica", "1.00*^-07-2.00*I"), ("latex", r"1.00 \cdot 10^{-7}-2.00 \, \mathrm{i}")]:
            output = self.output_of(PROGRAM, "--output", syntax, "--digits", "3", "10^-7 - 2*I from 0 to 1")
            self.assertEqual(output.splitlines()[1], "= " + shown)

    def test_bad_options_name_their_cause(self):
        for arguments, cause in [
            (["--from", "0", "x"], "go together"),
            (["--from", "0", "--to", "1 +", "x"], "in --to: column 4"),
            (["--from", "0", "--to", "x", "x"], "holds the variable"),
            (["--from", "0", "--to", "1", "integrate(x, x, 0, 2)"], "already has limits"),
            (["--from", "0", "--to", "1", "--digits", "0", "x"], "whole number"),
            (["--assume", "a+1", "x"], "expected a relation"),
            (["--assume", "a>0,", "x"], "column 5"),
            (["--assume", "pi<0", "x"], "contradict"),
            (["--assume", "a>0", "--assume", "a<=0", "x"], "contradict"),
        ]:
            with self.subTest(arguments):
                done = intrules(*arguments)
                self.assertEqual((done.returncode, done.stdout), (2, ""))
                self.assertIn(cause, done.stderr)


if __name__ == "__main__":
    unittest.main()
