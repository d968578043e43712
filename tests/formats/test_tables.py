import gzip

import numpy as np
import pytest
from hypothesis import given
from hypothesis import settings as limits
from hypothesis import strategies as st

from castproof import InputError
from castproof.formats.tables import sheet
from castproof.formats.tables.headings import to_table
from castproof.formats.tables.reading import read_table


def parse(text):
    return to_table(sheet.split_text(text, "t.csv"))


@pytest.mark.parametrize(
    "text",
    [
        "load,cycles\n-12.5,1580000\n1200,20000\n",
        "load;cycles\n-12,5;1.580.000\n1.200;20.000\n",
        'load,cycles\n-12.5,"1,580,000"\n"1,200","20,000"\n',
        'load,cycles\n"-12,5",1580000\n1200,20000\n',
        "load\tcycles\n−12,5\t1\u00a0580\u00a0000\n1'200\t2,00E+04\n",
        "sep=;\nload;cycles\n-12.5;1.58e6\n1200;2e4",
        "Versuch 7;\nDatum;01.02.2026\n;\nload;cycles\nkN m;-\n\n-12,5;1580000\n;\n1200;20000\n;\n",
        "Load [kN m],Cycles (-)\n-12.5,1580000\n1200,20000\n",
        "# made by a script\n# load cycles\n-1.25e+01 1.58e+06\n# a remark\n1.2D+03 2e4\n",
        "load [kN m]   cycles\n  -12,5   1580000\n  1200    20000\n",
        ",load,cycles\n0,-12.5,1580000\n1,1200,20000\n",
        ";;\n;load;cycles;\n;-12,5;1580000;\n;1200;20000;\n",
        'name,load,cycles\n"two\nlines",-12.5,1580000\n#2,1200,20000\n',
        "name;load;cycles\na;-12,5;1580000\nb;1200;20000\nSumme;;1600000\n",
        "load, cycles\n-12.5, 1580000\n1200, 20000\n",
        "load,cycles\nfurlongs,times\n-12.5,1580000\n1200,20000\n",
    ],
)
def test_a_table_as_people_save_it_gives_the_clean_values(text):
    table = parse(text)

    assert table.numbers(table.column("load")).tolist() == [-12.5, 1200]
    assert table.numbers(table.column("cycles")).tolist() == [1580000, 20000]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_text_cells_keep_their_umlauts_and_lines(tmp_path, encoding, line_end):
    text = "Wöhlerversuch;;\nσ;Zyklen;Ergebnis\nMPa;;\n180,5;94.000;Bruch\n\n140;10.000.000;Durchläufer\n"
    content = text.replace("σ", "Last").replace("\n", line_end).encode(encoding)
    (tmp_path / "t.csv.gz").write_bytes(gzip.compress(content))

    table = read_table(tmp_path / "t.csv.gz")

    assert (table.names, table.units) == (["Last", "Zyklen", "Ergebnis"], ["MPa", "", ""])
    assert (table.texts(2), table.lines) == (["Bruch", "Durchläufer"], [4, 6])
    assert table.numbers(1).tolist() == [94e3, 1e7]


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("Moment\n1,5\n-2,25\n", [1.5, -2.25]),
        ("1,5\n2\n", [1.5, 2]),
        ("1.500\n2.250\n", [1.5, 2.25]),
        ("a,b\n1,5\n2,25\n", [1, 2]),
        ("1,5,7\n2,25,8\n", [1, 2]),
        ("1.5,7\n2.25,8\n", [1.5, 2.25]),
        ("1,500\t0,5\n2,250\t1\n", [1.5, 2.25]),
        ("a;b\n1,500;7\n2,250;8\n", [1.5, 2.25]),
        ("Bending moment\n1\n2\n", [1, 2]),
    ],
)
def test_commas_are_told_from_delimiters(text, values):
    assert parse(text).numbers(0).tolist() == values


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a;b\n20.000;5\n300;6\n", "line 2, column 'a': 20.000 may be a decimal fraction, or 20000"),
        ("a\tb\n300\t5\n20,000\t6\n", "line 3, column 'a': 20,000 may be"),
        ("a;b\n1,5;2.5\n20.000;6\n", "mixes decimal points and commas"),
        ("1,5\n2,25\n", "one number with a decimal comma, or two numbers"),
        ("a,b\n1,5,2,5\n3,5,4,5\n", "line 2: the row has 4 cells, and the table 2 columns"),
        ("a,b,c\n1,2,3\n4,5,6\n7,8", "line 4: the row has 2 cells"),
        ("a b\n1 2\n4\n5 6\n7 8\n", "line 3: the row has 1 cell"),
        ("a,b\nNaN,1\n2,3\n", "line 2, column 'a': 'NaN' is not a finite number"),
        ("a\nnan\n2\n3\n", "line 2, column 'a': 'nan'"),
        ("a\n1.2.3\n2\n3\n", "line 2, column 'a': '1.2.3'"),
        ("a;b\n#WERT!;#NV\n2;3\n", "line 2, column 'a': '#WERT!'"),
        ("a,b\n1,2\n,3\n4,5\n", "line 3, column 'a': the cell is empty"),
        ("a,b\n1,2\n3,4\na,b\n5,6\n", "line 4, column 'a': 'a'"),
        ("a,b\n1,2\n1e99,4\n", "is beyond"),
        ("a,b\n1,2\n1_0,4\n", "line 3"),
        ('a,b,c\n1,2,"open\n3,4,x\n5,6,y\n', "line 2: a quotation mark is not closed"),
        ("a,b,c\n1,2,x\n3,4,y\n9,9,Total\n", "line 4: the row is labelled as a total"),
        ("time,1,2\n0,5,6\n1,7,8\n", "line 1: the row mixes words and numbers"),
        ("a,b\n", "line 1: no rows of numbers follow"),
        ("\n\n", "holds no rows"),
    ],
)
def test_what_is_ambiguous_or_broken_is_refused_with_its_line(text, message):
    with pytest.raises(InputError) as refusal:
        parse(text).numbers(0)

    assert str(refusal.value).startswith("t.csv")
    assert message in str(refusal.value)


