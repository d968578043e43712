"""The FastAPI app that every service starts from: keys, problems, health and its OpenAPI document."""

import hmac
from collections.abc import AsyncIterator, Sequence
from contextlib import AbstractContextManager, asynccontextmanager, nullcontext
from typing import Any

import anyio
from fastapi import APIRouter, FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.routing import iter_route_contexts
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4, generate_latest
from sqlalchemy import text
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware

from castproof.schemas.records import Problem
from castproof.service.access import Authenticate, check_pass, key_of, unauthorized
from castproof.service.context import Context
from castproof.service.door import Door, ErrorsAsProblems
from castproof.service.monitoring import Monitor
from castproof.service.problems import problem_response
from castproof.service.routing import StrictRoute
from castproof.service.transport import PROBLEM_TYPE
from castproof.version import __version__

BOUNDS = {"ge": "minimum", "gt": "exclusiveMinimum", "le": "maximum", "lt": "exclusiveMaximum"}


class _Service(FastAPI):
    def openapi(self) -> dict[str, Any]:
        """FastAPI's document, with problems in place of its own validation errors."""
        document = super().openapi()
        schemas = document["components"]["schemas"]
        schemas["Problem"] = Problem.model_json_schema()
        for name in ("HTTPValidationError", "ValidationError"):
            schemas.pop(name, None)
        content = {PROBLEM_TYPE: {"schema": {"$ref": "#/components/schemas/Problem"}}}
        for operations in document["paths"].values():
            for operation in operations.values():
                for parameter in operation.get("parameters", []):
                    if parameter["in"] == "query":  # all that say nothing else are filters
                        parameter.setdefault("description", f"Only the records with this `{parameter['name']}`.")
                operation["responses"].pop("422", None)
                operation["responses"]["default"] = {"description": "An error", "content": content}
        return _in_common_terms(document)


def _in_common_terms(part: Any) -> Any:
    """Tools stumble over two things that pydantic writes: its own names for a number's bounds, and prefixItems."""
    if isinstance(part, list):
        return [_in_common_terms(item) for item in part]
    if not isinstance(part, dict):
        return part
    if (items := part.get("prefixItems")) and items.count(items[0]) == len(items) == part.get("maxItems"):
        part = {name: value for name, value in part.items() if name != "prefixItems"} | {"items": items[0]}
    names = BOUNDS if part.get("type") == "number" else {}
    return {names.get(name, name): _in_common_terms(value) for name, value in part.items()}


def check_own_parts(context: Context) -> None:
    with context.database.connect() as connection:
        connection.execute(text("SELECT 1"))
    context.store.check()


def service_app(
    context: Context,
    routers: Sequence[APIRouter],
    *,
    background: AbstractContextManager[Any] | None = None,
    authenticate: Authenticate = check_pass,
    behind_door: Sequence[Middleware] = (),
    serves_for: Sequence[str] = (),
) -> FastAPI:
    """background is entered while the app runs. The app is ready only when the services in serves_for are."""

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        with background or nullcontext():
            yield
        await context.close()

    app = _Service(
        title=f"castproof {context.name}",
        version=__version__,
        lifespan=lifespan,
        openapi_url=None if serves_for else "/openapi.json",
        docs_url=None,
        redoc_url=None,
        redirect_slashes=False,
        separate_input_output_schemas=False,
        generate_unique_id_function=lambda route: route.name,
        middleware=[
            Middleware(Monitor, context.name),
            Middleware(ErrorsAsProblems),
            Middleware(Door, context, authenticate),
            *behind_door,
        ],
        exception_handlers={HTTPException: problem_response, RequestValidationError: problem_response},
    )
    app.state.context = context

    @app.get("/healthz", summary="Check health", tags=["health"])
    async def check_health() -> dict[str, str]:
        """The process answers."""
        return {"status": "ok", "service": context.name, "version": __version__}

    @app.get("/readyz", summary="Check readiness", tags=["health"])
    async def check_readiness() -> dict[str, str]:
        """The database and the store answer. At the gateway, those of all services do."""
        await anyio.to_thread.run_sync(check_own_parts, context)
        for service in serves_for:
            await context.ask(service, "/readyz")
        return {"status": "ready"}

    @app.get("/metrics", include_in_schema=False)
    def get_metrics(request: Request) -> Response:
        wanted = context.settings.metrics_key
        if wanted and not hmac.compare_digest(key_of(request), wanted.get_secret_value()):
            raise unauthorized("The metrics need the key in CASTPROOF_METRICS_KEY.")
        return Response(generate_latest(), media_type=CONTENT_TYPE_PLAIN_0_0_4)

    for router in routers:
        app.include_router(router)
    for route in iter_route_contexts(app.routes):
        if (route.path or "").startswith("/v1") and not isinstance(route.original_route, StrictRoute):
            raise TypeError(f"{route.path} has no role. Add it to a router from routing.resource().")
    return app
