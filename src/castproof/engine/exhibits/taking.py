"""Takes the exhibit of an assessment. Its work is bounded, whatever the size of the scans."""

from collections.abc import Sequence

from castproof.engine.assess import Assessment
from castproof.engine.executor import Threads, map_in_order, no_progress
from castproof.engine.exhibits.exhibit import EXHIBITED_FINDINGS, Exhibit, Spot, Surroundings
from castproof.engine.exhibits.outline import light_surface
from castproof.engine.exhibits.surroundings import surroundings_of
from castproof.engine.exhibits.working import working_of
from castproof.engine.tiles.survey import Setting
from castproof.schemas.result import Finding, Result

_THREADS = 2


def spot_of(number: int, finding: Finding) -> Spot:
    return Spot(finding=number, **finding.model_dump(include=set(Spot.model_fields)))


def _surroundings(settings: Sequence[Setting], spot: Spot) -> Surroundings:
    return surroundings_of(settings[spot.scan - 1], spot)


def take_exhibit(settings: Sequence[Setting], result: Result, sound_peak: Spot | None) -> Exhibit:
    findings = [spot_of(number, finding) for number, finding in enumerate(result.findings[:EXHIBITED_FINDINGS], 1)]
    sound = [sound_peak] if sound_peak else []
    spots = findings + sound
    return Exhibit(
        outline=light_surface(settings[0].part.surface),
        spots=spots,
        surroundings=map_in_order(Threads(_THREADS), _surroundings, settings, spots, "exhibit", no_progress),
        workings=[working_of(settings[spot.scan - 1], spot) for spot in findings[:1] + sound],
    )


def settings_of(assessment: Assessment) -> Sequence[Setting]:
    """They read the scans, which must still be open."""
    return assessment.findings._settings


def exhibit_of(assessment: Assessment) -> Exhibit:
    return take_exhibit(settings_of(assessment), assessment.result, assessment._sound_peak)
