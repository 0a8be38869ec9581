"""Which columns of a table are a pressuremeter's pressure and expansion: as the user names them, or by a guess."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ..errors import InputError
from ..i18n import tr
from . import curve_names as names
from .channels import counts_idle_gauges, live_channels
from .headings import listing, named_columns
from .numbers import parse_number, split_number
from .probes import MEASURES
from .sheet import Column, Sheet, words
from .units import quantity_of

#: How far a column has been worked on, best first.
CORRECTED, PLAIN, RAW = range(3)
_RATIO = re.compile(r"(?<![a-z])(?:d|δ|delta) ?r ?/ ?r[0o]?(?![a-z])")
_VOLUME_RATIO = re.compile(r"(?<![a-z])(?:d|δ|delta)? ?v ?/ ?v[0o](?![a-z])")
#: A size that never falls below this, in mm, nor below half of its largest, is the cavity's and not a movement.
_LEAST_SIZE = 10.0
#: Probes are up to 120 mm across, and most are over 60.
_LARGEST_RADIUS = 60.0


@dataclass(frozen=True)
class Choice:
    """A column, or arms to be averaged. ``note`` says what was chosen wherever there was a choice."""

    columns: tuple[Column, ...]
    #: A key of MEASURES, for an expansion.
    measure: str = ""
    note: str | None = None

    @property
    def corrected(self) -> bool:
        return self.columns[0].name.endswith(_CORRECTED_MARK)


#: Ends the name of a corrected column once the file's own word for that is gone. Names match apart from it.
_CORRECTED_MARK = " corrected"


def pressure_column(sheet: Sheet, wanted: str = "") -> Choice:
    """The column that the user names, else a known name, else the only one that is in a unit of pressure."""
    staged = staged_columns(sheet)
    if wanted:
        return Choice(_named(sheet, staged, wanted, "PRESSURE_COLUMN")[:1])
    moving = [(stage, column) for stage, column in staged if varies(column)]
    known = find_staged(sheet, moving, names.PRESSURE)
    others = [item for item in moving if _is_a(item[1], "pressure", names.NOT_THE_PRESSURE)]
    sole = _sole(others)
    if sole is not None and (known is None or (Choice((sole,)).corrected and not known.corrected)):
        text = tr("'{heading}' is taken as the pressure, by its unit. PRESSURE_COLUMN names another.")
        return Choice((sole,), note=text.format(heading=sole.heading))
    known = known or (None if others else find_staged(sheet, staged, names.PRESSURE))
    if known is None:
        text = tr(
            "None of the columns {columns} is plainly the pressure. "
            "Name it in PRESSURE_COLUMN, and the expansion in EXPANSION_COLUMN."
        )
        raise InputError(text.format(columns=listing(sheet.columns)))
    return known


def expansion_columns(sheet: Sheet, pressure: Column, wanted: str = "", measure: str = "") -> list[Choice]:
    """Each measure of expansion that a table has, best first. A column that stays the same describes the probe."""
    staged = staged_columns(sheet)
    if wanted:
        columns = _named(sheet, staged, wanted, "EXPANSION_COLUMN")
        return [Choice(columns, measure) if measure else _by_kind(sheet, columns)]
    moving = [(stage, column) for stage, column in staged if varies(column) and column.cells is not pressure.cells]
    found = list(_known(sheet, staged, moving, measure))
    if found := sorted(found, key=lambda choice: _stage(choice.columns[0].heading)[0] == RAW):
        return found
    if (sole := _guess(sheet, moving, measure)) is not None:
        return [Choice((sole,), measure, _taken(sole, measure)) if measure else _by_kind(sheet, (sole,))]
    if (arms := _numbered(staged, moving)) and not measure:
        return [_by_kind(sheet, arms)]
    if (sole := _sole([item for item in moving if is_volume_ratio(item[1])])) and measure in ("", "strain"):
        return [Choice((sole,), "strain")]
    if found := list(_known(sheet, staged, staged, measure)):
        return found
    text = tr(
        "None of the columns {columns} is plainly a radius, diameter, displacement, cavity strain or volume. "
        "Name it in EXPANSION_COLUMN, and say which it is in MEASURE."
    )
    raise InputError(text.format(columns=listing(sheet.columns)))


def is_ratio(column: Column) -> bool:
    """Whether the heading or the unit says Δr/r0."""
    return _RATIO.search(f"{column.heading} {column.unit}".casefold().replace("∆", "δ")) is not None


def is_volume_ratio(column: Column) -> bool:
    """Whether the heading or the unit says ΔV/V0, which is about twice Δr/r0."""
    return _VOLUME_RATIO.search(f"{column.heading} {column.unit}".casefold().replace("∆", "δ")) is not None


def varies(column: Column) -> bool:
    cells = set(column.cells) - {""}
    if len(cells) > 8:
        return True
    numbers = [parse_number(split_number(cell)[0].replace(",", ".")) for cell in sorted(cells)]
    return len(cells) > 1 and bool(np.isnan(numbers).all() or live_channels(np.array([numbers]).T)[0])


def staged_columns(sheet: Sheet) -> list[tuple[int, Column]]:
    """The filled columns, each with its stage and without its word for it."""
    columns = [column for column in sheet.columns if any(column.cells)]
    # A row above the headings may say "Raw readings" and "Corrected readings" over two sets of the same headings.
    above = [_stage(word)[0] for word in sheet.preamble.rpartition("\n")[2].split()]
    groups = [stage for stage in dict.fromkeys(above) if stage != PLAIN]
    staged = []
    for column in columns:
        stage = _stage(column.heading)[0]
        twins = [other for other in columns if other.name == column.name]
        if stage == PLAIN and len(twins) == len(groups) == 2:
            stage = groups[twins[1] is column]
        if stage != PLAIN:
            column = replace(column, name=_stage(column.name)[1] + _CORRECTED_MARK * (stage == CORRECTED))
        staged.append((stage, column))
    return staged


def find_staged(sheet: Sheet, staged: Sequence[tuple[int, Column]], spellings: Sequence[str]) -> Choice | None:
    """The column with one of these names, at the best stage that has one."""
    found: list[Column] = []
    for stage in sorted({stage for stage, _ in staged}):
        try:
            column = Sheet(sheet.file, "", tuple(c for own, c in staged if own == stage), ()).find(spellings)
        except InputError as error:
            if found:
                continue
            text = tr("{reason} Or name the right one in PRESSURE_COLUMN or EXPANSION_COLUMN.")
            raise InputError(text.format(reason=error)) from None
        found += [] if column is None else [column]
    if len(found) < 2:
        return Choice(tuple(found)) if found else None
    text = tr("'{heading}' is used, and not '{other}'.")
    if found[0].heading == found[1].heading:
        text = tr("Of the two columns '{heading}', the corrected one is used.")
    return Choice((found[0],), note=text.format(heading=found[0].heading, other=found[1].heading))


@lru_cache(maxsize=4096)
def _stage(name: str) -> tuple[int, str]:
    """A name's stage, and the name without the word that says so."""
    plain = " ".join(words(name))
    for stage, pattern in ((RAW, names.RAW), (CORRECTED, names.CORRECTED)):
        bare, count = re.subn(pattern, " ", plain)
        if count:
            return stage, bare.strip()
    return PLAIN, name


