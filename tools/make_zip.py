"""Builds the ZIP that QGIS installs, in the folder given. The same source always gives the same bytes."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

from manual import manual_files

ROOT = Path(__file__).resolve().parents[1]
CONTENTS = (
    *("__init__.py", "plugin.py", "moved.py", "metadata.txt", "LICENSE", "README.md"),
    *("core/**/*.py", "processing/**/*.py", "ui/**/*.py", "icons/*.svg", "i18n/*.qm"),
)


def make_zip(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"rockstrain-{metadata['general']['version']}.zip"
    files = {file.relative_to(ROOT).as_posix(): file.read_bytes() for each in CONTENTS for file in ROOT.glob(each)}
    files |= {f"manual/{name}": content for name, content in manual_files().items()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in sorted(files.items()):
            entry = zipfile.ZipInfo(f"rockstrain/{name}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return path


if __name__ == "__main__":
    print(make_zip(Path(sys.argv[1])))
