"""Units as people spell them: the one place that converts."""

from __future__ import annotations

import math
import re
import unicodedata

#: Standard gravity in m/s², which defines the kilogram-force and the pound-force.
_G = 9.80665
_POUND, _INCH, _FOOT = 0.45359237 * _G, 0.0254, 0.3048

#: For each quantity, the size of each unit in SI, with its spellings apart from case, width and spaces.
_SIZES: dict[str, dict[str, float]] = {
    "pressure": {
        "pa n/m2 па": 1,
        "hpa mbar": 1e2,
        "kpa kn/m2 кпа": 1e3,
        "mpa mn/m2 n/mm2 мпа": 1e6,
        "gpa gn/m2 kn/mm2": 1e9,
        "bar bars dan/cm2 бар": 1e5,
        "kgf/cm2 kg/cm2 kp/cm2 ksc кгс/см2": _G * 1e4,
        "tf/m2 t/m2": _G * 1e3,
        "psi lbf/in2 lb/in2": _POUND / _INCH**2,
        "ksi": 1e3 * _POUND / _INCH**2,
        "psf": _POUND / _FOOT**2,
        "ksf": 1e3 * _POUND / _FOOT**2,
        "tsf": 2e3 * _POUND / _FOOT**2,
    },
    "length": {
        "m metre metres meter meters mètre mètres gl-m м": 1,
        # Metres from a named datum: Ordnance, Hong Kong Principal, Chart, Australian, sea level, ground level.
        "mod maod mpd mcd mahd masl mbgl": 1,
        "cm см": 1e-2,
        "mm millimetre millimetres millimeter millimeters мм": 1e-3,
        "1/100mm 0.01mm 10-2mm": 1e-5,
        "μm um micron microns 1/1000mm 0.001mm 10-3mm": 1e-6,
        "in inch inches": _INCH,
        "ft feet foot": _FOOT,
    },
    "volume": {
        "m3": 1,
        "l litre litres liter liters dm3": 1e-3,
        "cm3 cc ml ccm см3": 1e-6,
        "mm3": 1e-9,
        "in3": _INCH**3,
    },
    "strain": {
        "- 1 fraction ratio mm/mm m/m in/in": 1,
        "% pct percent": 1e-2,
        "‰ mm/m millistrain": 1e-3,
        "με ue μ microstrain μstrain μm/m 10-6": 1e-6,
    },
    "time": {
        "s sec secs second seconds 秒": 1,
        "ms": 1e-3,
        "min mins minute minutes mn 分": 60,
        "h hr hrs hour hours": 3600,
        "day days": 86400,
    },
    "force": {
        "n": 1,
        "dan": 10,
        "kn": 1e3,
        "mn": 1e6,
        "kgf": _G,
        "tf": _G * 1e3,
        "lbf": _POUND,
        "kip kips": 1e3 * _POUND,
    },
    "angle": {"deg degree degrees ° 度": 1, "rad": 180 / math.pi},
}
_UNITS = {
    quantity: {spelling: size for spellings, size in sizes.items() for spelling in spellings.split()}
    for quantity, sizes in _SIZES.items()
}
_BRACKETS = re.compile(r"[(\[{【〔<]([^()\[\]{}【】〔〕<>]*)[)\]}】〕>]")
#: No unit is spelt with more characters, even after "in" or "en".
_LONGEST = 20


def _plain(unit: str) -> str:
    unit = unicodedata.normalize("NFKC", unit).casefold().strip("()[]{}【】 ").replace("−", "-")
    unit = re.sub(r"[\s^×]|^x(?=\s*1)", "", unit).replace("_per_", "/").replace("_", "/")
    return re.sub(r"[.·]?(c?m|mm)-2$", r"/\g<1>2", unit).rstrip(".")


def quantity_of(unit: str) -> str | None:
    """What a unit measures: pressure, length, volume, strain, time, force or angle. None if it is unknown.

    >>> quantity_of("ｋｇｆ/cm²"), quantity_of("furlong")
    ('pressure', None)
    """
    if unit.strip() == "MN":  # In lower case it is the French minute.
        return "force"
    return next((quantity for quantity, sizes in _UNITS.items() if _plain(unit) in sizes), None)


def factor(unit: str, target: str) -> float | None:
    """What turns a value in ``unit`` into ``target``, or None if ``unit`` does not measure the same thing.

    A strain as a fraction has the unit "-".

    >>> factor("kN/m²", "MPa"), factor("%", "-"), factor("mm", "MPa")
    (0.001, 0.01, None)
    """
    sizes = _UNITS[quantity_of(target) or target]
    size = sizes.get(_plain(unit))
    return None if size is None else size / sizes[_plain(target)]


def split_unit(heading: str) -> tuple[str, str]:
    """A heading's name and its unit, which stands in brackets or at the end. The unit is "" if there is none.

    >>> [split_unit(text) for text in ("Pressure (kPa)", "radius_mm", "P / kN/m2", "Hole")]
    [('Pressure', 'kPa'), ('radius', 'mm'), ('P', 'kN/m2'), ('Hole', '')]
    """
    heading = " ".join(unicodedata.normalize("NFKC", heading).split())
    brackets = list(_BRACKETS.finditer(heading))
    known = [match for match in brackets if quantity_of(match[1]) and match[1].strip() != "1"]
    if not known and not (brackets and brackets[-1].end() == len(heading)):
        for gap in re.finditer(
            r"[ _,/]+(?:(?:in|en)[ _])?|(?<=[ぁ-鿿])(?=[a-zA-Z%])|(?=%)|(?<=[a-z]{3})(?=[A-Z]\w)", heading
        ):
            unit = heading[gap.end() :]
            if gap.start() and len(unit) <= _LONGEST and not unit.isdigit() and quantity_of(unit):
                return heading[: gap.start()], unit
    # Brackets at the end may hold a unit that we do not know, which the user must hear about.
    last = [match for match in brackets if match.end() == len(heading) and not match[1].strip().isdigit()]
    for match in (known or last)[-1:]:
        return f"{heading[: match.start()]} {heading[match.end() :]}".strip(), match[1].strip()
    return heading, ""
