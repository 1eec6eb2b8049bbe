models:
  - name: companies
    description: >-
      The company list, with defaults filled in.
    columns:
      - {name: symbol, description: "The company's symbol."}
      - name: statement_type
        description: >-
          The layout of its statements: bank, finance, securities, insurance, fund or general. It picks efin's table.
      - {name: name, description: "The company's name."}
      - {name: market, description: "The market that lists it, such as SET or mai."}
      - {name: industry, description: "Its industry group."}
      - {name: sector, description: "Its sector. mai has none."}
      - {name: fiscal_year_end_month, description: "The month in which its fiscal year now ends, 1 to 12."}
      - {name: sec_group, description: "Its business group, which picks the SEC's table. Null if it has none."}
      - name: is_property_developer
        description: >-
          Whether SET's inventories include its land, and its disclosure needs the quick ratio.
      - {name: is_foreign_issuer, description: "Whether its disclosure may leave out what cannot be computed."}

  - name: ratio_values
    description: >-
      Every cell of the fourteen ratio tables as a row, nulls too, with its status.
    columns:
      - {name: symbol, description: "The company's symbol."}
      - {name: basis, description: "The statements used: consolidated, separate or equity_method."}
      - {name: period_end, description: "The last day of the period's last month."}
      - {name: rulebook, description: "Whose definition this is: efin, set or sec."}
      - {name: family, description: "The statement type (efin, set) or the business group (sec)."}
      - {name: ratio, description: "The ratio's name: its column in the family's table."}
      - {name: value, description: "The ratio, not rounded. Null if it cannot be known: see status."}
      - name: status
        description: >-
          missing_input, zero_denominator or not_meaningful beside a null; negative_denominator, latest_period_only or
          ok beside a value.

  - name: ratio_catalogue
    description: >-
      A row for each rulebook, family and ratio: its names, unit and formula.
    columns:
      - {name: rulebook, description: "Whose definition this is: efin, set or sec."}
      - {name: family, description: "The statement type (efin, set) or the business group (sec)."}
      - {name: ratio, description: "The ratio's name: its column in the family's table."}
      - {name: name_th, description: "The ratio's Thai name."}
      - {name: name_en, description: "The ratio's English name."}
      - {name: unit, description: "times, percent, days or baht."}
      - {name: formula, description: "The formula, taken from the model that computes it."}
      - name: terms
        description: >-
          The definitions of the named sums in the formula. For an SEC group, those of its usual statement type.
      - {name: needs_positive_denominator, description: "Whether a negative denominator gives null (not_meaningful)."}
      - {name: theme, description: "The heading under which SET groups the ratio. Null in the other rulebooks."}
      - {name: sort_order, description: "The ratio's place within its rulebook."}

  - name: statement_values
    description: >-
      Each account that is known after restatements, absent-line rules and derived totals, before any window.
    columns:
      - {name: symbol, description: "The company's symbol."}
      - {name: basis, description: "The statements used: consolidated, separate or equity_method."}
      - {name: period_end, description: "The last day of the period's last month."}
      - {name: months, description: "The length of a flow's period. Null for a balance."}
      - {name: account, description: "The account's key in the chart of accounts."}
      - {name: amount, description: "In baht. A reported_ account is a percentage."}
