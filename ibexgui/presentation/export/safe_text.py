"""Users' text in places that would otherwise act on it: spreadsheets, XML and file names."""

import re
import unicodedata
from collections.abc import Iterable

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
_WINDOWS_DEVICES = re.compile(r"con|prn|aux|nul|(com|lpt)\d", re.IGNORECASE)
_LONGEST_NAME = 60


def guarded(text: str) -> str:
    """Text for a CSV or clipboard cell, with an apostrophe before what would be a formula."""
    return f"'{text}" if text.lstrip("' ").startswith(_FORMULA_STARTS) else text


def printable(text: str) -> str:
    """With spaces for the control characters that XML forbids."""
    return _UNPRINTABLE.sub(" ", text)


def safe_name(*parts: str) -> str:
    """A file name, without its ending, that every system accepts and that names no other folder."""
    words = (re.findall(r"\w+", unicodedata.normalize("NFC", part)) for part in parts)
    name = "-".join("-".join(found)[:_LONGEST_NAME].rstrip("-") for found in words if found)
    name = name.encode()[:200].decode(errors="ignore") or "ibex"
    return f"{name}-1" if _WINDOWS_DEVICES.fullmatch(name) else name


def distinct(names: Iterable[str]) -> list[str]:
    """The names, numbered where they would be the same on a disk that ignores case."""
    taken: dict[str, str] = {}
    for name in names:
        free, number = name, 1
        while free.casefold() in taken:
            number += 1
            free = f"{name}-{number}"
        taken[free.casefold()] = free
    return list(taken.values())
