"""From a route and the results beside it to the stability map. Every way in to the map comes through here."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

import numpy as np
import pandas as pd

from ..boreholes.holes import with_points
from ..defaults import LATERAL_RATIO, POISSON, STEP, UNIT_WEIGHT, require_possible
from ..geology.collars import CollarTerrain
from ..i18n import tr
from ..levels import level_of, vertical_depths
from ..progress import Log, Progress, portion, silent
from ..status import has_flag, is_doubted
from ..tables.boreholes import LEVEL_TOLERANCE
from ..tables.closure import (
    FACE_DISTANCE,
    LIKELY,
    LINING_MODULUS,
    LINING_STRENGTH,
    NO_SUPPORT,
    SAFETY_FACTOR,
    STRAIN_LIMIT,
    SUPPORT_CLASSES,
)
from ..tables.results import RESULTS
from ..tables.schema import X, Y, Z
from ..tables.tunnel import CLASS_LABELS, HELD_BACK, LABORATORY, MAX_DISTANCE, STATION_FLAGS, VERTICAL_WEIGHT
from .accounts import core_table, left_out_table
from .choices import class_by_level, compare_routes, support_reaches
from .closure import Lining, with_closure
from .evidence import Evidence, Reach, joined, unit_keys, usable_tests, with_route_units
from .ground import CheckSummary, Ground
from .investigation import Investigation, Survey
from .places import describe_places
from .route import Route
from .segments import merge_stations
from .stability import Loading, screen
from .support import read_supports

_WARNED_OF = (
    *("no_level", "no_ground", "low_cover", "no_test", "no_unit", "untested_unit", "bounds_only", "unproven"),
    *("no_log", "doubted", *HELD_BACK, "cannot_stand", "no_support"),
)


@dataclass(frozen=True)
class Options:
    """The assumptions of a screening. The algorithms' parameters have the same names in capitals."""

    step: float = STEP
    unit_weight: float = UNIT_WEIGHT
    lateral_ratio: float = LATERAL_RATIO
    poisson: float = POISSON
    max_distance: float = MAX_DISTANCE
    vertical_weight: float = VERTICAL_WEIGHT
    include_disturbed: bool = False
    range_horizontal: float | None = None
    range_vertical: float | None = None
    #: The level of a sea or lake over the tunnel.
    water_level: float | None = None
    #: In MPa, and in per cent.
    support_pressure: float = 0.0
    strain_limit: float = STRAIN_LIMIT
    #: One support: a ring of sprayed concrete, a stiffness and a capacity, or both. Metres and MPa.
    lining_thickness: float | None = None
    lining_modulus: float = LINING_MODULUS
    lining_strength: float = LINING_STRENGTH
    support_stiffness: float | None = None
    support_capacity: float | None = None
    face_distance: float = FACE_DISTANCE
    safety_factor: float = SAFETY_FACTOR

    def __post_init__(self) -> None:
        require_possible(**vars(self))

    @property
    def loading(self) -> Loading:
        return Loading(self.unit_weight, self.lateral_ratio, self.poisson)

    @property
    def reach(self) -> Reach:
        return Reach(self.max_distance, self.vertical_weight)

    def lining(self, diameter: float, classes: pd.DataFrame | None = None) -> Lining:
        """With the support of these options beside those of a table of ``classes``."""
        own = {
            "thickness_m": self.lining_thickness,
            "stiffness_mpa": self.support_stiffness,
            "capacity_mpa": self.support_capacity,
        }
        rows = [] if classes is None else SUPPORT_CLASSES.complete(classes).to_dict("records")
        table = SUPPORT_CLASSES.frame([*rows, *[{"name": tr("Given support"), **own}] * any(own.values())])
        table = table.fillna({"modulus_mpa": self.lining_modulus, "strength_mpa": self.lining_strength})
        supports = read_supports(table, diameter, self.face_distance)
        return Lining(self.support_pressure, self.strain_limit / 100, supports, self.safety_factor)


