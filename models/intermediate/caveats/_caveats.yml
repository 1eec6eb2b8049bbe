models:
  - name: int_failed_sums
    description: "Sums within one statement that fail beyond rounding."
  - name: int_unread_figures
    description: "The figures that a line which was not understood may change."
  - name: int_suspect_figures
    description: "Negative expenses, the accounts of sums that fail, and the totals derived from them."
  - name: int_revisions
    description: "Each filing that changed a flow, given or derived, by more than 1%."
  - name: int_stale_pairs
    description: "Two figures of one account and fiscal year: one revised, and one neither revised nor filed since."
  - name: int_suspect_years
    description: "The fiscal years of an account whose windows are worth taking apart."
  - name: int_suspect_window_figures
    description: "The reported figures of suspect years that each window adds or subtracts."
  - name: int_suspect_inputs
    description: "Each column of int_measures that rests on something suspect, with the cause."
  - name: int_caveats
    description: "Each known ratio that rests on a suspect input, once for each cause."
  - name: check_caveats
    description: "A warning for each cause of caveats."
  - name: check_market_caps
    description: "Market caps that look to be in the wrong unit."
