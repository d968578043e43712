"""castproof check"""

from collections.abc import Callable
from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from castproof.cli.options import EXIT_CODES, AsJson, Server
from castproof.cli.out_folder import out_folder
from castproof.cli.terminal import bullets, facts, json_bytes, section, show_result, styled, wrapped
from castproof.cli.waiting import waiting
from castproof.engine.executor import Progress
from castproof.local.checks import read_check, run_check_file
from castproof.report.check_words import TITLES, TONES, demand, number, outcome_line, reached
from castproof.schemas.check_results import CheckResult, Step
from castproof.schemas.checks import CHECKS, CheckKind
from castproof.text import visible

HTML, PDF, RESULT = FILES = "report.html", "report.pdf", "result.json"
_EXAMPLES = {
    "fkm": """
material: EN-GJS-700-2
roughness_rz_um: 25
local:
  normal: {amplitude_mpa: 90, mean_mpa: 40, gradient_per_mm: 0.5}
required_safety: 1.5""",
    "notch-strain": """
material: EN-GJS-450-18
form_factor: 4.14
amplitude_mpa: 80  # nominal
stress_ratio: 0
required_cycles: 1000""",
    "shaft": """
material: 34CrMo4
method: fkm
sections:
  - diameter_mm: 40
    roughness_rz_um: 6.3
    notches: [{kind: shoulder, outer_diameter_mm: 50, radius_mm: 2}]
    stresses: {bending_amplitude_mpa: 60, torsion_mean_mpa: 40}
required_safety: 1.5""",
}

CheckFile = Annotated[Path, typer.Argument(metavar="FILE", help="A JSON or YAML file. Its paths are relative to it.")]
Out = Annotated[Path | None, typer.Option(metavar="DIR", help=f"Write {RESULT}, {HTML} and {PDF} here.")]


def _step_lines(step: Step) -> list[str]:
    head = f"  {step.symbol:<8}{number(step.value, step.unit):>10} {step.unit:<7}"
    return wrapped(f"{step.name}: {step.formula}", head)


def result_lines(result: CheckResult) -> list[str]:
    word = f" {result.outcome.upper()} "
    flags = [f"{f.code}: {f.detail}{'' if f.needs_review else ' (No cause for review.)'}" for f in result.flags]
    return [
        styled(word, TONES[result.outcome]) if result.outcome in TONES else styled(word.strip(), "bold"),
        *wrapped(outcome_line(result)),
        "",
        *facts([(TITLES[result.kind], result.name or ""), ("Material", result.material.full_name)]),
        "",
        *facts([(visible(f.name)[:50], ", ".join(filter(None, [reached(f), demand(f)]))) for f in result.figures]),
        *section("Flags", bullets(flags)),
        *(
            line
            for group in result.groups
            for line in section(visible(group.title), [line for step in group.steps for line in _step_lines(step)])
        ),
        *section("Notes", bullets(result.notes)),
    ]


def _checked(kind: CheckKind, file: Path, server: str | None, progress: Progress) -> tuple[CheckResult, str | None]:
    """The result, and its id on the server."""
    check = read_check(kind, file)
    if server is None:
        return run_check_file(check, file.parent), None
    from castproof.client.api import Api
    from castproof.client.inputs import store_check

    with closing(Api(server, progress)) as api:
        record = store_check(api, check, file.parent)
    return record.result, record.id


def _write(result: CheckResult, id: str | None, folder: Path) -> None:
    from datetime import UTC, datetime

    from castproof.report.check_sheet import calculation_sheet
    from castproof.report.html_page import to_html
    from castproof.report.pdf_pages import to_pdf

    document = calculation_sheet(result, datetime.now(UTC), id)
    (folder / HTML).write_bytes(to_html(document))
    (folder / PDF).write_bytes(to_pdf(document))
    (folder / RESULT).write_bytes(json_bytes(result.model_dump_json(indent=2)))


def _fields(kind: CheckKind) -> str:
    others = [name for name in CHECKS[kind].model_fields if name != "kind" and f"\n{name}:" not in _EXAMPLES[kind]]
    return (
        f"\b\nA file to start from:{_EXAMPLES[kind].replace(chr(10), chr(10) + '  ')}\n\n"
        f"It may also have {', '.join(others)}. docs/checks.md explains them, and so does /docs of a running server."
    )


def _command(kind: CheckKind) -> Callable[..., None]:
    def check(file: CheckFile, server: Server = None, out: Out = None, as_json: AsJson = False) -> None:
        with waiting(server is not None) as progress, out_folder(out, FILES, file) as drafts:
            result, id = _checked(kind, file, server, progress)
            if drafts:
                _write(result, id, drafts)
        show_result(result, lambda: result_lines(result), as_json, id)
        raise typer.Exit(EXIT_CODES[TONES.get(result.outcome, "release")])

    check.__doc__ = (
        f"{CHECKS[kind].__doc__}\n\n{_fields(kind)}\n\n"
        "The exit code is 10 if a requirement is missed, 11 if input lies outside a "
        "formula's range, 2 for bad input, 1 for any other failure, and else 0."
    )
    return check


def add_commands(app: typer.Typer) -> None:
    app.info.help = "Check a sound part. Each kind's --help has a file to start from."
    app.info.subcommand_metavar = "KIND FILE"
    for kind, model in CHECKS.items():
        app.command(kind, short_help=model.__doc__)(_command(kind))
