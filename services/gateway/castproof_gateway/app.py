"""The gateway's wiring."""

import re

import anyio
from fastapi import FastAPI, Request
from starlette.middleware import Middleware
from starlette.routing import Route

from castproof.service.access import Caller, key_of
from castproof.service.app import service_app
from castproof.service.context import Context
from castproof.service.settings import Settings
from castproof_gateway import audit, keys
from castproof_gateway.documents import add_documents
from castproof_gateway.limits import RateLimit
from castproof_gateway.pages import add_pages
from castproof_gateway.proxy import OWNERS, Proxy

SERVICES = list(dict.fromkeys(OWNERS.values()))


def create_app(settings: Settings) -> FastAPI:
    context = Context("gateway", settings)
    list(context.scratch.sweep())
    keys.set_up_first_key(context)
    limit = RateLimit(settings.max_requests_per_second)

    async def authenticate(context: Context, request: Request) -> Caller | None:
        if not re.match("/+v1", request.scope["path"]):
            return None
        caller = await anyio.to_thread.run_sync(keys.caller_with, context, key_of(request))
        request.state.caller = caller  # so that the log names whom the limit refuses
        limit.spend(caller.tenant)
        return caller

    app = service_app(
        context,
        [keys.router, audit.router],
        authenticate=authenticate,
        behind_door=[Middleware(audit.Audit, context)],
        serves_for=SERVICES,
    )
    for name, service in OWNERS.items():
        for path in (f"/v1/{name}", f"/v1/{name}/{{rest:path}}"):
            app.router.routes.append(Route(path, Proxy(context, service)))
    add_documents(app, context, SERVICES)
    add_pages(app)
    return app
