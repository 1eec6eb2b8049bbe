models:
  - name: int_efin_terms
    description: "The sums and windows of efin's formulas."
  - name: int_efin_ratios
    description: "efin's ratios, each with a status code."
  - name: int_set_terms
    description: "The sums of SET's formulas."
  - name: int_set_ratios
    description: "SET's amounts and ratios, each with a status code."
  - name: int_sec_terms
    description: "The sums and windows of the SEC's formulas, with the fallback on the latest period."
  - name: int_sec_ratios
    description: "All the SEC's ratios for every company, each with a status code."
  - name: int_common_terms
    description: "Every rulebook's named sums, and the sums and windows of the common ratios."
  - name: int_common_ratios
    description: "The common ratios, each with a status code."
  - name: int_ratio_values
    description: "Every cell of the ratio tables as a row, with its status code."
  - name: int_statuses
    description: "The status that each code stands for."
  - name: int_peer_values
    description: "Each company's values, once for each group of peers that it is in."
