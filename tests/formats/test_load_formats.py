"""One run in every load format."""

import gzip
import io
import tracemalloc
import zipfile

import numpy as np
import pytest

from castproof import InputError
from castproof.formats.summary import summarise
from castproof.formats.tables.load_tables import read_load_tables
from castproof.formats.tables.reading import read_table
from castproof.schemas.job import Design
from tests.formats import load_files as loads
from tests.formats.load_files import PULL, STEPS, TIME, TWIST, xlsx, zipped

FORMATS = {
    "out": {"run.out": loads.out()},
    "out with blanks": {"run.out": loads.out(" ").replace(b"\n", b"\r\n")},
    "out saved again": {"run.out": loads.out(";").replace(b".", b",")},
    **{f"outb {kind}": {"run.outb": loads.outb(kind)} for kind in (1, 2, 3, 4)},
    "rpc3": {"run.rsp": loads.rpc3()},
    "rpc3 big-endian": {"run.tim": loads.rpc3(">")},
    "rpc3 floats": {"run.drv": loads.rpc3(floats=True)},
    "hawc2": loads.hawc2(),
    "hawc2 text, by its values": dict(reversed(loads.hawc2(binary=False).items())),
    "bladed": loads.bladed(),
    "bladed doubles, by its values": dict(reversed(loads.bladed("R*8").items())),
    "bladed text": loads.bladed("text"),
    "xlsx": {"run.xlsx": xlsx()},
}
PACKINGS = {
    "plain": lambda files: files,
    "gzipped": lambda files: {f"{name}.gz": gzip.compress(content) for name, content in files.items()},
    "zipped": lambda files: {"run.zip": zipped(files)},
}


def read_load(path, **load):
    design = Design(part_number="HUB", material="EN-GJS-450-18", load=load)
    [table] = read_load_tables(design, lambda _: (path, path.name)).values()
    return table


def read_run(path, columns=("Twist", "Pull")):
    channels = [{"case": 1, "column": column} for column in columns]
    return read_load(path, kind="series", channels=channels, runs=[{"file": "run", "repeats": 1}]).values[0]


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("packing", PACKINGS)
def test_every_format_gives_the_run(saved, format, packing):
    path = saved(PACKINGS[packing](FORMATS[format]))[0]

    np.testing.assert_array_equal(read_run(path), np.transpose([TWIST, PULL]))
    seen = summarise(path)
    ranges = [("Time", 0, TIME[-1]), ("Pull", PULL.min(), PULL.max()), ("Twist", TWIST.min(), TWIST.max())]
    assert seen["rows"] == STEPS
    assert [(c["name"], c["min"], c["max"]) for c in seen["channels"]] == ranges[format.startswith("rpc3") :]


@pytest.mark.parametrize("format", FORMATS)
def test_the_limit_on_rows_holds_in_every_format(saved, monkeypatch, format):
    monkeypatch.setenv("CASTPROOF_MAX_ROWS", "9")

    with pytest.raises(InputError, match=r"more than 9 rows.*CASTPROOF_MAX_ROWS"):
        read_run(saved(FORMATS[format])[0])


@pytest.mark.parametrize("format", [format for format in FORMATS if format != "out saved again"])
def test_values_that_end_early_are_refused(saved, format):
    files = FORMATS[format]
    values = next((name for name in files if name.endswith((".dat", "$41"))), next(iter(files)))

    with pytest.raises(InputError, match="truncated or damaged"):
        read_run(saved(files | {values: files[values][:-4]})[0])


