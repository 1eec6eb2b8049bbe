# Staging types each input, and drops no row. Where a cell may be unreadable, `<column>_read` is its typed value or null,
# and the cell stays beside it for the finding.
models:
  - name: stg_account_aliases
    description: "The user's own labels, each with its account or the first cell that cannot be read."
  - name: stg_own_ratios
    description: "The user's own ratios, as text."
  - name: stg_collateral
    description: "The collateral of secured bonds, in baht."
  - name: stg_companies
    description: "The rows of the user's company list, each with the first cell that cannot be read."
  - name: stg_covenants
    description: "Covenants, with the operator as its sign and the threshold as a number."
  - name: stg_filed_lines
    description: "The lines that the reader lifted from filed workbooks, in baht and with their printed signs."
  - name: stg_filers
    description: "The company's name as each filed workbook prints it."
  - name: stg_fiscal_years
    description: "The user's irregular fiscal years, with their dates."
  - name: stg_input_files
    description: "Each file's hash, size and number of rows."
  - name: stg_listed_companies
    description: "The rows of SET's company list."
  - name: stg_market_caps
    description: "Market capitalisations, or prices times shares, with the size of their unit."
  - name: stg_note_amounts
    description: "Each amount lifted from a filing's notes, with the text around it."
  - name: stg_seen_years
    description: "Each whole fiscal year that a statement's dates show, as month indexes."
  - name: stg_contradictions
    description: "Each column of a filed statement that contradicts another statement of its filing."
  - name: stg_skipped_files
    description: "Each file that could not be read, once for each company whose input it was."
  - name: stg_statement_labels
    description: "Each company's distinct labels, with their statement, unit, currency, basis and flags as keys."
  - name: stg_statement_lines
    description: "Every line of a table, with its amount as a number. Its other cells are typed in stg_statement_periods and _labels."
  - name: stg_statement_periods
    description: "Each distinct company, period and file that the lines of tables name."
  - name: stg_year_ends
    description: "The month in which a company's year ended, as a statement's dates show it."
  - name: stg_prices
    description: "Closing prices, typed."
  - name: stg_share_counts
    description: "The user's share counts, typed."
