name: thai_ratios
version: "3.0.0"
profile: thai_ratios
require-dbt-version: [">=1.11.0", "<2.0.0"]

# The command adds command_macros when it builds a new DuckDB file.
macro-paths: [macros, "{{ var('_thai_ratios_more_macros', 'no_more_macros') }}"]
test-paths: [tests/dbt]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false

# The thai-ratios command passes its options in the environment, which is read only as a model runs, so that a new
# option costs no new parse. A variable that you set wins over these.
vars:
  thai_ratios_as_of: "{{ env_var('_THAI_RATIOS_AS_OF', '') if execute }}"
  thai_ratios_first_reported: "{{ env_var('_THAI_RATIOS_FIRST_REPORTED', '') if execute }}"
  thai_ratios_skip_invalid: "{{ env_var('_THAI_RATIOS_SKIP_INVALID', '') if execute }}"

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
        int_input_errors:
          +access: public
      measures:
        int_measures:
          +access: public
    marts:
      +schema: marts
      +access: public
      +materialized: view
      +persist_docs: {relation: true, columns: true}

unit_tests:
  thai_ratios:
    # A project that installs this package has no reason to run them.
    +enabled: "{{ target.profile_name == 'thai_ratios' }}"
