"""What a person decides about an assessed casting."""

from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from castproof.schemas.base import Model, Name
from castproof.schemas.records import Record
from castproof.schemas.result import Verdict

Decision = Literal["accept", "accept_by_concession", "scrap", "rescan"]


def _not_blank(text: str) -> str:
    if not text.strip():
        raise ValueError("this is blank. A disposition needs a name and a reason")
    return text


Lines = Annotated[str, Field(min_length=1, max_length=4000, pattern=r"^[^\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]*$")]


class NewDisposition(Model):
    decision: Decision
    signed_by: Annotated[Name, AfterValidator(_not_blank)] = Field(description="The person who decides.")
    reason: Annotated[Lines, AfterValidator(_not_blank)] = Field(description="Why; for a concession, also its number.")


class DispositionRecord(NewDisposition, Record):
    """It is never changed or deleted. Of several, the newest stands."""

    assessment: str
    part_number: str
    serial: str
    verdict: Verdict = Field(description="As it was computed.")
    key_id: str = Field(description="The key that was used: the server vouches for this, and not for signed_by.")
    key_name: str | None
