"""The store as an S3 bucket."""

import os
import re
from collections.abc import Iterator, Sequence
from datetime import timedelta
from typing import IO, Any

from obstore.store import S3Store

from castproof.errors import InputError
from castproof.service.transport import http_address

PIECE_BYTES = 2**23
MAX_PARTS = 9000  # S3 takes 10,000 for one object
KEYS = ("AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY")


def _endpoint() -> str | None:
    for name in ("AWS_ENDPOINT_URL_S3", "AWS_ENDPOINT_URL"):
        if given := os.environ.get(name):
            try:
                return http_address(given)
            except ValueError as error:
                raise InputError(f"{name}: {error}.") from None
    return None


class Bucket:
    def __init__(self, url: str) -> None:
        # Without keys, obstore would ask the cloud's metadata address for some. With them, it asks nobody.
        key_id, secret = map(os.environ.get, KEYS)
        if not (key_id and secret):
            raise InputError(f"The store {url} needs keys. Set {' and '.join(KEYS)}.")
        # obstore panics at each request on what does not fit into a header or a URL.
        for name in (*KEYS, "AWS_SESSION_TOKEN", "AWS_REGION", "AWS_ENDPOINT_URL_S3", "AWS_ENDPOINT_URL"):
            if re.search("[^!-~]", os.environ.get(name, "")):
                raise InputError(f"{name} holds a space, a line break or a letter outside ASCII. Set it again.")
        endpoint = _endpoint()
        config: Any = {"access_key_id": key_id, "secret_access_key": secret}
        self.objects = S3Store.from_url(
            url,
            config=config | ({"endpoint": endpoint} if endpoint else {}),
            client_options={
                "allow_http": (endpoint or "").startswith("http://"),
                "connect_timeout": timedelta(seconds=5),
                "read_timeout": timedelta(seconds=60),
                "timeout": timedelta(hours=6),  # covers the whole body, and the default is 30 s
            },
            retry_config={
                "max_retries": 5,
                "retry_timeout": timedelta(seconds=15),
                "backoff": {"init_backoff": timedelta(seconds=0.2), "max_backoff": timedelta(seconds=2), "base": 3},
            },
        )

    def read(self, path: str) -> bytes:
        return bytes(self.objects.get(path).bytes())

    def read_ranges(self, path: str, starts: Sequence[int], length: int) -> Iterator[memoryview]:
        if self.size(path) < max(starts) + length:  # obstore would panic
            raise EOFError(path)
        ranges = self.objects.get_ranges(path, starts=starts, lengths=[length] * len(starts), coalesce=0)
        return (memoryview(content) for content in ranges)

    def size(self, path: str) -> int:
        return self.objects.head(path)["size"]

    def stream(self, path: str) -> Iterator[bytes]:
        return (bytes(piece) for piece in self.objects.get(path).stream(PIECE_BYTES))

    def write(self, path: str, content: bytes | memoryview) -> None:
        self.objects.put(path, content, use_multipart=False)

    def write_file(self, path: str, file: IO[bytes]) -> None:
        size = file.seek(0, os.SEEK_END)
        file.seek(0)
        self.objects.put(path, file, chunk_size=max(PIECE_BYTES, size // MAX_PARTS), max_concurrency=2)

    def names(self, folder: str) -> list[str]:
        found = self.objects.list_with_delimiter(folder)
        paths = [*found["common_prefixes"], *(entry["path"] for entry in found["objects"])]
        return [path.rpartition("/")[2] for path in paths]

    def delete_folder(self, folder: str) -> None:
        for batch in self.objects.list(folder, chunk_size=1000):
            self.objects.delete([entry["path"] for entry in batch])

    def flush(self, folder: str) -> None:
        """S3 answers a write only when it is durable."""

    def check(self) -> None:
        self.names("readyz")  # a read would not tell a missing object from a missing bucket
