"""Import Japanese borehole exchange files."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.errors import InputError
from ...core.i18n import mark, tr
from .. import parameters
from ..base import Algorithm
from ..import_parameters import BOREHOLES, REJECTED, STRATA, TESTS
from ..parameters import Parameter

if TYPE_CHECKING:
    import pandas as pd

    from ..run import Run

#: JGD2011, which lies within 6 m of JGD2000 even where the earthquake of 2011 moved the ground most.
_DEGREES = "EPSG:6668"
#: The Tokyo datum is about 400 m from JGD. A shift of less than this many degrees means that none was made.
_LEAST_SHIFT = 0.001


class ImportBoringXml(Algorithm):
    ID = "import_boring_xml"
    GROUP = "data"
    TITLE = mark("Import Japanese borehole XML")
    HELP = mark(
        "Reads a folder of borehole exchange files (ボーリング交換用データ, DTD 2.10 to 4.00): holes, strata, and the "
        "reported Ps, Py and modulus E of borehole load tests. Holes on the old Tokyo datum are moved to JGD2011. "
        "Values that look like kgf/cm² or like a net yield pressure get a reason in the field 'doubt'. Interpret the "
        "tests without readings to get their critical strain."
    )
    OUTPUTS = (BOREHOLES, STRATA, TESTS, REJECTED)

    def inputs(self) -> list[Parameter]:
        return [
            parameters.folder("INPUT", tr("Folder of XML files"), tr("Its subfolders are read too.")),
            parameters.choice(
                "PRESSURE_UNIT",
                tr("Unit of the reported values"),
                tr("'auto' takes the standard's kN/m², and flags holes whose values look like kgf/cm²."),
                ("auto", "kN/m2", "kgf/cm2", "kgf/cm2 where doubtful"),
            ),
            parameters.choice(
                "YIELD_PRESSURE",
                tr("The reported yield pressure is"),
                tr("A net one is Py − Ps. 'auto' takes it as net only where it is not above Ps, and flags the hole."),
                ("auto", "gross", "net", "net where doubtful"),
            ),
            parameters.crs("CRS", tr("CRS of the layers"), tr("Without one, they are in JGD2011 degrees.")),
            *parameters.advanced(
                parameters.choice(
                    "DATUM",
                    tr("Datum of files that state none"),
                    tr("With 'unknown', such a hole is imported without a position."),
                    ("unknown", "Tokyo", "JGD2000", "JGD2011"),
                )
            ),
        ]

    def execute(self, run: Run) -> None:
        from ...core.formats.boring_xml import read_borings
        from ...core.formats.gathering import folder_sources
        from ...core.formats.reported import Meaning
        from ..importing import finish_site
        from ..linking import Holes
        from ..metres import Crs, reproject

        files = folder_sources(run.text("INPUT"))
        sources = [source for source in files if source.path.suffix.lower() == ".xml"]
        if not sources:
            raise InputError(tr("There is no XML file in {folder}. Choose another.").format(folder=run.text("INPUT")))
        if len(files) > len(sources):
            run.info(tr("{count} files that are not XML are passed over.").format(count=len(files) - len(sources)))
        meaning = Meaning(run.choice("PRESSURE_UNIT"), run.choice("YIELD_PRESSURE"))
        borings = read_borings(sources, meaning, run.choice("DATUM").replace("unknown", ""), run.progress)
        crs = run.crs("CRS") if run.given("CRS") and run.crs("CRS").isValid() else Crs(_DEGREES)
        holes = reproject(_on_jgd(run, borings.boreholes), Crs(_DEGREES), crs, run.context.transformContext())
        finish_site(run, Holes(holes, crs, borings.strata), borings.found).write(run)
        doubts = borings.found.tests["doubt"].notna().sum()
        if doubts:
            run.warn(
                tr("The reported values of {count} tests are in doubt: see the field 'doubt'.").format(count=doubts)
            )


def _on_jgd(run: Run, holes: pd.DataFrame) -> pd.DataFrame:
    from ...core.formats.boring_xml import DATUM, TOKYO
    from ...core.formats.placing import join_notes
    from ...core.tables.schema import X, Y
    from ..metres import Crs, reproject

    holes = holes.copy()
    old = holes[(holes[DATUM] == TOKYO) & holes[X].notna()]
    # PROJ needs no grid file for the shift to JGD2000.
    moved = reproject(old, Crs("EPSG:4301"), Crs("EPSG:4612"), run.context.transformContext())
    for row in old.index:
        shifted = abs(moved.at[row, X] - old.at[row, X]) + abs(moved.at[row, Y] - old.at[row, Y]) > _LEAST_SHIFT
        holes.loc[row, [X, Y]] = moved.loc[row, [X, Y]] if shifted else float("nan")
        failed = tr("QGIS has no shift from the Tokyo datum here, so the hole is not on the map.")
        holes.at[row, "note"] = join_notes(
            old.at[row, "note"], tr("Moved from the Tokyo datum.") if shifted else failed
        )
    return holes
