# every-service.yaml adds the rest of the pod.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: ndt-svc
spec:
  selector:
    matchLabels: {app.kubernetes.io/component: ndt-svc}
  template:
    metadata:
      labels: {app.kubernetes.io/component: ndt-svc}
    spec:
      initContainers:
        - name: migrate
          command: [castproof, migrate, ndt-svc]
      containers:
        - name: service
          command: [castproof, serve, ndt-svc, --host, 0.0.0.0, --port, "8002"]
          ports:
            - {name: http, containerPort: 8002}
          readinessProbe:
            httpGet: {path: /readyz, port: http}
            timeoutSeconds: 8
          resources:
            requests: {cpu: "1", memory: 1Gi}
            limits: {memory: 4Gi}
      volumes:
        # Uploads are unpacked here. A full volume refuses one upload, where a full emptyDir would evict the pod.
        - name: data
          ephemeral:
            volumeClaimTemplate:
              spec:
                accessModes: [ReadWriteOnce]
                resources: {requests: {storage: 200Gi}}
---
apiVersion: v1
kind: Service
metadata:
  name: ndt-svc
spec:
  selector: {app.kubernetes.io/component: ndt-svc}
  ports:
    - {name: http, port: 8002, targetPort: http}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: ndt-svc
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: ndt-svc}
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
  name: ndt-svc
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/component: ndt-svc}
