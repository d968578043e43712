"""Runs one service, or all four, until a signal stops them."""

import errno
import logging
import signal
import socket
import sys
import threading
import time
import warnings
from contextlib import ExitStack
from importlib import import_module

import uvicorn
from fastapi import FastAPI
from pydantic.warnings import UnsupportedFieldAttributeWarning

from castproof.errors import ExecutionError, InputError
from castproof.service.context import ADDRESS_SETTINGS
from castproof.service.database import place_of_records
from castproof.service.logs import set_up_logging
from castproof.service.settings import Settings, doubts_about

LOOPBACK = "127.0.0.1"
DEFAULT_PORTS = {"gateway": 8000, "materials-svc": 8001, "ndt-svc": 8002, "assessment-svc": 8003}
HALT_SECONDS = 5  # after the drain, for handing work back
KEEP_ALIVE_SECONDS = 75  # far above the clients' five, so that no connection closes just as it is used

log = logging.getLogger("castproof")


def named_services(service: str | None) -> list[str]:
    if service is not None and service not in DEFAULT_PORTS:
        raise InputError(f"There is no service {service!r}. Name one of {', '.join(DEFAULT_PORTS)}, or none for all.")
    return [service] if service else list(DEFAULT_PORTS)


def host_services(service: str | None, host: str, port: int | None, settings: Settings) -> None:
    """With no service named, the gateway takes the port, and the others take free ones on loopback."""
    named_services(service)
    set_up_logging(settings)
    for doubt in doubts_about(settings):
        log.warning(doubt)
    # FastAPI hides this warning about its own aliases, but our models are built later, on their first use.
    warnings.filterwarnings("ignore", category=UnsupportedFieldAttributeWarning)
    stop, hurry = threading.Event(), threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: (hurry if stop.is_set() else stop).set())

    front = service or "gateway"
    with ExitStack() as stack:
        sockets = {front: stack.enter_context(_listen(host, DEFAULT_PORTS[front] if port is None else port))}
        if service is None:
            sockets |= {name: stack.enter_context(_listen(LOOPBACK, 0)) for name in ADDRESS_SETTINGS}
            addresses = {setting: _url(sockets[name]) for name, setting in ADDRESS_SETTINGS.items()}
            settings = settings.model_copy(update=addresses)
        # The gateway is made last, as it may print the first key, and stops first, as it waits for the others.
        hosted = [_Hosted(_create_app(name, settings), sockets[name]) for name in reversed(sockets)][::-1]
        try:
            for one in hosted:
                one.start()
            announced = False
            while not stop.wait(0.2 if announced else 0.01):
                if not all(one.is_alive() for one in hosted):
                    raise ExecutionError("A service has stopped unexpectedly. The log above has the cause.")
                if not announced and all(one.server.started for one in hosted):
                    announced = True
                    print(f"{service or 'castproof'} is ready at {_url(sockets[front])}", flush=True)
                    places = f"Records: {place_of_records(settings)}. Files: {settings.store_location}."
                    print(f"{places} Stop with Ctrl-C.", file=sys.stderr, flush=True)
        finally:
            _drain(hosted, settings.drain_seconds, hurry)


def _drain(hosted: list["_Hosted"], seconds: float, hurry: threading.Event) -> None:
    """Takes nothing new, and gives requests and running work that long. A second signal cuts the time short."""
    log.info("Stopping: running work has %g s to end. Ctrl-C cuts that short.", seconds)
    for one in hosted:
        one.context.stopping.set()

    def ended_within(limit_seconds: float, cut_short: threading.Event) -> bool:
        deadline = time.monotonic() + limit_seconds
        while any(one.is_alive() for one in hosted):
            for one in hosted[:1] if hosted[0].is_alive() else hosted:
                one.server.should_exit = True
            if cut_short.wait(0.02) or time.monotonic() > deadline:
                return False
        return True

    if not ended_within(seconds, hurry):
        for one in hosted:
            one.context.halting.set()
        ended_within(HALT_SECONDS, threading.Event())  # the threads are daemons, and end with the process


def _create_app(service: str, settings: Settings) -> FastAPI:
    app: FastAPI = import_module(f"castproof_{service.removesuffix('-svc')}.app").create_app(settings)
    return app


class _Hosted(threading.Thread):
    """A service with its own event loop, so that it can wait for the others."""

    def __init__(self, app: FastAPI, listener: socket.socket) -> None:
        super().__init__(daemon=True)
        self.context, self.listener = app.state.context, listener
        config = uvicorn.Config(
            app,
            loop="asyncio",
            ws="none",
            log_config=None,
            access_log=False,
            server_header=False,
            timeout_keep_alive=KEEP_ALIVE_SECONDS,
            timeout_graceful_shutdown=self.context.settings.drain_seconds,
        )
        self.server = uvicorn.Server(config)

    def run(self) -> None:
        self.server.run([self.listener.dup()])


def _listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise ExecutionError(
                f"Port {port} on {host} is in use. Stop what listens there, or choose another with --port."
            ) from None
        raise ExecutionError(f"Cannot listen on {host}, port {port}: {error.strerror}.") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # connections inherit it
    return listener


def _url(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
