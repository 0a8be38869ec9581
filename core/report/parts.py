"""What the chapters share: the site's tables, and how values, tables and plots become blocks."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Callable

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..boreholes.values import listed, number_text
from ..errors import RockStrainError
from ..geology.naming import UnitNames
from ..i18n import tr
from ..plots.canvas import new_figure, wipe
from ..status import as_code
from ..tables.closure import NO_SUPPORT
from ..tables.schema import Table
from ..tables.section import DOUBT
from ..tables.site import STRATA
from ..tables.tunnel import MAX_DISTANCE, STATIONS
from ..tunnel.stretches import in_order
from .document import TEXT_WIDTH, Block, Bullets, Grid, Paragraph, Picture
from .png import to_png

#: Stands for a value that is not known.
MISSING = "–"
#: A table that is not the list of tests shows this many rows, and counts the rest.
MOST_ROWS = 200
#: The results have this column where c and φ were fitted to other groups than the units.
STRENGTH_GROUP = "_strength_group"
#: Plots are drawn this much larger than they are printed, which brings their text to the size of the report's.
_REDUCTION = 1.2
#: Dots to the inch of paper: sharp in print, at some 30 kB a curve.
_DOTS = 200

Row = Mapping[str, Any]
#: A table's column: its heading, its side (``l`` or ``r``), and its cells.
Column = tuple[str, str, Sequence[Any]]


@dataclass(frozen=True, eq=False)
class SiteToReport:
    """The tables to report, by their declared names, with all coordinates in one grid of true metres."""

    tables: Mapping[str, pd.DataFrame]
    #: The name of that grid, and where true north lies on it, in degrees clockwise from its y axis.
    grid: str = ""
    north: float = 0.0
    #: What was amiss in reading the tables.
    notes: Sequence[str] = field(default_factory=tuple)
    #: The settings of the reaches, where their table is not given, and of the long section.
    doubt: float = DOUBT
    max_offset: float = MAX_DISTANCE
    #: The screening's settings that its tables do not record, by parameter, as far as they are known.
    settings: Mapping[str, float] = field(default_factory=dict)
    #: Where the levels of the axis and of the ground came from, in words.
    levels_from: str = ""
    _ordered: dict[str, pd.DataFrame] = field(default_factory=dict, init=False, repr=False)
    _completed: dict[str, pd.DataFrame] = field(default_factory=dict, init=False, repr=False)

    def __getitem__(self, table: Table) -> pd.DataFrame:
        """The table with every declared field; empty if it was not given."""
        if table.name not in self._completed:
            frame = self.tables.get(table.name, pd.DataFrame())
            self._completed[table.name] = table.complete(frame).reset_index(drop=True)
        return self._completed[table.name]

    def along(self, table: Table = STATIONS) -> pd.DataFrame:
        """A table of stations in order, each with the stretch of tunnel that it stands for; see ``in_order``."""
        if table.name not in self._ordered:
            self._ordered[table.name] = in_order(self[table])
        return self._ordered[table.name]

    @cached_property
    def names(self) -> UnitNames:
        return UnitNames(self[STRATA])

    def has(self, table: Table) -> bool:
        return table.name in self.tables


def shown(value: Any, figures: int = 3) -> str:
    """A number to a few figures (from 1000, whole, as in the plots), or a text as it is.

    >>> shown(1234.4), shown(0.12345), shown(float("nan")), shown(None), shown("BH-1"), shown(3e20)
    ('1234', '0.123', '–', '–', 'BH-1', '3e+20')
    """
    if isinstance(value, str):
        return value
    if pd.isna(value):
        return MISSING
    if 1000 <= abs(value) < 1e10 and figures == 3:
        return f"{value:.0f}"
    return number_text(value, figures) if value == 0 or 1e-7 < abs(value) < 1e10 else f"{value:.{figures}g}"


def metres(value: float) -> str:
    """A chainage, depth or length, to the centimetre."""
    return shown(round(value, 2), 9)


def whole(value: float) -> str:
    return MISSING if pd.isna(value) else f"{value:.0f}"


def ratio_text(value: float) -> str:
    """To three figures, but never rounded up across the limit of a class.

    >>> ratio_text(0.9999), ratio_text(1.5), ratio_text(1.9996)
    ('0.999', '1.5', '1.99')
    """
    return {"1": "0.999", "2": "1.99"}.get(shown(value), shown(value)) if value < round(value, 0) else shown(value)


def length_of(stations: pd.DataFrame, rows: pd.Series | None = None) -> float:
    """The length of tunnel that stations from ``SiteToReport.along`` stand for, or that some of them do."""
    lengths = stations["to_m"] - stations["from_m"]
    return float((lengths if rows is None else lengths[rows]).sum())


def safety_text(safety: float) -> str:
    """A support that carries next to nothing has a factor whose digits mean nothing."""
    return "> 100" if safety > 100 else shown(safety, 2 + (safety < 10))


def support_name(name: str | None) -> str:
    return tr("None suffices") if name == NO_SUPPORT else shown(name)


def span(low: float, high: float, show: Callable[[float], str] = shown) -> str:
    """A range of values.

    >>> span(1.0, 2.5), span(2.0, 2.0), span(-3.0, 2.0), span(float("nan"), 2.0)
    ('1–2.5', '2', '-3 to 2', '–')
    """
    if pd.isna(low) or pd.isna(high):
        return MISSING
    if show(low) == show(high):
        return show(low)
    return f"{show(low)}–{show(high)}" if low >= 0 else tr("{low} to {high}").format(low=show(low), high=show(high))


def label(code: str | None, labels: Mapping[str, str]) -> str:
    """A stored code in words; one that is not ours is given as it is."""
    return tr(labels[known]) if (known := as_code(code, labels)) else shown(code)


def grid(columns: Sequence[Column], most: int | None = MOST_ROWS) -> list[Block]:
    """A table of these columns, less those with nothing in them."""
    kept = [column for column in columns if any(cell not in (MISSING, "") for cell in column[2])]
    rows = list(zip(*(cells for _, _, cells in kept)))
    if not rows:
        return []
    blocks: list[Block] = [Grid([column[0] for column in kept], rows[:most], "".join(column[1] for column in kept))]
    if most is not None and len(rows) > most:
        text = tr("These are the first {shown} of {count} rows. The layer has them all.")
        blocks.append(Paragraph(text.format(shown=most, count=len(rows)), "aside"))
    return blocks


def declared(table: Table, frame: pd.DataFrame, *names: str) -> list[Column]:
    """Columns for ``grid`` under the headings that the table declares."""
    columns: list[Column] = []
    for item in (table[name] for name in names):
        exact = item.kind is int or item.unit == "m"
        cells = [metres(value) if exact else shown(value) for value in frame[item.name]]
        columns.append((item.alias, "l" if item.kind is str else "r", cells))
    return columns


def chainages(site: SiteToReport, frame: pd.DataFrame) -> list[Column]:
    """Where each stretch is. Its alignment is named only if there are several."""
    several = max(frame["alignment"].nunique(), site[STATIONS]["alignment"].nunique()) > 1
    ends = [span(*pair, metres) for pair in zip(frame["from_m"].round(), frame["to_m"].round())]
    return [*declared(STATIONS, frame, *["alignment"] * several), (STATIONS["chainage_m"].alias, "r", ends)]


def stations_in(site: SiteToReport, reach: Row) -> pd.DataFrame:
    stations = site.along()
    inside = stations["chainage_m"].between(reach["from_m"], reach["to_m"])
    return stations[inside & ((stations["alignment"] == reach["alignment"]) | (not reach["alignment"]))]


def collapses(stations: pd.DataFrame, closure: str = "conv_pct") -> bool:
    """Whether any of them has a strength and no closure, so that a reach's greatest closure would understate it."""
    return bool((stations["p_squeeze"].notna() & stations[closure].isna()).any())


