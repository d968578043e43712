apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: castproof
spec:
  jobLabel: app.kubernetes.io/name
  selector:
    matchLabels: {app.kubernetes.io/name: castproof}
  podMetricsEndpoints:
    - port: http
      path: /metrics
      interval: 30s
      authorization:
        credentials: {name: castproof, key: CASTPROOF_METRICS_KEY}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: scraping
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: castproof}
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: monitoring}
      ports: [{port: http}]
