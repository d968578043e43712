# What the four Deployments share. It is patched into each.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-service
spec:
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  template:
    metadata:
      labels: {app.kubernetes.io/name: castproof}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false  # those of Ray's head would start with CASTPROOF_, as settings do
      terminationGracePeriodSeconds: 140  # the pause below, the drain, and 15 s to hand work back
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: castproof}
          matchLabelKeys: [app.kubernetes.io/component]
      initContainers:
        # numba ignores a cache that it cannot write to, so the compiled kernels are copied out of the image.
        - name: kernels
          image: castproof
          command: [cp, -R, /var/cache/castproof/., /kernels]
          volumeMounts:
            - {name: kernels, mountPath: /kernels}
          resources: &small
            requests: {cpu: 100m, memory: 256Mi}
            limits: {memory: 512Mi}
          securityContext: &confined
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
        # Not a Job, so that no pod can start before its tables. Replicas take turns by a lock in the database.
        - name: migrate
          image: castproof
          env:
            - &database
              name: CASTPROOF_DATABASE_URL
              valueFrom: {secretKeyRef: {name: castproof, key: CASTPROOF_DATABASE_URL}}
          volumeMounts: &writable
            - {name: data, mountPath: /data}
            - {name: tmp, mountPath: /tmp}
            - {name: kernels, mountPath: /var/cache/castproof}
          resources: *small
          securityContext: *confined
      containers:
        - name: service
          image: castproof
          envFrom:
            - configMapRef: {name: store}
            - configMapRef: {name: settings}
          env:
            - *database
            - name: CASTPROOF_SERVICE_KEY
              valueFrom: {secretKeyRef: {name: castproof, key: CASTPROOF_SERVICE_KEY}}
            - name: CASTPROOF_METRICS_KEY
              valueFrom: {secretKeyRef: {name: castproof, key: CASTPROOF_METRICS_KEY}}
            - name: AWS_ACCESS_KEY_ID
              valueFrom: {secretKeyRef: {name: castproof, key: AWS_ACCESS_KEY_ID}}
            - name: AWS_SECRET_ACCESS_KEY
              valueFrom: {secretKeyRef: {name: castproof, key: AWS_SECRET_ACCESS_KEY}}
          startupProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 20
            timeoutSeconds: 10
          lifecycle:
            preStop:
              sleep: {seconds: 5}  # the listener closes at SIGTERM, so the pod must leave its Service first
          volumeMounts: *writable
          securityContext: *confined
      volumes:
        - {name: tmp, emptyDir: {}}
        - {name: kernels, emptyDir: {}}
