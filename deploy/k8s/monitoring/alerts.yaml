# Without the Prometheus Operator, what stands under "spec" is a rule file as it is.
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: castproof
spec:
  groups:
    - name: castproof
      rules:
        - alert: CastproofServiceGone
          expr: |
            absent(castproof_requests_in_progress{component="gateway"})
            or absent(castproof_requests_in_progress{component="materials-svc"})
            or absent(castproof_requests_in_progress{component="ndt-svc"})
            or absent(castproof_requests_in_progress{component="assessment-svc"})
          for: 3m
          labels: {severity: critical}
          annotations:
            summary: No replica of {{ $labels.component }} answers. Read the events and the log of its pods.

        - alert: CastproofNotReady
          expr: sum by (component) (rate(castproof_requests_total{route="/readyz", status=~"5.."}[2m])) > 0
          for: 3m
          labels: {severity: critical}
          annotations:
            summary: "{{ $labels.component }} cannot reach PostgreSQL, S3 or another service. Its /readyz says which."

        - alert: CastproofServerErrors
          expr: |
            sum by (component) (rate(castproof_requests_total{route=~"/v1/.*", status=~"5.."}[10m]))
            / sum by (component) (rate(castproof_requests_total{route=~"/v1/.*"}[10m])) > 0.02
          for: 10m
          labels: {severity: critical}
          annotations:
            summary: "{{ $labels.component }} fails over 2 % of its requests. Its log has the causes."

        - alert: CastproofSlowReads
          expr: |
            histogram_quantile(0.95, sum by (le) (rate(
              castproof_request_seconds_bucket{component="assessment-svc", method="GET", route="/v1/assessments"}[10m]
            ))) > 2
          for: 15m
          labels: {severity: warning}
          annotations:
            summary: One list of assessments in twenty takes over 2 s. Look at the load on PostgreSQL.

        - alert: CastproofQueueStuck
          expr: max by (kind) (castproof_queue_age_seconds) > 1800
          for: 5m
          labels: {severity: warning}
          annotations:
            summary: Queued {{ $labels.kind }} have waited over 30 minutes. Check Ray, or run more at once.

        # Work that is refused for its input is the user's matter, and so is a rejected casting.
        - alert: CastproofWorkFailed
          expr: sum by (kind) (increase(castproof_work_total{outcome="failed"}[30m])) > 0
          labels: {severity: warning}
          annotations:
            summary: Some {{ $labels.kind }} have failed through no fault of their input. Their records say why.

        - alert: CastproofWebhookLost
          expr: sum(increase(castproof_webhook_failures_total{outcome="given_up"}[1h])) > 0
          labels: {severity: warning}
          annotations:
            summary: A webhook was given up, so a tenant's system may not know of a verdict.
