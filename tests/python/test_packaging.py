"""The package installs from a wheel, and works outside the checkout. The build tree at hand saves compiling anew."""
import os
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import intrules

SOURCE = Path(__file__).resolve().parents[2]
SETTING = f"build-dir={os.environ.get('INTRULES_BUILD', SOURCE / 'build')}"
CLEAN = {name: value for name, value in {**os.environ, "PYTHONDONTWRITEBYTECODE": "1"}.items() if name != "PYTHONPATH"}
PIP = [sys.executable, "-m", "pip", "--disable-pip-version-check", "--no-cache-dir"]


def output_of(*command, **options):
    done = subprocess.run(command, env=CLEAN, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_a_wheel_installs_and_needs_nothing_else(tmp_path):
    output_of(*PIP, "wheel", "--no-index", "--no-build-isolation", "--config-settings", SETTING, "-w", tmp_path, SOURCE)
    wheel, = tmp_path.glob(f"intrules-{intrules.__version__}-*.whl")
    assert {"intrules/py.typed", "intrules/_core.pyi"} < set(zipfile.ZipFile(wheel).namelist())
    output_of(*PIP, "install", "--no-index", "--target", tmp_path / "site", wheel)
    code = "import intrules; print(intrules.integrate('2x'), intrules.lambdify('x', 'x^2')(3), intrules.__file__)"
    assert output_of(sys.executable, "-S", "-c", code, cwd=tmp_path / "site").split() == [
        "x^2", "9.0", str(tmp_path / "site/intrules/__init__.py")]
    assert "libintrules" not in output_of("ldd", *(tmp_path / "site/intrules").glob("_core.*.so"))


def test_the_source_distribution_configures(tmp_path):
    output_of(sys.executable, "-m", "build", "--sdist", "--no-isolation", "-o", tmp_path, SOURCE)
    with tarfile.open(next(tmp_path.glob("*.tar.gz"))) as archive:
        archive.extractall(tmp_path)
    output_of("cmake", "-S", tmp_path / f"intrules-{intrules.__version__}", "-B", tmp_path / "build",
              "-DINTRULES_TESTS=OFF")
    assert (tmp_path / "build/src/python/CMakeFiles").is_dir()
