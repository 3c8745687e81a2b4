"""The page's own data, in settings.yaml."""

from pathlib import Path
from typing import Any

from compliance.common.i18n import Message
from compliance.common.resources import shipped_yaml


def setting(name: str) -> Any:
    return shipped_yaml(Path(__file__).with_suffix(".yaml"))[name]


def reworded(message: Message) -> Message:
    """Replaces a message, and any message inside it, by the page's own wording where it has one."""
    if type(message) is not Message:
        return message
    values = {
        name: reworded(value) if isinstance(value, Message) else value
        for name, value in message.values.items()
    }
    return Message(setting("reworded").get(message.key, message.key), **values)
