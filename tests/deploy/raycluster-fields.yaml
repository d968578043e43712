# A JSON schema of the RayCluster fields that our manifests may use: a subset, which refuses all other fields.
# Names, types and allowed values are facts from the KubeRay project's ray-operator/apis/ray/v1/raycluster_types.go
# (Apache 2.0). The operator's own schema is not at hand as a package. Pod templates are checked as pods.
type: object
additionalProperties: false
required: [headGroupSpec]
properties:
  rayVersion: {type: string}
  enableInTreeAutoscaling: {type: boolean}
  upgradeStrategy:
    additionalProperties: false
    properties:
      type: {enum: [Recreate, None]}
  authOptions:
    additionalProperties: false
    properties:
      mode: {enum: [disabled, token]}
      secretName: {type: string}
  autoscalerOptions:
    additionalProperties: false
    properties:
      version: {enum: [v1, v2]}
      upscalingMode: {enum: [Default, Aggressive, Conservative]}
      idleTimeoutSeconds: {type: integer}
      resources: {type: object}
      securityContext: {type: object}
  headGroupSpec:
    additionalProperties: false
    required: [template]
    properties:
      rayStartParams: &texts {type: object, additionalProperties: {type: string}}
      template: {type: object}
  workerGroupSpecs:
    type: array
    items:
      additionalProperties: false
      required: [groupName, minReplicas, maxReplicas, template]
      properties:
        groupName: {type: string}
        replicas: {type: integer}
        minReplicas: {type: integer}
        maxReplicas: {type: integer}
        idleTimeoutSeconds: {type: integer}
        rayStartParams: *texts
        template: {type: object}
