"""Putting the report's pictures into Qt's PDF as they are.

Qt would unpack each to full colour and compress it again, which takes as long as drawing it. So Qt gets a stand-in,
known by its width, and an update at the end of the file puts the picture in its place (ISO 32000-1, 7.5.6).
"""

from __future__ import annotations

import re

from qgis.PyQt.QtGui import QImage

from ...core.report.png import Indexed, indexed

_STAND_IN = re.compile(rb"\n(\d+) 0 obj\s*<<\s*/Type /XObject\s+/Subtype /Image\s+/Width (\d+)\s+/Height 1\s")
_TRAILER = re.compile(rb"trailer\s*<<(.*)>>\s*startxref\s+(\d+)\s+%%EOF\s*", re.DOTALL)


class Pictures:
    """The pictures of one PDF."""

    def __init__(self) -> None:
        self._waiting: list[Indexed] = []

    def image(self, png: bytes) -> QImage:
        """What to paint in the picture's place."""
        if (parts := indexed(png)) is None:
            return QImage.fromData(png)
        self._waiting.append(parts)
        image = QImage(len(self._waiting), 1, QImage.Format.Format_RGB32)
        image.fill(0xFFFEFDFC)
        return image

    def put_into(self, pdf: bytes) -> bytes | None:
        """The finished file; None if this Qt has written it in a way that is not known here."""
        if not self._waiting:
            return pdf
        found = [(int(number), int(width)) for number, width in _STAND_IN.findall(pdf)]
        trailer = _TRAILER.fullmatch(pdf, pdf.rfind(b"trailer"))
        if trailer is None or [width for _, width in found] != list(range(1, len(self._waiting) + 1)):
            return None
        whole, table = bytearray(pdf), [b"xref\n0 1\n0000000000 65535 f \n"]
        for (number, _), picture in zip(found, self._waiting):
            table.append(b"%d 1\n%010d 00000 n \n" % (number, len(whole)))
            whole += b"%d 0 obj\n%b\nendobj\n" % (number, _image_object(picture))
        end = b"trailer\n<<%b/Prev %b\n>>\nstartxref\n%d\n%%%%EOF\n" % (trailer[1], trailer[2], len(whole))
        return b"".join([whole, *table, end])


def _image_object(picture: Indexed) -> bytes:
    entries = (
        f"<< /Type /XObject /Subtype /Image /Width {picture.width} /Height {picture.height} /BitsPerComponent 8\n"
        f"/ColorSpace [/Indexed /DeviceRGB {len(picture.palette) // 3 - 1} <{picture.palette.hex()}>]\n"
        f"/Filter /FlateDecode /DecodeParms << /Predictor 15 /Columns {picture.width} >> /Length {len(picture.rows)} >>"
    )
    return b"%b\nstream\n%b\nendstream" % (entries.encode("ascii"), picture.rows)
