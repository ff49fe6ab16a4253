"""intrules EXPR, intrules rules, and the prompt."""
import json
import os
import pty
import select
import subprocess
import termios
import time
import unittest

from harness import PROGRAM, Test, intrules, records


class OneIntegral(Test):
    def test_answers(self):
        for arguments, answer in [
            (["x^2/(a + b*x^3)"], "log(a + b*x^3)/(3*b)"),
            (["-x"], "-x^2/2"),
            (["--", "--x"], "x^2/2"),
            (["3 t^2"], "t^3"),
            (["7"], "7*x"),
            (["x y", "y"], "x*y^2/2"),
            (["2θ", "θ"], "theta^2"),
            (["Integrate[a/t, t]"], "a*log(t)"),
            (["1/x", "--output=mathematica"], "Log[x]"),
            (["--input", "mathematica", "f(x)"], "f*x^2/2"),
            (["--conditions", "--verify", "x^m"], "x^(1 + m)/(1 + m)\nprovided m != -1\nverification: confirmed"),
        ]:
            with self.subTest(arguments):
                self.assertEqual(self.output_of(PROGRAM, *arguments), answer + "\n")

    def test_failures_have_a_cause_and_an_exit_code(self):
        for arguments, code, cause in [
            (["x/0"], 2, "division by zero"),
            (["a t"], 2, "name the variable"),
            (["x", "2"], 2, "must be a symbol"),
            (["Integrate[t, t]", "x"], 2, "another variable"),
            (["x", "+", "1"], 2, "in quotes"),
            (["--stesp", "x"], 2, "unknown option '--stesp'"),
            (["x", "--output"], 2, "needs a value"),
            (["x", "--output", "tex"], 2, "latex"),
            (["x", "--timeout", "0,5"], 2, "positive number"),
            (["x", "--jobs", "2"], 2, "does not apply"),
            (["batch", "--jobs", "-1"], 2, "whole number"),
            (["--output", "c", "f(x)"], 1, "no rule solves"),
            (["--input", "plain", "1/(ax + b)"], 2, "'ax' is read as one symbol"),
            (["--max-depth", "2", "sin(sin(sin(x)))"], 3, "depth limit of 2"),
            (["--max-bits", "1K", "3^1000"], 3, "1024 bits"),
            (["--max-input", "3", "x + 1"], 3, "3 bytes"),
            (["--max-work", "50", "x^9 sqrt(1 + x^2)"], 3, "work limit"),
            (["--max-memory", "1M", "x^9000 sqrt(1 + x^2)"], 3, "memory limit"),
            (["--timeout", "0.001", "x^999999 sqrt(1 + x^2)"], 3, "time limit"),
            (["batch", self.folder / "absent"], 4, "No such file"),
            (["batch", self.folder], 4, "directory"),
        ]:
            with self.subTest(arguments):
                done = intrules(*arguments)
                self.assertEqual((done.returncode, done.stdout), (code, ""))
                self.assertIn(cause, done.stderr)

    def test_an_unsolved_integral_comes_back(self):
        done = intrules("f(x)")
        self.assertEqual((done.returncode, done.stdout), (1, "integrate(f(x), x)\n"))

    def test_only_a_proof_says_that_an_integral_is_not_elementary(self):
        proved, open_question, solved = records(intrules("batch", "--json", stdin="x^x\nf(x)\nx\n").stdout)
        self.assertIs(proved["elementary"], False)
        self.assertIn("no elementary antiderivative", proved["message"])
        self.assertNotIn("elementary", open_question)
        self.assertNotIn("elementary", solved)

    def test_the_caret_is_under_the_place(self):
        for text in ["π² + ) + 1", "x + " * 100 + ") + 1" * 100, "x\t+ )"]:
            *_, shown, caret = intrules(text).stderr.splitlines()
            self.assertEqual(shown.index(")"), caret.index("^"))
            self.assertLess(len(shown), 90)

    def test_json_holds_all_that_was_asked_for(self):
        answer = json.loads(self.output_of(PROGRAM, "--json", "--steps", "--verify", "--conditions", "1/x + x^m"))
        self.assertEqual((answer["status"], answer["nonzero"], answer["verdict"]), ("ok", ["1 + m"], "confirmed"))
        self.assertEqual([step["depth"] for step in answer["steps"]], [0, 1, 1])
        self.assertIn({"before": "integrate(1/x, x)", "after": "log(x)"},
                      [{key: step[key] for key in ("before", "after")} for step in answer["steps"]])


class Rules(Test):
    def test_patterns_select(self):
        everything = records(self.output_of(PROGRAM, "rules", "--json"))
        self.assertTrue(all({"id", "method", "form", "result"} <= rule.keys() for rule in everything))
        self.assertEqual(records(self.output_of(PROGRAM, "rules", "--json", "power/*")),
                         [rule for rule in everything if rule["id"].startswith("power/")])
        self.assertIn("by parts", self.output_of(PROGRAM, "rules", "BY PARTS"))
        self.assertEqual(intrules("rules", "no such thing").returncode, 1)


class Terminal(Test):
    def start(self, *arguments, **streams):
        self.terminal, far_end = pty.openpty()
        self.child = subprocess.Popen([PROGRAM, *arguments], env={"HOME": self.folder, "TERM": "xterm"},
                                      **{"stdin": far_end, "stdout": far_end, "stderr": far_end, **streams})
        self.addCleanup(os.close, self.terminal)
        self.addCleanup(os.close, far_end)
        self.addCleanup(self.child.wait)
        self.addCleanup(self.child.kill)
        self.screen = b""

    def expect(self, text, meanwhile=lambda: None):
        deadline = time.monotonic() + 120
        while text not in self.screen:
            self.assertLess(time.monotonic(), deadline, self.screen)
            if select.select([self.terminal], [], [], 0.05)[0]:
                self.screen += os.read(self.terminal, 4096)
            else:
                meanwhile()
        self.screen = self.screen.partition(text)[2]

    def enter(self, keys, reply):
        self.expect(b"intrules> ")
        os.write(self.terminal, keys + b"\n")
        self.expect(reply)

    def wait_for_the_editor(self):
        """libedit shows the prompt first, and only then takes the editing keys over from the terminal."""
        deadline = time.monotonic() + 120
        while termios.tcgetattr(self.terminal)[3] & termios.ICANON:
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.01)

    def test_the_prompt_goes_on_after_an_error(self):
        self.start()
        self.enter(b"x^(2", b"column 5")
        self.enter("5x⁴".encode(), b"x^5")  # in the locale C
        self.enter(b"textbook", b"textbook on")
        self.enter(b"1/x", b"log(abs(x)) + C")
        self.enter(b"verify", b"verify on")
        self.enter(b"3x^2", b"confirmed")
        if (self.folder / ".intrules_history").exists():  # it is built with libedit
            self.wait_for_the_editor()
            self.enter(b"\x10\x7f5", b"x^6/2")  # the previous line, with its last character changed
        self.enter(b"quit", b"quit")
        self.assertEqual(self.child.wait(), 0)

    def test_a_long_batch_shows_progress(self):
        self.start("batch", stdin=subprocess.PIPE, stdout=subprocess.DEVNULL)
        self.addCleanup(self.child.stdin.close)
        self.expect(b"standard input: line ", meanwhile=lambda: os.write(self.child.stdin.fileno(), b"x\n"))


if __name__ == "__main__":
    unittest.main()