def _named(sheet: Sheet, staged: Sequence[tuple[int, Column]], wanted: str, parameter: str) -> tuple[Column, ...]:
    """Of columns with the very same heading, the one at the best stage."""
    chosen = named_columns(sheet, wanted, parameter)
    own = [(stage, column) for one in chosen for stage, column in staged if column.cells is one.cells]
    kept = []
    for heading in dict.fromkeys(column.heading for column in chosen):
        column = _sole([item for item in own if item[1].heading == heading])
        if column is None:
            text = tr("Several columns are headed '{heading}'. Add its unit in {parameter}, or rename one in the file.")
            raise InputError(text.format(heading=heading, parameter=parameter))
        kept.append(column)
    if len(kept) > 1 and ";" not in wanted:
        return tuple(kept[:1])  # One quantity in several units.
    return tuple(kept)


def _sole(staged: Sequence[tuple[int, Column]]) -> Column | None:
    """The column that is alone at the best stage."""
    best = min((stage for stage, _ in staged), default=None)
    columns = [column for stage, column in staged if stage == best]
    return columns[0] if columns and all(column.cells == columns[0].cells for column in columns) else None


def _says(column: Column, pattern: str) -> bool:
    return re.search(pattern, " ".join(words(column.heading))) is not None


def _is_a(column: Column, quantity: str, unless: str) -> bool:
    return quantity_of(column.unit) == quantity and not _says(column, unless)


