"""Small generated input files. None of their numbers was measured."""

import csv
import io

from rockstrain.core.formats.curve_sets import gather_curves
from rockstrain.core.formats.curves import CurveOptions, curve_tables
from rockstrain.core.formats.gathering import folder_sources
from rockstrain.core.tables.site import BOREHOLES

PRESSURES = [0.0, 0.25, 0.5, 1.25, 2.0, 2.75]  # MPa
RADII = [35.0, 36.125, 36.25, 36.375, 36.5, 37.75]  # mm
POINTS = list(zip(PRESSURES, RADII))


def delimited(rows, delimiter=",", **options):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, **options).writerows(rows)
    return text.getvalue()


def curve_rows(pressure="Pressure (kPa)", radius="Radius (mm)", per_mpa=1000):
    return [[pressure, radius], *([f"{p * per_mpa:.10g}", f"{r:g}"] for p, r in POINTS)]


def long_rows(tests=(("BH-1", "12.5"), ("001", "3"))):
    heading, *readings = curve_rows()
    return [["Hole", "Depth (m)", *heading], *([*test, *reading] for test in tests for reading in readings)]


def save_book(path, sheets):
    """A spreadsheet of sheets of rows, in which a column of floats is stored as numbers and any other as text."""
    from osgeo import ogr

    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, (heading, *rows) in sheets.items():
        layer = book.CreateLayer(name, geom_type=ogr.wkbNone)
        for place, title in enumerate(heading):
            numeric = all(isinstance(row[place], float) for row in rows)
            layer.CreateField(ogr.FieldDefn(title, ogr.OFTReal if numeric else ogr.OFTString))
        for row in rows:
            feature = ogr.Feature(layer.GetLayerDefn())
            for place, cell in enumerate(row):
                feature.SetField(place, cell)
            layer.CreateFeature(feature)
    del layer, book


def link(path, holes=("BH-1", "BH-10", "001", "孔2", "Forêt"), reading=None, **options):
    """What linking a file or a folder to these holes gives, without QGIS."""
    boreholes, options = BOREHOLES.frame({"hole_id": hole} for hole in holes), CurveOptions(**options)
    return curve_tables(gather_curves(folder_sources(path), boreholes, options, reading))


def ags4_rows(**changes):
    """The rows of an AGS 4 file. A change gives a group's headings, units and rows, or None to leave it out."""
    key = ["LOCA_ID", "PMTG_DPTH", "PMTG_TESN"]
    groups = {
        "LOCA": [
            ["LOCA_ID", "LOCA_NATE", "LOCA_NATN", "LOCA_GL", "LOCA_REM"],
            ["", "m", "m", "m", ""],
            ["001", "400000.00", "300000.00", "50.00", 'A "6" casing, 20° off'],
            ["BH-2", "400100.00", "300000.00", "", ""],
        ],
        "GEOL": [
            ["LOCA_ID", "GEOL_TOP", "GEOL_BASE", "GEOL_GEOL"],
            ["", "m", "m", ""],
            ["001", "0.00", "10.00", "Clay"],
            ["001", "10.00", "20.00", "Marl"],
        ],
        "PMTG": [
            [*key, "PMTG_TYPE", "PMTG_DIAM", "PMTG_GI"],
            ["", "m", "", "", "mm", "MPa"],
            ["001", "12.50", "1", "HPD", "70.00", "150"],
        ],
        "PMTD": [
            [*key, "PMTD_SEQ", "PMTD_TPC", "PMTD_SAME"],
            ["", "m", "", "", "kPa", "mm"],
            *(["001", "12.50", "1", str(n), f"{1000 * p:.1f}", f"{r - 35:.3f}"] for n, (p, r) in enumerate(POINTS, 1)),
        ],
        **changes,
    }
    rows = []
    for name, (headings, units, *data) in ((name, group) for name, group in groups.items() if group):
        rows += [["GROUP", name], ["HEADING", *headings], ["UNIT", *units], ["TYPE", *"X" * len(units)]]
        rows += [*(["DATA", *row] for row in data), []]
    return rows


