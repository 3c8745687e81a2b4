"""Text in English and Chinese. The key `tables.no_rows` is `no_rows` in tables/messages.yaml."""

import locale
import os
import sys
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Literal

Lang = Literal["en", "zh"]
LANGUAGES: tuple[Lang, ...] = ("en", "zh")
_WINDOWS_CHINESE = 0x04


@cache
def message_files() -> dict[str, Path]:
    """Each folder's wording, by the folder's name."""
    package = Path(__file__).parent.parent
    files = [*package.glob("*/messages.yaml"), *package.glob("*/*/messages.yaml")]
    return {path.parent.name: path for path in files}


def template(key: str, lang: Lang) -> str:
    """The wording of `key`, with its `{placeholders}` unfilled."""
    from compliance.common.resources import shipped_yaml  # `import compliance` needs no YAML.

    area, _, name = key.partition(".")
    return str(shipped_yaml(message_files()[area])[name][lang])


def say(key: str, lang: Lang, /, **values: object) -> str:
    """The wording of `key`, filled in. A value may itself be a `Message`."""
    filled = {k: v.render(lang) if isinstance(v, Message) else v for k, v in values.items()}
    return template(key, lang).format(**filled)


class Message:
    """Wording whose language is chosen later, when it is shown."""

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values

    def render(self, lang: Lang) -> str:
        return say(self.key, lang, **self.values)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.key, self.values) == (other.key, other.values)

    def __hash__(self) -> int:
        return hash(self.key)

    def __repr__(self) -> str:
        return f"Message({self.key!r}, {self.values!r})"


class Worded(Message):
    """Wording that a rule set gives in each language."""

    def __init__(self, text: Mapping[str, str]) -> None:
        super().__init__("", **text)

    def render(self, lang: Lang) -> str:
        return str(self.values[lang])


def default_language() -> Lang:
    """Chinese where the user's locale is Chinese, else English."""
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if value := os.environ.get(variable):
            return "zh" if value.lower().startswith("zh") else "en"
    if sys.platform == "win32":
        import ctypes

        if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _WINDOWS_CHINESE:
            return "zh"
    name = locale.getlocale()[0] or ""
    return "zh" if name.lower().startswith(("zh", "chinese")) else "en"
