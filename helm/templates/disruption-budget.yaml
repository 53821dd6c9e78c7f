apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: {{ include "mlv.name" . }}
  labels: {{- include "mlv.labels" . | nindent 4 }}
spec:
  maxUnavailable: {{ .Values.maxUnavailable }}
  selector:
    matchLabels: {{- include "mlv.selector" . | nindent 6 }}
