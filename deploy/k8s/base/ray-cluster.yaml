# Needs KubeRay 1.6 or later, which makes the Service castproof-head-svc and adds the probes and the autoscaler.
apiVersion: ray.io/v1
kind: RayCluster
metadata:
  name: castproof
spec:
  rayVersion: "2.61.0"  # as in constraints.txt
  authOptions: {mode: token, secretName: castproof}
  upgradeStrategy: {type: Recreate}  # a job refuses nodes of another release
  enableInTreeAutoscaling: true
  autoscalerOptions:
    version: v2
    idleTimeoutSeconds: 300
    securityContext: &confined
      allowPrivilegeEscalation: false
      capabilities: {drop: [ALL]}
  headGroupSpec:
    rayStartParams:
      num-cpus: "0"  # the head runs the drivers, and no tiles
      dashboard-host: 0.0.0.0
    template:
      spec:
        enableServiceLinks: false
        restartPolicy: Never  # the operator replaces pods
        securityContext: &not-root
          runAsNonRoot: true
          runAsUser: 10001
          runAsGroup: 10001
          fsGroup: 10001
          seccompProfile: {type: RuntimeDefault}
        containers:
          - name: ray-head
            image: castproof
            ports:
              - {name: gcs-server, containerPort: 6379}
              - {name: dashboard, containerPort: 8265}
            envFrom: &store
              - configMapRef: {name: store}
            env: &store-keys
              - name: AWS_ACCESS_KEY_ID
                valueFrom: {secretKeyRef: {name: castproof, key: AWS_ACCESS_KEY_ID}}
              - name: AWS_SECRET_ACCESS_KEY
                valueFrom: {secretKeyRef: {name: castproof, key: AWS_SECRET_ACCESS_KEY}}
            resources:
              requests: {cpu: "2", memory: 12Gi}
              limits: {cpu: "4", memory: 12Gi}
            securityContext: *confined
  workerGroupSpecs:
    - groupName: tiles
      minReplicas: 1
      maxReplicas: 25
      rayStartParams: {}
      template:
        spec:
          automountServiceAccountToken: false
          enableServiceLinks: false
          restartPolicy: Never
          securityContext: *not-root
          containers:
            - name: ray-worker
              image: castproof
              envFrom: *store
              env: *store-keys
              resources:  # Ray takes its number of tasks from the limit
                requests: {cpu: "4", memory: 8Gi}
                limits: {cpu: "4", memory: 8Gi}
              securityContext: *confined
