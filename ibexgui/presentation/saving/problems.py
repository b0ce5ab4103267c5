from pathlib import PurePath

from ibexgui.presentation.problems import Wording, explain
from ibexgui.presentation.saving import update
from ibexgui.presentation.text import mark, tr
from ibexgui.problems import Problem, Value

_USUALLY_OPEN_IN = {".csv": "Excel", ".xlsx": "Excel", ".docx": "Word", ".pdf": "Acrobat"}


def _held(file: str) -> str:
    if program := _USUALLY_OPEN_IN.get(PurePath(file).suffix.lower()):
        return tr(
            "“{file}” was not saved: it is probably open in {program} or a similar program. Close "
            "it there and try again, or save under another name.",
            file=file,
            program=program,
        )
    return tr(
        "“{file}” was not saved: another program is holding it, probably a virus scanner or "
        "OneDrive. Try again in a moment, or save under another name.",
        file=file,
    )


def _holds_wrong(file: str, cause: str, **values: Value) -> str:
    return tr(
        "“{file}” holds a value that cannot be used, and was left as it is. {reason}",
        file=file,
        reason=explain(Problem(cause, **values)),
    )


WORDING: Wording = {
    **update.WORDING,
    "save_disk_full": mark(
        "“{file}” was not saved: the disk is full. Free some space, or save on another disk."
    ),
    "save_not_allowed": mark(
        "“{file}” was not saved: the file or its folder is read-only. Save in another folder."
    ),
    "save_held": _held,
    "save_folder_missing": mark(
        "“{file}” was not saved: the folder {folder} does not exist. Choose another folder."
    ),
    "save_not_a_file": mark("{file} is a folder or a device. Give the name of a file."),
    "save_failed": mark("“{file}” was not saved ({reason}). Try another name or folder."),
    "study_missing": mark("There is no study at {file}. It may have been moved or renamed."),
    "study_unreadable": mark(
        "“{file}” cannot be read ({reason}). Check that you may open it, and try again."
    ),
    "study_damaged": mark(
        "“{file}” is damaged or is not a study. It was left as it is. Open a backup copy, or "
        "start again from the census."
    ),
    "study_damaged_at": mark(
        "“{file}” is damaged at “{place}”. It was left as it is. Open a backup copy, or start "
        "again from the census."
    ),
    "study_holds_wrong": _holds_wrong,
    "study_too_new": mark(
        "“{file}” was saved by a newer Ibex Planner than this one ({version}). It was left as it "
        "is. Install the newer version to open it."
    ),
    "study_too_large": mark("“{file}” is larger than {limit} MB, the limit for a study."),
    "study_too_large_to_save": mark(
        "The study was not saved: it would be larger than the limit of {limit} MB. Export the "
        "census, and share its colonies among several studies."
    ),
    "study_too_many_colonies": mark(
        "A study holds at most {limit:count} colonies. Share them among several studies."
    ),
    "study_unsound": mark(
        "The study was not saved: the value of “{place}” could not be read back. Undo the last "
        "change to it, and save again."
    ),
}
