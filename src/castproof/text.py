"""Users' text, made safe to show in a terminal or a document."""

import re

_UNSEEN = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def visible(text: str) -> str:
    """Control codes are spelled out: one that turns the direction of writing could make a serial read as another."""
    return _UNSEEN.sub(lambda found: ascii(found[0])[1:-1], text)
