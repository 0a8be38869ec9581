"""The key to drawn logs: a name and one of the usual colours for each stratum."""

from __future__ import annotations

import re
from collections import Counter

import pandas as pd

from ..colours import LOG_COLOURS, UNIT_COLOURS, tint
from ..formats.ids import id_text, name_key, one_spelling
from ..i18n import mark, tr
from ..tables.site import ROCK, SOIL
from .kinds import describe_strata
from .materials import ROCKS

#: The materials that share each of the LOG_COLOURS. In lower case, their names are those of ``materials``.
_FAMILIES = {
    "fill": (mark("Made ground"),),
    "organic": (mark("Topsoil"), mark("Peat")),
    "clay": (mark("Clay"), mark("Till")),
    "fault": (mark("Fault gouge"),),
    "silt": (mark("Silt"), mark("Loam"), mark("Alluvium"), mark("Volcanic ash")),
    "sand": (mark("Sand"), mark("Residual soil")),
    "gravel": (mark("Gravel"), mark("Cobbles"), mark("Boulders"), mark("Talus")),
    "soil": (mark("Soil"),),
    "mudstone": (
        *(mark("Mudstone"), mark("Claystone"), mark("Siltstone")),
        *(mark("Shale"), mark("Marl"), mark("Flysch")),
    ),
    "sandstone": (mark("Sandstone"), mark("Greywacke"), mark("Ironstone")),
    "conglomerate": (mark("Conglomerate"), mark("Breccia"), mark("Chert")),
    "limestone": (mark("Limestone"), mark("Dolomite"), mark("Gypsum"), mark("Anhydrite"), mark("Halite")),
    "chalk": (mark("Chalk"),),
    "coal": (mark("Coal"),),
    "granite": (mark("Granite"), mark("Granodiorite"), mark("Diorite"), mark("Porphyry")),
    "basic": (
        *(mark("Gabbro"), mark("Norite"), mark("Dolerite"), mark("Diabase")),
        *(mark("Peridotite"), mark("Basalt"), mark("Serpentinite"), mark("Greenstone")),
    ),
    "volcanic": (
        *(mark("Rhyolite"), mark("Dacite"), mark("Andesite"), mark("Obsidian")),
        *(mark("Agglomerate"), mark("Tuff"), mark("Lava")),
    ),
    "metamorphic": (
        *(mark("Marble"), mark("Hornfels"), mark("Quartzite"), mark("Metasandstone"), mark("Migmatite")),
        *(mark("Amphibolite"), mark("Gneiss"), mark("Schist"), mark("Phyllite"), mark("Slate")),
    ),
    "rock": (mark("Rock"),),
}
MATERIAL_LABELS = {label.lower(): label for labels in _FAMILIES.values() for label in labels}
_COLOURS = {label.lower(): LOG_COLOURS[family] for family, labels in _FAMILIES.items() for label in labels}
#: A key has room for this many units, and for this many names in all. Each needs this share of all that is logged.
_MOST_UNITS, _MOST_NAMES, _LEAST_SHARE = 8, 14, 0.012
#: Units of one colour are told apart by these tints: positive towards white, negative towards black.
_TINTS = (0, -0.25, 0.5, -0.48, 0.25, -0.12, 0.72)
_FAULT = re.compile(r"\b(fault|shear zone)|断層|破砕帯", re.IGNORECASE)
#: Such as 211, LC, Ac1 or GT-B2.
_CODE = re.compile(r"[A-Z]{1,4}|[A-Z]?[a-z]{1,2}|(?=.*\d)(?!.*[A-Za-z]{4})[!-~]+")


