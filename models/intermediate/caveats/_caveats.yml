models:
  - name: int_failed_sums
    description: "Sums within one statement that fail beyond rounding."
  - name: int_unread_figures
    description: "The figures that a line which was not understood may change."
  - name: int_skipped_input
    description: "Each file or row that was skipped, with its company and period where they are known."
  - name: int_suspect_statements
    description: "Statements that contradict another of their filing, and those of a period with skipped input."
  - name: int_mixed_averages
    description: "Averages of a balance filed before a large restatement and one filed since."
  - name: int_averages_across_zero
    description: "Averages of one negative and one positive balance."
  - name: int_filer_changes
    description: "Each filing whose filer's name differs from that of the symbol's filing before."
  - name: int_two_filer_windows
    description: "Windows that take figures of two filers that are not one company renamed."
  - name: int_market_cap_jumps
    description: "Market caps over five times, or under a fifth of, the one before."
  - name: int_suspect_figures
    description: "Negative expenses, the accounts of sums that fail and of suspect statements, and the totals derived from them."
  - name: int_revisions
    description: "Each filing that changed a figure, given or derived, by more than 1%."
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
