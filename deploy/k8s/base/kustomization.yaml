apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - namespace.yaml
  - gateway.yaml
  - materials-svc.yaml
  - ndt-svc.yaml
  - assessment-svc.yaml
  - ray-cluster.yaml
  - ingress.yaml
  - network-policies.yaml

patches:
  - {path: every-service.yaml, target: {kind: Deployment}}

# A changed value changes the map's name, which replaces the pods.
configMapGenerator:
  - name: store  # the services and Ray; an overlay adds the bucket
  - name: settings  # the services
    literals:
      - CASTPROOF_MATERIALS_URL=http://materials-svc:8001
      - CASTPROOF_NDT_URL=http://ndt-svc:8002
      - CASTPROOF_ASSESSMENT_URL=http://assessment-svc:8003
      - CASTPROOF_RAY_ADDRESS=http://castproof-head-svc:8265
      - CASTPROOF_MIGRATE=false
      - CASTPROOF_DRAIN_SECONDS=120

configurations: [ray-references.yaml]
