"""A TCP relay on loopback: the load balancer before replicas, and the cable that a test pulls."""

import re
import socket
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from itertools import count

from benchmarks.local_parts import free_port

LOOPBACK = "127.0.0.1"


@dataclass
class Hold:
    pattern: re.Pattern[bytes]
    caught: list[bytes] = field(default_factory=list)
    released: threading.Event = field(default_factory=threading.Event)


class Relay:
    """Gives each connection to the next of the ports that takes it, as a Kubernetes Service does."""

    def __init__(self, ports: Sequence[int]) -> None:
        self.ports, self.port = list(ports), free_port()
        self.url = f"http://{LOOPBACK}:{self.port}"
        self._listener = socket.create_server((LOOPBACK, self.port))
        self._turns, self._is_cut = count(), False
        self._open: set[socket.socket] = set()
        self._holds: list[Hold] = []
        threading.Thread(target=self._accept, daemon=True).start()

    def close(self) -> None:
        for one in (self._listener, *self._open.copy()):
            _hang_up(one)
        self._listener.close()

    @contextmanager
    def cut(self) -> Iterator[None]:
        """Breaks every connection, and each new one."""
        self._is_cut = True
        for one in self._open.copy():
            _hang_up(one)
        try:
            yield
        finally:
            self._is_cut = False

    @contextmanager
    def holding(self, pattern: str) -> Iterator[list[bytes]]:
        """Requests that start so wait until the block ends. The list fills with what matched."""
        self._holds.append(hold := Hold(re.compile(pattern.encode())))
        try:
            yield hold.caught
        finally:
            self._holds.remove(hold)
            hold.released.set()

    def _accept(self) -> None:
        with suppress(OSError):
            while True:
                caller, _ = self._listener.accept()
                threading.Thread(target=self._serve, args=(caller, next(self._turns)), daemon=True).start()

    def _connect(self, turn: int) -> socket.socket | None:
        for step in range(0 if self._is_cut else len(self.ports)):
            with suppress(OSError):
                return socket.create_connection((LOOPBACK, self.ports[(turn + step) % len(self.ports)]))
        return None

    def _serve(self, caller: socket.socket, turn: int) -> None:
        with caller:
            if (server := self._connect(turn)) is None:
                return
            with server:
                for one in (caller, server):
                    one.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                self._open.add(caller)
                answers = threading.Thread(target=self._pass, args=(server, caller), daemon=True)
                answers.start()
                self._pass(caller, server)
                answers.join()
                self._open.discard(caller)

    def _pass(self, source: socket.socket, target: socket.socket) -> None:
        with suppress(OSError):
            while piece := source.recv(2**18):
                for hold in self._holds.copy():
                    if found := hold.pattern.match(piece):
                        hold.caught.append(found[0])
                        hold.released.wait()
                if self._is_cut:
                    break
                target.sendall(piece)
        _hang_up(source)
        _hang_up(target)


def _hang_up(one: socket.socket) -> None:
    with suppress(OSError):
        one.shutdown(socket.SHUT_RDWR)
