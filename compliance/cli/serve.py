"""`vocqc serve`."""

import sys
import threading
from typing import Annotated

from typer import Context, Option

from compliance.cli.command import command
from compliance.common.i18n import Lang, say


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
