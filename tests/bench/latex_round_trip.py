#!/usr/bin/python3
"""Print each integrand of test-suite files as LaTeX, and read it back.

    latex_round_trip.py [--sympy COUNT] [--show] FILE.m...

Our own LaTeX must give the same expression. SymPy rearranges what it prints, so there the values are compared."""
import argparse
import collections
import ctypes
import random
import re
from pathlib import Path

MATHEMATICA, SYMPY, LATEX = 2, 3, 5
Pointer = ctypes.c_void_p


def load(path):
    library = ctypes.CDLL(str(path))
    text, number = ctypes.c_char_p, ctypes.c_long
    for name, result, arguments in [
        ("ctx_new", Pointer, []), ("ctx_reset", ctypes.c_bool, [Pointer]), ("error_message", text, [Pointer]),
        ("parse_as", Pointer, [Pointer, text, ctypes.c_size_t, ctypes.c_int]), ("name", text, [Pointer]),
        ("str_as", text, [Pointer, ctypes.c_int]), ("symbols", ctypes.POINTER(Pointer), [Pointer]),
        ("subst", Pointer, [Pointer] * 3), ("rational", Pointer, [Pointer, number, number]),
        ("eval_complex", ctypes.c_bool, [Pointer, ctypes.POINTER(ctypes.c_double)]),
    ]:
        function = getattr(library, "rubi_" + name)
        function.restype, function.argtypes = result, arguments
    return library


def integrands(path):
    for line in path.read_text().splitlines():
        depth = 0
        for place, character in enumerate(line if line.startswith("{") else ""):
            depth += (character in "([{") - (character in ")]}")
            if character == "," and depth == 1:
                yield line[1:place]
                break


def value(library, ctx, e):
    symbols, parts = library.rubi_symbols(e), (ctypes.c_double * 2)()
    for symbol in iter((symbols[i] for i in range(1000)).__next__, None):
        draw = random.Random(library.rubi_name(symbol)).randrange(300, 1500)
        e = library.rubi_subst(e, symbol, library.rubi_rational(ctx, draw, 1009))
    return complex(*parts) if library.rubi_eval_complex(e, parts) else None


def verdict(library, ctx, text, by_sympy):
    def parse(source, syntax):
        return library.rubi_parse_as(ctx, source, len(source), syntax)

    library.rubi_ctx_reset(ctx)
    e = parse(text.encode(), MATHEMATICA)
    if not e:
        return "unreadable", library.rubi_error_message(ctx).decode()
    if by_sympy:
        import sympy
        try:
            latex = sympy.latex(sympy.sympify(library.rubi_str_as(e, SYMPY).decode()))
        except ValueError as error:
            return "not printed", str(error)
    else:
        latex = library.rubi_str_as(e, LATEX).decode()
    again = parse(latex.encode(), LATEX)
    if again == e or not again:
        return ("equal", "") if again else ("refused", f"{latex}: {library.rubi_error_message(ctx).decode()}")
    shown = f"{latex} as {library.rubi_str_as(again, MATHEMATICA).decode()}"
    if not by_sympy:
        return "misread", shown
    stand_ins = [parse(re.sub(rb"\b[A-Za-z]\d?\[", b"Sin[", library.rubi_str_as(x, MATHEMATICA)), MATHEMATICA)
                 for x in (e, again)]
    wanted, got = (value(library, ctx, x) if x else None for x in stand_ins)
    if wanted is None or got is None:
        return "unchecked", shown
    return "equal" if abs(wanted - got) <= 1e-12 * abs(wanted) else "misread", shown


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--library", default=Path(__file__).resolve().parents[2] / "build/libintrules.so")
    parser.add_argument("--sympy", type=int, metavar="COUNT", help="let SymPy print a sample of so many")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--show", action="store_true", help="list what does not read back")
    options = parser.parse_args()
    texts = [text for path in options.files for text in integrands(path)]
    if options.sympy:
        texts = random.Random(options.seed).sample(texts, min(options.sympy, len(texts)))
    library = load(options.library)
    ctx, counts = library.rubi_ctx_new(), collections.Counter()
    for text in texts:
        outcome, detail = verdict(library, ctx, text, options.sympy)
        counts[outcome] += 1
        if options.show and outcome != "equal":
            print(f"{outcome}: {text}: {detail}")
    print(", ".join(f"{count} {outcome}" for outcome, count in counts.most_common()), f"of {len(texts)}")
    return int(counts["misread"] > 0)


if __name__ == "__main__":
    raise SystemExit(main())
