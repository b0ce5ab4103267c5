"""Tables laid out in the ways that people lay them out."""

from datetime import date

import pytest

from ibexgui.census.classes import Scheme
from ibexgui.frozen import FrozenMap
from tests.importing.files import codes, read, refusal, totals, values, workbook

ONE = {"file": {2001: 110, 2002: 120, 2003: 130}}
TWO = {"Albris": ONE["file"], "Val Bella": {2001: 51, 2002: 52, 2003: 53}}
ROWS = [["Year", "Total"], [2001, 110], [2002, 120], [2003, 130]]
OTHER_ROWS = [["Year", "Total"], [2001, 51], [2002, 52], [2003, 53]]


@pytest.mark.parametrize(
    "text",
    [
        "Ibex counts by year, 2001-2003\n\nyear,total\n2001,110\n2002,120\n2003,130",
        "Date:;17.08.2025\nAuthor:;Office\n\nyear;total\n2001;110\n2002;120\n2003;130",
        "Année;2025\n\nAnnée;Total\n2001;110\n2002;120\n2003;130",
        "sep=;\nyear;total\n2003;130\n;\n2001;110\n2002;120\nMoyenne;120\n* fog in 2002",
        "year,total\n2001,110\n2002,120\n2003,130\n,360",
        "year,total\n2001,110\n2002,120\n2003,130\nTotal 2001-2003,360\nSource: the park, 2024",
        "year,total\n2001,110\nyear,total\n2002,120\n2003,130",
        "colony,year,total\nfile,2001,110\nfile,2002,120\nfile,2003,130\nTotal,6006,360",
        ",year,total\n0,2001,110\n1,2002,120\n2,2003,130",
        "N°;Anno;Totale\n1;2001;110\n2;2002;120\n3;2003;130",
        '"year" "total"\n"1" 2001 110\n"2" 2002 120\n"3" 2003 130',
        "Census year   Total count\n2001          110\n2002          120\n2003          130",
        "| year | total |\n|---|---|\n| 2001 | 110 |\n| 2002 | 120 |\n| 2003 | 130 |",
        '"year,total"\n"2001,110"\n"2002,120"\n"2003,130"',
        "Hiver;Total\n2001/02;110\n2002/2003;120\n2003-04;130",
        "Date;Total\n12.09.2001;110\n2002-09-14;120\n3 septembre 2003;130",
        "Date;Total\n37146;110\n37513;120\n37867;130",
        "Anno;Totale\n2.001;110\n2002*;120\n2003.0;130",
        ";Total\n2001;110\n2002;120\n2003;130",
        "Year,2001,2002,2003\nTotal,110,120,130",
        "Counts\n\n,2001,2002,2003,Mean\nTotal,110,120,130,120\nSource: the park",
        "year,total,,year\n2001,110,,2001\n2002,120,,2002\n2003,130,,2003",
    ],
)
def test_one_colony(text):
    census = read(text)
    assert (totals(census), codes(census)) == (ONE, [])


@pytest.mark.parametrize(
    ("text", "findings"),
    [
        ("Kolonie;2001;2002;2003\nAlbris;110;120;130\nVal Bella;51;52;53\nTotal;161;172;183", []),
        (";2001;2002;2003\nAlbris;110;120;130\nVal Bella;51;52;53", ["columns_taken_as_colonies"]),
        (
            "Jahr;Albris;Val Bella\n2001;110;51\n2002;120;52\n2003;130;53",
            ["columns_taken_as_colonies"],
        ),
        (
            "Year;Total Albris;Total Val Bella\n2001;110;51\n2002;120;52\n2003;130;53",
            ["columns_taken_as_colonies"],
        ),
        (
            "Albris\nYear;Total\n2001;110\n2002;120\n2003;130\n\nVal Bella\n"
            "Year;Total\n2001;51\n2002;52\n2003;53",
            [],
        ),
        (
            "Albris;2001;2002;2003\nTotal;110;120;130\n\nVal Bella;2001;2002;2003\nTotal;51;52;53",
            [],
        ),
        (
            "Site;Year;N\nAlbris;2001;110\n;2002;120\n;2003;130\n"
            "Val Bella;2001;51\n;2002;52\n;2003;53",
            ["colony_names_carried_down"],
        ),
        (
            "Year;Colony;N\n2001;Albris;110\n;Val Bella;51\n2002;ALBRIS ;120\n;Val Bella;52\n"
            "2003;Albris;130\n;Val Bella;53",
            ["colony_names_merged"],
        ),
    ],
)
def test_two_colonies(text, findings):
    census = read(text)
    assert (totals(census), codes(census)) == (TWO, findings)


