"""What the user chooses for a check, in place of the command line's options."""

from collections.abc import Mapping
from typing import Self

from pydantic import BaseModel, ConfigDict


class Choices(BaseModel):
    """An empty text leaves the choice to vocqc. The page's forms use the same names."""

    model_config = ConfigDict(frozen=True)

    standard: str = ""
    programme: str = ""
    limits: str = ""
    date_order: str = ""
    decimal: str = ""
    encoding: str = ""
    as_of: str = ""
    strict: str = ""
    detects_only: str = ""

    def changed(self, form: Mapping[str, str]) -> Self:
        return self.model_copy(
            update={name: form[name] for name in type(self).model_fields if name in form}
        )

    def given(self, *names: str) -> dict[str, str]:
        """Those of `names` that were chosen."""
        return {name: value for name in names if (value := getattr(self, name))}
