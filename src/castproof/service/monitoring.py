"""Gives each request an id, counts it and logs it. No label holds anything that a caller chose."""

import logging
import re
import time

from prometheus_client import Counter, Gauge, Histogram, disable_created_metrics
from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from castproof.service.logs import REQUEST_ID, REQUEST_ID_PATTERN, caused_by, request_id

ROUTE_HEADER = "castproof-route"  # tells the gateway the template of a route that it only passes on
METHODS = ("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS")
PROBES = ("/healthz", "/readyz", "/metrics")
BUCKETS_S = (0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60, 600)
MAX_PATH_LENGTH = 300

disable_created_metrics()
REQUESTS = Counter("castproof_requests", "Answered requests.", ["component", "method", "route", "status"])
SECONDS = Histogram(
    "castproof_request_seconds", "From a request to its last byte.", ["component", "method", "route"], buckets=BUCKETS_S
)
IN_PROGRESS = Gauge("castproof_requests_in_progress", "Requests that are not yet answered.", ["component"])

log = logging.getLogger("castproof")


def path_of(scope: Scope) -> str:
    """As it was sent, so that control characters stay escaped."""
    return str(scope["raw_path"].decode("ascii", "backslashreplace"))


def _route_of(scope: Scope) -> str:
    return str(scope["state"].get("route") or getattr(scope.get("route"), "path_format", "other"))


class Monitor:
    def __init__(self, app: ASGIApp, component: str) -> None:
        self.app, self.component = app, component

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        given, start, status = Headers(scope=scope).get(REQUEST_ID, ""), time.perf_counter(), 500
        scope.setdefault("state", {})

        async def marked_send(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status, headers = message["status"], MutableHeaders(scope=message)
                headers[REQUEST_ID] = request_id() or ""
                if self.component != "gateway":
                    headers[ROUTE_HEADER] = _route_of(scope)
            await send(message)

        with (
            caused_by(given if re.fullmatch(REQUEST_ID_PATTERN, given) else None, self.component),
            IN_PROGRESS.labels(self.component).track_inprogress(),
        ):
            try:
                await self.app(scope, receive, marked_send)
            except Exception:
                status = 500  # the answer broke off
                raise
            finally:
                self._record(scope, status, time.perf_counter() - start)

    def _record(self, scope: Scope, status: int, seconds: float) -> None:
        method, route = scope["method"] if scope["method"] in METHODS else "other", _route_of(scope)
        REQUESTS.labels(self.component, method, route, status).inc()
        SECONDS.labels(self.component, method, route).observe(seconds)
        fields = {"method": method, "route": route, "status": status, "duration_ms": round(seconds * 1000, 1)}
        if caller := scope["state"].get("caller"):
            fields |= {"tenant": caller.tenant, "key_id": caller.key_id}
        level = logging.ERROR if status >= 500 else logging.DEBUG if route in PROBES else logging.INFO
        log.log(level, "%s %s", method, path_of(scope)[:MAX_PATH_LENGTH], extra={"fields": fields})
