"""Measured crown settlements beside what the screening predicted. Kohmura's strain is settlement over radius."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from datetime import datetime

import numpy as np
import pandas as pd

from ..formats.ids import IdIndex
from ..i18n import mark, tr
from ..pressuremeter.critical_strain import sakurai_levels
from ..tables.results import SAKURAI_LEVELS
from ..tables.schema import X, Y, Z
from ..tables.tunnel import EXPECTED_LABELS, MONITORING, STABLE, UNKNOWN
from .strain import classify

#: A reading this far past the last station, in metres, is still at it: chainages get rounded.
_SLACK = 0.5
#: Carried from the stations on both sides of a reading.
_BETWEEN = (X, Y, Z, "e_mpa", "eps0_pct", "eps0_lo_pct", "epsr_pct", "diameter_m", "expected_pct")
_YEAR_FIRST = re.compile(r"(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)日?(?:[T ]+(\d\d?):(\d\d)(?::(\d\d))?.*)?")
_NOTES = {
    "no_alignment": mark("It names none of the stations' alignments; fill in the field alignment."),
    "no_station": mark("Its chainage is missing or outside the stations."),
    "no_settlement": mark("It has no settlement."),
    "heave": mark("The crown rose. If settlements are written as negative, say so in the dialog."),
    "no_date": mark("Its date cannot be read; write the year first, as in 2024-03-31."),
    "at_rest": mark("No closure is expected here once the support is placed."),
    "no_eps0": mark("No critical strain is known here."),
    "bound": mark("Only a lower bound on the critical strain is known here."),
}


def parse_date(text: object) -> datetime | None:
    """A date that has its year first. Other orders could mean two days, and give None.

    >>> str(parse_date("2024年3月4日")), str(parse_date("2024-03-04T06:30:00")), parse_date("03/04/2024")
    ('2024-03-04 00:00:00', '2024-03-04 06:30:00', None)
    """
    plain = unicodedata.normalize("NFKC", str(text)).strip()
    found = _YEAR_FIRST.fullmatch(re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1-\2-\3", plain))
    if found is None:
        return None
    year, month, day, hour, minute, second = (int(part or 0) for part in found.groups())
    try:
        return datetime(year, month, day, hour, minute, second)
    except ValueError:
        return None


def expected_strain(stations: pd.DataFrame) -> pd.DataFrame:
    """The strain that readings should reach at each station, as ``expected_pct``, and ``compared_with`` for its kind.

    Pins are set with the support, so they miss the closure before it. Under a pressure alone nothing says when they
    were set, and the whole closure counts. With neither, it is the elastic strain.

    >>> expected_strain(pd.DataFrame([{"closure_pct": 0.75, "placed_pct": 0.5, "epsr_pct": 0.6}])).values.tolist()
    [[0.25, 'support']]
    """
    names = ["closure_pct", "placed_pct", "conv_pct", "pi_mpa", "epsr_crown_pct", "epsr_pct"]
    closure, placed, closes, pressure, crown, either = (column for _, column in stations.reindex(columns=names).items())
    strains = [(closure - placed.fillna(0)).clip(lower=0), closes.where(pressure > 0), crown.fillna(either)]
    known = [strain.notna().to_numpy() for strain in strains]
    kind = np.select(known, list(EXPECTED_LABELS), np.array(None))
    return pd.DataFrame({"expected_pct": np.select(known, strains, np.nan), "compared_with": kind}, stations.index)


def compare_settlements(
    readings: pd.DataFrame, stations: pd.DataFrame, coefficients: Sequence[float] = SAKURAI_LEVELS
) -> pd.DataFrame:
    """The monitoring table, with one row for every reading. Settlement is positive downwards.

    As on the map, a lower bound on ε0 can show a reading to be stable and nothing worse.
    """
    stations = stations.assign(**expected_strain(stations))[stations["chainage_m"].notna()]
    stations = stations.assign(
        alignment=stations["alignment"].fillna(""), epsr_pct=stations["epsr_crown_pct"].fillna(stations["epsr_pct"])
    )
    frame = readings.reset_index(drop=True)
    owner = _owners(frame["alignment"], list(stations["alignment"].unique()))
    frame["alignment"] = owner.where(owner.fillna("") != "", frame["alignment"])
    local = _at_readings(frame["chainage_m"], owner, stations)
    strain = 100 * frame["settlement_mm"] / 1000 / (local["diameter_m"] / 2)
    levels = 100 * np.array(sakurai_levels(local["e_mpa"].where(local["e_mpa"] > 0).to_numpy(), coefficients))
    sinking = strain.where(strain >= 0).abs()
    ratio, least = local["eps0_pct"] / sinking, local["eps0_lo_pct"] / sinking
    history = _history(frame)
    faults = {
        "no_alignment": owner.isna(),
        "no_station": owner.notna() & ~local["found"],
        "no_settlement": frame["settlement_mm"].isna(),
        "heave": frame["settlement_mm"] < 0,
        "no_date": frame["date"].notna() & history["days"].isna() & frame["chainage_m"].notna(),
        "at_rest": local["expected_pct"] == 0,
        "no_eps0": local["found"] & local["eps0_pct"].isna() & local["eps0_lo_pct"].isna(),
        "bound": local["eps0_pct"].isna() & local["eps0_lo_pct"].notna(),
    }
    messages = [" ".join(tr(_NOTES[code]) for code, on in zip(faults, row) if on) for row in zip(*faults.values())]
    compared = {
        "strain_pct": strain,
        "over_predicted": strain / local["epsr_pct"].where(local["epsr_pct"] > 0),
        "over_expected": strain / local["expected_pct"].where(local["expected_pct"] > 0),
        "ratio": ratio.where(np.isfinite(ratio)),
        "class": np.where(ratio.notna(), classify(ratio), np.where(classify(least) == STABLE, STABLE, UNKNOWN)),
        "warning_level": pd.Series((sinking.to_numpy() >= levels).sum(axis=0)).where((sinking + levels[0]).notna()),
        **{f"level_{number}_pct": level for number, level in enumerate(levels, 1)},
        "message": [message or None for message in messages],
    }
    return MONITORING.complete(frame.assign(**local.drop(columns=["found", "diameter_m"]), **history, **compared))


def _owners(given: pd.Series, names: list[str]) -> pd.Series:
    """The alignment of each reading. It need not be named where there is only one."""
    index = IdIndex(names)

    def owner(name: object) -> str | None:
        found = index.candidates(name) if isinstance(name, str) and names != [""] else names
        return found[0] if len(found) == 1 else None

    return pd.Series([owner(name) for name in given], dtype=object)


def _at_readings(chainage: pd.Series, owner: pd.Series, stations: pd.DataFrame) -> pd.DataFrame:
    """The stations' values at each reading: interpolated or, across a change of kind, the nearer one's."""
    local = pd.DataFrame(np.nan, chainage.index, list(_BETWEEN))
    local = local.assign(found=False, mapped_class=None, compared_with=None)
    for (name, _), part in stations.groupby(["alignment", stations["part"].fillna(0)]):
        part = part.sort_values("chainage_m")
        known = part["chainage_m"].to_numpy(float)
        rows = (owner == name) & ~local["found"] & chainage.between(known[0] - _SLACK, known[-1] + _SLACK)
        place = np.interp(chainage[rows], known, np.arange(len(known)))
        before, after, nearer = (pick(place).astype(int) for pick in (np.floor, np.ceil, np.round))
        values = part.reindex(columns=list(_BETWEEN)).to_numpy(float)
        blended = values[before] + (place - before)[:, None] * (values[after] - values[before])
        kinds = (part["class"].fillna("") + "|" + part["unit"].fillna("")).to_numpy()
        blended[kinds[before] != kinds[after], 3:] = np.nan
        held = part.reindex(columns=["compared_with", "support_class"]).fillna("").to_numpy()
        blended[(held[before] != held[after]).any(axis=1), _BETWEEN.index("expected_pct")] = np.nan
        local.loc[rows, "compared_with"] = part["compared_with"].to_numpy()[nearer]
        local.loc[rows, list(_BETWEEN)] = np.where(np.isnan(blended), values[nearer], blended)
        local.loc[rows, "mapped_class"] = part["class"].to_numpy()[nearer]
        local.loc[rows, "found"] = True
    return local


def _history(frame: pd.DataFrame) -> pd.DataFrame:
    """Days, rate and whether it is the last, for each reading among those at its chainage. Undated ones go by row."""
    dates = [parse_date(text) for text in frame["date"]]
    day = pd.Series(
        [(date - datetime(2000, 1, 1)).total_seconds() / 86400 if date else np.nan for date in dates], dtype=float
    )
    section = frame.groupby([frame["alignment"].fillna(""), frame["chainage_m"].fillna(np.inf)]).ngroup()
    table = pd.DataFrame({"section": section, "day": day, "mm": frame["settlement_mm"]})
    read = table[table["mm"].notna()].sort_values("day", kind="stable", na_position="first").groupby("section")
    interval = read["day"].diff()
    return pd.DataFrame(
        {
            "days": day - table.groupby("section")["day"].transform("min"),
            "rate_mm_day": read["mm"].diff() / interval.where(interval > 0),
            "latest": frame.index.isin(read.tail(1).index),
        },
        frame.index,
    )
