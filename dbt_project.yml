name: thai_ratios
version: "1.0.0"
profile: thai_ratios
require-dbt-version: [">=1.11.0", "<2.0.0"]

test-paths: [tests/dbt]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false

seeds:
  thai_ratios:
    +schema: workings

models:
  thai_ratios:
    +schema: workings
    +materialized: table
    intermediate:
      checks:
        +materialized: ephemeral
    marts:
      +schema: marts
      +materialized: view
      +persist_docs: {relation: true, columns: true}

unit_tests:
  thai_ratios:
    # A project that installs this package has no reason to run them.
    +enabled: "{{ target.profile_name == 'thai_ratios' }}"
