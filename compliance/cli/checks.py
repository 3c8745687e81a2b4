"""`vocqc check` and `vocqc audit`."""

from typing import Annotated

import typer

from compliance.cli import options as o
from compliance.cli.streams import exit_on_error


def check(
    paths: o.Paths,
    standard: o.Standard,
    formats: Annotated[
        list[str] | None,
        typer.Option(
            "--format", "-f", metavar="NAME", help="text, json, html, xlsx, junit or github."
        ),
    ] = None,
    outputs: o.Outputs = None,
    lang: o.LangOption = None,
    limits: o.Limits = None,
    waivers: o.Waivers = None,
    as_of: Annotated[
        str | None,
        typer.Option(
            metavar="TIME", help="Count holding time left from here: 2025-03-12 09:00, or now."
        ),
    ] = None,
    strict: o.Strict = False,
    allow_incomplete: o.AllowIncomplete = False,
    verbose: o.Verbose = False,
    export: o.Export = None,
    map_file: o.Map = None,
    date_order: o.DateOrder = None,
    decimal: o.DecimalMark = None,
    encoding: o.Encoding = None,
) -> None:
    """Check one submission, in one file or many. 核查一份数据"""
    language = o.language(lang)
    with exit_on_error(language):
        from compliance.api.checking import assess
        from compliance.api.request import Request
        from compliance.cli.delivery import deliver, exit_code, plan
        from compliance.renderers.formats import CHECK_FORMATS

        wanted = plan(formats or [], outputs or [], export, CHECK_FORMATS)
        request = Request(language, strict, waivers, as_of, map_file, date_order, decimal, encoding)
        result = assess(paths, standard, limits, request)
        deliver(result, wanted, verbose)
    raise typer.Exit(exit_code(result, allow_incomplete))


def audit(
    paths: o.Paths,
    standard: o.Standard,
    formats: Annotated[
        list[str] | None, typer.Option("--format", "-f", metavar="NAME", help="text, json or html.")
    ] = None,
    outputs: o.Outputs = None,
    export: o.Export = None,
    lang: o.LangOption = None,
    limits: o.Limits = None,
    waivers: o.Waivers = None,
    jobs: Annotated[
        int | None,
        typer.Option(min=1, metavar="N", help="Read this many at once; one per core by default."),
    ] = None,
    strict: o.Strict = False,
    allow_incomplete: o.AllowIncomplete = False,
    verbose: o.Verbose = False,
    map_file: o.Map = None,
    date_order: o.DateOrder = None,
    decimal: o.DecimalMark = None,
    encoding: o.Encoding = None,
) -> None:
    """Check every workbook and sequence folder in a tree, each on its own. 批量审核"""
    language = o.language(lang)
    with exit_on_error(language):
        from compliance.api.auditing import audit_paths
        from compliance.api.request import Request
        from compliance.cli.delivery import deliver, exit_code, plan
        from compliance.cli.progress import with_progress
        from compliance.renderers.formats import AUDIT_FORMATS

        wanted = plan(formats or [], outputs or [], export, AUDIT_FORMATS)
        request = Request(language, strict, waivers, None, map_file, date_order, decimal, encoding)
        result = audit_paths(paths, standard, limits, request, jobs, with_progress(language))
        deliver(result, wanted, verbose)
    raise typer.Exit(exit_code(result, allow_incomplete))
