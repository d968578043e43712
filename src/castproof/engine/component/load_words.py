"""A load in one sentence, so that whoever signs a result can see what it was assessed for."""

from castproof.engine.component.cases import blocks_of, case_index
from castproof.engine.inputs import LoadTable, StressModel
from castproof.engine.words import counted
from castproof.schemas.loads import ConstantLoad, Load, SpectrumLoad

_LISTED_TERMS = 24


def _amount(value: float) -> str:
    return f"{value:,.0f}" if value == round(value) and value < 1e12 else f"{value:g}"


def _sum_of(terms: list[str]) -> str:
    more = [f"{len(terms) - _LISTED_TERMS} more"] if len(terms) > _LISTED_TERMS else []
    return " + ".join([*terms[:_LISTED_TERMS], *more])


def load_words(name: str, load: Load, model: StressModel, table: LoadTable | None) -> str:
    def scaled(scale: float, case: int | str) -> str:
        index = case_index(model, case)
        return f"{scale:g} × case {index + 1} ({model.case_names[index][:60]})"

    if isinstance(load, ConstantLoad):
        amplitude = scaled(load.scale, load.case)
        words = f"{_amount(load.cycles)} cycles at R = {load.stress_ratio:g}, with an amplitude of {amplitude}"
    elif isinstance(load, SpectrumLoad):
        blocks = blocks_of(name, load, table)
        words = (
            f"{_amount(blocks.cycles.sum() * load.repeats)} cycles in {counted(len(blocks.cycles), 'block')}, with "
            f"amplitudes up to {blocks.amplitude[blocks.cycles > 0].max():g}, times {scaled(load.scale, load.case)}"
        )
    else:
        terms = [f"column {channel.column!r} × {scaled(channel.scale, channel.case)}" for channel in load.channels]
        repeats = _amount(sum(run.repeats for run in load.runs))
        words = f"{counted(len(load.runs), 'run')}, with {repeats} repeats in all, of {_sum_of(terms)}"
    preloads = [scaled(preload.scale, preload.case) for preload in load.static]
    return f"{words}; static: {_sum_of(preloads)}" if preloads else words
