"""What columns, rows and sheets mean in wardens' own words. Every number is made up."""

from datetime import date

import pytest

from ibexgui.census.importing.answers import parsed_answers
from tests.importing.files import codes, read, refusal, totals, values, workbook
from tests.importing.test_headers import table

COUNTS = [["Jahr", "Bestand"], [2001, 110], [2002, 120], [2003, 130]]


def answered(content, *answers):
    return read(content, answers=parsed_answers(answers))


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("Freigabe;Erlegt", (40, 9), {"culled": 9}),
        ("Abschuss Soll;Abschuss Ist", (40, 9), {"culled": 9}),
        ("Capi assegnati;Realizzati", (40, 9), {"culled": 9}),
        ("Plan de tir;\n;;Attribués;Réalisés", (40, 9), {"culled": 9}),
        ("Licences;Taken", (40, 9), {"culled": 9}),
        ("Tirs max;Tirs", (40, 9), {"culled": 9}),
        ("Hochjagd;Sonderjagd;Hegeabschuss", (6, 2, 1), {"culled": 9}),
        ("Tirs chasseurs;Tirs gardes;Total", (6, 3, 9), {"culled": 9}),
        ("Total tirs;Tirs sanitaires", (9, 2), {"culled": 9}),
        ("Abbattuti;Catturati per traslocazione", (6, 3), {"culled": 9}),
        ("Abbattuti;Catturati e trasferiti", (6, 3), {"culled": 9}),
        ("Tirs boucs;Capturés pour transfert", (6, 3), {"culled": 9, "culled_males": 6}),
        ("Tirs;Captures pour marquage", (9, 3), {"culled": 9}),
        ("Abschuss;Fallwild;Abgang", (9, 3, 12), {"culled": 9, "found_dead": 3}),
        ("Abschuss ohne Fallwild;Fallwild", (9, 3), {"culled": 9, "found_dead": 3}),
        ("Shot;Killed by avalanche;Died of disease", (9, 3, 1), {"culled": 9, "found_dead": 4}),
        ("Morti maschi;Morti femmine", (2, 3), {"found_dead": 5}),
        ("Tirs;Boucs;Étagnes", (9, 5, 4), {"culled": 9, "culled_males": 5, "culled_females": 4}),
        ("Abschuss;Gämsen;Gamsabschuss", (9, 800, 70), {"culled": 9}),
        ("Abgang total;davon Fallwild;davon Jagd", (12, 3, 9), {"culled": 9, "found_dead": 3}),
        ("Nb postes", (24,), {}),
        ("Kitze pro 100 Geissen", (33,), {}),
    ],
)
def test_what_is_taken(header, cells, expected):
    assert (
        values(read(table(f"Year;Count;{header}", 144, *cells)))[2001] == {"total": 144} | expected
    )


@pytest.mark.parametrize(
    ("header", "cells", "code", "culled"),
    [
        ("Count;Abgang", (12,), "removal_unclear", 12),
        ("Count;Abschuss inkl. Fallwild", (12,), "removal_unclear", 12),
        ("Count;Tirs boucs;Captures", (9, 3), "removal_unclear", 12),
        ("Count;Abbattuti;Catturati e rilasciati", (9, 3), "removal_unclear", 12),
        ("Count;Abschuss;davon Fallwild", (12, 3), "removal_unclear", 12),
        ("Count;Quota;Bagged", (40, 12), "removal_unclear", 12),
        ("Count;Tirs chasseurs;Gardes", (9, 3), "removal_unclear", 12),
        ("Stambecchi;Camosci;Abbattuti", (800, 12), "species_unclear", 12),
    ],
)
def test_two_meanings_with_different_quotas_are_asked_about(header, cells, code, culled):
    text = table(f"Year;{header}", 144, *cells)
    problem = refusal(text)
    assert problem.code == code
    assert values(answered(text, f"{problem.values['key']}=culled"))[2001]["culled"] == culled


def test_animals_that_only_a_title_calls_shot_are_asked_about():
    text = "Tirs de bouquetins, Val d'Arpette\n" + table("Année;Boucs;Étagnes;Total", 5, 4, 9)
    problem = refusal(text)
    assert problem.code == "animals_unclear"
    assert totals(answered(text, f"{problem.values['key']}=counts"))["file"][2001] == 9


@pytest.mark.parametrize("status", ["Prognose", "prévision", "previsto", "projected, not counted"])
def test_a_forecast_is_no_count(status):
    text = f"Year;Total;Note\n2001;110;bad weather forecast\n2002;150;{status}"
    assert totals(read(text)) == {"file": {2001: 110}}
    assert totals(answered(text, "forecast_rows=read")) == {"file": {2001: 110, 2002: 150}}


def test_places_that_may_be_colonies_or_sectors():
    text = "Jahr;Gebiet;Bestand\n2001;Muot;50\n2001;Crap;60\n2002;Muot;55\n2002;Crap;65"
    assert (len(read(text).colonies), codes(read(text))) == (2, ["places_taken_as_colonies"])
    assert totals(answered(text, "column:Gebiet=sector")) == {"file": {2001: 110, 2002: 120}}
    assert totals(read(f"Kolonie Albris\n{text}")) == {"file": {2001: 110, 2002: 120}}


