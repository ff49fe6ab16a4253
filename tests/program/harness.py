"""Running the program under test."""
import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("INTRULES_BUILD", SOURCE / "build"))
PROGRAM = BUILD / "intrules"


def run(*command, stdin=b"", **options):
    done = subprocess.run([str(word) for word in command], capture_output=True, timeout=900,
                          input=stdin if isinstance(stdin, bytes) else stdin.encode(), **options)
    done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
    return done


def intrules(*arguments, **options):
    return run(PROGRAM, *arguments, **options)


def records(text):
    return [json.loads(line) for line in text.splitlines()]


class Test(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        self.folder = Path(tempfile.mkdtemp(prefix="intrules-"))
        self.addCleanup(shutil.rmtree, self.folder, ignore_errors=True)

    def write(self, name, content):
        path = self.folder / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def output_of(self, *command, **options):
        done = run(*command, **options)
        self.assertEqual(done.returncode, 0, f"{command}\n{done.stdout}\n{done.stderr}")
        return done.stdout

    def require(self, found, name):
        if not found:
            (self.fail if os.environ.get("INTRULES_REQUIRE_TOOLS") else self.skipTest)(f"{name} is not installed")

    def require_programs(self, *names):
        for name in names:
            self.require(shutil.which(name), name)

    def install(self):
        """Install the build, and return an environment that finds it."""
        self.prefix = self.folder / "prefix"
        self.output_of("cmake", "--install", BUILD, "--prefix", self.prefix)
        self.libraries = next(self.prefix.rglob("libintrules.so")).parent
        return {**os.environ, "PKG_CONFIG_PATH": str(self.libraries / "pkgconfig"),
                "LD_LIBRARY_PATH": str(self.libraries)}
