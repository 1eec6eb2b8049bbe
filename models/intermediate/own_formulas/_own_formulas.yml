models:
  - name: int_own_names
    description: "The accounts and named sums that a user's formula may have."
  - name: int_own_tokens
    description: "Each numerator and denominator that a user wrote, cut into names, numbers and signs."
  - name: int_own_terms
    description: "Each such sum with a row for each term, or with one row that says what is wrong with it."
    columns:
      - {name: measure, description: "The column of int_common_terms that the term reads, such as ttm_ebit."}
      - {name: term, description: "The measure in its windows, such as year_ago_ttm_ebit."}
      - {name: months_back, description: "How long before the period the measure is read. An average also reads it a year before that."}
  - name: int_own_ratios
    description: "The rows of own_ratios, with the columns of the ratio_names seed, and any problem."
  - name: int_own_formulas
    description: "Each own ratio, and each covenant's own formula, with a row for each of its terms."
  - name: int_own_term_values
    description: "The value of each of those terms, for each company and period."
  - name: int_own_values
    description: "The value and status code of each of those formulas, for each company and period."
