sources:
  - name: thai_ratios_input
    description: The input layer, as docs/engines.md describes it. Columns may be text or typed, and staging reads those listed here.
    schema: "{{ var('thai_ratios_input_schema', 'raw') }}"
    tables:
      - name: statement_lines
        description: "One amount a row."
        columns:
          - name: symbol
          - name: period_end
          - name: months
          - name: period_start
          - name: account
          - name: amount
          - name: unit
          - name: basis
          - name: statement
          - name: filed_on
          - name: complete
          - name: is_summary
          - name: currency
      - name: companies
        description: "The user's company list."
        columns:
          - name: symbol
          - name: statement_type
          - name: name
          - name: market
          - name: industry
          - name: sector
          - name: fiscal_year_end_month
          - name: sec_group
          - name: is_property_developer
          - name: is_foreign_issuer
          - name: former_symbols
      - name: market_caps
        description: "Market capitalisations, or prices and shares."
        columns:
          - name: symbol
          - name: date
          - name: market_cap
          - name: price
          - name: shares
          - name: unit
          - name: currency
      - name: prices
        description: "Closing prices. `is_adjusted` marks those that were divided by later splits, and `split` is a split's factor."
        columns:
          - name: symbol
          - name: date
          - name: close
          - name: is_adjusted
          - name: split
      - name: share_counts
        description: "The user's numbers of shares."
        columns:
          - name: symbol
          - name: date
          - name: shares
          - name: unit
      - name: fiscal_years
        description: "Fiscal years that are not twelve months long."
        columns:
          - name: symbol
          - name: start
          - name: end
      - name: account_aliases
        description: "The user's own labels."
        columns:
          - name: label
          - name: account
          - name: symbol
          - name: statement
          - name: section
          - name: part
      - name: covenants
        description: "The ratio covenants of bonds."
        columns:
          - name: symbol
          - name: name
          - name: ratio
          - name: numerator
          - name: denominator
          - name: operator
          - name: threshold
      - name: own_ratios
        description: "The user's own ratios, each for every company."
        columns:
          - name: ratio
          - name: numerator
          - name: denominator
          - name: name_en
          - name: name_th
          - name: statement_types
      - name: collateral
        description: "The collateral of secured bonds."
        columns:
          - name: symbol
          - name: bond
          - name: date
          - name: collateral_value
          - name: secured_debt
          - name: filing_value
          - name: unit
          - name: currency
      - name: listed_companies
        description: "SET's company list."
        columns:
          - name: symbol
          - name: name
          - name: market
          - name: industry
          - name: sector
          - name: account_form
          - name: sec_business_type
      - name: year_ends
        description: "Fiscal year ends that the readers saw in statements' dates."
        columns:
          - name: symbol
          - name: period_end
          - name: fiscal_year_end_month
      - name: seen_years
        description: "Whole fiscal years that the readers saw in statements' dates."
        columns:
          - name: symbol
          - name: period_start
          - name: period_end
          - name: filed_on
      - name: filers
        description: "The company's name as each filed workbook prints it."
        columns:
          - name: symbol
          - name: period_end
          - name: filed_on
          - name: name
      - name: filed_lines
        description: "Lines that the reader lifted from filed workbooks."
        columns:
          - name: symbol
          - name: statement
          - name: basis
          - name: period_end
          - name: months
          - name: unit
          - name: filed_on
          - name: complete
          - name: section
          - name: heading
          - name: label
          - name: amount
          - name: effect
          - name: is_subtotal
          - name: line_number
          - name: is_filed_on_estimated
          - name: is_paid_up_capital
          - name: share_count
          - name: par_value
      - name: note_amounts
        description: "Amounts that the reader lifted from the tables and sentences of filings' notes."
        columns:
          - name: symbol
          - name: document_end
          - name: filed_on
          - name: table_number
          - name: column_number
          - name: caption
          - name: heading
          - name: label
          - name: column_heading
          - name: basis
          - name: year
          - name: month
          - name: months
          - name: unit
          - name: amount
          - name: decimals
      - name: reader_findings
        description: "What the readers noticed."
        columns:
          - name: kind
          - name: symbol
          - name: period_end
          - name: detail
          - name: detail_th
      - name: contradictions
        description: "Filed statements that contradict another of their filing."
        columns:
          - name: symbol
          - name: statement
          - name: basis
          - name: period_end
          - name: months
          - name: detail
          - name: detail_th
      - name: skipped_files
        description: "Each file that could not be read, with each company whose input it was."
        columns:
          - name: symbol
          - name: input
          - name: filed_on
      - name: input_files
        description: "Each file's hash, size and number of rows."
        columns:
          - name: sha256
          - name: size_bytes
          - name: rows_read
      - name: build_info
        description: "The versions that the command ran with."
        columns:
          - name: thai_ratios_version
          - name: duckdb_version
          - name: fingerprint
          - name: input_folder_id
      - name: previous_build_info
        description: "build_info of the warehouse that is being replaced."
        columns:
          - name: format_version
          - name: built_at
          - name: as_of
          - name: skip_invalid
          - name: first_reported
          - name: input_folder_id
      - name: previous_input_files
        description: "Its input_files."
        columns:
          - name: sha256
      - name: previous_findings
        description: "Its findings."
        columns:
          - name: kind
          - name: symbol
          - name: period_end
          - name: message
          - name: first_seen_at
      - name: previous_covenants
        description: "Its sec_covenants."
        columns:
          - name: symbol
          - name: basis
          - name: period_end
          - name: name
          - name: is_met
      - name: previous_balances
        description: "Its balances, with a further column for each account."
        columns:
          - name: symbol
          - name: basis
          - name: month_index
          - name: months
      - name: previous_flows
        description: "Its flows, with a further column for each account."
        columns:
          - name: symbol
          - name: basis
          - name: month_index
          - name: months
