# For trying it out on a small cluster: it brings a PostgreSQL and an S3, with no backup and no replicas.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: castproof
resources: [../base, postgres.yaml, s3.yaml]

images:
  - {name: castproof, newTag: try-out}  # with "latest", a node would pull an image that was loaded into it

configMapGenerator:
  - name: store
    behavior: merge
    literals:
      - CASTPROOF_STORE_URL=s3://castproof
      - AWS_REGION=us-east-1
      - AWS_ENDPOINT_URL=http://s3:8333

patches:
  - patch: |-
      $patch: delete
      apiVersion: networking.k8s.io/v1
      kind: Ingress
      metadata: {name: castproof}
  - target: {kind: HorizontalPodAutoscaler}
    patch: |-
      - {op: replace, path: /spec/minReplicas, value: 1}
      - {op: replace, path: /spec/maxReplicas, value: 2}
  - target: {kind: Deployment}
    patch: |-
      - {op: replace, path: /spec/template/spec/containers/0/resources/requests, value: {cpu: 250m, memory: 256Mi}}
  - target: {kind: Deployment, name: ndt-svc|assessment-svc}
    patch: |-
      apiVersion: apps/v1
      kind: Deployment
      metadata: {name: any}
      spec:
        template:
          spec:
            volumes:
              - {name: data, ephemeral: null, emptyDir: {}}
  - target: {kind: RayCluster}
    patch: |-
      - op: replace
        path: /spec/headGroupSpec/template/spec/containers/0/resources
        value: {requests: {cpu: 500m, memory: 2Gi}, limits: {cpu: "2", memory: 4Gi}}
      - op: replace
        path: /spec/workerGroupSpecs/0/template/spec/containers/0/resources
        value: {requests: {cpu: 500m, memory: 2Gi}, limits: {cpu: "1", memory: 2Gi}}
      - {op: replace, path: /spec/workerGroupSpecs/0/maxReplicas, value: 2}
