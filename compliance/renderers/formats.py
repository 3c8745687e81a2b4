"""The output formats. Each is imported only when it is asked for."""

from collections.abc import Callable, Iterable
from importlib import import_module
from pathlib import Path
from typing import Any

from compliance.audit.archive import Audit, assessment_of
from compliance.common.errors import Remark, UsageError, unknown_name
from compliance.common.i18n import Message
from compliance.renderers.writing import replacing
from compliance.report.assessment import Assessment

# Each format names the module and the function that give its file's bytes, in pieces.
CHECK_FORMATS = {
    "text": "terminal.report:render_text",
    "json": "json_report:render_json",
    "html": "html.page:render_html",
    "xlsx": "workbook.report:render_xlsx",
    "docx": "word:render_docx",
    "junit": "junit:render_junit",
    "github": "github:render_github",
}
AUDIT_FORMATS = {
    "text": "terminal.report:render_text",
    "json": "json_audit:render_json",
    "html": "html.page:render_html",
    "xlsx": "workbook.report:render_audit_xlsx",
    "docx": "word:render_docx",
}
EXTENSIONS = {".txt": "text", ".json": "json", ".html": "html", ".htm": "html"}
EXTENSIONS |= {".xlsx": "xlsx", ".docx": "docx", ".xml": "junit"}


def format_of(path: Path) -> str:
    if (name := EXTENSIONS.get(path.suffix.lower())) is None:
        problem = Message("renderers.unknown_extension", choices=", ".join(EXTENSIONS))
        raise UsageError(Remark(problem, str(path)))
    return name


def render(result: Assessment | Audit, name: str) -> Iterable[bytes]:
    formats = AUDIT_FORMATS if isinstance(result, Audit) else CHECK_FORMATS
    if name not in formats:
        raise UsageError(Remark(unknown_name(name, formats), "--format"))
    return renderer(formats[name])(result)


def renderer(entry: str) -> Callable[[Any], Iterable[bytes]]:
    module, function = entry.split(":")
    found: Callable[[Any], Iterable[bytes]] = getattr(
        import_module(f"{__package__}.{module}"), function
    )
    return found


def files_read(result: Assessment | Audit) -> list[Path]:
    """Every file that an output must not replace."""
    assessment = assessment_of(result)
    files = [file.path for file in assessment.inputs if file.path] + list(assessment.standard.files)
    if waivers := assessment.review.waivers:
        files.append(waivers.path)
    files += filter(None, [assessment.review.header_file])
    return files + [path for submission in assessment.unreadable for path in submission.paths]


def write_report(result: Assessment | Audit, name: str, target: Path) -> None:
    with replacing(target, files_read(result)) as draft, draft.open("wb") as file:
        file.writelines(render(result, name))
