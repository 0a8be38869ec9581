"""From the columns of a laboratory's table to triaxial curves."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..formats.channels import channel_values, live_channels
from ..formats.placing import join_notes
from ..formats.sheet import Column, Sheet, words
from ..formats.units import quantity_of
from ..i18n import tr
from ..sentinels import without_sentinels
from . import triaxial_names as names
from .triaxial import CELL_TOLERANCE, Curve

#: A pore pressure that moves by this share of the peak q shows that the test was not drained.
UNDRAINED = 0.05
#: Loggers write these for a strain that is a plain fraction.
_PLAIN_STRAIN = ("e", "ε", "strain")


@dataclass(frozen=True)
class Assumed:
    """What the user says of files that do not say it themselves. An empty unit or a NaN size says nothing."""

    stress_unit: str = ""
    strain_unit: str = ""
    length_unit: str = ""
    diameter_mm: float = math.nan
    height_mm: float = math.nan
    #: Columns of stress hold the load over the initial area, and need the area correction as loads do.
    uncorrected: bool = False
    #: A gain of volume is written as positive.
    dilation_positive: bool = False


def lookup(sheet: Sheet, spellings: Sequence[str]) -> Column | None:
    """A column or, failing that, an entry of the header block repeated for every row."""
    column = sheet.find(spellings)
    entry = sheet.entry(spellings) if column is None else None
    return column if entry is None else replace(entry, cells=list(entry.cells) * len(sheet))


def measure(sheet: Sheet, spellings: Sequence[str], target: str, unit: str = "") -> np.ndarray | None:
    """The values of a column or a header entry in the unit ``target``; None if the table has none."""
    column = lookup(sheet, spellings)
    return None if column is None else column.values(target, unit)


def joint_angles(sheet: Sheet) -> np.ndarray:
    """α of each row: NaN for intact rock, and infinite where the cell holds something else than an angle."""
    column = lookup(sheet, names.JOINT_ANGLE)
    if column is None:
        return np.full(len(sheet), np.nan)
    angles = column.values("deg", "deg")
    intact = np.array(["".join(words(cell)) in names.INTACT for cell in column.cells])
    return np.where(intact | ((angles >= 0) & (angles <= 90)), angles, np.inf)


def confinement(sheet: Sheet, assumed: Assumed) -> tuple[np.ndarray, np.ndarray] | None:
    """σ3 as the table gives it, and the pore pressure that is still to be taken off it."""
    cell, effective = lookup(sheet, names.SIGMA3), lookup(sheet, names.EFFECTIVE_SIGMA3)
    if cell is not None and any(prime in cell.heading for prime in "'′’"):
        cell, effective = None, cell
    pore = None if cell is None else measure(sheet, names.PORE_PRESSURE, "MPa", assumed.stress_unit)
    if cell is not None and pore is not None:
        return cell.values("MPa", assumed.stress_unit), np.nan_to_num(_filled_down(pore))
    column = cell if effective is None else effective
    return None if column is None else (column.values("MPa", assumed.stress_unit), np.zeros(len(sheet)))


def has_strain(sheet: Sheet) -> bool:
    return any(sheet.find(spellings) for spellings in (names.AXIAL_STRAIN, names.SHORTENING, *names.AXIS_STRAINS))


def split_specimens(sheet: Sheet, assumed: Assumed) -> list[Sheet]:
    """Specimens from one depth may follow each other unnamed: σ3 or the joint changes as the strain starts again."""
    column, cell = sheet.find(names.AXIAL_STRAIN) or sheet.find(names.SHORTENING), confinement(sheet, assumed)
    if column is None or cell is None:
        return [sheet]
    axial, sigma3 = np.abs(without_sentinels(column.numbers())), _filled_down(without_sentinels(cell[0]))
    angle = np.nan_to_num(_filled_down(joint_angles(sheet)), nan=-1, posinf=-2)
    jump = np.abs(np.diff(sigma3)) > CELL_TOLERANCE * np.nanmax(np.abs(sigma3), initial=0)
    starts = 1 + np.flatnonzero((jump | (np.diff(angle) != 0)) & (axial[1:] < axial[:-1] / 2))
    return [sheet.take(rows.tolist()) for rows in np.split(np.arange(len(sheet)), starts)] if len(starts) else [sheet]


def read_curve(sheet: Sheet, assumed: Assumed, remarks: dict[str, str]) -> Curve:
    """One specimen's readings, row by row, with compression positive. What had to be judged goes to ``remarks``."""
    cell = confinement(sheet, assumed)
    if cell is None:
        text = tr("No confining stress is given. Add a column or a header line 'Confining stress (MPa)', 0 if none.")
        raise InputError(text)
    sigma3, pore = (_filled_down(without_sentinels(values)) for values in cell)
    pore = np.nan_to_num(pore)
    diameter = _size(sheet, names.DIAMETER, assumed.length_unit, assumed.diameter_mm)
    height = _size(sheet, names.HEIGHT, assumed.length_unit, assumed.height_mm)
    q, nominal = _deviator(sheet, sigma3, diameter, assumed, remarks)
    if not np.isfinite(q).any():
        raise InputError(tr("The column of stress or load holds no numbers."))
    if np.nanmedian(q) < 0:
        q, sigma3, pore = -q, np.abs(sigma3), np.abs(pore)
        remarks["signs"] = tr("Compression is written as negative; the signs were turned.")
    peak = int(np.nanargmax(q))
    axial, volume = _strains(sheet, q, diameter, height, assumed, remarks)
    if np.ptp(pore) > UNDRAINED * q[peak]:
        remarks["undrained"] = tr("The pore pressure changed, so σ3 is that at the peak and no residual is given.")
    slip = _first(measure(sheet, names.SLIP_ANGLE, "deg", "deg"))
    return Curve(axial, q, sigma3 - pore[peak], volume, nominal, height / diameter, slip)


