"""Each stratum's main material, and whether it is soil or rock."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from functools import cache
from typing import Callable, Optional

import pandas as pd

from ..formats.ids import id_text
from ..status import as_code
from ..tables.site import GROUND_LABELS, ROCK, SOIL, STRATA
from .materials import BOULDERS, COVER, MADE_GROUND, ROCKS
from .reading import Kind, is_rotten, kind_of, read_brackets, read_kind

#: What a stratum's ``ground`` can be.
GROUNDS = {code: GROUND_LABELS[code] for code in (SOIL, ROCK)}
#: AGS's standard legend codes, Hong Kong's, and the Unified Soil Classification's but for CH, which is also chalk.
_LEGEND = {
    "101": "topsoil",
    r"10[2-9]": MADE_GROUND,
    r"2\d\d|CLAY[A-Z]*|CL|O[LH]": "clay",
    r"3\d\d|SILT[A-Z]*|M[LH]": "silt",
    r"4\d\d|SAND[A-Z]*|S[WPMC]": "sand",
    r"5\d\d|GRAV[A-Z]*|G[WPMC]": "gravel",
    r"6[01]\d|PT": "peat",
    r"7[0-2]\d|CBBL[A-Z]*": "cobbles",
    r"73\d|BLDR[A-Z]*": BOULDERS,
    "801": "mudstone",
    "802": "siltstone",
    "803": "sandstone",
    "804": "limestone",
    "805": "chalk",
    "806": "coal",
    "807": "breccia",
    "808": "conglomerate",
    r"809|81\d": "rock",
}
#: Japanese symbols of alluvial and diluvial beds, such as Ac1 and Dg.
_BED_SYMBOL, _BED_SOILS = re.compile(r"[AD]([csg])-?\d*"), {"c": "clay", "s": "sand", "g": "gravel"}
#: A cone can only be pushed through soil, and its log often does no more than refer to another report.
_PUSHED = re.compile(r"\bcone penetration|\bmostap\b|\bS?CPTU?\b", re.IGNORECASE)

_Reader = Callable[[str], Optional[Kind]]


def describe_strata(strata: pd.DataFrame, legend_names: Mapping[str, str] | None = None) -> pd.DataFrame:
    """The strata with ``material`` and ``ground`` filled where they are empty and the log says.

    The description speaks first, then the legend, the description's brackets, and the unit. ``legend_names`` says
    what the legend's codes stand for. A ``ground`` that is given stays, as its code if it can be read.

    >>> strata = STRATA.frame([{"description": "NO RECOVERY", "legend": "805"}, {"unit": "London Clay"}, {}])
    >>> describe_strata(strata)[["material", "ground"]].values.tolist()
    [['chalk', 'rock'], ['clay', 'soil'], [None, None]]
    """
    strata, names = STRATA.complete(strata), legend_names or {}
    read, brackets = cache(read_kind), cache(read_brackets)

    @cache
    def name(text: str) -> Kind | None:
        symbol = _BED_SYMBOL.fullmatch(text)
        return read(text) or brackets(text) or (kind_of(_BED_SOILS[symbol[1]]) if symbol else None)

    @cache
    def code(text: str) -> Kind | None:
        return name(names[text]) if names.get(text) else name(text) or _standard_legend(text)

    @cache
    def typed(text: str) -> str:
        named = read(text)
        return as_code(text, GROUNDS) or (named.ground if named else text)

    @cache
    def describe(material: str, ground: str, description: str, legend: str, *units: str) -> tuple[str, str]:
        if material and ground:
            return material, typed(ground)
        labels = [code(legend), *(name(names.get(unit, unit)) for unit in units)]
        found = _weigh(description, read(description), labels, brackets)
        if material and (found is None or material != found.material):
            found = name(material) or found
        return material or (found.material if found else ""), typed(ground) or (found.ground if found else "")

    fields = ("material", "ground", "description", "legend", "unit_name", "unit")
    rows = [describe(*row) for row in zip(*([id_text(cell) or "" for cell in strata[field]] for field in fields))]
    for place, field in enumerate(fields[:2]):
        strata[field] = pd.Series([row[place] or None for row in rows], strata.index, object)
    return strata


def _standard_legend(code: str) -> Kind | None:
    return next((kind_of(name) for pattern, name in _LEGEND.items() if re.fullmatch(pattern, code.upper())), None)


def _weigh(description: str, described: Kind | None, labels: list[Kind | None], brackets: _Reader) -> Kind | None:
    """One answer from the description and from the ``labels``: the legend, then the unit's name and code."""
    if kind_of(MADE_GROUND) in labels:
        return kind_of(MADE_GROUND)
    if described and described.ground == SOIL and described.material != "soil":
        return described
    named_rock = described is not None and described.material not in (SOIL, ROCK)
    said = [kind for kind in (described, labels[0], None if named_rock else brackets(description), *labels[1:]) if kind]
    if not said:
        return kind_of(SOIL) if _PUSHED.search(description) else None
    ground = said[0].ground
    named = (kind for kind in said if kind.ground == ground and kind.material not in (SOIL, ROCK))
    material = next(named, said[0]).material
    if ground == ROCK and any(kind and kind.material in COVER for kind in labels):
        return kind_of(BOULDERS)
    rotten = any(kind and kind.ground == SOIL and kind.material in ROCKS for kind in labels)
    return Kind(material, SOIL if rotten or (described is None and is_rotten(description)) else ground)


def hoek_mi(material: str | None) -> float:
    """Hoek and Brown's constant mi of an intact rock, from Hoek's table. NaN for a soil and for a rock not in it.

    >>> hoek_mi("sandstone"), hoek_mi("花崗岩"), hoek_mi("clay")
    (17.0, 32.0, nan)
    """
    kind = read_kind(material) if isinstance(material, str) else None
    return float(ROCKS[kind.material][0]) if kind and kind.material in ROCKS else math.nan
