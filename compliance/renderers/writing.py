"""Writing a file whole or not at all, and never over an input."""

import os
import secrets
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from compliance.common.errors import Remark, UsageError
from compliance.common.i18n import Message


def refuse_inputs(target: Path, inputs: Iterable[Path]) -> None:
    """Raise if `target` is one of `inputs` under any name, links included."""
    with suppress(OSError):
        if target.exists() and any(path.exists() and target.samefile(path) for path in inputs):
            raise UsageError(Remark(Message("renderers.output_is_input"), str(target)))


@contextmanager
def replacing(target: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """Give a path to write to, which becomes `target` only if the block ends well."""
    refuse_inputs(target, inputs)
    draft = target.parent / f".vocqc-{secrets.token_hex(4)}{target.suffix}"
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        yield draft
        if target.exists() and not target.is_file() and not target.is_dir():
            target.write_bytes(draft.read_bytes())  # A device or pipe is written, not replaced.
        else:
            draft.replace(os.path.realpath(target))
    except OSError as error:
        key = (
            "renderers.output_locked"
            if isinstance(error, PermissionError)
            else "renderers.unwritable"
        )
        raise UsageError(Remark(Message(key, cause=error.strerror), str(target))) from error
    finally:
        with suppress(OSError):
            draft.unlink(missing_ok=True)
