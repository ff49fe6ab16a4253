"""Other programs read what we write, and we read what they write."""
import importlib.util
import math
import os
import re
import shutil
import unittest
import xml.dom.minidom

from harness import PROGRAM, Test

# Each is real at the point below.
ELEMENTARY = ["x^2/(a + b*x^3)^2", "1/(a + b*x^3)", "x^(1/3)*(a + x)^2", "sqrt(a - x^2)", "x^m + 2^x", "x*exp(-a*x)",
              "1/(2 + cos(x))", "sec(x)^3 + csc(x)^2", "acot(x) + asinh(x)", "x*sech(x^2)^2", "exp(-x^2)"]
SPECIAL = ["1/sqrt(1 + x^3)", "sqrt(1 - x^2/4)/sqrt(1 - x^2)", "(a + b*x^3)^(1/5)", "log(1 + x)/x", "sin(x)/x",
           "exp(x)/x", "sin(x^2)", "x^m*exp(-x)", "1/log(x)", "I*exp(I*x)", "cosh(x)/x", "exp(x^2)"]
POINT = {"x": 0.6, "a": 1.75, "b": 0.5, "m": 1.25}
STEP = 1e-5


def sympy_module(test):
    test.require(importlib.util.find_spec("sympy"), "SymPy")
    return importlib.import_module("sympy")


def value_of(integrand, **more):
    """At the point, by Python's own arithmetic."""
    names = {**vars(math), "sec": lambda z: 1 / math.cos(z), "csc": lambda z: 1 / math.sin(z), "I": 1j,
             "acot": lambda z: math.atan(1 / z), "sech": lambda z: 1 / math.cosh(z), "exp": lambda z: math.e**z}
    return eval(integrand.replace("^", "**"), {**names, **POINT, **more})


