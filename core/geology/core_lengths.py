"""Tests on cores and the core runs, summed up over lengths of hole, as evidence of the rock mass.

Sakurai's ε0 = σci/Ei carries over to the mass, whose modulus is Ei times a share that follows from GSI. So ε0·E is
σci times that share, and the ratio Ei/σci cancels.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree

from ..boreholes.holes import along_holes, with_points
from ..boreholes.values import match_holes
from ..i18n import tr
from ..levels import level_of
from ..status import is_rejected
from ..tables.cores import CORE, ROCK_TESTS
from ..tables.schema import X, Y, Z
from ..tables.site import ROCK, SOIL
from .hoek_brown import modulus_share, strength_index
from .kinds import hoek_mi
from .model import Geology

#: In metres. A tunnel feels no single piece of core, so cores are summed up over about a tunnel's radius.
LENGTH = 5.0
#: σci/Is50 and Ei/σci where a site has no pairs of its own, and how many pairs that usual value is worth.
POINT_LOAD_FACTOR, MODULUS_RATIO, _USUAL_WORTH = 20.0, 380.0, 4
#: A compression test is paired with the point load tests within this many metres of it.
_PAIRED = 1.0
#: Standard deviations of ln(ε0·E): of one compression test, of one point load test, of a strength that is another
#: length's, and of a quality that nobody logged.
_UCS_ERROR, _POINT_LOAD_ERROR, _BORROWED_ERROR, _UNLOGGED_ERROR = 0.45, 0.75, 0.6, 0.6
#: Without any core run on the site, the rock is taken to be of fair quality; and to have this mi if it has no name.
_USUAL_RQD, _USUAL_MI = 50.0, 10.0
#: An untested length counts where its mass is this many times poorer than the nearest tested one's.
_POORER = 1.5
#: In MPa: what a point load test that registered nothing is taken to have reached.
_LEAST_INDEX = 0.01
#: No hole is longer than this many metres, so a longer run is a mistake.
_LONGEST_RUN = 3000.0


@dataclass(frozen=True, eq=False)
class CoreLengths:
    """``lengths`` have a place, ``eps0``, the mass's ``e_mpa`` and ``noise``, the variance of their ln(ε0·E)."""

    lengths: pd.DataFrame
    #: Rows of the tests, with a ``reason``.
    left_out: pd.DataFrame
    notes: tuple[str, ...]


def core_lengths(
    rock_tests: pd.DataFrame, core: pd.DataFrame, holes: pd.DataFrame, geology: Geology, scale: np.ndarray, reach: float
) -> CoreLengths:
    """``holes`` come from ``gather_holes``. Two lengths are in reach if that near once multiplied by ``scale``."""
    tests = _placed(with_points(ROCK_TESTS.complete(rock_tests)), holes, geology)
    tests["ucs_mpa"] = tests["ucs_mpa"].where(tests["ucs_mpa"] > 0)
    tests["is50_mpa"] = tests["is50_mpa"].where(tests["is50_mpa"] >= 0).clip(lower=_LEAST_INDEX)
    unnamed = tests["hole_id"].astype(str) + "@" + tests["depth_m"].round(2).astype(str)
    tests["test_id"] = tests["test_id"].fillna(unnamed)
    faults = {
        "rejected": is_rejected(tests),
        "no_strength": tests["ucs_mpa"].isna() & tests["is50_mpa"].isna(),
        "no_position": tests[X].isna() | tests[Y].isna(),
        "no_level": tests[Z].isna(),
        "in_soil": tests["ground"] == SOIL,
    }
    tests["reason"] = np.select([fault.to_numpy(bool) for fault in faults.values()], list(faults), "")
    used, (pieces, run_notes) = tests[tests["reason"] == ""], _pieces(CORE.complete(core), holes, geology)
    (factor, pairs), (ratio, moduli) = _point_load_factor(used), _pooled(used["e_mpa"] / used["ucs_mpa"], MODULUS_RATIO)
    lengths = _with_quality(_tested(used, factor, ratio), _quality(pieces), scale, reach)
    lengths["e_mpa"] = lengths["ucs_mpa"] / lengths["eps0"] * modulus_share(lengths["gsi"])
    lengths["mi"] = (
        lengths["mi"].fillna(lengths["material"].map(hoek_mi, na_action="ignore").astype(float)).fillna(_USUAL_MI)
    )
    tops = lengths["slot"] * LENGTH
    lengths["test_id"] = [f"{hole}@{top:g}-{top + LENGTH:g}" for hole, top in zip(lengths["hole_id"], tops)]
    text = tr(
        "{tests} test(s) on cores give {lengths} length(s) of rock. σci is {factor:.1f} Is50, from {pairs} pair(s) "
        "and the usual value, and Ei is {ratio:.0f} σci, from {moduli}."
    )
    note = text.format(tests=len(used), lengths=len(lengths), factor=factor, pairs=pairs, ratio=ratio, moduli=moduli)
    return CoreLengths(lengths.assign(ground=ROCK, bound=False), tests[tests["reason"] != ""], (note, *run_notes))


