import numpy as np
import pytest
from pydantic import ValidationError

from castproof import InputError
from castproof.formats.summary import summarise
from castproof.formats.tables.load_tables import read_load_tables
from castproof.schemas.job import Design

BLOCKS = {(10, 5, 1000), (10, -5, 20.5), (30, 5, 3)}  # amplitude, mean, cycles


@pytest.fixture
def read(tmp_path):
    def read(load, **files):
        for name, text in files.items():
            (tmp_path / name).write_text(text, encoding="utf-8")
        design = Design(part_number="P", material="any", load=load)
        return read_load_tables(design, lambda file: (tmp_path / file, f"loads/{file}.csv"))[load["kind"]]

    return read


def spectrum(**stated):
    return {"kind": "spectrum", "case": 1, "file": "s", **stated}


def series(*columns, runs="a"):
    channels = [{"case": 1, "column": column} for column in columns]
    return {"kind": "series", "channels": channels, "runs": [{"file": file, "repeats": 1} for file in runs]}


def as_set(blocks):
    return set(zip(blocks.amplitude, blocks.mean, blocks.cycles, strict=True))


@pytest.mark.parametrize(
    ("text", "stated"),
    [
        ("amplitude,mean,cycles\n10,5,1000\n10,-5,20.5\n99,0,0\n30,5,3\n", {"holds": "amplitudes"}),
        ("count,mean_knm,range_knm\n1000,5,20\n20.5,-5,20\n3,5,60\n", {"holds": "ranges"}),
        (
            "Stufe;Schwingbreite [kNm];Mittelwert;Häufigkeit;Summenhäufigkeit\n"
            "1;60;5;3;3\n2;20;-5;20,5;23,5\n3;20;5;1.000;1.023,5\n",
            {"holds": "ranges"},
        ),
        ("amplitude,range,mean,n\n10,20,5,1000\n10,20,-5,20.5\n30,60,5,3\n", {"holds": "ranges"}),
        ("from,to,cycles\n-5,15,1000\n5,-15,20.5\n35,-25,3\n", {"holds": "from_to"}),
        ("5 20 1000\n-5 20 20.5\n5 60 3\n", {"holds": "ranges", "columns": {"range": 2, "mean": 1, "cycles": 3}}),
        (
            "dMy,My,cycles\n20,5,1000\n20,-5,20.5\n60,5,3\n",
            {"holds": "ranges", "columns": {"range": "dMy", "mean": "My"}},
        ),
        ("range\\mean,-5,5\n20,20.5,1000\n60,,3\n", {"holds": "ranges", "matrix_rows": "range"}),
        ("Matrix;;\nKlassen;2;\n;10;30\n5;1.000;3\n-5;20,5;0\n", {"holds": "amplitudes", "matrix_rows": "mean"}),
        (
            ",,20,60,Total\n,-5,20.5,0,20.5\n,5,1000,3,1003\n,Total,1020.5,3,1023.5\n",
            {"holds": "ranges", "matrix_rows": "mean"},
        ),
        ("from/to,-25,-15,15\n-5,0,0,1000\n5,0,20.5,0\n35,3,0,0\n", {"holds": "from_to", "matrix_rows": "from"}),
    ],
)
def test_every_layout_gives_the_same_blocks(read, text, stated):
    assert as_set(read(spectrum(**stated), s=text)) == BLOCKS


def test_a_matrix_without_headings_counts_at_its_class_centres(read):
    load = spectrum(holds="from_to", matrix_rows="from", classes={"lower_edge": -10, "width": 10})

    blocks = read(load, s="0,0,7\n0,0,0\n0,2,0\n")

    assert as_set(blocks) == {(10, 5, 7), (5, 10, 2)}
    assert blocks.labels == ("from -5, to 15", "from 15, to 5")


def test_the_published_from_to_matrix_has_its_640_cycles(read, shared):
    text = (shared / "data/public/loads/rainflow/long_series_from_to_matrix.csv").read_text()
    load = spectrum(holds="from_to", matrix_rows="from", classes={"lower_edge": -2025, "width": 50})

    blocks = read(load, s=text)

    assert blocks.cycles.sum() == 640
    assert (blocks.mean - blocks.amplitude).min() >= -2000
    assert (blocks.mean + blocks.amplitude).max() <= 2950


@pytest.mark.parametrize(
    ("text", "stated"),
    [("block,amplitude,cycles\n1,10,5\n", {}), ("amplitude,damage,cycles\n10,0.3,5\n", {"columns": {"mean": None}})],
)
def test_without_a_mean_it_is_zero(read, text, stated):
    assert as_set(read(spectrum(holds="amplitudes", **stated), s=text)) == {(10, 0, 5)}


CLASSES = {"holds": "from_to", "matrix_rows": "from", "classes": {"lower_edge": 0, "width": 1}}


