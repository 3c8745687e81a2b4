"""vocqc: checks a batch of GC-MS results for VOCs against its method standard.

The names in `__all__` are the whole public API. Every submodule is private.
"""

from typing import TYPE_CHECKING, Any

from compliance.common.errors import InputError, InternalError, RuleSetError, UsageError, VocqcError
from compliance.common.version import __version__

if TYPE_CHECKING:
    from compliance.api.public import Report, check, schema

__all__ = [
    "InputError",
    "InternalError",
    "Report",
    "RuleSetError",
    "UsageError",
    "VocqcError",
    "__version__",
    "check",
    "schema",
]


def __getattr__(name: str) -> Any:
    # The engine takes most of a second to import, which `vocqc --help` should not wait for.
    if name in ("Report", "check", "schema"):
        from compliance.api import public

        return getattr(public, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
