"""castproof validate"""

from collections.abc import Iterable

import typer

from castproof.cli.options import AsJson, Plot
from castproof.cli.plot_file import save_plot
from castproof.cli.terminal import bullets, section, show_result, table, wrapped
from castproof.schemas.validation import Score, Validation


def _table(scores: Iterable[Score]) -> list[str]:
    rows = [
        [s.method, str(s.runs), str(s.unsafe), f"{s.lowest_reserve:.2f}", f"{s.median_reserve:.2f}"] for s in scores
    ]
    return table([["Method", "Runs", "Unsafe", "Lowest", "Median"], *rows], (0,))


def _lines(validation: Validation) -> list[str]:
    lines = wrapped("Reserve is the tested over the allowable amplitude, at the tested life. Below 1 is unsafe.")
    lines += section("Reserves of the published specimens with shrinkage", _table(validation.methods))
    for held in validation.held_out:
        lines += section(f"{held.material}, by lines fitted to the other two irons", _table(held.scores))
    return [*lines, *section("Limits", bullets(validation.limits)), "", *wrapped(validation.credit)]


def _validate(plot: Plot = None, as_json: AsJson = False) -> None:
    """Recompute how the methods do on the published specimens, and on each material when it is left out of the fit."""
    from castproof.evidence.validation import validate

    validation = validate()
    if plot:
        from castproof.report.plots import plot_validation

        save_plot(plot, lambda image_format: plot_validation(validation, image_format))
    show_result(validation, lambda: _lines(validation), as_json)


def add_commands(app: typer.Typer) -> None:
    app.command()(_validate)
