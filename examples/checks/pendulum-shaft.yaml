# castproof check shaft pendulum-shaft.yaml
# The shaft of an impact tester's pendulum, in the form of Roloff/Matek. Its stresses are known, so it needs no loads.
kind: shaft
name: Pendulum shaft
method: roloff-matek
material: S235JR
sections:
  - name: shoulder
    diameter_mm: 20
    roughness_rz_um: 25
    notches:
      - {kind: notch-factor, bending: 1.38, torsion: 1.45}
    stresses:
      bending_amplitude_mpa: 17.46
      torsion_amplitude_mpa: 38.09
      bending_peak_mpa: 20.16
      torsion_peak_mpa: 51.06
required_safety: 1.5        # made up: give your own
required_yield_safety: 1.5  # likewise
