"""What a delivery of files holds, and what only the user can settle, before it is made a site."""

from __future__ import annotations

import shutil
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import pandas as pd

from .errors import InputError
from .formats.folders import AGS_SUFFIXES, XML_SUFFIXES, sort_files
from .formats.gathering import SUFFIXES, folder_sources
from .formats.grid_guess import likely_grids
from .formats.project_facts import ProjectFacts, read_facts
from .formats.sheet import Sheet
from .formats.table_roles import sort_tables
from .i18n import mark, tr
from .progress import Progress, silent
from .site import Site
from .tables.schema import X, Y
from .tables.site import NET_YIELD, WRONG_UNIT

#: The files that a site is made of.
READ_SUFFIXES = (*AGS_SUFFIXES, *XML_SUFFIXES, *SUFFIXES)
#: So many files of these kinds are opened in search of boreholes.
_LAYER_SUFFIXES, _MOST_LAYERS = (".gpkg", ".shp", ".geojson"), 20
_COUNTED = {
    "boreholes": mark("Boreholes"),
    "strata": mark("Strata"),
    "tests": mark("Pressuremeter tests"),
    "rock_tests": mark("Tests on cores"),
    "core": mark("Core runs"),
    "water": mark("Water levels"),
}


@dataclass(frozen=True, eq=False)
class Intake:
    """A delivery as it reads with the answers so far."""

    site: Site
    facts: ProjectFacts
    #: The number of AGS files, of XML files, of tables that gave tests, and of the rest.
    files: tuple[int, int, int, int]
    #: One table of each set of headings that was understood, and of each that was not.
    known: list[Sheet] = field(default_factory=list)
    unknown: list[Sheet] = field(default_factory=list)

    def file_counts(self) -> list[tuple[str, int]]:
        labels = tr("AGS files"), tr("Borehole XML files"), tr("Files of curves"), tr("Files not used")
        return [(label, count) for label, count in zip(labels, self.files) if count]

    def row_counts(self) -> list[tuple[str, int]]:
        return [(tr(label), len(getattr(self.site, name))) for name, label in _COUNTED.items()]

    def unplaced(self) -> list[str]:
        """The holes that are not on the map."""
        holes = self.site.boreholes
        return [str(name) for name in holes["hole_id"][holes[X].isna()]]

    def reasons(self) -> list[tuple[str, int]]:
        """Why input was rejected, with a source for each reason and how often, the commonest first."""
        rows = self.site.rejected
        first = dict(zip(rows["reason"][::-1], rows["source"][::-1]))
        text = tr("{source}: {reason}")
        return [(text.format(source=first[why], reason=why), n) for why, n in Counter(rows["reason"]).most_common()]

    def grids(self) -> list[str]:
        points = self.site.boreholes[[X, Y]].to_numpy(float)
        return likely_grids(points, " ".join((self.facts.name, self.facts.client, self.facts.place)))

    def questions(self) -> dict[str, str]:
        """What needs an answer, by the parameter that gives it."""
        return dict(self._questions())

    def _questions(self) -> Iterator[tuple[str, str]]:
        site = self.site
        if not site.crs and site.boreholes[X].notna().any():
            yield "CRS", tr("The files do not say which CRS their coordinates are in.")
        kinds = [kind for text in site.tests["doubt_kind"].dropna() for kind in text.split(",")]
        if self.files[1] and WRONG_UNIT in kinds:
            text = tr("The values of {count} test(s) are too low for kN/m², and look like kgf/cm².")
            yield "PRESSURE_UNIT", text.format(count=kinds.count(WRONG_UNIT))
        if self.files[1] and NET_YIELD in kinds:
            text = tr("The yield pressure of {count} test(s) may be a net one, Py − Ps.")
            yield "YIELD_PRESSURE", text.format(count=kinds.count(NET_YIELD))
        no_datum = tr("The file states no datum, so the hole is not on the map. Choose the datum to assume.")
        if count := sum(no_datum in note for note in site.boreholes["note"].dropna()):
            yield "DATUM", tr("{count} hole(s) state no datum, so they are not on the map.").format(count=count)

    def altered_since(self, earlier: Intake) -> list[str]:
        """The sources of the earlier tests that are now lost or read otherwise."""
        now = self._signatures()
        return sorted({str(key[0]) for key in earlier._signatures() - now})

    def _signatures(self) -> set[tuple[object, ...]]:
        sums = self.site.readings.groupby("test_id")[["pressure_mpa", "radius_mm"]].sum()
        names = ["hole_id", "depth_m", "rep_ps_mpa", "rep_py_mpa", "rep_e_mpa", "doubt_kind", *sums.columns]
        tests = self.site.tests.set_index("test_id").join(sums)
        return {(source, *map(str, row)) for source, row in zip(tests["source"], tests[names].to_numpy())}


def take_in(path: str | Path, site: Site, progress: Progress = silent) -> Intake:
    """Sum up the site that was read from a file or a folder."""
    ags, xml, others = sort_files(path)
    used = set(site.tests["source"].dropna())
    tables = sum(file.name in used or any(name.startswith(f"{file.name} [") for name in used) for file in others)
    counts = len(ags), len(xml), tables, len(others) - tables
    return Intake(site, delivery_facts(path), counts, *sort_tables(others, used, progress))


def delivery_facts(path: str | Path, encoding: str = "") -> ProjectFacts:
    ags, xml, _ = sort_files(path)
    return read_facts([file.path for file in ags], [file.path for file in xml], encoding)


def is_empty(tables: Mapping[str, pd.DataFrame], logs_count: bool = True) -> bool:
    """Whether a site's tables hold no test of any kind, and no log."""
    return all(tables[name].empty for name in ("tests", "rock_tests", "core", *["strata"] * logs_count))


def hole_layers(source: Path, chosen: Sequence[Path]) -> list[Path] | None:
    """The chosen files that could be a layer of boreholes; None where the source's AGS or XML lists the holes."""
    if any(sort_files(source)[:2]):
        return None
    files = [file.path for path in chosen for file in folder_sources(path)]
    return [file for file in files if file.suffix.lower() in _LAYER_SUFFIXES][:_MOST_LAYERS]


def one_source(paths: Sequence[Path], scratch: Path, progress: Progress = silent) -> Path:
    """The one file or folder that was chosen; or for several, the new folder ``scratch`` with copies of their files."""
    paths = list(dict.fromkeys(paths))
    if len(paths) == 1:
        return paths[0]
    files = {
        file.path: Path(path.name, file.name) if path.is_dir() else Path(file.name)
        for path in paths
        for file in folder_sources(path)
        if file.path.suffix.lower() in READ_SUFFIXES
    }
    try:
        scratch.mkdir(parents=True)
        for number, (file, name) in enumerate(files.items()):
            progress(number / len(files))
            copy = scratch / f"copy {number}" / name if (scratch / name).exists() else scratch / name
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, copy)
    except OSError as error:
        text = tr("The files could not be gathered: {cause}. Put them in one folder, and choose that.")
        raise InputError(text.format(cause=error)) from None
    return scratch


def free_name(paths: Sequence[Path], folder: Path | None = None) -> Path:
    """A GeoPackage that does not exist yet, named after the first path, in ``folder`` or else beside that path."""
    first = paths[0].absolute()
    stem = first.name if first.is_dir() else first.stem
    names = (f"{stem or 'site'}{f'_{number}' * (number > 1)}.gpkg" for number in range(1, 10_000))
    return next(path for name in names if not (path := (folder or first.parent) / name).exists())
