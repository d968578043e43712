import imagecodecs
import numpy as np
import pytest
import tifffile
from scipy.ndimage import gaussian_filter

from castproof.errors import InputError
from castproof.formats.volumes import films
from castproof.ndt.calibration import fit_calibration
from castproof.ndt.radiograph import evaluate_films
from castproof.schemas.calibration import Samples
from castproof.schemas.radiograph import FilmSettings
from tests.volumes.writers import dicom_image

NOMINAL = 7.1
ALONG_MM, ACROSS_MM = np.meshgrid((np.arange(250) + 0.5) / 10, (np.arange(150) + 0.5) / 10 - 7.5, indexing="ij")
SOUND = 9000 + 4000 * np.sqrt(7.5**2 - ACROSS_MM**2)


def band(centre_mm, length_mm, depth=3000):
    return depth * (np.abs(ALONG_MM - centre_mm) < length_mm / 2)


def grain(seed):
    return gaussian_filter(np.random.default_rng(seed).normal(0, 600, SOUND.shape), 1)


def evaluated(*images, calibration=None, **settings):
    named = {f"{number}.tif": np.rint(image).astype(np.uint16) for number, image in enumerate(images, 1)}
    return evaluate_films(named, FilmSettings(**settings or {"diameter_mm": 15}), NOMINAL, calibration)


@pytest.mark.parametrize(
    ("image", "settings"),
    [
        (SOUND - band(10, 2), {}),
        (65535 - SOUND + band(10, 2), {}),
        ((SOUND - band(10, 2)).T, {"load_axis": "horizontal", "pixel_mm": 0.1}),
    ],
    ids=["film", "inverted", "lying"],
)
def test_a_band_of_shrinkage_gives_the_closed_form(image, settings):
    result = evaluated(image, diameter_mm=15, **settings)
    assert result.fracture_position_mm == pytest.approx(10)
    assert result.film_density_g_cm3 == pytest.approx(NOMINAL * 4 / 6)
    assert result.density_g_cm3 == pytest.approx(0.40 * NOMINAL * 4 / 6 + 4.60)
    assert result.gauge_density_g_cm3 == pytest.approx(NOMINAL)  # 0.40 × 7.1 × 23 / 25 + 4.60 is above it
    assert (result.sound, result.reasons) == (False, [])


def test_lines_weigh_by_their_chord():
    share = (2 / np.pi) * (np.arcsin(0.4) + 0.4 * np.sqrt(1 - 0.4**2))  # of a circle, within 0.4 radii of a diameter
    result = evaluated(SOUND - band(12, 4) * (np.abs(ACROSS_MM) < 3))
    assert result.film_density_g_cm3 == pytest.approx(NOMINAL * (1 - share * 4 / 6), rel=1e-3)


def test_the_window_ends_with_the_gauge():
    assert evaluated(SOUND - band(1, 1)).film_density_g_cm3 == pytest.approx(NOMINAL * 3 / 4)


def test_two_views_are_averaged_but_never_into_sound_metal():
    assert evaluated(SOUND - band(10, 2), SOUND - band(12, 2)).fracture_position_mm == pytest.approx(11)
    apart = evaluated(SOUND - band(5, 2), SOUND - band(20, 3))
    assert apart.fracture_position_mm == pytest.approx(20)
    assert "weakest at 5.0 and at 20.0 mm" in apart.notes[0]
    assert evaluated(SOUND + grain(0), SOUND - band(12, 2)).film_density_g_cm3 == pytest.approx(NOMINAL * 4 / 6)


@pytest.mark.parametrize("seed", range(8))
def test_grain_and_drift_are_sound_metal_and_a_small_pore_is_not(seed):
    film = SOUND + grain(seed) + 15 * seed * ALONG_MM
    sound = evaluated(film)
    assert (sound.sound, sound.density_g_cm3, sound.fracture_position_mm) == (True, None, None)
    assert "sound metal" in sound.notes[0]
    pore = 4000 * np.sqrt(np.maximum(0.5**2 - (ALONG_MM - 17) ** 2 - (ACROSS_MM - 2) ** 2, 0))
    assert not evaluated(film - pore).sound


@pytest.mark.parametrize(
    "shrinkage", [band(12.5, 19, 1500), band(20, 10, 1500), 1500 * np.exp(-((ALONG_MM - 12) ** 2) / 50)]
)
def test_widespread_shrinkage_does_not_pass_as_drift(shrinkage):
    assert not evaluated(SOUND + grain(1) - shrinkage).sound


def test_beyond_the_published_calibration_there_is_a_reason_for_review():
    def codes(result):
        return [reason.code for reason in result.reasons]

    film, flat = SOUND - band(10, 2), {"width_mm": 15, "thickness_mm": 5}
    assert codes(evaluated(SOUND - band(10, 5))) == ["outside_calibration"]
    assert codes(evaluated(film, diameter_mm=20)) == codes(evaluated(SOUND, **flat)) == ["uncalibrated_geometry"]
    samples = [{"signal": signal, "density_g_cm3": 5 + 0.3 * signal} for signal in (4, 5, 6)]
    own = evaluated(film, calibration=fit_calibration(Samples(quantity="radiograph", samples=samples)), **flat)
    assert (codes(own), own.density_g_cm3) == ([], pytest.approx(5 + 0.3 * NOMINAL * 4 / 6))


@pytest.mark.parametrize(
    ("images", "settings", "cause"),
    [
        ([SOUND * 0 + 7], {}, "blank"),
        ([np.minimum(SOUND * 3, 65535)], {}, "saturated"),
        ([SOUND], {"pixel_mm": 0.2}, "Crop the film"),
        ([SOUND], {"metal_is": "dark"}, "bright where the gauge is thickest"),
        ([SOUND, SOUND[:200]], {}, "same length"),
    ],
)
def test_films_that_cannot_be_read_so_are_refused(images, settings, cause):
    with pytest.raises(InputError, match=cause):
        evaluated(*images, diameter_mm=15, **settings)


def test_a_film_may_be_tiff_png_or_diconde(tmp_path, monkeypatch):
    monkeypatch.setattr(films, "call_apart", lambda name, function, *arguments: function(*arguments))
    film = SOUND.astype(np.uint16)
    tifffile.imwrite(tmp_path / "a.tif", film, compression="lzw")
    (tmp_path / "a.png").write_bytes(imagecodecs.png_encode(film))
    dicom_image(film).save_as(tmp_path / "a.dcm", enforce_file_format=True)
    for path in list(tmp_path.iterdir()):
        np.testing.assert_array_equal(films.read_film(path, path.name), film)
        path.write_bytes(path.read_bytes()[:-300])
        with pytest.raises(InputError, match="damaged"):
            films.read_film(path, path.name)
