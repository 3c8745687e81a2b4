"""Set up .venv, then check the demo batch or run the tests. Needs only Python 3.11 or later.

python scripts/dev.py demo | test [pytest options] | setup | lowest [pytest options]

`lowest` runs the tests on the oldest libraries that pyproject.toml allows, in .venv-lowest.
"""

import compileall
import hashlib
import os
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PROJECT = ROOT / "pyproject.toml"
TESTS = ["pytest", "-n", "auto", "-q"]
COMMANDS = {
    "demo": (".", ["compliance", "check", "fixtures/demo/hj642.xlsx", "--standard", "hj642"]),
    "test": (".[dev]", TESTS),
    "lowest": (".[dev]", TESTS),
    "setup": (".[dev]", []),
}


def lowest_versions() -> list[str]:
    needed = tomllib.loads(PROJECT.read_text(encoding="utf-8"))["project"]["dependencies"]
    return [requirement.split(",")[0].replace(">=", "==") for requirement in needed]


def install(folder: Path, requirements: list[str]) -> Path:
    """Return the environment's Python, installing again only if pyproject.toml has changed."""
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    digest = hashlib.sha256(PROJECT.read_bytes() + " ".join(requirements).encode())
    stamp = folder / f"installed-{digest.hexdigest()[:16]}"
    if stamp.exists():
        return python
    if not python.exists():
        venv.create(folder, with_pip=True)
    print(f"Installing into {folder}, which takes a minute the first time.", file=sys.stderr)
    pip = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if code := subprocess.call([*pip, "--editable", *requirements], cwd=ROOT):
        sys.exit(code)
    compileall.compile_dir(ROOT / "compliance", quiet=1)  # pip does this for a wheel.
    stamp.touch()
    return python


def main(arguments: list[str]) -> int:
    if not arguments or arguments[0] not in COMMANDS:
        print(__doc__, file=sys.stderr)
        return 2
    requirement, module = COMMANDS[arguments[0]]
    if arguments[0] == "lowest":
        python = install(ROOT / ".venv-lowest", [requirement, *lowest_versions()])
    else:
        python = install(ROOT / ".venv", [requirement])
    return subprocess.call([str(python), "-m", *module, *arguments[1:]], cwd=ROOT) if module else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
