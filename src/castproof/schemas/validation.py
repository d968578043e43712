"""What `castproof validate` answers."""

from pydantic import Field

from castproof.schemas.base import Model
from castproof.schemas.material_values import ModulusLine, NotchLine


class Prediction(Model):
    specimen: str
    material: str
    tested_amplitude_mpa: float
    allowable_amplitude_mpa: float = Field(description="At the tested life.")
    reserve: float = Field(description="Tested over allowable. Below 1 is unsafe.")


class Score(Model):
    method: str
    runs: int
    unsafe: int
    lowest_reserve: float
    median_reserve: float
    predictions: list[Prediction]


class HeldOut(Model):
    """One material, predicted by lines that were fitted to the other two."""

    material: str
    modulus_line: ModulusLine
    notch_line: NotchLine
    scores: list[Score]


class Validation(Model):
    methods: list[Score]
    held_out: list[HeldOut]
    limits: list[str]
    credit: str