class Consumers(Test):
    def answer(self, integrand, syntax):
        return self.output_of(PROGRAM, "--output", syntax, integrand).strip()

    def assert_slope(self, integrand, below, above):
        self.assertAlmostEqual((above - below) / (2 * STEP), value_of(integrand), delta=1e-6, msg=integrand)

    def test_sympy_reads_our_answers(self):
        sympy = sympy_module(self)
        for integrand in ELEMENTARY + SPECIAL + ["1/(x^5 + x + 3)", "(1 + x^3)^(1/3)*(2 + x^3)^(1/5)"]:
            answer = sympy.sympify(self.answer(integrand, "sympy"))
            self.assert_slope(integrand, *(complex(answer.subs({**POINT, "x": POINT["x"] + h}).evalf(30))
                                           for h in (-STEP, STEP)))

    def test_names_stay_symbols_in_sympy(self):
        sympy = sympy_module(self)
        names = {"S", "N", "O", "Q", "lambda", "gamma", "beta", "int", "a_b_c", "E1", "x"}
        answer = sympy.sympify(self.answer("*".join(names), "sympy"))
        self.assertEqual({symbol.name for symbol in answer.free_symbols}, names)

    def test_we_read_what_sympy_prints(self):
        sympy = sympy_module(self)
        for integrand in ELEMENTARY + SPECIAL:
            printed = str(sympy.sympify(self.answer(integrand, "sympy")))
            again = sympy.sympify(self.answer(f"integrate({printed}, unused)", "sympy")).subs("unused", 1)
            self.assertAlmostEqual(complex(again.subs(POINT)), complex(sympy.sympify(printed).subs(POINT)), msg=printed)

    def maxima(self, commands):
        self.require_programs("maxima")
        script = self.write("script.mac", "display2d: false$ linel: 100000$\n" + "".join(
            f'print("@", {command})$\n' for command in commands))
        output = self.output_of("maxima", "--very-quiet", f"--userdir={self.folder}", "-r", f'batchload("{script}")$')
        replies = re.findall(r"^@ (.*)", output, re.M)
        self.assertEqual(len(replies), len(commands), output)
        return replies

    def test_maxima_reads_our_answers(self):
        integrands = ELEMENTARY + SPECIAL + ["(-1)^(1/3)*x"]
        points = [", ".join(f"{name} = {value + h * (name == 'x')}" for name, value in POINT.items())
                  for h in (-STEP, STEP)]
        replies = self.maxima([f"expand(rectform(float(subst([{point}], {self.answer(integrand, 'maxima')}))))"
                               for integrand in integrands for point in points])
        values = [eval(reply.replace("%i", "1j")) for reply in replies]
        for integrand, below, above in zip(integrands, values[::2], values[1::2]):
            self.assert_slope(integrand, below, above)

    def test_sympy_and_maxima_read_cases(self):
        """Each is free of t, so its antiderivative at t = 1 is itself."""
        sympy = sympy_module(self)
        cases = {"piecewise((1, a < b), (2, 0 < x < 1 and m != 1), 3)": 2, "boole(a > 2 or b == 1/2)*numer": 7,
                 "max(a, x)*min(b, m)*mod(a, b)*heaviside(x - b)": 0.21875}
        point = {name: sympy.nsimplify(value) for name, value in {**POINT, "numer": 7}.items()}
        equations = ", ".join(f"'{name} = {value}" for name, value in point.items())
        for text, wanted in cases.items():
            for_sympy, for_maxima = (self.answer(f"integrate({text}, t)", syntax) for syntax in ("sympy", "maxima"))
            self.assertEqual(sympy.sympify(for_sympy).subs({**point, "t": 1}), sympy.nsimplify(wanted), for_sympy)
            reply, = self.maxima([f"(answer: subst([{equations}, t = 1], {for_maxima}), float(ev(answer)))"])
            self.assertEqual(float(reply), wanted, for_maxima)

    def test_we_read_what_maxima_prints(self):
        integrands = ["%e^-(a*x)/sqrt(%pi)", "x^(-3/2) + atan(x)", "li[2](x)/x", "%i*expintegral_ei(x)"]
        for integrand, printed in zip(integrands, self.maxima(integrands)):
            self.assertEqual(self.answer(printed, "plain"), self.answer(integrand, "plain"))

    def test_c_compiles_and_has_the_right_values(self):
        self.require_programs("cc")
        integrands = ELEMENTARY + ["x*double + sqrt(NAN + t_1*x)"]
        more = {"double": 2, "NAN": 3, "t_1": 5}
        source, calls = "#include <stdio.h>\n", ""
        for number, integrand in enumerate(integrands):
            code = self.answer(integrand, "c").replace("antiderivative", f"f{number}")
            _, *parameters = re.findall(r"double (?:v_)?(\w+)[,)]", re.search(r"^double f\d.*", code, re.M)[0])
            source += code + "\n"
            for h in -STEP, STEP:
                values = [POINT["x"] + h] + [{**POINT, **more}[name] for name in parameters]
                calls += f'printf("%.17g\\n", f{number}({", ".join(map(str, values))}));\n'
        self.output_of("cc", "-std=c99", "-pedantic", "-Wall", "-Werror", "-o", self.folder / "values",
                       self.write("values.c", source + "int main(void) {\n" + calls + "}\n"), "-lm")
        values = [float(line) for line in self.output_of(self.folder / "values").split()]
        for integrand, below, above in zip(integrands, values[::2], values[1::2]):
            self.assertAlmostEqual((above - below) / (2 * STEP), value_of(integrand, **more), delta=1e-6, msg=integrand)

    def page(self):
        return self.output_of(PROGRAM, "--output", "html", "--conditions", "--verify",
                              "+".join(ELEMENTARY + SPECIAL + ["a_b_c/(x^5 + x + 3)"]))

    def test_mathml_is_well_formed(self):
        formulas = re.findall(r"<math .*?</math>", self.page())
        self.assertGreater(len(formulas), 40)
        for formula in formulas:
            document = xml.dom.minidom.parseString(formula)
            for tag, count in {"mfrac": 2, "msup": 2, "msub": 2, "mroot": 2, "munder": 2, "msubsup": 3}.items():
                for element in document.getElementsByTagName(tag):
                    self.assertEqual(len(element.childNodes), count, element.toxml())

    def title_in_chromium(self, page, script):
        browser = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
        self.require(browser, "Chromium")
        self.assertNotRegex(page, r"src=|href=|url\(|<script")
        probed = self.write("page.html", f"{page}<script>{script}</script>")
        dom = self.output_of(browser, "--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
                             "--disable-background-networking", "--disable-component-update", "--disable-sync",
                             *(["--no-sandbox"] if os.geteuid() == 0 else []), f"--user-data-dir={self.folder}/browser",
                             "--window-size=600,800", "--dump-dom", probed.as_uri())
        return re.search("<title>(.*)</title>", dom)[1]

    def test_chromium_lays_the_page_out(self):
        probe = """
            const fractions = [...document.querySelectorAll('mfrac')].map(
                fraction => [...fraction.children].map(part => part.getBoundingClientRect()));
            const stacked = fractions.every(([over, under]) => over.height > 0 && over.bottom <= under.top);
            const fits = document.documentElement.scrollWidth <= innerWidth;
            document.title = `${fractions.length > 40} ${stacked} ${fits}`;"""
        self.assertEqual(self.title_in_chromium(self.page(), probe), "true true true")

    def test_chromium_shades_the_area(self):
        """The area under x is a triangle, and fills half of its box."""
        probe = """
            const area = document.querySelector('path.area'), box = area.getBBox();
            let inside = 0;
            for (let i = 0.5; i < 40; i++)
                for (let j = 0.25; j < 40; j++)
                    inside += area.isPointInFill(new DOMPoint(box.x + box.width * i / 40, box.y + box.height * j / 40));
            const curves = [...document.querySelectorAll('path.integrand, path.antiderivative')];
            document.title = `${(inside / 1600).toFixed(1)} ${curves.map(curve => curve.getTotalLength() > 500)}`;"""
        page = self.output_of(PROGRAM, "--output", "html", "x from 0 to 2")
        self.assertEqual(self.title_in_chromium(page, probe), "0.5 true,true")
        self.assertNotIn("<svg", self.output_of(PROGRAM, "--output", "html", "a x from 0 to 2"))

    def test_gnu_parallel_spreads_a_file(self):
        self.require_programs("parallel")
        problems = self.write("problems.txt", "".join(f"x^{n}\n" for n in range(2000)))
        spread = self.output_of("parallel", "--will-cite", "--pipe", "--block", "1k", "--keep-order",
                                "--sshlogin", ":", PROGRAM, "batch", stdin=problems.read_text(),
                                env={**os.environ, "HOME": str(self.folder)})
        self.assertEqual(spread, self.output_of(PROGRAM, "batch", problems))


if __name__ == "__main__":
    unittest.main()
