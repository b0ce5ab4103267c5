"""The weather services' own files, a choice of station, and several files of one."""

import gzip
import zipfile
from datetime import date, timedelta

import pandas as pd
import pytest

from ibexgui import api, limits
from ibexgui.census.station import StationChoices, StationFile
from ibexgui.presentation.problems import explain
from ibexgui.problems import Refusal
from tests.importing.files import workbook
from tests.support import ROOT, real_file

CASES = ROOT / "tests" / "cases" / "snow"
WINTER = [date(2020, 11, 1) + timedelta(days) for days in range(212)]
BEFORE, AFTER = WINTER[:61], WINTER[61:]
SWISS = "station_abbr;reference_timestamp;hto000d0"
TRENTINO = (
    "codice_campo;nome;luogo;Altitudine;Esposizione;LatUTM;LongUTM;DataRilievo;Ora;Anno;Mese;"
    "Giorno;Stagione;WW;N;V;VQ1;VQ2;Ta;TaG;Tmin;TminG;Tmax;TmaxG;HS;HN;HSnum;HNnum;pioggia;"
    "CheckCum;CheckVen;HnCum;HNStim;rho;TH010;TH01G;TH030;TH03G;PR;CS;S;B;"
)


def read(*paths, **choices):
    return StationFile(*paths).read(StationChoices(**choices))


def means(*paths, **choices):
    return dict(read(*paths, **choices).station.snow_cm)


def refused(*paths, **choices):
    with pytest.raises(Refusal) as caught:
        read(*paths, **choices)
    return caught.value.problem.code, explain(caught.value.problem)


@pytest.fixture
def written(tmp_path):
    def write(header, line, days=WINTER, name="Col.csv"):
        lines = (line(day) if callable(line) else line.format(day=day) for day in days)
        (tmp_path / name).write_text("\n".join([header, *lines]), encoding="utf-8")
        return tmp_path / name

    return write


@pytest.fixture
def census(written):
    return written("year,total", "{day},100", [2020, 2021], "census.csv")


def test_two_stations_are_asked_about_and_never_averaged():
    path = CASES / "two-stations.csv"
    code, message = refused(path)
    assert code == "several_stations"
    assert all(part in message for part in ("07590", "--station 07457"))
    assert (means(path, station="07457"), means(path, station="7590")) == ({2020: 20}, {2020: 180})
    assert refused(path, station="1")[0] == "unknown_station"


def test_blowing_snow_is_not_the_depth():
    reading = read(CASES / "blowing-snow.csv")
    assert (dict(reading.station.snow_cm), reading.unit) == ({2020: 180}, "m")
    assert reading.findings == ()


def test_an_empty_depth_is_not_replaced_by_the_rain():
    code, message = refused(CASES / "rain-not-snow.csv")
    assert (code, "“sh”" in message) == ("depth_column_empty", True)


def test_a_gzipped_daily_file_gives_its_morning_depth():
    path = CASES / "daily.csv.gz"
    table = pd.read_csv(path, sep=";")
    winter = table[table["AAAAMMJJ"].between(20201101, 20210531)]
    assert means(path, station="tignes_sapc")[2020] == pytest.approx(winter["NEIGETOT06"].mean())
    assert means(path, column="neigetotx")[2020] == pytest.approx(winter["NEIGETOTX"].mean())
    assert read(path).findings == ()


def test_real_meteo_france():
    file = StationFile(path := real_file("as-saved/meteo-france-nivo-excerpt.csv"))
    assert set(file.stations) == set(pd.read_csv(path, sep=";", dtype=str)["numer_sta"])
    assert refused(path)[0] == "several_stations"
    assert refused(path, station="07499")[0] == "no_complete_winter"
    depths = next(own for own in file.series if own.station == "07499")
    assert (depths.header, depths.in_centimetres(depths.unit)[2018, 2, 1, ""]) == ("ht_neige", 44)


def test_real_geosphere():
    path = real_file("as-saved/geosphere-daily.csv")
    assert (refused(path)[0], StationFile(path).columns(None)) == ("depth_column_empty", ["sh"])


