import openpyxl
import pytest

from castproof.errors import InputError
from castproof.formats.tables.lab_tables import read_series
from castproof.formats.tables.reading import read_table
from castproof.schemas.fit_kinds import Selection

CLEAN = [(160, 348_352, "fracture"), (140, 1e7, "runout"), (142.5, 1_580_000, "fracture")]


@pytest.fixture
def read(tmp_path):
    def series(text, kind="sn", encoding="utf-8", **selection):
        (path := tmp_path / "tests.csv").write_bytes(text.encode(encoding))
        return read_series(read_table(path), kind, Selection(**selection))

    return series


def lives(series):
    return [(pytest.approx(test.amplitude_mpa), pytest.approx(test.cycles), test.outcome) for test in series.rows]


GERMAN = (
    "Wöhlerversuch Charge 12;;;\r\n\r\nProbe;Spannungsamplitude;Schwingspielzahl N;Ergebnis\r\n;[N/mm²];[-];\r\n"
    "A1;160;348.352;Bruch\r\nA2;140;10.000.000;Durchläufer\r\n;;;\r\nA3;142,5;1.580.000;Bruch\r\n"
)


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16", "utf-8-sig"])
def test_a_german_sheet_gives_the_clean_rows(read, encoding):
    assert lives(read(GERMAN, encoding=encoding)) == CLEAN


@pytest.mark.parametrize(
    "text",
    [
        "Stress S [Mpa],Cycles N [-],Comment\n160,348352,Failure\n140,10000000,RunOut\n142.5,1580000,Failure",
        "σa\tNf\tStatus\n160\t348352\tx\n140\t>10000000\to\n142.5\t1.58E+06\tX",
        "Stress range in MPa,Life (10^6),Result\n320,0.348352,failed\n280,10,run-out\n285,1.58,Broken",
        "amplitude_gpa,cycles,runout\n0.16,348352,no\n0.14,1e7,yes\n0.1425,1580000,FALSE",
        "Amplitude;Lastwechsel;Durchläufer\n160;348352;\n140;10000000;x\n142,5;1580000;",
        "Amplitude (nominal);Zyklen;Bruch\n160;348352;ja\n140;10000000;nein\n142,5;1580000;ja",
    ],
)
def test_other_headings_units_and_words_give_the_clean_rows(read, text):
    assert lives(read(text)) == CLEAN


def test_a_workbook_gives_the_clean_rows(tmp_path):
    book = openpyxl.Workbook()
    for row in [["Charge 12"], ["Amplitude [MPa]", "N", "Ergebnis"], *CLEAN]:
        book.active.append(row)
    book.save(path := tmp_path / "tests.xlsx")
    assert lives(read_series(read_table(path), "sn", Selection())) == CLEAN


def test_columns_can_be_named_and_rows_selected(read):
    text = "heat,a,b,c\n7,160,348352,x\n8,1,1,x\n7.0,140,1e7,o\n9,142.5,1580000,x"
    series = read(text, columns=["amplitude_mpa=a", "cycles=3", "outcome=c"], where=["heat=7", "heat=9"])
    assert (lives(series), [test.row for test in series.rows]) == (CLEAN, [1, 3, 4])
    assert "taken as the amplitude" in series.notes[-1]


def test_an_invalid_test_may_hold_impossible_values(read):
    assert read("amplitude,cycles,outcome\n80,0,ungültig\n90,1000,Bruch").rows[0].cycles is None


def test_temperatures_are_converted(read):
    assert read("Temperature [°F],KV [J]\n-4,12", "impact").rows[0].temperature_c == pytest.approx(-20)


@pytest.mark.parametrize(
    ("text", "selection", "cause"),
    [
        ("amplitude,cycles,outcome\n160,1e5,x\n150,-2e5,x", {}, "line 3, column 'cycles': a life must be above 0"),
        ("amplitude,cycles,outcome\n160,1e5,x\n150,2e5,maybe", {}, "line 3, column 'outcome': the outcome 'maybe'"),
        ("amplitude,cycles,outcome\n160e6,1e5,x", {}, "line 2, column 'amplitude'.*out of range"),
        ("amplitude,cycles\n160,1e5", {}, "no column for outcome"),
        ("max stress,cycles,outcome\n160,1e5,x", {}, "no column for amplitude_mpa"),
        ("amplitude [kN],cycles,outcome\n16,1e5,x", {}, "has the unit 'kn'"),
        ("amplitude,cycles (x1000),outcome\n160,100,x", {}, "has the unit 'x1000'"),
        ("stress,amplitude,cycles,outcome\n320,160,1e5,x", {}, "may each be amplitude_mpa"),
        ("amplitude,cycles,outcome\n160,>1e7,x", {}, "only a run-out"),
        ("amplitude,cycles,outcome\n160,1e5,x", {"where": ["outcome=o"]}, "no row .* holds 'x'"),
        ("amplitude,cycles,outcome\n160,1e5,x", {"columns": ["load=1"]}, "has no 'load'"),
        ("amplitude,cycles,outcome\n" + "160,1e5,x\n" * 2001, {}, "limit of 2,000"),
    ],
    ids=range(12),
)
def test_a_faulty_table_is_refused_by_line_and_column(read, text, selection, cause):
    with pytest.raises(InputError, match=cause):
        read(text, **selection)


def test_strain_gauges_may_be_headed_dms(tmp_path):
    (tmp_path / "a.csv").write_text("Spannung;DMS 1 [µm/m];DMS 2 [µm/m]\n17;100;110\n34;200;220\n", "utf-8")
    rows = read_series(read_table(tmp_path / "a.csv"), "modulus", Selection()).rows
    assert [row.strain_pct for row in rows] == pytest.approx([0.01, 0.02, 0.011, 0.022])
