# every-service.yaml adds the rest of the pod.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: assessment-svc
spec:
  selector:
    matchLabels: {app.kubernetes.io/component: assessment-svc}
  template:
    metadata:
      labels: {app.kubernetes.io/component: assessment-svc}
    spec:
      initContainers:
        - name: migrate
          command: [castproof, migrate, assessment-svc]
      containers:
        - name: service
          command: [castproof, serve, assessment-svc, --host, 0.0.0.0, --port, "8003"]
          ports:
            - {name: http, containerPort: 8003}
          env:
            - name: RAY_AUTH_TOKEN
              valueFrom: {secretKeyRef: {name: castproof, key: auth_token}}
          readinessProbe:
            httpGet: {path: /readyz, port: http}
            timeoutSeconds: 8
          resources:
            requests: {cpu: "1", memory: 2Gi}
            limits: {memory: 8Gi}
      volumes:
        # Uploads are unpacked here. A full volume refuses one upload, where a full emptyDir would evict the pod.
        - name: data
          ephemeral:
            volumeClaimTemplate:
              spec:
                accessModes: [ReadWriteOnce]
                resources: {requests: {storage: 50Gi}}
---
apiVersion: v1
kind: Service
metadata:
  name: assessment-svc
spec:
  selector: {app.kubernetes.io/component: assessment-svc}
  ports:
    - {name: http, port: 8003, targetPort: http}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: assessment-svc
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: assessment-svc}
  minReplicas: 2
  maxReplicas: 4
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 75}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: assessment-svc
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/component: assessment-svc}