def test_a_real_meteoswiss_file_cut_on_1_january_joins_up_again(tmp_path):
    whole = real_file("as-saved/meteoswiss-weissfluhjoch-daily.csv")
    header, *lines = whole.read_text().splitlines()
    cut = next(at for at, line in enumerate(lines) if "01.01.2024" in line)
    for name, own in (("recent", lines[cut:]), ("historical", lines[:cut])):
        (tmp_path / name).write_text("\n".join([header, *own]))
    assert 2023 not in means(tmp_path / "historical")
    assert round(means(tmp_path / "recent", tmp_path / "historical")[2023], 2) == 198.72


def test_meteotrentinos_snow_fields(written):
    def line(day):
        rows = []
        for code, name, cm in (("21MB", "BISSINA", "085"), ("1PEI", "PEIO", "120")):
            depth = "///" if day.day == 9 else cm
            rows.append(
                f"{code};{name};MALGA;1780;E ;617129,7;5101039,8;{day:%d/%m/%Y} 00:00:00;800;"
                f"{day.year};{day.month};{day.day};2020/21;44;1;4;0;0;03;3  ;03;3  ;12;12 ;{depth};"
                f"005;{depth.strip('/').lstrip('0')} ;5  ;;"
                "False;False;;;///;//;// ;//;// ;///;//;/;/;"
            )
        return "\n".join(rows)

    path = written(TRENTINO, line)
    assert "21MB BISSINA" in refused(path)[1]
    reading = read(path, station="Bissina")
    assert (dict(reading.station.snow_cm), reading.findings) == ({2020: 85}, ())


def test_meteotrentinos_archive_zipped_with_codes_of_quality(written, tmp_path):
    header = "Time,T0001,\nand,200.00,\nDate,Altezza neve (cm),\n,Mean,Qual"
    text = written(
        header, lambda d: f"00:00:00 {d:%d/%m/%Y}," + ("0,255" if d.day == 9 else "60,1")
    )
    with zipfile.ZipFile(tmp_path / "T0001.zip", "w") as archive:
        archive.write(text, "T0001.csv")
    assert means(tmp_path / "T0001.zip") == {2020: 60}


@pytest.mark.parametrize(
    ("header", "line", "depth"),
    [
        ("time,station,rr,sh,sh_flag,shneu_manu", "{day}T00:00+00:00,1,3,40,20,5", 40),
        ("time,station,sh,sh_manu", "{day}T00:00+00:00,1,,40", 40),
        ("time,station,sh", "{day}T00:00+00:00,1,-1", 0),
        ("numer_sta;date;ht_neige;t_neige", "1;{day:%Y%m%d}070000;2.000000;270", 200),
        ("numer_sta;date;ht_neige", "1;{day:%Y%m%d}070000;mq\n1;{day:%Y%m%d}130000;0.400", 40),
        ("NUM_POSTE;AAAAMMJJHH;NEIGETOT", "1;{day:%Y%m%d}06;30\n1;{day:%Y%m%d}18;50", 40),
        ("NUM_POSTE;AAAAMMJJ;NEIGETOTX;NEIGETOT06", "1;{day:%Y%m%d};40;", 40),
        ("Data;Ora;Temp;Neve (cm)", "{day};8;1;30\n{day};14;2;50", 40),
        ("Date;Hauteur de neige Tignes;Neige roulée", "{day};40;1", 40),
    ],
)
def test_other_exports(written, header, line, depth):
    assert means(written(header, line)) == {2020: depth}


@pytest.mark.parametrize(
    "header",
    [
        "rr",
        "chasse_neige",
        "t_neige",
        "Snow water equivalent (cm)",
        "Snowfall (cm)",
        "Wassertiefe",
        "Water depth",
        "Davos",
    ],
)
def test_a_column_that_is_not_named_as_a_depth_is_asked_about(written, header):
    path = written(f"date;{header}", "{day};12")
    code, message = refused(path)
    assert (code, "--answer depth_column=" in message) == ("depth_column_unclear", True)
    assert means(path, column=header) == {2020: 12}


@pytest.mark.parametrize("header", ["Ort", "id", "Stationsnummer", "Messfeld", "Standort", "x"])
@pytest.mark.parametrize("names", [("A", "B"), (101, 102)])
def test_stations_are_told_apart_under_any_header(written, header, names):
    one, other = names
    path = written(f"{header};date;snow_cm", f"{one};{{day}};20\n{other};{{day}};180")
    assert refused(path)[0] == "several_stations"
    assert means(path, station=str(other)) == {2020: 180}


