models:
  - name: latest_periods
    description: >-
      A row for each company: its latest period with a balance sheet or income statement, on the preferred basis
      (consolidated, else equity_method, else separate).
    data_tests: [unique_key: {arguments: {columns: [symbol]}}]
    columns:
      - &symbol {name: symbol, data_type: string, description: "The company's symbol."}
      - &basis {name: basis, data_type: string, description: "The statements used: consolidated, separate or equity_method."}
      - &period_end {name: period_end, data_type: date, description: "The last day of the period's last month."}
      - &fiscal_year {name: fiscal_year, data_type: int, description: "The calendar year in which the fiscal year ends."}
      - {name: fiscal_quarter, data_type: int, description: "The quarter of the fiscal year, 1 to 4."}
      - {name: is_year_end, data_type: boolean, description: "Whether the fiscal year ends here."}
      - {name: next_period_end, data_type: date, description: "The end of the next quarter, or of the fiscal year if that is sooner."}
      - name: next_filing_due
        data_type: date
        description: >-
          When that period's statements are due: 45 days after a quarter, two months after a year end, and on the Monday
          if that is a weekend. Holidays and extensions are not known.

  - name: latest_ratios
    description: "The rows of ratio_values for each company's latest period on its preferred basis."
    data_tests: [unique_key: {arguments: {columns: [symbol, rulebook, ratio]}}]
    columns:
      - *symbol
      - *basis
      - *period_end
      - &rulebook {name: rulebook, data_type: string, description: "Whose definition this is: efin, set or sec."}
      - &family {name: family, data_type: string, description: "The statement type (efin, set) or the business group (sec)."}
      - &ratio {name: ratio, data_type: string, description: "The ratio's name: its column in the family's table."}
      - &value
        name: value
        data_type: &double "{{ 'double precision' if target.type == 'postgres' else 'double' }}"
        description: "The ratio, not rounded. Null if it cannot be known: see status."
      - &status {name: status, data_type: string, description: "{{ doc('status') }}"}

  - name: fiscal_year_ratios
    description: "The rows of ratio_values at fiscal year ends, on every basis."
    data_tests: [unique_key: {arguments: {columns: [symbol, basis, period_end, rulebook, ratio]}}]
    columns:
      - *symbol
      - *basis
      - *period_end
      - *rulebook
      - *family
      - *ratio
      - *value
      - *status
      - *fiscal_year

  - name: peer_statistics
    description: >-
      The median and quartiles of each ratio among peers in a calendar quarter. Families never mix; nulls and negative
      denominators are left out.
    data_tests: [unique_key: {arguments: {columns: [rulebook, family, ratio, quarter_end, peer_scope, peer_group]}}]
    columns:
      - *rulebook
      - *family
      - *ratio
      - &quarter_end
        name: quarter_end
        data_type: date
        description: "The last day of the calendar quarter in which the periods end."
      - &peer_scope {name: peer_scope, data_type: string, description: "How the peers are grouped: sector, market or all."}
      - &peer_group
        name: peer_group
        data_type: string
        description: "The sector (the industry, for a company with no sector), the market, or the word all."
      - {name: peers, data_type: bigint, description: "The number of companies with a value that counts."}
      - {name: lower_quartile, data_type: *double, description: "The 25th percentile, interpolated."}
      - {name: median, data_type: *double, description: "The 50th percentile, interpolated."}
      - {name: upper_quartile, data_type: *double, description: "The 75th percentile, interpolated."}

  - name: peer_ranks
    description: >-
      Where each company's value stands among its peers in a calendar quarter. Families never mix; nulls and negative
      denominators are left out.
    data_tests: [unique_key: {arguments: {columns: [symbol, basis, period_end, rulebook, ratio, peer_scope]}}]
    columns:
      - *symbol
      - *basis
      - *period_end
      - *quarter_end
      - *rulebook
      - *family
      - *ratio
      - *peer_scope
      - *peer_group
      - {name: value, data_type: *double, description: "The company's ratio."}
      - &peers {name: peers, data_type: bigint, description: "The number of companies with a value that counts, this one included."}
      - &percentile
        name: percentile
        data_type: *double
        description: >-
          The percentage of the other peers that have a lower value: 0 for the lowest, 100 for the highest. Null for a
          company alone.
      - &peer_rank {name: peer_rank, data_type: bigint, description: "1 for the highest value. Equal values share a rank."}

  - name: rulebook_comparison
    description: >-
      Ratios that a company has under one name in several rulebooks, side by side. They differ on purpose.
    data_tests: [unique_key: {arguments: {columns: [symbol, basis, period_end, ratio]}}]
    columns:
      - *symbol
      - *basis
      - *period_end
      - {name: ratio, data_type: string, description: "The name that the rulebooks share."}
      - {name: efin_value, data_type: *double, description: "The ratio by efin's formula."}
      - name: efin_status
        data_type: string
        description: "The status of efin_value. Null if that rulebook has no such ratio for the company."
      - {name: set_value, data_type: *double, description: "The ratio by SET's formula."}
      - name: set_status
        data_type: string
        description: "The status of set_value. Null if that rulebook has no such ratio for the company."
      - {name: sec_value, data_type: *double, description: "The ratio by the SEC's formula."}
      - name: sec_status
        data_type: string
        description: "The status of sec_value. Null if that rulebook has no such ratio for the company."

  - name: current_valuation
    description: >-
      Today's valuation: a row for each company with a market cap, its newest one against the statements of its
      latest period. The pe and pbv of the ratio tables set a quarter's market cap against the quarter before.
    data_tests: [unique_key: {arguments: {columns: [symbol]}}]
    columns:
      - *symbol
      - {name: basis, data_type: string, description: "The basis of the latest period. Null for a company with no statements."}
      - {name: period_end, data_type: date, description: "The last day of the latest period, as in latest_periods."}
      - {name: market_cap_date, data_type: date, description: "The date of the newest market cap, on or before any --as-of day."}
      - {name: market_cap, data_type: *double, description: "That market cap, in baht. Null if its row was skipped as invalid."}
      - {name: pe, data_type: *double, description: "market_cap / earnings. Null for a loss: see pe_status."}
      - {name: pbv, data_type: *double, description: "market_cap / book. Null for a negative book value: see pbv_status."}
      - name: pe_status
        data_type: string
        description: "ok, or why pe is null: missing_input, zero_denominator or not_meaningful."
      - name: pbv_status
        data_type: string
        description: "ok, or why pbv is null: missing_input, zero_denominator or not_meaningful."
      - name: earnings
        data_type: *double
        description: "The owners' profit for the twelve months to period_end, in baht; for a fund, its net investment income."
      - {name: book, data_type: *double, description: "The owners' equity at period_end, in baht; for a fund, its net assets."}
      - {name: dividend_yield_pct, data_type: *double, description: "The dividends paid to the owners in twelve months, over market_cap."}
      - {name: ev, data_type: *double, description: "Enterprise value in baht: market_cap, net debt and non-controlling interests."}
      - {name: ev_to_ebitda, data_type: *double, description: "ev over twelve months' EBITDA. Null if that is negative."}
      - {name: dividend_yield_pct_status, data_type: string, description: "ok, or missing_input."}
      - {name: ev_status, data_type: string, description: "ok, missing_input, or not_meaningful for any but a general business."}
      - {name: ev_to_ebitda_status, data_type: string, description: "ok, or why ev_to_ebitda is null, as for ev and pe."}

  - name: current_valuation_ranks
    description: >-
      Where each company's P/E and P/BV of current_valuation stand among its peers. Statement types never mix. Nulls are
      left out, and so is a market cap twelve or more calendar months older than the peers' newest.
    data_tests: [unique_key: {arguments: {columns: [symbol, ratio, peer_scope]}}]
    columns:
      - *symbol
      - {name: market_cap_date, data_type: date, description: "The date of the company's market cap."}
      - {name: family, data_type: string, description: "The statement type."}
      - {name: ratio, data_type: string, description: "pe or pbv."}
      - *peer_scope
      - *peer_group
      - {name: value, data_type: *double, description: "The company's ratio."}
      - *peers
      - *percentile
      - {name: median, data_type: *double, description: "The peers' 50th percentile, interpolated."}
      - *peer_rank
