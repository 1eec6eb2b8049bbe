models:
  - name: findings
    description: "What the build noticed in the input."
    columns:
      - {name: severity, data_type: string, description: "error or warning. Errors are published only under --skip-invalid."}
      - {name: kind, data_type: string, description: "The kind of finding: a key of the messages seed."}
      - {name: symbol, data_type: string, description: "The company, if the finding is about one."}
      - {name: period_end, data_type: date, description: "The period, if the finding is about one."}
      - &source_file {name: source_file, data_type: string, description: "The file, relative to the input folder."}
      - &source_row {name: source_row, data_type: int, description: "The row in that file."}
      - &source_cell {name: source_cell, data_type: string, description: "The cell, where the source has cells."}
      - {name: message, data_type: string, description: "What was noticed, and what would mend it."}
      - {name: message_th, data_type: string, description: "The message in Thai."}
      - name: first_seen_at
        data_type: string
        description: "The built_at of the build that first had it, in an unbroken run of builds of this warehouse."

  - name: changes
    description: "What differs from the warehouse that this one replaced. Empty if it replaced none."
    columns:
      - name: kind
        data_type: string
        description: >-
          company_gained, company_lost, period_gained, period_lost, figures_restated, figures_gained, figures_lost,
          covenant_broken, covenant_met, new_error or new_warning.
      - {name: symbol, data_type: string, description: "The company, if the change is about one."}
      - {name: period_end, data_type: date, description: "The period. For a company gained or lost, its latest."}
      - {name: message, data_type: string, description: "What changed."}
      - {name: message_th, data_type: string, description: "The message in Thai."}
      - name: needs_attention
        data_type: boolean
        description: "Whether the build told it on standard error: a lost company, a broken covenant or a new error."
      - *source_file
      - *source_row
      - *source_cell

  - name: restatements
    description: >-
      Each figure that a later filing changed beyond rounding, old beside new. Totals that were derived, not given, are
      not listed. Under --first-reported the changes are listed, but not used.
    data_tests: [unique_key: {arguments: {columns: [symbol, basis, period_end, months, account, new_filed_on]}}]
    columns:
      - &symbol {name: symbol, data_type: string, description: "The company's symbol."}
      - &basis {name: basis, data_type: string, description: "The statements used: consolidated, separate or equity_method."}
      - &period_end {name: period_end, data_type: date, description: "The last day of the period's last month."}
      - &months {name: months, data_type: int, description: "The length of a flow's period. Null for a balance."}
      - &account {name: account, data_type: string, description: "The account's key in the chart of accounts."}
      - name: old_filed_on
        data_type: date
        description: "The date on which the figure was last filed before the change. Null if it was undated."
      - name: old_amount
        data_type: &double "{{ 'double precision' if target.type == 'postgres' else 'double' }}"
        description: "The figure before the change, in baht."
      - {name: new_filed_on, data_type: date, description: "The date of the filing that changed it."}
      - name: new_amount
        data_type: *double
        description: >-
          The figure after the change, in baht. Null if a complete statement no longer gives it and no rule fills it in.
      - {name: change, data_type: *double, description: "new_amount less old_amount."}

  - name: statement_sources
    description: "The row or cell behind each amount, with superseded ones."
    columns:
      - *symbol
      - *basis
      - *period_end
      - *months
      - *account
      - name: part
        data_type: string
        description: "Which part of the account the line is, or its label in a filed workbook. Null for a whole account."
      - {name: amount, data_type: *double, description: "The line's amount in baht. Null if it was skipped or not understood."}
      - {name: filed_on, data_type: date, description: "The date on which the line became known. Null if it is undated."}
      - name: outcome
        data_type: string
        description: "used; superseded, by another filing, a better source, a finer amount or a printed total; or in_finding."
      - *source_file
      - *source_row
      - *source_cell
      - name: is_filed_on_estimated
        data_type: boolean
        description: "Whether filed_on is the filing deadline, as nothing gave the day."

  - name: filing_dates
    description: >-
      The day on which each period's statements were first filed, as far as the input shows: join it to a ratio table
      for a backtest. A period that is known only from a later filing's comparatives has that filing's date.
    data_tests: [unique_key: {arguments: {columns: [symbol, basis, period_end]}}]
    columns:
      - *symbol
      - *basis
      - *period_end
      - {name: first_filed_on, data_type: date, description: "The earliest date of its lines. Null if none is dated."}
      - name: is_estimated
        data_type: boolean
        description: >-
          Whether that date is a filing deadline, the day of a factsheet's copy, or later than undated lines of the
          period.
      - {name: source_file, data_type: string, description: "The file with that date, relative to the input folder."}

  - name: missing_inputs
    description: >-
      For each value with the status missing_input, the accounts that it needs and that its period lacks. A value with
      no row here lacks only earlier periods.
    data_tests: [unique_key: {arguments: {columns: [symbol, basis, period_end, rulebook, ratio, account]}}]
    columns:
      - *symbol
      - *basis
      - *period_end
      - {name: is_latest, data_type: boolean, description: "Whether this is the company's row of latest_periods."}
      - {name: rulebook, data_type: string, description: "Whose definition this is: efin, set or sec."}
      - {name: family, data_type: string, description: "The statement type (efin, set) or the business group (sec)."}
      - {name: ratio, data_type: string, description: "The ratio's name: its column in the family's table."}
      - name: account
        data_type: string
        description: "The unknown account, or market_cap. Where a formula has alternatives, each is listed."

  - name: coverage
    description: "Which missing account costs the most values. A value that lacks several accounts counts under each."
    data_tests: [unique_key: {arguments: {columns: [account]}}]
    columns:
      - {name: account, data_type: string, description: "The unknown account, or market_cap."}
      - {name: name_th, data_type: string, description: "Its Thai name."}
      - {name: name_en, data_type: string, description: "Its English name."}
      - {name: values_lost, data_type: bigint, description: "The number of null values that need it, in all periods."}
      - {name: latest_values_lost, data_type: bigint, description: "The same, in each company's latest period only."}
      - {name: companies, data_type: bigint, description: "The number of companies that lose a value."}

  - name: input_files
    description: >-
      Each input file, and what became of its rows. In a workbook, or a file with a column for each account, a row is
      one amount.
    data_tests: [unique_key: {arguments: {columns: [source_file]}}]
    columns:
      - *source_file
      - {name: sha256, data_type: string, description: "The SHA-256 hash of the file. Null when dbt was run without the command."}
      - {name: size_bytes, data_type: bigint, description: "The file's size. Null when dbt was run without the command."}
      - {name: rows_read, data_type: bigint, description: "The rows read: the sum of the five columns that follow."}
      - {name: rows_used, data_type: bigint, description: "Rows that count in the warehouse."}
      - name: rows_superseded
        data_type: bigint
        description: "Rows that gave way to another filing or source, and parts beside a total."
      - name: rows_unused
        data_type: bigint
        description: "Rows with no amount, or with a label that is known and feeds no ratio."
      - {name: rows_after_as_of, data_type: bigint, description: "Rows filed or dated after --as-of."}
      - {name: rows_in_finding, data_type: bigint, description: "Rows left out because of a finding."}

  - name: build_info
    description: "One row: how this warehouse was made."
    data_tests: [unique_key: {arguments: {columns: [format_version]}}]
    columns:
      - {name: format_version, data_type: int, description: "The version of the warehouse's layout."}
      - {name: thai_ratios_version, data_type: string, description: "The version of the command. Null when dbt was run without it."}
      - {name: dbt_version, data_type: string, description: "The version of dbt."}
      - {name: duckdb_version, data_type: string, description: "The version of DuckDB. Null when dbt was run without the command."}
      - {name: built_at, data_type: string, description: "When the build began, as ISO 8601 text in UTC."}
      - {name: as_of, data_type: date, description: "The --as-of date. Null if there was none."}
      - {name: skip_invalid, data_type: boolean, description: "Whether --skip-invalid was given."}
      - name: fingerprint
        data_type: string
        description: "A hash of what the build depended on, by which a later one can tell that nothing changed."
      - {name: first_reported, data_type: boolean, description: "Whether --first-reported was given."}
      - name: input_folder_id
        data_type: string
        description: "A hash of the input folder's path, by which a later build can tell that it reads the same folder."
