"""One table, saved in the forms that people save it in."""

import csv
import io

from osgeo import ogr

#: Each form's suffix, encoding, delimiter, decimal mark, and layout.
FORMS = {
    "bom": (".csv", "utf-8-sig", ",", ".", ""),
    "unicode_text": (".txt", "utf-16", "\t", ".", ""),
    "utf16_csv": (".csv", "utf-16", ";", ",", "units_row"),
    "japanese": (".csv", "cp932", ",", ".", "title"),
    "continental": (".csv", "utf-8", ";", ",", "thousands"),
    "quoted_commas": (".csv", "utf-8", ",", ",", ""),
    "titled": (".csv", "utf-8", ";", ",", "title units_in_headings template"),
    "bars": (".dat", "utf-8", "|", ".", "paged"),
    "workbook": (".xlsx", "", "", ".", "title units_row template"),
    "calc": (".ods", "", "", ",", "units_in_headings"),
}
#: Another unit for each suffix, and how many of it make one.
_UNITS = {"m": ("cm", 100), "mm": ("cm", 0.1), "mpa": ("kPa", 1000), "deg": ("deg", 1), "pct": ("%", 1)}


def save(records, folder, name, form=None):
    """Write dictionaries as a file in one of the ``FORMS``, or as plain CSV."""
    suffix, encoding, delimiter, mark, layout = FORMS[form] if form else (".csv", "utf-8", ",", ".", "")
    keys = list(records[0])
    stems = [key.rpartition("_") for key in keys]
    units = [_UNITS.get(end, ("", 1)) if "units" in layout else ("", 1) for _, _, end in stems]
    names = [stem.replace("_", " ").title() if unit else key for key, (stem, *_), (unit, _) in zip(keys, stems, units)]
    head = [names, [unit for unit, _ in units]]
    if "units_row" not in layout:
        head = [[f"{name} ({unit})" if unit else name for name, unit in zip(*head)]]
    body = [
        [_cell(record[key], size, mark, "thousands" in layout) for key, (_, size) in zip(keys, units)]
        for record in records
    ]
    rows = [*head, *body[:1], *(head if "paged" in layout else ()), *body[1:]]
    rows = [["第一トンネル"], ["Job", "1207"], [], *rows] if "title" in layout else rows
    rows += [[""] * len(keys)] * 3 if "template" in layout else []
    path = folder / f"{name}_{form or 'plain'}{suffix}"
    if delimiter:
        text = io.StringIO()
        csv.writer(text, delimiter=delimiter).writerows(rows)
        path.write_bytes(text.getvalue().encode(encoding))
    else:
        write_book(path, {"Read me": [["About", "this"], ["Nothing", "here"]], name: rows})
    return path


def write_book(path, sheets):
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, rows in sheets.items():
        sheet = book.CreateLayer(name)
        for number in range(1, max(map(len, rows)) + 1):
            # Fields of these names are written without a row of headings.
            sheet.CreateField(ogr.FieldDefn(f"Field{number}"))
        for row in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, cell in enumerate(row):
                feature.SetField(index, cell)
            sheet.CreateFeature(feature)


def _cell(value, size, mark, thousands):
    if value is None or isinstance(value, str):
        return value or ""
    text = f"{value * size:{',' * thousands}.10g}"
    return text.translate(str.maketrans(".,", ",.")) if mark == "," else text
