import h5py
import numpy as np
import pytest

from castproof import InputError
from castproof.formats.summary import summarise
from tests.formats import fe_files as fe
from tests.formats.fe_checks import assert_is, read

PART = fe.model()
VALUES = "VMAP/VARIABLES/STATE-9/1/STRESS_CAUCHY/MYVALUES"


@pytest.fixture
def path(tmp_path, in_process):
    fe.vmap(PART, tmp_path / "hub.vmap")
    return tmp_path / "hub.vmap"


def test_a_result_is_read_in_a_process_of_its_own_whatever_its_name(tmp_path):
    fe.vmap(PART, tmp_path / "hub.h5", location=2)

    assert_is(read([tmp_path / "hub.h5"]), PART)


def test_element_nodes_are_averaged_and_noted_and_inspect_shows_them_as_stored(path):
    part = fe.model(["wedge"], quadratic=False, cases=1)
    fe.vmap(part, path, scatter=100)

    found = read([path])

    first, second = (set(ids) for _, ids in part.elements)
    offsets = [[50 if id in first & second else 100 * (id in second)] for id in part.nodes]
    np.testing.assert_allclose(found.stress_mpa[0], part.stress(part.nodes, 0) + offsets)
    assert "averaged to the nodes" in found.notes[0]
    stored = (part.stress(second, 0) + 100)[:, [[0, 3, 5], [3, 1, 4], [5, 4, 2]]]
    assert summarise(path)["cases"][0]["max_principal"] == pytest.approx(np.linalg.eigvalsh(stored).max())


def test_the_states_with_stress_are_the_cases_in_natural_order(path):
    with h5py.File(path, "r+") as file:
        file.copy("VMAP/VARIABLES/STATE-9/1/E", "VMAP/VARIABLES/STATE-0/1/E")

    assert read([path]).case_names == ("STATE-9", "STATE-10")


def test_mid_side_nodes_in_another_order_are_found_by_their_place(path):
    part = fe.model(["hex"])
    [(family, ids)] = part.elements
    fe.vmap(fe.model(["hex"], elements=[(family, ids[:12] + ids[16:] + ids[12:16])]), path)

    assert_is(read([path]), part)


def test_parts_with_the_same_numbers_stay_apart(path):
    with h5py.File(path, "r+") as file:
        for group in ("GEOMETRY", "VARIABLES/STATE-9", "VARIABLES/STATE-10"):
            file.copy(f"VMAP/{group}/1", f"VMAP/{group}/2")
        file["VMAP/GEOMETRY/2/POINTS/MYCOORDINATES"][:] += 100
        file[VALUES.replace("/1/", "/2/")][:] *= 2

    found, stress = read([path]), PART.stress(PART.nodes, 0)

    np.testing.assert_allclose(found.stress_mpa[0], np.concatenate([stress, 2 * stress]))
    assert found.nodes_mm[len(stress) :].min() == 100


def virtual(file, other, values):
    layout = h5py.VirtualLayout(values.shape, float)
    layout[:] = h5py.VirtualSource(other, VALUES, values.shape)
    file.create_virtual_dataset(VALUES, layout)


def behind_a_soft_link(file, other, _):
    file["door"], file[VALUES] = h5py.ExternalLink(other, "/"), h5py.SoftLink(f"/door/{VALUES}")


@pytest.mark.parametrize(
    ("store", "message"),
    [
        (lambda file, other, _: file.update({VALUES: h5py.ExternalLink(other, VALUES)}), "is a link"),
        (behind_a_soft_link, "is a link"),
        (virtual, "another file"),
        (lambda file, other, v: file.create_dataset(VALUES, v.shape, "f8", external=[(other, 0, v.nbytes)]), "another"),
        (lambda file, *_: file.create_dataset(VALUES, (10**7, 6), "f8"), "announces more values than it holds"),
        (lambda file, _, v: file.create_dataset(VALUES, v.shape, "f8", compression="gzip"), "announces more"),
        (lambda file, _, values: file.update({VALUES: values[1:]}), "does not fit its elements"),
        (lambda file, _, values: file.update({VALUES: values[:, :4]}), "six components"),
        (lambda file, _, values: file.update({VALUES: values * np.nan}), "no finite stress at node 2"),
    ],
)
def test_values_that_are_elsewhere_or_lacking_are_refused(path, store, message):
    other = path.with_name("other.vmap")
    other.write_bytes(path.read_bytes())
    with h5py.File(path, "r+") as file:
        values = file[VALUES][:]
        del file[VALUES]
        store(file, str(other), values)

    with pytest.raises(InputError, match=message):
        read([path])


def test_stress_at_integration_points_is_refused(path):
    fe.vmap(PART, path, location=4)

    with pytest.raises(InputError, match="integration points"):
        read([path])
