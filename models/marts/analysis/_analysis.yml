models:
  - name: latest_periods
    description: >-
      A row for each company: its latest period with a balance sheet or income statement, on the preferred basis
      (consolidated, else equity_method, else separate).
    columns:
      - {name: symbol, description: "The company's symbol."}
      - {name: basis, description: "The statements used: consolidated, separate or equity_method."}
      - {name: period_end, description: "The last day of the period's last month."}
      - {name: fiscal_year, description: "The calendar year in which the fiscal year ends."}
      - {name: fiscal_quarter, description: "The quarter of the fiscal year, 1 to 4."}
      - {name: is_year_end, description: "Whether the fiscal year ends here."}

  - name: latest_ratios
    description: >-
      The rows of ratio_values for each company's latest period on its preferred basis.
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

  - name: fiscal_year_ratios
    description: >-
      The rows of ratio_values at fiscal year ends, on every basis.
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
      - {name: fiscal_year, description: "The calendar year in which the fiscal year ends."}

  - name: peer_statistics
    description: >-
      The median and quartiles of each ratio among peers in a calendar quarter. Families never mix; nulls and negative
      denominators are left out.
    columns:
      - {name: rulebook, description: "Whose definition this is: efin, set or sec."}
      - {name: family, description: "The statement type (efin, set) or the business group (sec)."}
      - {name: ratio, description: "The ratio's name: its column in the family's table."}
      - {name: quarter_end, description: "The last day of the calendar quarter in which the periods end."}
      - {name: peer_scope, description: "How the peers are grouped: sector, market or all."}
      - name: peer_group
        description: >-
          The sector (the industry, for a company with no sector), the market, or the word all.
      - {name: peers, description: "The number of companies with a value that counts."}
      - {name: lower_quartile, description: "The 25th percentile, interpolated."}
      - {name: median, description: "The 50th percentile, interpolated."}
      - {name: upper_quartile, description: "The 75th percentile, interpolated."}

  - name: peer_ranks
    description: >-
      Where each company's value stands among its peers in a calendar quarter. Families never mix; nulls and negative
      denominators are left out.
    columns:
      - {name: symbol, description: "The company's symbol."}
      - {name: basis, description: "The statements used: consolidated, separate or equity_method."}
      - {name: period_end, description: "The last day of the period's last month."}
      - {name: quarter_end, description: "The last day of the calendar quarter in which the periods end."}
      - {name: rulebook, description: "Whose definition this is: efin, set or sec."}
      - {name: family, description: "The statement type (efin, set) or the business group (sec)."}
      - {name: ratio, description: "The ratio's name: its column in the family's table."}
      - {name: peer_scope, description: "How the peers are grouped: sector, market or all."}
      - name: peer_group
        description: >-
          The sector (the industry, for a company with no sector), the market, or the word all.
      - {name: value, description: "The company's ratio."}
      - {name: peers, description: "The number of companies with a value that counts, this one included."}
      - name: percentile
        description: >-
          The percentage of the other peers that have a lower value: 0 for the lowest, 100 for the highest. Null for a
          company alone.

  - name: rulebook_comparison
    description: >-
      Ratios that a company has under one name in several rulebooks, side by side. They differ on purpose.
    columns:
      - {name: symbol, description: "The company's symbol."}
      - {name: basis, description: "The statements used: consolidated, separate or equity_method."}
      - {name: period_end, description: "The last day of the period's last month."}
      - {name: ratio, description: "The name that the rulebooks share."}
      - {name: efin_value, description: "The ratio by efin's formula."}
      - name: efin_status
        description: >-
          The status of efin_value. Null if that rulebook has no such ratio for the company.
      - {name: set_value, description: "The ratio by SET's formula."}
      - name: set_status
        description: >-
          The status of set_value. Null if that rulebook has no such ratio for the company.
      - {name: sec_value, description: "The ratio by the SEC's formula."}
      - name: sec_status
        description: >-
          The status of sec_value. Null if that rulebook has no such ratio for the company.
