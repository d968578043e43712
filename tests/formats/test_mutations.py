"""Seeded damage to the files of our own parsers ends in a result or a refusal, and in no other error or warning."""

import random
import re

import pytest

from castproof import InputError
from castproof.formats.summary import summarise
from tests.formats import fe_files as fe
from tests.formats import load_files as loads
from tests.formats.fe_checks import read
from tests.formats.test_frd import frd

ROUNDS = 100
PART = fe.model(["hex", "tet"], cases=1)
NUMBERS = (b"0", b"-1", b"1", b"999999999", b"99999999999999999999", b"1e308", b"nan", b"", b"1.5", b"\xff\xff\xff\x7f")
DECK = fe.assembly(PART, {"PART-1-1": "1., 2., 3.\n0., 0., 0., 0., 0., 1., 30.\n"})
SAMPLES = {
    "frd": {"a.frd": fe.frd(PART)},
    "binary frd": {"a.frd": frd(binary=True, beam=True)},
    "inp with a report": {"a.inp": DECK, "s.rpt": fe.report(PART, 0)},
    "inp with a table": {"a.inp": b"*System\n1, 2, 3, 2, 2, 3\n" + fe.inp(PART), "s.csv": fe.table(PART, 0)},
    "listings": {"e.txt": fe.elist(PART, [(3, [2, 5, 8, 11])]), "n.txt": fe.nlist(PART), "s.txt": fe.prnsol(PART, 0)},
    "out": {"a.out": loads.out()},
    "outb": {"a.outb": loads.outb(1)},
    "outb with long names": {"a.outb": loads.outb(4)},
    "rpc3": {"a.rsp": loads.rpc3()},
    "hawc2": loads.hawc2(),
    "hawc2 text": loads.hawc2(binary=False),
    "bladed": loads.bladed(stations="AXIMETH\t3\nAXIVAL\t0.0 20.2"),
    "bladed text": loads.bladed("text"),
}


def mutated(content, rng):
    at, lines = rng.randrange(len(content)), content.splitlines(True)
    line, numbers = rng.randrange(len(lines)), list(re.finditer(rb"[0-9][0-9.]*", content))
    match rng.randrange(7):
        case 0:
            return content[: at + 1]
        case 1:
            return content[:at] + content[at + rng.randrange(1, 30) :] or b" "
        case 2:
            return b"".join(lines[:line] + lines[line + 1 :]) or b" "
        case 3:
            return b"".join([*lines[:line], rng.choice(lines), *lines[line:]])
        case 4 | 5 if numbers:
            number = rng.choice(numbers)
            return content[: number.start()] + rng.choice(NUMBERS).rjust(len(number[0])) + content[number.end() :]
    return content[:at] + rng.choice((rng.randbytes(1), *NUMBERS[-2:], b"\n", b",", b"*")) + content[at + 1 :]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("sample", SAMPLES)
def test_damage_ends_in_a_result_or_a_refusal(saved, sample):
    rng, files, refusals = random.Random(sample), SAMPLES[sample], []
    is_fe = sample.startswith(("frd", "binary frd", "inp", "listings"))

    for _ in range(ROUNDS):
        name = rng.choice(list(files))
        content = mutated(files[name], rng)
        paths = saved(files | {name: mutated(content, rng) if rng.random() < 0.3 else content})
        try:
            read(paths) if is_fe else summarise(paths[0])
        except InputError as refusal:
            refusals.append(str(refusal))

    assert ROUNDS / 10 < len(refusals) < ROUNDS
    assert all(len(refusal) < 1000 and any(name in refusal for name in files) for refusal in refusals)
