"""Make the zip that Windows users unpack and run. Needs only Python and pip, on any system.

python scripts/bundle.py --python python-3.12.9-embed-amd64.zip --output vocqc-windows.zip

With `--ocr`, the bundle also reads scans.
"""

import argparse
import io
import re
import shutil
import subprocess
import sys
import tempfile
from importlib import metadata
from pathlib import Path
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

ROOT = Path(__file__).resolve().parent.parent
MOST_BYTES, MOST_BYTES_WITH_OCR = 130_000_000, 240_000_000
PAGE_LAUNCHER = "启动 Start.exe"
GUIDE, DEMO, LICENCES = "使用说明.html", "示例 Demo", "许可证 Licences"

# pip reads markers for the system that it runs on, so what only Windows needs is named here.
# The usual build of polars needs AVX2, which old laboratory PCs lack.
EXTRA_REQUIREMENTS = ("colorama", "polars[rtcompat]")
NEEDS_AVX2 = "polars_runtime_32-"
LAUNCHER_PACKAGE = "distlib"
# onnxruntime needs these files of Microsoft's Visual C++ runtime, and no wheel has both.
RUNTIME = ("msvcp140.dll", "msvcp140_1.dll")
VIDEO_CODECS = "cv2/opencv_videoio_ffmpeg*.dll"

_COMMAND = """\
from compliance.cli import main

if __name__ == "__main__":
    main()
"""
_PAGE = """\
import sys
import traceback

try:
    from compliance.cli import main

    sys.argv.insert(1, "serve")
    main()
except BaseException as error:
    if not isinstance(error, SystemExit):
        traceback.print_exc()
    if getattr(error, "code", 1):
        input("\\n[Enter]")  # The window would close before its message was read.
    sys.exit(getattr(error, "code", 1))
"""
# onnxruntime keeps its licence at the top of its package, and not with its metadata.
_LICENCE_PLACE = re.compile(r"[^/]+\.dist-info/.*[^/]|onnxruntime/[^/]+")
_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.I)


def build(
    embeddable: Path, output: Path, *, ocr: bool = False, runtime: Path | None = None
) -> None:
    version = python_version(embeddable)
    platform = ["--platform", "win_amd64", "--python-version", version, "--only-binary", ":all:"]
    with tempfile.TemporaryDirectory() as scratch:
        folder, wheels = Path(scratch, "vocqc"), Path(scratch, "wheels")
        packages = unpack_python(embeddable, folder / "python")
        _pip("wheel", "--no-deps", "--wheel-dir", wheels, ROOT)
        (own,) = wheels.glob("*.whl")
        needed = [f"{own}[ocr]" if ocr else own, *EXTRA_REQUIREMENTS, LAUNCHER_PACKAGE]
        _pip("download", *platform, "--dest", wheels, *needed)
        (launchers,) = wheels.glob(f"{LAUNCHER_PACKAGE}-*.whl")
        left_out = (NEEDS_AVX2, launchers.name)
        wanted = [wheel for wheel in wheels.iterdir() if not wheel.name.startswith(left_out)]
        for path in wanted:
            unpack_wheel(path, packages)
        with ZipFile(launchers) as wheel:
            stub = wheel.read(f"{LAUNCHER_PACKAGE}/t64.exe")
        (folder / "vocqc.exe").write_bytes(launcher(stub, _COMMAND))
        (folder / PAGE_LAUNCHER).write_bytes(launcher(stub, _PAGE))
        shutil.copy(ROOT / "docs" / "guide.zh.html", folder / GUIDE)
        shutil.copytree(ROOT / "fixtures" / "demo", folder / DEMO)
        if ocr:
            _finish_ocr(folder, packages, runtime)
        gather_licences([*wanted, launchers], folder / "python", folder / LICENCES)
        _pack(
            folder, Path(scratch, "bundle.zip"), output, MOST_BYTES_WITH_OCR if ocr else MOST_BYTES
        )


def _finish_ocr(folder: Path, packages: Path, runtime: Path | None) -> None:
    shutil.copy(ROOT / "fixtures" / "scans" / "results.jpg", folder / DEMO / "scan.jpg")
    for path in packages.glob(VIDEO_CODECS):  # OpenCV loads these 40 MB only to open a video.
        path.unlink()
    if runtime:
        for name in RUNTIME:
            shutil.copy(runtime / name, folder / "python")
    else:
        print("With no --runtime, scans are read only on PCs that have the Visual C++ runtime.")


