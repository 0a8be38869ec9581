"""The chapters of the map and the long section."""

from __future__ import annotations

from functools import partial

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ..boreholes.values import listed
from ..i18n import tr
from ..plots.plan import Plan, draw_plan
from ..plots.section import MOST_SECTIONS, draw_sections
from ..tables.closure import LEVELS
from ..tables.section import GAPS
from ..tables.site import BOREHOLES, STRATA
from ..tables.tunnel import CORE_VALUES, STATIONS
from ..tunnel.section import build_sections
from .document import TEXT_WIDTH, WIDE_HEIGHT, WIDE_WIDTH, Block, Paragraph
from .parts import SiteToReport, picture

#: In inches: the room beside and under the map for its axes and legend, and its least and greatest height.
_LEFT, _BELOW, _EDGE, _LOWEST, _TALLEST = 0.8, 1.0, 0.1, 2.8, 4.6


def plan_map(site: SiteToReport, tests: pd.DataFrame) -> list[Block]:
    plan = Plan(tests, site.along(), site[BOREHOLES], site[CORE_VALUES])
    if not len(plan.points):
        return [Paragraph(tr("Nothing has a position on the map."))]
    across = TEXT_WIDTH - _LEFT - _EDGE
    up = float(np.clip(across * plan.size[1] / plan.size[0], _LOWEST, _TALLEST))
    height = up + _BELOW + _EDGE

    def draw(figure: Figure) -> None:
        box = (_LEFT / TEXT_WIDTH, _BELOW / height, across / TEXT_WIDTH, up / height)
        draw_plan(figure.add_axes(box), plan, site.north)

    caption = tr("The tunnel by class, with its chainage, and the boreholes.")
    caption = caption if len(plan.stations) else tr("The boreholes.")
    caption += " " + tr("Grid: {grid}.").format(grid=site.grid) if site.grid else ""
    blocks = [picture(draw, caption, height, arranged=False)]
    if plan.unplaced:
        text = tr("These holes have no position, and are not drawn: {names}.")
        blocks.append(Paragraph(text.format(names=listed(plan.unplaced)), "aside"))
    return blocks


def long_sections(site: SiteToReport, tests: pd.DataFrame) -> list[Block]:
    if site[STATIONS]["chainage_m"].isna().all():
        return []
    given = site[STATIONS], tests, site[BOREHOLES], site[STRATA], site.max_offset
    sections = build_sections(*given, levels=site[LEVELS], core_values=site[CORE_VALUES])
    caption = tr("Holes and tests are projected on the axis; L and R give their distance to its left and right.")
    if len(site[LEVELS]):
        caption += " " + tr("The pale colours give the class that the tunnel would have with its axis at that level.")
    blocks: list[Block] = []
    for section in sections[:MOST_SECTIONS]:
        draw = partial(draw_sections, sections=[section], gaps=site[GAPS])
        blocks += [
            picture(draw, caption, WIDE_HEIGHT, WIDE_WIDTH),
            *(Paragraph(note, "aside") for note in section.notes),
        ]
    if rest := [section.name for section in sections[MOST_SECTIONS:]]:
        text = tr("These alignments are not drawn, for want of room: {names}.")
        blocks.append(Paragraph(text.format(names=listed(rest)), "aside"))
    return blocks
