{{- define "mlv.name" -}}
{{- .Release.Name | trunc 50 | trimSuffix "-" -}}
{{- end }}

{{- define "mlv.selector" -}}
app.kubernetes.io/name: {{ .Chart.Name }}
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{- define "mlv.labels" -}}
{{ include "mlv.selector" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
{{- end }}

{{/* Every variable that is not secret, as a YAML map. */}}
{{- define "mlv.env" -}}
{{- $chain := .Values.chain -}}
MANAGEMENT_SERVER_PORT: "8081"
SERVER_FORWARD_HEADERS_STRATEGY: native
MLV_DATABASE_URL: {{ required "Set database.url." .Values.database.url | quote }}
MLV_DATABASE_USER: {{ .Values.database.user | quote }}
MLV_BROKER_KIND: {{ required "Set broker." .Values.broker | quote }}
MLV_CHAIN_ID: {{ required "Set chain.id." ($chain.id | int64 | default "") | quote }}
MLV_CHAIN_FIRST_BLOCK: {{ $chain.firstBlock | int64 | quote }}
MLV_CHAIN_ORACLE: {{ required "Set chain.oracle." $chain.oracle | quote }}
MLV_CHAIN_RESERVE_FEED: {{ required "Set chain.reserveFeed." $chain.reserveFeed | quote }}
MLV_CHAIN_COIN: {{ required "Set chain.coin." $chain.coin | quote }}
{{- if $chain.keystoreSecret }}
MLV_CHAIN_KEYSTORE: /keys/keystore.json
{{- else }}
MLV_CHAIN_SIGNER_URL: {{ required "Set chain.keystoreSecret or chain.signerUrl." $chain.signerUrl | quote }}
MLV_CHAIN_SIGNER_ADDRESS: {{ required "Set chain.signerAddress." $chain.signerAddress | quote }}
{{- end }}
{{- end }}
