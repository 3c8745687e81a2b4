"""Who may use the page: a browser on this machine that was given the address with its key."""

import secrets

from flask import Flask, Response, request

from compliance.common.i18n import LANGUAGES, say

LOOPBACK = "127.0.0.1"
_OWN_FILES_ONLY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'self'"
)
_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": _OWN_FILES_ONLY,
    "Cross-Origin-Resource-Policy": "same-origin",
    # With `no-referrer`, a browser would hide the Origin of our own forms.
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def guard(app: Flask, key: str, port: int) -> None:
    """The key keeps out the machine's other users; Host and Origin keep out other web sites."""
    names = (LOOPBACK, "localhost")
    hosts = {f"{name}:{port}" for name in names} | set(names if port == 80 else ())

    @app.before_request
    def admit() -> Response | None:
        host = request.headers.get("Host", "").lower()
        own_origin = request.headers.get("Origin", f"http://{host}") == f"http://{host}"
        given = request.path.lstrip("/").partition("/")[0]
        if host in hosts and own_origin and secrets.compare_digest(given.encode(), key.encode()):
            return None
        refusal = "\n".join(say("web.forbidden", lang) for lang in LANGUAGES)
        return Response(refusal, 403, mimetype="text/plain")

    @app.after_request
    def restrict(response: Response) -> Response:
        for name, value in _HEADERS.items():
            response.headers.setdefault(name, value)
        return response
