"""Which column holds each field of a declared table, and in what unit."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from functools import lru_cache

from ..errors import InputError
from ..i18n import tr
from ..tables.cores import CORE, ROCK_TESTS, WATER
from ..tables.schema import SHORT_NAME, Field
from .records import DEPTH_NAMES, HOLE_NAMES, TEST_NAMES
from .sheet import words
from .units import factor, quantity_of, split_unit

#: Other names of fields that an algorithm cannot do without. An optional field is never guessed from these.
_OTHER_NAMES = {
    "chainage_m": ("ch", "station", "sta", "stationing", "km", "pk", "測点", "追加距離", "距離程"),
    "level_m": ("axis level", "axis", "tunnel level", "elevation", "標高"),
    "ground_level_m": (
        *("ground", "gl", "ground elevation", "elevation", "terrain", "地盤高", "地盤標高", "標高"),
        *("existing ground level", "egl", "ogl", "surface level", "terrain naturel", "cote tn", "tn", "gok"),
    ),
    "settlement_mm": ("沈下量", "天端沈下", "天端沈下量"),
    "top_m": ("from", "depth from", "top depth", "上端深度"),
    "base_m": ("to", "depth to", "base depth", "bottom", "下端深度"),
    "unit": ("geology", "地質", "地層名"),
    "sigma3_mpa": ("σ3", "confining pressure", "cell pressure"),
    "c_mpa": ("cohesion", "粘着力"),
    "phi_deg": ("φ", "friction angle", "内部摩擦角"),
    "hole_id": HOLE_NAMES,
    "depth_m": DEPTH_NAMES,
    "test_id": TEST_NAMES,
}
_WATER_LEVEL = (
    *("water level", "groundwater level", "water table", "gwl", "niveau d'eau"),
    *("水位", "孔内水位", "地下水位"),
)
#: The optional fields that a table is given for. Their other names always count, and before the plain one.
_SOUGHT = {
    ROCK_TESTS["ucs_mpa"]: (
        *("ucs", "qu", "σc", "σci", "sigci", "uniaxial compressive strength", "unconfined compressive strength"),
        *("compressive strength", "rc", "一軸圧縮強さ", "一軸圧縮強度"),
    ),
    ROCK_TESTS["is50_mpa"]: ("is50", "point load index", "point load strength", "点載荷強さ", "点載荷強度"),
    ROCK_TESTS["e_mpa"]: (
        *("ei", "young's modulus", "young modulus", "elastic modulus", "modulus of elasticity", "modulus", "e50"),
        *("module d'young", "静弾性係数", "弾性係数", "ヤング率", "変形係数"),
    ),
    CORE["tcr_pct"]: ("tcr", "recovery", "core recovery", "rec", "récupération", "コア採取率", "採取率"),
    CORE["scr_pct"]: ("scr",),
    CORE["rqd_pct"]: ("rqd",),
    WATER["depth_m"]: (
        *("water depth", "depth to water", "depth of water", "depth to groundwater", "水位深度"),
        *_WATER_LEVEL,
        *(*DEPTH_NAMES, "level"),
    ),
    WATER["level_m"]: ("water elevation", "groundwater elevation", "水位標高", *_WATER_LEVEL),
}
#: These are in per cent by their nature.
SHARES = ("tcr_pct", "scr_pct", "rqd_pct")
_WATER_WORD = re.compile(r"water|gwl|\beau\b|水位", re.IGNORECASE)
#: Units that say which way a water level is measured.
_BELOW_GROUND, _ABOVE_DATUM = ("mbgl", "glm"), ("mod", "maod", "mpd", "mcd", "mahd", "masl")
#: A heading without a unit is in these, if its field is. Pressures and settlements come in too many.
USUAL_UNITS = ("m", "°")
_KILOMETRES = re.compile(r"(.*?)[ _(\[]*(?<![a-z])km[)\]]?", re.IGNORECASE)


@lru_cache(maxsize=4096)
def name_and_unit(heading: str) -> tuple[str, str]:
    """A heading's name as it is compared, and its unit.

    >>> name_and_unit("Ground level [ft]"), name_and_unit("chainage_km")
    (('groundlevel', 'ft'), ('chainage', 'km'))
    """
    found = _KILOMETRES.fullmatch(heading.strip())
    name, unit = (found[1] or "km", "km") if found else split_unit(heading)
    return _key(name), unit


def size_in(unit: str, field: Field) -> float | None:
    """What turns a value in ``unit`` into the field's own; None if it cannot be done."""
    if unit == field.unit or (not unit and field.name in SHARES):
        return 1.0
    if not unit or not quantity_of(field.unit):
        return None
    if unit.lower() == "km":
        return 1000 * size if (size := factor("m", field.unit)) else None
    return factor(unit, field.unit)