def _filled_down(values: np.ndarray) -> np.ndarray:
    """A constant is often written once, in the first row."""
    return values[np.maximum.accumulate(np.where(np.isnan(values), 0, np.arange(len(values))))]


def _first(values: np.ndarray | None) -> float:
    return math.nan if values is None else float(next(iter(values[np.isfinite(values)]), math.nan))


def _size(sheet: Sheet, spellings: Sequence[str], unit: str, default: float) -> float:
    size = _first(measure(sheet, spellings, "mm", unit))
    return size if size > 0 else default if default > 0 else math.nan


def _need(size: float) -> float:
    if math.isnan(size):
        text = tr(
            "Loads, displacements and volumes need the specimen's size. Add the header lines 'Diameter (mm)' and "
            "'Height (mm)', or give them as parameters."
        )
        raise InputError(text)
    return size


def _deviator(
    sheet: Sheet, sigma3: np.ndarray, diameter: float, assumed: Assumed, remarks: dict[str, str]
) -> tuple[np.ndarray, bool]:
    """q in MPa, and whether it still needs the area correction."""
    if column := sheet.find(names.DEVIATOR):
        return channel_values(column, "MPa", assumed.stress_unit), assumed.uncorrected
    if column := sheet.find(names.SIGMA1):
        sigma1 = channel_values(column, "MPa", assumed.stress_unit)
        if abs(_first(sigma1)) >= abs(_first(sigma3)) / 2:
            return sigma1 - sigma3, assumed.uncorrected
        text = tr("'{heading}' starts far below σ3, so it is taken as the deviator stress.")
        remarks["deviator"] = text.format(heading=column.heading)
        return sigma1, assumed.uncorrected
    if column := sheet.find(names.LOAD):
        return channel_values(column, "N") / (math.pi / 4 * _need(diameter) ** 2), True
    raise InputError(tr("No column holds the load. Head one 'Deviator stress (MPa)', 'Sigma1 (MPa)' or 'Load (kN)'."))


def _strain(column: Column, assumed: Assumed) -> np.ndarray:
    plain = column.unit.casefold() in _PLAIN_STRAIN
    return channel_values(replace(column, unit="-") if plain else column, "-", assumed.strain_unit)


def _moved(strain: np.ndarray, column: Column, remarks: dict[str, str]) -> bool:
    """Whether a gauge was in use. Its zeros would pass for a specimen that kept its width or its volume."""
    live = bool(live_channels(strain[:, None])[0])
    if not live:
        text = tr("'{heading}' never moved and is left out.").format(heading=column.heading)
        remarks["unused_gauge"] = join_notes(remarks.get("unused_gauge"), text) or text
    return live


def _early_gain(strain: np.ndarray, q: np.ndarray) -> float:
    """How far a strain has moved when q first passes half of its peak."""
    half = int(np.argmax(q >= np.nanmax(q) / 2))
    return _first(strain[max(half, 1) :]) - _first(strain)


def _strains(
    sheet: Sheet, q: np.ndarray, diameter: float, height: float, assumed: Assumed, remarks: dict[str, str]
) -> tuple[np.ndarray, np.ndarray | None]:
    """Axial and volumetric strain."""
    gauges = [column for spellings in names.AXIS_STRAINS if (column := sheet.find(spellings))]
    sideways = [strain for gauge in gauges if _moved(strain := _strain(gauge, assumed), gauge, remarks)]
    column = sheet.find(names.AXIAL_STRAIN) or sheet.find(names.SHORTENING)
    if column is None and not sideways:
        raise InputError(tr("No column of strain ever changes. Check that the gauges were connected."))
    if column is None:
        sideways.sort(key=lambda strain: abs(_early_gain(strain, q)))
        axial = sideways.pop()
    elif quantity_of(column.unit) == "length" or sheet.find(names.AXIAL_STRAIN) is None:
        axial = channel_values(column, "mm", assumed.length_unit) / _need(height)
    else:
        axial = _strain(column, assumed)
    sign = -1 if _early_gain(axial, q) < 0 else 1
    if sign < 0:
        remarks["signs"] = tr("Compression is written as negative; the signs were turned.")

    if column := sheet.find(names.VOLUME_STRAIN) or sheet.find(names.VOLUME_CHANGE):
        if quantity_of(column.unit) == "volume":
            volume = channel_values(column, "mm3") / (math.pi / 4 * _need(diameter) ** 2 * _need(height))
        else:
            volume = _strain(column, assumed)
        if _moved(volume, column, remarks):
            return sign * axial, volume * (-1 if assumed.dilation_positive else sign)
    if (column := sheet.find(names.LATERAL_STRAIN)) and _moved(lateral := _strain(column, assumed), column, remarks):
        sideways = [lateral]
    if not sideways:
        return sign * axial, None
    lateral = sign * np.mean(sideways, axis=0)
    if _first(lateral[int(np.nanargmax(q)) :]) > _first(lateral):
        lateral = -lateral
        remarks["lateral_sign"] = tr("The lateral strain is written with expansion positive; its sign was turned.")
    return sign * axial, sign * axial + 2 * lateral
