# For `promtool test rules`. Each case lists every alert that is firing at that time.
rule_files: [../../../helm/files/alerts.yaml]
tests:
  - name: a healthy long weekend, with one replica cut off from the database
    interval: 1m
    input_series:
      - { series: 'mlv_orders_pending{pod="a"}', values: 3+0x60 }
      - { series: 'mlv_orders_pending{pod="b"}', values: NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN }
      - { series: 'mlv_fixing_age_seconds{pod="a"}', values: 342000+60x60 }
      - { series: 'mlv_cover{pod="a"}', values: 1+0x60 }
      - { series: 'mlv_oracle_lag_seconds{pod="a"}', values: 86400+0x20 0+0x40 }
      - { series: 'mlv_transactions_stuck{pod="a"}', values: 0+0x60 }
      - { series: 'mlv_prices_held{pod="a"}', values: 2+0x20 0+0x40 }
      - { series: 'mlv_alerts_open{pod="a", severity="critical"}', values: 0+0x60 }
      - { series: 'http_server_requests_seconds_count{job="mlv-operator", outcome="SERVER_ERROR"}', values: 0+1x60 }
    promql_expr_test:
      - expr: max_over_time(ALERTS{alertstate="firing"}[1h])
        eval_time: 60m
        exp_samples: []

  - name: every replica has lost the database
    interval: 1m
    input_series:
      - { series: 'mlv_orders_pending{pod="a"}', values: 3 NaN NaN NaN NaN NaN NaN }
    promql_expr_test:
      - expr: count by (alertname, severity) (ALERTS{alertstate="firing"})
        eval_time: 6m
        exp_samples:
          - { labels: '{alertname="MlvDown", severity="critical"}', value: 1 }

  - name: everything else is wrong, and two replicas say so
    interval: 1m
    input_series:
      - { series: 'mlv_orders_pending{pod="a"}', values: 0+0x60 }
      - { series: 'mlv_fixing_age_seconds{pod="a"}', values: 388000+60x60 }
      - { series: 'mlv_cover{pod="a"}', values: 0.99+0x60 }
      - { series: 'mlv_cover{pod="b"}', values: 0.99+0x60 }
      - { series: 'mlv_oracle_lag_seconds{pod="a"}', values: 86400+0x60 }
      - { series: 'mlv_transactions_stuck{pod="a"}', values: 1+0x60 }
      - { series: 'mlv_prices_held{pod="a"}', values: 1+0x60 }
      - { series: 'mlv_alerts_open{pod="a", severity="critical"}', values: 0+0x60 }
      - { series: 'mlv_alerts_open{pod="a", severity="warning"}', values: 1+0x60 }
      - { series: 'mlv_alerts_open{pod="b", severity="warning"}', values: 1+0x60 }
      - { series: 'http_server_requests_seconds_count{job="mlv-operator", outcome="SERVER_ERROR"}', values: 0+60x60 }
    promql_expr_test:
      - expr: count by (alertname, severity) (ALERTS{alertstate="firing"})
        eval_time: 50m
        exp_samples:
          - { labels: '{alertname="MlvErrors", severity="warning"}', value: 1 }
          - { labels: '{alertname="MlvNeedsOperator", severity="warning"}', value: 1 }
          - { labels: '{alertname="MlvFixingStale", severity="critical"}', value: 1 }
          - { labels: '{alertname="MlvShortfall", severity="critical"}', value: 1 }
          - { labels: '{alertname="MlvOracleLagging", severity="critical"}', value: 1 }
          - { labels: '{alertname="MlvTransactionsStuck", severity="critical"}', value: 1 }
          - { labels: '{alertname="MlvPricesHeld", severity="warning"}', value: 1 }
