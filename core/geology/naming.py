"""The names that texts give to ground: those of the key to the drawn logs, and never a bare code."""

from __future__ import annotations

import re

import pandas as pd

from ..formats.ids import name_key
from ..i18n import tr
from ..tables.site import STRATA
from .key import MATERIAL_LABELS, with_key


def material_name(material: str) -> str:
    """A stored material in the user's language; one that is not ours is given as it is."""
    return tr(MATERIAL_LABELS[material.lower()]) if material.lower() in MATERIAL_LABELS else material


class UnitNames:
    """Gives each geological unit the name of most of what the strata log under it.

    >>> names = UnitNames(STRATA.frame([{"top_m": 0, "base_m": 9, "unit": "803", "description": "Grey SANDSTONE"}]))
    >>> names("803"), names("Fault zone"), names("X7"), names.put_in("803 lies in BH803.", "803")
    ('Sandstone', 'Fault zone', 'Unit X7', 'Sandstone (803) lies in BH803.')
    """

    def __init__(self, strata: pd.DataFrame) -> None:
        self._strata = STRATA.complete(strata)
        self._keys = self._strata["unit"].map(name_key)
        self._found: dict[str, str] = {}

    def __call__(self, unit: str) -> str:
        if unit not in self._found:
            own = self._strata[(self._keys == name_key(unit)) & (self._strata["base_m"] > self._strata["top_m"])]
            named = with_key(own if len(own) else STRATA.frame([{"top_m": 0, "base_m": 1, "unit": unit}]))
            self._found[unit] = (named["base_m"] - named["top_m"]).groupby(named["name"]).sum().idxmax()
        return self._found[unit]

    def is_code(self, unit: str) -> bool:
        """Whether the unit goes by another name than its own."""
        return not name_key(self(unit)).startswith(name_key(unit))

    def with_code(self, unit: str) -> str:
        """The name, and after it any code, as several codes may share a name."""
        return self(unit) if name_key(unit) in name_key(self(unit)) else f"{self(unit)} ({unit})"

    def spelt_out(self, units: pd.Series) -> pd.Series:
        """A column of units in which each code that the strata explain has its name too."""
        logged = set(self._keys)
        codes = [unit for unit in units.dropna().unique() if name_key(unit) in logged and self.is_code(unit)]
        named = {code: self.with_code(code) for code in codes}
        return pd.Series([named.get(unit, unit) for unit in units], units.index, object)

    def put_in(self, text: str, unit: str | None) -> str:
        """A stored message that gives a unit by its code, with the name as well."""
        if not unit or not self.is_code(unit):
            return text
        code = rf"(?<![A-Za-z0-9.]){re.escape(unit)}(?![A-Za-z0-9])"
        return re.sub(code, lambda _: self.with_code(unit), text, count=1)
