"""`vocqc serve`."""

import sys
import threading

from click import IntRange, Option, get_current_context
from click.core import ParameterSource

from compliance.cli.command import command
from compliance.common.i18n import Lang, say

_PORT = Option(["--port"], type=IntRange(0, 65535), default=0, metavar="N")
_NO_BROWSER = Option(["--no-browser"], is_flag=True)


@command(_PORT, _NO_BROWSER)
def serve(port: int, no_browser: bool, lang: Lang) -> None:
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

    given = get_current_context().get_parameter_source("lang") is ParameterSource.COMMANDLINE
    server.serve(port, lang if given else None, announce)
