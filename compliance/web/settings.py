"""The page's own data, in settings.yaml."""

from pathlib import Path
from typing import Any

from compliance.common.resources import shipped_yaml


def setting(name: str) -> Any:
    return shipped_yaml(Path(__file__).with_suffix(".yaml"))[name]
