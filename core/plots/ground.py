"""How strata and tests look, in the long section and in a borehole's log alike."""

from __future__ import annotations

from typing import Any

import pandas as pd
from matplotlib.patches import Patch

from ..colours import INK, STATUS_COLOURS, UNIT_COLOURS
from ..i18n import tr
from .canvas import plain

_HATCHES = ("", "////", "...", "xxx", "\\\\\\\\")
#: A legend names this many units, the thickest, and cuts a name at this many characters.
_UNITS_NAMED, _NAME_LENGTH = 22, 36


def unit_looks(strata: pd.DataFrame) -> dict[str | None, dict[str, Any]]:
    """Patch properties for each unit of strata that have a ``unit_rank``. None stands for strata with no unit."""
    looks: dict[str | None, dict[str, Any]] = {}
    for unit, rank in strata.groupby("unit")["unit_rank"].first().sort_values().items():
        turn, colour = divmod(int(rank), len(UNIT_COLOURS))
        looks[unit] = {"facecolor": UNIT_COLOURS[colour], "hatch": _HATCHES[turn % len(_HATCHES)]}
    if strata["unit"].isna().any():
        looks[None] = {"facecolor": "white"}
    return {unit: {**look, "edgecolor": INK, "linewidth": 0.3} for unit, look in looks.items()}


def unit_name(unit: str | None) -> str:
    name = unit or tr("No unit given")
    return plain(name if len(name) <= _NAME_LENGTH else name[: _NAME_LENGTH - 1] + "…")


def unit_legend(looks: dict[str | None, dict[str, Any]]) -> list[Patch]:
    entries = [Patch(label=unit_name(unit), **look) for unit, look in list(looks.items())[:_UNITS_NAMED]]
    if len(looks) > _UNITS_NAMED:
        entries.append(Patch(label=tr("and {count} thinner units").format(count=len(looks) - _UNITS_NAMED), alpha=0))
    return entries


def log_legend(strata: pd.DataFrame) -> list[Patch]:
    """An entry for each name of strata that ``with_key`` has named."""
    key = strata.drop_duplicates("place").sort_values("place")
    look = {"edgecolor": INK, "linewidth": 0.3}
    return [Patch(label=unit_name(name), facecolor=colour, **look) for name, colour in zip(key["name"], key["colour"])]


def marker_look(status: str, shape: str, disturbed: bool = False) -> dict[str, Any]:
    """Line properties that draw tests as markers, hollow where the wall was disturbed."""
    colour = STATUS_COLOURS[status]
    edge = colour if disturbed or shape == "x" else INK
    return {
        "linestyle": "none",
        "marker": shape,
        "markersize": 5.5,
        "markerfacecolor": "white" if disturbed else colour,
        "markeredgecolor": edge,
        "markeredgewidth": 0.4 if edge == INK else 1.1,
        "zorder": 6,
    }