def test_a_missed_sector_excludes_the_count_and_a_new_one_does_not():
    rows = ["2001;50;60;", "2002;50;60;9", "2003;;60;9", "2004;50;60;9"]
    census = read("\n".join(["Anno;Nord;Sud;Est", *rows]))
    assert [row.excluded for row in census.colonies[0].rows] == [False, False, True, False]
    assert codes(census) == ["sectors_summed", "sector_blank", "sector_not_counted"]


def test_a_copy_of_a_sheet_is_no_second_colony():
    assert list(totals(read(workbook({"Albris": COUNTS, "Albris (2)": COUNTS})))) == ["Albris"]
    other = [*COUNTS[:-1], [2003, 131]]
    assert refusal(workbook({"Albris": COUNTS, "Kopie von Albris": other})).code == "year_twice"


def test_a_years_sheet_with_its_date_and_observers_above():
    sheets = {
        str(year): [
            ["Date", date(year, 7, 8)],
            ["Observateurs", 24],
            [],
            ["Quartier", "Mâles", "Femelles", "Cabris"],
            ["Rivier", 22, 26, 8],
            ["Grand Pic", 16, 17, year - 2000],
        ]
        for year in (2001, 2002)
    }
    assert totals(read(workbook(sheets))) == {"file": {2001: 90, 2002: 91}}


def test_a_list_is_split_by_cause_and_dated_against_the_counts():
    counts = [["Datum", "Bestand"], *([date(y, 4, 10), n] for y, n in COUNTS[1:])]
    animals = [
        ["Nr.", "Datum", "Geschlecht", "Alter", "Gewicht", "Ursache"],
        [1, date(2001, 10, 1), "Bock", 12, 80, "Abschuss"],
        [2, date(2002, 2, 1), "Geiss", 4, 30, "Lawine"],
        [3, date(2002, 5, 1), "Geiss", 0, 9, "Hegeabschuss"],
    ]
    rows = values(read(workbook({"Bestand": counts, "Abgang": animals})))
    assert rows[2001] == {"total": 110, "culled": 1, "culled_males_11_plus": 1, "found_dead": 1}
    assert rows[2002] == {"total": 120, "culled": 1, "culled_kids": 1}


def test_a_list_and_a_yearly_figure_are_not_added_up():
    counts = [["Year", "Count", "Shot"], [2001, 110, 2], [2002, 120, 5]]
    animals = [["Year", "Sex"], [2001, "m"], [2001, "f"], [2002, "f"]]
    census = read(workbook({"Counts": counts, "Shot": animals}))
    assert [row["culled"] for row in values(census).values()] == [2, 5]
    assert codes(census) == ["list_differs"]


def test_a_list_that_does_not_say_what_befell_its_animals_is_asked_about():
    book = workbook(
        {"Bestand": COUNTS, "Tiere": [["Jahr", "Geschlecht"], [2001, "m"], [2001, "w"]]}
    )
    assert refusal(book).code == "animals_unclear"
    assert values(answered(book, "sheet:Tiere=found_dead"))[2001] == {"total": 110, "found_dead": 2}


def test_the_months_in_the_headers_put_the_hunt_before_the_count():
    text = "Jahr;Abschuss (Aug.–Nov.);Zählung (Dezember)\n2001;9;110\n2002;8;120"
    assert values(read(text))[2001] == {"total": 110, "culled": 8}
    assert "count_after_hunt" in codes(read(text.replace(" (Aug.–Nov.)", "")))


def test_a_hunting_year_with_an_undated_spring_count_is_asked_about():
    text = "Jagdjahr;Frühlingsbestand;Abschuss\n2001/02;110;9\n2002/03;120;8"
    assert refusal(text).code == "hunt_before_or_after"


@pytest.mark.parametrize("years", [(2001, 2002, 2030, 2004, 2005), (1001, 2002, 2003, 2004, 2005)])
def test_a_mistyped_year_stops(years):
    assert (
        refusal("year,total" + "".join(f"\n{year},110" for year in years)).code
        == "year_far_from_others"
    )


