models:
  - name: int_note_words
    description: "The words of note_words in each distinct text of the notes."
  - name: int_note_amounts
    description: "Each amount lifted from the notes, with the words around it."
  - name: int_note_periods
    description: "The periods of the filing that each document belongs to."
  - name: int_note_stages
    description: "Each amount of a table, down and across, with the stage that names it."
  - name: int_note_breakdowns
    description: "Each run of stages, with its sums."
  - name: int_note_portfolios
    description: "Each breakdown that adds up, with an allowance."
  - name: int_note_ties
    description: "The sets of portfolios that come to a balance sheet's net loans."
  - name: int_note_loans
    description: "Gross loans, stages and allowances that are proved, or why they are not."
  - name: int_note_regulatory_amounts
    description: "Rows that name a regulator's ratio, or what it is made of."
  - name: int_note_ratios
    description: "Regulators' ratios that are proved, or why they are not."
  - name: int_note_interest
    description: "Capitalised interest that is plainly stated, or why it is not."
  - name: int_note_figures
    description: "What the notes give, after the workbook and the user's own lines."
