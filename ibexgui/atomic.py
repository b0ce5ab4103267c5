"""Writing a file so that its path holds the old content or the new, never a part of either."""

import errno
import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ibexgui.problems import Refusal


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield an empty file, with the same suffix, that takes the place of `path` afterwards."""
    # Through a link, the file that it points to is replaced, and the link stays.
    target = Path(os.path.realpath(path))
    draft = target.parent / f".saving-{secrets.token_hex(6)}{target.suffix}"
    try:
        _check_replaceable(target)
        draft.touch(exist_ok=False)
        yield draft
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(target, draft)
        draft.replace(target)
        _sync_folder(target.parent)
    except OSError as error:
        raise _refusal(error, path) from error
    finally:
        with suppress(OSError):
            draft.unlink()


def write_bytes(path: Path, content: bytes) -> None:
    with replacing(path) as draft:
        draft.write_bytes(content)


def _check_replaceable(target: Path) -> None:
    """A rename would otherwise go through over a device, or a file that its owner protected."""
    if not target.exists():
        return
    if not target.is_file():
        raise Refusal("save_not_a_file", file=str(target))
    if not os.access(target, os.W_OK):
        raise PermissionError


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