@pytest.mark.parametrize(
    ("text", "stated", "message"),
    [
        ("range,cycles\n1,5\n\n2,-3\n", {}, "line 4, column 'cycles': the count -3 is negative"),
        ("range,cycles\n-1,5\n", {}, "line 2, column 'range': the range -1 is negative"),
        ("range,cycles [1e6]\n1,5\n", {}, "Set repeats"),
        ("range,cycles_per_year\n1,5\n", {}, "Set repeats"),
        ("range [kNm],mean [Nm],cycles\n1,2,5\n", {}, "Use one unit"),
        ("half range,cycles\n1,5\n", {}, "no column could be the range"),
        ("range,cycles\n1,0\n", {}, "holds no cycles"),
        ("amplitude,cycles\n1,5\n", {}, "the file holds ranges, but it has the column 'amplitude'"),
        ("Doppelamplitude;Zyklen\n1;5\n", {"holds": "amplitudes"}, "Correct holds"),
        ("range,cumulative cycles\n1,5\n", {}, "line 1: no column could be the cycles"),
        ("Mx range,My range,cycles\n1,2,5\n", {}, "several columns could be the range"),
        ("range,offset,cycles\n1,40,5\n", {}, "no heading names the mean, and column 'offset' may hold it"),
        ("range,cycles\n1,5\n", {"columns": {"range": 2}}, "one column stands for two"),
        (",-5,5\n20,1,2\n60,-1,3\n", {"matrix_rows": "range"}, "line 3, column 2: the count -1 is negative"),
        (",-5,5\n20,1,2\n60,nan,3\n", {"matrix_rows": "range"}, "line 3, column 2: 'nan'"),
        (",-5,5\n20,1,2\n60,1", {"matrix_rows": "range"}, "line 3: the row has 2 cells"),
        (",-5,5\n20,1,2\n60,1,3\n", {"matrix_rows": "mean"}, "the range -5 would be negative"),
        ("mean\\range,1,5\n20,1,2\n", {"matrix_rows": "range"}, "the rows are the mean"),
        ("mean/amplitude,1,5\n20,1,2\n", {"matrix_rows": "mean"}, "Correct holds"),
        ("0,0,7\n0,0,0\n0,2,0\n", {"holds": "from_to", "matrix_rows": "from"}, "needs classes"),
        ("0,0,7\n0,0,0\n", CLASSES, "2 rows of 3 counts"),
        ("0,1,2,3\n1,0,5,0\n2,0,0,0\n3,1,0,0\n", CLASSES, "has headings"),
    ],
)
def test_a_doubtful_spectrum_is_refused(read, text, stated, message):
    with pytest.raises(InputError, match=r"^loads/s\.csv") as refusal:
        read(spectrum(**{"holds": "ranges"} | stated), s=text)

    assert message in str(refusal.value)


@pytest.mark.parametrize(
    ("stated", "message"),
    [
        ({}, "say what the file holds"),
        ({"holds": "ranges", "matrix_rows": "amplitude"}, "matrix_rows is range or mean"),
        ({"holds": "ranges", "columns": {"amplitude": 1}}, "names the columns of range, mean and cycles"),
        ({"holds": "ranges", "columns": {"cycles": None}}, "names the columns of"),
        ({"holds": "ranges", "columns": {"range": 1}, "matrix_rows": "mean"}, "not both"),
        (CLASSES | {"holds": "ranges", "matrix_rows": "mean"}, "from-to matrix"),
        ({"holds": "ranges", "file": None, "blocks": [{"amplitude": 1, "cycles": 1}]}, "describe a file"),
    ],
)
def test_the_job_must_say_what_its_file_holds(stated, message):
    with pytest.raises(ValidationError, match=message):
        Design(part_number="P", material="any", load=spectrum(**stated))


def test_each_run_finds_its_channels_in_its_own_order(read):
    runs = read(series("My", "Mx", runs="ab"), a="t,Mx,My,spare\n0,1,2,nan\n1,3,4,\n", b="My;Mx\n5,5;6\n7;8\n9;10\n")

    assert [values.tolist() for values in runs.values] == [[[2, 1], [4, 3]], [[5.5, 6], [7, 8], [9, 10]]]
    assert runs.labels == ("run 1 (a.csv)", "run 2 (b.csv)")


def test_a_number_must_not_mean_another_channel_in_a_later_run(read):
    assert len(read(series(2, runs="ab"), a="Mx,My\n1,2\n3,4\n", b="Mx 2,My 2\n1,2\n3,4\n").values) == 2
    with pytest.raises(InputError, match="column 2 is 'Mx', but 'My' in the first run"):
        read(series(2, runs="ab"), a="Mx,My\n1,2\n3,4\n", b="My,Mx\n1,2\n3,4\n")