def test_colonies_above_their_own_counts_and_culls():
    text = """
        ;Albris;;Val Bella;;
        Jahr;Bestand;Abschuss;Bestand;Abschuss;Schnee cm
        2001;110;9;51;3;70
        2002;120;8;52;4;90
    """
    census = read(text)
    assert values(census, 0)[2002] == {"total": 120, "culled": 8, "snow_cm": 90}
    assert values(census, 1)[2002] == {"total": 52, "culled": 4, "snow_cm": 90}


def test_sectors_with_their_total_are_one_colony_unless_the_user_says_otherwise():
    text = "Jahr;Albris;Val Bella;Total\n2001;110;51;161\n2002;120;52;172\n2003;130;53;183"
    assert totals(read(text)) == {"file": {2001: 161, 2002: 172, 2003: 183}}
    assert codes(read(text)) == ["sectors_summed"]
    assert totals(read(text, column_per_colony=True)) == TWO


def test_years_across_with_headings_between_the_rows():
    text = """
        Année;2001;2002
        Comptage;;
        Cabris;20;21
        Éterles;14;15
        Étagnes;60;61
        Boucs;50;51
        Tirs;;
        Étagnes;4;6
        Boucs;5;7
        Neige (m);0,8;1,25
    """
    counts = {"kids": 21, "yearlings": 15, "females": 61, "males": 51}
    assert values(read(text))[2002] == counts | {
        "culled_females": 6,
        "culled_males": 7,
        "snow_cm": 125,
    }


def test_a_row_for_each_year_and_class():
    rows = [
        f"{year},{name},{count + year - 2001}"
        for year in (2001, 2002)
        for name, count in (
            ("kids", 20),
            ("yearlings", 14),
            ("females", 60),
            ("males", 50),
            ("culled", 3),
        )
    ]
    census = read("\n".join(["year,class,count", *rows]))
    assert values(census)[2002] == {
        "kids": 21,
        "yearlings": 15,
        "females": 61,
        "males": 51,
        "culled": 4,
    }


def test_a_row_of_counts_and_a_row_of_culls():
    text = "Jahr;Typ;Total\n2001;Bestand;110\n2001;Abschuss;9\n2002;Bestand;120\n2002;Abschuss;8"
    assert values(read(text))[2002] == {"total": 120, "culled": 8}


@pytest.mark.parametrize(
    "text",
    [
        "Année;Saison;Total;Tirs\n2001;Printemps;90;\n2001;automne;110;9\n2002;printemps;95;\n2002;Automne;120;8",
        "Jahr;Frühling;Herbst;Abschuss\n2001;90;110;9\n2002;95;120;8",
        "Data;Totale;Prelievi\n20/04/2001;90;\n05/09/2001;110;9\n22/04/2002;95;\n07/09/2002;120;8",
    ],
)
def test_two_counts_a_year(text):
    census = read(text)
    assert values(census) == {2001: {"total": 110, "culled": 9}, 2002: {"total": 120, "culled": 8}}
    assert (len(census.colonies[0].rows), codes(census)) == (4, ["season_chosen"])
    spring = read(text, season="spring", before_births=True)
    assert (totals(spring), codes(spring)) == ({"file": {2001: 90, 2002: 95}}, [])
    assert spring.colonies[0].counted_before_births


def test_a_spring_count_is_pointed_out():
    assert codes(read("Jahr;Frühlingsbestand\n2001;90\n2002;95")) == ["spring_count_births"]


def test_what_comes_before_the_count_moves_to_the_year_before():
    text = "year,total,culled,snow_cm\n2001,110,9,70\n2002,120,8,90"
    assert values(read(text, culls_before=True, snow_before=True)) == {
        2000: {"culled": 9, "snow_cm": 70},
        2001: {"total": 110, "culled": 8, "snow_cm": 90},
        2002: {"total": 120},
    }
    by_header = read("Année;Total;Neige de l'hiver précédent (cm)\n2001;110;70\n2002;120;90")
    assert values(by_header)[2001] == {"total": 110, "snow_cm": 90}
    assert codes(by_header) == ["column_moved_back"]


def test_a_sheet_for_each_colony():
    sheets = {"Read me": [["Counts of the canton"]], "Albris": ROWS, "Val Bella": OTHER_ROWS}
    census = read(workbook(sheets))
    assert (totals(census), codes(census)) == (TWO, [])
    assert list(totals(read(workbook(sheets), tables=FrozenMap({0: False})))) == ["Val Bella"]


def test_a_lone_sheet_names_the_colony_only_if_it_has_a_name():
    assert list(totals(read(workbook({"Feuil1": ROWS})))) == ["file"]
    assert list(totals(read(workbook({"Albris": ROWS})))) == ["Albris"]


def test_sheets_of_culls_and_snow_join_the_counts():
    culls = [["Jahr", "Geissen", "Böcke"], [2001, 4, 5], [2002, 6, 7]]
    snow = [["Winter", "Höhe (cm)"], ["2001/02", 70], ["2002/03", 90]]
    census = read(workbook({"Bestand": ROWS, "Abschüsse": culls, "Schnee": snow}))
    assert values(census)[2002] == {
        "total": 120,
        "culled_females": 6,
        "culled_males": 7,
        "snow_cm": 90,
    }
    assert (len(census.colonies), codes(census)) == (1, [])


