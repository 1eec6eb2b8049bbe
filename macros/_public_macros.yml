# The macros that another project may call, as thai_ratios.<name>. docs/engines.md has an example.
macros:
  - name: ratio
    description: >-
      Writes two columns: `name`, the quotient, and `name_status`, a code for status_name. A zero denominator gives
      null. The quotient is multiplied by 100 if the name has `_pct`.
    arguments:
      - &name {name: name, type: string, description: "The column's name."}
      - {name: numerator, type: string, description: "A column, or a sum of columns."}
      - {name: denominator, type: string, description: "A column, or a sum of columns."}
      - {name: positive_denominator, type: bool, description: "Whether a negative denominator gives null."}
  - name: days
    description: "As ratio, for 365 × balance / flow. It is 0 where the balance is 0 and the flow is known."
    arguments:
      - *name
      - {name: balance, type: string, description: "A balance, such as inventories."}
      - {name: flow, type: string, description: "A flow of twelve months, such as ttm_costs."}
  - name: status_name
    description: "A status code as its word, such as missing_input."
    arguments:
      - {name: code, type: string, description: "A `_status` column that ratio or days wrote."}
  - name: avg
    description: "The mean of a value now and twelve months earlier. Null if either is."
    arguments:
      - &value {name: value, type: string, description: "An expression over the unfiltered rows of int_measures."}
  - name: prev
    description: "A value three months earlier, or null."
    arguments: [*value]
  - name: year_ago
    description: "A value twelve months earlier, or null."
    arguments: [*value]
  - name: quarters_ago
    description: "A value some quarters earlier. Null, never an older period's value, if rows between are missing."
    arguments:
      - *value
      - {name: quarters, type: int, description: "How many quarters back."}
  - name: year_ago_to_date
    description: >-
      As year_ago, for a `ytd_` column. Also null if the year end moved, so that the two cover different months. It
      needs the column `elapsed`.
    arguments: [*value]
