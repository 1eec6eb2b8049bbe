models:
  - name: stg_account_aliases
    description: "The user's own labels, each with its account or its fault."
  - name: int_collateral
    description: "The collateral of secured bonds, typed and in baht."
  - name: int_companies
    description: "One row for each company: the user's facts, else SET's list, else the defaults."
  - name: stg_companies
    description: "The rows of the user's company list, typed, each with its first fault."
  - name: int_covenant_terms
    description: "Each sum in a bond's own formula, as a signed list of known names."
  - name: int_given_years
    description: "The user's irregular fiscal years in whole months, each with its first fault."
  - name: int_covenants
    description: "Covenants, typed and checked."
  - name: int_filed_lines
    description: "The lines of filed workbooks, in baht, each with its account and role."
  - name: int_filed_labels
    description: "Each distinct wording in the filed workbooks, matched once to an account."
  - name: int_table_conventions
    description: "Lines that mean something else than they say: negative expenses, and a factsheet's net loans."
  - name: int_former_symbols
    description: "Each symbol that a company once had, with its present one or its fault."
  - name: int_known_labels
    description: "Every label that has a meaning, built in or the user's, with its precedence."
  - name: int_listed_companies
    description: "SET's company list, with the statement type that the company rules settle."
  - name: int_market_caps
    description: "Market capitalisations, typed and in baht."
  - name: int_table_lines
    description: "Every statement line, typed and in baht. skip_reason is null for one that can be used."
  - name: int_table_periods
    description: Each distinct company, period and file that lines name, parsed once.
  - name: int_table_amounts
    description: Each line's amount in baht, or why it is skipped, with the ids of its heading and wording.
  - name: int_table_labels
    description: "Each distinct wording of an account, statement, unit, basis and completeness, read once."
