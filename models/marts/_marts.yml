models:
  - name: companies
    description: "The company list, with defaults filled in."
    data_tests: [unique_key: {arguments: {columns: [symbol]}}]
    columns:
      - &symbol {name: symbol, data_type: string, description: "The company's symbol."}
      - name: statement_type
        data_type: string
        description: "The layout of its statements: bank, finance, securities, insurance, fund or general. It picks efin's table."
      - {name: name, data_type: string, description: "The company's name."}
      - {name: market, data_type: string, description: "The market that lists it, such as SET or mai."}
      - {name: industry, data_type: string, description: "Its industry group."}
      - {name: sector, data_type: string, description: "Its sector. mai has none."}
      - {name: fiscal_year_end_month, data_type: int, description: "The month in which its fiscal year now ends, 1 to 12."}
      - {name: sec_group, data_type: string, description: "Its business group, which picks the SEC's table. Null if it has none."}
      - name: is_property_developer
        data_type: boolean
        description: "Whether SET's inventories include its land, and its disclosure needs the quick ratio."
      - {name: is_foreign_issuer, data_type: boolean, description: "Whether its disclosure may leave out what cannot be computed."}

  - name: ratio_values
    description: "Every cell of the fourteen ratio tables as a row, nulls too, with its status."
    data_tests: [unique_key: {arguments: {columns: [symbol, basis, period_end, rulebook, ratio]}}]
    columns:
      - *symbol
      - &basis {name: basis, data_type: string, description: "The statements used: consolidated, separate or equity_method."}
      - &period_end {name: period_end, data_type: date, description: "The last day of the period's last month."}
      - &rulebook {name: rulebook, data_type: string, description: "Whose definition this is: efin, set, sec, common, or own for your own."}
      - &family {name: family, data_type: string, description: "The statement type (efin, set, own), the business group (sec), or general, lender or other (common)."}
      - &ratio {name: ratio, data_type: string, description: "The ratio's name: its column in the family's table."}
      - name: value
        data_type: &double "{{ 'double precision' if target.type == 'postgres' else 'double' }}"
        description: "The ratio, not rounded. Null if it cannot be known: see status."
      - {name: status, data_type: string, description: "{{ doc('status') }}"}

  - name: ratio_inputs
    description: "Each figure of statement_values that a known value used. Filter it by symbol: it is worked out as you ask."
    data_tests:
      - unique_key:
          arguments: {columns: [symbol, basis, period_end, rulebook, ratio, account, input_basis, input_period_end, months]}
    columns:
      - *symbol
      - *basis
      - *period_end
      - *rulebook
      - *family
      - *ratio
      - {name: account, data_type: string, description: "The figure's account."}
      - {name: input_basis, data_type: string, description: "The figure's basis. LCR and NSFR come from the separate statements."}
      - {name: input_period_end, data_type: date, description: "The last day of the figure's period."}
      - {name: months, data_type: int, description: "The length of a flow's period. Null for a balance."}
      - {name: amount, data_type: *double, description: "The figure, as statement_values has it."}

  - name: ratio_catalogue
    description: "A row for each rulebook, family and ratio: its names, unit and formula."
    data_tests: [unique_key: {arguments: {columns: [rulebook, family, ratio]}}]
    columns:
      - *rulebook
      - *family
      - *ratio
      - {name: name_th, data_type: string, description: "The ratio's Thai name."}
      - {name: name_en, data_type: string, description: "The ratio's English name."}
      - {name: unit, data_type: string, description: "times, percent, days, baht, baht_per_share or shares."}
      - {name: formula, data_type: string, description: "The formula, taken from the model that computes it."}
      - name: terms
        data_type: string
        description: "The definitions of the named sums in the formula. For an SEC group, those of its usual statement type."
      - name: needs_positive_denominator
        data_type: boolean
        description: "Whether a negative denominator gives null (not_meaningful)."
      - {name: theme, data_type: string, description: "The theme under which SET groups the ratio. Null in the other rulebooks."}
      - name: sort_order
        # Spark loads a seed's whole numbers as bigint.
        data_type: "{{ 'bigint' if target.type in ('spark', 'databricks') else 'int' }}"
        description: "The ratio's place within its rulebook."

  - name: statement_values
    description: >-
      Each account that is known after restatements, absent-line rules and derived totals, before any window.
    data_tests: [unique_key: {arguments: {columns: [symbol, basis, period_end, months, account]}}]
    columns:
      - *symbol
      - *basis
      - *period_end
      - {name: months, data_type: int, description: "The length of a flow's period. Null for a balance."}
      - {name: account, data_type: string, description: "The account's key in the chart of accounts."}
      - {name: amount, data_type: *double, description: "In baht. A reported_ account is a percentage, basic_eps is for each share, and paid_up_shares is a count."}

  - name: filed_lines
    description: >-
      Every amount of every filed statement, used or not, as it was printed. Totals stand among their parts, so add up
      statement_values, not this.
    data_tests: [unique_key: {arguments: {columns: [source_file, source_cell, basis, period_end, months, line_number]}}]
    columns:
      - *symbol
      - *basis
      - *period_end
      - {name: months, data_type: int, description: "The length of a flow's period. Null for a balance."}
      - {name: statement, data_type: string, description: "balance_sheet, income_statement or cash_flow."}
      - {name: line_number, data_type: int, description: "The line's place in its statement."}
      - {name: heading, data_type: string, description: "The heading that the line stands under, if any."}
      - {name: label, data_type: string, description: "The line's text, joined if it was wrapped over rows."}
      - {name: is_subtotal, data_type: boolean, description: "Whether lines above it add up to it."}
      - name: amount
        data_type: *double
        description: "In baht, with the sign that was printed. Null for a cell that holds an error."
      - {name: unit, data_type: string, description: "baht, or baht_per_share."}
      - {name: account, data_type: string, description: "The account that the line gives, or is a part of. Null if it has none."}
      - {name: filed_on, data_type: date, description: "The day of the filing, or its deadline where nothing gave the day."}
      - {name: is_latest, data_type: boolean, description: "Whether this is the last filing that printed the statement."}
      - {name: source_file, data_type: string, description: "The workbook."}
      - {name: source_cell, data_type: string, description: "The sheet and cell."}