def test_two_stations_with_no_names_are_not_averaged_either(written):
    days = [(day, cm) for cm in (20, 180) for day in WINTER]
    code, message = refused(written("date;snow_cm", "{day[0]};{day[1]}", days))
    assert (code, "A214" in message) == ("date_comes_again", True)
    files = (written("date;snow_cm", f"{{day}};{cm}", name=f"{cm}.csv") for cm in (20, 180))
    assert refused(*files)[0] == "snow_files_disagree"


def test_two_depths_for_each_date_are_pointed_out(written):
    reading = read(written("date;snow_cm", "{day};20\n{day};180"))
    assert [found.code for found in reading.findings] == ["snow_dates_repeat"]


@pytest.mark.parametrize("header", ["SOLNEIGE", "Neige"])
def test_whether_it_snowed_is_no_depth(written, header):
    path = written(f"date;{header}", lambda day: f"{day};{day.day % 2}")
    assert refused(path)[0] == "depth_column_unclear"


@pytest.mark.parametrize("header", [SWISS, "station_id;date;HS", "Station ID;date;HS"])
def test_files_of_two_stations_are_not_joined(written, header):
    files = (
        written(header, "AAA;{day};20", BEFORE, "a"),
        written(header, "BBB;{day};80", AFTER, "b"),
    )
    assert refused(*files)[0] == "several_stations"


def test_where_files_overlap_the_later_one_wins_and_days_beat_months(written):
    early = written(SWISS, "AAA;{day};20", WINTER[:70], "historical")
    late = written(SWISS, "AAA;{day};80", AFTER, "recent")
    months = written(
        "stn;time;hto000m0", "AAA;{day:%Y%m};20", [BEFORE[0], *AFTER[:1], BEFORE[30]], "m"
    )
    expected = {2020: pytest.approx((61 * 20 + 151 * 80) / 212)}
    assert means(late, early) == means(early, late) == means(late, months) == expected
    assert [found.code for found in read(late, early).findings] == ["snow_revised"]


def test_a_sheet_for_each_year_is_one_station(tmp_path):
    sheets = {
        name: [["Date", "Snow (cm)"], *([str(day), 50] for day in days)]
        for name, days in (("2020", BEFORE), ("2021", AFTER))
    }
    (tmp_path / "Col.xlsx").write_bytes(workbook(sheets))
    assert means(tmp_path / "Col.xlsx") == {2020: 50}


def test_a_packed_file_that_is_cut_short_or_too_large(tmp_path, monkeypatch):
    (path := tmp_path / "snow.csv.gz").write_bytes((CASES / "daily.csv.gz").read_bytes()[:900])
    assert refused(path)[0] == "archive_damaged"
    monkeypatch.setattr(limits, "FILE_BYTES", 10_000)
    path.write_bytes(gzip.compress(b"2020-01-01;1\n" * 10_000))
    assert refused(path)[0] == "file_too_large"


def test_the_command_and_the_interface_join_files_and_take_answers(cli_json, written, census):
    both = "AAA;{day};20\nBBB;{day};%d"
    first, second = written(SWISS, both % 10, BEFORE, "a"), written(SWISS, both % 72, AFTER, "b")
    options = ("--station", "BBB", "--answer", "winter_months=12-1", "--answer", "depth_unit=mm")
    result = cli_json("check", "--snow", first, "--snow", second, census, *options)
    assert result["colonies"][0]["station"]["snow_cm"] == {"2020": pytest.approx(4.1)}
    answer = {"winter_months": "12-1", "depth_unit": "mm"}
    snow = [first, pd.read_csv(second, sep=";")]
    assert api.check(census, snow=snow, station="BBB", answer=answer) == result


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (("--station", "A"), "--snow"),
        (("--snow", CASES / "blowing-snow.csv", "--answer", "winter_months=8-7"), "--snow FILE"),
        (("--snow", CASES / "blowing-snow.csv", "--answer", "depth_unit=ell"), "cm"),
        (("--snow", CASES / "blowing-snow.csv", "--answer", "winter_months=13"), "11-5"),
        (("--snow", CASES / "rain-not-snow.csv", "--answer", "depth_column=rr"), "“sh”"),
    ],
)
def test_wrong_answers_about_snow(run_cli, census, options, said):
    status, _, err = run_cli("check", census, *options)
    assert (status, said in err) == (1, True)