@pytest.mark.parametrize(("mended", "value"), [("20.0000", 20), ("20000,0", 20000)])
def test_the_offered_mend_settles_the_whole_table(mended, value):
    assert parse(f"a;b\n{mended};5\n40.000;6\n").numbers(0).tolist() == [value, 2 * value]


def test_columns_by_name_unit_and_number():
    table = parse("Time,RootMx,Fz,Fz\n(s),(kN·m),(kN),(kN)\n0,1,2,3\n")

    assert [table.column(wanted) for wanted in ("RootMx", "rootmx", "RootMx [kN-m]", 2, "2")] == [1] * 5
    for wanted, message in [
        ("Fz", "columns 3, 4 are all named"),
        ("RootMx [N-m]", "no column"),
        (5, "last is column 4"),
    ]:
        with pytest.raises(InputError, match=f"line 1: .*{message}"):
            table.column(wanted)


def test_too_many_cells_are_refused(monkeypatch):
    monkeypatch.setenv("CASTPROOF_MAX_CELLS", "10")

    with pytest.raises(InputError, match="more than 10 cells"):
        parse("1;2;3\n" * 4)


@given(
    st.lists(st.lists(st.integers(-(10**10), 10**10), min_size=3, max_size=3), min_size=1, max_size=6),
    st.sampled_from(
        [(";", ",", "."), ("\t", ",", "."), ("\t", ".", ","), (",", ".", ""), (" ", ".", ""), (";", ".", "'")]
    ),
    st.integers(0, 4),
    st.booleans(),
)
@limits(max_examples=300)
def test_a_table_is_read_exactly_or_refused_as_ambiguous(rows, style, decimals, has_names):
    delimiter, mark, thousands = style
    values = np.array(rows) / 10**decimals
    signs = {ord("."): mark, ord(","): thousands}
    lines = [delimiter.join(f"{value:,.{decimals}f}".translate(signs) for value in row) for row in values]
    try:
        table = parse("\n".join([delimiter.join("abc")] * has_names + lines))
        read = np.stack([table.numbers(column) for column in range(3)], axis=1)
    except InputError as refusal:
        read, cause = None, str(refusal)

    assert "may be" in cause if read is None else np.array_equal(read, values)


@given(st.text('01.,;\t "\n-e#a[]', max_size=40))
@limits(max_examples=500)
def test_any_text_gives_a_table_or_a_refusal(text):
    try:
        table = parse(text)
        columns = [table.numbers_or_nan(column) for column in range(len(table.names))]
    except InputError:
        return

    assert {len(values) for values in columns} == {len(table.lines)}


def test_one_pasted_byte_does_not_garble_the_umlauts_of_utf8(tmp_path):
    (tmp_path / "a.csv").write_bytes("Häufigkeit;Größe;T ".encode() + b"\xb0C\n1;2;3\n")
    assert read_table(tmp_path / "a.csv").names == ["Häufigkeit", "Größe", "T °C"]
