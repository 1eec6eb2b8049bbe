models:
  - name: int_collateral
    description: "The collateral of secured bonds, in baht, each row with its first fault."
  - name: int_covenants
    description: "Covenants, each with its first fault."
  - name: int_given_years
    description: "The user's irregular fiscal years in whole months, each with its first fault."
  - name: int_market_caps
    description: "Market capitalisations, in baht, each row with its first fault."
  - name: int_given_share_counts
    description: "The user's share counts, each with its problem if it has one."