def match_headings(
    headings: Sequence[str],
    fields: Sequence[Field],
    rename: Mapping[str, str] | None = None,
    required: Collection[str] = (),
) -> dict[str, int]:
    """Where each field is among the headings. ``rename`` gives the user's heading for a field.

    A field's own name counts in any letter case, or as a Shapefile cut it. Failing that, its name or label with a
    unit of the right kind does.

    >>> match_headings(["E (m)", "E (GPa)"], [Field("e_mpa", float, "Modulus E", "MPa")])
    {'e_mpa': 1}
    """
    rename, lowered = rename or {}, [heading.strip().lower() for heading in headings]
    found = {}
    for field in fields:
        wanted = rename.get(field.name) or field.name
        spellings = [text for text in (wanted.lower(), wanted.lower()[:SHORT_NAME]) if text in lowered]
        if wanted in headings:
            found[field.name] = headings.index(wanted)
        elif spellings:
            found[field.name] = lowered.index(spellings[0])
    free = {index: heading for index, heading in enumerate(headings) if index not in found.values()}
    for field in fields:
        if field.name in found or not free:
            continue
        if (chosen := rename.get(field.name)) and chosen != field.name:
            # The unit may have stood in a row of its own.
            fitting = [index for index, heading in free.items() if name_and_unit(heading)[0] == _key(chosen)]
        else:
            fitting = _fitting(_for_water(free, headings, field), field, field.name in required)
        if len(fitting) > 1 and field.name in required:
            units = [name_and_unit(free[index])[1] for index in fitting]
            if len(set(units)) < len(units):
                text = tr("The columns '{first}' and '{second}' mean the same. Remove or rename one of them.")
                raise InputError(text.format(first=free[fitting[0]], second=free[fitting[1]]))
        if fitting:
            found[field.name] = fitting[0]
            del free[fitting[0]]
    return {field.name: found[field.name] for field in fields if field.name in found}


def _key(name: str) -> str:
    return "".join(words(name))


def _for_water(free: Mapping[int, str], headings: Sequence[str], field: Field) -> Mapping[int, str]:
    """Beside a heading that names the water, a plain depth or level is that of the pipe or the ground."""
    if field not in (WATER["depth_m"], WATER["level_m"]):
        return free
    named = set(filter(_WATER_WORD.search, headings)) or headings
    return {index: heading for index, heading in free.items() if heading in named and _is_water(heading, field)}


def _is_water(heading: str, field: Field) -> bool:
    """A "water level" may be a depth or an elevation, and is read only where its unit says which."""
    name, unit = name_and_unit(heading)
    if _key(unit) in (*_BELOW_GROUND, *_ABOVE_DATUM):
        return (_key(unit) in _BELOW_GROUND) == (field.name == "depth_m")
    return name not in map(_key, _WATER_LEVEL) and (name != "level" or field.name == "level_m")


def _fitting(headings: Mapping[int, str], field: Field, required: bool) -> list[int]:
    """The headings that have the best of the field's names."""
    own = [field.name, field.name.rpartition("_")[0] if field.unit else field.name]
    # A label of one word, such as Elevation, may be something else in the user's own layer.
    labels = [field.label, tr(field.label)] if required or " " in field.label else []
    sought = _SOUGHT.get(field, ())
    others = _OTHER_NAMES.get(field.name, ()) if required else ()
    for name in (*sought, *own, *labels, *others):
        key, fitting = _key(name), []
        for index, heading in headings.items():
            stem, unit = name_and_unit(heading)
            whole = _key(heading) == key and (not field.unit or name == field.name)
            if key and (
                whole
                or (
                    stem == key and (required or (name in sought and not unit) or (field.unit and size_in(unit, field)))
                )
            ):
                fitting.append(index)
        if fitting:
            return sorted(fitting, key=lambda index: size_in(name_and_unit(headings[index])[1], field) != 1)
    return []
