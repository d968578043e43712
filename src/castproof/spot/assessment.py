"""The verdict on one point, by the rules that hold for a voxel."""

from collections.abc import Iterator

from castproof.engine.caveats import MEAN_STRESS_UNTESTED, TESTED, material_notes
from castproof.engine.strength import Strength
from castproof.engine.words import percent, ratio
from castproof.errors import InputError
from castproof.fatigue.mean_stress import mean_per_amplitude
from castproof.schemas.built_in import REFERENCE_NAMES
from castproof.schemas.material import Material
from castproof.schemas.radiograph import FilmDensity
from castproof.schemas.result import Verdict
from castproof.schemas.spot import MethodResult, SkippedMethod, Spot, SpotReason, SpotResult
from castproof.spot.methods import Cycle, by_density, by_older_methods
from castproof.version import __version__

PLAUSIBLE_DENSITY = (0.5, 1.1)  # shares of nominal
SAME_NOMINAL_G_CM3 = 0.005


def _density_g_cm3(spot: Spot, material: Material, film: FilmDensity | None) -> float | None:
    nominal = material.density_g_cm3
    if film is None:
        if (density := spot.density_g_cm3) and not PLAUSIBLE_DENSITY[0] <= density / nominal <= PLAUSIBLE_DENSITY[1]:
            mend = "It looks like kg/m³." if density > 1000 else "Below half of it, the spot is a cavity."
            raise InputError(f"density_g_cm3: {density:g} is far from the nominal {nominal:g}. Give g/cm³. {mend}")
        return density
    if spot.density_g_cm3 is not None:
        raise InputError("Give either density_g_cm3 or a radiograph.")
    if abs(film.nominal_density_g_cm3 - nominal) > SAME_NOMINAL_G_CM3:
        raise InputError(
            f"radiograph: it was evaluated for a nominal density of {film.nominal_density_g_cm3:g} g/cm³, but "
            f"{material.name} has {nominal:g}. Upload it again for this material."
        )
    return nominal if film.density_g_cm3 is None else film.density_g_cm3


def _stress_reasons(cycle: Cycle, strength: Strength) -> Iterator[SpotReason]:
    if (peak_mpa := abs(cycle.mean_mpa) + cycle.amplitude_mpa) > (yield_mpa := strength.material.yield_strength_mpa):
        detail = f"The stress reaches {peak_mpa:.4g} MPa, above Rp0.2 of {yield_mpa:g} MPa. Prove it with plasticity."
        yield SpotReason(code="above_yield", detail=detail)
    if cycle.cycles < (fewest := strength.policy.min_cycles):
        detail = f"The curves begin at {fewest:,.0f} cycles. Assess it at that many cycles, or by strain."
        yield SpotReason(code="low_cycle", detail=detail)
    if strength.is_implausible(cycle.amplitude_mpa):
        detail = f"The amplitude is less than {percent(strength.policy.min_amplitude_share)} of Rp0.2. Give it in MPa."
        yield SpotReason(code="implausible_stress", detail=detail)


def _density_reasons(
    rated: MethodResult, density_g_cm3: float, indicated: bool, strength: Strength, film: FilmDensity | None
) -> Iterator[SpotReason]:
    doubts = [SpotReason(code=reason.code, detail=reason.detail) for reason in (film.reasons if film else [])]
    if (offset := density_g_cm3 / strength.material.density_g_cm3 - 1) > strength.policy.max_density_offset:
        detail = f"The density is {percent(offset)} above nominal. A reading that is too high hides shrinkage."
        doubts.append(SpotReason(code="density_offset", detail=detail))
    exceeded = f"The utilisation is {ratio(rated.utilisation)}"
    if rated.utilisation > 1 and not indicated:
        yield SpotReason(code="sound_overstressed", detail=f"{exceeded} without an indication: check the design.")
    elif rated.utilisation > 1 and not doubts:  # no casting is scrapped for a fault of its inspection
        yield SpotReason(code="utilisation_exceeded", detail=f"{exceeded}, at {density_g_cm3:.3f} g/cm³.")
    if indicated and density_g_cm3 < (lowest := strength.lines.lowest_density_g_cm3):
        detail = f"Below {lowest:g} g/cm³ the notch factor is extrapolated. Assess the spot as a cavity."
        yield SpotReason(code="density_out_of_range", detail=detail)
    yield from doubts


def _notes(spot: Spot, cycle: Cycle, material: Material, methods: set[str], film: FilmDensity | None) -> Iterator[str]:
    yield TESTED
    if cycle.mean_mpa:
        yield MEAN_STRESS_UNTESTED
    yield from material_notes(material)
    yield from film.notes if film else []
    if methods - {"density"}:
        yield "The older methods do not enter the verdict: each overrates some of the published specimens."
    if methods & {"cc_class", "h_class"} and material.name not in REFERENCE_NAMES:
        yield "The class curves were measured on the three built-in irons, not on this one."
    if "gl_level" in methods and spot.gl_level is None:
        yield "The GL quality level is taken to be the Cc class."


def assess_spot(spot: Spot, material: Material, film: FilmDensity | None = None) -> SpotResult:
    """material and film are those that the spot names."""
    strength, density_g_cm3 = Strength(material, spot.policy), _density_g_cm3(spot, material, film)
    has_class = bool(spot.cc_class or spot.h_class)
    if density_g_cm3 is None and not has_class and not spot.gl_level:
        raise InputError("Nothing is known of the shrinkage. Give density_g_cm3, a radiograph, or a class or level.")
    mean_mpa = spot.mean_mpa or 0.0
    if spot.stress_ratio is not None:
        mean_mpa = spot.amplitude_mpa * mean_per_amplitude(spot.stress_ratio)
    cycle = Cycle(spot.amplitude_mpa, mean_mpa, spot.cycles)

    # Shrinkage that a film shows is an indication at any density, as under a mask. GL level 1 includes sound metal.
    indicated = has_class or (spot.gl_level or 1) > 1 or bool(film and not film.sound)
    by_own_method: MethodResult | SkippedMethod
    if density_g_cm3 is None:
        by_own_method = SkippedMethod(method="density", needs="density_g_cm3 or a radiograph")
        reasons = [SpotReason(code="no_density", detail="A class alone releases nothing. Give a density or a film.")]
    else:
        indicated = indicated or density_g_cm3 < strength.threshold_g_cm3
        by_own_method = by_density(cycle, strength, density_g_cm3 if indicated else None)
        reasons = list(_density_reasons(by_own_method, density_g_cm3, indicated, strength, film))
    reasons += _stress_reasons(cycle, strength)
    answers = [by_own_method, *by_older_methods(cycle, material, spot)]
    methods = [answer for answer in answers if isinstance(answer, MethodResult)]

    verdict: Verdict = "review" if reasons else "release"
    return SpotResult(
        verdict="reject" if any(reason.code == "utilisation_exceeded" for reason in reasons) else verdict,
        reasons=reasons,
        **cycle._asdict(),
        density_g_cm3=density_g_cm3,
        indicated=indicated,
        methods=methods,
        skipped=[answer for answer in answers if isinstance(answer, SkippedMethod)],
        radiograph=film,
        notes=list(_notes(spot, cycle, material, {rated.method for rated in methods}, film)),
        material=material,
        policy=spot.policy,
        version=__version__,
    )
