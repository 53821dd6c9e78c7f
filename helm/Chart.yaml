apiVersion: v2
name: mlv-operator
description: Runs a stablecoin pegged to the Maximum Likelihood Value
type: application
version: 0.1.0
appVersion: 0.1.0
