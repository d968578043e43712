# An installation with your own PostgreSQL and S3. Set the image, the bucket and the host name here.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: castproof
resources: [base]

# With the Prometheus Operator:
# components: [monitoring]

images:
  - {name: castproof, newName: castproof, newTag: 0.1.0}

configMapGenerator:
  - name: store
    behavior: merge
    literals:
      - CASTPROOF_STORE_URL=s3://castproof
      - AWS_REGION=eu-central-1
      # - AWS_ENDPOINT_URL=https://s3.example.com

patches:
  - target: {kind: Ingress}
    patch: |-
      - {op: replace, path: /spec/rules/0/host, value: castproof.example.com}
      - {op: replace, path: /spec/tls/0/hosts/0, value: castproof.example.com}
