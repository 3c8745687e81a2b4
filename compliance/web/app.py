"""The Flask application: its views, its wording, and what it shows when something is refused."""

from flask import Flask, render_template, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from compliance.common.errors import InternalError, Remark, VocqcError
from compliance.common.i18n import Lang, Message, say
from compliance.common.version import __version__
from compliance.readers import limits
from compliance.renderers.terminal.screen import printable
from compliance.web.desk import Desk
from compliance.web.guard import guard
from compliance.web.uploads import too_much
from compliance.web.views import downloads, findings, home, reading, report
from compliance.web.views.context import language

_FORM_FIELDS, _FORM_BYTES = 10_000, 4 * limits.MIB


class Words:
    """`say` in one language, for the templates."""

    def __init__(self, lang: Lang) -> None:
        self.lang = lang

    def __call__(self, key: str, /, **values: object) -> str:
        return say(key, self.lang, **values)


def create_app(desk: Desk, key: str, port: int) -> Flask:
    app = Flask(__name__, static_url_path=f"/{key}/static")
    app.extensions["desk"] = desk
    app.config.update(
        MAX_CONTENT_LENGTH=limits.FILE_BYTES + limits.MIB,
        MAX_FORM_PARTS=limits.FILES + _FORM_FIELDS,
        MAX_FORM_MEMORY_SIZE=_FORM_BYTES,
    )
    app.jinja_options = {"finalize": _as_text, "trim_blocks": True, "lstrip_blocks": True}
    guard(app, key, port)
    for module in (home, report, findings, reading, downloads):
        app.register_blueprint(module.views, url_prefix=f"/{key}{module.views.url_prefix or ''}")
    app.context_processor(lambda: {"t": Words(language()), "version": __version__})

    @app.errorhandler(Exception)
    def refuse(error: Exception) -> ResponseReturnValue:
        """Every failure is a page with a message, and the server goes on."""
        problems, status = _problems_of(error)
        lines = [desk.worded(problem, language()) for problem in problems]
        if request.accept_mimetypes.best == "application/json":
            return {"problems": lines}, status
        return render_template("refused.html", problems=lines), status

    return app


def _as_text(value: object) -> object:
    """Control characters in a user's text could reorder or hide what stands beside them."""
    return printable(value) if type(value) is str else "" if value is None else value


def _problems_of(error: Exception) -> tuple[list[Remark], int]:
    if isinstance(error.__cause__, HTTPException):  # The engine takes any exception for a fault.
        error = error.__cause__
    if isinstance(error, RequestEntityTooLarge):
        return [too_much()], 413
    if isinstance(error, HTTPException):
        return [Remark(Message("web.gone"))], error.code or 400
    if isinstance(error, VocqcError):
        return error.problems, 500 if isinstance(error, InternalError) else 400
    return [Remark(Message("common.internal", cause=repr(error)[:500]))], 500
