"""Writing a file so that its path holds the old content or the new, never a part of either."""

import errno
import os
import re
import secrets
import shutil
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ibexgui.problems import Refusal

_PAUSES = (0.01, 0.04, 0.1, 0.15, 0.2, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25)
"""Two seconds in all: a virus scanner, an indexer or OneDrive lets go sooner."""
_DRAFT = re.compile(r"\.saving-[0-9a-f]{12}(\.[^.]*)?")
_ABANDONED_AFTER_SECONDS = 3600


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield an empty file, with the same suffix, that takes the place of `path` afterwards."""
    # Through a link, the file that it points to is replaced, and the link stays.
    target = Path(os.path.realpath(path))
    draft = target.parent / f".saving-{secrets.token_hex(6)}{target.suffix}"
    try:
        _check_replaceable(target)
        draft.touch(exist_ok=False)
    except OSError as error:
        raise _refusal(error, path) from error
    try:
        _clear_abandoned(draft)
        yield draft
        patiently(lambda: _sync(draft))
        with suppress(OSError):
            shutil.copymode(target, draft)
        patiently(lambda: draft.replace(target))
        _sync_folder(target.parent)
    except OSError as error:
        # The draft has shown that the folder may be written in.
        if _may_be_held(error) and error.errno != errno.EPERM:
            raise Refusal("save_held", file=path.name) from error
        raise _refusal(error, path) from error
    finally:
        with suppress(OSError):
            patiently(draft.unlink)


def write_bytes(path: Path, content: bytes) -> None:
    with replacing(path) as draft:
        patiently(lambda: draft.write_bytes(content))


def patiently(action: Callable[[], object]) -> None:
    """Do something to a file that another program may be holding for a moment."""
    for pause in _PAUSES:
        try:
            action()
            return
        except OSError as error:
            if not _may_be_held(error):
                raise
        time.sleep(pause)
    action()


def _may_be_held(error: OSError) -> bool:
    """Windows calls it a lack of permission; its shared folders, seen from elsewhere, are busy."""
    return isinstance(error, PermissionError) or error.errno in (errno.EBUSY, errno.ETXTBSY)


def _clear_abandoned(draft: Path) -> None:
    """Remove the drafts that a crash left. A shared folder's clock is read off the new draft."""
    with suppress(OSError):
        limit = draft.stat().st_mtime - _ABANDONED_AFTER_SECONDS
        for other in draft.parent.glob(".saving-*"):
            with suppress(OSError):
                if _DRAFT.fullmatch(other.name) and other.lstat().st_mtime < limit:
                    other.unlink()


def _check_replaceable(target: Path) -> None:
    """A rename would otherwise go through over a device, or a file that its owner protected."""
    if not target.exists():
        return
    if not target.is_file():
        raise Refusal("save_not_a_file", file=str(target))
    if not os.access(target, os.W_OK):
        raise PermissionError


def _sync(draft: Path) -> None:
    with draft.open("rb+") as file:
        os.fsync(file.fileno())


def _sync_folder(folder: Path) -> None:
    """Make the rename survive a power cut, on the systems that let a folder be opened."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _refusal(error: OSError, path: Path) -> Refusal:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return Refusal("save_disk_full", file=path.name)
    if isinstance(error, PermissionError) or error.errno == errno.EROFS:
        return Refusal("save_not_allowed", file=path.name)
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return Refusal("save_folder_missing", file=path.name, folder=str(path.parent))
    return Refusal("save_failed", file=path.name, reason=error.strerror or str(error))
