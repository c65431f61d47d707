apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: flotilla
  labels:
    app.kubernetes.io/name: flotilla
spec:
  maxUnavailable: 1
  # With the database down no pod is ready, and that must not block the draining of a node.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: flotilla
