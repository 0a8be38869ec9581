"""The list of all tests, and a sheet for each."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..boreholes.holes import with_points
from ..boreholes.values import listed, measured
from ..colours import STATUS_COLOURS
from ..errors import InputError
from ..formats.ids import IdIndex
from ..i18n import mark, tr
from ..plots.constructions import draw_drained, draw_undrained
from ..plots.curve import draw_curve
from ..plots.key import Key
from ..pressuremeter.batch import interpret_row, records_by_test
from ..pressuremeter.course import Phase
from ..pressuremeter.flags import FLAGS, describe, doubt
from ..pressuremeter.interpret import Interpretation
from ..pressuremeter.record import Record
from ..pressuremeter.rows import curve_values, number
from ..pressuremeter.settings import Settings
from ..progress import Progress
from ..review import hole_and_depth
from ..status import has_bad_status, has_flag, is_rejected, status_of, verdict
from ..tables.results import (
    ACCEPTED,
    LOOPS,
    NO_YIELD,
    REJECTED_BY_ENGINEER,
    RESULTS,
    STATUS_LABELS,
    UNUSABLE,
    YIELDED,
    split_flags,
)
from ..tables.site import PICKS, READINGS
from .beside import EITHER_WAY, Beside, is_menard, reported_loops, side_by_side, unpaired_loops
from .document import Block, Bullets, Cell, Heading, Paragraph, Sheet
from .parts import MISSING, Column, Frames, Row, SiteToReport, declared, grid, label, metres, picture, shown, span

_LISTED = ("e_mpa", "py_mpa", "eps0_pct")
_OTHER_METHODS = ("py_takeuchi_mpa", "py_continuous_mpa", "pf_mpa", "py_line_mpa")
_PICKS = [field.name for field in PICKS if field.name.startswith("pick_")]
_REVIEWS = {ACCEPTED: mark("Accepted by the engineer"), REJECTED_BY_ENGINEER: mark("Rejected by the engineer")}
#: A fit is drawn only if it gives the table's values to within this share.
_AGREEMENT = 0.01
_FITTED = ("g_mpa", "e_mpa", "py_mpa", "eps0_pct", "em_mpa", "plm_mpa")
#: Each picture's height in inches, and the places of its axes. A Ménard test has a second scale on top.
_CURVE_HEIGHT, _CURVE_BOX, _MENARD_BOX = 3.4, (0.085, 0.125, 0.665, 0.86), (0.085, 0.125, 0.665, 0.76)
#: A record with no fit needs less room.
_BARE_HEIGHT, _BARE_BOX = 2.0, (0.115, 0.2, 0.635, 0.78)
#: With the constructions on its right, the curve has its legend below it.
_SHARED_HEIGHT, _SHARED_BOX = 3.5, (0.075, 0.27, 0.475, 0.72)
_LINE_BOXES = ((0.64, 0.605, 0.35, 0.385), (0.64, 0.105, 0.35, 0.385))
#: These stand in a line under the table, with Py by each method, so that a sheet keeps to its page.
_MINOR = ("p_max_mpa", "pore_mpa", "rep_phi_res_deg")


def prepare_tests(results: pd.DataFrame) -> pd.DataFrame:
    """The results by hole and depth, each with a name, our spelling of its status, ``rejected`` and ``manual``."""
    tests = with_points(results)
    names = [name or tr("row {row}").format(row=row + 1) for row, name in enumerate(tests["test_id"])]
    tests["test_id"] = pd.Series(names, dtype=object)
    tests["rejected"] = is_rejected(tests)
    tests["status"] = status_of(tests).mask(has_bad_status(tests) & ~tests["rejected"], tests["status"])
    tests["manual"] = has_flag(tests, "manual")
    places = [hole_and_depth(test) for test in tests[["hole_id", "depth_m"]].to_dict("records")]
    return tests.iloc[sorted(range(len(tests)), key=places.__getitem__)].reset_index(drop=True)


def sheets(site: SiteToReport, tests: pd.DataFrame, most: int, progress: Progress) -> list[Block]:
    """Every test is listed. Where there are more than ``most``, the picked and the doubtful ones get the sheets."""
    if tests.empty:
        return []
    need = tests["flags"].map(lambda flags: doubt(split_flags(flags))) + len(FLAGS) * tests["manual"]
    chosen = sorted(need.sort_values(ascending=False, kind="stable").index[:most])
    values = {name: measured(tests, name) for name in _LISTED}
    blocks = _list(tests, values, set(chosen))
    if len(chosen) < len(tests):
        text = tr("{shown} of the {count} tests have a sheet: first those with picks, then the most doubtful.")
        blocks.insert(0, Paragraph(text.format(shown=len(chosen), count=len(tests)), "notice"))

    index = IdIndex(tests["test_id"])
    records, orphans = {}, []
    for name, record in records_by_test(site[READINGS]).items():
        owners = index.candidates(name)
        if len(owners) == 1 and (name == owners[0] or owners[0] not in records):
            records[owners[0]] = record
        else:
            orphans.append(name)
    if orphans:
        text = tr("These readings belong to no test in this report: {names}.")
        blocks.append(Paragraph(text.format(names=listed(orphans)), "aside"))
    twins, loops, frames = tests["test_id"].duplicated(keep=False), site[LOOPS], Frames()
    for done, row in enumerate(chosen):
        progress(done / len(chosen))
        test = tests.loc[row].to_dict()
        own = [
            Heading(test["test_id"], anchor=f"test-{row + 1}"),
            Paragraph(_description(test)),
            *_curve(test, None if twins[row] else records.get(test["test_id"]), site.has(READINGS), frames),
            *_values(test),
            *([] if twins[row] else _loops(loops[loops["test_id"] == test["test_id"]], reported_loops(test))),
            *_remarks(test, bool(twins[row])),
        ]
        blocks.append(Sheet(own))
    return blocks


def _value(value: float, bound: float) -> str:
    return f"> {shown(bound)}" if math.isfinite(bound) else shown(value)


def _list(tests: pd.DataFrame, values: dict[str, pd.DataFrame], chosen: set[int]) -> list[Block]:
    def column(name: str) -> list[str]:
        return list(map(_value, values[name]["value"], values[name]["bound"]))

    names = [Cell(name, link=f"test-{row + 1}" if row in chosen else "") for row, name in tests["test_id"].items()]
    status = [Cell(label(code, STATUS_LABELS), STATUS_COLOURS.get(code, "")) for code in tests["status"]]
    marks = [
        ", ".join(
            [tr("rejected")] * test.rejected
            + [tr("manual")] * test.manual
            + [tr("flagged")] * (test.status != UNUSABLE and doubt(split_flags(test.flags)) > 0)
        )
        for test in tests[["rejected", "manual", "status", "flags"]].itertuples()
    ]
    named_by_hole = all(name.startswith(f"{hole}@") for name, hole in zip(tests["test_id"], tests["hole_id"]))
    columns: list[Column] = [
        (RESULTS["test_id"].alias, "l", names),
        *([] if named_by_hole else declared(RESULTS, tests, "hole_id")),
        (tr("Depth (m)"), "r", [metres(depth) for depth in tests["depth_m"]]),
        *declared(RESULTS, tests, "unit"),
        (RESULTS["status"].alias, "l", status),
        ("E (MPa)", "r", list(map(_value, tests["e_mpa"].mask(tests["rejected"]), values["e_mpa"]["bound"]))),
        ("Py (MPa)", "r", column("py_mpa")),
        ("ε0 (%)", "r", column("eps0_pct")),
        (tr("Remark"), "l", marks),
    ]
    return grid(columns, None)


def _description(test: Row) -> str:
    parts = [label(test["status"], STATUS_LABELS)] * bool(test["status"])
    texts = {
        "hole_id": tr("Borehole {value}"),
        "depth_m": tr("Depth {value} m"),
        "level_m": tr("Elevation {value} m"),
        "unit": "{value}",
        "probe": tr("Probe: {value}"),
    }
    for name, text in texts.items():
        if pd.notna(test[name]):
            parts.append(text.format(value=test[name] if isinstance(test[name], str) else metres(test[name])))
    if test["review"]:
        parts.append(label(verdict(test) or test["review"], _REVIEWS))
    return " · ".join(parts)


def _curve(test: Row, record: Record | None, expected: bool, frames: Frames) -> list[Block]:
    """The curve is interpreted again to be drawn. Its fit never stands beside values that it does not give."""
    if record is None:
        explained = {"reported", "no_data", "duplicate_id"} & set(split_flags(test["flags"]))
        return [Paragraph(tr("There is no curve for this test."), "aside")] if expected and not explained else []
    try:
        found = interpret_row(test, record)
    except (InputError, ArithmeticError, IndexError, ValueError):
        found = Interpretation(record, Settings(), math.nan, np.full(len(record), Phase.LOADING))
    caption = tr("Pressure against radius, where the ground responds.")
    fresh = {} if found.status == UNUSABLE and found.line is None else curve_values(found)
    if test["status"] == UNUSABLE and found.status != UNUSABLE:
        found, caption = _bare(found), tr("The whole record.")
    elif fresh and not (test["status"] in (found.status, None) and _agrees(fresh, test, _FITTED)):
        found = _bare(found)
        caption = tr("The whole record. No fit is drawn, as the values below are not those that this curve gives now.")
    elif found.menard is not None:
        caption = tr("Corrected pressure against volume, and the creep of each step.")
    elif found.line is None:
        caption = tr("The whole record.")
    elif number(fresh, "c_mpa") >= 0 and not _gives(fresh, test, "c_mpa"):
        found = replace(found, strength=None)
    lines = [
        (draw, text)
        for draw, name, text in (
            (draw_undrained, "cu_mpa", tr("Gibson and Anderson's line.")),
            (draw_drained, "phi_hughes_deg", tr("Hughes's line.")),
        )
        if found.line is not None and _gives(fresh, test, name)
    ]

    def draw_menard(figure: Figure) -> None:
        draw_curve(figure.add_axes(_MENARD_BOX), found)

    def draw_alone(axes: Axes) -> None:
        draw_curve(axes, found, legend=False)
        Key(axes, (1.02, 0.98))

    def draw_with_lines(figure: Figure) -> None:
        axes = figure.add_axes(_SHARED_BOX)
        draw_curve(axes, found, legend=False)
        Key(axes, (-0.12, -0.17), "x-small", columns=3)
        for (draw, _), box in zip(lines, _LINE_BOXES):
            draw(figure.add_axes(box), found, test)

    if not lines and found.menard is not None:
        return [picture(draw_menard, caption, _CURVE_HEIGHT, arranged=False)]
    if not lines:
        height, box = (_BARE_HEIGHT, _BARE_BOX) if found.line is None else (_CURVE_HEIGHT, _CURVE_BOX)
        return [frames.picture(draw_alone, caption, height, box)]
    caption = " ".join([caption, *(text for _, text in lines), tr(EITHER_WAY)])
    return [picture(draw_with_lines, caption, _SHARED_HEIGHT, arranged=False)]


def _bare(found: Interpretation) -> Interpretation:
    return Interpretation(found.record, found.settings, found.sigma_h, found.phases)


def _gives(fresh: Row, test: Row, name: str) -> bool:
    return math.isclose(number(fresh, name), test[name], rel_tol=_AGREEMENT, abs_tol=1e-9)


def _agrees(fresh: Row, test: Row, names: tuple[str, ...]) -> bool:
    return all(_gives(fresh, test, name) for name in names if math.isfinite(test[name]))


def _values(test: Row) -> list[Block]:
    rows: list[tuple[str, ...]] = []
    found = side_by_side(test)
    minor = {name: found.pop(name) for name in _MINOR if name in found}
    others = {name: test[name] for name in _OTHER_METHODS if test["status"] == YIELDED and not is_menard(test)}
    others |= {name: own.value if own.known else own.reported for name, own in minor.items()}
    others = {**({} if test["rejected"] else others), "source": test["source"]}
    # A pick may have taken away a value that the automatic reading had.
    for name in ("g_mpa", "py_mpa", "eps0_pct") if test["manual"] else ():
        found.setdefault(name, Beside(name))
    for name, own in found.items():
        value = MISSING if test["rejected"] else _value(own.value, own.bound)
        interval = span(own.low, own.high) if own.high > own.low else MISSING
        automatic = shown(test.get(f"auto_{name}")) if test["manual"] else MISSING
        rows.append((own.name, value, interval, automatic, shown(own.reported)))
    if test["manual"] and test["auto_status"] not in (None, test["status"]):
        now, before = (label(test[name], STATUS_LABELS) for name in ("status", "auto_status"))
        rows.insert(0, (RESULTS["status"].alias, now, MISSING, before, MISSING))
    rows = [row for row in rows if set(row[1:]) != {MISSING}]
    rows = [(*row[:2], *("" if cell == MISSING else cell for cell in row[2:])) for row in rows]
    first = tr("With the manual picks") if test["manual"] else tr("Value")
    headings = (tr("Parameter"), first, tr("90 % interval"), tr("Automatic"), tr("Reported"))
    said = [
        tr("{name}: {text}").format(name=RESULTS[name].alias, text=shown(value))
        for name, value in others.items()
        if pd.notna(value)
    ]
    return [*grid(list(zip(headings, "lrrrr", zip(*rows)))), *[Paragraph(" · ".join(said), "aside")] * bool(said)]


def _loops(loops: pd.DataFrame, reported: list[float]) -> list[Block]:
    """The contractor's moduli stand beside ours only where both count the same loops."""
    loops = loops.sort_values("loop", kind="stable")
    columns = declared(LOOPS, loops, "loop", "g_mpa", "strain_pct", "p_mean_mpa", "message")
    if len(reported) == len(loops):
        columns.insert(2, (tr("Reported"), "r", list(map(shown, reported))))
    elif reported:
        return [*grid(columns), Paragraph(unpaired_loops(reported))]
    return grid(columns)


def _remarks(test: Row, twin: bool) -> list[Block]:
    flags = list(dict.fromkeys([*split_flags(test["flags"]), *["duplicate_id"] * twin]))
    # The message repeats the flags, in the language of the run that wrote it.
    rest = test["message"] or ""
    for flag in (flag for flag in flags if flag in FLAGS):
        rest = rest.replace(FLAGS[flag], "").replace(tr(FLAGS[flag]), "")
    if test["status"] == NO_YIELD and not rest.strip():
        rest = tr("The test did not yield, so Py and ε0 are lower bounds.")
    lines = [*filter(None, [rest.strip()]), *describe(flags)]
    for name in (*["method"] * ("other_method" in flags), *_PICKS, "eps0_est_pct", "advice", "note"):
        if pd.notna(test[name]):
            lines.append(tr("{name}: {text}").format(name=RESULTS[name].alias, text=shown(test[name])))
    blocks: list[Block] = [Bullets(lines)] if lines else []
    if test["comment"]:
        comment = tr("{name}: {text}").format(name=RESULTS["comment"].alias, text=test["comment"])
        blocks.append(Paragraph(comment, "notice"))
    return blocks
