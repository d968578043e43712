# every-service.yaml adds the rest of the pod.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: materials-svc
spec:
  selector:
    matchLabels: {app.kubernetes.io/component: materials-svc}
  template:
    metadata:
      labels: {app.kubernetes.io/component: materials-svc}
    spec:
      initContainers:
        - name: migrate
          command: [castproof, migrate, materials-svc]
      containers:
        - name: service
          command: [castproof, serve, materials-svc, --host, 0.0.0.0, --port, "8001"]
          ports:
            - {name: http, containerPort: 8001}
          readinessProbe:
            httpGet: {path: /readyz, port: http}
            timeoutSeconds: 8
          resources:
            requests: {cpu: 250m, memory: 512Mi}
            limits: {memory: 2Gi}
      volumes:
        - {name: data, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata:
  name: materials-svc
spec:
  selector: {app.kubernetes.io/component: materials-svc}
  ports:
    - {name: http, port: 8001, targetPort: http}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: materials-svc
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: materials-svc}
  minReplicas: 2
  maxReplicas: 3
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 75}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: materials-svc
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/component: materials-svc}
