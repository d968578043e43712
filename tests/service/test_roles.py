"""A route cannot be left without a role."""

from typing import Annotated

import pytest
from fastapi import APIRouter

from castproof.service.access import Call, Reading, creates
from castproof.service.app import service_app
from castproof.service.context import Context
from castproof.service.routing import resource
from castproof.service.settings import Settings


def without_role() -> None: ...
def with_two_roles(one: Reading, other: Annotated[Call, creates("admin")]) -> None: ...
def for_viewers(call: Reading) -> None: ...


@pytest.mark.parametrize("endpoint", [without_role, with_two_roles, for_viewers])
def test_a_route_that_changes_something_must_name_one_role_above_viewer(endpoint):
    with pytest.raises(TypeError, match=f"{endpoint.__name__} must name"):
        resource("things").post("")(endpoint)


def test_a_service_does_not_start_with_a_route_from_a_plain_router(tmp_path):
    context = Context("ndt-svc", Settings(data=tmp_path))
    (plain := APIRouter(prefix="/v1/things")).get("")(without_role)
    with pytest.raises(TypeError, match="/v1/things has no role"):
        service_app(context, [plain])
