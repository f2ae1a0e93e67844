apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: shearlag
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: shearlag}
