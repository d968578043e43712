"""The routes for spot assessments."""

from typing import Annotated

import anyio
from fastapi import Query, Response
from fastapi.responses import JSONResponse

from castproof.schemas.lab_records import SpotRecord
from castproof.schemas.radiograph import FilmDensity
from castproof.schemas.records import Page
from castproof.schemas.result import Verdict
from castproof.schemas.spot import NewSpot
from castproof.service.access import Call, Reading, creates
from castproof.service.records import PageQuery, missing
from castproof.service.routing import created, resource
from castproof_materials import catalogue
from castproof_materials.tables import SpotRow

router = resource("spot-assessments")


class SpotQuery(PageQuery):
    verdict: Verdict | None = None


def _find_film(call: Call, id: str) -> FilmDensity:
    path, key = f"/v1/radiographs/{id}", call.caller.key
    found = anyio.from_thread.run(call.context.ask, "ndt-svc", path, key) if id.isidentifier() else None
    if found is None:
        raise missing(id, f"radiograph: There is no radiograph with the id {id!r}.")
    return FilmDensity.model_validate(found["result"])


@router.post("", status_code=201, response_model=SpotRecord)
def create_spot_assessment(call: Annotated[Call, creates("inspector")], spot: NewSpot) -> Response:
    """Assesses one point by the density method, beside the class curves and the GL quality level."""
    from castproof.spot.assessment import assess_spot  # slow to import

    material, material_id = spot.material, None
    if isinstance(material, str):
        found = catalogue.find(call.records, material, "material")
        material, material_id = found.sheet().for_release(), found.id
    result = assess_spot(spot, material, _find_film(call, spot.radiograph) if spot.radiograph else None)
    record = SpotRecord(
        **call.stamp(SpotRow.new_id()), verdict=result.verdict, spot=spot, material_id=material_id, result=result
    )
    return created(router, call.records.add(SpotRow.of(record, verdict=result.verdict), call.once(spot)).document)


@router.get("", response_model=Page[SpotRecord])
def list_spot_assessments(call: Reading, query: Annotated[SpotQuery, Query()]) -> Response:
    return JSONResponse(call.records.page(SpotRow, query))


@router.get("/{id}", response_model=SpotRecord)
def get_spot_assessment(call: Reading, id: str) -> Response:
    return JSONResponse(call.records.get(SpotRow, id).document)
