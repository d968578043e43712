# castproof check notch-strain notched-bar.yaml
# A sharply notched bar under a made-up pulsating load. The notch root yields, which relaxes its mean stress.
kind: notch-strain
name: Notched bar
material: EN-GJS-450-18
form_factor: 4.14
amplitude_mpa: 80           # nominal
stress_ratio: 0
rule: averaged
required_cycles: 2000