def greatest_closures(site: SiteToReport, reaches: pd.DataFrame, closure: str = "conv_pct") -> list[str]:
    rows = reaches.to_dict("records")
    return [tr("collapses") if collapses(stations_in(site, row), closure) else shown(row[closure], 2) for row in rows]


def remarks(names: pd.Series, messages: list[str | None]) -> list[Block]:
    """Each message once, with all that it concerns."""
    concerned: dict[str, dict[str, None]] = {}
    for name, message in zip(names, messages):
        if message:
            concerned.setdefault(message, {})[name or ""] = None
    lines = [
        tr("{name}: {text}").format(name=listed(filter(None, own)), text=text) if any(own) else text
        for text, own in concerned.items()
    ]
    return [Bullets(lines)] if lines else []


def picture(
    draw: Callable[[Figure], object], caption: str, height: float, width: float = TEXT_WIDTH, arranged: bool = True
) -> Block:
    """A plot of this size on paper, in inches. Values that cannot be plotted give a notice, and the report goes on."""
    figure = _paper(width, height, arranged)
    return _printed(figure, lambda: draw(figure), caption, width, height)


class Frames:
    """Axes that pictures of one kind use in turn. Building them takes a fifth of the time of a small plot."""

    def __init__(self) -> None:
        self._kept: dict[tuple[float, ...], Axes] = {}

    def picture(self, draw: Callable[[Axes], object], caption: str, height: float, box: tuple[float, ...]) -> Block:
        """As ``picture``. Each ``draw`` must label the axes alike, and add no others."""
        if (key := (height, *box)) not in self._kept:
            self._kept[key] = _paper(TEXT_WIDTH, height, arranged=False).add_axes(box)
        wipe(axes := self._kept[key])
        return _printed(axes.figure, lambda: draw(axes), caption, TEXT_WIDTH, height)


def _paper(width: float, height: float, arranged: bool) -> Figure:
    return new_figure(_REDUCTION * width, _REDUCTION * height, _DOTS / _REDUCTION, arranged)


def _printed(figure: Figure, draw: Callable[[], object], caption: str, width: float, height: float) -> Block:
    try:
        draw()
        with figure.canvas.on_paper() as pixels:
            return Picture(to_png(pixels), width, height, caption)
    except (RockStrainError, ArithmeticError, IndexError, ValueError) as error:
        text = tr("A figure could not be drawn from these values ({cause}). It would have shown: {caption}")
        return Paragraph(text.format(cause=error, caption=caption), "notice")
