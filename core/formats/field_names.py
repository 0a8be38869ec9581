"""Which column holds each field of a declared table, and in what unit."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from functools import lru_cache

from ..errors import InputError
from ..i18n import tr
from ..tables.schema import SHORT_NAME, Field
from .records import DEPTH_NAMES, HOLE_NAMES, TEST_NAMES
from .sheet import words
from .units import factor, quantity_of, split_unit

#: Other names of fields that an algorithm cannot do without. An optional field is never guessed from these.
_OTHER_NAMES = {
    "chainage_m": ("ch", "station", "sta", "stationing", "km", "pk", "測点", "追加距離", "距離程"),
    "level_m": ("axis level", "axis", "tunnel level", "elevation", "標高"),
    "ground_level_m": ("ground", "gl", "ground elevation", "elevation", "terrain", "地盤高", "地盤標高", "標高"),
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
    if unit == field.unit:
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
            fitting = _fitting(free, field, field.name in required)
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


def _fitting(headings: Mapping[int, str], field: Field, required: bool) -> list[int]:
    """The headings that have the best of the field's names."""
    own = [field.name, field.name.rpartition("_")[0] if field.unit else field.name]
    # A label of one word, such as Elevation, may be something else in the user's own layer.
    labels = [field.label, tr(field.label)] if required or " " in field.label else []
    for name in (*own, *labels, *(_OTHER_NAMES.get(field.name, ()) if required else ())):
        key, fitting = _key(name), []
        for index, heading in headings.items():
            stem, unit = name_and_unit(heading)
            whole = _key(heading) == key and (not field.unit or name == field.name)
            if key and (whole or (stem == key and (required or (field.unit and size_in(unit, field))))):
                fitting.append(index)
        if fitting:
            return sorted(fitting, key=lambda index: size_in(name_and_unit(headings[index])[1], field) != 1)
    return []
