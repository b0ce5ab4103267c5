from datetime import date, timedelta

import pytest

from ibexgui.census.station import StationChoices, StationFile
from ibexgui.presentation.problems import explain
from ibexgui.problems import Refusal
from tests.importing.files import workbook
from tests.support import real_file

DAYS = [date(2000, 9, 1) + timedelta(days) for days in range(700)]
MONTHS = [day for day in DAYS if day.day == 1]
# Ten centimetres for each month of the year, weighted by the days of November to May.
MEAN = (110 * 30 + 120 * 31 + 10 * 31 + 20 * 28 + 30 * 31 + 40 * 30 + 50 * 31) / 212


def read_station(path):
    return StationFile(path).read(StationChoices()).station


@pytest.fixture
def station(tmp_path):
    def read(header, line, days=DAYS, **choices):
        lines = (line.format(day=day, cm=10 * day.month, m=day.month / 10) for day in days)
        (tmp_path / "Col.csv").write_text("\n".join([header, *lines]), encoding="utf-8")
        return StationFile(tmp_path / "Col.csv").read(StationChoices(**choices))

    return read


@pytest.mark.parametrize(
    ("name", "means", "incomplete"),
    [
        ("weissfluhjoch-daily", {1958: 143.58, 1976: 165.35, 2023: 198.72}, 2024),
        ("segl-maria-monthly", {1976: 98.05, 2000: 101.39}, 2018),
    ],
)
def test_meteoswiss_files_as_downloaded(name, means, incomplete):
    station = read_station(real_file(f"as-saved/meteoswiss-{name}.csv"))
    assert {year: round(station.snow_cm[year], 2) for year in means} == means
    assert incomplete in station.incomplete_winters
    assert incomplete not in station.snow_cm


@pytest.mark.parametrize(
    ("header", "line", "days"),
    [
        ("date,snow_cm", "{day},{cm}", DAYS),
        ("Date,Snow depth (cm),New snow (cm)", "{day:%m/%d/%Y},{cm},3", DAYS),
        (
            "Stazione di prova\n\nData;Neve fresca (cm);Altezza neve (m)",
            "{day:%d/%m/%Y};3;{m}",
            DAYS,
        ),
        ("Datum;Temperatur;Schneehöhe [mm]", "{day:%d.%m.%y};-4;{cm}0", DAYS),
        (
            "NUM_POSTE;NOM_USUEL;AAAAMMJJ;HNEIGEF;NEIGETOTX;QNEIGETOTX",
            "7;Col;{day:%Y%m%d};3;{cm};1",
            DAYS,
        ),
        ("year,month,day,HS (cm)", "{day:%Y,%m,%d},{cm}", DAYS),
        ("time,snow_depth_cm", "{day}T06:00,{cm}\n{day}T18:00,{cm}", DAYS),
        ("Mois;Neige (cm)", "{day:%Y-%m};{cm}", MONTHS),
        ("Date;Neige (cm)", "{day:%d/%m/%Y};{cm}", MONTHS),
        ("Date;Snow (cm)", "{day:%m/%d/%Y};{cm}", MONTHS),
        ("Year;Month;Snow (cm)", "{day:%Y;%b};{cm}", MONTHS),
    ],
)
def test_any_table_with_a_date_and_a_depth(station, header, line, days):
    reading = station(header, line, days)
    assert dict(reading.station.snow_cm) == pytest.approx({2000: MEAN, 2001: MEAN})
    assert reading.findings == ()


def test_a_column_for_each_month(tmp_path):
    rows = [["Neve (cm)"], ["Inverno", "nov", "dic", "gen", "feb", "mar", "apr", "mag", "Media"]]
    rows += [
        [winter, 110, 120, 10, 20, 30, 40, 50, 54] for winter in ("2000/01", "2001/02", "Media")
    ]
    (tmp_path / "snow.xlsx").write_bytes(workbook({"Foglio1": rows}))
    means = read_station(tmp_path / "snow.xlsx").snow_cm
    assert dict(means) == pytest.approx({2000: MEAN, 2001: MEAN})


@pytest.mark.parametrize(("missing", "incomplete"), [(21, ()), (22, (2000,))])
def test_a_winter_needs_nine_days_in_ten(station, missing, incomplete):
    gap = DAYS[100 : 100 + missing]
    reading = station("date,snow_cm", "{day},50", [day for day in DAYS if day not in gap])
    assert reading.station.incomplete_winters == incomplete
    assert dict(reading.station.snow_cm) == dict.fromkeys({2000, 2001} - set(incomplete), 50)


def test_other_months(station):
    means = station("date,snow_cm", "{day},{cm}", first_month=1, last_month=2).station.snow_cm
    assert dict(means) == pytest.approx(dict.fromkeys((2000, 2001), (10 * 31 + 20 * 28) / 59))


def test_codes_for_missing_and_a_gauge_below_zero(station):
    reading = station("date,snow_cm", "{day},-999\n{day},-2\n{day},40")
    assert dict(reading.station.snow_cm) == {2000: 20, 2001: 20}


