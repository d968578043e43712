"""The lines of a volume's text header."""

from collections.abc import Iterator

from castproof.formats.streams import Stream, damaged

MAX_HEADER_BYTES = 4_000_000


def header_lines(stream: Stream, name: str) -> Iterator[str]:
    """Stripped, and read one at a time, so that the stream stands where the data starts once the header ends."""
    left = MAX_HEADER_BYTES
    while line := stream.readline(left):
        if not (left := left - len(line)):
            raise damaged(name, f"its header does not end within {MAX_HEADER_BYTES:,} bytes")
        # Dropping what is not ASCII would turn µm into m.
        try:
            yield line.decode("utf-8-sig").strip()
        except UnicodeDecodeError:
            yield line.decode("latin-1").strip()
