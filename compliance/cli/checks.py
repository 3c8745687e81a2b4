"""`vocqc check` and `vocqc audit`."""

from pathlib import Path
from typing import Any

from click import IntRange, Option

from compliance.cli.command import command
from compliance.cli.options import JUDGING, PATHS, READING, REPORTING, SIGNING, request_of

_AS_OF = Option(["--as-of"], metavar="TIME")
_JOBS = Option(["--jobs"], type=IntRange(min=1), metavar="N")


@command(PATHS, *JUDGING, _AS_OF, *REPORTING, *READING, *SIGNING)
def check(paths: list[Path], standard: str | None, limits: tuple[str, ...], **given: Any) -> int:
    from compliance.api.checking import assess
    from compliance.cli.delivery import deliver, plan
    from compliance.cli.progress import showing_scans
    from compliance.renderers.formats import CHECK_FORMATS, renderer

    wanted = plan(given, CHECK_FORMATS)

    def load_renderers() -> None:
        for name in filter(None, [wanted.stdout, *wanted.files.values()]):
            renderer(CHECK_FORMATS[name])

    with showing_scans(given["lang"]):
        assessment = assess(paths, standard, limits, request_of(given), load_renderers)
    return deliver(assessment, wanted)


@command(PATHS, *JUDGING, _JOBS, *REPORTING, *READING, *SIGNING)
def audit(paths: list[Path], standard: str | None, limits: tuple[str, ...], **given: Any) -> int:
    from compliance.api.auditing import audit_paths
    from compliance.cli.delivery import deliver, plan
    from compliance.cli.progress import with_progress
    from compliance.renderers.formats import AUDIT_FORMATS

    wanted = plan(given, AUDIT_FORMATS)
    request, watch = request_of(given), with_progress(given["lang"])
    return deliver(audit_paths(paths, standard, limits, request, given["jobs"], watch), wanted)
