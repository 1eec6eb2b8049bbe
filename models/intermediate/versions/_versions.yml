models:
  - name: int_account_versions
    description: "Each account of those periods, as it stood after each filing."
  - name: int_added_parts
    description: "Each account that is given in parts, as it stood on each day that one of them was filed."
  - name: int_figure_filings
    description: "What each filing of a statement with versions says of each account."
  - name: int_figure_history
    description: "Each account of a statement with versions after each filing, with the finer amount kept through rounding."
  - name: int_given_accounts
    description: "One row for each account that a statement gives, once restatements and parts are settled."
  - name: int_line_outcomes
    description: "Whether each line of those periods counts in the end."
  - name: int_line_versions
    description: "What each day's lines say of each account or part, in periods with restatements, repeats or parts."
  - name: int_mixed_sources
    description: "The lines of periods that have several kinds of source, with whether the user's own count."
  - name: int_part_versions
    description: "The lines of each account that is given in parts, each with the day on which it was replaced."
  - name: int_source_choices
    description: "Where a period has several kinds of source, the lines that fill a gap or are set aside, whatever their date."
  - name: int_statement_versions
    description: "Each day on which a statement with versions was filed, and whether it replaces the earlier ones whole."
  - name: int_versioned_lines
    description: "Every line with its version and whether it fills a gap or is set aside."