def test_what_is_assumed_is_told(station):
    reading = station("date,Hauteur de neige Col du Lac", "{day},{m}")
    assert [found.code for found in reading.findings] == ["column_guessed", "snow_unit_assumed"]
    assert "metres" in explain(reading.findings[1])
    assert reading.station.snow_cm[2000] == pytest.approx(MEAN)


def test_one_of_several_stations_must_be_chosen(station):
    file = ("stn;time;hto000d0", "AAA;{day:%Y%m%d};10\nBBB;{day:%Y%m%d};70")
    with pytest.raises(Refusal, match="several_stations"):
        station(*file)
    chosen = station(*file, series=1).station
    assert (chosen.name, chosen.snow_cm[2000]) == ("BBB", 70)


@pytest.mark.parametrize(
    ("header", "line", "code"),
    [
        ("date;hns000d0", "{day};3", "depth_column_unclear"),
        ("date;snow north;snow south", "{day};3;4", "depth_column_unclear"),
        ("date;snow_cm", "{day};deep\n{day};4\n{day};5", "cell_not_a_number"),
        ("date;snow_cm", "{day};-50", "cell_negative"),
        ("date;snow_m", "{day};{cm}", "cell_snow_too_deep"),
        ("date;snow_cm", "{day};4\n2001-02-30;4", "date_not_understood"),
        ("date;snow_cm", "2001-01-{day:%d};4", "no_complete_winter"),
        ("stn;time;hto000y0", "A;01.01.{day:%Y};4", "depth_column_unclear"),
        ("place;snow_cm", "here;4", "station_has_no_table"),
    ],
)
def test_what_is_refused(station, header, line, code):
    with pytest.raises(Refusal, match=code) as caught:
        station(header, line)
    assert explain(caught.value.problem)


def winters(tmp_path, rows, **choices):
    text = "\n".join(";".join(map(str, row)) for row in rows)
    (tmp_path / "Col.csv").write_text(text, encoding="utf-8")
    return dict(StationFile(tmp_path / "Col.csv").read(StationChoices(**choices)).station.snow_cm)


WINTER = [day for day in DAYS if date(2000, 11, 1) <= day <= date(2001, 5, 31)]
FIRSTS = [day for day in WINTER if day.day == 1]
NAMES = ["Nov", "Dez", "Jan", "Feb", "Mrz", "Apr", "Mai"]
DEPTHS = [10 * day.month for day in FIRSTS]


@pytest.mark.parametrize(
    "rows",
    [
        [("Datum", "Schnee 2000 m"), *((f"Mo, {d:%d.%m.%Y}", 10 * d.month) for d in WINTER)],
        [("Winter", "Monat", "HS"), *(("2000/01", d.month, 10 * d.month) for d in FIRSTS)],
        [("Winter", *NAMES[2:], *NAMES[:2]), ("2000/01", *DEPTHS[2:], *DEPTHS[:2])],
        [
            ("Année", "Mois", "Hauteur max (cm)", "Hauteur moyenne (cm)"),
            *((d.year if d.month in (11, 1) else "", d.month, 300, 10 * d.month) for d in FIRSTS),
        ],
        [
            ("Jahr", "Monat", *range(1, 32)),
            *(
                (f.year, f.month, *(10 * d.month for d in WINTER if d.month == f.month))
                for f in FIRSTS
            ),
        ],
        [
            ("Winter", "Tag", *NAMES),
            *(
                (
                    "2000/01",
                    day,
                    *(10 * f.month if (f + timedelta(day - 1)).day == day else "" for f in FIRSTS),
                )
                for day in range(1, 32)
            ),
        ],
    ],
)
def test_dates_spread_over_rows_and_columns(tmp_path, rows):
    assert winters(tmp_path, rows) == {2000: pytest.approx(MEAN)}


def test_999_centimetres_is_a_code(tmp_path):
    rows = [("date", "snow_cm"), *((day, 999 if day.day == 7 else 50) for day in WINTER)]
    assert winters(tmp_path, rows) == {2000: 50}


@pytest.mark.parametrize(
    "rows",
    [
        [("Winter", *NAMES), (2004, *[50] * 7)],
        [("Winter", "Monat", "HS"), *((2004, name, 50) for name in NAMES)],
    ],
)
def test_a_winter_named_by_one_year_is_asked(tmp_path, rows):
    with pytest.raises(Refusal, match="winter_year_unclear"):
        winters(tmp_path, rows)
    assert winters(tmp_path, rows, named_by_end=False) == {2004: 50}
    assert winters(tmp_path, rows, named_by_end=True) == {2003: 50}


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ([["Neuschnee (cm)"], ("Winter", *NAMES), ("2000/01", *DEPTHS)], "depth_column_unclear"),
        ([("Winter", *NAMES), *[("2000/01", *DEPTHS)] * 2], "station_has_no_table"),
    ],
)
def test_a_table_of_months_may_hold_other_things_than_depths(tmp_path, rows, code):
    with pytest.raises(Refusal, match=code):
        winters(tmp_path, rows)
