"""From the cells of a user's table to the numbers of its declared fields, in their declared units."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field as default

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..sentinels import is_level, marked_values
from ..tables.schema import SHORT_NAME, Field
from .chainages import CHAINAGE_FIELDS, split_chainages
from .cores import is_non_intact
from .field_names import SHARES, USUAL_UNITS, name_and_unit, size_in
from .numbers import decimal_marks, mid_depth, split_number, two_ways, with_mark
from .sheet import Column, words
from .units import quantity_of

#: What people write in a cell to show that it is empty.
BLANKS = frozenset({"", "-", "--", "---", "–", "—", "―", "－", "ー"})
#: A table's decimal mark is read from about this many cells of each column.
_MARK_SAMPLE = 2000
#: No level has two digits before a thousands separator.
_NO_LEVEL = 10_000
#: Nothing in these units reaches a thousand.
_SMALL_UNITS = ("%", "°")
#: 1.234 beside a whole number this many times larger may be a thousand.
_OUT_OF_SCALE = 20


def marks_shown(columns: Iterable[Sequence[str] | np.ndarray]) -> str:
    """The decimal marks that these columns of text prove: none, one, or both as ",."."""
    cells = {cell for column in columns for cell in (*column[:5], *column[:: max(len(column) // _MARK_SAMPLE, 1)])}
    return "".join(sorted(decimal_marks(number for number, suffix in map(split_number, cells) if not suffix)))


@dataclass(frozen=True)
class CellReader:
    """Reads the columns of the table ``name``, whose ``rows`` have these numbers. ``notes`` are for the user."""

    name: str
    rows: Sequence[int]
    mark: str = ""
    notes: list[str] = default(default_factory=list)

    def numbers(
        self, cells: np.ndarray, field: Field, heading: str, required: bool = False, chosen: bool = False
    ) -> np.ndarray:
        """Numbers or texts as the field's values, with NaN for none. The user may have ``chosen`` the heading.

        >>> reader = CellReader("a.csv", [2, 3, 4], mark=",")
        >>> chainage = Field("chainage_m", float, "Chainage", "m")
        >>> reader.numbers(np.array(["500", "1.000", "1+250,5"], object), chainage, "Chainage (m)").tolist()
        [500.0, 1000.0, 1250.5]
        """
        size = self._size(field, heading, chosen)
        settled: dict[int, float] = {}
        if cells.dtype == object:
            values, settled = self._parse(list(cells), field, heading, size, required)
        else:
            values = np.where(np.isinf(cells), math.nan, cells)
        marked = marked_values(values, field, converted=size not in (1, None))
        if marked.any():
            text = tr(
                "Layer '{layer}', field {field}: {count} value(s) such as {value:.10g} in row {row} are marks for no "
                "value, and count as missing. If one was measured, change its last digit."
            )
            first = int(marked.argmax())
            self._note(text, heading, count=marked.sum(), value=values[first], row=self.rows[first])
            values[marked] = math.nan
        if size is None and np.isfinite(values).any():
            self._assume_unit(field, heading)
        elif size is not None and size != 1:
            # 13 / 1000 is 0.013, and 13 × 0.001 is not quite.
            values = values * size if size > 1 else values / (1 / size)
        values[list(settled)] = list(settled.values())
        return values

    def _note(self, text: str, heading: str, **values: object) -> None:
        self.notes.append(text.format(layer=self.name, field=heading, **values))

    def _size(self, field: Field, heading: str, chosen: bool) -> float | None:
        """What turns the column into the field's unit; None if the heading does not say."""
        unit = name_and_unit(heading)[1]
        if not field.unit or heading.strip().lower() in (field.name, field.name[:SHORT_NAME]):
            return 1.0
        if (size := size_in(unit, field)) is not None:
            return size
        if "".join(words(heading)) == "".join(words(field.name)):
            return 1.0
        stated = unit not in ("", "-") and heading.rstrip()[-1] in ")]）】"
        if stated and (quantity_of(unit) or not chosen):
            text = tr("'{heading}' is in '{unit}', which cannot be turned into {example}. Correct the unit.")
            raise InputError(f"{self.name}: {text.format(heading=heading, unit=unit, example=field.unit)}")
        # The parameter that chooses a field says what unit it is in.
        return 1.0 if chosen else None

    def _assume_unit(self, field: Field, heading: str) -> None:
        if field.unit not in USUAL_UNITS:
            text = tr("Layer '{layer}': '{field}' has no unit. Write it in the heading, as in '{field} ({unit})'.")
            raise InputError(text.format(layer=self.name, field=heading, unit=field.unit))
        text = tr("Layer '{layer}': '{field}' has no unit, and was taken to be in {unit}. Write it in the heading.")
        self._note(text, heading, unit=field.unit)

    def _parse(
        self, given: list[str], field: Field, heading: str, size: float | None, required: bool
    ) -> tuple[np.ndarray, dict[int, float]]:
        """The numbers in the heading's unit, and by row those that have a unit of their own, in the field's."""
        cells = given
        settled: dict[int, float] = {}
        if field.name in CHAINAGE_FIELDS:
            settled, cells = split_chainages(given, in_feet=math.isclose(size or 1, 0.3048))
        elif field.name in SHARES:
            cells = ["0" if is_non_intact(cell) else cell for cell in given]
        elif field.name == "depth_m":
            cells = list(map(mid_depth, given))
        doubtful = self._doubtful(cells, field)
        if doubtful and required:
            text = tr(
                "Layer '{layer}', field {field}: '{value}' in row {row} may have a decimal mark or a thousands "
                "separator. Save the numbers without thousands separators, and with other than three decimals."
            )
            row = min(doubtful)
            raise InputError(text.format(layer=self.name, field=heading, value=given[row], row=self.rows[row]))
        if doubtful:
            cells = ["" if row in doubtful else cell for row, cell in enumerate(cells)]
        values, suffixes = Column(heading, heading, "", cells, self._mark(cells, field), True).parse()
        for row, suffix in suffixes.items():
            settled[row], values[row] = values[row] * (size_in(suffix, field) or math.nan), math.nan
        missing = np.flatnonzero(np.isnan(values)).tolist()
        unread = [row for row in missing if given[row] not in BLANKS and math.isnan(settled.get(row, math.nan))]
        if unread:
            if field.name in CHAINAGE_FIELDS and "+" in given[unread[0]]:
                text = tr(
                    "Layer '{layer}', field {field}: {count} chainage(s) such as '{value}' in row {row} do not say "
                    "how long a station is. Write metres, or kilometres and three digits, as in 1+050."
                )
                if required:
                    problem = {"count": len(unread), "value": given[unread[0]], "row": self.rows[unread[0]]}
                    raise InputError(text.format(layer=self.name, field=heading, **problem))
            else:
                text = tr(
                    "Layer '{layer}', field {field}: {count} value(s) are not plain numbers and count as missing, the "
                    "first being '{value}' in row {row}. Write numbers with a decimal point and no thousands separator."
                )
            self._note(text, heading, count=len(unread), value=given[unread[0]], row=self.rows[unread[0]])
        return values, settled

    def _mark(self, cells: Sequence[str], field: Field) -> str:
        """The decimal mark that the column proves, else the table's; "" where neither shows one."""
        if len(own := marks_shown([cells])) == 1:
            return own
        if is_level(field) or field.unit in _SMALL_UNITS:
            numbers, limit = (split_number(cell)[0] for cell in cells), _NO_LEVEL if is_level(field) else 0
            marks = {text[-4] for text in numbers if two_ways(text) and abs(float(text[:-4])) * 1000 >= limit}
            if len(marks) == 1:
                return marks.pop()
        return self.mark if len(self.mark) == 1 and not own else ""

    def _doubtful(self, cells: Sequence[str], field: Field) -> set[int]:
        """The rows such as 1,234 that nothing in the table settles."""
        if len(marks_shown([cells])) == 1:
            return set()
        numbers, mark = [split_number(cell)[0] for cell in cells], self._mark(cells, field)
        rows = {row for row, text in enumerate(numbers) if two_ways(text)}
        used = {numbers[row][-4] for row in rows}
        whole = [abs(float(text)) for text in numbers if text.lstrip("+-").isdigit()]
        if not rows or used == {mark}:
            return set()
        if mark:
            # The other mark groups thousands, if smaller numbers are whole. Alone, it may be from another program.
            return set() if whole else rows
        if used != {"."} or self.mark:
            return rows
        # Whoever writes 500 without decimals does not write 1.000 for one.
        least = min(abs(with_mark(numbers[row], ".")) for row in rows)
        padded = any(numbers[row].endswith("0") for row in rows)
        return rows if max(whole, default=0) > least * (1 if padded else _OUT_OF_SCALE) else set()
