models:
  - name: check_dates
    description: "Period ends that are no month's end."
  - name: check_unread_lines
    description: "Lines of a filed workbook that leave an account unknown."
  - name: check_filed_names
    description: "Filings whose filer has another name than in the one before."
  - name: check_labels
    description: "Labels with no account, or with two."
  - name: check_line_errors
    description: "Statement lines that cannot be used."
  - name: check_notes
    description: "What the notes print but do not prove, and notes with no workbook."
  - name: check_other_input
    description: "Rows of the other input files that cannot be used."
  - name: check_periods
    description: "Gaps, and jumps that suggest a wrong unit."
  - name: check_prices
    description: "Prices that were passed over, and those that give no market cap."
  - name: check_readers
    description: "What the file readers noticed."
  - name: check_replaced_amounts
    description: "Tables that replace an amount which a proved workbook prints."
  - name: check_sources
    description: "Sources that gave way to a different amount, and tables whose signs were turned."
  - name: check_totals
    description: "Quarters that do not add up to the year to date."
  - name: check_unplaced_flows
    description: "Flows that fit no window, with the fiscal year that would place them."
  - name: int_input_errors
    description: "Everything that stops a build."
  - name: int_statement_findings
    description: "The warnings that name a statement, and no row of a file."
  - name: int_message_pieces
    description: "Each message in each language, cut into its placeholders and the words between them."
