"""Each kind of fit: the rows of its table, the columns that it cannot do without, and its settings."""

from typing import Annotated, NamedTuple

from pydantic import AfterValidator, Field

from castproof.schemas import fit_settings as settings
from castproof.schemas import specimens as rows
from castproof.schemas.base import Model, Name
from castproof.schemas.fits import FitKind


def _is_a_pair(text: str) -> str:
    if "=" not in text[1:]:
        raise ValueError(f"{text!r} needs a name, = and a value, as in series=A")
    return text


Pairs = Annotated[list[Annotated[Name, AfterValidator(_is_a_pair)]], Field(max_length=50)]


class Selection(Model):
    """What to read of a test table."""

    where: Pairs = Field([], description="COLUMN=VALUE: only these rows. Values for one column are alternatives.")
    columns: Pairs = Field([], description="FIELD=COLUMN, by name or number, where a heading is not recognised.")


class Kind(NamedTuple):
    row: type[rows.Specimen]
    settings: type[Model]
    needs: tuple[str, ...]  # "a or b" is met by either
    most_rows: int = rows.MAX_SPECIMENS


_LIFE = ("amplitude_mpa", "cycles", "outcome")

KINDS: dict[FitKind, Kind] = {
    "sn": Kind(rows.FatigueTest, settings.SnSettings, _LIFE),
    "staircase": Kind(rows.FatigueTest, settings.StaircaseSettings, ("amplitude_mpa", "outcome")),
    "surface-factor": Kind(rows.TreatedTest, settings.SurfaceFactorSettings, ("treatment", "amplitude_mpa", "outcome")),
    "strain-life": Kind(rows.StrainTest, settings.StrainLifeSettings, ("strain_amplitude_pct", *_LIFE)),
    "modulus": Kind(
        rows.RampSample, settings.ModulusSettings, ("strain_pct", "stress_mpa or force_kn"), rows.MAX_RAMP_SAMPLES
    ),
    "modulus-line": Kind(rows.WeighedSpecimen, settings.ModulusLineSettings, ("density_g_cm3", "modulus_gpa")),
    "notch-line": Kind(rows.ShrinkageTest, settings.NotchLineSettings, ("modulus_gpa or density_g_cm3", *_LIFE)),
    "size-effect": Kind(
        rows.SizeTest, settings.SizeEffectSettings, ("volume_mm3", "local_amplitude_mpa or knee_amplitude_mpa")
    ),
    "impact": Kind(rows.Blow, settings.ImpactSettings, ("energy_j or rise_angle_deg",)),
}
