"""Build the Windows bundle, and try it under Wine from a folder with Chinese and spaces.

python scripts/wine.py --python EMBEDDABLE.zip --run "env LC_ALL=zh_CN.UTF-8 wine"
"""

import argparse
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from zipfile import ZipFile

SCRIPTS = Path(__file__).resolve().parent


def _trial(run: str, folder: Path, *names: str) -> int:
    """Wine needs pipes for standard streams, so the trial's lines are passed on from here."""
    command = [*shlex.split(run), str(folder / "python" / "python.exe"), "trial.py", *names]
    with subprocess.Popen(
        command,
        cwd=folder.parent,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    ) as process:
        for line in process.stdout or ():
            print(line.decode(errors="replace").rstrip(), flush=True)
    return process.returncode


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("--python", metavar="EMBEDDABLE.zip", help="build a bundle from this")
    source.add_argument("--bundle", metavar="FILE.zip", help="try a bundle that is already built")
    parser.add_argument("--ocr", action="store_true", help="build the bundle that reads scans")
    parser.add_argument("--run", default="wine", metavar="COMMAND", help="runs a Windows program")
    parser.add_argument("--run-western", metavar="COMMAND", help="the same, under code page 1252")
    parser.add_argument("--only", nargs="+", default=[], metavar="TRIAL")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        bundle, place = arguments.bundle or f"{scratch}/bundle.zip", Path(scratch, "质控 软件")
        build = [sys.executable, str(SCRIPTS / "bundle.py"), "--python", arguments.python]
        build += ["--ocr"] * arguments.ocr
        if arguments.python and (code := subprocess.call([*build, "--output", bundle])):
            return code
        with ZipFile(bundle) as archive:
            archive.extractall(place)
        (folder,) = place.iterdir()
        shutil.copy(SCRIPTS / "windows_trial.py", place / "trial.py")
        code = _trial(arguments.run, folder, *arguments.only)
        if arguments.run_western:
            code |= _trial(arguments.run_western, folder, "chinese_names_in_a_pipe")
    return code


if __name__ == "__main__":
    sys.exit(main())