def python_version(embeddable: Path) -> str:
    """`3.12`, from the name of the file that sets the embeddable Python's path."""
    advice = "Give python.org's “Windows embeddable package (64-bit)” of Python 3.11 or later."
    try:
        with ZipFile(embeddable) as archive:
            found = re.search(r"^python3(\d+)\._pth$", "\n".join(archive.namelist()), re.M)
            program = archive.read("python.exe")
    except (OSError, BadZipFile, KeyError) as error:
        sys.exit(f"{embeddable}: {error}. {advice}")
    is_x64 = b"PE\0\0\x64\x86" in program[:1024]
    if not found or int(found[1]) < 11 or not is_x64:
        sys.exit(f"{embeddable}: not a Python that vocqc runs on. {advice}")
    return f"3.{found[1]}"


def unpack_python(embeddable: Path, folder: Path) -> Path:
    """Unpack Python, put a folder for packages on its search path, and return that folder."""
    with ZipFile(embeddable) as archive:
        archive.extractall(folder)
    (paths,) = folder.glob("python3*._pth")
    lines = [f"{paths.stem}.zip", ".", r"Lib\site-packages", "import site", ""]
    paths.write_text("\n".join(lines), "ascii", newline="\r\n")
    return folder / "Lib" / "site-packages"


def unpack_wheel(path: Path, packages: Path) -> None:
    """Unzip a wheel. `pip install` would demand this machine's Python and record its paths."""
    with ZipFile(path) as wheel:
        for member in wheel.infolist():
            member.filename = re.sub(r"^[^/]+\.data/(pure|plat)lib/(?=.)", "", member.filename)
            # A wheel's .data folder holds scripts, which the bundle does not need.
            if not member.filename.partition("/")[0].endswith(".data"):
                wheel.extract(member, packages)


def launcher(stub: bytes, script: str) -> bytes:
    """distlib's launcher runs the zip at its own end with the Python that its first line names."""
    archive = io.BytesIO()
    with ZipFile(archive, "w") as scripts:
        scripts.writestr("__main__.py", script)
    return stub + b"#!<launcher_dir>\\python\\python.exe\r\n" + archive.getvalue()


def gather_licences(wheels: list[Path], python: Path, folder: Path) -> None:
    """A text file for Python and for each package, with every licence that its wheel carries."""
    folder.mkdir()
    shutil.copy(python / "LICENSE.txt", folder / "Python.txt")
    for path in wheels:
        with ZipFile(path) as wheel:
            names = list(filter(_LICENCE_PLACE.fullmatch, wheel.namelist()))
            texts = [
                f"==== {name.partition('/')[2]}\n\n{wheel.read(name).decode(errors='replace')}"
                for name in names
                if _LICENCE_FILE.search(name)
            ]
        (package,) = metadata.distributions(path=[str(path)])
        if texts:
            target = folder / f"{package.name}-{package.version}.txt"
            target.write_text("\n\n".join(texts), "utf-8")
        elif package.name != "vocqc":
            sys.exit(f"{path.name} carries no licence, so it cannot be passed on.")


def _pack(folder: Path, draft: Path, output: Path, most_bytes: int) -> None:
    with ZipFile(draft, "w", ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path in sorted(folder.rglob("*")):
            if path.is_file():
                archive.write(path, path.relative_to(folder.parent))
    if (size := draft.stat().st_size) > most_bytes:
        sys.exit(f"The bundle would be {size / 1e6:.0f} MB, over {most_bytes / 1e6:.0f} MB.")
    output.parent.mkdir(parents=True, exist_ok=True)
    shutil.move(draft, output)
    print(f"Wrote {output} ({size / 1e6:.0f} MB)")


def _pip(*arguments: object) -> None:
    command = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
    if code := subprocess.call([*command, *map(str, arguments)]):
        sys.exit(code)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--python", type=Path, required=True, metavar="EMBEDDABLE.zip")
    parser.add_argument("--output", type=Path, required=True, metavar="FILE.zip")
    parser.add_argument("--ocr", action="store_true", help="also read scans")
    parser.add_argument(
        "--runtime", type=Path, metavar="FOLDER", help=f"with --ocr: has {' and '.join(RUNTIME)}"
    )
    arguments = parser.parse_args()
    if (runtime := arguments.runtime) and not all((runtime / name).is_file() for name in RUNTIME):
        parser.error(f"{runtime} must hold {' and '.join(RUNTIME)}")
    if arguments.output.resolve() == arguments.python.resolve():
        parser.error("--output would replace the embeddable zip")
    build(arguments.python, arguments.output, ocr=arguments.ocr, runtime=runtime)


if __name__ == "__main__":
    main()
