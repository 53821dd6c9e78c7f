{{- if .Values.monitoring.enabled }}
{{- $labels := merge (deepCopy .Values.monitoring.labels) (include "mlv.labels" . | fromYaml) }}
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: {{ include "mlv.name" . }}
  labels: {{- toYaml $labels | nindent 4 }}
spec:
  jobLabel: app.kubernetes.io/name
  selector:
    matchLabels: {{- include "mlv.selector" . | nindent 6 }}
  endpoints:
    - { port: management, path: /actuator/prometheus, interval: 30s }
---
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: {{ include "mlv.name" . }}
  labels: {{- toYaml $labels | nindent 4 }}
spec: {{- .Files.Get "files/alerts.yaml" | nindent 2 }}
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ include "mlv.name" . }}-dashboard
  labels: {{- toYaml $labels | nindent 4 }}
    grafana_dashboard: "1"
data:
  mlv-operator.json: {{ .Files.Get "files/dashboard.json" | quote }}
{{- end }}