def ags4(**changes):
    return delimited(ags4_rows(**changes), quoting=csv.QUOTE_ALL)


#: With wrapped headings and units, a <CONT> line, a group in two parts, a blank unit and an invalid reading.
AGS3 = """\
"**HOLE"
"*HOLE_ID","*HOLE_NATE",
"*HOLE_NATN"
"<UNITS>","m",
"m"
"001","400000.00","300000.00"

"**HOLE"
"*HOLE_ID","*HOLE_GL"
"<UNITS>","m"
"001","50.00"

"**GEOL"
"*HOLE_ID","*GEOL_TOP","*GEOL_BASE","*GEOL_GEOL"
"<UNITS>","m","m",""
"001","0.00","20.00","Ma"
"<CONT>","","","rl"

"**PRTG"
"*HOLE_ID","*PRTD_TREF","*PRTD_DPTH","*PRTD_DIA","*PRTG_GIAA"
"<UNITS>","","m","mm","MN/m2"
"001","1","12.5","70.0","150"

"**PRTD"
"*HOLE_ID","*PRTD_TREF","*PRTD_DPTH","*PRTD_SEQ","*PRTD_ARM1","*PRTD_ARM2","*PRTD_TPC1","*PRTD_REM","*?PRTD_TPCA"
"<UNITS>","","m","","mm","mm","kN/m2","",""
"001","1","12.50","0","9","9","","Invalid","9"
""" + "".join(
    f'"001","1","12.50","{n}","{r - 35.5}","{r - 34.5}","","Loop up","{1000 * p}"\n'
    for n, (p, r) in enumerate(POINTS, 1)
)


def boring_xml(name="No.1", version="3.00", datum="1", tests=((10, 500, 2000, "1.5E+05"),), angle="0", azimuth=""):
    """A hole at 35°N 135°E with its top at 100 m. A test is its depth, Ps, Py and E."""

    def element(tag, **parts):
        return f"<{tag}>" + "".join(f"<{tag}_{end}>{text}</{tag}_{end}>" for end, text in parts.items()) + f"</{tag}>\n"

    layer, layer_name = {
        "2.10": ("土質岩種区分", "土質岩種区分1"),
        "3.00": ("岩石土区分", "岩石土名"),
        "4.00": ("工学的地質区分名現場土質名", "工学的地質区分名現場土質名"),
    }[version]
    test, tilt, bearing = (
        ("孔内載荷試験", "角度", "方位") if version == "4.00" else ("孔内水平載荷試験", "掘進角度", "掘進方向")
    )
    return (
        '<?xml version="1.0" encoding="Shift_JIS"?>\n<!DOCTYPE ボーリング情報 SYSTEM "BED0300.DTD">\n'
        f'<ボーリング情報 DTD_version="{version}"><標題情報><ボーリング名>{name}</ボーリング名>\n'
        "<経度_度>135</経度_度><経度_分>0</経度_分><経度_秒>0.0</経度_秒>\n"
        f"<緯度_度>35</緯度_度><緯度_分>0</緯度_分><緯度_秒>0.0</緯度_秒><測地系>{datum}</測地系>\n"
        f"<ボーリング基本情報><孔口標高>100.00</孔口標高><{tilt}>{angle}</{tilt}><{bearing}>{azimuth}</{bearing}>"
        "</ボーリング基本情報></標題情報><コア情報>\n"
        + "".join(element(layer, 下端深度=base, **{layer_name: rock}) for base, rock in ((5, "粘土"), (40, "泥岩")))
        + "".join(element(test, 試験深度=z, 初期圧=ps, 降伏圧=py, 変形係数=e) for z, ps, py, e in tests)
        + "</コア情報></ボーリング情報>\n"
    )
