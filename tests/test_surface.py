"""What is promised for ever: the Python names, and the commands with their flags. openapi/ holds the routes."""

import dataclasses
import inspect
import re
from contextlib import suppress
from pathlib import Path

import castproof
from castproof.cli.main import app
from castproof.engine.assess import Assessment

PROMISED = Path(__file__).with_name("surface.txt")


def signature(function):
    """Without annotations, which name private types."""
    bare = [one.replace(annotation=one.empty) for one in inspect.signature(function).parameters.values()]
    return re.sub(r"<function (\w+) at \w+>", r"\1", str(inspect.Signature(bare)))


def python_names():
    for name in castproof.__all__:
        value = getattr(castproof, name)
        assert value.__doc__, name
        if inspect.isfunction(value) or value is castproof.Client:
            yield f"{name}{signature(value)}"
        else:
            yield f"{name}({value.__base__.__name__})" if name.endswith("Error") else name
    for name, method in inspect.getmembers(castproof.Client, inspect.isfunction):
        if not name.startswith("_"):
            assert method.__doc__, name
            yield f"Client.{name}{signature(method)}"
    yield from (f"assess().{field.name}" for field in dataclasses.fields(Assessment) if not field.name.startswith("_"))


def job_fields():
    schema = castproof.Job.model_json_schema()
    for name, model in {"Job": schema, **schema["$defs"]}.items():
        if name in ("Job", "Component", "StressModelFile", "Casting", "ScanFile"):  # the others are in openapi/
            yield from (f"{name}.{field}" for field in model["properties"])


def commands(capsys, *words):
    with suppress(SystemExit):
        app([*words, "--help"], prog_name="castproof")
    options, _, below = capsys.readouterr().out.partition("Commands:")
    command = " ".join(["castproof", *words])
    arguments = re.findall(r"(?m)^  ([A-Z]+) ", options.partition("Arguments:")[2].partition("Options:")[0])
    yield " ".join([command, *arguments])
    yield from (f"{command} {flag}" for flag in re.findall(r"(?m)^  (--[\w-]+)", options.partition("Options:")[2]))
    for word in re.findall(r"(?m)^  ([a-z-]+)", below):
        yield from commands(capsys, *words, word)


def test_nothing_promised_is_lost_and_nothing_is_promised_by_accident(capsys, tmp_path):
    found = sorted([*python_names(), *job_fields(), *commands(capsys)])
    (fresh := tmp_path / PROMISED.name).write_text("\n".join(found) + "\n")
    promised = PROMISED.read_text().splitlines()
    assert [line for line in promised if line not in found] == [], "Users rely on these. Only add to them."
    assert found == promised, f"If these are meant to be public for ever: cp {fresh} {PROMISED}"
