"""A plot's pixels as a small PNG file with a palette, and such a file's parts, which a PDF can hold as they are."""

from __future__ import annotations

import struct
import zlib
from dataclasses import dataclass

import numpy as np
from PIL import Image

#: Colours to a picture besides the paper's: true to the eye, at a third of the size.
_COLOURS = 127
_SIGNATURE, _WHITE = b"\x89PNG\r\n\x1a\n", 0xFFFFFFFF
#: The header's end: eight bits to a pixel, a palette, and no interlacing.
_KIND = bytes([8, 3, 0, 0, 0])


@dataclass(frozen=True)
class Indexed:
    """``palette`` has three bytes to a colour. ``rows`` are deflated, each after the byte of its PNG filter."""

    width: int
    height: int
    palette: bytes
    rows: bytes


def to_png(pixels: np.ndarray) -> bytes:
    """From rows of opaque RGBA. Only the ink is sorted into colours, as nine tenths of a plot are paper."""
    height, width, _ = pixels.shape
    words = np.ascontiguousarray(pixels).view(np.uint32).ravel()
    inked = np.flatnonzero(words != _WHITE)
    rows, palette = np.zeros(height * (width + 1), np.uint8), b"\xff\xff\xff"
    if len(inked):
        # Pillow comes with matplotlib.
        ink = Image.frombytes("RGB", (len(inked), 1), words[inked].tobytes(), "raw", "RGBX")
        ink = ink.quantize(_COLOURS, getattr(Image, "Quantize", Image).FASTOCTREE)
        rows[inked + inked // width + 1] = np.asarray(ink)[0] + 1
        palette += bytes(ink.getpalette()[: 3 * _COLOURS])
    chunks = {b"IHDR": struct.pack(">II", width, height) + _KIND, b"PLTE": palette}
    chunks |= {b"IDAT": zlib.compress(rows.data, 3), b"IEND": b""}
    return _SIGNATURE + b"".join(
        struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
        for kind, data in chunks.items()
    )


def indexed(png: bytes) -> Indexed | None:
    """None for a file of another kind than ``to_png`` writes."""
    chunks: dict[bytes, bytes] = {}
    at = len(_SIGNATURE) if png.startswith(_SIGNATURE) else len(png)
    while at + 12 <= len(png):
        size, kind = struct.unpack_from(">I4s", png, at)
        chunks[kind] = chunks.get(kind, b"") + png[at + 8 : at + 8 + size]
        at += size + 12
    if set(chunks) != {b"IHDR", b"PLTE", b"IDAT", b"IEND"} or chunks[b"IHDR"][8:] != _KIND:
        return None
    width, height = struct.unpack_from(">II", chunks[b"IHDR"])
    return Indexed(width, height, chunks[b"PLTE"], chunks[b"IDAT"])
