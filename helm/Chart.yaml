apiVersion: v2
name: mlv-operator
description: Runs a stablecoin pegged to the Maximum Likelihood Value
type: application
version: 0.2.0
appVersion: 0.2.0