def with_key(strata: pd.DataFrame) -> pd.DataFrame:
    """The strata with a ``name``, a ``colour``, and the name's ``place`` in the key: soils first, the thickest first.

    A stratum goes by its geological unit if that has a name, or else by its material. Thin units go by their material
    too, and thin materials are grouped. Soil and rock never share an entry.

    >>> logs = pd.DataFrame({"top_m": 0, "base_m": [9, 5, 0.1], "unit": ["LONDON CLAY", "803", "7"]})
    >>> with_key(logs.assign(legend=[None, "803", "601"]))["name"].tolist()
    ['London Clay', 'Sandstone', 'Other soil']
    """
    strata = describe_strata(strata)
    if strata.empty:
        return strata.assign(name=None, colour=None, place=0)
    cells = {field: [id_text(cell) or "" for cell in strata[field]] for field in ("unit", "unit_name", "legend")}
    logs = pd.DataFrame(
        {
            "thickness": (strata["base_m"] - strata["top_m"]).clip(lower=0).fillna(0).to_numpy(),
            "material": [material.lower() if material else "" for material in strata["material"]],
            "ground": [ground if ground in (SOIL, ROCK) else "" for ground in strata["ground"]],
        }
    )
    materials = pd.Series([_material_name(*row) for row in zip(logs["material"], logs["ground"])], dtype=object)
    units = pd.Series([_unit_name(*row) for row in zip(*cells.values(), logs["material"])], dtype=object)
    logs["name"] = one_spelling(units)
    logs["name"] = one_spelling(logs["name"].mask(_thin(logs, _MOST_UNITS) & materials.notna(), materials))
    others = {SOIL: tr("Other soil"), ROCK: tr("Other rock"), "": tr("Not described")}
    grouped = _thin(logs, _MOST_NAMES)
    logs["name"] = logs["name"].mask(grouped, logs["ground"].map(others))
    logs["material"] = logs["material"].mask(grouped, logs["ground"])
    key = logs[["name", "ground"]].merge(_key(logs), how="left", on=["name", "ground"])
    return strata.assign(name=key["label"].to_numpy(), colour=key["colour"].to_numpy(), place=key["place"].to_numpy())


def _material_name(material: str, ground: str) -> str | None:
    name = tr(MATERIAL_LABELS[material]) if material in MATERIAL_LABELS else material.capitalize()
    return tr("{name}, as soil").format(name=name) if material in ROCKS and ground == SOIL else name or None


def _unit_name(unit: str, name: str, legend: str, material: str) -> str | None:
    """None where the material says it better: the unit is a bare code, or only the pattern that the log is drawn in."""
    name = name or unit
    if not name or (material and (_CODE.fullmatch(name) or (legend and name_key(unit) == name_key(legend)))):
        return None
    if _CODE.fullmatch(name):
        return tr("Unit {code}").format(code=name)
    return re.sub(r"\b[A-Z]{3,}\b", lambda word: word[0].lower() if word[0] == "AND" else word[0].capitalize(), name)


def _thin(logs: pd.DataFrame, most: int) -> pd.Series:
    """Which strata have no name, or one that is not among the ``most`` thickest."""
    entries = (logs["name"].fillna("") + "|" + logs["ground"]).where(logs["name"].notna(), "")
    totals = logs["thickness"].groupby(entries).sum().drop("", errors="ignore").sort_values(ascending=False)
    return ~entries.isin(totals[totals >= _LEAST_SHARE * logs["thickness"].sum()].index[:most])


def _key(logs: pd.DataFrame) -> pd.DataFrame:
    """A row for each name and ground, in the colour of its thickest material."""
    parts = logs.groupby(["name", "ground", "material"], as_index=False)["thickness"].sum()
    parts = parts.sort_values("thickness", ascending=False, kind="stable")
    key = parts.groupby(["name", "ground"], as_index=False).agg({"material": "first", "thickness": "sum"})
    key = key.assign(order=key["ground"].map({SOIL: 0, ROCK: 1, "": 2}))
    key = key.sort_values(["order", "thickness"], ascending=[True, False]).reset_index(drop=True)
    used: Counter[str] = Counter()
    colours, labels = [], []
    for name, ground, material in key[["name", "ground", "material"]].itertuples(index=False):
        colour = LOG_COLOURS["fault"] if _FAULT.search(name) else _COLOURS.get(material) or _COLOURS.get(ground)
        if colour is None and name != tr("Not described"):
            colour = UNIT_COLOURS[used[""] % len(UNIT_COLOURS)]
            used[""] += 1
        colour = colour or "#ffffff"
        # A rock that has turned to soil is paler than the rock, and leaves it its own colour.
        colour = tint(colour, 0.62) if material in ROCKS and ground == SOIL else colour
        colours.append(tint(colour, _TINTS[used[colour] % len(_TINTS)]))
        used[colour] += 1
        grounds = set(key.loc[key["name"] == name, "ground"])
        if ground == SOIL and (ROCK in grounds or (material in ROCKS and name != _material_name(material, ground))):
            name = tr("{name}, as soil").format(name=name)
        labels.append(tr("{name}, not described").format(name=name) if not ground and len(grounds) > 1 else name)
    return key.assign(label=labels, colour=colours, place=key.index)
