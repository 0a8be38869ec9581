"""The chapter of the cores: what the map made of each length, and of each rock."""

from __future__ import annotations

import pandas as pd

from ..geology.core_lengths import LENGTH
from ..geology.naming import material_name
from ..i18n import mark, tr
from ..plots.core_levels import draw_core_levels
from ..tables.tunnel import CORE_VALUES, STATIONS, split_ids
from .document import Block, Heading, Paragraph
from .parts import MISSING, Column, SiteToReport, declared, grid, picture, shown, span

#: Each value's heading. Cores are too rough for more than two figures.
_VALUES = {
    "ucs_mpa": mark("σci (MPa)"),
    "rqd_pct": mark("RQD (%)"),
    "gsi": mark("GSI"),
    "e_mpa": mark("E of the mass (MPa)"),
    "eps0_pct": mark("ε0 (%)"),
    "c_mpa": mark("c (MPa)"),
    "phi_deg": mark("φ (°)"),
}
_PLOT_HEIGHT, _MOST_LISTED = 2.8, 30


def cores(site: SiteToReport) -> list[Block]:
    lengths = site[CORE_VALUES]
    if lengths.empty:
        return []
    rocks = pd.Series([_rock(site, *pair) for pair in zip(lengths["material"], lengths["unit"])], dtype=object)
    text = tr(
        "The tests on cores are summed up over lengths of {length:g} m (tests: {tests:.0f}, holes: {holes}, lengths: "
        "{count}). Their values for the rock mass come from correlations, and count for less than a test in the field."
    )
    facts = {"tests": lengths["n_tests"].sum(), "holes": lengths["hole_id"].nunique(), "count": len(lengths)}
    lines = [text.format(length=LENGTH, **facts)]
    if lengths["error_ln"].notna().any():
        factor = _rough(lengths["error_ln"].transform("exp").median())
        lines.append(tr("A length's strength is typically in error by a factor of {factor}.").format(factor=factor))
    if borrowed := int((lengths["n_tests"] == 0).sum()):
        text = tr("Lengths of poor rock with no test ({count}) take the strength of the nearest that has one.")
        lines.append(text.format(count=borrowed))
    blocks = [Paragraph(" ".join(lines)), Heading(tr("Median and range by rock")), *_by_rock(lengths, rocks)]
    if lengths["level_m"].notna().any():
        caption = tr("Each length of core against its level. Hollow marks have no test of their own.")
        blocks.append(picture(lambda figure: draw_core_levels(figure, lengths, rocks), caption, _PLOT_HEIGHT))
    return [*blocks, *_weakest(site, lengths, rocks)]


def _weakest(site: SiteToReport, lengths: pd.DataFrame, rocks: pd.Series) -> list[Block]:
    """The lengths that the tunnel rests on or, without a tunnel, all; by their strength ε0·E."""
    used = {name for text in site[STATIONS]["tests"].dropna().unique() for name in split_ids(text)}
    title = tr("Lengths of core, the weakest first")
    if lengths["test_id"].isin(used).any():
        lengths, title = lengths[lengths["test_id"].isin(used)], tr("Lengths that the map rests on, the weakest first")
    lengths = lengths.loc[(lengths["eps0_pct"] * lengths["e_mpa"]).sort_values(kind="stable").index]
    columns: list[Column] = [
        (tr("Hole and depths (m)"), "l", [shown(name) for name in lengths["test_id"]]),
        (tr("Rock"), "l", list(rocks[lengths.index])),
        (tr("Tests"), "r", declared(CORE_VALUES, lengths, "n_tests")[0][2]),
        *((tr(heading), "r", [_rough(value) for value in lengths[name]]) for name, heading in _VALUES.items()),
    ]
    return [Heading(title), *grid(columns, _MOST_LISTED)]


def _rough(value: float) -> str:
    return shown(value, 2)


def _rock(site: SiteToReport, material: str | None, unit: str | None) -> str:
    return material_name(material) if material else site.names(unit) if unit else tr("Not described")


def _by_rock(lengths: pd.DataFrame, rocks: pd.Series) -> list[Block]:
    def summed(values: pd.Series) -> str:
        middle, whole = _rough(values.median()), span(values.min(), values.max(), _rough)
        return middle if whole in (middle, MISSING) else f"{middle}\n{whole}"

    groups = {name: lengths[rocks == name] for name in rocks.value_counts().index}
    columns: list[Column] = [
        (tr("Rock"), "l", list(groups)),
        (tr("Lengths"), "r", [str(len(own)) for own in groups.values()]),
        *((tr(text), "r", [summed(own[name].dropna()) for own in groups.values()]) for name, text in _VALUES.items()),
    ]
    return grid(columns)
