sources:
  - name: thai_ratios_input
    description: The input layer, as docs/engines.md describes it. Columns may be text or typed.
    schema: "{{ var('thai_ratios_input_schema', 'raw') }}"
    tables:
      - {name: statement_lines, description: "One amount a row."}
      - {name: companies, description: "The user's company list."}
      - {name: market_caps, description: "Market capitalisations, or prices and shares."}
      - {name: fiscal_years, description: "Fiscal years that are not twelve months long."}
      - {name: account_aliases, description: "The user's own labels."}
      - {name: covenants, description: "The ratio covenants of bonds."}
      - {name: collateral, description: "The collateral of secured bonds."}
      - {name: listed_companies, description: "SET's company list."}
      - {name: year_ends, description: "Fiscal year ends that the readers saw in statements' dates."}
      - {name: seen_years, description: "Whole fiscal years that the readers saw in statements' dates."}
      - {name: filers, description: "The company's name as each filed workbook prints it."}
      - {name: filed_lines, description: "Lines that the reader lifted from filed workbooks."}
      - {name: reader_findings, description: "What the readers noticed."}
      - {name: input_files, description: "Each file's hash, size and number of rows."}
      - {name: build_info, description: "The versions that the command ran with."}
