"""The server of --server, for the commands that need more of it than castproof.Client offers."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import TYPE_CHECKING

from castproof.cli.waiting import waiting

if TYPE_CHECKING:
    from castproof.client.api import Api


@contextmanager
def connected(url: str) -> Iterator["Api"]:
    from castproof.client.api import Api

    with waiting(on_server=True) as progress, closing(Api(url, progress)) as api:
        yield api
