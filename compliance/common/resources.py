"""Where the shipped data files are, in a checkout and in an installed wheel."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

_PACKAGE = Path(__file__).resolve().parent.parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
SCHEMAS = _ROOT / "schemas"
DEMO = _ROOT / "fixtures" / "demo"
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@cache
def shipped_yaml(path: Path) -> Any:
    """One of our own YAML files. The result is shared, so callers must not change it."""
    return yaml.load(path.read_text(encoding="utf-8"), _LOADER)