@pytest.mark.parametrize(
    "files",
    [
        {"run.outb": loads.outb(steps=40_000_000)},
        {"run.rsp": loads.rpc3(FRAMES=10_000_000)},
        loads.hawc2(steps=40_000_000),
        loads.hawc2(binary=False, steps=40_000_000),
        loads.bladed(steps=40_000_000),
    ],
    ids=["outb", "rpc3", "hawc2", "hawc2 text", "bladed"],
)
def test_a_header_that_promises_more_is_refused_in_little_memory(saved, files):
    path = saved(files)[0]
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match="its header announces"):
            read_run(path)
        assert tracemalloc.get_traced_memory()[1] < 100e6  # of the 160 MB or more that were promised
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"run.outb": loads.outb(steps=STEPS - 1)}, "more than its header announces"),
        (loads.hawc2(steps=STEPS - 1), "more than its header announces"),
        (loads.bladed(steps=0), "announces 0 steps.*finished"),
        (loads.bladed(axis="'Wind speed'\nAXIUNIT\tL/T"), "no time series.*Wind speed"),
        ({"run.sel": loads.hawc2()["run.sel"]}, "'run.dat' is missing"),
        ({"run.dat": loads.hawc2()["run.dat"]}, r"HAWC2, give its \.sel"),
        ({"run.$41": loads.bladed()["run.$41"]}, "'run.%41' is missing"),
        ({"run.rsp": loads.rpc3(FILE_TYPE="HISTOGRAM")}, "no binary time history"),
        ({"run.xls": b"\xd0\xcf\x11\xe0" + bytes(99)}, r"Save it as \.xlsx"),
        ({"run.ods": zipped({"mimetype": b"spreadsheet"})}, r"Save the sheet as \.xlsx or CSV"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals_name_their_cause(saved, files, message):
    with pytest.raises(InputError, match=message):
        read_run(saved(files)[0])


def test_both_spellings_of_kn_m_are_one_unit(saved):
    paths = saved({"a.out": loads.out(unit="kN-m"), "b.outb": loads.outb()})
    runs = [{"file": path.name, "repeats": 1} for path in paths]
    load = {"kind": "series", "channels": [{"case": 1, "column": "Twist_[kN-m]"}], "runs": runs}

    design = Design(part_number="HUB", material="EN-GJS-450-18", load=load)
    found = read_load_tables(design, lambda name: (paths[0].with_name(name), name))["series"]

    np.testing.assert_array_equal(np.squeeze(found.values), [TWIST, TWIST])


def test_a_channel_that_openfast_filled_with_zeros_is_no_load(saved):
    [path] = saved({"run.out": loads.out().replace("(kN·m)".encode("cp1252"), b"INVALID")})

    np.testing.assert_array_equal(read_run(path, ["Pull"])[:, 0], PULL)
    with pytest.raises(InputError, match="'Twist' is marked INVALID"):
        read_run(path)


def test_an_overflow_counts_only_in_a_channel_in_use(saved):
    [path] = saved({"run.out": loads.out().replace(f"{TWIST[3]:11.4E}".encode(), b"*" * 11)})

    np.testing.assert_array_equal(read_run(path, ["Pull"])[:, 0], PULL)
    with pytest.raises(InputError, match=r"step 4, column 'Twist'.*not a finite number"):
        read_run(path)


def test_a_repeated_hawc2_name_needs_the_number_or_the_description(saved):
    path = saved(loads.hawc2(names=["Mx coo: hub"] * 2))[0]

    np.testing.assert_array_equal(read_run(path, [3, "Force Fz Mbdy:hub"]), np.transpose([TWIST, PULL]))
    with pytest.raises(InputError, match=r"columns 2, 3 are all named.*number"):
        read_run(path, ["Mx coo: hub"])


@pytest.mark.parametrize("stored", ["R*4", "text"])
@pytest.mark.parametrize(
    ("stations", "name"),
    [
        ("AXIMETH\t3\nAXIVAL\t0.0000000\n 20.2000008", "20.2m-Mx (Root axes) [Nm]"),
        ("AXIMETH\t1\nAXITICK\t'Mbr 1 End 1' 'Mbr 1 End 2'", "Mbr 1 End 2-Mx (Root axes)"),
    ],
)
def test_bladed_channels_are_named_by_their_station(saved, stored, stations, name):
    path = saved(loads.bladed(stored, stations, names="'Fz (Root axes)' 'Mx (Root axes)'"))[0]

    np.testing.assert_array_equal(read_run(path, [name, 2]), np.transpose([10 * TWIST, PULL]))


def test_the_groups_of_a_zipped_bladed_run_stand_side_by_side(saved):
    [path] = saved({"run.zip": zipped(loads.bladed() | loads.bladed(number=123, names="Fx Mx") | {"run.$PJ": b"<"})})

    assert read_table(path).names == ["Time", "Pull", "Twist", "Fx", "Mx"]


BLOCKS = [["Kollektiv Nabe"], [], ["Amplitude", "Mittelwert", "Lastwechsel"], [1.234, 0.5, 1580000], [2.125, 0, 2e4]]


def read_blocks(saved, content):
    blocks = read_load(saved({"s.xlsx": content})[0], kind="spectrum", case=1, file="s", holds="amplitudes")
    return np.transpose([blocks.amplitude, blocks.cycles]).tolist()


def with_xml(content, old, new):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        assert old in archive.read("xl/worksheets/sheet1.xml")
        return zipped({name: archive.read(name).replace(old, new) for name in archive.namelist()})


WITH_FORMULA = xlsx([*BLOCKS[:3], [1.234, 0.5, "=158*10^4"], BLOCKS[4]])


@pytest.mark.parametrize(
    "content",
    [
        xlsx(BLOCKS),
        xlsx([[None, *row] for row in BLOCKS]),
        xlsx([*BLOCKS[:3], [1.234, "0,5", "1.580.000"], BLOCKS[4]]),
        xlsx([*BLOCKS, [None, None, " "]], Deckblatt=[["Revision", 3]], hidden=[[1], [2], [3]]),
        with_xml(xlsx(BLOCKS), b'ref="A1:C5"', b'ref="A1:A1"'),
        with_xml(WITH_FORMULA, b"</f><v />", b"</f><v>1580000</v>"),
    ],
    ids=["clean", "from column B", "German text", "other sheets", "wrong dimension", "formula"],
)
def test_a_workbook_gives_the_spectrum(saved, content):
    assert read_blocks(saved, content) == [[1.234, 1580000], [2.125, 20000]]


def test_a_workbook_gives_a_markov_matrix(saved):
    [path] = saved({"m.xlsx": xlsx([[None, -1.5, 1.125], [2.0, 10, None], [4.0, 0, 30]])})

    blocks = read_load(path, kind="spectrum", case=1, file="m", holds="ranges", matrix_rows="range")

    assert sorted(zip(blocks.amplitude, blocks.mean, blocks.cycles, strict=True)) == [(1, -1.5, 10), (2, 1.125, 30)]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (xlsx(BLOCKS, Alt=BLOCKS), "sheets 'Alt', 'Lasten'. Hide or delete"),
        (WITH_FORMULA, "line 4: a formula has no stored result"),
        (with_xml(WITH_FORMULA, b"</f><v />", b"</f><v>0</v>"), "line 4: a formula has no stored result"),
        (xlsx([*BLOCKS, [1, 0, "1.580"]]), "line 6: 1.580 is stored as text"),
        (xlsx([*BLOCKS, [1, 0, "#DIV/0!"]]), r"sheet 'Lasten'\), line 6.*#DIV/0!"),
        (with_xml(xlsx(BLOCKS), b"<worksheet", b'<!DOCTYPE w [<!ENTITY a "1">]><worksheet'), "damaged"),
    ],
    ids=["two tables", "formula", "never calculated", "ambiguous text", "error", "entity"],
)
def test_doubtful_workbooks_are_refused(saved, content, message):
    with pytest.raises(InputError, match=message):
        read_blocks(saved, content)
