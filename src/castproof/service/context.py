"""What a running service holds, and its calls to the other three."""

import threading

import httpx

from castproof.errors import ExecutionError
from castproof.service.database import open_database
from castproof.service.logs import request_id_header
from castproof.service.passes import Passes
from castproof.service.problems import ProblemError
from castproof.service.records import Document
from castproof.service.scratch import Scratch
from castproof.service.settings import Settings
from castproof.service.store import Store
from castproof.service.sweeping import Sweeper
from castproof.service.transport import bearer, client_options, problem_detail

ADDRESS_SETTINGS = {
    "materials-svc": "materials_url",
    "ndt-svc": "ndt_url",
    "assessment-svc": "assessment_url",
}
PEER_SECONDS = 60.0


class Context:
    def __init__(self, name: str, settings: Settings) -> None:
        self.name = name
        self.settings = settings
        self.stopping = threading.Event()  # take nothing new
        self.halting = threading.Event()  # the time to drain is up
        data = settings.data.absolute()
        self.store = Store(settings.store_location)
        self.store.connect()
        try:
            data.mkdir(mode=0o700, parents=True, exist_ok=True)
            if not settings.store_url:
                (data / "store").mkdir(exist_ok=True)
            self.scratch = Scratch(data / "scratch" / name)
            self.passes = Passes(settings)
        except OSError as error:
            raise ExecutionError(
                f"The data directory {data} cannot be used: {error.strerror}. Name another with --data."
            ) from error
        self.store.check_at_start()
        self.database = open_database(name, settings)
        self.sweeper = Sweeper(self.database, self.store, self.scratch)
        self.http = httpx.AsyncClient(**client_options(PEER_SECONDS))

    def address_of(self, service: str) -> str:
        setting = ADDRESS_SETTINGS[service]
        if address := getattr(self.settings, setting):
            return str(address)
        raise ProblemError(503, f"{self.name} does not know where {service} is. Set CASTPROOF_{setting.upper()}.")

    async def ask(self, service: str, path: str, key: str | None = None, **query: str) -> Document | None:
        """Another service's answer to a GET with the caller's pass, or None for a 404. Its refusals pass on."""
        headers = bearer(key or self.passes.issue()) | request_id_header()
        try:
            answer = await self.http.get(self.address_of(service) + path, params=query, headers=headers)
            detail = problem_detail(answer)
            if answer.is_success:
                return dict(answer.json())
        except (httpx.HTTPError, ValueError, TypeError) as error:
            raise unreachable(service) from error
        if detail is None:
            raise unreachable(service)
        if answer.status_code == httpx.codes.NOT_FOUND:
            return None
        if answer.status_code == httpx.codes.UNAUTHORIZED:
            raise distrusted_by(service)
        passed = {name: answer.headers[name] for name in ("Retry-After",) if name in answer.headers}
        raise ProblemError(answer.status_code, detail, passed)

    async def close(self) -> None:
        await self.http.aclose()
        self.database.dispose()
        self.scratch.close()


def distrusted_by(service: str) -> ProblemError:
    return ProblemError(503, f"{service} refuses the other services. Give all four the same CASTPROOF_SERVICE_KEY.")


def unreachable(service: str) -> ProblemError:
    detail = f"{service} does not answer. Check that it runs at CASTPROOF_{ADDRESS_SETTINGS[service].upper()}."
    return ProblemError(503, detail, {"Retry-After": "5"})
