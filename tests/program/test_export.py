"""Exported C is self-contained, compiles without warnings as C99 and C++, and is right where the integrand is real."""
import cmath
import math
import os
import pty
import re
import subprocess
import unittest

from harness import PROGRAM, SOURCE, Test, intrules, records

WARNINGS = ["-Wall", "-Wextra", "-pedantic", "-Wshadow", "-Wconversion", "-Werror"]
# Integrands as both the program and Python read them, with a = 1.75.
INTEGRANDS = ["1/x", "1/(a - x**2)", "1/sqrt(x**2 - a)", "1/sqrt(a + x**3)", "(a + x**3)**(1/5)", "log(a + x)/x",
              "sin(x)/x", "exp(x)/x", "sin(x**2)", "exp(x**2)", "x*tan(x)", "1/(x**5 + x + a)", "x**a*exp(-x)",
              "(1 + x**3)**(1/3)*(a + x**3)**(1/5)", "1/((3 + x**2)*sqrt(a + x**4))", "abs(x - a)", "a", "sqrt(x)"]
POINTS, STEP = [-2.3, -0.6, 0.4, 2.9], 1e-5


class Export(Test):
    def compile_and_run(self, source):
        self.require_programs("cc", "c++")
        path, outputs = self.write("exported.c", source), []
        for compiler in (["cc", "-std=c99"], ["c++", "-x", "c++", "-std=c++11"]):
            self.output_of(*compiler, *WARNINGS, path, "-o", self.folder / "exported", "-lm")
            outputs.append([float(word) for word in self.output_of(self.folder / "exported").split()])
        self.assertEqual(str(outputs[0]), str(outputs[1]))
        return outputs[0]

    def test_an_antiderivative_is_real_where_its_integrand_is(self):
        source, calls = "#include <stdio.h>\n", ""
        for number, integrand in enumerate(INTEGRANDS):
            source += self.output_of(PROGRAM, "--output", "c", integrand, "x").replace("antiderivative", f"f{number}")
            more = ", 1.75" if re.search(r"\ba\b", integrand) else ""
            calls += "".join(f'printf("%.17g\\n", f{number}({x + STEP}{more}) - f{number}({x - STEP}{more}));\n'
                             for x in POINTS)
        rises = iter(self.compile_and_run(f"{source}int main(void) {{\n{calls}}}\n"))
        for integrand in INTEGRANDS:
            for x, rise in zip(POINTS, rises):
                expected = complex(eval(integrand, {**vars(cmath), "x": x, "a": 1.75}))
                if expected.imag == 0:
                    self.assertTrue(math.isclose(rise / (2 * STEP), expected.real, rel_tol=1e-6), (integrand, x, rise))
                else:
                    self.assertTrue(math.isnan(rise), (integrand, x, rise))

    def test_every_routine_can_be_exported(self):
        calls = """
            asin(x) acos(x) acot(x) acoth(x) acosh(x) asinh(x) lambert_w(x) erfc(sqrt(x)) erfi(x) fresnel_c(x) li(x)
            Shi(x) Chi(x) Ci(x) expint(x,2) zeta(x) polygamma(x,2) log_gamma(x) polylog(x,3) elliptic_k(x) elliptic_e(x)
            elliptic_e(x,2) elliptic_pi(2,x,3) hyper_u(1,2,x) bessel_j(1,x) bessel_y(1,x) bessel_k(0,x) airy_ai(x)
            airy_bi_prime(x) hermite_h(x,2) legendre_p(x,1,2) struve_h(1,x) sinc(sqrt(x)) min(sqrt(x),1) sign(log(x))
            floor(log(x)) tanh(sqrt(x)) piecewise((x,(0<log(x)<x)),x^2) dirac_delta(log(x))""".split()
        code = self.output_of(PROGRAM, "--output", "c", "+".join(calls), "y")
        self.assertEqual(self.compile_and_run(f'#include <stdio.h>\n{code}int main(void) {{ puts("1"); }}\n'), [1])
        defined = "".join(path.read_text() for path in (SOURCE / "src/functions/doubles").glob("*.c"))
        names = re.findall(r"^\w[\w ]* (\w+)[(\[]", defined, re.M)
        self.assertEqual(len(names), len(set(names)))

    def test_only_the_helpers_in_use_are_written(self):
        self.assertNotIn("Cplx", self.output_of(PROGRAM, "--output", "c", "x*exp(x) + 1/(1 + x^2)"))
        self.assertNotIn("z_gamma", self.output_of(PROGRAM, "--output", "c", "1/sqrt(1 + x^3)"))


class Decimals(Test):
    def test_digits_round_the_coefficients(self):
        self.assertEqual(self.output_of(PROGRAM, "--digits", "4", "0.5212875796916135 x^2"), "0.1738*x^3\n")
        record, = records(self.output_of(PROGRAM, "--digits", "3", "--json", "--from", "0", "--to", "a", "x^2"))
        self.assertEqual((record["result"], record["decimal"]), ("a^3/3", "0.333*a^3"))

    def test_decimals_in_the_problem_show_the_rounded_form_too(self):
        done = intrules("0.3 x")
        self.assertEqual((done.stdout, done.stderr), ("3*x^2/20\n", "= 0.15*x^2\n"))
        self.assertEqual(intrules("3 x/10").stderr, "")
        screen, terminal = pty.openpty()
        subprocess.run([PROGRAM, "0.3 x"], stdout=terminal, stderr=subprocess.DEVNULL, check=True)
        os.close(terminal)
        self.assertEqual(os.read(screen, 100).split(), [b"3*x^2/20", b"=", b"0.15*x^2"])
        os.close(screen)


if __name__ == "__main__":
    unittest.main()
