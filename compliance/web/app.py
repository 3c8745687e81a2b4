"""The Flask application: who may use it, its views, and what it shows when it refuses something."""

import secrets

from flask import Flask, Response, render_template, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import Conflict, HTTPException, RequestEntityTooLarge

from compliance.common.errors import InternalError, Remark, VocqcError
from compliance.common.i18n import LANGUAGES, Lang, Message, say
from compliance.common.version import __version__
from compliance.readers import limits
from compliance.renderers.terminal.screen import template_text
from compliance.web.reports import OpenReports
from compliance.web.uploads import too_much
from compliance.web.views import downloads, findings, home, report, scans, what_was_read
from compliance.web.views.context import language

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
_FORM_FIELDS, _FORM_BYTES = 10_000, 4 * limits.MIB


class Words:
    """`say` in one language, for the templates."""

    def __init__(self, lang: Lang) -> None:
        self.lang = lang

    def __call__(self, key: str, /, **values: object) -> str:
        return say(key, self.lang, **values)


def create_app(reports: OpenReports, key: str, port: int) -> Flask:
    app = Flask(__name__, static_url_path=f"/{key}/static")
    app.extensions["reports"] = reports
    app.config.update(
        MAX_CONTENT_LENGTH=limits.FILE_BYTES + limits.MIB,
        MAX_FORM_PARTS=limits.FILES + _FORM_FIELDS,
        MAX_FORM_MEMORY_SIZE=_FORM_BYTES,
    )
    app.jinja_options = {"finalize": template_text, "trim_blocks": True, "lstrip_blocks": True}
    _guard(app, key, port)
    for module in (home, report, findings, what_was_read, scans, downloads):
        app.register_blueprint(module.views, url_prefix=f"/{key}{module.views.url_prefix or ''}")
    app.context_processor(lambda: {"t": Words(language()), "version": __version__})

    @app.errorhandler(Exception)
    def refuse(error: Exception) -> ResponseReturnValue:
        """Shows any failure as a page with a message, so that the server goes on."""
        problems, status = _problems_of(error)
        lines = [reports.worded(problem, language()) for problem in problems]
        if request.accept_mimetypes.best == "application/json":
            return {"problems": lines}, status
        return render_template("refused.html", problems=lines), status

    return app


def _guard(app: Flask, key: str, port: int) -> None:
    """Admits only our own page.

    The key in the address keeps out this machine's other users, and the Host and Origin headers
    keep out other web sites.
    """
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


def _problems_of(error: Exception) -> tuple[list[Remark], int]:
    if isinstance(error.__cause__, HTTPException):  # `engine_context` wraps these too.
        error = error.__cause__
    if isinstance(error, RequestEntityTooLarge):
        return [too_much()], 413
    if isinstance(error, Conflict):
        return [Remark(Message("web.out_of_date"))], 409
    if isinstance(error, HTTPException):
        return [Remark(Message("web.gone"))], error.code or 400
    if isinstance(error, VocqcError):
        return error.problems, 500 if isinstance(error, InternalError) else 400
    return [Remark(Message("common.internal", cause=repr(error)[:500]))], 500
