models:
  - name: int_previous_build
    description: "The build whose warehouse this one replaces, and whether it had the same folder and options."
  - name: int_period_presence
    description: "Each period, with whether this warehouse has it and whether the replaced one did."
  - name: int_period_changes
    description: "Companies and periods gained or lost."
  - name: int_figure_changes
    description: "Figures restated, gained or lost, by period."
  - name: int_covenant_changes
    description: "Covenants newly broken or met."
