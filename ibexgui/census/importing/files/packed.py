"""A table that was gzipped, or zipped alone, as weather services hand them out."""

import gzip
import io
import zipfile
import zlib

from ibexgui import limits
from ibexgui.problems import Refusal

_GZIP_MARK = b"\x1f\x8b"
_ZIP_MARK = b"PK\x03\x04"
_TEXT_ENDINGS = (".csv", ".tsv", ".txt", ".dat")


def unpacked(data: bytes) -> bytes:
    """Other data comes back as it is. Nothing is unpacked past the limit on a file's size."""
    try:
        if data.startswith(_GZIP_MARK):
            with gzip.GzipFile(fileobj=io.BytesIO(data)) as file:
                return file.read(limits.FILE_BYTES + 1)
        if data.startswith(_ZIP_MARK) and zipfile.is_zipfile(io.BytesIO(data)):
            return _lone_table(data)
    except (OSError, EOFError, zlib.error):
        raise Refusal("archive_damaged") from None
    return data


def _lone_table(data: bytes) -> bytes:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = archive.namelist()
            if len(names) == 1 and names[0].lower().endswith(_TEXT_ENDINGS):
                with archive.open(names[0]) as file:
                    return file.read(limits.FILE_BYTES + 1)
    except (zipfile.BadZipFile, RuntimeError, ValueError, OSError, EOFError, zlib.error):
        pass  # The reader of workbooks says what is wrong with it.
    return data
