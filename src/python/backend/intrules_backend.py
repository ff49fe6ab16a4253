"""Builds the package for pip and build (PEP 517). CMake does the work, and this packs what it made.

The setting build-dir names a CMake build tree to use and keep: pip install --config-settings build-dir=build .
"""
import base64
import hashlib
import io
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

Settings = dict[str, str] | None

ROOT = Path(__file__).resolve().parents[3]
SOURCES = ("CMakeLists.txt", "LICENSE", "README.md", "pyproject.toml", "docs", "include", "rules", "src")
VERSION = re.findall(r'define RUBI_VERSION_STRING "(.*)"', (ROOT / "include/intrules.h").read_text("utf-8"))[0]
RELEASE = f"intrules-{VERSION}"


def metadata() -> bytes:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    lines = ["Metadata-Version: 2.1", f"Name: {project['name']}", f"Version: {VERSION}",
             f"Summary: {project['description']}", f"License: {project['license']['text']}",
             f"Requires-Python: {project['requires-python']}", "Description-Content-Type: text/markdown"]
    for extra, requirements in project["optional-dependencies"].items():
        lines.append(f"Provides-Extra: {extra}")
        lines += [f'Requires-Dist: {requirement}; extra == "{extra}"' for requirement in requirements]
    return "\n".join([*lines, "", (ROOT / project["readme"]).read_text("utf-8")]).encode()


def wheel_tag() -> str:
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    return f"{python}-{python}{sys.abiflags}-{re.sub(r'[-.]', '_', sysconfig.get_platform())}"


def compile_package(tree: Path) -> dict[str, bytes]:
    """The files of the package, by their names in the wheel."""
    if not shutil.which("cmake"):
        sys.exit("intrules is built with CMake, which was not found. On Debian or Ubuntu, ./dev setup installs it.")
    extension = "intrules/_core" + sysconfig.get_config_var("EXT_SUFFIX")
    if not (tree / "python" / extension).exists():
        only_package = [] if (tree / "CMakeCache.txt").exists() else ["-DINTRULES_TESTS=OFF"]
        subprocess.run(["cmake", "-S", str(ROOT), "-B", str(tree), f"-DPython3_EXECUTABLE={sys.executable}",
                        "-DINTRULES_PYTHON_PACKAGE=ON", *only_package], check=True)
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count() or 1))
    subprocess.run(["cmake", "--build", str(tree), "--parallel", jobs, "--target", "intrules_python"], check=True)
    source = ROOT / "src/python"
    files = {path.relative_to(source).as_posix(): path.read_bytes()
             for path in sorted(source.glob("intrules/**/*")) if path.suffix in (".py", ".pyi", ".typed")}
    return {**files, extension: (tree / "python" / extension).read_bytes()}


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def build_wheel(wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        files = compile_package(Path((config_settings or {}).get("build-dir", scratch)).resolve())
    info = f"{RELEASE}.dist-info"
    files[f"{info}/METADATA"] = metadata()
    files[f"{info}/LICENSE"] = (ROOT / "LICENSE").read_bytes()
    files[f"{info}/WHEEL"] = f"Wheel-Version: 1.0\nRoot-Is-Purelib: false\nTag: {wheel_tag()}\n".encode()
    files[f"{info}/RECORD"] = ("".join(map(record_line, files, files.values())) + f"{info}/RECORD,,\n").encode()
    wheel_name = f"{RELEASE}-{wheel_tag()}.whl"
    with zipfile.ZipFile(Path(wheel_directory) / wheel_name, "w") as wheel:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel_name


def build_sdist(sdist_directory: str, config_settings: Settings = None) -> str:
    with tarfile.open(Path(sdist_directory) / f"{RELEASE}.tar.gz", "w:gz") as archive:
        for name in SOURCES:
            archive.add(ROOT / name, f"{RELEASE}/{name}",
                        filter=lambda entry: None if "__pycache__" in entry.name else entry)
        entry, content = tarfile.TarInfo(f"{RELEASE}/PKG-INFO"), metadata()
        entry.size = len(content)
        archive.addfile(entry, io.BytesIO(content))
    return f"{RELEASE}.tar.gz"
