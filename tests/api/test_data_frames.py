"""A DataFrame is read as the file that holds the same cells."""

import pandas as pd
import pytest

from ibexgui import api
from ibexgui.training.examples import EXAMPLES, example_file

COUNTS = pd.DataFrame(
    {"Année": [2020, 2021, 2022], "Effectif": [1950, None, 2010], "Neige (cm)": [101.125, 80, 9.5]}
)


def counts(source):
    (colony,) = api.check(api.open(source))["colonies"]
    return [(row["year"], row["total"], row["snow_cm"]) for row in colony["counts"]]


@pytest.mark.parametrize("key", EXAMPLES)
def test_same_as_its_file(key):
    path = example_file(key)
    assert api.open(pd.read_csv(path), name=path.stem).study == api.open(path).study


@pytest.mark.parametrize(
    "table",
    [
        COUNTS,
        COUNTS.convert_dtypes(),
        COUNTS.astype("float32"),
        COUNTS.set_index("Année"),
        COUNTS.set_index("Année").rename_axis(None),
        COUNTS.set_axis([7, 3, 11]),
        COUNTS.assign(**{"Année": pd.to_datetime(COUNTS["Année"].astype(str) + "-07-15")}),
    ],
)
def test_indexes_and_types(table):
    assert counts(table) == [(2020, 1950, 101.125), (2021, None, 80), (2022, 2010, 9.5)]


def test_the_frame_of_a_check_opens_again():
    checked = api.check(api.open(example="canton"))
    again = api.check(api.frame(checked))
    assert [c["counts"] for c in again["colonies"]] == [c["counts"] for c in checked["colonies"]]


def test_a_bad_cell_is_refused_with_its_place():
    with pytest.raises(api.Refusal, match="B3"):
        api.open(pd.DataFrame({"year": [2020, 2021], "total": [30, -4]}))
    with pytest.raises(api.Refusal):
        api.open(pd.DataFrame())