def _placed(rows: pd.DataFrame, holes: pd.DataFrame, geology: Geology) -> pd.DataFrame:
    """Rows with ``hole_id`` and ``depth_m``, given their point, what the log says there, and their ``slot``."""
    named = holes.dropna(subset=["hole_id"]).drop_duplicates("hole_id").set_index("hole_id")
    owner = match_holes(rows["hole_id"], named.index)
    in_hole = pd.DataFrame(along_holes(named.reindex(owner), rows["depth_m"]), rows.index, [X, Y, Z])
    rows = rows.assign(**{Z: level_of(rows)}).fillna(in_hole)
    # A test that names no hole shares one with those at its place in plan.
    bare = rows[owner.isna() & rows["hole_id"].isna()]
    owner = owner.fillna(rows["hole_id"]).fillna(
        pd.Series([f"{x:.0f} {y:.0f}" for x, y in zip(bare[X], bare[Y])], bare.index, object)
    )
    logged = geology.logged(owner, rows["depth_m"])
    found = {name: logged[name].to_numpy() for name in ("ground", "material")}
    return rows.assign(hole_id=owner, slot=rows["depth_m"].fillna(-rows[Z]) // LENGTH, **found)


def _pooled(ratios: pd.Series, usual: float) -> tuple[float, int]:
    """The site's own median ratio, drawn towards the usual one where there are few."""
    logs = np.log(ratios[ratios > 0])
    own = len(logs) / (len(logs) + _USUAL_WORTH)
    return float(usual ** (1 - own) * np.exp(own * logs.median())) if len(logs) else usual, len(logs)


def _point_load_factor(tests: pd.DataFrame) -> tuple[float, int]:
    key = ["hole_id", "slot"]
    crushed, loaded = (tests.dropna(subset=[name])[[*key, "depth_m", name]] for name in ("ucs_mpa", "is50_mpa"))
    pairs = crushed.reset_index().merge(loaded, on=key)
    pairs = pairs[(pairs["depth_m_x"] - pairs["depth_m_y"]).abs() <= _PAIRED]
    return _pooled(
        np.exp(np.log(pairs["ucs_mpa"] / pairs["is50_mpa"]).groupby(pairs["index"]).mean()), POINT_LOAD_FACTOR
    )


def _tested(tests: pd.DataFrame, factor: float, ratio: float) -> pd.DataFrame:
    """The lengths that have tests, by hole and slot. Each test weighs as much as it is precise."""
    weight = pd.Series(np.where(tests["ucs_mpa"].notna(), _UCS_ERROR, _POINT_LOAD_ERROR) ** -2.0, tests.index)
    strength = tests["ucs_mpa"].fillna(factor * tests["is50_mpa"])
    table = tests.assign(
        weight=weight,
        log_ucs=weight * np.log(strength),
        log_ratio=np.log((tests["e_mpa"] / strength).where(tests["e_mpa"] > 0)),
        gsi=tests["gsi"].where(tests["gsi"].between(0, 100)),
        mi=tests["mi"].where(tests["mi"] > 0),
    )
    found = table.groupby(["hole_id", "slot"]).agg(
        **{name: (name, "mean") for name in (X, Y, Z, "depth_m", "log_ratio", "gsi", "mi")},
        **{name: (name, "sum") for name in ("weight", "log_ucs")},
        **{name: (name, "first") for name in ("unit", "material")},
        n_tests=("weight", "size"),
    )
    values = {"ucs_mpa": np.exp(found["log_ucs"] / found["weight"]), "noise": 1 / found["weight"]}
    found = found.assign(**values, eps0=np.exp(-found["log_ratio"]).fillna(1 / ratio))
    return found.drop(columns=["weight", "log_ucs", "log_ratio"])


def _pieces(core: pd.DataFrame, holes: pd.DataFrame, geology: Geology) -> tuple[pd.DataFrame, list[str]]:
    """The runs in rock, cut where one length ends and the next begins, each with its GSI."""
    recovery, rqd, gsi = (core[name].where(core[name].between(0, 100)) for name in ("tcr_pct", "rqd_pct", "gsi"))
    # Where nothing came up, or nothing solid, nobody writes an RQD.
    rqd = rqd.mask(rqd.isna() & ((recovery == 0) | (core["scr_pct"] == 0)), 0)
    core = core.assign(rqd_pct=rqd, gsi=gsi.fillna(strength_index(rqd, recovery.fillna(100))))
    sound = (core["base_m"] - core["top_m"]).between(1e-6, _LONGEST_RUN) & core["gsi"].notna() & core["hole_id"].notna()
    runs = core[sound]
    first = (runs["top_m"] // LENGTH).astype(int)
    pieces = runs.loc[runs.index.repeat(np.ceil(runs["base_m"] / LENGTH).astype(int) - first)]
    start = ((first[pieces.index] + pieces.groupby(level=0).cumcount().to_numpy()) * LENGTH).to_numpy()
    top, base = np.maximum(pieces["top_m"].to_numpy(), start), np.minimum(pieces["base_m"].to_numpy(), start + LENGTH)
    pieces = _placed(with_points(pieces.assign(depth_m=(top + base) / 2, length=base - top)), holes, geology)
    placed = pieces[[X, Y, Z]].notna().all(axis=1)
    text = tr("{count} core run(s) are left out for want of depths, an RQD or GSI, or a hole with a place and a level.")
    lost = int((~sound).sum()) + len(pieces[~placed].drop_duplicates(["hole_id", "top_m"]))
    return pieces[placed & (pieces["ground"] != SOIL)], [text.format(count=lost)] if lost else []


def _quality(pieces: pd.DataFrame) -> pd.DataFrame:
    """The place, GSI and RQD of each cored length, by hole and slot."""
    names, key = [X, Y, Z, "depth_m", "gsi", "rqd_pct"], [pieces["hole_id"], pieces["slot"]]
    values = pieces[names].astype(float)
    sums, lengths = (table.mul(pieces["length"], axis=0).groupby(key).sum() for table in (values, values.notna()))
    return (sums / lengths).assign(material=pieces["material"].groupby(key).first())


def _with_quality(tested: pd.DataFrame, quality: pd.DataFrame, scale: np.ndarray, reach: float) -> pd.DataFrame:
    """The tested lengths with their GSI, and the untested ones that are poorer.

    Tests are made on the pieces that survived, so broken rock has none. It takes the σci of the nearest
    tested length, of its own rock if that was tested anywhere.
    """
    logged = (
        quality.reindex(tested.index) if len(quality) else tested.reindex(columns=quality.columns).assign(gsi=np.nan)
    )
    gsi = tested["gsi"].fillna(logged["gsi"])
    usual = (
        quality["gsi"].median() if len(quality) else gsi.median() if gsi.notna().any() else strength_index(_USUAL_RQD)
    )
    noise = tested["noise"] + gsi.isna() * _UNLOGGED_ERROR**2
    tested = tested.assign(gsi=gsi.fillna(usual), rqd_pct=logged["rqd_pct"], noise=noise).reset_index()
    untested = quality[~quality.index.isin(list(zip(tested["hole_id"], tested["slot"])))].reset_index()
    if tested.empty or untested.empty:
        return tested
    apart, row = cKDTree(tested[[X, Y, Z]].to_numpy() * scale).query(untested[[X, Y, Z]].to_numpy() * scale)
    source = row.copy()
    for material, own in tested.groupby("material"):
        alike = (untested["material"] == material).to_numpy()
        tree = cKDTree(own[[X, Y, Z]].to_numpy() * scale)
        source[alike] = own.index[tree.query(untested.loc[alike, [X, Y, Z]].to_numpy() * scale)[1]]
    nearest, lender = (tested.iloc[rows].reset_index(drop=True) for rows in (row, source))
    poorer = _POORER * modulus_share(untested["gsi"]) < modulus_share(nearest["gsi"])
    borrowed = untested.assign(**lender[["ucs_mpa", "eps0"]], noise=lender["noise"] + _BORROWED_ERROR**2, n_tests=0)
    return pd.concat([tested, borrowed[poorer & (apart <= reach)]], ignore_index=True)
