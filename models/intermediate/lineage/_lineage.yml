models:
  - name: int_formulas
    description: "The text of every formula, as its model registered it."
  - name: int_formula_terms
    description: "Each formula, parsed into a row for each term of each of its choices."
    columns:
      - {name: kind, description: "ratio, term (a named sum), window, separate, annualised, closing or derived (a total that was not given)."}
      - {name: choice, description: "A formula takes the first choice whose required terms are known."}
      - {name: side, description: "numerator or denominator. Null in a sum."}
      - {name: term_kind, description: "The term's own kind, or figure, flow_window or market_cap for a column of int_measures."}
      - {name: account, description: "The account behind a column of int_measures."}
      - {name: months_back, description: "How long before the formula's own period the term lies."}
      - {name: role, description: "required; optional, if an unknown term counts as 0; or must_be_zero."}
      - {name: only_if, description: "A flag of the company, without which the term is left out."}
      - {name: unless_known, description: "The column of int_measures that is used instead, where it is known."}
  - name: int_formula_inputs
    description: "Everything that each formula uses, at any depth, for each statement type."
    columns:
      - {name: input, description: "Another formula, or a column of int_measures."}
      - {name: choice_of, description: "The named sum among whose choices the input stands."}
      - {name: choice_months_back, description: "Where unless_known is looked up."}
  - name: int_window_forms
    description: "The forms of ytd, qtr and ttm, with a row for each term. int_flow_windows records the number of the form taken."
    columns:
      - {name: elapsed_over, description: "The form applies only once more months than this of the fiscal year have passed."}
      - {name: ttm_form, description: "If given, the form applies only to periods that have this ttm_form."}
      - {name: months_back, description: "Null means the last year end."}
  - name: int_derivation_terms
    description: "Each total, and each account that it may be derived from."