def test_culls_that_cannot_be_given_to_a_colony_are_pointed_out():
    census = read(workbook({"Albris": ROWS, "Val Bella": ROWS, "Tirs": OTHER_ROWS}))
    assert (len(census.colonies), codes(census)) == (2, ["sheet_without_colony"])
    census = read(workbook({"Albris": ROWS, "Val Bella": ROWS, "Tirs Albris": OTHER_ROWS}))
    assert [values(census, index)[2001].get("culled") for index in (0, 1)] == [51, None]


def test_a_hidden_sheet_is_left_out_and_told():
    census = read(workbook({"Albris": ROWS, "Draft": OTHER_ROWS}, hidden=["Draft"]))
    assert (list(totals(census)), codes(census)) == (["Albris"], ["sheet_left_out"])


def test_dates_in_a_workbook():
    dated = [["Date", "Total"], *([date(year, 9, 3), total] for year, total in ROWS[1:])]
    assert totals(read(workbook({"Sheet1": dated}))) == ONE
    # The years 2001 to 2003, in cells that are formatted as dates.
    dated = [["Year", "Total"], *([date(1905, 6, 23 + at), 110 + 10 * at] for at in range(3))]
    assert totals(read(workbook({"Sheet1": dated}))) == ONE


def test_colonies_of_different_schemes_share_a_file():
    text = """
        colony,year,total,kids,yearlings,young,females,males,males_3_5,males_6_10,males_11_plus
        A,2001,,20,14,,60,50,,,
        B,2001,,20,,26,60,,17,22,9
        C,2001,99,,,,,,,,
    """
    census = read(text)
    assert [colony.scheme for colony in census.colonies] == [Scheme.FOUR, Scheme.SIX, Scheme.TOTALS]
    assert (totals(census), codes(census)) == (
        {"A": {2001: 144}, "B": {2001: 154}, "C": {2001: 99}},
        [],
    )


def test_counts_that_look_like_years_are_not_taken_for_them():
    assert totals(read("total,year\n1990,2001\n1991,2002\n1992,2003"))["file"][2002] == 1991


@pytest.mark.parametrize(
    ("text", "code", "place"),
    [
        ("year,total\n2001,110\n2oo2,120\n2003,130", "year_not_understood", "A3"),
        ("year,total\n201,110\n2002,120\n2003,130", "year_not_understood", "A2"),
        ("year,total\n2001,110\n2002,120\n2003?,130", "year_not_understood", "A4"),
        ("year,total\n2001,110\n2002 min,120\n2003,130", "year_not_understood", "A3"),
        ("year,total\n2001,110\n,120\n2003,130", "year_is_missing", "A3"),
        ("year,total\n2001,110\n2002,over 120", "cell_not_a_number", "B3"),
        ("year,total\n2001,110\n2002,120-130", "cell_not_a_number", "B3"),
        ("Year,2001,2002\nTotal,110,-120", "cell_negative", "C2"),
        ("year,total\n2001,110\n2002,inf", "cell_not_a_number", "B3"),
        ("year,total\n2001,110\n2002,10000001", "cell_too_many_animals", "B3"),
    ],
)
def test_a_bad_cell_is_refused_with_its_place(text, code, place):
    problem = refusal(text)
    assert (problem.code, problem.values["place"]) == (code, place)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("", "file_is_empty"),
        ("year,total\n", "no_rows_of_counts"),
        ("year,total\n2001,\n2002,", "no_rows_of_counts"),
        ("total,culled\n110,3\n120,4", "no_year_column"),
        ("year,total\n76,110\n77,120", "no_year_column"),
        ("year,snow_cm\n2001,70\n2002,90", "no_count_column"),
        ("year,total\n2001,110\n2001,120", "year_twice"),
        ("year,total,culled\n2001,110,111", "more_culled_than_counted"),
        ("year,total\n2001,3,412\n2002,3,520", "row_width"),
        ("year total snow\n2001 3 412 70\n2002 998 90", "row_width"),
        ('year,total,note\n2001,110,"fog\n2002,120,\n2003,130,', "quote_not_closed"),
        ("year,total,year,total\n2001,110,2001,50\n2002,120,2002,60", "year_twice"),
        ("year,year,total\n2001,1991,50\n2002,1992,60", "year_columns_differ"),
        ("%PDF-1.7\n1 0 obj", "file_not_a_table"),
    ],
)
def test_what_stops_the_import(text, code):
    assert refusal(text).code == code


def test_numbers_below_the_table_are_pointed_out():
    census = read("year,total\n2001,110\n2002,120\n2003,130\nThis autumn,140")
    assert (totals(census), codes(census)) == (ONE, ["row_left_out"])
