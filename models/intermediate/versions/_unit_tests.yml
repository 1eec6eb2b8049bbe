# The rules of "Which line counts" in docs/formulas.md, on one balance sheet. A `version` is the day of a filing.
# dbt cannot look up an ephemeral model's columns, so such an input is given in SQL.
unit_tests:
  - name: a_repeat_counts_once_and_a_different_amount_is_a_conflict
    description: "Account 3 is one figure in baht and in thousands. In account 4 the two are over two steps apart."
    model: int_line_versions
    given:
      - input: ref('int_lines')
        format: csv
        rows: |
          symbol,basis,month_index,months,account_id,amount
          A,separate,24300,0,1,100
          A,separate,24300,0,1,100
      - {input: ref('int_source_choices'), rows: []}
      - input: ref('int_versioned_lines')
        format: sql
        rows: |
          select
              'A' as symbol, 'separate' as basis, 24300 as month_index, 0 as months, '' as part_key,
              date '2025-02-20' as version, false as is_set_aside, false as is_complete, false as is_filed,
              false as is_summary, false as fills, *
          from (values
              (1, 100, 1), (1, 100, 1),
              (2, 100, 1), (2, 101, 1),
              (3, 51999, 1), (3, 50000, 1000),
              (4, 52000, 1), (4, 50000, 1000)
          ) as given (account_id, amount, unit_size)
    expect:
      rows:
        - {account_id: 1, amount: 100, is_conflict: false}
        - {account_id: 2, amount: null, is_conflict: true}
        - {account_id: 3, amount: 51999, is_conflict: false}
        - {account_id: 4, amount: null, is_conflict: true}

  - name: a_printed_total_wins_and_otherwise_parts_are_added
    description: "Account 1 has a total, account 2 has none, and one part of account 3 is unknown."
    model: int_added_parts
    given:
      - input: ref('int_part_versions')
        format: sql
        rows: |
          select
              'A' as symbol, 'separate' as basis, 24300 as month_index, 0 as months, date '2025-02-20' as version,
              cast(null as date) as replaced_on, false as is_implied, 1 as unit_size, *
          from (values
              (1, '', 100), (1, 'loans', 60), (1, 'debentures', 30),
              (2, 'loans', 60), (2, 'debentures', 30),
              (3, 'loans', 60), (3, 'debentures', null)
          ) as given (account_id, part_key, amount)
    expect:
      rows:
        - {account_id: 1, amount: 100, is_from_parts: false}
        - {account_id: 2, amount: 90, is_from_parts: true}
        - {account_id: 3, amount: null, is_from_parts: true}

  - name: a_later_complete_statement_replaces_the_earlier_whole
    description: "Both companies file total assets again. Only A's filing is complete, so only A loses its other lines."
    model: int_figure_filings
    given:
      - &accounts
        input: ref('accounts')
        format: csv
        rows: |
          account_id,account,statement,when_absent
          1,cash,balance_sheet,unknown
          2,inventories,balance_sheet,zero_if_complete
          3,total_assets,balance_sheet,unknown
          4,loans_gross,balance_sheet,unknown
      - input: ref('int_added_parts')
        format: sql
        rows: |
          select
              '' as symbol, '' as basis, 0 as month_index, 0 as months, 0 as account_id, date '2025-02-20' as version,
              0 as amount, 1 as unit_size, false as is_from_parts
          where false
      - input: ref('int_line_versions')
        format: csv
        rows: |
          symbol,basis,month_index,months,account_id,version,amount,is_set_aside,fills_workbook,fills_any
          A,separate,24300,0,1,2025-02-20,10,false,false,false
          A,separate,24300,0,2,2025-02-20,20,false,false,false
          A,separate,24300,0,3,2025-05-15,95,false,false,false
          B,separate,24300,0,2,2025-02-20,20,false,false,false
          B,separate,24300,0,3,2025-05-15,95,false,false,false
      - &later_statements
        input: ref('int_statement_versions')
        format: sql
        rows: |
          select
              'separate' as basis, 24300 as month_index, 0 as months, 'balance_sheet' as statement, 1 as unit_size,
              date '2025-05-15' as version, false as is_workbook, is_complete as replaces_all, *
          from (values ('A', true), ('B', false)) as given (symbol, is_complete)
    expect:
      format: csv
      rows: |
        symbol,account_id,version,amount
        A,1,2025-02-20,10
        A,1,2025-05-15,
        A,2,2025-02-20,20
        A,2,2025-05-15,0
        A,3,2025-05-15,95
        B,2,2025-02-20,20
        B,3,2025-05-15,95

  - name: rounding_in_a_later_filing_is_no_change
    description: "The later filing is in thousands. It repeats account 1, and restates account 2."
    model: int_figure_history
    given:
      - *accounts
      - *later_statements
      - input: ref('int_figure_filings')
        format: sql
        rows: |
          select
              'A' as symbol, 'separate' as basis, 24300 as month_index, 0 as months, true as is_given,
              false as is_from_parts, *
          from (values
              (1, date '2025-02-20', 50400, 1), (1, date '2025-05-15', 50000, 1000),
              (2, date '2025-02-20', 50400, 1), (2, date '2025-05-15', 47000, 1000)
          ) as given (account_id, version, amount, unit_size)
    expect:
      format: csv
      rows: |
        account_id,version,amount,previous_amount,amount_version
        1,2025-02-20,50400,,2025-02-20
        1,2025-05-15,50400,50400,2025-02-20
        2,2025-02-20,50400,,2025-02-20
        2,2025-05-15,47000,50400,2025-05-15

  - name: the_later_filing_wins
    model: int_account_versions
    overrides:
      macros: {keeps_first_reported: "false"}
    given: &restated_cash
      - *accounts
      - *later_statements
      - &companies {input: ref('int_companies'), rows: [{symbol: A, statement_type: general}]}
      - input: ref('int_figure_history')
        format: sql
        rows: |
          select
              'A' as symbol, 'separate' as basis, 24300 as month_index, 0 as months, 1 as account_id, 1 as unit_size,
              'balance_sheet' as statement, true as is_complete, true as is_given, false as is_from_parts,
              version as amount_version, *
          from (values
              (date '2025-02-20', 10, null, null, date '2025-05-15'),
              (date '2025-05-15', 12, date '2025-02-20', 10, null)
          ) as given (version, amount, previous_version, previous_amount, next_version)
    expect:
      rows:
        - {amount: 10, is_counted: false}
        - {amount: 12, is_counted: true}

  - name: first_reported_keeps_the_earliest_version
    model: int_account_versions
    overrides:
      macros: {keeps_first_reported: "true", is_derivable: "false"}
    given: *restated_cash
    expect:
      rows:
        - {amount: 10, is_counted: true}
        - {amount: 12, is_counted: false}

  - name: a_users_line_fills_a_workbook_and_needs_a_later_date_to_replace_it
    description: "The user gives cash with no date, total assets with a later one, and loans, which were not printed."
    model: int_mixed_sources
    overrides:
      macros: {keeps_first_reported: "false"}
    given:
      - *accounts
      - {input: ref('int_table_labels'), rows: []}
      - {input: ref('int_table_amounts'), rows: []}
      - {input: ref('int_workbook_accounts'), rows: []}
      - input: ref('int_lines')
        format: csv
        rows: |
          symbol,basis,month_index,months,account_id,amount,unit_size,filed_on,is_complete,is_filed,is_summary
          A,separate,24300,0,1,10,1,2025-02-20,true,true,false
          A,separate,24300,0,3,90,1,2025-02-20,true,true,false
          A,separate,24300,0,1,11,1,,false,false,false
          A,separate,24300,0,3,95,1,2025-03-01,false,false,false
          A,separate,24300,0,4,40,1,,false,false,false
    expect:
      format: csv
      rows: |
        account,amount,own_choice
        cash,10,
        total_assets,90,
        cash,11,set_aside
        total_assets,95,
        loans_gross,40,fills

  - name: a_factsheet_only_fills_what_a_complete_statement_leaves_unknown
    description: "The factsheet is the later. The statement prints cash, and has no inventories, which makes them 0."
    model: int_source_choices
    overrides:
      macros: {keeps_first_reported: "false", is_derivable: "false"}
    given:
      - *companies
      - {input: ref('accounts'), rows: []}
      - input: ref('int_mixed_sources')
        format: sql
        rows: |
          select
              'A' as symbol, 'separate' as basis, 24300 as month_index, 0 as months, 'balance_sheet' as statement,
              true as is_known, false as is_filed, date '2025-02-20' as complete_on, nullif('', '') as own_choice,
              cast(null as date) as printed_on, cast(null as date) as doubted_on, *
          from (values
              (1, 'cash', 'unknown', false, date '2025-02-20'),
              (1, 'cash', 'unknown', true, date '2025-06-01'),
              (2, 'inventories', 'zero_if_complete', true, date '2025-06-01'),
              (4, 'loans_gross', 'unknown', true, date '2025-06-01')
          ) as given (account_id, account, when_absent, is_summary, version)
    expect:
      rows:
        - {account_id: 1, is_summary: true, source_choice: set_aside}
        - {account_id: 2, is_summary: true, source_choice: set_aside}
        - {account_id: 4, is_summary: true, source_choice: fills}
