"""Memory, threads, processes, signals and misuse."""
import itertools
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import intrules
from intrules import _core, integrate

PROBLEMS = [f"x^{n}/sqrt(a + x^2) + x sin({n} x)" for n in range(1, 30)]


def python(code):
    return subprocess.run([sys.executable, "-B", "-c", "import intrules\n" + code], capture_output=True, text=True,
                          timeout=300)


def test_memory_is_steady():
    done = python("""
import resource, sys
def work(first):
    for n in range(first, first + 10000):
        answer = intrules.integrate(f"x^{n} + a{n}", "x")
        answer.args, answer.nonzero, intrules.lambdify(answer.symbols, answer)(1, 1)
        try:
            intrules.parse(f"{n} +")
        except intrules.ParseError:
            pass
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss, sys.getallocatedblocks()
before, after = work(0), work(10000)
assert after[0] - before[0] < 300 and after[1] - before[1] < 100, (before, after)
""")
    assert done.returncode == 0, done.stderr


def test_threads_and_processes_agree_with_one_thread():
    expected = list(map(integrate, PROBLEMS))
    with ThreadPoolExecutor(12) as threads:
        assert list(threads.map(integrate, PROBLEMS * 5)) == expected * 5
    for method in "fork", "spawn":
        with multiprocessing.get_context(method).Pool(2) as processes:
            assert processes.map(integrate, PROBLEMS) == expected


@pytest.mark.parametrize("call", [
    "intrules.integrate('sqrt(x + 1)^999 (x + a)^999 (x + b)^999 (x + c)^999', 'x', timeout=200, max_work=1e15)",
    "intrules.lambdify('x', '(1 - cos(x))/x^2', checked=True)(__import__('numpy').broadcast_to(1e-9, 10**8))"])
def test_ctrl_c_interrupts_and_other_threads_run_meanwhile(call):
    done = python(f"""
import numpy, os, signal, threading
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT)).start()
try:
    {call}
except KeyboardInterrupt as interrupt:
    print("interrupted", interrupt.__context__, intrules.integrate("2x"))
""")
    assert done.stdout == "interrupted None x^2\n", done.stderr


def test_a_handler_that_returns_lets_the_call_finish():
    seen, problem = [], "x^3000 sqrt(1 + x^2)"
    expected = integrate(problem, "x", timeout=600)
    previous = signal.signal(signal.SIGINT, lambda *_: seen.append(integrate("2x")))
    timer = threading.Timer(0.002, os.kill, (os.getpid(), signal.SIGINT))
    timer.start()
    while not seen:
        assert integrate(problem, "x", timeout=600) == expected
    timer.join()
    signal.signal(signal.SIGINT, previous)


def nested(depth):
    term = "x"
    for _ in range(depth):
        term = ("call", "sin", term)
    return term


ODD_VALUES = [None, 0, -1, 10**5000, float("nan"), float("inf"), "", "x", "x\0y", "\ud800", "#1", "(" * 5000, b"x", (),
              ("call",), ("call", 1), ("call", "list", "x"), ("^", 1), ("ratio", 1, 0), ("text", 1, 2),
              ("text", "x", 99),
              ("symbol", None), ("x", "x"), ("x", "x", 0, 1), ((), (), 0), nested(2000), [1], {}, object()]


def attempt(function, args):
    try:
        function(*args)
    except (intrules.Error, TypeError, ValueError, OverflowError, RecursionError, AttributeError, BufferError):
        pass


def test_no_arguments_crash_the_interpreter():
    public = [getattr(intrules, name) for name in intrules.__all__]
    private = [getattr(_core, name) for name in dir(_core) if not name.startswith("_")]
    e = intrules.parse("x + 1")
    methods = [e.diff, e.subs, e.text, e.decimal, e.c_function, e.__pow__, e.__lt__]
    for function in filter(callable, public + private + methods):
        for count in range(3):
            for args in itertools.product(ODD_VALUES, repeat=count):
                attempt(function, args)
    for value in ODD_VALUES:
        for args in [(value, ((), (), 0), 1, True), (("x", value), ((), (), 0), -1, True),
                     (("x", "x"), value, 1, False),
                     (("x", "x"), ((value,), (value,), 7), 1, False), (("x", "x"), ((), (), 0), value, False)]:
            attempt(_core.integrate, args)
        attempt(_core.run_point, (value, (1.0,), 0))
        attempt(_core.run_arrays, (intrules.lambdify("x", "x")._program, (value,), value, 0))
    assert integrate("2x") == intrules.parse("x^2")
