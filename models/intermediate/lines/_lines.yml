models:
  - name: int_accounts_with_rival_lines
    description: "The accounts of each workbook whose lines do not all count."
  - name: int_candidate_lines
    description: "Each filed line, once for each account that it may count for."
  - name: int_doubts
    description: "Skipped lines as lines with no amount, so that their accounts stay unknown."
  - name: int_filed_cell_outcomes
    description: "How many amounts of each filed workbook had each outcome."
  - name: int_filed_counted_lines
    description: "The lines of each filed workbook that make each account."
  - name: int_filed_lines
    description: "The lines of filed workbooks, in baht, each with its account and role."
  - name: int_filed_unread_lines
    description: "Filed lines that were not understood, beside each account that they may belong to."
  - name: int_lines
    description: "Every line that has a say, from any source. A null amount puts its account in doubt."
  - name: int_table_amounts
    description: "Each line's amount in baht, or why it is skipped, with the ids of its period and its label."
  - name: int_table_conventions
    description: "Lines that mean something else than they say: turned signs, net loans and repeated lines."
  - name: int_turned_signs
    description: "Expenses that a company's table gives as negative throughout."
  - name: int_net_loans
    description: "A factsheet's loans with no allowance beside them."
  - name: int_repeated_lines
    description: "Lines that the rules read, and that would conflict with another."
  - name: int_table_lines
    description: "Every statement line, typed and in baht. skip_reason is null for one that can be used."
  - name: int_table_periods
    description: "Each distinct company, period and file that lines name, parsed once."
  - name: int_table_unread_lines
    description: "Typed lines that were not understood, beside each account that they may belong to."
  - name: int_unread_lines
    description: "Lines that were not understood, with each account that they leave unknown or mark."
  - name: int_workbook_accounts
    description: "Each account as one filed workbook gives it."
  - name: int_share_counts
    description: "The number of paid-up ordinary shares that each filed balance sheet prints, or takes from another."
