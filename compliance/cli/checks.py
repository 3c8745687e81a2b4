"""The commands that check data: `vocqc check`, `vocqc audit` and `vocqc serve`."""

import sys
import threading
from typing import Annotated, Any

from typer import Context, Option

from compliance.cli.command import command
from compliance.cli.options import Judging, Paths, Reading, Reporting, Signing, request_of
from compliance.common.i18n import Lang, say


@command(Judging, Reporting, Reading, Signing)
def check(
    paths: Paths, as_of: Annotated[str | None, Option(metavar="TIME")] = None, **given: Any
) -> int:
    from compliance.api.checking import assess
    from compliance.cli.outputs import deliver, plan
    from compliance.cli.progress import showing_scans
    from compliance.renderers.formats import CHECK_FORMATS

    standard, limits = given["standard"], given["limits"] or ()
    wanted = plan(given, CHECK_FORMATS)
    request = request_of(given | {"as_of": as_of})

    with showing_scans(given["lang"]):
        assessment = assess(paths, standard, limits, request)
    return deliver(assessment, wanted)


@command(Judging, Reporting, Reading, Signing)
def audit(
    paths: Paths, jobs: Annotated[int | None, Option(min=1, metavar="N")] = None, **given: Any
) -> int:
    from compliance.api.checking import audit_paths
    from compliance.cli.outputs import deliver, plan
    from compliance.cli.progress import with_progress
    from compliance.renderers.formats import AUDIT_FORMATS

    standard, limits = given["standard"], given["limits"] or ()
    wanted = plan(given, AUDIT_FORMATS)
    request, watch = request_of(given), with_progress(given["lang"])
    return deliver(audit_paths(paths, standard, limits, request, jobs, watch), wanted)


@command()
def serve(
    context: Context,
    lang: Lang,
    port: Annotated[int, Option(min=0, max=65535, metavar="N")] = 0,
    no_browser: Annotated[bool, Option("--no-browser")] = False,
) -> None:
    import webbrowser

    from compliance.web import server

    def announce(address: str, used: int) -> None:
        if port not in (0, used):
            print(say("cli.port_taken", lang, wanted=port, used=used), file=sys.stderr)
        print(address, flush=True)
        print(say("cli.serving", lang), file=sys.stderr)
        if not no_browser:
            # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()

    # Without --lang, the page takes the language that the user last chose on it.
    source = context.get_parameter_source("lang")
    given = source is not None and source.name == "COMMANDLINE"
    server.serve(port, lang if given else None, announce)
