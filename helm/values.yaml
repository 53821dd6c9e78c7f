replicaCount: 2

image:
  repository: mlv-operator
  # The chart's appVersion by default.
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

# The name of a Secret of yours, whose keys become environment variables: MLV_DATABASE_PASSWORD,
# MLV_CHAIN_RPC_URLS, MLV_CHAIN_KEYSTORE_PASSWORD, and any provider's or broker's keys.
secret: ""

# A Postgres outside the chart, on which `mlv init` has run.
database:
  url: ""
  user: mlv

# As `mlv deploy` prints them. Quote the addresses, or YAML reads them as numbers.
chain:
  id: 0
  oracle: ""
  reserveFeed: ""
  coin: ""
  firstBlock: 0
  # Either the name of a Secret whose key keystore.json holds the encrypted key,
  keystoreSecret: ""
  # or a Web3Signer.
  signerUrl: ""
  signerAddress: ""

# simulated, alpaca or manual.
broker: ""

# Any other variable in docs/settings.md that is not secret, as a string.
env: {}

resources:
  requests:
    cpu: 500m
    memory: 1536Mi
  limits:
    memory: 1536Mi

# Uploads are spooled here.
tmpSize: 3Gi

maxUnavailable: 1

ingress:
  enabled: false
  className: ""
  host: ""
  # The console's cookies need HTTPS, here or in front.
  tlsSecret: ""
  annotations: {}

# Needs the Prometheus Operator's resources, and Grafana's dashboard sidecar.
monitoring:
  enabled: false
  labels: {}

nodeSelector: {}
tolerations: []
