import pickle

import numpy as np
import pytest
from pydantic import ValidationError

from castproof.errors import InputError
from castproof.ndt.signals import conversion_of
from castproof.schemas.job import ScanFile, ScanSettings
from castproof.schemas.problems import describe

SAMPLES = {"samples": [{"signal": 400 + 300 * step, "density_g_cm3": 6.7 + 0.2 * step} for step in range(3)]}
GREY = {"quantity": "grey", "air_value": -1000, "sound_value": 9000}
BACKWALL = {"quantity": "backwall", "calibration": SAMPLES}


def conversion(**settings):
    return pickle.loads(pickle.dumps(conversion_of(ScanSettings(**settings), "a.nrrd")))  # as on its way to a worker


@pytest.mark.parametrize(
    ("settings", "readings", "densities"),
    [
        ({"quantity": "porosity", "unit": "fraction"}, [0, 0.05, 1], [7.1, 6.745, 0]),
        ({"quantity": "porosity", "unit": "Vol.-%"}, [0, 5, 100], [7.1, 6.745, 0]),
        (GREY, [-1000, 4000, 9000, 9100], [0, 3.55, 7.1, 7.171]),
        (BACKWALL, [100, 400, 850, 1000, 1500], [6.5, 6.7, 7.0, 7.1, 7.43333]),
    ],
)
def test_readings_become_densities_and_no_data_stays_so(settings, readings, densities):
    given = np.array([*readings, np.nan, np.inf], np.float32)
    converted = conversion(**settings)(given, 7.1)
    assert converted.dtype == np.float32
    np.testing.assert_allclose(converted[:-2], densities, atol=1e-5)
    assert not np.isfinite(converted[-2:]).any()
    assert given[0] == readings[0]


def test_only_grey_implies_ct():
    assert (ScanSettings(**GREY).modality, ScanSettings(**BACKWALL).modality) == ("ct", "ultrasonic")


@pytest.mark.parametrize("reading", [5, -1])
def test_a_value_that_is_no_porosity_is_refused(reading):
    with pytest.raises(InputError, match=f"value {reading}.*no_data_value"):
        conversion(quantity="porosity", unit="fraction")(np.array([0, reading], np.float32), 7.1)


def test_a_calibration_of_films_serves_no_scan():
    with pytest.raises(InputError, match="quantity backwall"):
        conversion(**BACKWALL | {"calibration": SAMPLES | {"quantity": "radiograph"}})


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"quantity": "density"}, "unit\n.*missing. Add it: g/cm3 or kg/m3"),
        ({"quantity": "porosity", "unit": "g/cm3"}, "Use fraction or %"),
        ({"quantity": "porosity", "unit": "%", "sound_value": 1}, "takes no sound_value"),
        ({"quantity": "density", "unit": "g/cm3", "sound_value": 0}, "above 0"),
        ({"quantity": "grey", "sound_value": 9000}, "air_value\n.*missing"),
        (GREY | {"air_value": 9500}, "above air_value"),
        (GREY | {"modality": "ultrasonic"}, "come from CT"),
        ({"quantity": "backwall"}, "calibration\n.*missing"),
    ],
)
def test_settings_must_fit_their_quantity(settings, cause):
    with pytest.raises(ValidationError, match=cause):
        ScanSettings(**settings)


def test_a_faulty_sample_in_a_job_is_the_one_fault_that_is_named():
    samples = [*SAMPLES["samples"], {"signal": 1, "density_g_cm3": 7000}]
    with pytest.raises(ValidationError) as caught:
        ScanFile(file="a.nrrd", quantity="backwall", calibration={"samples": samples})
    [fault] = describe(caught.value.errors()).splitlines()
    assert fault.startswith("calibration.samples[3].density_g_cm3: 7000 is out of range")


def ct_readings(air, padding=0):
    """Air, blurred edges and iron, with noise; and the zeros around a reconstruction's cylinder."""
    clean = np.concatenate([np.full(400, air), np.linspace(air, 41_000, 40), np.full(300, 41_000)])
    return np.append(clean + np.random.default_rng(0).normal(0, 300, len(clean)), np.zeros(padding)).astype(np.float32)


def test_an_air_value_below_the_scans_air_is_refused_since_it_hides_shrinkage():
    def notes(air_value, readings):
        return conversion(quantity="grey", air_value=air_value, sound_value=41_000).notes(readings)

    with pytest.raises(InputError, match=r"reads about (79|80)\d\d in air"):
        notes(0, ct_readings(8000))
    assert "too low" in notes(0, ct_readings(8000, padding=200))[-1]
    for harmless in (ct_readings(8000), ct_readings(8000, 200), ct_readings(8500), ct_readings(8000)[425:], []):
        assert len(notes(8000, np.asarray(harmless, np.float32))) == 1


def test_clipped_grey_values_are_refused_or_noted_since_they_hide_shrinkage():
    def notes(sound_value, readings):
        return conversion(quantity="grey", air_value=0, sound_value=sound_value).notes(readings.astype(np.float32))

    readings = ct_readings(0)
    for end, saturated in (
        (65_535, np.clip(readings * 1.8, 0, 65_535)),
        (255, np.clip(readings / 150, 0, 255).round()),
        (255, (readings > 20_000) * 255),
    ):
        with pytest.raises(InputError, match=f"reads exactly {end}.*whole grey range"):
            notes(end, saturated)
    assert "clipped or segmented" in notes(38_500, np.minimum(readings, 38_500))[-1]
    assert len(notes(160, (readings / 256).round())) == 1  # 8 bits, with their noise
    assert len(notes(41_000, np.minimum(readings, 41_000))) == 1
    assert len(notes(41_000, np.append(readings, np.full(2000, 65_535)))) == 1  # padding