@dataclass(frozen=True, eq=False)
class Screening:
    """The tables of these names, and the ground that they rest on."""

    stations: pd.DataFrame
    segments: pd.DataFrame
    checks: pd.DataFrame
    left_out: pd.DataFrame
    core_values: pd.DataFrame
    support_reaches: pd.DataFrame
    routes: pd.DataFrame
    ground: Ground
    #: Works out the table of the class at every level, which takes as long as the rest.
    levels: Callable[[Progress], pd.DataFrame]


def gather_evidence(
    route: Route,
    results: pd.DataFrame,
    options: Options,
    log: Log,
    need_values: bool = True,
    survey: Survey | None = None,
) -> Evidence:
    """The usable tests with the route's units and, given a survey, their ground and its lengths of core.

    The log names those left out.
    """
    levelled = _confirm_zeros(with_points(RESULTS.complete(results)), route)
    evidence = usable_tests(levelled, route.terrain, options.include_disturbed, options.poisson, need_values)
    tests, left_out = evidence.tests.assign(doubted=is_doubted(evidence.tests)), evidence.left_out
    if survey is not None:
        tests, left_out = survey.with_ground(tests), survey.with_ground(left_out)
    if survey is not None and survey.cores is not None:
        log.info(survey.cores.notes[0])
        for note in survey.cores.notes[1:]:
            log.warn(note)
        tests = joined(tests, survey.cores.lengths)
        left_out = joined(left_out, survey.cores.left_out.assign(evidence=LABORATORY))
    evidence = Evidence(*(with_route_units(table, route) for table in (tests, left_out)))
    for note in evidence.notes():
        log.warn(note)
    return evidence


def _confirm_zeros(tests: pd.DataFrame, route: Route) -> pd.DataFrame:
    """A Z of 0 is a level after all where the route's ground, less the test's depth, says so."""
    zeros = tests[(tests[Z] == 0) & level_of(tests).isna()]
    if len(zeros):
        xy = zeros[[X, Y]].to_numpy(float)
        place = route.locate(xy)
        ground = route.ground_at(place["alignment"].to_numpy(), place["chainage_m"].to_numpy(), xy)
        tests.loc[zeros.index[abs(ground - vertical_depths(zeros)) <= LEVEL_TOLERANCE], "level_m"] = 0.0
    return tests


def model_ground(
    route: Route,
    results: pd.DataFrame,
    options: Options,
    log: Log,
    progress: Progress = silent,
    survey: Survey | None = None,
) -> Ground:
    """The usable tests with their covariance."""
    evidence = gather_evidence(route, results, options, log, survey=survey)
    tests = evidence.tests
    if route.has_units:
        named = [unit for unit, _ in route.unit_areas] + [
            row[2] for rows in route.unit_reaches.values() for row in rows
        ]
        strays = tests.loc[~np.isin(unit_keys(tests["unit"]), unit_keys(pd.Series(named))), "unit"]
        if len(strays):
            text = tr("{count} test(s) are in none of the route's units ({named}). Their units: {strays}.")
            lists = [", ".join(dict.fromkeys(names)) for names in (named, strays.fillna(tr("none")))]
            log.warn(text.format(count=len(strays), named=lists[0], strays=lists[1]))
    ranges = options.range_horizontal, options.range_vertical
    ground = Ground.from_tests(tests, options.reach, route.has_units, ranges, progress)
    text = tr("{count} usable test(s), of which {bounds} give only a lower bound.")
    log.info(text.format(count=int((~ground.samples.core).sum()), bounds=int(tests["bound"].sum())))
    log.info(ground.describe())
    failed = evidence.left_out[evidence.left_out.reindex(columns=["evidence"])["evidence"] != LABORATORY]
    return replace(ground, left_out=failed[[X, Y, Z]].dropna().to_numpy(float), aside=evidence.left_out)


def survey_route(
    route: Route, results: pd.DataFrame, given: Investigation | None, options: Options, step: float | None = None
) -> tuple[Survey, pd.DataFrame]:
    """What the holes found, and the route's stations with what that says of them."""
    places = route.stations(step or options.step)
    survey = Survey.of(
        given or Investigation(), RESULTS.complete(results), options.reach, route.terrain, options.water_level
    )
    places = describe_places(places, survey.geology, survey.logs, options.water_level)
    if isinstance(route.terrain, CollarTerrain):
        places["guessed"] = [",".join(filter(None, (own, "surface"))) for own in places["guessed"]]
    return survey, places


