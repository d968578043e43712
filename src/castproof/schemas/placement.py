"""How well a scan's reference points place it on the part."""

from pydantic import Field

from castproof.schemas.base import Model
from castproof.schemas.job import Matrix


class Placement(Model):
    to_part: Matrix
    residuals_mm: list[float] = Field(description="How far each point ends from its place on the part.")
    rms_residual_mm: float
    notes: list[str]
