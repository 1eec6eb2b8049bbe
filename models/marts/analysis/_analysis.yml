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

  - name: current_valuation
    description: >-
      Today's P/E and P/BV: a row for each company with a market cap, its newest one against the statements of its
      latest period. The pe and pbv of the ratio tables set a quarter's market cap against the quarter before.
    columns:
      - {name: symbol, description: "The company's symbol."}
      - {name: basis, description: "The basis of the latest period. Null for a company with no statements."}
      - {name: period_end, description: "The last day of the latest period, as in latest_periods."}
      - {name: market_cap_date, description: "The date of the newest market cap, on or before any --as-of day."}
      - {name: market_cap, description: "That market cap, in baht. Null if its row was skipped as invalid."}
      - {name: pe, description: "market_cap / earnings. Null for a loss: see pe_status."}
      - {name: pbv, description: "market_cap / book. Null for a negative book value: see pbv_status."}
      - {name: pe_status, description: "ok, or why pe is null: missing_input, zero_denominator or not_meaningful."}
      - {name: pbv_status, description: "ok, or why pbv is null: missing_input, zero_denominator or not_meaningful."}
      - name: earnings
        description: >-
          The owners' profit for the twelve months to period_end, in baht; for a fund, its net investment income.
      - {name: book, description: "The owners' equity at period_end, in baht; for a fund, its net assets."}

  - name: current_valuation_ranks
    description: >-
      Where each company's P/E and P/BV of current_valuation stand among its peers. Statement types never mix. Nulls
      are left out, and so is a market cap twelve or more calendar months older than the peers' newest.
    columns:
      - {name: symbol, description: "The company's symbol."}
      - {name: market_cap_date, description: "The date of the company's market cap."}
      - {name: family, description: "The statement type."}
      - {name: ratio, description: "pe or pbv."}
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
      - {name: median, description: "The peers' 50th percentile, interpolated."}
