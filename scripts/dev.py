"""Set up .venv, then check the demo batch or run the tests. Needs only Python 3.11 or later.

python scripts/dev.py demo | test [pytest options] | setup
"""

import compileall
import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
COMMANDS = {
    "demo": (".", ["compliance", "check", "fixtures/demo/hj642.xlsx", "--standard", "hj642"]),
    "test": (".[dev]", ["pytest", "-n", "auto", "-q"]),
    "setup": (".[dev]", []),
}


def install(requirement: str) -> None:
    """Once for each version of pyproject.toml."""
    digest = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + requirement.encode())
    stamp = VENV / f"installed-{digest.hexdigest()[:16]}"
    if stamp.exists():
        return
    if not PYTHON.exists():
        venv.create(VENV, with_pip=True)
    print(f"Installing into {VENV}, which takes a minute the first time.", file=sys.stderr)
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if code := subprocess.call([*pip, "--editable", requirement], cwd=ROOT):
        sys.exit(code)
    compileall.compile_dir(ROOT / "compliance", quiet=1)  # as pip does for a wheel
    stamp.touch()


def main(arguments: list[str]) -> int:
    if not arguments or arguments[0] not in COMMANDS:
        print(__doc__, file=sys.stderr)
        return 2
    requirement, module = COMMANDS[arguments[0]]
    install(requirement)
    return subprocess.call([str(PYTHON), "-m", *module, *arguments[1:]], cwd=ROOT) if module else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
