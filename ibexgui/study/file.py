"""The `.ibex` file: a study as JSON, with a format version."""

import json
from dataclasses import replace
from pathlib import Path
from typing import Any

from ibexgui import __version__, atomic, limits
from ibexgui.problems import Refusal
from ibexgui.study.codec import Mismatch, codec_of
from ibexgui.study.migrations import current_version, migrated
from ibexgui.study.soundness import check_study
from ibexgui.study.study import Study

SUFFIX = ".ibex"
FORMAT = "ibex-planner-study"
_MEGABYTES = limits.FILE_BYTES // 2**20
_MOST_BRACKETS = 3_000_000
"""Twice what a study of the largest size has. Each costs far more memory than its one byte."""


def is_study(path: Path) -> bool:
    """By its name, or by how it begins if mail or a backup has renamed it."""
    if path.suffix.lower() == SUFFIX:
        return True
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            return f'"{FORMAT}"'.encode() in file.read(80)
    except OSError:
        return False


def save_study(study: Study, path: Path) -> None:
    """A study that could not be opened again is refused, and the old file stays."""
    try:
        check_study(study)
    except Mismatch as mismatch:
        raise Refusal("study_unsound", place=mismatch.place) from None
    cases = tuple(case.with_setting("plan.had_old_risk", False) for case in study.cases)
    content = _as_bytes(replace(study, cases=cases))
    if _too_large(content):
        raise Refusal("study_too_large_to_save", limit=_MEGABYTES)
    atomic.write_bytes(path, content)


def open_study(path: Path) -> Study:
    envelope = _envelope(path)
    version = envelope["version"]
    if version > current_version():
        raise Refusal("study_too_new", file=path.name, version=__version__)
    try:
        study: Study = codec_of(Study).decode(_up_to_date(envelope))
        check_study(study)
    except Mismatch as mismatch:
        raise Refusal("study_damaged_at", file=path.name, place=mismatch.place[:80]) from None
    except Refusal as refusal:
        cause = refusal.problem
        raise Refusal(
            "study_holds_wrong", file=path.name, cause=cause.code, **cause.values
        ) from None
    return study


def _as_bytes(study: Study) -> bytes:
    envelope = {
        "format": FORMAT,
        "version": current_version(),
        "program": __version__,
        "study": codec_of(Study).encode(study),
    }
    text = json.dumps(envelope, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    # A line for each count lets two studies be compared. Inside a text, quotes are escaped.
    for opening in ('{"colony":', '{"year":', '"settings":{'):
        text = text.replace(opening, f"\n{opening}")
    # A name taken from a file name may hold half a surrogate pair: JSON has an escape for it.
    return f"{text}\n".encode(errors="backslashreplace")


def _envelope(path: Path) -> dict[str, Any]:
    try:
        envelope = json.loads(_content(path))
    except (ValueError, RecursionError):
        raise Refusal("study_damaged", file=path.name) from None
    match envelope:
        case {"format": name, "version": int(version)} if name == FORMAT and version >= 1:
            return envelope
    raise Refusal("study_damaged", file=path.name)


def _content(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise Refusal("study_missing", file=str(path))
        with path.open("rb") as file:
            content = file.read(limits.FILE_BYTES + 1)
    except OSError as error:
        raise Refusal("study_unreadable", file=path.name, reason=error.strerror or "") from error
    if _too_large(content):
        raise Refusal("study_too_large", file=path.name, limit=_MEGABYTES)
    return content


def _too_large(content: bytes) -> bool:
    brackets = content.count(b"{") + content.count(b"[")
    return len(content) > limits.FILE_BYTES or brackets > _MOST_BRACKETS


def _up_to_date(envelope: dict[str, Any]) -> Any:
    try:
        return migrated(envelope["study"], envelope["version"])
    except (LookupError, TypeError, AttributeError, ValueError):
        # A step reads data whose types nothing has checked yet.
        raise Mismatch("study") from None