@pytest.mark.parametrize(
    "text",
    [
        "annee;effectif_min;nb_postes;tirs\n2001;110;24;9\n2002;120;26;8",
        "year,total,culled\n2001,110,9\n2002,120,8\n2003,-999,-999",
        "Année;Effectif;Tirs\n2001;110 (dont 26 cabris);9\n2002;120 dont 30 cabris;8",
        "Jahr;Bestand;korrigiert;Abschuss\n2000;;;\n2001;150;110;9\n2002;120;;8",
        ";Effectif;;;Tirs;;\nAn;VD;VS;Colonie;VD;VS;Colonie\n"
        "2001;50;60;110;4;5;9\n2002;50;70;120;4;4;8",
        "Année;Comptage;Effectif;Tirs\n2001;20/07/2001;110;9\n2002;18/07/2002;120;8",
        "Jahr;Bestand;Strecke\n'01;110;9\n'02;120;8",
        "Jagdjahr;Bestand;Freigabe;Erlegt\nJJ 2001/2002;110;20;9\nJJ 2002/2003;120;20;8",
        "Position;2001;2002\nBestand Juli;110;120\n./. Abschüsse;-7;-8\n"
        "./. Umsiedlung Einfang;-2;0\n"
        "Rechnerischer Bestand;101;112",
        "Date;Event;Number\n2001-07-03;Census;110\n2001-08-03;Quota set;15\n2001-10-02;Shot;5\n"
        "2002-01-20;Shot;4\n2002-07-10;Census;120\n2002-10-21;Shot;8",
        "Année;Effectif;Tirs;Remarque\n2001;110;9;\n2002;120;8;\n"
        "2003;0;en cours;pas de comptage (brouillard)",
    ],
)
def test_other_habits(text):
    rows = {year: row for year, row in values(read(text)).items() if row}
    assert rows == {2001: {"total": 110, "culled": 9}, 2002: {"total": 120, "culled": 8}}


def test_a_list_under_the_heading_of_each_season():
    header, animal = ["Jour", "Sexe", "Âge"], ["02.09.", "♀", "7 ½"]
    shot = [["Saison 2001"], header, animal, animal, ["Total", 2], [], ["Saison 2002"], animal]
    rows = values(read(workbook({"Effectifs": COUNTS, "Carnet de tir": shot})))
    assert [row.get("culled_females") for row in rows.values()] == [2, 1, None]


def test_a_sheet_of_culls_that_is_not_understood_is_told():
    census = read(workbook({"Bestand": COUNTS, "Abschuss": [["letztes Jahr", "3 Böcke"]]}))
    assert codes(census) == ["sheet_without_years"]


def test_sheets_named_after_their_years_are_one_colony():
    later = [COUNTS[0], [2004, 140]]
    census = read(workbook({"bis 2003": COUNTS, "ab 2004": later}))
    assert totals(census) == {"file": {2001: 110, 2002: 120, 2003: 130, 2004: 140}}


def test_a_title_about_each_colony_does_not_make_them_sectors():
    text = table("Jahr;Muot;Crap", 50, 60)
    assert list(totals(read(f"Tab. 1: Bestand je Kolonie\n{text}"))) == ["Muot", "Crap"]


def test_repeated_counts_are_neither_colonies_nor_added_up():
    assert refusal(table("Anno;1a uscita;2a uscita", 150, 138)).code == "columns_undecided"


def test_sheets_whose_titles_name_one_colony_are_its_sectors():
    def sheets(*colonies):
        pairs = zip(("Floite", "Stillup"), colonies, strict=True)
        return workbook({name: [[f"Steinwildkolonie {own}"], *COUNTS] for name, own in pairs})

    assert totals(read(sheets("Zillertal", "Zillertal")))["file"][2001] == 220
    assert list(totals(answered(sheets("Zillertal", "Zillertal"), "sheets=apart"))) == [
        "Floite",
        "Stillup",
    ]
    assert list(totals(read(sheets("Floite", "Stillup")))) == ["Floite", "Stillup"]


def test_yearly_sheets_named_by_two_digits():
    sheets = {
        f"Cens. 0{at}": [
            ["Data:", f"7 settembre 200{at}"],
            ["Specie", "Totale"],
            ["Camoscio", 500],
            ["Stambecco", at],
        ]
        for at in (2, 1)
    }
    assert totals(read(workbook(sheets)))["file"] == {2001: 1, 2002: 2}


def test_two_versions_of_one_colony_are_told():
    rows = [*COUNTS, [2004, 125], [2005, 140]]
    census = read(workbook({"ne plus utiliser": rows, "à jour": [*rows[:-1], [2005, 135]]}))
    assert codes(census) == ["colonies_alike"]


def test_ibex_counted_together_with_chamois_are_no_count_of_ibex():
    census = read(table("Année;Bouquetins + chamois", 900))
    assert (bool(census.colonies[0].other_species), codes(census)) == (True, ["other_species"])


@pytest.mark.parametrize(
    "text",
    [
        "Colonia;Anno;Totale\nMuot;2001;110\nidem;2002;120\n»;2003;130",
        "Muot\nJahr;Bestand\n2001;110\n2002;120\n\nab 2003 neues Formular\nJahr;Total\n2003;130",
    ],
)
def test_one_colony_goes_on(text):
    assert totals(read(text)) == {"Muot": {2001: 110, 2002: 120, 2003: 130}}


def test_places_with_a_total_stay_colonies_under_a_title_that_says_so():
    text = "Bouquetins par colonie\n" + table("Année;Naye;Vanil Noir;Total", 50, 60, 110)
    assert list(totals(read(text))) == ["Naye", "Vanil Noir"]
