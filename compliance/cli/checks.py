"""`vocqc check` and `vocqc audit`."""

from typing import Annotated, Any

from typer import Option

from compliance.cli.command import command
from compliance.cli.options import Judging, Paths, Reading, Reporting, Signing, request_of


@command(Judging, Reporting, Reading, Signing)
def check(
    paths: Paths, as_of: Annotated[str | None, Option(metavar="TIME")] = None, **given: Any
) -> int:
    from compliance.api.checking import assess
    from compliance.cli.delivery import deliver, plan
    from compliance.cli.progress import showing_scans
    from compliance.renderers.formats import CHECK_FORMATS, renderer

    standard, limits = given["standard"], given["limits"] or ()
    wanted = plan(given, CHECK_FORMATS)
    request = request_of(given | {"as_of": as_of})

    def load_renderers() -> None:
        for name in filter(None, [wanted.stdout, *wanted.files.values()]):
            renderer(CHECK_FORMATS[name])

    with showing_scans(given["lang"]):
        assessment = assess(paths, standard, limits, request, load_renderers)
    return deliver(assessment, wanted)


@command(Judging, Reporting, Reading, Signing)
def audit(
    paths: Paths, jobs: Annotated[int | None, Option(min=1, metavar="N")] = None, **given: Any
) -> int:
    from compliance.api.auditing import audit_paths
    from compliance.cli.delivery import deliver, plan
    from compliance.cli.progress import with_progress
    from compliance.renderers.formats import AUDIT_FORMATS

    standard, limits = given["standard"], given["limits"] or ()
    wanted = plan(given, AUDIT_FORMATS)
    request, watch = request_of(given), with_progress(given["lang"])
    return deliver(audit_paths(paths, standard, limits, request, jobs, watch), wanted)
