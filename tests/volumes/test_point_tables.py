import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from castproof.errors import InputError
from castproof.formats.summary import summarise
from castproof.formats.tables import parts
from castproof.formats.volumes import point_tables
from castproof.formats.volumes.regular_axes import regular_axis
from tests.volumes.writers import ORIGIN, SPACING, VALUES, opened, points_of, values_of, write_points

DENSITIES = VALUES / 8


@pytest.fixture(autouse=True)
def small_blocks(monkeypatch):
    monkeypatch.setattr(parts, "BLOCK_CHARACTERS", 2000)
    monkeypatch.setattr(point_tables, "_BATCH", 100)


def test_missing_points_planes_and_cells_have_no_data(tmp_path):
    expected = DENSITIES.copy()
    expected[3:5], expected[7, 2, 1], expected[8, 1, 1] = np.nan, np.nan, np.nan
    points = points_of(expected)
    path = write_points(tmp_path / "a.csv", points[~np.isnan(points[:, 3])])
    path.write_text(path.read_text() + "3,6.25,9.375,\n3,3.75,10.625,NaN\n\n")
    np.testing.assert_array_equal(values_of(opened(path)), expected)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
def test_a_german_spreadsheet_gives_the_same_volume(tmp_path, encoding):
    rows = (
        ";".join([str(number), *(f"{value:.9g}" for value in point)])
        for number, point in enumerate(points_of(DENSITIES))
    )
    text = "Prüfung 7;;;;\n\nNr;X;Y;Z;Dichte\n;mm;mm;mm;g/cm³\n" + "\n".join(rows).replace(".", ",") + "\n;;;;\n"
    (tmp_path / "a.csv").write_text(text, encoding, newline="\r\n")
    volume = opened(tmp_path / "a.csv")
    np.testing.assert_array_equal(values_of(volume), DENSITIES)
    np.testing.assert_allclose([volume.grid.origin_mm, volume.grid.spacing_mm], [ORIGIN, SPACING])


@pytest.mark.parametrize(
    ("heading", "order", "unit", "factor"),
    [
        ("", [0, 1, 2, 3], "m", 1000),
        ("rho,z_mm,y_mm,x_mm", [3, 2, 1, 0], None, 1),
        ("rho,Points:0,Points:1,Points:2", [3, 0, 1, 2], "in", 25.4),
        ("Pos X (cm),Pos Y (cm),Pos Z (cm),rho", [0, 1, 2, 3], None, 10),
    ],
)
def test_columns_and_their_unit_are_found_by_name(tmp_path, heading, order, unit, factor):
    volume = opened(write_points(tmp_path / "a.csv", points_of()[:, order], heading), unit)
    np.testing.assert_array_equal(values_of(volume), VALUES)
    np.testing.assert_allclose(volume.grid.spacing_mm, np.multiply(SPACING, factor))


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("1,1.25,0.625,0", r"two values for the point \(1, 1.25, 0.625\)"),
        ("1.7,1.25,0.625,5", "The x of a.csv lie on no regular grid"),
        ("1,1.25,0.625,seven", "line 506, column 'value': 'seven' is no number"),
        ("1,,0.625,5", "line 506"),
    ],
)
def test_a_faulty_row_is_named(tmp_path, row, cause):
    path = write_points(tmp_path / "a.csv", points_of())
    path.write_text(f"{path.read_text()}{row}\n")
    with pytest.raises(InputError, match=cause):
        opened(path)


def test_a_column_of_remarks_is_no_rival_to_the_values_but_one_of_numbers_is(tmp_path):
    path = write_points(tmp_path / "a.csv", points_of(), "x,y,z,rho,more", "%g,%g,%g,%g,seen")
    np.testing.assert_array_equal(values_of(opened(path, "mm")), VALUES)
    path.write_text(path.read_text().replace("seen", "20"))
    with pytest.raises(InputError, match="Set array"):
        opened(path, "mm")
    np.testing.assert_array_equal(values_of(opened(path, "mm", array="RHO")), VALUES)


def test_inspect_shows_scattered_points_as_a_table_and_says_why(tmp_path):
    summary = summarise(write_points(tmp_path / "a.csv", np.random.default_rng(0).uniform(0, 50, (40, 4))))
    assert (summary["kind"], summary["rows"]) == ("table", 40)
    assert "no regular grid" in summary["notes"][0]


@given(st.floats(-500, 500), st.floats(0.2, 6), st.integers(12, 300), st.integers(0, 99), st.sampled_from([0, 0.005]))
def test_a_grid_is_found_through_rounding_scatter_and_gaps(start, step, size, seed, scatter):
    random = np.random.default_rng(seed)
    places = np.r_[0, 1, 2, size - 1, random.choice(size, 3 * size)]
    values = np.unique(np.round(start + step * (places + random.uniform(-scatter, scatter, len(places))), 2))
    assert regular_axis(values) == pytest.approx((start, step, size), abs=0.01 + scatter * step)


def test_points_that_paraview_could_not_sample_have_no_data(tmp_path):
    points = points_of(VALUES * (VALUES % 5 > 0))
    heading = "Points:0,Points:1,Points:2,porosity,vtkValidPointMask"
    path = write_points(tmp_path / "a.csv", np.column_stack([points, points[:, 3] > 0]), heading)
    np.testing.assert_array_equal(values_of(opened(path, "mm")), np.where(VALUES % 5, VALUES, np.nan))


def test_a_cell_that_shows_5_percent_is_not_read_as_a_twentieth_of_one(tmp_path):
    workbook = openpyxl.Workbook()
    for row in [["x", "y", "z", "porosity"], *points_of(np.full((2, 2, 2), 0.05)).tolist()]:
        workbook.active.append(row)

    def read_as(form):
        for cell in workbook.active["D"]:
            cell.number_format = form
        workbook.save(tmp_path / "a.xlsx")
        return values_of(opened(tmp_path / "a.xlsx", "mm"))

    np.testing.assert_allclose(read_as('0.00" %"'), 0.05)
    with pytest.raises(InputError, match=r"'5%' is no number. 5% may be meant"):
        read_as("0.0%")
