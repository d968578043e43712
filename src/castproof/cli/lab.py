"""castproof check, fit, spot, material and validate. They are made from models, which load only when one is called."""

from importlib import import_module

import typer

_COMMANDS = {
    "check": "Check a sound part: FKM fatigue strength, notch strain, a shaft.",
    "fit": "Evaluate material tests: S-N, staircase, strain life, impact and more.",
    "material": "Show a material, or make your own from fits and values.",
    "spot": "Assess one point, beside the class curves and the GL level.",
    "validate": "Recompute how the methods do on the published specimens.",
}


def _hand_over(context: typer.Context) -> None:
    app = typer.Typer(
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    import_module(f"castproof.cli.{context.info_name}").add_commands(app)
    app(context.args, prog_name=context.command_path)


def add_lab_commands(app: typer.Typer) -> None:
    untouched = {"allow_extra_args": True, "ignore_unknown_options": True}
    for name, help in _COMMANDS.items():
        app.command(name, help=help, context_settings=untouched, add_help_option=False)(_hand_over)
