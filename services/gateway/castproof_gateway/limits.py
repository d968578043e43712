"""How often one tenant may call."""

import time
from math import ceil

from castproof.service.problems import ProblemError

BURST_SECONDS = 10


class RateLimit:
    """A bucket of tokens for each tenant, so that more keys give no more. Used from the event loop alone."""

    def __init__(self, per_second: float) -> None:
        self.per_second = per_second
        self._buckets: dict[str, tuple[float, float]] = {}

    def spend(self, tenant: str) -> None:
        now, full = time.monotonic(), self.per_second * BURST_SECONDS
        tokens, then = self._buckets.get(tenant, (full, now))
        tokens = min(full, tokens + (now - then) * self.per_second)
        if tokens < 1:
            seconds = ceil((1 - tokens) / self.per_second)
            detail = f"A tenant may make {self.per_second:g} requests a second. Try again in {seconds} s."
            raise ProblemError(429, detail, {"Retry-After": str(seconds)})
        self._buckets[tenant] = (tokens - 1, now)
