"""A process that carries out orders on threads, one after the other. It lives as long as its standard input."""

import os
import sys
import threading
from contextlib import suppress
from queue import SimpleQueue

from castproof.engine.executor import Threads
from castproof.service.store import Store, StoreOutageError

NICENESS = 10  # requests come before tiles


def _listen(folders: SimpleQueue[str]) -> None:
    for line in sys.stdin:
        folders.put(line.strip())
    os._exit(0)  # the service has gone, and nobody would collect the outcome


def main(location: str) -> None:
    os.nice(NICENESS)
    answers = os.dup(sys.stdout.fileno())
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # a library that prints must not pass for an answer
    folders: SimpleQueue[str] = SimpleQueue()
    threading.Thread(target=_listen, args=(folders,), daemon=True).start()

    from castproof_assessment.driver import carry_out  # slow to import

    while True:
        with suppress(StoreOutageError):  # the service finds no outcome, and tries again
            carry_out(Store(location), folders.get(), Threads())
        os.write(answers, b"\n")


if __name__ == "__main__":
    main(sys.argv[1])
