apiVersion: v1
kind: Service
metadata:
  name: {{ include "mlv.name" . }}
  labels: {{- include "mlv.labels" . | nindent 4 }}
spec:
  selector: {{- include "mlv.selector" . | nindent 4 }}
  ports:
    - { name: http, port: 80, targetPort: http }
    - { name: management, port: 8081, targetPort: management }
