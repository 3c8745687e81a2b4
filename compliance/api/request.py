"""The options of a check, as the command line and Python callers both give them."""

import codecs
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from pathlib import Path
from typing import cast

from compliance.common.errors import Remark, UsageError, unknown_name
from compliance.common.i18n import LANGUAGES, Lang, Message
from compliance.readers.block import DateOrder, ReadOptions
from compliance.readers.scans.typed_values import TypedValue
from compliance.report.assessment import Review
from compliance.report.header import Given, load_header
from compliance.report.waivers import load_waivers

File = str | os.PathLike[str]


@dataclass(frozen=True)
class Request:
    lang: str = "en"
    strict: bool = False
    waivers: File | None = None
    as_of: str | date | None = None
    map: File | None = None
    date_order: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    with_: Sequence[str | Path] = ()
    header: Given | None = None
    header_fields: Mapping[str, object] | None = None
    """These override `header`."""
    detects_only: bool = False
    typed: Sequence[TypedValue] = ()

    def reading(self) -> ReadOptions:
        _choose("date_order", self.date_order, ("dmy", "mdy", "ymd"))
        _choose("decimal", self.decimal, ("comma", "point"))
        try:
            if self.encoding:
                "".encode(codecs.lookup(self.encoding).name)
        except LookupError:
            problem = Message("common.bad_value", value=self.encoding)
            raise UsageError(Remark(problem, "encoding")) from None
        return ReadOptions(
            map=Path(self.map) if self.map else None,
            date_order=cast(DateOrder | None, self.date_order),
            decimal_comma=self.decimal == "comma" if self.decimal else None,
            encoding=self.encoding,
            detects_only=self.detects_only,
            typed=tuple(self.typed),
        )

    def review(self) -> Review:
        _choose("lang", self.lang, LANGUAGES)
        waivers = load_waivers(Path(self.waivers)) if self.waivers else None
        header = load_header(self.header, self.header_fields)
        file = Path(self.header) if isinstance(self.header, str | os.PathLike) else None
        lang = cast(Lang, self.lang)
        return Review(lang, self.strict, waivers, _moment(self.as_of), header, file)


def _choose(option: str, value: str | None, allowed: tuple[str, ...]) -> None:
    if value is not None and value not in allowed:
        raise UsageError(Remark(unknown_name(value, allowed), option))


def _moment(given: str | date | None) -> datetime | None:
    """Parses `--as-of`. A time zone is dropped, since a laboratory records its local time."""
    if given is None:
        return None
    if given == "now":
        return datetime.now().replace(microsecond=0)
    try:
        return datetime.fromisoformat(str(given).strip().replace("/", "-")).replace(tzinfo=None)
    except ValueError:
        raise UsageError(Remark(Message("api.bad_as_of", value=given), "--as-of")) from None
