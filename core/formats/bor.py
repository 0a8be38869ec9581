"""A Ménard logger's .bor file as a table: a ZIP of description.xml and a classic netCDF file of the steps."""

from __future__ import annotations

import io
import re
import zipfile
from pathlib import Path

from ..errors import InputError
from ..i18n import tr
from .records import BOR_SUFFIX
from .sheet import Column, Sheet
from .tables import read_sheets
from .text import check_size, decode, read_bytes
from .xml_tree import parse_xml

#: The elements of a description, and what a header block would call them.
_ENTRIES = {
    "borehole_ref": "Hole",
    "test_depth": "Test depth",
    "cu_height": "Gauge height",
    "pressure_loss_filename": "Air calibration",
    "volume_loss_filename": "Pipe calibration",
    "calibration_cylinder_diameter": "Pipe diameter",
    "central_cell_length": "Cell length",
}
#: Each kind of record, and the title that a table of that kind would have.
_TITLES = {"ground": "", "pressure_loss": "Calibration in air", "volume_loss": "Calibration in a pipe"}


def is_bor(name: str | Path) -> bool:
    return str(name).lower().endswith(BOR_SUFFIX)


def read_tables(path: str | Path, encoding: str = "", decimal: str = "", name: str = "") -> list[Sheet]:
    """As ``read_sheets``, for a .bor file too."""
    return [read_bor(Path(path), name)] if is_bor(path) else read_sheets(path, encoding, decimal, name)


def read_bor(path: Path, name: str = "") -> Sheet:
    """The steps of a test or a calibration, as they were logged. A row's line is its step."""
    data = read_bytes(path)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            check_size(path.name, sum(member.file_size for member in archive.infolist()))
            text = decode(archive.read("description.xml"), path.name).text
            root = parse_xml(text)
            record = next((found for test in root.all("pressuremeter") for found in test.all(*_TITLES)), None)
            if record is None:
                raise InputError(tr("This logger file holds no pressuremeter test. It may be a record of drilling."))
            columns = _columns(archive.read(record.value("logfile") or "data.nc"))
    except (InputError, ImportError):
        raise
    except Exception:  # Damaged bytes make the two decoders raise nearly anything.
        raise InputError(tr("This .bor file is damaged or incomplete. Copy it from the logger again.")) from None
    header = []
    for tag, label in _ENTRIES.items():
        unit = re.search(rf"""<{tag}\s[^>]*unit\s*=\s*["']([^"']*)""", text)
        header.append(Column(label, label, unit[1] if unit else "", [root.value(tag)], ".", True))
    lines = range(1, len(columns[0].cells) + 1 if columns else 1)
    return Sheet(name or path.name, "", columns, lines, tuple(header), _TITLES[record.tag])


def _columns(data: bytes) -> tuple[Column, ...]:
    from scipy.io import netcdf_file

    with netcdf_file(io.BytesIO(data), mmap=False) as file:
        steps = file.variables["V60"].shape[:1]
        return tuple(
            Column(name, name, getattr(values, "unit", b"").decode(), [f"{v:.7g}" for v in values.data], ".", True)
            for name, values in file.variables.items()
            if values.shape == steps and values.data.dtype.kind in "fi"
        )
