# castproof check shaft gear-shaft.yaml
# An overhung helical gear on two ball bearings, after a worked example by F. H. Kainz.
kind: shaft
name: Gear shaft
method: kainz
material:
  name: Structural steel
  tensile_strength_mpa: 340
  bending_fatigue_limit_mpa: 170
  torsion_fatigue_limit_mpa: 135
material_group: steel
speed_rpm: 1500
gears:
  # The axial force points away from the bearings, so that its moment adds to the radial force's.
  - {position_mm: 0, pitch_diameter_mm: 42.6, tangential_n: 1665, radial_n: 635, axial_n: -606}
bearings:
  - {name: A, position_mm: 40, dynamic_rating_n: 29000}
  - {name: B, position_mm: 120, dynamic_rating_n: 14300, static_rating_n: 6950, takes_axial: true}
coupling_position_mm: 150   # anywhere beyond the groove
stress_ratio: -1            # the example counts the steady axial and torsion stresses as amplitudes
sections:
  - name: circlip groove
    position_mm: 49.5
    diameter_mm: 28.6
    notches:
      - {kind: circlip-groove, outer_diameter_mm: 30, width_mm: 1.5}
    roughness_factor: 0.91
    size_factor: 0.9
required_safety: 1.5        # made up: give your own
required_life_h: 8000       # likewise
