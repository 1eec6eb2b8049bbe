models:
  - name: findings
    description: >-
      What the build noticed in the input.
    columns:
      - {name: severity, description: "error or warning. Errors are published only under --skip-invalid."}
      - {name: kind, description: "The kind of finding: a key of the finding_kinds seed."}
      - {name: symbol, description: "The company, if the finding is about one."}
      - {name: period_end, description: "The period, if the finding is about one."}
      - {name: source_file, description: "The file, relative to the input folder."}
      - {name: source_row, description: "The row in that file."}
      - {name: source_cell, description: "The cell, where the source has cells."}
      - {name: message, description: "What was noticed, and what would mend it."}

  - name: restatements
    description: >-
      Each figure that a later filing changed beyond rounding, old beside new. Totals that were derived, not given, are
      not listed. Under --first-reported the changes are listed, but not used.
    columns:
      - {name: symbol, description: "The company's symbol."}
      - {name: basis, description: "The statements used: consolidated, separate or equity_method."}
      - {name: period_end, description: "The last day of the period's last month."}
      - {name: months, description: "The length of a flow's period. Null for a balance."}
      - {name: account, description: "The account's key in the chart of accounts."}
      - name: old_filed_on
        description: >-
          The date on which the figure was last filed before the change. Null if it was undated.
      - {name: old_amount, description: "The figure before the change, in baht."}
      - {name: new_filed_on, description: "The date of the filing that changed it."}
      - name: new_amount
        description: >-
          The figure after the change, in baht. Null if a complete statement no longer gives it and no rule fills it
          in.
      - {name: change, description: "new_amount less old_amount."}

  - name: statement_sources
    description: >-
      The row or cell behind each amount, with superseded ones.
    columns:
      - {name: symbol, description: "The company's symbol."}
      - {name: basis, description: "The statements used: consolidated, separate or equity_method."}
      - {name: period_end, description: "The last day of the period's last month."}
      - {name: months, description: "The length of a flow's period. Null for a balance."}
      - {name: account, description: "The account's key in the chart of accounts."}
      - name: part
        description: >-
          Which part of the account the line is, or its label in a filed workbook. Null for a whole account.
      - {name: amount, description: "The line's amount in baht. Null if it was skipped or not understood."}
      - {name: filed_on, description: "The date on which the line became known. Null if it is undated."}
      - name: outcome
        description: >-
          used; superseded, by another filing, a better source, a finer amount or a printed total; or in_finding.
      - {name: source_file, description: "The file, relative to the input folder."}
      - {name: source_row, description: "The row in that file."}
      - {name: source_cell, description: "The cell, where the source has cells."}
      - {name: is_filed_on_estimated, description: "Whether filed_on is the filing deadline, as nothing gave the day."}

  - name: filing_dates
    description: >-
      The day on which each period's statements were first filed, as far as the input shows: join it to a ratio table
      for a backtest. A period that is known only from a later filing's comparatives has that filing's date.
    columns:
      - {name: symbol, description: "The company's symbol."}
      - {name: basis, description: "The statements used: consolidated, separate or equity_method."}
      - {name: period_end, description: "The last day of the period's last month."}
      - {name: first_filed_on, description: "The earliest date of its lines. Null if none is dated."}
      - name: is_estimated
        description: >-
          Whether that date is a filing deadline, the day of a factsheet's copy, or later than undated lines of the period.
      - {name: source_file, description: "The file with that date, relative to the input folder."}

  - name: missing_inputs
    description: >-
      For each value with the status missing_input, the accounts that it needs and that its period lacks. A value with
      no row here lacks only earlier periods.
    columns:
      - {name: symbol, description: "The company's symbol."}
      - {name: basis, description: "The statements used: consolidated, separate or equity_method."}
      - {name: period_end, description: "The last day of the period's last month."}
      - {name: is_latest, description: "Whether this is the company's row of latest_periods."}
      - {name: rulebook, description: "Whose definition this is: efin, set or sec."}
      - {name: family, description: "The statement type (efin, set) or the business group (sec)."}
      - {name: ratio, description: "The ratio's name: its column in the family's table."}
      - name: account
        description: >-
          The unknown account, or market_cap. Where a formula has alternatives, each is listed.

  - name: coverage
    description: >-
      Which missing account costs the most values. A value that lacks several accounts counts under each.
    columns:
      - {name: account, description: "The unknown account, or market_cap."}
      - {name: name_th, description: "Its Thai name."}
      - {name: name_en, description: "Its English name."}
      - {name: values_lost, description: "The number of null values that need it, in all periods."}
      - {name: latest_values_lost, description: "The same, in each company's latest period only."}
      - {name: companies, description: "The number of companies that lose a value."}

  - name: input_files
    description: >-
      Each input file, and what became of its rows. In a workbook, or a file with a column for each account, a row is
      one amount.
    columns:
      - {name: source_file, description: "The file, relative to the input folder."}
      - {name: sha256, description: "The SHA-256 hash of the file. Null when dbt was run without the command."}
      - {name: size_bytes, description: "The file's size. Null when dbt was run without the command."}
      - {name: rows_read, description: "The rows read: the sum of the five columns that follow."}
      - {name: rows_used, description: "Rows that count in the warehouse."}
      - {name: rows_superseded, description: "Rows that gave way to another filing or source, and parts beside a total."}
      - {name: rows_unused, description: "Rows with no amount, or with a label that is known and feeds no ratio."}
      - {name: rows_after_as_of, description: "Rows filed or dated after --as-of."}
      - {name: rows_in_finding, description: "Rows left out because of a finding."}

  - name: build_info
    description: >-
      One row: how this warehouse was made.
    columns:
      - {name: format_version, description: "The version of the warehouse's layout."}
      - {name: thai_ratios_version, description: "The version of the command. Null when dbt was run without it."}
      - {name: dbt_version, description: "The version of dbt."}
      - {name: duckdb_version, description: "The version of DuckDB. Null when dbt was run without the command."}
      - {name: built_at, description: "When the build began, as ISO 8601 text in UTC."}
      - {name: as_of, description: "The --as-of date. Null if there was none."}
      - {name: skip_invalid, description: "Whether --skip-invalid was given."}
      - name: fingerprint
        description: >-
          A hash of what the build depended on, by which a later one can tell that nothing changed.
      - {name: first_reported, description: "Whether --first-reported was given."}