def screen_route(
    route: Route,
    results: pd.DataFrame,
    options: Options,
    log: Log,
    strength: pd.DataFrame | None = None,
    progress: Progress = silent,
    given: Investigation | None = None,
    support_classes: pd.DataFrame | None = None,
) -> Screening:
    """All coordinates are true metres. ``strength`` gives ``c_mpa`` and ``phi_deg`` by ``unit``."""
    lining = options.lining(route.diameter, support_classes)
    survey, places = survey_route(route, results, given, options)
    ground = model_ground(route, results, options, log, portion(progress, 0.05, 0.25), survey)
    stations = screen(places, ground, options.loading, strength, portion(progress, 0.25, 0.55))
    stations = with_closure(stations, ground, lining, strength, portion(progress, 0.55, 0.7))
    checks = ground.cross_check(portion(progress, 0.7, 0.95))
    summary = CheckSummary.of(checks)
    log.info(summary.describe())
    if cored := ((checks["evidence"] == LABORATORY) & (checks["verdict"] != "unchecked")).sum():
        log.info(tr("{count} of those checked are lengths of core.").format(count=cored))
    if summary.poor or CheckSummary.of(checks[checks["evidence"] != LABORATORY]).poor:
        log.warn(tr("The intervals are too narrow for this site. Give geological units, or a shorter reach."))
    _summarise(log, stations)
    _say_of_logs(log, survey, places)
    unused, cores = left_out_table(stations, ground), core_table(ground, options.unit_weight)
    routes = compare_routes(stations)
    for text in routes["message"].dropna():
        log.info(text)
    reaches = support_reaches(stations, route)
    for name, length in reaches.groupby("support_class")["length_m"].sum().drop(NO_SUPPORT, errors="ignore").items():
        log.info(tr("{label}, over {length:.0f} m").format(label=name, length=length))
    levels = partial(class_by_level, places, ground, survey, options.loading, options.water_level)
    return Screening(stations, merge_stations(stations, route), checks, unused, cores, reaches, routes, ground, levels)


def _say_of_logs(log: Log, survey: Survey, places: pd.DataFrame) -> None:
    if not survey.logs:
        log.info(tr("No strata are given, so nothing shows that the tunnel is in rock, which the method is for."))
    elif (checked := survey.geology.cross_check())[1]:
        text = tr("Leave-one-borehole-out, the other logs foretell soil or rock rightly at {right} of {count} depths.")
        log.info(text.format(right=checked[0], count=checked[1]))
    dry = (places["ground_level_m"] < -LEVEL_TOLERANCE) & (places["cover_m"] > 0) & (places["free_water"] == 0)
    if dry.any():
        log.warn(
            tr("The ground lies below the datum in places. If water stands on it, give the level of the open water.")
        )


def _summarise(log: Log, stations: pd.DataFrame) -> None:
    """Log the length of each class, and warn of what keeps stations from having one."""
    length = stations["to_m"] - stations["from_m"]
    for name, label in CLASS_LABELS.items():
        if total := length[stations["class"] == name].sum():
            log.info(tr("{label}, over {length:.0f} m").format(label=tr(label), length=total))
    for code in _WARNED_OF:
        if total := length[has_flag(stations, code)].sum():
            log.warn(tr("Over {length:.0f} m: {meaning}").format(length=total, meaning=tr(STATION_FLAGS[code])))
    if total := length[stations["p_squeeze"] >= LIKELY].sum():
        meaning = tr("Unsupported, the tunnel is likely to close by over 1 %.")
        log.warn(tr("Over {length:.0f} m: {meaning}").format(length=total, meaning=meaning))
    if stations["e_mpa"].isna().all():
        log.warn(tr("No station has a result. Check the layers' CRSs, and that their levels share one datum."))
