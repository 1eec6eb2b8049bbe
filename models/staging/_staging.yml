models:
  - name: stg_account_aliases
    description: "The user's own labels, each with its account or its fault."
  - name: stg_companies
    description: "The rows of the user's company list, typed, each with its first fault."
