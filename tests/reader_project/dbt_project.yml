# A dbt project on a warehouse that `thai-ratios build` made. It takes the package's macros, and none of its models.
name: analyst
version: "1.0.0"
profile: analyst

flags:
  send_anonymous_usage_stats: false

models:
  analyst:
    +materialized: table
  thai_ratios:
    +enabled: false

seeds:
  thai_ratios:
    +enabled: false

data_tests:
  thai_ratios:
    +enabled: false
