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