def test_a_long_run_is_read_to_the_last_bit(read, tmp_path):
    values = np.random.default_rng(1).normal(0, 1e3, (20_000, 3))
    np.savetxt(tmp_path / "a", values, delimiter=",", header="x,y,z")

    assert np.array_equal(read(series("x", 2, "z")).values[0], values)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("title\nt,My\n0,1\n1,2\n", "line 2: there is no column 'Mx'. The columns are 't', 'My'."),
        ("t,Mx\n0,1\n1,NaN\n", "line 3, column 'Mx': 'NaN' is not a finite number"),
        ("t,Mx\n", "line 1: no rows of numbers follow"),
        ("t,Mx\n0,1\n", "line 2: this is the run's only step"),
        ("t,Mx [Nm]\n0,1\n1,2\n", "is in 'Nm', but in 'kN m' in loads/a.csv"),
        ("", "is empty"),
    ],
)
def test_a_faulty_run_is_named_with_its_line(read, text, message):
    with pytest.raises(InputError, match=r"^loads/b\.csv") as refusal:
        read(series("Mx", runs="ab"), a="Mx [kN m]\n1\n2\n", b=text)

    assert message in str(refusal.value)


@pytest.mark.parametrize("heading", ["Zeit;Mx\n", "t [s];Mx\n", ""])
def test_the_time_is_not_taken_for_a_load_by_its_number(read, heading):
    text = heading + "".join(f"{step};{step % 2}\n" for step in range(60))
    with pytest.raises(InputError, match="seems to be the time"):
        read(series(1), a=text)
    assert read(series(2), a=text).values[0].max() == 1


@pytest.mark.parametrize("label", ["DLC", "Probe Nr.", "Datum"])
def test_a_label_such_as_1_2_proves_no_decimal_point(read, label):
    with pytest.raises(InputError, match="may be a decimal fraction, or 1250"):
        read(series("Mx"), a=f"{label};Mx\n1.2;1.250\n6.4;2.500\n")
    assert read(series("Mx"), a=f"{label};Mx\n1.2;1.250\n6.4;2,5\n").values[0].tolist() == [[1250], [2.5]]


def test_no_other_column_makes_a_fraction_of_a_count(read):
    text = "Betriebsart;Amplitude;Mittelwert;Zyklen\n1.2;100;0;250.000\n"
    with pytest.raises(InputError, match="may be a decimal fraction, or 250000"):
        read(spectrum(holds="amplitudes"), s=text + "6.4;50;0;800.000\n")
    assert read(spectrum(holds="amplitudes"), s=text + "6.4;50;0;1.800.000\n").cycles.tolist() == [250e3, 1800e3]


@pytest.mark.parametrize(
    "heading", ["kCycles", "Cycles [M]", "Megacycles", "log cycles", "Annual cycles", "Half cycles", "rel. Anzahl"]
)
def test_a_count_that_is_not_of_whole_cycles_must_be_confirmed(read, heading):
    with pytest.raises(InputError, match="a share, a rate or a multiple"):
        read(spectrum(holds="amplitudes"), s=f"Amplitude,{heading}\n100,4\n50,6\n")


def test_the_mean_wind_speed_is_not_the_mean_load(read):
    text = "Amplitude,Mean wind speed,Cycles in 20 years\n100,8,4\n50,10,6\n"
    assert read(spectrum(holds="amplitudes"), s=text).mean.tolist() == [0, 0]


@pytest.mark.parametrize("heading", ["Mean low speed shaft torque", "Mean wind load", "Mittellast Gewinde"])
def test_a_mean_load_may_be_named_after_wind_or_speed(read, heading):
    assert read(spectrum(holds="amplitudes"), s=f"Amplitude,{heading},Logged cycles\n100,80,4\n").mean.tolist() == [80]


def test_a_mean_that_may_be_a_load_or_a_wind_speed_is_asked_about(read):
    with pytest.raises(InputError, match="may hold it"):
        read(spectrum(holds="amplitudes"), s="Amplitude,Mean Mx at rated wind speed,Cycles\n100,80,4\n")


def test_a_run_that_was_sorted_by_its_load_is_refused_and_joined_runs_are_not(read):
    loads = np.random.default_rng(3).integers(-99, 99, 60)
    rows = [f"{step % 20};{load}\n" for step, load in enumerate(loads)]
    assert read(series("Mx"), a="Zeit [s];Mx\n" + "".join(rows)).values[0].ravel().tolist() == loads.tolist()
    with pytest.raises(InputError, match="runs back and forth"):
        read(series("Mx"), a="Zeit [s];Mx\n" + "".join(rows[step] for step in np.argsort(loads)))


def test_a_load_may_rise_in_every_step(read):
    assert read(series(1), a="T [kNm];Mx\n" + "".join(f"{step};0\n" for step in range(60))).values[0].max() == 59


def test_a_matrix_is_inspected_and_is_not_taken_for_a_list(read, tmp_path):
    with pytest.raises(InputError, match="matrix_rows"):
        read(spectrum(holds="ranges"), s="Mittel \\ Schwingbreite;500;1.000\n-500;1.200.000;\n0;40;2\n")
    summary = summarise(tmp_path / "s")
    assert [(channel["name"], channel["max"]) for channel in summary["channels"][1:]] == [("500", 1.2e6), ("1000", 2)]
    assert "1,200,042 cycles" in summary["notes"][0]
