models:
  - name: int_prices
    description: "Every row of the price files, with what became of it."
  - name: int_dated_share_counts
    description: "The share counts of each company with prices, filed or given, each with the next."
  - name: int_share_counts_after_as_of
    description: "The share counts that --as-of leaves out."
  - name: int_split_signs
    description: "What EPS, and a price file, show of splits between two days."
  - name: int_share_changes
    description: "Each share count with the kind of change that follows it."
  - name: int_price_market_caps
    description: "The market cap of each close, or why it has none."
  - name: int_daily_market_caps
    description: "One market cap for each company and day: the given one, else that of the close."
  - name: int_valuation_terms
    description: "What a market cap is set against: the figures of each company's latest period."
