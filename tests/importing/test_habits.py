"""What wardens, spreadsheets, R and databases do to a table. Every number is made up."""

import pytest

from tests.importing.files import codes, read, refusal, totals, values, workbook

SIX = {"kids": 40, "young": 22, "females": 130, "males_3_5": 50, "males_6_10": 41}
SIX["males_11_plus"] = 20
FOUR = {"kids": 40, "yearlings": 22, "females": 130, "males": 110}
TWO_COLONIES = {"Albris": {2015: 300, 2016: 310}, "Julier": {2015: 150, 2016: 160}}


@pytest.mark.parametrize(
    "header",
    [
        "Kitze;Jungtiere beiderlei Geschlechts (1- und 2-jährig);Geissen;Böcke (3- bis 5-jährig);"
        "Böcke (6- bis 10-jährig);Böcke (11-jährig und älter)",
        "Kitze;Jugendklasse;Geissen;Böcke 3¼-5¼;Böcke 6½-10½;Böcke 11¼ und älter",
        "Cabris;Jeunes;Étagnes;Mâles.3.5.ans;Mâles.6.10.ans;Mâles.11.ans.et..",
        "Cabris;Jeunes;Étagnes;Boucs de 3 à 5 ans;Boucs de 6 à 10 ans;Boucs +10 ans",
    ],
)
def test_ages_however_they_are_written(header):
    assert values(read(f"Jahr;{header}\n2015;40;22;130;50;41;20\n")) == {2015: SIX}


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("KK;YY;FF;MM", "40;22;130;110", FOUR),
        ("Steinkitze;Jährlinge;Steingeissen;Steinböcke", "40;22;130;110", FOUR),
        ("K;Y;F;M;Ind", "40;22;130;110;3", FOUR | {"undetermined": 3}),
        ("K;Y;F;M;Nr", "40;22;130;110;3", FOUR),
        ("Cabris;Éterlous;Femelles;Mâles;Cabris/femelle", "40;22;130;110;0,31", FOUR),
        ("Eff.;Prél.", "300;12", {"total": 300, "culled": 12}),
        ('Best.;"Ab-\nschuss"', "300;12", {"total": 300, "culled": 12}),
        ("Effectif;PrÃ©lÃ¨vements", "300;12", {"total": 300, "culled": 12}),
        ("Effectif;Attributions;Réalisations", "300;16;12", {"total": 300, "culled": 12}),
        (
            "Bestand;Abschuss;Hegeabschuss;Abschuss Total",
            "300;9;3;12",
            {"total": 300, "culled": 12},
        ),
        (
            "Effectif;dont boucs;Tirs;dont boucs",
            "300;110;12;7",
            {"total": 300, "culled": 12, "culled_males": 7},
        ),
        ("Bestand;Schneehöhe Joch 2540 m ü. M.", "300;8", {"total": 300, "snow_cm": 8}),
        ("Bestand;Schnee cm", "300;-999", {"total": 300}),
        ("Bestand;Schnee mm", "300;999", {"total": 300, "snow_cm": 99.9}),
        ("Effectif;Hiver;Neige (cm)", "300;2015/16;85", {"total": 300, "snow_cm": 85}),
        ("Bestand", "300 1)", {"total": 300}),
    ],
)
def test_headers_and_cells(header, cells, expected):
    assert values(read(f"Anno;{header}\n2015;{cells}\n")) == {2015: expected}


@pytest.mark.parametrize(
    ("header", "cells", "role"),
    [
        ("Tirs N-1", "12", "culled"),
        ("snow t-1 (cm)", "12", "snow_cm"),
        ("Schnee letzter Winter (cm)", "12", "snow_cm"),
        ("Neve inverno scorso (cm)", "12", "snow_cm"),
        ("Hiver;Neige (cm)", "2014/15;12", "snow_cm"),
    ],
)
def test_what_came_before_the_count_follows_the_year_before(header, cells, role):
    census = read(f"Année;Effectif;{header}\n2015;300;{cells}\n")
    assert values(census) == {2014: {role: 12}, 2015: {"total": 300}}
    assert codes(census) == ["column_moved_back"]


@pytest.mark.parametrize(
    ("header", "cells", "code"),
    [
        ("Effectif hors cabris;Cabris", "260;40", "columns_undecided"),
        ("Böcke;Geissen mit Kitz;Geissen ohne Kitz;Kitze", "110;40;90;40", "columns_undecided"),
        ("Cabris;Tirs", "40;12", "culls_without_counts"),
    ],
)
def test_a_part_of_the_colony_never_passes_for_its_total(header, cells, code):
    assert refusal(f"Année;{header}\n2015;{cells}\n").code == code


@pytest.mark.parametrize(
    "content",
    [
        "Kolonie,X2015,X2016\nAlbris,300,310\nJulier,150,160\n",
        "Kolonie;Bestand 2015;Bestand 2016\nAlbris;300;310\nJulier;150;160\n",
        "Kolonie;2015;2016\nAlbris;300;310\nJulier;150;160\nTotal GR;450;470\n",
        "Jahr;Albris;Julier;Total GR\n15/16;300;150;450\n16/17;310;160;470\n",
        "Jahr;Albris;Julier\n2015;300;150\n2016;310;160\n2015-2016 Ø;305;155\n",
        "Kolonie;Jahr;Bestand\nAlbris;2015;300\n;2016;310\nAlbris Ergebnis;;610\n"
        "Julier;2015;150\n;2016;160\nJulier Ergebnis;;310\nGesamtergebnis;;920\n",
        "Anno;Colonia;Totale\n2015;Albris;300\n;Julier;150\n2015 Totale;;450\n"
        "2016;Albris;310\n;Julier;160\n2016 Totale;;470\n",
        "Kolonie;2015;;2016;\n;Bestand;Abschuss;Bestand;Abschuss\n"
        "Albris;300;9;310;8\nJulier;150;4;160;5\n",
    ],
)
def test_sums_and_labels_are_no_colonies(content):
    assert totals(read(content)) == TWO_COLONIES


@pytest.mark.parametrize(("counts", "is_sum"), [((450, 470), True), ((400, 410), False)])
def test_a_sheet_called_total_is_left_out_only_if_it_is_the_sum(counts, is_sum):
    colonies = TWO_COLONIES | {"Total": dict(zip((2015, 2016), counts, strict=True))}
    sheets = {name: [("Jahr", "Bestand"), *own.items()] for name, own in colonies.items()}
    census = read(workbook(sheets))
    assert totals(census) == (TWO_COLONIES if is_sum else colonies)
    assert codes(census) == ["summary_rows_left_out"] * is_sum


def test_a_sum_of_blank_classes_is_no_count():
    census = read("year,kids,yearlings,females,males,total\n2015,4,2,9,8,23\n2016,,,,,0\n")
    assert totals(census) == {"file": {2015: 23, 2016: None}}
    assert codes(census) == ["total_of_blank_classes"]


def test_a_year_written_once_for_its_count_and_its_cull():
    census = read(
        "Anno;Tipo;Capi\n2015;censiti;300\n;abbattuti;9\n2016;censiti;310\n;abbattuti;8\n"
    )
    assert values(census) == {2015: {"total": 300, "culled": 9}, 2016: {"total": 310, "culled": 8}}


def test_a_blank_in_columns_lined_up_with_spaces():
    census = read("""
        year   total   culled   snow_cm
        2015     300        9        85
        2016     310                 64
        2017     320        8
    """)
    assert values(census)[2016] == {"total": 310, "snow_cm": 64}
    assert values(census)[2017] == {"total": 320, "culled": 8}
