models:
  - name: int_companies
    description: "One row for each company: the user's facts, else SET's list, else the defaults."
  - name: int_former_symbols
    description: "Each symbol that a company once had, with its present one or its fault."
  - name: int_listed_companies
    description: "SET's company list, with the statement type that the company rules settle."
  - name: int_peer_groups
    description: "Each company once for each way of grouping peers."
  - name: int_seen_year_ends
    description: "The month in which each company's statements show its year to end, from one period until the next."
