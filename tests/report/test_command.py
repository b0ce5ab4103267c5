import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.export.readers import pdf_pages, squeezed, svg_texts
from tests.support import ROOT

pytestmark = pytest.mark.usefixtures("qapp")


@pytest.fixture
def census(tmp_path, monkeypatch):
    """Two colonies whose names give the same file name."""
    monkeypatch.chdir(tmp_path)
    rows = [f"{name},{2000 + i},{100 + 9 * i}" for name in ("A/B", "A:B") for i in range(7)]
    Path("census.csv").write_text("\n".join(["colony,year,total", *rows]))
    return "census.csv"


def test_it_needs_no_display(census):
    unset = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in unset}
    command = [sys.executable, ROOT / "main.py", "report", census, "--colony=A/B", "--lang=it"]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert (done.returncode, done.stdout, done.stderr) == (0, "Rapporto-A-B.pdf\n", "")
    assert "Prospettive" in pdf_pages(Path("Rapporto-A-B.pdf").read_bytes())[0]


def test_it_covers_all_colonies_and_lists_its_files(census, cli_json):
    figures = ("--figures", "new/figures", "--format", "svg", "--size", "8", "6,5", "--lang", "fr")
    report, *files = map(Path, cli_json("report", census, "-o", "all.PDF", *figures)["files"])
    assert {"A/B", "A:B"} <= set(pdf_pages(report.read_bytes())[0].split())
    assert sorted(files) == sorted(Path("new/figures").iterdir())
    subjects = [set(svg_texts(path.read_bytes())) & {"A/B", "A:B"} for path in files]
    assert subjects.count({"A/B"}) == subjects.count({"A:B"}) == len(files) / 2
    assert b'height="65mm"' in files[0].read_bytes()


def test_its_numbers_are_those_of_the_project_command(census, run_cli):
    answer = run_cli("project", census, "--colony", "A:B", "--seed", 7)[1].splitlines()[1:4]
    run_cli("report", census, "--colony", "A:B", "--seed", 7, "-o", "one.pdf")
    first = squeezed(pdf_pages(Path("one.pdf").read_bytes())[0])
    assert len(answer) == 3 and all(squeezed(sentence) in first for sentence in answer)


def test_the_ending_chooses_docx(census, cli_json):
    assert cli_json("report", census, "--colony", "A/B", "-o", "a.docx") == {"files": ["a.docx"]}
    assert Path("a.docx").read_bytes().startswith(b"PK")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["-o", "report.txt"], ".pdf or .docx"),
        (["-o", "missing/report.pdf"], "missing"),
        (["--figures", "census.csv"], "cannot be made"),
        (["--figures", "out", "--size", "1", "1"], "from 6 to 60"),
        (["--figures", "out", "--size", "60", "60", "--dpi", "1200"], "million pixels"),
        (["--target", "100"], "--colony"),
    ],
)
def test_a_refusal_gives_its_cause_and_writes_nothing(census, run_cli, options, cause):
    status, out, err = run_cli("report", census, *options)
    assert (status, out) == (1, "") and cause in err
    assert [path.name for path in Path().iterdir()] == [census]
