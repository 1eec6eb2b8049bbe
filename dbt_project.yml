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
  thai_ratios_no_history: "{{ env_var('_THAI_RATIOS_NO_HISTORY', '') if execute }}"
  thai_ratios_skip_invalid: "{{ env_var('_THAI_RATIOS_SKIP_INVALID', '') if execute }}"
  thai_ratios_shortcuts: "{{ env_var('THAI_RATIOS_SHORTCUTS', '') if execute }}"

seeds:
  thai_ratios:
    +schema: workings

models:
  thai_ratios:
    +schema: workings
    +materialized: table
    +pre-hook: "{{ thai_ratios.planner_settings() }}"
    +post-hook: "{{ thai_ratios.gather_statistics() }}"
    staging:
      +materialized: ephemeral
    intermediate:
      # As the macro shared_step does: Spark would plan these again at each use.
      changes:
        +materialized: "{{ 'table' if target.type == 'spark' else 'ephemeral' }}"
      checks:
        +materialized: "{{ 'table' if target.type == 'spark' else 'ephemeral' }}"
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
      +contract: {enforced: true}

# Unit tests and key tests check this project's SQL, not a user's data. So the command leaves them out, and so does a
# project that installs this package.
unit_tests:
  thai_ratios:
    +enabled: &is_own_project "{{ target.profile_name == 'thai_ratios' }}"

data_tests:
  thai_ratios:
    marts:
      +tags: [key]
      +enabled: *is_own_project

exposures:
  thai_ratios:
    +enabled: *is_own_project
