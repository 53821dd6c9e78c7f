# Every replica reports the same gauges, hence max. docs/runbook.md has an entry for each alert.
groups:
  - name: mlv-operator
    rules:
      - alert: MlvDown
        expr: absent(mlv_orders_pending >= 0)
        for: 3m
        labels: { severity: critical }
        annotations: { summary: No replica is up and can read the database. }
      - alert: MlvErrors
        expr: sum(rate(http_server_requests_seconds_count{job="mlv-operator", outcome="SERVER_ERROR"}[5m])) > 0.1
        for: 5m
        labels: { severity: warning }
        annotations: { summary: Requests are failing. }
      - alert: MlvNeedsOperator
        expr: max by (severity) (mlv_alerts_open) > 0
        for: 2m
        annotations: { summary: The service has open alerts; the console lists them. }
      - alert: MlvFixingStale
        expr: max(mlv_fixing_age_seconds) > 108 * 3600
        labels: { severity: critical }
        annotations: { summary: The last fixing is older than a long weekend. }
      - alert: MlvShortfall
        expr: max(mlv_cover) < 1
        labels: { severity: critical }
        annotations: { summary: The collateral does not cover the coins. }
      - alert: MlvOracleLagging
        expr: max(mlv_oracle_lag_seconds) > 0
        for: 45m
        labels: { severity: critical }
        annotations: { summary: The last fixing is not final on the chain. }
      - alert: MlvTransactionsStuck
        expr: max(mlv_transactions_stuck) > 0
        for: 5m
        labels: { severity: critical }
        annotations: { summary: Chain transactions are not being mined. }
      - alert: MlvPricesHeld
        expr: max(mlv_prices_held) > 0
        for: 30m
        labels: { severity: warning }
        annotations: { summary: Closes wait for review. }
