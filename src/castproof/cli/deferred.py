"""castproof check, fit, spot, material and validate. They are made from models, which load only when one is called."""

from importlib import import_module

import typer

from castproof.cli.options import new_app

_COMMANDS = {
    "check": "Check a sound part: FKM fatigue strength, notch strain, a shaft.",
    "fit": "Evaluate material tests: S-N curves, impact and more.",
    "material": "Show a material, or make your own from fits and values.",
    "spot": "Assess one point, beside the class curves and the GL level.",
    "validate": "Recompute how the methods do on the published specimens.",
}


def _hand_over(context: typer.Context) -> None:
    app = new_app()
    import_module(f"castproof.cli.{context.info_name}").add_commands(app)
    app(context.args, prog_name=context.command_path)


def add_deferred_commands(app: typer.Typer) -> None:
    untouched = {"allow_extra_args": True, "ignore_unknown_options": True}
    for name, help in _COMMANDS.items():
        app.command(name, help=help, context_settings=untouched, add_help_option=False)(_hand_over)
