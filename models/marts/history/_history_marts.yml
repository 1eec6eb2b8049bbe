models:
  - name: ratio_history
    description: >-
      For each day on which a company filed, the ratios of its then latest period, on every basis, as a build --as-of that
      day gives them. Ratios that need a market cap are in valuation_history. Empty under --no-history.
    data_tests: [unique_key: {arguments: {columns: [symbol, basis, rulebook, ratio, known_from]}}]
    columns:
      - &symbol {name: symbol, data_type: string, description: "The company's symbol."}
      - {name: basis, data_type: string, description: "The statements used: consolidated, separate or equity_method."}
      - {name: period_end, data_type: date, description: "The end of the latest period that had been filed."}
      - {name: rulebook, data_type: string, description: "Whose definition this is."}
      - {name: family, data_type: string, description: "The statement type or business group, as in ratio_values."}
      - {name: ratio, data_type: string, description: "The ratio's name: its column in the family's table."}
      - name: value
        data_type: &double "{{ 'double precision' if target.type == 'postgres' else 'double' }}"
        description: "The ratio, not rounded. Null if it could not be known: see status."
      - {name: status, data_type: string, description: "{{ doc('status') }}"}
      - {name: known_from, data_type: date, description: "The day of the filing."}
      - {name: known_until, data_type: date, description: "The day of the company's next filing. Null for its latest."}
      - {name: is_preferred, data_type: boolean, description: "Whether this is the basis that latest_ratios would have shown."}
      - name: is_estimated
        data_type: boolean
        description: "Whether known_from is an estimate, or the day on which a factsheet was copied."

  - name: valuation_history
    description: >-
      A row for each company and day with a market cap, against the statements that had been filed before that day.
      Empty under --no-history.
    data_tests: [unique_key: {arguments: {columns: [symbol, date]}}]
    columns:
      - *symbol
      - {name: date, data_type: date, description: "The day of the market cap."}
      - {name: market_cap, data_type: *double, description: "In baht: as given, or the close times the number of shares."}
      - {name: basis, data_type: string, description: "The basis that current_valuation would then have chosen."}
      - {name: period_end, data_type: date, description: "The end of the latest period that had been filed. Null if none had."}
      - {name: pe, data_type: *double, description: "market_cap over the owners' profit of twelve months. Null for a loss."}
      - {name: pbv, data_type: *double, description: "market_cap over the owners' equity. Null if that is negative."}
      - {name: pe_status, data_type: string, description: &why "ok, or why it is null: missing_input, zero_denominator or not_meaningful."}
      - {name: pbv_status, data_type: string, description: *why}
      - {name: earnings, data_type: *double, description: "The owners' profit for the twelve months to period_end, as known then."}
      - {name: book, data_type: *double, description: "The owners' equity at period_end, as known then."}
      - {name: dividend_yield_pct, data_type: *double, description: "The dividends paid to the owners in twelve months, over market_cap."}
      - {name: ev, data_type: *double, description: "Enterprise value in baht: market_cap, net debt and non-controlling interests."}
      - {name: ev_to_ebitda, data_type: *double, description: "ev over twelve months' EBITDA. Null if that is negative."}
      - {name: dividend_yield_pct_status, data_type: string, description: "ok, or missing_input."}
      - {name: ev_status, data_type: string, description: "ok, missing_input, or not_meaningful for any but a general business."}
      - {name: ev_to_ebitda_status, data_type: string, description: "ok, or why ev_to_ebitda is null, as for ev and pe."}
      - name: caveat
        data_type: string
        description: "Null, or a list of doubtful_market_cap, share_count_changed, stale_price and stale_statements."
      - {name: known_from, data_type: date, description: "The day of the last filing that counts: the key of its rows in ratio_history."}
      - {name: is_estimated, data_type: boolean, description: "Whether known_from is an estimate."}
