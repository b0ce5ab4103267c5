"""A copy of unsaved work, for the next start after a crash."""

import json
import shutil
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from ibexgui import atomic
from ibexgui.study.file import SUFFIX, open_study, save_study
from ibexgui.study.study import Study


@dataclass(frozen=True)
class Recovery:
    """One running program's copy: an ordinary study, and a note of the file that it belongs to."""

    folder: Path

    @property
    def study_file(self) -> Path:
        return self.folder / f"recovered{SUFFIX}"

    @property
    def exists(self) -> bool:
        return self.study_file.is_file()

    @property
    def time(self) -> datetime:
        return datetime.fromtimestamp(self.study_file.stat().st_mtime)

    @property
    def origin(self) -> Path | None:
        try:
            return Path(json.loads(self._origin_file.read_bytes()))
        except (OSError, ValueError, TypeError):
            return None

    def keep(self, study: Study, origin: Path | None) -> None:
        # Whenever this stops, one study is never left paired with the file of another.
        if self.origin != origin:
            atomic.write_bytes(self._origin_file, b"null")
        save_study(study, self.study_file)
        if origin and self.origin != origin:
            atomic.write_bytes(self._origin_file, json.dumps(str(origin)).encode())

    def study(self) -> Study:
        return open_study(self.study_file)

    def forget(self) -> None:
        atomic.patiently(lambda: self.study_file.unlink(missing_ok=True))

    def remove(self) -> None:
        # A copy that stayed would pass for a crash at the next start.
        with suppress(OSError):
            self.forget()
        shutil.rmtree(self.folder, ignore_errors=True)

    @property
    def _origin_file(self) -> Path:
        return self.folder / "origin.json"


def copies_in(parent: Path) -> list[Recovery]:
    """The newest first, and last the folders that hold no study."""
    copies = [Recovery(folder) for folder in parent.glob("*/") if folder.is_dir()]
    return sorted(copies, key=lambda copy: copy.time if copy.exists else datetime.min, reverse=True)
