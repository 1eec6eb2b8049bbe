models:
  - name: int_collateral
    description: "The collateral of secured bonds, typed and in baht."
  - name: int_covenant_terms
    description: "Each sum in a bond's own formula, as a signed list of known names."
  - name: int_covenants
    description: "Covenants, typed and checked."
  - name: int_given_years
    description: "The user's irregular fiscal years in whole months, each with its first fault."
  - name: int_market_caps
    description: "Market capitalisations, typed and in baht."