def _known(
    sheet: Sheet, every: Sequence[tuple[int, Column]], staged: Sequence[tuple[int, Column]], measure: str
) -> Iterator[Choice]:
    count = 0
    for own in [measure] if measure else MEASURES:
        choice = find_staged(sheet, staged, names.MEASURES[own])
        if own == "displacement":
            arms = [column for _, column in every if re.fullmatch(names.ARM, "".join(words(column.name)))]
            best = [column for column in arms if Choice((column,)).corrected] or arms
            if choice is None or counts_idle_gauges(choice.columns[0], best):
                choice = Choice(tuple(best)) if any(c is arm for _, c in staged for arm in best) else None
        if choice is None and own == "strain":
            ratio = _sole([item for item in staged if is_ratio(item[1])])
            choice = None if ratio is None else Choice((ratio,))
        if choice is not None:
            count += 1
            yield replace(choice, measure=own)
    for own, spellings in (("radius", names.PROBE_RADIUS), ("diameter", names.PROBE_DIAMETER)):
        # A size of the probe that changes from row to row is the measure.
        if not count and measure in ("", own) and (column := sheet.find(spellings)) and varies(column):
            yield Choice((column,), own)


def _guess(sheet: Sheet, moving: Sequence[tuple[int, Column]], measure: str) -> Column | None:
    """The only column in a unit of expansion; or, once the user has said what is measured, the only one left over."""
    kinds = [quantity_of(MEASURES[measure])] if measure else ["volume", "length"]
    fitting = [item for item in moving if any(_is_a(item[1], kind or "", names.NOT_THE_EXPANSION) for kind in kinds)]
    if fitting or not measure:
        return _sole(fitting)
    known = [sheet.find(spellings) for spellings in (names.TIME, names.SEQUENCE)]
    return _sole([item for item in moving if not any(item[1] is used for used in known)])


def _numbered(staged: Sequence[tuple[int, Column]], moving: Sequence[tuple[int, Column]]) -> tuple[Column, ...]:
    """The gauges, if all the lengths that change have one name apart from a number, as Weg 1 and Weg 2 do."""

    def stem(column: Column) -> str:
        name = re.sub(r"\d", "#", "".join(words(column.name)))
        return name if _is_a(column, "length", names.NOT_THE_EXPANSION) else ""

    stems = {stem(column) for _, column in moving} - {""}
    gauges = tuple(column for _, column in staged if stem(column) in stems)
    distinct = len({column.name for column in gauges}) == len(gauges)
    return gauges if len(stems) == 1 and distinct and stems.pop().count("#") == 1 else ()


def _by_kind(sheet: Sheet, columns: tuple[Column, ...]) -> Choice:
    """What columns measure: by a known name, else by their unit, the words in their heading and their size."""
    column = columns[0]
    alone, quantity = [(PLAIN, column)], quantity_of(column.unit) if column.unit != "-" else None
    for choice in _known(replace(sheet, columns=(column,)), alone, alone, ""):
        if quantity in (None, quantity_of(MEASURES[choice.measure])):
            return Choice(columns, choice.measure)
    if is_volume_ratio(column):
        return Choice(columns, "strain")
    if quantity == "volume" or (quantity == "strain" and not _says(column, names.VOLUMETRIC)):
        measure = quantity
    elif quantity == "length":
        sizes = column.values("mm")
        least, most = np.quantile(sizes[np.isfinite(sizes)], [0.1, 0.9]) if np.isfinite(sizes).any() else (0, 0)
        across, radial = _says(column, names.DIAMETRAL), _says(column, names.RADIAL)
        if least > max(_LEAST_SIZE, most / 2):
            measure = "diameter" if across or (least > _LARGEST_RADIUS and not radial) else "radius"
        else:
            measure = "diameter_change" if across else "displacement"
    else:
        text = tr("It is not known what '{heading}' measures. Choose that in MEASURE.")
        raise InputError(text.format(heading=column.heading))
    return Choice(columns, measure, _taken(column, measure))


def _taken(column: Column, measure: str) -> str:
    meanings = {
        "radius": tr("the cavity's radius"),
        "diameter": tr("the cavity's diameter"),
        "displacement": tr("the change of radius"),
        "diameter_change": tr("the change of diameter"),
        "strain": tr("the cavity strain Δr/r0"),
        "volume": tr("the injected volume"),
    }
    text = tr("'{heading}' is taken as {meaning}. EXPANSION_COLUMN and MEASURE can say otherwise.")
    return text.format(heading=column.heading, meaning=meanings[measure])
